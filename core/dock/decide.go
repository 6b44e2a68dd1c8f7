package dock

import (
	"cmp"
	"fmt"
	"slices"

	"github.com/stowline/stowline/core/job"
	"github.com/stowline/stowline/core/route"
	"github.com/stowline/stowline/core/voxel"
)

// New plans a job quickly, and returns the first event of its run. Apply it to a zero Run.
// In a live run the belt says which parcel is next; a job with no parcels is always live.
func New(j *job.Job, live bool, time int64) (*Event, error) {
	if err := j.Validate(); err != nil {
		return nil, err
	}
	opening := &Opening{Version: logVersion, Job: *j, Live: live}
	if j.Scan != nil {
		space, err := voxel.Survey(j.Vehicle, j.Scan)
		if err != nil {
			return nil, err
		}
		opening.Job.Scan, opening.Scanned, opening.ScanReport = nil, space.Obstacles, new(space.Report)
	}
	stops, err := route.Order(j)
	if err != nil {
		return nil, err
	}
	return (&Run{}).planned(&Event{Type: Create, Time: time, Opening: opening, Route: stops}, wish{})
}

// Decide returns the event that an action leads to, or nil if it would change nothing.
func (r *Run) Decide(a Action) (*Event, error) {
	e := &Event{Type: a.Type, Time: a.Time}
	switch a.Type {
	case Start:
		return onlyIf(!r.started, e), nil
	case Finish:
		return onlyIf(!r.finished, e), nil
	case FollowList:
		return onlyIf(r.live && r.listed, e), nil
	case Undo:
		if len(r.undo) == 0 {
			return nil, nil
		}
		return r.planned(e, r.wishAfterUndo())
	case Rescan:
		return r.decideRescan(e, a.Scan)
	case Route:
		return r.decideRoute(e, a.Route)
	case Adopt:
		return r.decideAdopt(e, a.Plan)
	case Correct, Add, Measured:
		return r.decidePiece(e, a)
	case Confirm, NoFit, SetAside, Missing, Damaged, BringBack, TakeNow:
		e.Parcel = a.Parcel
		return r.decideParcel(e)
	}
	return nil, fmt.Errorf("the action %q is unknown", a.Type)
}

func onlyIf(changes bool, e *Event) *Event {
	if changes {
		return e
	}
	return nil
}

func (r *Run) decideParcel(e *Event) (*Event, error) {
	id := e.Parcel
	isNext := len(r.rest) > 0 && r.rest[0].Parcel == id && !r.finished
	switch {
	case e.Type == Confirm && isNext:
		return e, nil
	case e.Type == Confirm && r.isLoaded(id):
		return nil, nil
	case r.piece(id) == nil || r.isLoaded(id) || !isNext && (e.Type == Confirm || e.Type == NoFit):
		return nil, fmt.Errorf("%s of parcel %q %w", e.Type, id, ErrStale)
	}
	w := r.wish().without(id)
	switch e.Type {
	case BringBack:
		if position(r.rest, id) >= 0 {
			return nil, nil
		}
		return r.planned(e, r.inTurn(w, r.piece(id)))
	case NoFit, TakeNow:
		return r.planned(e, w.first(id))
	}
	why := map[Type]string{SetAside: heldAside, Missing: heldMissing, Damaged: heldDamaged}[e.Type]
	if r.heldAs(id).Why == why {
		return nil, nil
	}
	return r.planned(e, w.keeping(r, id))
}

// inTurn puts a parcel first, unless the list has parcels for later stops that should go in before it.
func (r *Run) inTurn(w wish, piece *job.Parcel) wish {
	if !r.started || !r.live && r.isEarly(piece) {
		return w.keeping(r, piece.ID)
	}
	return w.first(piece.ID)
}

