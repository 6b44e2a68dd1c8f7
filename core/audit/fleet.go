package audit

import (
	"fmt"
	"slices"

	"github.com/stowline/stowline/core/job"
)

// The rules that a fleet's result obeys, besides Count, Route, Consignment, Metrics, those of time and those of each plan.
const (
	Vehicle    Rule = "vehicle"
	Split      Rule = "split"
	Stops      Rule = "stops"
	Kilometres Rule = "kilometres"
	Distance   Rule = "distance"
	Cost       Rule = "cost"
)

// TripFault is a broken rule in a fleet's result. Trip counts from 1, and is 0 for the result as a whole.
type TripFault struct {
	Trip int `json:"trip,omitempty"`
	Fault
}

// String gives the fault on one line.
func (f TripFault) String() string {
	if f.Trip == 0 {
		return f.Fault.String()
	}
	return fmt.Sprintf("trip %d: %s", f.Trip, f.Fault)
}

// FleetReport is the verdict on a fleet's result, which is valid if it has no faults.
type FleetReport struct {
	Faults []TripFault `json:"faults"`
	// Tight gathers Report.Tight of every trip.
	Tight []TripFault `json:"tight,omitempty"`
	// DistanceM is what the trips drive together.
	DistanceM float64 `json:"distance_m"`
}

// CheckFleet judges how a job is shared out over its fleet. An error means that the job is bad, whatever the result.
func CheckFleet(j *job.Job, r *job.FleetResult) (FleetReport, error) {
	if err := j.ValidateFleet(); err != nil {
		return FleetReport{}, err
	}
	j = withTotesEmptied(j)
	a := fleetAuditor{job: j, wantsUnits: j.WantsUnits(), result: r, pieces: j.Pieces(), stops: stopsOf(j), report: FleetReport{Faults: []TripFault{}}}
	a.checkPieces()
	a.checkVehicleCounts()
	for i := range r.Trips {
		t := trip{Trip: &r.Trips[i], number: i + 1}
		at := slices.IndexFunc(j.Fleet, func(kind job.FleetVehicle) bool { return kind.ID == t.Vehicle })
		if at < 0 {
			a.fail(t.number, Vehicle, "", "the fleet has no %q", t.Vehicle)
			continue
		}
		t.kind, t.metres = &j.Fleet[at], a.metres(t.Plan.Route)
		a.report.DistanceM += t.metres
		a.checkVehicle(t)
		a.checkLoad(t)
		a.checkOrder(t)
		a.checkStops(t)
		a.checkKilometres(t)
		a.checkSkills(t)
		a.checkFigures(t, a.checkTimes(t))
	}
	a.checkConsignments()
	a.checkSplitStops()
	a.checkTotalCost()
	return a.report, nil
}

// fleetAuditor is one audit of a fleet's result in progress.
type fleetAuditor struct {
	job        *job.Job
	result     *job.FleetResult
	pieces     []job.Parcel
	stops      map[string]stop
	wantsUnits bool
	// tripOf has the number of the trip that takes each piece, and 0 for one that stays.
	tripOf map[string]int
	report FleetReport
}

// trip is a trip with what the job says of it.
type trip struct {
	*job.Trip
	number int
	kind   *job.FleetVehicle
	metres float64
}

func (a *fleetAuditor) fail(trip int, rule Rule, parcel, format string, args ...any) {
	if len(a.report.Faults) < maxFaults {
		a.report.Faults = append(a.report.Faults, TripFault{trip, Fault{rule, parcel, fmt.Sprintf(format, args...)}})
	}
}
