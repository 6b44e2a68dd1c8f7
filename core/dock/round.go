package dock

import (
	"slices"

	"github.com/stowline/stowline/core/internal/trip"
	"github.com/stowline/stowline/core/job"
)

// Round is the run as it will be driven. Cancelled stops are not in it.
type Round struct {
	// Stops have cargo aboard, or still to go in. Skipped have none, so nobody drives there.
	Stops   []job.Stop `json:"stops"`
	Skipped []job.Stop `json:"skipped"`
	// Times has no call for a stop whose place is unknown while that of others is known.
	Times job.Times `json:"times"`
	// Basis is what the times rest on.
	Basis job.Basis `json:"basis"`
	// Units are all of the run's, aboard or not.
	Units []RoundUnit `json:"units,omitempty"`
}

// round times the stops that have cargo. Once loading is over, only what was confirmed counts.
func (r *Run) round() Round {
	served := map[string]bool{}
	for _, pl := range slices.Concat(r.loaded, without(r.rest, func(job.Placement) bool { return r.finished })) {
		for _, stop := range r.deliveredAt(pl.Parcel) {
			served[stop] = true
		}
	}
	j, round := r.job, Round{Stops: []job.Stop{}, Skipped: []job.Stop{}, Units: r.roundUnits()}
	j.Route, j.Parcels = r.route, nil
	var route []int32
	for i, s := range trip.StopsOf(&j) {
		if i == trip.NoStop || slices.Contains(r.cancelled, s.ID) {
			continue
		}
		stop := job.Stop{ID: s.ID}
		if s.Listed >= 0 {
			stop = j.Stops[s.Listed]
		}
		if served[s.ID] {
			round.Stops, route = append(round.Stops, stop), append(route, int32(i))
		} else {
			round.Skipped = append(round.Skipped, stop)
		}
	}
	round.Times, round.Basis = timesOf(&j, route), j.Basis()
	return round
}

// timesOf is empty for a job that says nothing of time or distance.
func timesOf(j *job.Job, route []int32) job.Times {
	if len(route) == 0 {
		return job.Times{}
	}
	n := trip.NewNetwork(j)
	clock := n.NewClock(j.DutyOf(nil))
	if !clock.TellsTime(j) {
		return job.Times{}
	}
	times, unplaced := clock.Timetable(route), map[string]bool{}
	for _, stop := range route {
		unplaced[n.Stops[stop].ID] = n.Stops[stop].Place == 0 && len(n.Rows) > 1
	}
	// A late one keeps its call, since driving there can only make it later.
	times.Schedule = without(times.Schedule, func(c job.Call) bool { return unplaced[c.Stop] && c.LateS == 0 })
	return times
}