func (r *Run) decidePiece(e *Event, a Action) (*Event, error) {
	if a.Piece == nil {
		return nil, fmt.Errorf("%s needs a piece", a.Type)
	}
	piece, known := *a.Piece, r.piece(a.Piece.ID)
	if piece.Quantity = 0; a.Type == Measured && known != nil {
		piece = measured(*known, piece)
	}
	if err := (&job.Job{Version: job.Version, Vehicle: r.job.Vehicle, Parcels: []job.Parcel{piece}}).Validate(); err != nil {
		return nil, err
	}
	if known == nil && len(r.pieces) >= job.MaxParcels {
		return nil, fmt.Errorf("a job holds at most %d parcels: %w", job.MaxParcels, ErrRefused)
	}
	e.Parcel, e.Piece, e.Damaged = piece.ID, &piece, a.Damaged && a.Type == Measured
	if piece.Stop != "" && !slices.Contains(r.route, piece.Stop) {
		// What goes in now comes out first.
		e.Route = slices.Concat([]string{piece.Stop}, r.route)
	}

	w := r.wish()
	switch a.Type {
	case Add:
		if known != nil {
			return nil, fmt.Errorf("the job already has a parcel %q: %w", piece.ID, ErrRefused)
		}
		w = r.inTurn(w, &piece)
	case Correct:
		if known == nil || r.isLoaded(piece.ID) {
			return nil, fmt.Errorf("correcting parcel %q %w", piece.ID, ErrStale)
		}
		if w = w.keeping(r, ""); r.heldAs(piece.ID).Why == heldNoRoom {
			w = w.first(piece.ID)
		}
	default:
		if r.measuredBefore(e, known) {
			return nil, nil
		}
		if !slices.Contains(w.atHand, piece.ID) {
			w.atHand = append(w.atHand, piece.ID)
		}
	}
	return r.planned(e, w)
}

// measured overrides a listed parcel with what the belt found.
func measured(listed, found job.Parcel) job.Parcel {
	listed.LengthMM, listed.WidthMM, listed.HeightMM = found.LengthMM, found.WidthMM, found.HeightMM
	listed.WeightKG, listed.Packaging = cmp.Or(found.WeightKG, listed.WeightKG), cmp.Or(found.Packaging, listed.Packaging)
	listed.Stop, listed.Barcode = cmp.Or(listed.Stop, found.Stop), cmp.Or(listed.Barcode, found.Barcode)
	listed.Vertical, listed.MaxLoadKG = cmp.Or(listed.Vertical, found.Vertical), cmp.Or(listed.MaxLoadKG, found.MaxLoadKG)
	return listed
}

// measuredBefore reports whether the belt is repeating itself, which must not reverse what the worker has done since.
func (r *Run) measuredBefore(e *Event, known *job.Parcel) bool {
	if known == nil {
		return false
	}
	why := r.heldAs(known.ID).Why
	if r.isLoaded(known.ID) || why == heldDamaged {
		return true
	}
	same := !e.Damaged && known.Size() == e.Piece.Size() && known.WeightKG == e.Piece.WeightKG
	return same && (position(r.rest[:r.atHand], known.ID) >= 0 || why == heldAside || why == heldNoRoom)
}

func (r *Run) decideRoute(e *Event, stops []string) (*Event, error) {
	if len(r.loaded) > 0 {
		return nil, fmt.Errorf("changing the route once loading has begun is %w", ErrRefused)
	}
	if e.Route = stops; len(stops) == 0 {
		j := r.job
		j.Route, j.Parcels = nil, r.pieces
		var err error
		if e.Route, err = route.Order(&j); err != nil {
			return nil, err
		}
	} else if !slices.Equal(slices.Sorted(slices.Values(stops)), slices.Sorted(slices.Values(r.route))) {
		return nil, fmt.Errorf("a route that does not name each stop once is %w", ErrRefused)
	}
	if slices.Equal(e.Route, r.route) {
		return nil, nil
	}
	return r.planned(e, wish{atHand: r.wish().atHand})
}
