package dock

import (
	"fmt"
	"slices"

	"github.com/stowline/stowline/core/job"
)

// deciders fill in the event of each type of action. They return nil if it would change nothing.
var deciders = map[Type]func(*Run, *Event, Action) (*Event, error){
	Start: (*Run).decideStart, Finish: (*Run).decideFinish, Reopen: (*Run).decideReopen,
	Confirm: (*Run).decideConfirm, ConfirmRow: (*Run).decideRow, Undo: (*Run).decideUndo, Redo: (*Run).decideUndo,
	SetAside: (*Run).decideHold, Missing: (*Run).decideHold, Damaged: (*Run).decideHold, LeaveOut: (*Run).decideHold,
	BringBack: (*Run).decideBringBack, NoFit: (*Run).decideNoFit, TakeNow: (*Run).decideTakeNow,
	Correct: (*Run).decideCorrect, Add: (*Run).decideAdd, Put: (*Run).decidePut, TakeOut: (*Run).decideTakeOut,
	CancelStop: (*Run).decideCancel, RestoreStop: (*Run).decideRestore, Route: (*Run).decideRoute,
	Secure: (*Run).decideSecure, SkipSecuring: (*Run).decideSecure,
	ScanAndGo: (*Run).decideScanAndGo, Pick: (*Run).decidePick, CloseStop: (*Run).decideCloseStop,
	Move: (*Run).decideMove, Pin: (*Run).decideMove, Unpin: (*Run).decideUnpin, PlanRest: (*Run).decidePlanRest,
	SetRules: (*Run).decideRules, HandOver: (*Run).decideHandOver, Receive: (*Run).decideReceive,
	Seal: (*Run).decideSeal, AddPhoto: (*Run).decideAddPhoto, RemovePhoto: (*Run).decideRemovePhoto,
	Measured: (*Run).decideMeasured, Unread: (*Run).decideUnread, BeltEnd: (*Run).decideBeltEnd, FollowList: (*Run).decideFollowList,
	Placed: (*Run).decidePlaced, Dismiss: (*Run).decideDismiss, Sync: (*Run).decideSync, Expect: (*Run).decideExpect,
	Rescan: (*Run).decideRescan, Adopt: (*Run).decideAdopt, Built: (*Run).decideBuilt,
}

// Decide returns the event that an action leads to, or nil if it would change nothing.
func (r *Run) Decide(a Action) (*Event, error) {
	decide, known := deciders[a.Type]
	if !known {
		return nil, fmt.Errorf("the action %q is unknown", a.Type)
	}
	if r.building != nil && (!slices.Contains(buildingActions, a.Type) || a.Type == TakeNow && !r.canSwap(a.Parcel)) {
		return nil, fmt.Errorf("%s while a unit is built is %w", a.Type, ErrRefused)
	}
	return decide(r, &Event{Type: a.Type, Time: a.Time, Facts: &Facts{}}, r.inOwnNames(a))
}

func onlyIf(changes bool, e *Event) (*Event, error) {
	if changes {
		return e, nil
	}
	return nil, nil
}

func stale(e *Event, id string) error { return fmt.Errorf("%s of parcel %q %w", e.Type, id, ErrStale) }

func (r *Run) decideStart(e *Event, _ Action) (*Event, error) { return onlyIf(!r.started, e) }

func (r *Run) decideFinish(e *Event, _ Action) (*Event, error) {
	e.Facts.Finished = new(true)
	return onlyIf(!r.finished, e)
}

// about makes a parcel that is the run's to load the subject of an event.
func (r *Run) about(e *Event, id string) error {
	if e.Parcel = id; r.piece(id) == nil || r.isLoaded(id) {
		return stale(e, id)
	}
	if r.heldAs(id).Why == heldHanded {
		return fmt.Errorf("parcel %q has gone to another truck, so %s is %w", id, e.Type, ErrRefused)
	}
	return nil
}

// shows reports whether the instruction is the one that an action was taken on.
func (r *Run) shows(a Action) bool {
	return r.isNext(a.Parcel) && (a.Placement == nil || *a.Placement == r.rest[0])
}

func (r *Run) decideConfirm(e *Event, a Action) (*Event, error) {
	if r.shows(a) {
		return r.loading(e, r.rest[:1])
	}
	if at := position(r.loaded, a.Parcel); at >= 0 && (a.Placement == nil || *a.Placement == r.loaded[at]) {
		return nil, nil
	}
	return nil, stale(e, a.Parcel)
}

// loading confirms planned spots, of which the instruction's is the first.
func (r *Run) loading(e *Event, spots []job.Placement) (*Event, error) {
	e.Parcel, e.Facts.Loaded = spots[0].Parcel, listOf(spots)
	next := r.less(len(spots))
	if !r.belting && len(next.rest) == next.unsure && next.unsure+r.toComeCount() > 0 {
		return r.planned(e, r.wish()) // the window moves on
	}
	if !slices.Equal(spots, r.rest[:len(spots)]) {
		next.rest = without(r.rest, func(pl job.Placement) bool { return slices.Contains(spots, pl) })
		e.Outcome = r.outcome(next)
	}
	return e, nil
}

