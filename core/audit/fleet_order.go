package audit

import "github.com/stowline/stowline/core/job"

// stop is what a job says of one of its stops.
type stop struct {
	// turn is 0 where a planner may choose. The other stops follow those, by their turns.
	turn int
	// place is its row in the distances, the depot's being 0. It is 0 too for a stop with no position.
	place int
	// listed is nil for a stop that the job only names.
	listed *job.Stop
}

// stopsOf gives turns by the job's route, then by its list of stops, then by first mention.
func stopsOf(j *job.Job) map[string]stop {
	stops := map[string]stop{}
	mention := func(id string) {
		if _, known := stops[id]; !known && id != "" {
			stops[id] = stop{turn: len(stops) + 1}
		}
	}
	for _, id := range j.Route {
		mention(id)
	}
	for i := range j.Stops {
		listed := &j.Stops[i]
		mention(listed.ID)
		s := stop{turn: stops[listed.ID].turn, listed: listed}
		if len(j.Distances)+len(j.Durations) > 0 || listed.Lat != nil {
			if s.place = i + 1; len(j.Route) == 0 {
				s.turn = 0
			}
		}
		stops[listed.ID] = s
	}
	for i := range j.Parcels {
		mention(j.Parcels[i].Stop)
	}
	return stops
}

func (a *fleetAuditor) checkOrder(t trip) {
	cutOff := a.job.CutOff()
	for i, id := range t.Plan.Route {
		if s, known := a.stops[id]; !known {
			a.fail(t.number, Route, "", "visits %q, which is no stop of the job", id)
		} else if cutOff[id] {
			a.fail(t.number, Route, "", "visits %q, to which no road leads", id)
		} else if i > 0 && s.turn < a.stops[t.Plan.Route[i-1]].turn {
			a.fail(t.number, Route, "", "serves %q before %q, against the job's order", t.Plan.Route[i-1], id)
		}
	}
}
