package dock

import (
	"slices"

	"github.com/stowline/stowline/core/job"
)

// jobOf returns a job for these pieces in the vehicle as it now is, with nothing left to work out.
func (r *Run) jobOf(pieces []job.Parcel) *job.Job {
	j := &job.Job{Version: job.Version, ID: r.job.ID, Vehicle: r.job.Vehicle, Rules: r.job.Rules, Route: r.route, Parcels: pieces}
	j.Pins, j.ExpectedParcels = r.openPins(), r.expected()
	j.Vehicle.Obstacles = slices.Concat(j.Vehicle.Obstacles, r.scanned)
	j.Stops = make([]job.Stop, len(r.route))
	priority := map[string]int{}
	for i := range r.job.Stops {
		if s := &r.job.Stops[i]; s.Priority > 0 {
			priority[s.ID] = s.Priority
		}
	}
	for i, id := range r.route {
		j.Stops[i] = job.Stop{ID: id, Priority: priority[id]}
	}
	return j
}

// openPins returns the pins of pieces that are not loaded.
func (r *Run) openPins() []job.Placement {
	return without(r.job.Pins, func(pin job.Placement) bool { return r.isLoaded(pin.Parcel) })
}

// activeJob is the job of all pieces that are not held.
func (r *Run) activeJob() *job.Job { return r.jobLess(nil) }

// jobLess is the active job without those pieces.
func (r *Run) jobLess(left []job.Unplaced) *job.Job {
	out := setOf(idsOf(left))
	return r.jobOf(without(r.pieces, func(p job.Parcel) bool { _, held := r.heldAt[p.ID]; return held || out[p.ID] }))
}

// Job returns the job as it now stands: its rules, route, roads, hours and pins, and the pieces that are not held.
// Scanned cargo is among the vehicle's obstacles.
func (r *Run) Job() *job.Job {
	j, active := r.job, r.activeJob()
	j.Version, j.Vehicle, j.Fleet, j.Route, j.Parcels, j.ExpectedParcels = job.Version, active.Vehicle, nil, r.route, active.Parcels, active.ExpectedParcels
	j.Pins = r.withUnits(&j).LivePins()
	if keepStops(&j, r.route); len(j.Distances)+len(j.Durations) == 0 {
		for _, stop := range j.Stops {
			active.Stops[slices.Index(r.route, stop.ID)] = stop
		}
		j.Stops = active.Stops
		return &j
	}
	// A stop with no row in the roads cannot be listed, so only a parcel can name it.
	named := map[string]bool{}
	for _, stop := range j.Stops {
		named[stop.ID] = true
	}
	for i := range j.Parcels {
		for _, stop := range r.deliveredAt(j.Parcels[i].ID) {
			named[stop] = true
		}
	}
	j.Route = without(r.route, func(id string) bool { return !named[id] })
	return &j
}

// inLoadingOrder returns a job whose parcels arrive just as they are placed, so that only the physical rules bind.
func (r *Run) inLoadingOrder(placements []job.Placement) (*job.Job, *job.Plan) {
	pieces := make([]job.Parcel, len(placements))
	for i, pl := range placements {
		pieces[i] = *r.piece(pl.Parcel)
	}
	j := r.jobOf(pieces)
	j.Rules.Order, j.Pins = job.Arrival, nil
	return j, &job.Plan{Version: job.Version, Route: listOf(r.route), Placements: listOf(placements), Unplaced: []job.Unplaced{}}
}

// AsLoaded returns the confirmed load as a job and a plan that the audit can judge.
// The job's order is arrival, since parcels may have gone in out of turn.
func (r *Run) AsLoaded() (*job.Job, *job.Plan) {
	j, plan := r.inLoadingOrder(r.loaded)
	return r.withUnits(j), plan
}

// Leftover returns a job for the next truck, which is like this one but empty. It has the parcels that are
// unplaced, set aside, left out or late, and once the run is finished all that were still to be loaded.
func (r *Run) Leftover() *job.Job {
	left := map[string]bool{}
	for _, u := range r.unplaced {
		left[u.Parcel] = true
	}
	for _, h := range r.held {
		left[h.Parcel] = slices.Contains([]string{heldAside, heldNoRoom, heldLeftOut, heldLate, heldUnread, heldWithdrawn}, h.Why) || h.Why == heldOverdue && r.status() == statusFinished
	}
	for _, id := range slices.Concat(parcelsOf(r.rest), r.toCome()) {
		left[id] = r.finished
	}
	j := r.job
	j.Pins, j.ExpectedParcels = nil, 0
	j.Parcels = without(r.pieces, func(p job.Parcel) bool { return !left[p.ID] })

	// Its route is worked out anew, over only the stops that it serves.
	served := map[string]bool{}
	for _, p := range j.Parcels {
		for _, stop := range r.deliveredAt(p.ID) {
			served[stop] = true
		}
	}
	var ids []string
	for _, stop := range r.job.Stops {
		if served[stop.ID] {
			ids = append(ids, stop.ID)
		}
	}
	if keepStops(&j, ids); len(r.job.Route) > 0 {
		j.Route = without(r.route, func(id string) bool { return !served[id] })
	}
	return r.withUnits(&j)
}
