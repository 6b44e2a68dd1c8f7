package dock

import (
	"fmt"
	"slices"

	"github.com/stowline/stowline/core/job"
)

// recentPlans is how many of the latest mementos keep their plans, which bounds their memory.
const recentPlans = 32

// memento is what an action changed about one parcel. An undo restores that alone,
// so what the robot has reported since then stands.
type memento struct {
	action Type
	parcel string
	// piece is nil if the action added it.
	piece *job.Parcel
	held  Held
	// atHand says that the parcel was at the door, or was the instruction.
	atHand bool
	// rest is the plan before, to return to as far as it still works.
	rest []job.Placement
}

func (r *Run) remember(e *Event) {
	m := memento{action: e.Type, parcel: e.Parcel, held: r.heldAs(e.Parcel), rest: r.rest}
	m.held.Parcel = e.Parcel
	m.atHand = e.Type == Confirm || position(r.rest[:r.shownCount()], e.Parcel) >= 0
	if piece := r.piece(e.Parcel); piece != nil {
		m.piece = new(*piece)
	}
	if r.undo = append(r.undo, m); len(r.undo) > recentPlans {
		r.undo[len(r.undo)-recentPlans-1].rest = nil
	}
}

func (r *Run) revert() error {
	if len(r.undo) == 0 {
		return fmt.Errorf("there is nothing to undo: %w", ErrRefused)
	}
	m := r.undo[len(r.undo)-1]
	r.undo, r.finished = r.undo[:len(r.undo)-1], false
	switch m.action {
	case Finish:
		return nil
	case Confirm:
		r.loaded = r.loaded[:len(r.loaded)-1]
	case NoFit:
		r.refused = r.refused[:len(r.refused)-1]
	case Correct:
		r.put(*m.piece)
	}
	r.hold(m.held)
	if m.piece == nil {
		r.remove(m.parcel)
	}
	return nil
}

func (r *Run) remove(id string) {
	at := r.index[id]
	delete(r.index, id)
	r.pieces = slices.Delete(r.pieces, at, at+1)
	for ; at < len(r.pieces); at++ {
		r.index[r.pieces[at].ID] = at
	}
}

// wishAfterUndo asks for the plan as it was before the latest action.
func (r *Run) wishAfterUndo() wish {
	m := r.undo[len(r.undo)-1]
	w := r.wish().without(m.parcel)
	if m.atHand {
		w = w.first(m.parcel)
	}
	switch {
	case m.action == Confirm:
		w.previous = slices.Concat(r.loaded[len(r.loaded)-1:], r.rest)
	case m.rest != nil:
		w.previous = m.rest
	}
	return w
}
