package route

import (
	"slices"

	"github.com/stowline/stowline/core/internal/trip"
	"github.com/stowline/stowline/core/job"
)

// Times returns the timetable of a valid job's one vehicle over those stops, late or not.
// It is empty unless the job says something of time.
func Times(j *job.Job, order []string) job.Times {
	duty := j.DutyOf(nil)
	timed := func(s job.Stop) bool { return len(s.Windows()) > 0 || s.ServiceS > 0 }
	if duty.ShiftS == nil && duty.Break == nil && duty.MaxDurationS+duty.CostPerHour+duty.SpeedKMH == 0 &&
		len(j.Durations) == 0 && !slices.ContainsFunc(j.Stops, timed) {
		return job.Times{}
	}
	if cutOff := j.CutOff(); len(cutOff) > 0 {
		// Nothing is loaded for such a stop, so nobody drives there.
		if order = slices.DeleteFunc(slices.Clone(order), func(id string) bool { return cutOff[id] }); len(order) == 0 {
			return job.Times{}
		}
	}
	routed := *j
	routed.Route = order
	network := trip.NewNetwork(&routed)
	// A network lists its job's route first.
	stops := make([]int32, len(order))
	for i := range stops {
		stops[i] = trip.NoStop + 1 + int32(i)
	}
	return new(network.NewClock(duty)).Timetable(stops)
}
