package dock

import (
	"cmp"
	"slices"

	"github.com/stowline/stowline/core/audit"
	"github.com/stowline/stowline/core/internal/planning/problem"
	"github.com/stowline/stowline/core/job"
	"github.com/stowline/stowline/core/pack"
)

// How long the search in the background runs, in milliseconds.
const (
	// A long load needs longer before the first search has been through it even once.
	firstSearchMS, firstSearchMSEach, firstSearchMSMost = 5000, 5, 30_000
	// steadySearchMS is the least for a steady load, whose search is slower and gains more.
	steadySearchMS = 12_000
	// searchMS follows a change of plan.
	searchMS = 3000
	// beltSearchMS is about the time that it takes to put one parcel in.
	beltSearchMS = 2000
)

// fewPieces is the size of job up to which a short search is wide enough.
const fewPieces = 150

// forecastEvery is after how many parcels a long belt's search is given the whole job, and so foresees what will not go.
const forecastEvery = 50

// Search says what an event means for the search in the background.
type Search struct {
	// When is now, to begin anew; idle, only if none is running; busy, only if one is; or never, to end it.
	When   string `json:"when" ts:"'now' | 'idle' | 'busy' | 'never'"`
	TimeMS int    `json:"time_ms"`
	// Single asks for one worker, whose latest plan is its best.
	Single bool `json:"single,omitempty"`
}

// searchAfter returns nil if any search may go on as it is.
func (r *Run) searchAfter(e *Event) *Search {
	never := &Search{When: "never"}
	switch {
	case e.Type == Adopt || e.Type == Placed || e.Type == Dismiss || e.Type == Built && e.Outcome == nil:
		return nil
	case r.status() == statusFinished || r.building != nil:
		return never
	case r.belting:
		if r.atHand == 0 || !r.partial && len(r.rest) > r.atHand {
			return never
		}
		return &Search{"now", beltSearchMS, true}
	case e.Type == Create:
		least := firstSearchMS
		if r.job.Settings().Aim == job.Steady && len(r.pieces) > fewPieces {
			least = steadySearchMS
		}
		return &Search{When: "now", TimeMS: min(max(least, firstSearchMSEach*len(r.pieces)), firstSearchMSMost)}
	case e.Type == Start:
		// A search from before the start was free to move the first parcel, so its plans can no longer be used.
		return &Search{When: "busy", TimeMS: searchMS}
	case e.Outcome == nil || e.Type == ConfirmRow:
		if r.provisional() {
			return &Search{When: "idle", TimeMS: searchMS}
		}
		return nil
	case r.provisional():
	case slices.Contains([]Type{Move, Pin, Unpin, LeaveOut, Redo}, e.Type) || e.Type == Undo && !r.started:
		return never // the plan must not move under its editor
	case e.Type == Undo:
		return &Search{When: "busy", TimeMS: searchMS}
	case r.repaired && !r.couldLoadMore():
		return never
	}
	return &Search{When: "now", TimeMS: searchMS}
}

// provisional reports whether a window has left part of the plan undone.
func (r *Run) provisional() bool { return !r.belting && (r.unsure > 0 || r.partial) }

func (r *Run) couldLoadMore() bool {
	front := r.front(nil, nil)
	return slices.ContainsFunc(r.unplaced, func(u job.Unplaced) bool {
		return u.Reason != job.TooLarge && u.Reason != job.NoRoad && r.mark(u.Parcel).turn >= front
	})
}

// fixedCount is how many placements of rest no search may move.
func (r *Run) fixedCount() int {
	// Until a parcel has gone in, there is no telling whether a robot is already at work on those behind it.
	if r.belting && !r.spotsAreFinal() && (len(r.loaded) > 0 || r.job.Settings().Choice > 1) {
		return max(min(1, r.atHand), r.goingBack(parcelsOf(r.rest[:r.atHand])))
	}
	return r.shownCount()
}

// SearchTask returns what a search for a better plan should work on. Its plans go to the Adopt action.
func (r *Run) SearchTask() (*job.Job, pack.Options) {
	n := r.fixedCount()
	if r.started && !r.live {
		// The worker may well confirm a parcel while the search runs.
		n = min(n+1, len(r.rest)-r.unsure)
	}
	o := pack.Options{Loaded: slices.Concat(r.loaded, r.rest[:n]), Refused: r.refused, Previous: r.rest[n:]}
	if !r.belting {
		o.Previous = slices.Concat(o.Previous, r.formerSpots(r.toCome()))
		return r.jobLess(r.passed(r.rest[:n], nil)), o
	}
	o.Previous = r.rest[n:r.atHand]
	o.Belt = r.beltOf(parcelsOf(o.Previous))
	near := r
	if r.confirms%forecastEvery != 0 {
		ids := parcelsOf(r.rest[:r.atHand])
		near = r.window(slices.Concat(ids, r.upcoming(ids)), r.rest[:r.atHand])
		o.Loaded = slices.Concat(near.loaded, r.rest[:n])
		o.Belt.Planned = without(r.beltPlan, func(pl job.Placement) bool { return near.piece(pl.Parcel) == nil })
	}
	j := near.activeJob()
	j.Pins, o.Belt.Omitted = nil, len(r.pieces)-len(j.Parcels)
	return j, o
}

