package fleet

import (
	"slices"

	"github.com/stowline/stowline/core/internal/trip"
)

const (
	// dearVehicle is the fixed cost, in short legs, from which it is worth a search of its own to save a vehicle.
	dearVehicle = 20
	// A lot that is left out costs firstNeglect short legs, and neglectStep more for each move that it stays out.
	firstNeglect, neglectStep = 3, 0.01
	// shedStage is the stage of cooling at which that search stays.
	shedStage = 0.6
)

// shed takes the lightest tour away, and looks for places for its lots on the others, as often as that succeeds.
// A lot that stays out grows dearer, until it pushes its way in for one that is easier to place.
func (p *bulkRouter) shed(work int64) {
	until, penalties := p.work+work, slices.Clone(p.penalty)
	for len(p.out) == 0 && p.meanFixed > dearVehicle*p.legCost && p.hasAVehicleToSpare() {
		tours, was := p.snapshot(), p.byVehicles()
		p.begin()
		p.take(p.extreme(func(t *tour) (float64, bool) { return -float64(len(t.lots)), true }), every)
		p.listOut()
		p.mostTours = p.sent
		p.priceTime(tours)
		for l := range p.penalty {
			p.penalty[l] = firstNeglect * p.legCost
		}
		for seeds := p.unpacked(); len(p.out) > 0 && p.work < until && p.stage() < 1; {
			for _, l := range p.out {
				p.penalty[l] += float64(neglectStep * p.legCost)
			}
			p.begin()
			p.ruin(seeds)
			// Sending one tour less again would only put more lots out.
			if p.recreate(); p.gain() <= -p.tolerance(shedStage) || p.sent < p.mostTours && len(p.out) > 0 {
				p.undo()
			}
		}
		if p.unprice(); !p.byVehicles().beats(was) {
			p.restore(tours)
			break
		}
	}
	copy(p.penalty, penalties)
}

// hasAVehicleToSpare reports whether the cargo and the service would go into the unpacked tours less one.
func (p *bulkRouter) hasAVehicleToSpare() bool {
	// leanest is the share of a tour's time that is left once it has the best route and no wait.
	const leanest = 0.75
	var byCargo, byTime, tours float64
	for i := range p.tours {
		if t := &p.tours[i]; len(t.lots) > 0 && !t.fixed {
			byCargo += max(t.kind.Share(t.Cargo), t.bulk/p.ceiling[t.kind.index])
			byTime, tours = byTime+leanest*float64(t.round.Time)/float64(t.kind.Clock.Allowed()), tours+1
		}
	}
	return tours > 1 && max(byCargo, byTime) <= tours-1
}

// priceTime makes the tours' time count as much as their kilometres, so that waits are closed up.
func (p *bulkRouter) priceTime(tours []tour) {
	var cost float64
	var time trip.Ticks
	for i := range tours {
		cost, time = cost+float64(tours[i].kind.PerM*tours[i].round.Metres), time+tours[i].round.Time
	}
	p.perTick = cost / float64(max(1, time))
}

// snapshot copies the tours that are in use.
func (r *router) snapshot() (tours []tour) {
	for _, t := range r.tours {
		if t.lots, t.splits = slices.Clone(t.lots), (trip.Splits{}); len(t.lots) > 0 {
			tours = append(tours, t)
		}
	}
	return tours
}

// restore goes back to a snapshot.
func (r *router) restore(tours []tour) {
	r.clear()
	for _, t := range tours {
		slot := r.freeSlot()
		r.adopt(slot, t.kind, t.lots, t.truckload)
		r.tours[slot].fixed = t.fixed
	}
	r.listOut()
}
