package dock

import (
	"fmt"
	"slices"

	"github.com/stowline/stowline/core/geom"
	"github.com/stowline/stowline/core/job"
)

// recentPlans is how many of the latest mementos keep their plans, which bounds their memory.
const recentPlans = 32

// memento is how to take one action back.
type memento struct {
	action       Type
	parcel, stop string
	// event is the number of the action's event.
	event int
	back  Facts
	// shown are the parcels that had been given out, and atHand counts those of them that were at the door.
	shown  []string
	atHand int
	// plan is the one before, to return to as far as it still works.
	plan *plan
}

// memento begins the memento of an event that is about to be folded in. An undo's stands for the action that it undoes.
func (r *Run) memento(e *Event) (memento, error) {
	m := memento{action: e.Type, parcel: e.Parcel, stop: e.Stop, event: r.events}
	if e.Type == Undo || e.Type == Redo {
		last := r.last(e.Type)
		if last == nil {
			return m, fmt.Errorf("there is nothing to %s: %w", e.Type, ErrRefused)
		}
		m.action, m.parcel, m.stop = last.action, last.parcel, last.stop
	}
	m.shown, m.atHand, m.plan = parcelsOf(r.rest[:r.shownCount()]), r.atHand, new(r.plan)
	return m, nil
}

// last returns what an undo or a redo would take back, or nil.
func (r *Run) last(t Type) *memento {
	stack := r.undo
	if t == Redo {
		stack = r.redo
	}
	if len(stack) == 0 {
		return nil
	}
	return &stack[len(stack)-1]
}

func (r *Run) remember(e *Event, m memento) {
	push := func(stack []memento) []memento {
		if len(stack) >= recentPlans {
			stack[len(stack)-recentPlans].plan = nil
		}
		return append(stack, m)
	}
	switch e.Type {
	case Create, Placed, Dismiss, Adopt, Expect:
	case Seal, AddPhoto, RemovePhoto:
	case Undo:
		r.undo, r.redo = r.undo[:len(r.undo)-1], push(r.redo)
		// Nothing goes into the truck or comes out of it on a redo's word.
		if len(m.back.Loaded)+len(m.back.Unloaded) > 0 {
			r.redo = nil
		}
	case Redo:
		r.undo, r.redo = push(r.undo), r.redo[:len(r.redo)-1]
	case Built:
		if e.Outcome != nil {
			r.redo, r.news = nil, r.events
		}
	case Sync:
		r.undo, r.redo, r.news = nil, nil, r.events
	case Start, Measured, Unread, BeltEnd, FollowList, ScanAndGo, Rescan, HandOver, Receive:
		if e.Outcome != nil || e.Type != Rescan && e.Type != Start {
			r.redo, r.news = nil, r.events
		}
	default:
		if e.Type == Route && e.Facts == nil { // the first release could not undo it
			r.news = r.events
			return
		}
		r.undo, r.redo = push(r.undo), nil
	}
}

func (r *Run) decideUndo(e *Event, _ Action) (*Event, error) {
	m := r.last(e.Type)
	if m == nil {
		return nil, nil
	}
	*e.Facts = m.back
	e.Parcel, e.Stop = m.parcel, m.stop
	if isSecuring(m.action) {
		return e, nil // the plan has no part in it
	}
	e.Facts.Unloaded = without(m.back.Unloaded, func(id string) bool { return !r.isLoaded(id) })
	confirms := m.action == Confirm || m.action == ConfirmRow
	var out []job.Placement
	if confirms || m.action == Pick {
		out = r.loaded[len(r.loaded)-len(e.Facts.Unloaded):]
	}
	quiet := r.news < m.event
	if confirms && r.overloadsAxle(r.loaded[:len(r.loaded)-len(out)], slices.Concat(out, r.rest)) {
		quiet = false // its counterweight has left the plan
	}
	switch {
	case quiet && confirms && len(m.back.Held)+len(m.back.Pinned) == 0 && (m.atHand > 0 || r.atHand == 0):
		// A plan that was adopted since then stays.
		next := r.plan
		if next.rest = slices.Concat(out, r.rest); m.atHand > 0 {
			next.atHand += len(out)
		}
		e.Outcome = r.outcome(next)
		return e, nil
	case quiet && m.plan != nil:
		e.Outcome = r.outcome(*m.plan)
		return e, nil
	}
	come := r.spareNews(e.Facts, m)
	e.Facts.Held = append(e.Facts.Held, holding(heldOverdue, r.overtakenBy(e.Facts.Loaded, m)...)...)
	w := r.wishBefore(m, out)
	for _, id := range without(parcelsOf(m.back.Loaded), func(id string) bool { return position(e.Facts.Loaded, id) >= 0 }) {
		if position(r.rest[:r.atHand], id) >= 0 {
			come = append(come, id) // it could not go back, and is still in somebody's hands
		}
	}
	for _, id := range come {
		w = w.then(id)
	}
	return r.planned(e, w)
}

// overtakenBy returns the parcels that have joined the plan since an action, and whose turn is over once its
// undo puts those back into the truck.
func (r *Run) overtakenBy(back []job.Placement, m *memento) []string {
	if len(back) == 0 || r.belting || m.plan == nil {
		return nil
	}
	front, before := 0, setOf(slices.Concat(parcelsOf(m.plan.rest), parcelsOf(back)))
	for _, pl := range back {
		front = max(front, r.mark(pl.Parcel).turn)
	}
	return without(parcelsOf(r.rest[r.atHand:]), func(id string) bool { return before[id] || r.mark(id).turn >= front })
}

