package dock

import (
	"errors"
	"fmt"
	"slices"

	"github.com/stowline/stowline/core/job"
)

// Facts is what an event changes, apart from the plan. They are stated in full, so that a later Stowline may
// decide otherwise and still read the log.
type Facts struct {
	// Pieces are new or changed, and Dropped are gone.
	Pieces  []job.Parcel `json:"pieces,omitempty"`
	Dropped []string     `json:"dropped,omitempty"`
	// Held with no Why are released.
	Held []Held `json:"held,omitempty"`
	// Unloaded come out, and then Loaded go in: at the end of the loading order, or at the rising places in At.
	Unloaded []string        `json:"unloaded,omitempty"`
	Loaded   []job.Placement `json:"loaded,omitempty"`
	At       []int           `json:"at,omitempty"`
	// Risks are those of a parcel put elsewhere.
	Risks []Risk `json:"risks,omitempty"`
	// Refused are more spots that did not fit; Unrefused takes back so many of the latest.
	Refused   []job.Placement `json:"refused,omitempty"`
	Unrefused int             `json:"unrefused,omitempty"`
	Unpinned  []string        `json:"unpinned,omitempty"`
	Pinned    []job.Placement `json:"pinned,omitempty"`
	// Secured are securing steps with their new states.
	Secured []SecuringStep `json:"secured,omitempty"`
	// Unscanned is scanned cargo that is gone or is now known as a parcel, and Scanned is more of it.
	Unscanned []job.Obstacle `json:"unscanned,omitempty"`
	Scanned   []job.Obstacle `json:"scanned,omitempty"`

	// Rules, Route, Cancelled and Finished replace those before, where they are set.
	Rules     *job.Rules `json:"rules,omitempty"`
	Route     *[]string  `json:"route,omitempty"`
	Cancelled *[]string  `json:"cancelled,omitempty"`
	Finished  *bool      `json:"finished,omitempty"`

	// No undo takes back what follows.
	Stops  []job.Stop    `json:"stops,omitempty"`
	Heard  []Measurement `json:"heard,omitempty"`
	Report *Report       `json:"report,omitempty"`
	// Seal closes the door. Photo joins the proof of loading, and PhotoRemoved leaves it.
	Seal         *SealRecord `json:"seal,omitempty"`
	Photo        *Photo      `json:"photo,omitempty"`
	PhotoRemoved string      `json:"photo_removed,omitempty"`
	// Expected replaces the rough count of parcels.
	Expected *int `json:"expected,omitempty"`
	// Units are new or changed, and Carriers are new. Built says how one of those units was built.
	Units    []job.Unit    `json:"units,omitempty"`
	Carriers []job.Carrier `json:"carriers,omitempty"`
	Built    *BuildRecord  `json:"built,omitempty"`
	// RobotName is the id by which the belt has brought the event's unit.
	RobotName string `json:"robot_name,omitempty"`
	// Told are records that the robot holds from another tablet.
	Told []Record `json:"told,omitempty"`
}

// take folds facts in, and returns those that would take them back. It changes pieces, index, marks and heard in place,
// appends to loaded, and replaces every other list.
func (r *Run) take(f *Facts) (back Facts, err error) {
	for _, piece := range f.Pieces {
		if known := r.piece(piece.ID); known != nil {
			back.Pieces, *known = append(back.Pieces, *known), piece
		} else {
			back.Dropped = append(back.Dropped, piece.ID)
			r.index[piece.ID], r.pieces = len(r.pieces), append(r.pieces, piece)
			r.marks = append(r.marks, mark{})
		}
	}
	for _, id := range slices.Concat(f.Unloaded, parcelsOf(f.Loaded)) {
		if r.piece(id) == nil {
			return back, fmt.Errorf("parcel %q: %w", id, ErrStale)
		}
	}
	if f.Unrefused < 0 || f.Unrefused > len(r.refused) {
		return back, errors.New("it takes back a refusal that there never was")
	}
	if err := r.takeLoaded(f, &back); err != nil {
		return back, err
	}
	back.Held = r.hold(f.Held)
	for _, id := range f.Dropped {
		if r.piece(id) == nil || r.isLoaded(id) {
			return back, fmt.Errorf("parcel %q: %w", id, ErrStale)
		}
		back.Pieces, back.Held = append(back.Pieces, *r.piece(id)), append(r.hold([]Held{{Parcel: id}}), back.Held...)
		r.remove(id)
	}
	if kept := len(r.refused) - f.Unrefused; f.Unrefused+len(f.Refused) > 0 {
		back.Refused, back.Unrefused = r.refused[kept:], len(f.Refused)
		r.refused = slices.Concat(r.refused[:kept], f.Refused)
	}
	r.takeSecuring(f, &back)
	r.takePins(f, &back)
	r.takeScanned(f, &back)
	back.Rules, back.Route = replace(&r.job.Rules, f.Rules), replace(&r.route, f.Route)
	r.job.Rules = r.asPlanned(r.job.Rules)
	back.Cancelled, back.Finished = replace(&r.cancelled, f.Cancelled), replace(&r.finished, f.Finished)
	replace(&r.job.ExpectedParcels, f.Expected)
	r.remark(f)
	if len(f.Stops) > 0 {
		addStops(&r.job, f.Stops)
	}
	for _, m := range f.Heard {
		r.heard[m.Piece.ID] = arrival{m, r.events, r.confirms}
	}
	return back, nil
}

