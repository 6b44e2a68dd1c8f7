package dock

import (
	"slices"

	"github.com/stowline/stowline/core/job"
)

// LogEntry is one line of the confirmation log. The lines alone tell what is in the truck, and why any parcel is held.
// Its lists are pointers so that entries can be compared.
type LogEntry struct {
	Time   int64  `json:"time"`
	Type   Type   `json:"type"`
	Parcel string `json:"parcel,omitempty"`
	Stop   string `json:"stop,omitempty"`
	// Placement is set for a parcel that went in.
	Placement *job.Placement `json:"placement,omitempty"`

	// Of is the action that an undo takes back, or that a redo repeats.
	Of Type `json:"of,omitempty"`
	// Why is the reason for which Parcel is held from now on.
	Why string `json:"why,omitempty"`
	// Spot is the one that did not fit, or that Parcel is pinned to.
	Spot *job.Placement `json:"spot,omitempty"`
	// Out are all the parcels that came out of the truck. Lifted are those of them that were only in the way.
	Out    *[]string `json:"out,omitempty"`
	Lifted *[]string `json:"lifted,omitempty"`
	// Back are the parcels that an undo put into the truck again.
	Back *[]job.Placement `json:"back,omitempty"`
	// Held are the parcels whose hold changed, Parcel among them. One with no Why is free again.
	Held *[]Held `json:"held,omitempty"`
	// Secured are the securing steps that were done or skipped, or that an undo opened again.
	Secured *[]SecuringStep `json:"secured,omitempty"`
	// Pieces are new or changed, and Dropped are no longer part of the job.
	Pieces  *[]job.Parcel `json:"pieces,omitempty"`
	Dropped *[]string     `json:"dropped,omitempty"`
	// Built says how Parcel, a unit, was built. Unit is the one that Parcel is short in.
	Built *BuildRecord `json:"built,omitempty"`
	Unit  string       `json:"unit,omitempty"`
	// Seal is the one that is put on or voided, and Photo names the one that is added or removed.
	Seal  *Sealing `json:"seal,omitempty"`
	Photo string   `json:"photo,omitempty"`
	// Route is the order of delivery from now on, Cancelled are all the cancelled stops, and Rules the job's rules.
	// Each is set where it changes.
	Route     *[]string  `json:"route,omitempty"`
	Cancelled *[]string  `json:"cancelled,omitempty"`
	Rules     *job.Rules `json:"rules,omitempty"`
}

// Log returns what the worker and the robot have done, in order.
func (r *Run) Log() []LogEntry { return listOf(r.log) }

// note writes an event that has been folded in into the log, with a line of its own for each parcel that went in.
func (r *Run) note(e *Event, f *Facts, m *memento) {
	entry := LogEntry{
		Time: e.Time, Type: e.Type, Parcel: m.parcel, Stop: m.stop,
		Out: ifAny(f.Unloaded), Held: ifAny(r.holdsSince(m)), Pieces: ifAny(f.Pieces), Dropped: ifAny(f.Dropped),
		Route: f.Route, Cancelled: f.Cancelled, Rules: f.Rules,
	}
	entry.Secured = ifAny(f.Secured)
	if entry.Held != nil {
		entry.Why = r.heldAs(m.parcel).Why
	}
	spots, wentIn := slices.Concat(f.Refused, f.Pinned), f.Loaded
	if at := position(spots, m.parcel); at >= 0 {
		entry.Spot = &spots[at]
	}
	lineType := Confirm
	switch e.Type {
	case Adopt, Expect:
		if entry.Held == nil {
			return
		}
	case Undo, Redo:
		entry.Of, entry.Back, wentIn = m.action, ifAny(wentIn), nil
	case TakeOut:
		entry.Lifted = ifAny(without(f.Unloaded, func(id string) bool { return id == m.parcel }))
	case Put:
		lineType, entry.Lifted = Put, ifAny(without(f.Unloaded, r.isLoaded))
	}
	if len(wentIn) == 0 || e.Type != Confirm && e.Type != ConfirmRow && e.Type != Put {
		r.log, entry = append(r.log, entry), LogEntry{Time: e.Time}
	}
	for _, pl := range wentIn {
		entry.Type, entry.Parcel, entry.Placement = lineType, pl.Parcel, &pl
		r.log, entry = append(r.log, entry), LogEntry{Time: e.Time}
	}
}

// holdsSince returns the holds that differ from those before a memento's action.
func (r *Run) holdsSince(m *memento) (changed []Held) {
	seen := map[string]bool{}
	for _, was := range m.back.Held {
		if now := r.heldAs(was.Parcel); now != was && !seen[was.Parcel] {
			changed, seen[was.Parcel] = append(changed, now), true
		}
	}
	return changed
}

func ifAny[T any](items []T) *[]T {
	if len(items) == 0 {
		return nil
	}
	return &items
}
