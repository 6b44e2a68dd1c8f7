package dock

import (
	"slices"

	"github.com/stowline/stowline/core/job"
	"github.com/stowline/stowline/core/pack"
)

// wish says what a new plan should keep of the old.
type wish struct {
	// atHand are the parcels to place first, in that order.
	atHand []string
	// previous are spots to keep where they still work.
	previous []job.Placement
	// tried are the spots of the first of those at hand, if they are known to hold after the event.
	tried []job.Placement
	// told are those of them that another tablet has given out.
	told []job.Placement
	// retry is a parcel to try again, though it had no room.
	retry string
	// whole plans all at once, however long the load.
	whole bool
	// anew says that previous is the head of the plan, and that all after it is to be planned afresh.
	anew bool
	// givenUp is the whole plan, where previous is only its head. It is mended instead, if it then loads more.
	givenUp []job.Placement
}

// wish asks for the plan as it is. The instruction on screen stays through an action about another parcel.
func (r *Run) wish() wish { return wish{atHand: parcelsOf(r.rest[:r.shownCount()]), previous: r.rest} }

// anewFrom asks for the first n planned spots, and a fresh plan after them. A belt has no plan to make afresh.
func (r *Run) anewFrom(n int) wish {
	w := r.wish()
	if !r.belting {
		w.previous, w.anew, w.givenUp = r.rest[:max(n, len(w.atHand))], true, r.rest
	}
	return w
}

func (w wish) without(id string) wish {
	w.atHand = without(w.atHand, func(other string) bool { return other == id })
	return w
}

func (w wish) first(id string) wish {
	w.atHand = slices.Concat([]string{id}, w.without(id).atHand)
	return w
}

func (w wish) then(id string) wish {
	if !slices.Contains(w.atHand, id) {
		w.atHand = append(slices.Clip(w.atHand), id)
	}
	return w
}

// planned gives an event its outcome: the plan for the run as it will be after the event's facts.
// A pin that no longer holds lapses with the event.
func (r *Run) planned(e *Event, w wish) (*Event, error) {
	undisturbed := r.undisturbed(e, w)
	for {
		after, err := r.after(e)
		if err != nil {
			return nil, err
		}
		next, noRoom, err := after.replan(w, undisturbed)
		if err != nil {
			return nil, err
		}
		if (len(undisturbed) > 0 || w.anew || next.unsure > 0 && !w.whole) && after.overloadsAxle(after.loaded, next.rest) {
			// The spots that were left alone may have counted on the weight of others.
			undisturbed, w.anew, w.whole = nil, false, true
			continue
		}
		lapsed, stranded := after.lapsedPins(e.Facts, next)
		if e.Facts.Unpinned = slices.Concat(e.Facts.Unpinned, lapsed); !stranded {
			next.partial = len(after.loaded)+len(next.rest)+len(next.unplaced)+len(after.held) < len(after.pieces)
			e.Outcome = r.outcome(next)
			e.Outcome.NoRoom = noRoom
			return e, nil
		}
	}
}

// undisturbed returns the first spots at hand, as far as a wish and an event leave them alone. They need no new trial.
func (r *Run) undisturbed(e *Event, w wish) []job.Placement {
	f := e.Facts
	if len(f.Loaded)+len(f.Unloaded)+len(f.Refused)+len(f.Pinned)+len(f.Scanned)+len(f.Unscanned) > 0 || f.Rules != nil || f.Route != nil || e.Difference != nil {
		return w.tried
	}
	touched := setOf(f.Dropped)
	for _, p := range f.Pieces {
		touched[p.ID] = true
	}
	for _, h := range f.Held {
		touched[h.Parcel] = touched[h.Parcel] || h.Why != ""
	}
	n := 0
	for n < min(len(w.atHand), len(r.rest)-r.unsure) && w.atHand[n] == r.rest[n].Parcel && !touched[w.atHand[n]] {
		n++
	}
	return r.rest[:n]
}

// replan plans a run that has taken an event's facts. It holds the parcels at hand that have no room.
func (r *Run) replan(w wish, undisturbed []job.Placement) (next plan, noRoom []job.Unplaced, err error) {
	if r.building != nil {
		next, err = r.mendUnit()
		return next, nil, err
	}
	if w.atHand = without(w.atHand, r.isGone); r.belting {
		return r.replanBelt(w, undisturbed)
	}
	atHand, noRoom, err := r.placeInOrder(undisturbed, w.atHand[len(undisturbed):], r.keepable(w))
	if err != nil {
		return next, nil, err
	}
	r.hold(roomless(noRoom))
	if next, err = r.repair(atHand, w); err != nil {
		return next, nil, err
	}
	if len(next.unplaced) > 0 && len(w.givenUp) > len(w.previous) {
		// A plan made in a moment can fall short of one that was searched for.
		w.previous, w.anew = w.givenUp, false
		mended, err := r.repair(atHand, w)
		if err != nil {
			return next, nil, err
		}
		if volumeOf(mended.rest) > volumeOf(next.rest) {
			next = mended
		}
	}
	next.rest, next.atHand = slices.Concat(atHand, next.rest), len(atHand)
	return next, noRoom, nil
}

