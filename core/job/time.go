package job

import "cmp"

const (
	// MaxTimeS bounds every time and duration. Times are seconds after midnight on the day of departure.
	MaxTimeS = 7 * 24 * 3600
	// DefaultSpeedKMH is a mean for town and country, for a job that states neither a speed nor its durations.
	DefaultSpeedKMH = 40
)

// Window is from one time to another.
type Window [2]float64

// Duty is when, for how long and how a kind of vehicle works. Every field is optional.
type Duty struct {
	// ShiftS has it leave no earlier, and be back no later.
	ShiftS *Window `json:"shift_s,omitempty"`
	// MaxDurationS and CostPerHour are of the time from leaving to being back.
	MaxDurationS float64 `json:"max_duration_s,omitempty"`
	CostPerHour  float64 `json:"cost_per_hour,omitempty"`
	Break        *Break  `json:"break,omitempty"`
	// Skills are words such as "tail lift", which stops may need. Case and outer spaces do not count.
	Skills []string `json:"skills,omitempty"`
	// SpeedKMH gives the driving times of a job that has no durations.
	SpeedKMH float64 `json:"speed_kmh,omitempty"`
}

// Break is the most driving before a rest, and the rest's length. A wait at a stop that is as long counts as one.
type Break struct {
	AfterS  float64 `json:"after_s"`
	LengthS float64 `json:"length_s"`
}

// DutyOf returns the duty of a kind of the fleet, or with nil of the job's one vehicle.
// What a kind leaves out is taken from its vehicle, and then from the job.
func (j *Job) DutyOf(kind *FleetVehicle) Duty {
	if kind == nil {
		return j.or(j.Vehicle.Duty)
	}
	return kind.or(kind.Vehicle.Duty).or(j.Duty)
}

func (d Duty) or(other Duty) Duty {
	if len(d.Skills) == 0 {
		d.Skills = other.Skills
	}
	return Duty{
		cmp.Or(d.ShiftS, other.ShiftS), cmp.Or(d.MaxDurationS, other.MaxDurationS), cmp.Or(d.CostPerHour, other.CostPerHour),
		cmp.Or(d.Break, other.Break), d.Skills, cmp.Or(d.SpeedKMH, other.SpeedKMH),
	}
}

// Windows returns the times within one of which the stop's service starts. With none, it can start at any time.
func (s *Stop) Windows() []Window { return *cmp.Or(s.WindowsS, new([]Window)) }

// Needed returns the skills that the stop needs.
func (s *Stop) Needed() []string { return *cmp.Or(s.Needs, new([]string)) }

// Times is the timetable of a trip or a plan. It is empty where nothing is known of time or distance.
type Times struct {
	LeaveS   *float64 `json:"leave_s,omitempty"`
	BackS    *float64 `json:"back_s,omitempty"`
	Schedule []Call   `json:"schedule,omitempty"`
	// RestsS are the driver's breaks.
	RestsS []Window `json:"rests_s,omitempty"`
	// Late are the stops that are reached after their last window. A fleet's trip has none.
	Late []string `json:"late,omitempty"`
	// OverShiftS and OverDurationS are by how much it is back too late, and out too long. A fleet's trip has neither.
	OverShiftS    float64 `json:"over_shift_s,omitempty"`
	OverDurationS float64 `json:"over_duration_s,omitempty"`
}

// Call is the time at one stop. The vehicle waits from ArriveS to StartS.
type Call struct {
	Stop    string  `json:"stop"`
	ArriveS float64 `json:"arrive_s"`
	StartS  float64 `json:"start_s"`
	LeaveS  float64 `json:"leave_s"`
	// LateS is how long after its last window the service starts.
	LateS float64 `json:"late_s,omitempty"`
}
