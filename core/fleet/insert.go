package fleet

import (
	"math"
	"slices"
	"sort"

	"github.com/stowline/stowline/core/internal/trip"
)

const (
	// blinkOdds: one place in so many is overlooked, so that the same ruin can end differently.
	blinkOdds = 100
	// manyTours is where a lot is first tried only on those that the move has changed, and those of its closeLots nearest.
	// With windows, the tours that pass at the right time are further off, so all nearLots count.
	manyTours, closeLots = 12, 20
)

// opening is a place for a lot.
type opening struct {
	slot    int32
	at      int
	kind    *kind
	round   trip.Stretch
	hash    uint64
	expense float64
}

// cheapest finds where a lot adds least, on a new tour if need be. It has no kind if there is no such place.
func (r *router) cheapest(l int32) opening {
	best := opening{expense: math.Inf(1)}
	r.stamp++
	if near := r.near[l]; r.sent > manyTours && near != nil {
		if !r.windows {
			near = near[:min(closeLots, len(near))]
		}
		for _, other := range near {
			if slot := r.tourOf[other]; slot != absent && r.tried[slot] != r.stamp {
				r.tryTour(l, slot, &best)
			}
		}
		for i := 0; i < len(r.before) && len(r.before) < manyTours; i++ {
			r.tryTour(l, r.before[i].slot, &best)
		}
		r.work += int64(len(near) / 8)
	}
	if best.kind == nil {
		for slot := range r.tours {
			r.tryTour(l, int32(slot), &best)
		}
	}
	if r.sent < r.mostTours {
		r.tryOtherKinds(l, absent, &r.unsent, &r.lots[l].demand, &best)
	}
	return best
}

// insert puts a lot where it adds least, or else leaves it out.
func (r *router) insert(l int32) {
	r.hopeful = r.bySpans
	best := r.cheapest(l)
	if r.hopeful && best.kind != nil && !r.confirm(l, &best) {
		r.hopeful = false
		best = r.cheapest(l)
	}
	if best.kind == nil {
		r.out = append(r.out, l)
		return
	}
	if best.slot == absent {
		best.slot = r.freeSlot()
	}
	t := r.touch(best.slot)
	if t.kind == best.kind {
		t.splits.Insert(&r.Roads, best.at, &r.visits[l])
	} else {
		r.setKind(t, best.kind)
		t.splits.Forget()
	}
	if len(t.lots) == 0 {
		t.demand = r.unsent.demand
	}
	t.add(&r.lots[l].demand)
	t.lots, r.tourOf[l], t.round, t.hash = slices.Insert(t.lots, best.at, l), best.slot, best.round, best.hash
	r.work += int64(10 + len(t.lots)/16)
}

// tryTour tries a lot on a tour in its own vehicle, and failing that in each other.
func (r *router) tryTour(l, slot int32, best *opening) {
	t, lot := &r.tours[slot], &r.lots[l]
	if r.tried[slot] == r.stamp || t.kind == nil || t.fixed {
		return
	}
	r.tried[slot] = r.stamp
	r.work++
	// This quick filter spares most full tours the rules.
	if len(r.kinds) == 1 && (t.KG+lot.KG > t.kind.surelyTooHeavy || t.bulk+lot.bulk > r.ceiling[0]) {
		return
	}
	z := t.demand
	if z.add(&lot.demand); !r.tryKind(l, slot, t, t.kind, &z, best) {
		r.tryOtherKinds(l, slot, t, &z, best)
	}
}

func (r *router) tryOtherKinds(l, slot int32, t *tour, z *demand, best *opening) {
	for i := range r.kinds {
		if k := &r.kinds[i]; k != t.kind && k != r.tabu && r.free[i] > 0 {
			r.tryKind(l, slot, t, k, z, best)
		}
	}
}

// tryKind tries each place on the tour that the lot's turn and window allow, and reports whether one is the best yet.
func (r *router) tryKind(l, slot int32, t *tour, k *kind, z *demand, best *opening) (found bool) {
	if len(t.lots) > 0 && z.bulk > r.ceiling[k.index] || !k.bears(z) {
		return false
	}
	lot, first, last := &r.visits[l], 0, len(t.lots)
	if last > 0 && r.visits[t.lots[last-1]].FirstTurn > lot.FirstTurn {
		last = sort.Search(last, func(at int) bool { return r.visits[t.lots[at]].FirstTurn > lot.FirstTurn })
	}
	if lot.FirstTurn > 0 {
		first = last
	}
	t.splits.Lay(&r.Roads, r.visits, t.lots)
	// No visit makes a tour quicker, so its cost with the detour alone is a bound.
	was, bound, splits := r.weigh(t.kind, t.Cargo, t.round), t.round, &t.splits
	if k != t.kind {
		bound.Time, bound.Late, bound.Overtime = 0, false, false
	}
	if r.bySpans && k.Clock.Binds {
		splits = r.timed(k, t)
		first, last = inTime(splits, &r.spans[k.index][l], first, last)
	}
	base := r.weigh(k, z.Cargo, bound) - was
	arriving, leaving, gaps, perM := r.arriving[lot.First], r.Rows[lot.Last], t.splits.Gaps, k.PerM
	r.work += int64(6 + max(0, last-first)/3)
	for at := first; at <= last; at++ {
		var detour float64
		if lot.Placed {
			passed, metres := firstUnder(gaps[at:last+1], arriving, leaving, (best.expense-base)/perM-lot.Metres)
			if at, detour = at+passed, metres+lot.Metres; at > last {
				break
			}
		}
		expense := base + float64(perM*detour)
		r.work += 4
		round := bound
		if round.Metres += detour; k.Clock.Binds {
			if !r.timeWith(l, at, t, k, splits, &round) {
				continue
			}
			expense = r.weigh(k, z.Cargo, round) - was
		}
		if expense >= best.expense || k.MindsOrder && !k.Drives(round) || len(t.lots) > 0 && lot.FirstTurn == 0 && r.dice.Uint32N(blinkOdds) == 0 {
			continue
		}
		before, after := t.lotAt(at-1), t.lotAt(at)
		if hash := t.hash - r.link(before, after) + r.link(before, l) + r.link(l, after); r.admits(k, hash, *z) {
			best.slot, best.at, best.kind, best.hash, best.expense, found = slot, at, k, hash, expense, true
			best.round.Metres, best.round.Time = round.Metres, round.Time
		}
	}
	return found
}

// firstUnder returns the first gap at which a detour is under a limit, or else their number. Most of a search is spent here.
//
//go:noinline
func firstUnder(gaps []trip.Gap, arriving, leaving []float64, limit float64) (at int, detour float64) {
	for at := range gaps {
		if detour := arriving[gaps[at].From] + leaving[gaps[at].To] - gaps[at].Metres; detour < limit {
			return at, detour
		}
	}
	return len(gaps), 0
}

// lotAt returns the lot at a position, or beyond either end the depot.
func (t *tour) lotAt(at int) int32 {
	if at < 0 || at >= len(t.lots) {
		return -1
	}
	return t.lots[at]
}