func (r *Run) decideAdopt(e *Event, a Action) (*Event, error) {
	if a.Plan == nil || r.status() == statusFinished {
		return nil, nil
	}
	fixed, offered := slices.Concat(r.loaded, r.rest[:r.fixedCount()]), a.Plan.Placements
	if r.belting && len(r.pieces) > wholeUpTo && len(offered) >= r.atHand {
		// It may be for a window, and is audited among what is really there.
		offered = slices.Concat(r.loaded, offered[len(offered)-r.atHand:])
	}
	if len(offered) < len(fixed) || !slices.Equal(offered[:len(fixed)], fixed) {
		return nil, nil
	}
	rest := offered[len(r.loaded):]
	if slices.ContainsFunc(rest, func(pl job.Placement) bool { return r.piece(pl.Parcel) == nil || r.heldAs(pl.Parcel).Why != "" }) ||
		r.isRefused(offered[len(fixed):]) {
		return nil, nil
	}
	judge := r.betterList
	if r.belting {
		judge = r.betterBelt
	}
	next, err := judge(a, fixed, rest)
	if next == nil {
		return nil, err
	}
	// The audit takes the shown spots for facts, though they may count on the weight of those that follow.
	if r.overloadsAxle(r.loaded, rest) {
		return nil, nil
	}
	next.rest, next.atHand = rest, r.atHand
	e.Outcome = r.outcome(*next)
	return e, nil
}

// isRefused reports whether any of the spots is one that a parcel like its own did not fit.
func (r *Run) isRefused(spots []job.Placement) bool {
	book := r.book()
	for _, pl := range spots {
		at := pl.Box()
		for _, refused := range r.refused {
			if !refused.Box().Overlaps(at) {
				continue
			}
			piece := book.Piece(r.piece(pl.Parcel))
			if book.Refuse(&piece, refused.Parcel, refused.Box()); !book.Allows(&piece, at) {
				return true
			}
		}
	}
	return false
}

// betterList returns what an offered plan leaves behind, or nil if it is not to be taken.
func (r *Run) betterList(a Action, fixed, rest []job.Placement) (*plan, error) {
	offered := *a.Plan
	gain := cmp.Or(problem.PrioritiesOf(r.job.Stops, r.pieces).Gain(rest, r.rest), volumeOf(rest)-volumeOf(r.rest))
	// A repaired plan, and so a printed sheet, gives way only to more cargo.
	if gain < 0 && r.unsure == 0 || gain == 0 && r.repaired && !a.Anew && !r.provisional() {
		return nil, nil
	}
	left := r.passed(fixed[len(r.loaded):], nil)
	j, out := r.jobLess(left), setOf(idsOf(left))
	offered.Route, offered.Times = r.route, job.Times{}
	offered.Unplaced = without(offered.Unplaced, func(u job.Unplaced) bool { return out[u.Parcel] || r.heldAs(u.Parcel).Why != "" })
	// The search may have been given fewer parcels, as it keeps one more in place.
	had := setOf(slices.Concat(parcelsOf(offered.Placements), idsOf(offered.Unplaced)))
	for _, u := range r.unplaced {
		if !had[u.Parcel] && !out[u.Parcel] {
			offered.Unplaced = append(offered.Unplaced, u)
		}
	}
	if r.provisional() && len(left)+len(offered.Unplaced) > len(r.unplaced) && r.isRoomy(offered.Placements) {
		return nil, nil // a hurried search has given up on parcels that the window will yet place
	}
	// A plan from before the latest action fails here, since its parcels or obstacles are no longer the run's.
	offered.Metrics = job.Metrics{}
	report, err := audit.CheckOnward(j, &offered, len(fixed))
	if err != nil || len(report.Faults) > 0 {
		return nil, err
	}
	if offered.Metrics = report.Metrics; gain == 0 && !r.provisional() {
		if current, err := r.measured(r.activeJob()); err != nil || !pack.Better(&offered, &current.Plan) {
			return nil, err
		}
	}
	return &plan{unplaced: slices.Concat(left, offered.Unplaced)}, nil
}

// isRoomy reports whether a load leaves so much room and payload that more should go in.
func (r *Run) isRoomy(placements []job.Placement) bool {
	const roomyPercent = 60
	book, kg := r.book(), 0.0
	for i := range r.pieces {
		kg += r.pieces[i].WeightKG
	}
	return kg <= book.PayloadKG && volumeOf(placements) < book.Room.Volume()/100*roomyPercent
}

// betterBelt takes any valid plan for just the parcels at hand, since the latest has had the most thought.
func (r *Run) betterBelt(a Action, fixed, rest []job.Placement) (*plan, error) {
	atHand := setOf(parcelsOf(r.rest[:r.atHand]))
	if len(rest) != r.atHand || len(setOf(parcelsOf(rest))) != len(rest) ||
		slices.ContainsFunc(rest, func(pl job.Placement) bool { return !atHand[pl.Parcel] }) {
		return nil, nil
	}
	if r.job.Settings().Choice == 1 && !slices.Equal(parcelsOf(rest), parcelsOf(r.rest[:r.atHand])) {
		return nil, nil
	}
	next := &plan{partial: len(r.loaded)+len(rest)+len(r.held) < len(r.pieces)}
	for _, u := range a.Plan.Unplaced {
		if u.Reason != pack.ToCome {
			next.short++
		}
	}
	if len(a.Plan.Placements)+len(a.Plan.Unplaced)+len(r.held) < len(r.pieces) && len(r.pieces) > wholeUpTo {
		next.short = r.short + len(r.unplaced) // a window foresees nothing
	}
	if slices.Equal(rest, r.rest[:r.atHand]) {
		if !r.partial || next.short == r.short {
			return nil, nil
		}
		return next, nil
	}
	near := r.window(parcelsOf(rest), rest)
	j, whole := near.inLoadingOrder(slices.Concat(near.loaded, rest))
	report, err := audit.CheckOnward(j, whole, len(near.loaded)+len(fixed)-len(r.loaded))
	if err != nil || len(report.Faults) > 0 {
		return nil, err
	}
	return next, nil
}

func volumeOf(placements []job.Placement) (volume int64) {
	for i := range placements {
		volume += placements[i].Box().Size().Volume()
	}
	return volume
}
