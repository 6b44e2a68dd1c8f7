package dock

import (
	"errors"
	"slices"

	"github.com/stowline/stowline/core/job"
)

// decideUnread accounts for a parcel that has come down the belt with no usable measurement. A listed one is held
// for the worker to check. Any other has no size, so it cannot be a piece until it is added or measured.
func (r *Run) decideUnread(e *Event, a Action) (*Event, error) {
	id, why := a.Parcel, r.heldAs(a.Parcel).Why
	if id == "" || len(id) > job.MaxTextBytes {
		return nil, errors.New("unread needs a name for the parcel")
	}
	e.Parcel, e.Damaged = id, a.Damaged
	if r.piece(id) == nil {
		at := slices.IndexFunc(r.unread, func(h Held) bool { return h.Parcel == id })
		return onlyIf(at < 0 && len(r.unread) < job.MaxParcels || at >= 0 && a.Damaged && r.unread[at].Why != heldDamaged, e)
	}
	_, measured := r.heard[id]
	awaited := !measured && r.unreadAt[id] == 0 && (why == "" || why == heldMissing || why == heldOverdue)
	switch {
	case r.isLoaded(id) || why == heldHanded || why == heldDamaged:
		return nil, nil
	case a.Damaged:
		e.Facts.Held = holding(heldDamaged, id)
	case awaited:
		e.Facts.Held = holding(heldUnread, id)
	default:
		// The belt is repeating itself, which must not reverse what is known or has been done since.
		return nil, nil
	}
	if r.status() == statusFinished {
		e.Facts.Finished = new(true)
	}
	return r.planned(e, r.wish())
}

// takeUnread follows the event's line in the log, which gets the reason.
func (r *Run) takeUnread(e *Event) {
	if r.unreadAt[e.Parcel] = r.events; r.piece(e.Parcel) != nil {
		return
	}
	h := Held{Parcel: e.Parcel, Why: heldUnread}
	if e.Damaged {
		h.Why = heldDamaged
	}
	r.log[len(r.log)-1].Why = h.Why
	r.unread = append(without(r.unread, func(old Held) bool { return old.Parcel == h.Parcel }), h)
}

// sizeless returns the parcels that the belt has brought, and that are still no pieces.
func (r *Run) sizeless() []Held {
	return without(r.unread, func(h Held) bool { return r.piece(h.Parcel) != nil })
}
