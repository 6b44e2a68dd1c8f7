package dock

import (
	"errors"
	"fmt"
	"slices"

	"github.com/stowline/stowline/core/job"
)

// Apply folds an event into the run, and returns what changed. An event from [Run.Decide] on this very
// state always applies; after an error, which takes a damaged log, the run is of no more use.
func (r *Run) Apply(e *Event) (Change, error) {
	loadedBefore, wasPartial := r.loaded, r.partial
	done, err := r.fold(e)
	if err != nil {
		return Change{}, err
	}
	c := r.Unchanged()
	c.Records, c.Search = r.inRobotNames(done.records), r.searchAfter(e)
	if c.LoadedKept = len(loadedBefore); len(done.facts.Unloaded)+len(done.facts.At) > 0 {
		for c.LoadedKept = 0; c.LoadedKept < min(len(loadedBefore), len(r.loaded)) && loadedBefore[c.LoadedKept] == r.loaded[c.LoadedKept]; {
			c.LoadedKept++
		}
	}
	c.LoadedAdded, c.Pieces = listOf(r.loaded[c.LoadedKept:]), listOf(done.facts.Pieces)
	if e.Type == Create {
		c.Pieces = listOf(r.pieces)
	}
	if len(done.facts.Dropped) > 0 {
		c.Removed = done.facts.Dropped[0]
	}
	if o := e.Outcome; o != nil {
		c.RestAdded, c.RestKept = listOf(r.rest[:len(r.rest)-o.Kept]), o.Kept
		c.RestSteps = append(listOf(o.Steps), Step{Added: o.Added})
		if !o.Still || len(o.Unplaced)+len(o.NoLonger) > 0 || wasPartial || r.partial {
			c.Unplaced = new(r.withoutSpot())
		}
	}
	return c, nil
}

// folded is what an event came to.
type folded struct {
	facts   *Facts
	records []Record
}

func (r *Run) fold(e *Event) (done folded, err error) {
	if (e.Type == Create) != (r.index == nil) {
		return done, errors.New("a log has one job, at its beginning")
	}
	if done.facts, err = r.factsOf(e); err != nil {
		return done, err
	}
	r.lifted, r.events = nil, r.events+1
	m, err := r.memento(e)
	if err != nil {
		return done, err
	}
	if e.Type == Create {
		if err := r.open(e.Opening); err != nil {
			return done, err
		}
	}
	if m.back, err = r.take(done.facts); err != nil {
		return done, err
	}
	if err := errors.Join(r.applyKind(e), r.applyOutcome(e, done.facts)); err != nil {
		return done, err
	}
	if len(done.facts.Loaded)+len(done.facts.Unloaded) > 0 {
		r.risks = done.facts.Risks
	}
	if r.belting {
		r.unpinned = slices.Concat(r.unpinned, done.facts.Unpinned)
	}
	r.notePicks(e, done.facts)
	r.remember(e, m)
	r.note(e, done.facts, &m)
	if err := r.takeUnits(e, done.facts); err != nil {
		return done, err
	}
	r.takeReport(e, done.facts)
	r.takeDoor(e, done.facts)
	if e.Type == Unread {
		r.takeUnread(e)
	}
	done.records = r.revise(e, done.facts, m.parcel)
	return done, nil
}

// factsOf returns all that an event changes. Parcels that found no room count among that, so that an undo frees them.
func (r *Run) factsOf(e *Event) (*Facts, error) {
	if e.Facts == nil {
		return r.impliedFacts(e)
	}
	f := *e.Facts
	if e.Outcome != nil {
		f.Held = slices.Concat(f.Held, roomless(e.Outcome.NoRoom))
	}
	return &f, nil
}

func roomless(noRoom []job.Unplaced) (held []Held) {
	for _, u := range noRoom {
		held = append(held, Held{Parcel: u.Parcel, Why: heldNoRoom, Reason: u.Reason})
	}
	return held
}

// applyKind folds in what follows from an event's type, and no undo takes back.
func (r *Run) applyKind(e *Event) error {
	switch e.Type {
	case Start, Finish:
		r.started = true
	case FollowList:
		r.live, r.belting = false, false
	case ScanAndGo:
		r.live, r.started, r.beltEnded = true, true, false
	case Pick:
		r.startBelt()
	case Measured:
		if !r.isLoaded(e.Parcel) && r.heldAs(e.Parcel).Why != heldLate {
			r.startBelt()
		}
	case BeltEnd, Reopen:
		r.beltEnded = e.Type == BeltEnd
	case Sync:
		if r.live && r.started {
			r.startBelt()
		}
		if e.Difference != nil {
			return r.applyDifference(e.Difference)
		}
	case Rescan:
		return r.applyDifference(e.Difference)
	}
	return nil
}

func (r *Run) applyOutcome(e *Event, f *Facts) (err error) {
	if e.Outcome == nil {
		n := len(f.Loaded)
		if n > len(r.rest) || !slices.Equal(f.Loaded, r.rest[:n]) {
			return fmt.Errorf("parcel %q: %w", e.Parcel, ErrStale)
		}
		r.plan = r.less(n)
		return nil
	}
	before := r.rest
	if r.plan, err = r.following(e.Outcome); err != nil {
		return err
	}
	if e.Facts == nil {
		r.hold(roomless(e.Outcome.NoRoom))
	}
	switch e.Type {
	case Create, Route, PlanRest, SetRules, CancelStop, RestoreStop, FollowList:
		r.repaired, r.former, before = false, nil, nil
	case Move, Pin, Unpin, LeaveOut:
		r.repaired = true
	case Adopt, Undo, Redo:
	default:
		r.repaired = r.repaired || r.started
	}
	if !r.partial || r.belting {
		r.former = nil
	} else if before != nil {
		r.former = append(r.former, e.Outcome.dropped(before)...)
	}
	return nil
}

func (r *Run) open(o *Opening) error {
	switch {
	case o == nil:
		return errors.New("it has no job")
	case o.Version != logVersion:
		return fmt.Errorf("the log has version %d, and this Stowline reads version %d", o.Version, logVersion)
	}
	if err := o.Job.Validate(); err != nil {
		return err
	}
	r.job, r.scanned, r.scanReport = o.Job, o.Scanned, o.ScanReport
	r.edition = o.Edition
	r.job.Rules = r.asPlanned(r.job.Rules)
	r.units = units{formedUnder: r.job.Rules, building: o.Building, builds: map[string]BuildRecord{}, rebuilt: map[string]int{}, robotNames: map[string]string{}}
	// A nil list would be stored as no list at all in the facts that restore it.
	r.job.Parcels, r.route, r.cancelled = nil, []string{}, []string{}
	r.setPieces(o.Job.Pieces())
	r.remark(&Facts{Route: &r.route})
	r.heard, r.records, r.diverted = map[string]arrival{}, map[string]Record{}, map[string]bool{}
	r.unreadAt = map[string]int{}
	r.listed = len(r.pieces) > 0
	r.live = o.Live || !r.listed
	r.started, r.belting = !r.listed, !r.listed
	return nil
}

func (r *Run) setPieces(pieces []job.Parcel) {
	r.pieces, r.index, r.marks = pieces, make(map[string]int, len(pieces)), make([]mark, len(pieces))
	for i := range pieces {
		r.index[pieces[i].ID] = i
	}
}