// wishBefore asks for the plan as it was before an action, with the parcels that have come to hand since.
func (r *Run) wishBefore(m *memento, out []job.Placement) wish {
	w := wish{previous: slices.Concat(out, r.rest), retry: m.parcel}
	if r.started {
		w.atHand = m.shown
	}
	for _, id := range parcelsOf(r.rest[:r.atHand]) {
		if _, came := r.heard[id]; came {
			w = w.then(id)
		}
	}
	if len(out) == 0 && m.plan != nil {
		w.previous = m.plan.rest
		if r.belting {
			w.previous = slices.Concat(without(m.plan.rest[:m.atHand], func(pl job.Placement) bool { return position(r.rest, pl.Parcel) >= 0 }), r.rest)
		}
	}
	return w
}

// spareNews leaves out of an undo's facts all that the belt, a scan or another run has since made untrue.
// It returns the parcels that the undo frees, and that the belt has brought meanwhile.
func (r *Run) spareNews(f *Facts, m *memento) (come []string) {
	since := func(id string) (arrival, bool) {
		a := r.heard[id]
		return a, a.event > m.event
	}
	handed := func(id string) bool { return r.heldAs(id).Why == heldHanded }
	f.Dropped = without(f.Dropped, func(id string) bool { _, came := since(id); return came || handed(id) })
	f.Pieces, f.Scanned = listOf(f.Pieces), nil // a later scan knows better
	for _, id := range f.Unloaded {
		if _, came := since(id); came && position(f.Loaded, id) < 0 {
			f.Pieces, f.Held = append(f.Pieces, *r.piece(id)), slices.Concat(holding("", id), f.Held)
		}
	}
	back := setOf(parcelsOf(f.Loaded))
	for i, piece := range f.Pieces {
		if a, came := since(piece.ID); came {
			f.Pieces[i] = measured(piece, a.Piece)
		}
	}
	f.Pieces = without(f.Pieces, func(p job.Parcel) bool { return handed(p.ID) || r.rebuilt[p.ID] > m.event })
	if m.action == Finish {
		f.Held = slices.Concat(f.Held, holding("", r.heldFor(heldLate)...))
	}
	if m.action == CancelStop {
		f.Held = slices.Concat(holding("", r.cancelledWith(m.stop)...), f.Held)
	}
	f.Held = without(f.Held, func(h Held) bool { return handed(h.Parcel) })
	for i, h := range f.Held {
		a, came := since(h.Parcel)
		switch {
		case back[h.Parcel]:
			f.Held[i] = Held{Parcel: h.Parcel}
		case came && a.Damaged:
			f.Held[i] = Held{Parcel: h.Parcel, Why: heldDamaged}
		case came && slices.Contains([]string{"", heldMissing, heldOverdue, heldNoRoom}, h.Why):
			f.Held[i], come = Held{Parcel: h.Parcel}, append(come, h.Parcel)
		}
	}
	r.spareLoaded(f, func(pl job.Placement) bool {
		return handed(pl.Parcel) || max(r.heard[pl.Parcel].event, r.unreadAt[pl.Parcel], r.rebuilt[pl.Parcel]) > m.event && !r.isLoaded(pl.Parcel)
	})
	r.spareStops(f, m)
	return come
}

// spareLoaded keeps an undo from putting back into the truck a parcel that has since been seen elsewhere,
// or one that lay on such a parcel.
func (r *Run) spareLoaded(f *Facts, elsewhere func(job.Placement) bool) {
	loaded, at := f.Loaded, f.At
	f.Loaded, f.At = nil, nil
	book := r.book()
	var gone []geom.Box
	for i, pl := range loaded {
		b := pl.Box()
		if !elsewhere(pl) && !slices.ContainsFunc(gone, func(below geom.Box) bool { return book.RestsOn(&b, &below) }) {
			// It moves up by one for each before it that stays out.
			place := at[i] - (i - len(f.Loaded))
			f.Loaded, f.At = append(f.Loaded, pl), append(f.At, min(place, len(r.loaded)-len(f.Unloaded)+len(f.Loaded)))
			continue
		}
		if gone = append(gone, b); !slices.Contains(f.Unloaded, pl.Parcel) {
			f.Held = without(f.Held, func(h Held) bool { return h.Parcel == pl.Parcel })
		}
	}
}

// spareStops keeps on the route every stop that a piece has, and the order that the route has been given since.
func (r *Run) spareStops(f *Facts, m *memento) {
	if f.Route == nil {
		return
	}
	before, served := setOf(*f.Route), map[string]bool{}
	changed := setOf(f.Dropped)
	for _, p := range f.Pieces {
		changed[p.ID], served[p.Stop] = true, true
	}
	for i := range r.pieces {
		if p := &r.pieces[i]; !changed[p.ID] {
			served[p.Stop] = true
		}
	}
	if m.action == Route {
		f.Route = new(append(without(r.route, func(stop string) bool { return before[stop] }), *f.Route...))
	} else {
		f.Route = new(without(r.route, func(stop string) bool { return !before[stop] && !served[stop] }))
	}
}