// replace sets a value if there is a new one, and then returns the old.
func replace[T any](value, with *T) (old *T) {
	if with != nil {
		old, *value = new(*value), *with
	}
	return old
}

func (r *Run) takeLoaded(f, back *Facts) error {
	if len(f.Unloaded) > 0 {
		out, kept := setOf(f.Unloaded), make([]job.Placement, 0, len(r.loaded))
		for i, pl := range r.loaded {
			if out[pl.Parcel] {
				back.Loaded, back.At = append(back.Loaded, pl), append(back.At, i)
				r.marks[r.index[pl.Parcel]].loaded = false
			} else {
				kept = append(kept, pl)
			}
		}
		r.loaded = kept
	}
	for n, pl := range f.Loaded {
		back.Unloaded = append(back.Unloaded, pl.Parcel)
		switch {
		case n >= len(f.At):
			r.loaded, r.confirms = append(r.loaded, pl), r.confirms+1
		case f.At[n] < 0 || f.At[n] > len(r.loaded):
			return fmt.Errorf("parcel %q has no such place in the load", pl.Parcel)
		default:
			r.loaded = slices.Insert(slices.Clip(r.loaded), f.At[n], pl)
		}
		r.started, r.marks[r.index[pl.Parcel]].loaded = true, true
	}
	return nil
}

// hold replaces parcels' entries among the held, and returns the entries that they had.
func (r *Run) hold(changes []Held) (were []Held) {
	latest := map[string]Held{}
	for _, h := range changes {
		if _, again := latest[h.Parcel]; !again {
			were = append(were, r.heldAs(h.Parcel))
		}
		latest[h.Parcel] = h
	}
	if !slices.ContainsFunc(were, func(was Held) bool { return was != latest[was.Parcel] }) {
		return were
	}
	r.held = without(r.held, func(h Held) bool { _, changed := latest[h.Parcel]; return changed })
	for _, was := range were {
		if h := latest[was.Parcel]; h.Why != "" {
			r.held = append(r.held, h)
		}
	}
	r.heldAt = make(map[string]int, len(r.held))
	for i, h := range r.held {
		r.heldAt[h.Parcel] = i
	}
	return were
}

func (r *Run) remove(id string) {
	at := r.index[id]
	delete(r.index, id)
	r.pieces, r.marks = slices.Delete(r.pieces, at, at+1), slices.Delete(r.marks, at, at+1)
	for ; at < len(r.pieces); at++ {
		r.index[r.pieces[at].ID] = at
	}
}

func (r *Run) takePins(f, back *Facts) {
	if len(f.Pinned)+len(f.Unpinned) == 0 {
		return
	}
	back.Unpinned = parcelsOf(f.Pinned)
	changed := setOf(slices.Concat(f.Unpinned, back.Unpinned))
	back.Pinned = without(r.job.Pins, func(pin job.Placement) bool { return !changed[pin.Parcel] })
	r.job.Pins = append(without(r.job.Pins, func(pin job.Placement) bool { return changed[pin.Parcel] }), f.Pinned...)
}

func (r *Run) takeScanned(f, back *Facts) {
	if len(f.Scanned)+len(f.Unscanned) == 0 {
		return
	}
	back.Scanned, back.Unscanned = f.Unscanned, f.Scanned
	r.scanned = append(without(r.scanned, func(o job.Obstacle) bool {
		return slices.ContainsFunc(f.Unscanned, func(gone job.Obstacle) bool { return gone.Box() == o.Box() })
	}), f.Scanned...)
}

// holding returns the facts that hold those parcels for one reason, or with none release them.
func holding(why string, ids ...string) (held []Held) {
	for _, id := range ids {
		held = append(held, Held{Parcel: id, Why: why})
	}
	return held
}