// isGone reports whether a parcel is no longer to be planned.
func (r *Run) isGone(id string) bool {
	return r.piece(id) == nil || r.isLoaded(id) || r.heldAs(id).Why != ""
}

// keepable returns the previous spots of the parcels at hand. A spot meant for later is left out if it
// would wall in the spots of the parcels that it overtakes.
func (r *Run) keepable(w wish) (spots []job.Placement) {
	book := r.book()
	for n, id := range w.atHand {
		at := position(w.previous, id)
		if at < 0 {
			continue
		}
		spot := w.previous[at].Box()
		if !slices.ContainsFunc(w.previous[:at], func(overtaken job.Placement) bool {
			return book.Hinders(&spot, new(overtaken.Box())) != nil && !slices.Contains(w.atHand[:n], overtaken.Parcel) &&
				!r.isGone(overtaken.Parcel)
		}) {
			spots = append(spots, r.resized(w.previous[at]))
		}
	}
	return spots
}

// resized returns a spot with its piece's present sizes. A measured size differs a little from the listed one,
// and the same corner mostly still does.
func (r *Run) resized(pl job.Placement) job.Placement {
	size := pl.Orientation.Apply(r.piece(pl.Parcel).Size())
	pl.LengthMM, pl.WidthMM, pl.HeightMM = size.X, size.Y, size.Z
	return pl
}

// placeInOrder returns the spots given, and then spots for those parcels in just that order, by the physical rules alone.
func (r *Run) placeInOrder(given []job.Placement, ids []string, previous []job.Placement) ([]job.Placement, []job.Unplaced, error) {
	if len(ids) == 0 {
		return given, nil, nil
	}
	belt := &pack.Belt{}
	for _, id := range ids {
		belt.AtHand = append(belt.AtHand, pack.Waiting{Parcel: id})
	}
	return r.placeAtHand(given, pack.Options{Belt: belt, Previous: previous}, 1)
}

// placeAtHand returns the spots given, and then those that a belt's parcels get after them.
func (r *Run) placeAtHand(given []job.Placement, o pack.Options, choice int) (spots []job.Placement, noRoom []job.Unplaced, err error) {
	ids := parcelsOf(given)
	for _, w := range o.Belt.AtHand {
		ids = append(ids, w.Parcel)
	}
	near := r.window(slices.Concat(ids, r.upcoming(ids)), slices.Concat(given, o.Previous))
	j := near.activeJob()
	j.Rules.Choice, j.Pins = choice, nil // what is in somebody's hands goes in, whatever is pinned
	o.Loaded, o.Refused, o.Belt.Omitted = slices.Concat(near.loaded, given), r.refused, len(r.pieces)-len(j.Parcels)
	planner, err := pack.NewPlanner(j, o)
	if err != nil {
		return nil, nil, err
	}
	for !planner.Done() {
		planner.Step()
	}
	found := planner.Best()
	return found.Placements[len(near.loaded):], without(found.Unplaced, func(u job.Unplaced) bool { return !slices.Contains(ids, u.Parcel) }), nil
}

// repair plans all that follows the parcels at hand, keeping the previous spots that still work.
func (r *Run) repair(atHand []job.Placement, w wish) (plan, error) {
	if len(r.pieces) > wholeUpTo && !w.whole {
		return r.repairWindow(atHand, w)
	}
	previous := without(w.previous, func(pl job.Placement) bool { return r.isGone(pl.Parcel) || position(atHand, pl.Parcel) >= 0 })
	given := atHand
	if whole := slices.Concat(atHand, previous); w.anew && r.unsure == 0 && slices.Equal(whole, w.previous) {
		given, previous = whole, nil
	}
	left := r.passed(given, w.previous)
	j, fixed := r.jobLess(left), slices.Concat(r.loaded, given)
	found := &job.Plan{Placements: fixed}
	if len(j.Parcels) > len(fixed) {
		planner, err := pack.NewPlanner(j, pack.Options{Loaded: fixed, Refused: r.refused, Previous: previous})
		if err != nil {
			return plan{}, err
		}
		found = planner.Best()
	}
	return plan{rest: found.Placements[len(r.loaded)+len(atHand):], unplaced: slices.Concat(left, found.Unplaced)}, nil
}