func (r *Run) decideNoFit(e *Event, a Action) (*Event, error) {
	if !r.shows(a) {
		return nil, stale(e, a.Parcel)
	}
	e.Parcel, e.Facts.Refused = a.Parcel, listOf(r.rest[:1])
	return r.planned(e, r.wish().first(a.Parcel))
}

var heldBy = map[Type]string{SetAside: heldAside, Missing: heldMissing, Damaged: heldDamaged, LeaveOut: heldLeftOut}

func (r *Run) decideHold(e *Event, a Action) (*Event, error) {
	why := heldBy[e.Type]
	if err := r.about(e, a.Parcel); err != nil || r.heldAs(a.Parcel).Why == why {
		return nil, err
	}
	e.Facts.Held = holding(why, a.Parcel)
	return r.planned(e, r.wish())
}

// release frees the event's parcel to be loaded, which reopens a finished run.
func (r *Run) release(e *Event) {
	if e.Facts.Held = holding("", e.Parcel); r.finished {
		e.Facts.Finished = new(false)
	}
}

func (r *Run) decideBringBack(e *Event, a Action) (*Event, error) {
	if err := r.about(e, a.Parcel); err != nil || position(r.rest, a.Parcel) >= 0 {
		return nil, err
	}
	r.release(e)
	return r.inTurn(e)
}

// inTurn plans the event's parcel as the next, unless the list has parcels for later stops that should go in before it.
func (r *Run) inTurn(e *Event) (*Event, error) {
	after, err := r.after(e)
	if err != nil {
		return nil, err
	}
	w := r.wish()
	if !r.started || !r.live && after.isEarly(e.Parcel) {
		w.retry = e.Parcel
		return r.planned(e, w)
	}
	w.atHand = w.atHand[:r.atHand]
	if r.awaitsScan() {
		// The instruction's parcel may well be in its spot already. This one waits for a scan of its own, which confirms that.
		return r.planned(e, w)
	}
	return r.planned(e, w.first(e.Parcel))
}

func (r *Run) decideTakeNow(e *Event, a Action) (*Event, error) {
	if err := r.about(e, a.Parcel); err != nil {
		return nil, err
	}
	r.release(e)
	if r.canSwap(a.Parcel) {
		e.Outcome = r.outcome(r.swapped(a.Parcel))
		return e, nil
	}
	w := r.wish()
	w.atHand = w.atHand[:r.atHand]
	return r.planned(e, w.first(a.Parcel))
}

func (r *Run) decideAdd(e *Event, a Action) (*Event, error) {
	if err := r.stating(e, a.Piece); err != nil {
		return nil, err
	}
	if r.piece(e.Parcel) != nil {
		return nil, fmt.Errorf("the job already has a parcel %q: %w", e.Parcel, ErrRefused)
	}
	r.release(e)
	return r.inTurn(e)
}

func (r *Run) decideCorrect(e *Event, a Action) (*Event, error) {
	if err := r.stating(e, a.Piece); err != nil {
		return nil, err
	}
	if err := r.about(e, e.Parcel); err != nil {
		return nil, err
	}
	if r.heldAs(e.Parcel).Why == heldNoRoom {
		e.Facts.Held = holding("", e.Parcel)
		return r.inTurn(e)
	}
	w := r.wish()
	w.retry = e.Parcel
	if !r.belting && r.heldAs(e.Parcel).Why == "" && !slices.Contains(w.atHand, e.Parcel) {
		after, err := r.after(e)
		if err != nil {
			return nil, err
		}
		// Another stop may put it into a turn that is over.
		turn := after.mark(e.Parcel).turn
		after.hold(holding(heldOverdue, e.Parcel))
		if turn != r.mark(e.Parcel).turn && turn < after.front(r.rest[:r.shownCount()], nil) {
			e.Facts.Held = holding(heldOverdue, e.Parcel)
		}
	}
	return r.planned(e, w)
}

// stating makes a piece, new or changed, the subject of an event.
func (r *Run) stating(e *Event, given *job.Parcel) error {
	if given == nil {
		return fmt.Errorf("%s needs a piece", e.Type)
	}
	piece := *given
	piece.Quantity = 0
	e.Parcel, e.Piece = piece.ID, &piece
	return r.admit(e, piece)
}

// admit checks pieces, and adds them to an event's facts. A new stop is delivered first, since what goes in
// now comes out first.
func (r *Run) admit(e *Event, pieces ...job.Parcel) error {
	if err := (&job.Job{Version: job.Version, Vehicle: r.job.Vehicle, Parcels: pieces}).Validate(); err != nil {
		return err
	}
	count, visited := len(r.pieces), setOf(r.route)
	var stops []string
	for _, piece := range pieces {
		known := r.piece(piece.ID)
		if known == nil {
			count++
		}
		if known == nil || *known != piece {
			e.Facts.Pieces = append(e.Facts.Pieces, piece)
		}
		if piece.Stop != "" && !visited[piece.Stop] {
			stops, visited[piece.Stop] = append(stops, piece.Stop), true
		}
	}
	if count > job.MaxParcels || len(visited) > job.MaxStops {
		return fmt.Errorf("a job holds at most %d parcels and %d stops: %w", job.MaxParcels, job.MaxStops, ErrRefused)
	}
	if len(stops) > 0 {
		e.Route = slices.Concat(stops, r.route)
		e.Facts.Route = &e.Route
	}
	return nil
}
