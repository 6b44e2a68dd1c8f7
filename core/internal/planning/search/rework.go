package search

import (
	"slices"

	"github.com/stowline/stowline/core/internal/planning/load"
)

const (
	// mostGrowth is how many times all work so far a pass on the draft may take, so that plans come early.
	mostGrowth = 40
	// Each of the draft's misses has a pass take the vehicle for so much fuller, and adds so much to wReserved.
	fillPerMiss, reservedPerMiss = 0.01, 0.3
	// steadiestFill is as far as that goes once some load has everything. Beyond it, passes are no steadier than that one.
	steadiestFill = 0.78
)

// beginRework starts a pass on the end of the draft.
func (s *Search) beginRework(remaining int64) {
	b, d := &s.beam, &s.draft
	b.detail = steadily
	s.weights[wReserved] += float64(reservedPerMiss * float64(d.misses))
	keep, work := d.next(remaining)
	work = min(work, b.work*mostGrowth)
	kept := d.beginning(s.start, s.cargo.first, keep)
	from, root := s.after(kept)
	s.launch(from, root, without(s.cargo.first, from.Holds))
	s.pace.beginPass(b.work, len(kept))
	b.width, s.paced, s.heldBack = s.affordableWidth(work), true, remaining-work
}

// after returns the load and the front that those placements would have led to.
func (s *Search) after(kept []load.Placement) (*load.Load, *front) {
	if len(kept) == 0 {
		return s.start, s.root
	}
	l := s.start.Clone()
	f := s.beam.frontAfter(l, kept, s.cargo.meanKG)
	f.projected = f.hiddenVolume() - s.root.hiddenVolume()
	return l, f
}

// frontAfter adds placements to a load, and returns the front that a pass would have after them.
func (w *packer) frontAfter(l *load.Load, made []load.Placement, meanKG float64) *front {
	for _, pl := range made {
		l.Add(pl)
	}
	f := w.frontOf(l)
	for _, pl := range made {
		it := &w.problem.Items[pl.Item]
		f.placed, f.sideMoment = f.placed+it.Volume, f.sideMoment+w.sideMoment(heftOf(it.WeightKG, meanKG), pl.Box)
	}
	w.work += (workPerCheck + workPerSketch) * int64(len(made))
	return f
}

// redraft learns from a pass on the draft, which placed made and, with what went in afterwards, came to winner.
func (s *Search) redraft(winner outcome, made []load.Placement) {
	d, wanted := &s.draft, s.start.Len()+len(slices.Concat(s.cargo.first...))
	missing, bestMissing := max(0, wanted-len(winner.load)), max(0, wanted-len(s.best.load))
	d.count(missing)
	d.offer(winner, missing)
	d.offer(s.best, bestMissing)
	if missing > 0 {
		s.promoteLeftOut(made)
	}
	if s.fill = s.cargo.fill; d.misses > 0 {
		s.fill = max(s.fill, steadyFills[0]) + float64(fillPerMiss*float64(d.misses))
	}
	if bestMissing == 0 {
		s.fill = min(s.fill, max(s.cargo.fill, steadiestFill))
	}
	s.pressure = pressureAt(s.fill)
}
