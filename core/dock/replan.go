package dock

import (
	"slices"

	"github.com/stowline/stowline/core/audit"
	"github.com/stowline/stowline/core/job"
	"github.com/stowline/stowline/core/pack"
)

// wish says what a new plan should keep of the old.
type wish struct {
	// atHand are the parcels to place first, in that order.
	atHand []string
	// previous are spots to keep where they still work.
	previous []job.Placement
}

func (r *Run) wish() wish { return wish{parcelsOf(r.rest[:r.atHand]), r.rest} }

func (w wish) without(id string) wish {
	w.atHand = slices.DeleteFunc(slices.Clone(w.atHand), func(other string) bool { return other == id })
	return w
}

func (w wish) first(id string) wish {
	w.atHand = slices.Concat([]string{id}, w.without(id).atHand)
	return w
}

// keeping holds the instruction on screen through an action that is about another parcel.
func (w wish) keeping(r *Run, subject string) wish {
	if r.atHand == 0 && r.shownCount() > 0 && r.rest[0].Parcel != subject {
		return w.first(r.rest[0].Parcel)
	}
	return w
}

// planned gives an event its outcome: the plan for the run as it will be after the event's facts.
func (r *Run) planned(e *Event, w wish) (*Event, error) {
	after := r.draft()
	if err := after.applyFacts(e); err != nil {
		return nil, err
	}
	fixed, noRoom, err := after.placeAtHand(w)
	if err != nil {
		return nil, err
	}
	atHand := len(fixed) - len(after.loaded)
	plan := &job.Plan{Placements: fixed}
	if len(fixed)+len(after.held) < len(after.pieces) {
		planner, err := pack.NewPlanner(after.activeJob(), pack.Options{Loaded: fixed, Refused: after.refused, Previous: w.previous})
		if err != nil {
			return nil, err
		}
		plan = planner.Best()
	}
	e.Outcome = r.outcome(plan.Placements[len(after.loaded):], atHand, plan.Unplaced)
	e.Outcome.NoRoom = noRoom
	return e, nil
}

func (r *Run) outcome(rest []job.Placement, atHand int, unplaced []job.Unplaced) *Outcome {
	kept := 0
	for kept < min(len(rest), len(r.rest)) && rest[len(rest)-1-kept] == r.rest[len(r.rest)-1-kept] {
		kept++
	}
	return &Outcome{Added: slices.Clone(rest[:len(rest)-kept]), Kept: kept, AtHand: atHand, Unplaced: unplaced}
}

// placeAtHand returns the load with the parcels at hand added, each in its previous spot if that still works.
// It holds those that have no spot.
func (r *Run) placeAtHand(w wish) (fixed []job.Placement, noRoom []job.Unplaced, err error) {
	ids := slices.DeleteFunc(slices.Clone(w.atHand), func(id string) bool {
		return r.piece(id) == nil || r.heldAs(id).Why != "" || r.isLoaded(id)
	})
	fixed = slices.Clone(r.loaded)
	for len(ids) > 0 {
		kept, err := r.keepSpots(fixed, ids, w.previous)
		if err != nil {
			return nil, nil, err
		}
		if fixed, ids = append(fixed, kept...), ids[len(kept):]; len(ids) == 0 {
			break
		}
		pl, reason, err := pack.Place(r.activeJob(), ids[0], fixed, r.refused)
		if err != nil {
			return nil, nil, err
		}
		if reason == "" {
			fixed = append(fixed, pl)
		} else {
			noRoom = append(noRoom, job.Unplaced{Parcel: ids[0], Reason: reason})
			r.hold(Held{ids[0], heldNoRoom, reason})
		}
		ids = ids[1:]
	}
	return fixed, noRoom, nil
}

// keepSpots returns the previous spots of as many of the first ids as can still go in there after fixed.
func (r *Run) keepSpots(fixed []job.Placement, ids []string, previous []job.Placement) ([]job.Placement, error) {
	var spots []job.Placement
	maxLift := r.job.Settings().MaxLiftMM
	for n, id := range ids {
		at := position(previous, id)
		if at < 0 || slices.Contains(r.refused, previous[at]) {
			break
		}
		// A spot meant for later would wall in the spots of the parcels that it overtakes.
		if slices.ContainsFunc(previous[:at], func(overtaken job.Placement) bool {
			return hinders(previous[at].Box(), overtaken.Box(), maxLift) && !slices.Contains(ids[:n], overtaken.Parcel)
		}) {
			break
		}
		// A measured size differs a little from the listed one, and the same corner mostly still does.
		pl := previous[at]
		size := pl.Orientation.Apply(r.piece(id).Size())
		pl.LengthMM, pl.WidthMM, pl.HeightMM = size.X, size.Y, size.Z
		spots = append(spots, pl)
	}
	for ; len(spots) > 0; spots = spots[:len(spots)-1] {
		j, plan := r.inLoadingOrder(slices.Concat(fixed, spots))
		report, err := audit.CheckOnward(j, plan, len(fixed))
		if err != nil || len(report.Faults) == 0 {
			return spots, err
		}
	}
	return nil, nil
}

func (r *Run) decideAdopt(e *Event, offered *job.Plan) (*Event, error) {
	fixed := slices.Concat(r.loaded, r.rest[:r.shownCount()])
	if offered == nil || r.finished || len(offered.Placements) < len(fixed) || !slices.Equal(offered.Placements[:len(fixed)], fixed) {
		return nil, nil
	}
	rest := offered.Placements[len(r.loaded):]
	if slices.ContainsFunc(r.refused, func(pl job.Placement) bool { return slices.Contains(rest, pl) }) {
		return nil, nil
	}
	// A plan from before the latest action fails here, since its parcels or obstacles are no longer the run's.
	plan := &job.Plan{Route: r.route, Placements: offered.Placements, Unplaced: offered.Unplaced}
	report, err := audit.CheckOnward(r.activeJob(), plan, len(fixed))
	if err != nil || len(report.Faults) > 0 {
		return nil, err
	}
	current, err := r.Overview()
	if plan.Metrics = report.Metrics; err != nil || !pack.Better(plan, &current.Plan) {
		return nil, err
	}
	e.Outcome = r.outcome(rest, r.atHand, plan.Unplaced)
	return e, nil
}

// SearchTask returns what a search for a better plan should work on. Its plans go to the Adopt action.
func (r *Run) SearchTask() (*job.Job, pack.Options) {
	fixed := r.shownCount()
	if r.started && !r.live {
		// The worker may well confirm a parcel while the search runs.
		fixed = min(fixed+1, len(r.rest))
	}
	return r.activeJob(), pack.Options{Loaded: slices.Concat(r.loaded, r.rest[:fixed]), Refused: r.refused, Previous: r.rest[fixed:]}
}
