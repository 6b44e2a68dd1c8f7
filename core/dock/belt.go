package dock

import (
	"cmp"
	"slices"

	"github.com/stowline/stowline/core/job"
	"github.com/stowline/stowline/core/pack"
)

// firstSightEffort is the search for a parcel whose spot is final as it comes, and so gets no other.
// Tests make it small.
var firstSightEffort = 15

// passingParcels is how many parcels in a row must be for other stops before a stop is over. Fewer may have overtaken.
const passingParcels = 4

// belt is what a run knows of its belt.
type belt struct {
	// belting says that the belt has begun, so that only the parcels at hand need spots.
	belting, beltEnded bool
	// beltPlan is the whole plan as it stood then.
	beltPlan []job.Placement
	heard    map[string]arrival
	// unread came with no usable measurement, and on no list. unreadAt has the number of that event, for the listed ones too.
	unread   []Held
	unreadAt map[string]int
	// unpinned are the parcels whose pins the belt has undone.
	unpinned []string
	// confirms counts all that have gone in, by which a parcel's wait is measured.
	confirms int
}

// Measurement is a parcel as the belt reported it.
type Measurement struct {
	Piece   job.Parcel `json:"piece"`
	Damaged bool       `json:"damaged,omitempty"`
}

// arrival is a parcel's latest measurement, with the run's counts at the time.
type arrival struct {
	Measurement
	event, confirms int
}

func (r *Run) startBelt() {
	if !r.belting {
		r.beltPlan = slices.Concat(r.loaded, without(r.rest, func(pl job.Placement) bool { return r.isLoaded(pl.Parcel) }))
	}
	r.live, r.started, r.belting, r.beltEnded = true, true, true, false
}

// measured overrides a listed parcel with what the belt found.
func measured(listed, found job.Parcel) job.Parcel {
	listed.LengthMM, listed.WidthMM, listed.HeightMM = found.LengthMM, found.WidthMM, found.HeightMM
	listed.WeightKG, listed.Packaging = cmp.Or(found.WeightKG, listed.WeightKG), cmp.Or(found.Packaging, listed.Packaging)
	listed.Stop, listed.Barcode = cmp.Or(listed.Stop, found.Stop), cmp.Or(listed.Barcode, found.Barcode)
	listed.Shape, listed.Estimated = cmp.Or(found.Shape, listed.Shape), found.Estimated
	listed.Vertical, listed.MaxLoadKG = cmp.Or(listed.Vertical, found.Vertical), cmp.Or(listed.MaxLoadKG, found.MaxLoadKG)
	return listed
}

// agrees reports whether a measurement says nothing new of a piece's size and weight.
func agrees(piece, found *job.Parcel) bool {
	return piece.Size() == found.Size() && (found.WeightKG == 0 || piece.WeightKG == found.WeightKG)
}

