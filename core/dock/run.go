// Package dock is a loading run as a fold over events: confirm, set aside, undo, rescan, repair.
//
// [Run.Decide] turns an action into an event, planning as needed and changing nothing. [Run.Apply] folds
// an event into the run and never plans: each event carries its facts and its outcome, so a stored log gives
// the same instruction under any later planner.
package dock

import (
	"errors"
	"fmt"
	"maps"
	"slices"

	"github.com/stowline/stowline/core/dock/internal/hand"
	"github.com/stowline/stowline/core/job"
	"github.com/stowline/stowline/core/voxel"
)

var (
	// ErrStale means that an action names a parcel which is no longer in the state that it assumes.
	ErrStale = errors.New("no longer applies")
	// ErrRefused means that the run does not allow an action.
	ErrRefused = errors.New("not allowed")
)

// Run is the state of one vehicle's loading. It is not safe for concurrent use.
type Run struct {
	// job has no scan and no parcels: scanned and pieces stand for them. Its rules and pins are those of now.
	job        job.Job
	edition    int
	scanReport *voxel.Report
	scanned    []job.Obstacle
	difference *Difference
	route      []string
	cancelled  []string

	// Each piece is in at most one of loaded, held, and the plan's rest and unplaced. The others are to come.
	pieces []job.Parcel
	index  map[string]int
	// marks are by piece.
	marks  []mark
	loaded []job.Placement
	held   []Held
	heldAt map[string]int
	plan
	// former are the spots that parcels beyond a window have lost, the latest last. A repair begins with them.
	former  []job.Placement
	refused []job.Placement
	// risks are those of the latest parcel, if it was put elsewhere.
	risks []Risk

	listed, live, started, finished bool
	// repaired says that the plan has been mended or edited, and is now kept unless another loads more.
	repaired bool
	securing
	belt
	picking
	door
	units
	robot

	// events counts the events so far, and news is the number of the latest that no undo takes back.
	events, news int
	undo, redo   []memento
	log          []LogEntry
	// lifted is kept by Snap until the next event.
	lifted *hand.Lifted
}

// mark is what is asked of a piece so often that a long load cannot afford to work it out each time.
type mark struct {
	// turn is its place in the loading sequence; equal turns go in any order.
	turn int
	// visit is its stop's place in the route, from 0. With no stop it is the route's length, since it stays to the end.
	visit  int
	loaded bool
}

// Replay folds a stored log into a run.
func Replay(events []Event) (*Run, error) {
	if len(events) == 0 || events[0].Type != Create {
		return nil, errors.New("the log does not begin with a job")
	}
	r := &Run{}
	for i := range events {
		if _, err := r.fold(&events[i]); err != nil {
			return nil, fmt.Errorf("event %d (%s): %w", i, events[i].Type, err)
		}
	}
	return r, r.accountedFor()
}

// accountedFor checks that no piece is lost, doubled or shapeless, which a damaged log may bring about.
func (r *Run) accountedFor() error {
	seen := make([]bool, len(r.pieces))
	ids := slices.Concat(parcelsOf(r.loaded), parcelsOf(r.rest), idsOf(r.unplaced))
	for _, h := range r.held {
		ids = append(ids, h.Parcel)
	}
	for _, id := range ids {
		i, known := r.index[id]
		switch {
		case !known:
			return errors.New("the run places a parcel that the job lacks")
		case seen[i]:
			return fmt.Errorf("parcel %q stands twice in the run", id)
		}
		seen[i] = true
	}
	for _, pl := range slices.Concat(r.loaded, r.rest) {
		if pl.Orientation.Apply(r.piece(pl.Parcel).Size()).Volume() == 0 {
			return fmt.Errorf("parcel %q has no size, or no such orientation", pl.Parcel)
		}
	}
	if lost := len(r.pieces) - len(ids); lost > 0 && !r.partial {
		return fmt.Errorf("parcel %q stands nowhere in the run", r.pieces[slices.Index(seen, false)].ID)
	}
	return nil
}

// toComeCount is how many pieces have no spot yet: on a belt, or beyond the window of a long load.
func (r *Run) toComeCount() int {
	return len(r.pieces) - len(r.loaded) - len(r.rest) - len(r.unplaced) - len(r.held)
}

func (r *Run) toCome() (ids []string) {
	if r.toComeCount() == 0 {
		return nil
	}
	stands := r.settled(r.rest)
	for _, u := range r.unplaced {
		stands[r.index[u.Parcel]] = true
	}
	for i := range r.pieces {
		if !stands[i] {
			ids = append(ids, r.pieces[i].ID)
		}
	}
	return ids
}

// after returns the run as it would be after an event's facts, with the plan as it was. It is for reading only.
func (r *Run) after(e *Event) (*Run, error) {
	d, f := *r, e.Facts
	d.loaded, d.lifted = slices.Clip(r.loaded), nil
	if len(f.Pieces)+len(f.Dropped) > 0 {
		d.pieces, d.index = slices.Clone(r.pieces), maps.Clone(r.index)
	}
	d.marks = slices.Clone(r.marks)
	if len(f.Heard) > 0 {
		d.heard = maps.Clone(r.heard)
	}
	d.events++
	if _, err := d.take(f); err != nil {
		return nil, err
	}
	return &d, d.applyKind(e)
}

func (r *Run) piece(id string) *job.Parcel {
	if i, known := r.index[id]; known {
		return &r.pieces[i]
	}
	return nil
}

// mark returns the zero mark for an unknown parcel.
func (r *Run) mark(id string) mark {
	if i, known := r.index[id]; known {
		return r.marks[i]
	}
	return mark{}
}

func (r *Run) isLoaded(id string) bool { return r.mark(id).loaded }

// heldAs returns why a parcel is held; Why is empty if it is not.
func (r *Run) heldAs(id string) Held {
	if i, held := r.heldAt[id]; held {
		return r.held[i]
	}
	return Held{Parcel: id}
}

// heldFor returns the parcels that are held for that reason.
func (r *Run) heldFor(why string) (ids []string) {
	for _, h := range r.held {
		if h.Why == why {
			ids = append(ids, h.Parcel)
		}
	}
	return ids
}

// shownCount is how many placements of rest the worker or the robot has been given.
func (r *Run) shownCount() int {
	if r.started && !r.live {
		return min(max(r.atHand, 1), len(r.rest))
	}
	return r.atHand
}

// isNext reports whether a parcel is the one to load now.
func (r *Run) isNext(id string) bool { return len(r.rest) > 0 && r.rest[0].Parcel == id && !r.finished }

func position(placements []job.Placement, id string) int {
	for i := range placements {
		if placements[i].Parcel == id {
			return i
		}
	}
	return -1
}

func parcelsOf(placements []job.Placement) []string {
	ids := make([]string, len(placements))
	for i := range placements {
		ids[i] = placements[i].Parcel
	}
	return ids
}

func setOf(ids []string) map[string]bool {
	set := make(map[string]bool, len(ids))
	for _, id := range ids {
		set[id] = true
	}
	return set
}

// without returns a copy of items, less those to drop.
func without[T any](items []T, drop func(T) bool) []T { return slices.DeleteFunc(listOf(items), drop) }

// listOf copies a slice into one that is never nil, so that it is written as a list.
func listOf[T any](items []T) []T { return append(make([]T, 0, len(items)), items...) }
