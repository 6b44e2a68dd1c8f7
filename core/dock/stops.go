package dock

import (
	"fmt"
	"slices"

	"github.com/stowline/stowline/core/job"
	"github.com/stowline/stowline/core/route"
)

// holeMM is the length of truck that parcels may give up and still be repaired round. The load would shift into more.
const holeMM = 100

func (r *Run) decideCancel(e *Event, a Action) (*Event, error) {
	if e.Stop = a.Stop; !slices.Contains(r.route, a.Stop) {
		return nil, fmt.Errorf("cancelling stop %q %w", a.Stop, ErrStale)
	}
	if slices.Contains(r.cancelled, a.Stop) {
		return nil, nil
	}
	var ids []string
	cancelled := append(listOf(r.cancelled), a.Stop)
	for i := range r.pieces {
		p := &r.pieces[i]
		stops := r.deliveredAt(p.ID)
		// A tote still goes while any of its stops is driven to.
		isLast := slices.Contains(stops, a.Stop) && len(notAmong(stops, cancelled)) == 0
		if why := r.heldAs(p.ID).Why; isLast && !r.marks[i].loaded && why != heldMissing && why != heldDamaged && why != heldHanded {
			ids = append(ids, p.ID)
		}
	}
	e.Facts.Held, e.Facts.Cancelled = holding(heldCancelled, ids...), &cancelled
	return r.planned(e, r.closingUp(ids))
}

func notAmong(stops, cancelled []string) []string {
	return without(stops, func(stop string) bool { return slices.Contains(cancelled, stop) })
}

// closingUp asks for the plan without those parcels, and plans anew from the first of them if they leave a hole.
func (r *Run) closingUp(ids []string) wish {
	out := setOf(ids)
	isOut := func(pl job.Placement) bool { return out[pl.Parcel] }
	v := &r.job.Vehicle
	if volumeOf(r.rest)-volumeOf(without(r.rest, isOut)) > holeMM*int64(v.WidthMM)*int64(v.HeightMM) {
		return r.anewFrom(slices.IndexFunc(r.rest, isOut))
	}
	return r.wish()
}

func (r *Run) cancelledWith(stop string) []string {
	return without(r.heldFor(heldCancelled), func(id string) bool { return !slices.Contains(r.deliveredAt(id), stop) })
}

func (r *Run) decideRestore(e *Event, a Action) (*Event, error) {
	if e.Stop = a.Stop; !slices.Contains(r.cancelled, a.Stop) {
		return nil, nil
	}
	e.Facts.Cancelled = new(without(r.cancelled, func(stop string) bool { return stop == a.Stop }))
	return r.takingIn(e, r.cancelledWith(a.Stop))
}

// takingIn plans parcels that join the run. Those whose turn is over are held, for the worker to bring back.
func (r *Run) takingIn(e *Event, ids []string) (*Event, error) {
	after, err := r.after(e)
	if err != nil {
		return nil, err
	}
	w, turn := r.wish(), func(id string) int { return after.mark(id).turn }
	front, first := after.front(r.rest[:r.shownCount()], nil), len(r.rest)
	var volume int64
	for _, id := range ids {
		h := Held{Parcel: id}
		switch piece := after.piece(id); {
		case after.isCancelled(id):
			h.Why = heldCancelled
		case !r.belting && turn(id) < front:
			h.Why = heldOverdue
		default:
			volume += piece.Size().Volume()
			for first > 0 && turn(r.rest[first-1].Parcel) > turn(id) {
				first--
			}
		}
		e.Facts.Held = append(e.Facts.Held, h)
	}
	if v := &r.job.Vehicle; volume > holeMM*int64(v.WidthMM)*int64(v.HeightMM) {
		w = r.anewFrom(first)
	}
	return r.planned(e, w)
}

// fixedStops returns the stops that have parcels in the truck, and those behind them that have none left to load.
func (r *Run) fixedStops() []string {
	aboard, open := make([]bool, len(r.route)+1), make([]bool, len(r.route)+1)
	out := r.settled(r.rest[:r.atHand])
	for _, u := range r.unplaced {
		out[r.index[u.Parcel]] = true
	}
	for i, m := range r.marks {
		aboard[m.visit], open[m.visit] = aboard[m.visit] || m.loaded, open[m.visit] || !out[i]
	}
	fixed := []string{}
	for visit, stop := range r.route {
		if aboard[visit] || len(fixed) > 0 && !open[visit] {
			fixed = append(fixed, stop)
		}
	}
	return fixed
}

func (r *Run) decideRoute(e *Event, a Action) (*Event, error) {
	if e.Route = a.Route; len(a.Route) == 0 {
		if len(r.loaded) > 0 {
			return nil, fmt.Errorf("taking the shortest route once loading has begun is %w", ErrRefused)
		}
		j := r.job
		j.Route, j.Parcels = nil, r.pieces
		var err error
		if e.Route, err = route.Order(&j); err != nil {
			return nil, err
		}
	} else if !slices.Equal(slices.Sorted(slices.Values(a.Route)), slices.Sorted(slices.Values(r.route))) {
		return nil, fmt.Errorf("a route that does not name each stop once is %w", ErrRefused)
	}
	if slices.Equal(e.Route, r.route) {
		return nil, nil
	}
	for _, stop := range r.fixedStops() {
		if e.Route[slices.Index(r.route, stop)] != stop {
			return nil, fmt.Errorf("stop %q is already loaded, so moving it is %w", stop, ErrRefused)
		}
	}
	e.Facts.Route = new(listOf(e.Route))
	// The stops that are still delivered last keep their spots.
	same := map[string]bool{"": true}
	for n := 1; n <= min(len(e.Route), len(r.route)) && e.Route[len(e.Route)-n] == r.route[len(r.route)-n]; n++ {
		same[r.route[len(r.route)-n]] = true
	}
	n := r.atHand
	for n < len(r.rest) && same[r.piece(r.rest[n].Parcel).Stop] {
		n++
	}
	w := r.anewFrom(n)
	if !r.belting && n < len(w.atHand) {
		// The instruction was for a stop that has lost its turn.
		w.atHand, w.previous = w.atHand[:n], w.previous[:n]
	}
	return r.planned(e, w)
}