func (r *Run) decideMeasured(e *Event, a Action) (*Event, error) {
	if a.Piece != nil {
		if id := r.unitOnBelt(a.Piece); id != "" {
			e.Facts.RobotName, a.Piece = a.Piece.ID, new(*a.Piece)
			a.Piece.ID = id
		}
	}
	piece := a.Piece
	if piece != nil && r.piece(piece.ID) != nil {
		piece = new(measured(*r.piece(piece.ID), *piece))
	}
	if err := r.stating(e, piece); err != nil {
		return nil, err
	}
	id, known, why := e.Parcel, r.piece(e.Parcel), r.heldAs(e.Parcel).Why
	last, heard := r.heard[id]
	repeated := heard && agrees(&last.Piece, a.Piece) && (last.Damaged || !a.Damaged)
	same := known != nil && agrees(known, a.Piece) && !a.Damaged
	e.Damaged, e.Facts.Heard = a.Damaged, []Measurement{{*a.Piece, a.Damaged || last.Damaged && (why == heldDamaged || r.isLoaded(id))}}
	switch {
	case r.isLoaded(id):
		// It counts if the parcel comes out again.
		e.Piece, e.Route, e.Facts.Pieces, e.Facts.Route = known, nil, nil, nil
		return onlyIf(!repeated && !same, e)
	case repeated && (position(r.rest[:r.atHand], id) >= 0 || why != "" && why != heldMissing && why != heldOverdue && why != heldUnread):
		// The belt is repeating itself, which must not reverse what the worker has done since.
		return nil, nil
	}
	w, finished := r.wish(), r.status() == statusFinished
	if !r.belting && !finished {
		w.atHand = w.atHand[:r.atHand]
	}
	switch {
	case why == heldHanded:
	case a.Damaged:
		why = heldDamaged
	case why == heldDamaged || why == heldLeftOut || why == heldCancelled || why == heldWithdrawn || why == heldAside && same:
	case known == nil && slices.Contains(r.cancelled, e.Piece.Stop):
		why = heldCancelled
	case finished:
		why = heldLate
	default:
		why, w = "", w.then(id)
	}
	if why != r.heldAs(id).Why {
		e.Facts.Held = holding(why, id)
	}
	if finished {
		e.Facts.Finished = new(true)
	} else {
		e.Facts.Held = append(e.Facts.Held, holding(heldOverdue, r.overtaken(e.Piece)...)...)
	}
	return r.planned(e, w)
}

// overtaken returns the listed parcels whose stop the belt has left behind, now that it brings this one.
func (r *Run) overtaken(piece *job.Parcel) (ids []string) {
	if !r.partial || r.piece(piece.ID) == nil || r.job.Settings().Order == job.Arrival {
		return nil
	}
	latest := slices.Concat(r.loaded[max(0, len(r.loaded)-passingParcels):], r.rest[:r.atHand])
	if len(latest) < passingParcels-1 {
		return nil
	}
	front := r.mark(piece.ID).visit
	for _, pl := range latest[len(latest)-passingParcels+1:] {
		front = max(front, r.mark(pl.Parcel).visit)
	}
	out := r.settled(r.rest)
	for i, m := range r.marks {
		if !out[i] && m.visit > front {
			ids = append(ids, r.pieces[i].ID)
		}
	}
	return ids
}

// replanBelt gives spots to the parcels at hand, and to no others.
func (r *Run) replanBelt(w wish, undisturbed []job.Placement) (next plan, noRoom []job.Unplaced, err error) {
	if n := len(undisturbed); n == len(w.atHand) && n > r.atHand && len(w.tried) == 0 && r.planIsWhole() {
		// The parcels come just as planned.
		next = r.plan
		next.atHand = n
		return next, nil, nil
	}
	var previous []job.Placement
	for _, id := range w.atHand {
		// A newcomer's planned spot is for the belt's planner to follow.
		newcomer := r.heard[id].event == r.events && position(r.rest[:r.atHand], id) < 0 && position(w.told, id) < 0
		if at := position(w.previous, id); at >= 0 && !newcomer {
			previous = append(previous, r.resized(w.previous[at]))
		}
	}
	// The final ones go in in this order. The planner may choose among the others.
	final := max(min(1, len(w.atHand)), len(w.tried), r.goingBack(w.atHand))
	if r.spotsAreFinal() {
		final = len(w.atHand)
	}
	next.rest = undisturbed[:min(len(undisturbed), final)]
	if ids := w.atHand[len(next.rest):final]; len(ids) > 0 {
		o := pack.Options{Belt: &pack.Belt{AtHand: r.waiting(ids), Planned: r.beltPlan}, Previous: previous}
		if position(previous, ids[0]) < 0 {
			o.Effort = firstSightEffort
			if r.scanning {
				o.Effort = min(o.Effort, pickEffort)
			}
		}
		if next.rest, noRoom, err = r.placeAtHand(next.rest, o, 1); err != nil {
			return next, nil, err
		}
		r.hold(roomless(noRoom))
	}
	if ids := w.atHand[final:]; len(ids) > 0 {
		var left []job.Unplaced
		if next.rest, left, err = r.placeAtHand(next.rest, pack.Options{Belt: r.beltOf(ids), Previous: previous}, r.job.Settings().Choice); err != nil {
			return next, nil, err
		}
		r.hold(roomless(left))
		noRoom = append(noRoom, left...)
	}
	next.atHand, next.short = len(next.rest), max(0, r.short+len(r.unplaced)-len(noRoom))
	return next, noRoom, nil
}

// planIsWhole reports whether the plan still has every piece that is to be loaded, at its present size.
func (r *Run) planIsWhole() bool {
	return !r.partial && r.unsure == 0 &&
		!slices.ContainsFunc(r.rest, func(pl job.Placement) bool { return r.isGone(pl.Parcel) || r.resized(pl) != pl }) &&
		!slices.ContainsFunc(idsOf(r.unplaced), r.isGone)
}

// spotsAreFinal reports whether a robot is told of every parcel at hand, and puts each in as soon as it can.
func (r *Run) spotsAreFinal() bool { return r.robotPlaces && r.job.Settings().Choice == 1 }

// choices returns the parcels at hand that the loader may take next, the best first, if there are several.
func (r *Run) choices() []string {
	first := r.mark(r.rest[0].Parcel)
	ids := without(parcelsOf(r.rest[:min(r.atHand, r.job.Settings().Choice)]), func(id string) bool {
		return r.mark(id).visit < first.visit && r.job.Settings().Order != job.Arrival
	})
	if !r.belting || r.scanning || len(ids) < 2 {
		return ids[:0]
	}
	return ids
}

// beltOf describes parcels at hand to the planner. Where the loader may choose, their order is only that of the
// latest plan, so they are put back into the order in which they came.
func (r *Run) beltOf(ids []string) *pack.Belt {
	if r.job.Settings().Choice > 1 {
		ids = slices.SortedStableFunc(slices.Values(ids), func(a, b string) int { return r.heard[a].event - r.heard[b].event })
	}
	return &pack.Belt{AtHand: r.waiting(ids), Planned: r.beltPlan}
}

func (r *Run) waiting(ids []string) (atHand []pack.Waiting) {
	for _, id := range ids {
		atHand = append(atHand, pack.Waiting{Parcel: id, Turns: r.confirms - r.heard[id].confirms})
	}
	return atHand
}

func (r *Run) decideBeltEnd(e *Event, _ Action) (*Event, error) {
	if !r.belting || r.beltEnded || r.scanning {
		return nil, nil
	}
	w := r.wish()
	for _, id := range slices.Concat(parcelsOf(r.rest[r.atHand:]), idsOf(r.unplaced), r.toCome(), r.heldFor(heldOverdue)) {
		if _, came := r.heard[id]; came && r.heldAs(id).Why == "" {
			w = w.then(id)
		} else {
			e.Facts.Held = append(e.Facts.Held, Held{Parcel: id, Why: heldMissing})
		}
	}
	return r.planned(e, w)
}

func (r *Run) decideFollowList(e *Event, _ Action) (*Event, error) {
	if !r.live || !r.listed || !r.partial {
		return onlyIf(r.live && r.listed, e)
	}
	w := r.wish()
	w.previous = slices.Concat(r.rest, without(r.beltPlan, func(pl job.Placement) bool {
		return r.piece(pl.Parcel) == nil || position(r.rest, pl.Parcel) >= 0
	}))
	return r.planned(e, w)
}

func (r *Run) decideReopen(e *Event, _ Action) (*Event, error) {
	late, w := r.heldFor(heldLate), r.wish()
	if e.Facts.Finished, e.Facts.Held = new(false), holding("", late...); len(late) == 0 {
		return onlyIf(r.finished || r.beltEnded, e)
	}
	for _, id := range late {
		w = w.then(id)
	}
	return r.planned(e, w)
}
