// Package search loads mixed parcels by a beam search over the open front of the load.
//
// docs/algorithm.md explains the method. All scores are integers and all budgets count work,
// so a seed and a budget give the same load on every machine.
package search

import (
	"math/rand/v2"
	"slices"

	"github.com/stowline/stowline/core/internal/planning/load"
	"github.com/stowline/stowline/core/internal/planning/problem"
)

const (
	workPerStep = 100_000
	// growth is how much wider each trial pass is than the last.
	growth = 4
	// retries is how many passes share the budget while only a few parcels are left out.
	retries = 5
	// nearlyAllParts: a load that misses under one part in so many of the volume is worth more tries.
	nearlyAllParts = 16
	// A pass that leaves parcels out moves the next one so far towards the weights for a tight vehicle.
	pressureStep, fillStep = 0.34, 0.08
	// redoFill comes on top for a first pass that is made again.
	redoFill = 0.12
	// mostRedone bounds the first passes that are made again, since someone is waiting for the plan.
	mostRedone = 2
	// patience is the number of passes at full width that may bring nothing before the search ends.
	patience = 6
	// beamBytes bounds the memory of the fronts, and mostHistory that of the tree of moves.
	beamBytes   = 40 << 20
	mostHistory = 1 << 20
	mostWidth   = 2000
)

// Search makes pass after pass over a job, each with a wider beam or on the end of a steady draft, and keeps the best load.
// The last pass is paced so that it ends with the budget.
type Search struct {
	beam  beam
	start *load.Load
	root  *front
	cargo cargo
	rng   *rand.Rand

	passes, fruitless int
	running, paced    bool
	// pressure rises while parcels are left out, and shifts the weights from density towards room.
	// So does fill, from steadiness towards room.
	pressure, fill float64
	// redone counts the first passes that were made again before any plan was given.
	redone  int
	weights weights
	pace    pace
	// heldBack is the work that the paced pass leaves for later ones.
	heldBack int64

	// hollow is the empty room that was hidden from the door at the start. Filling it hides nothing more.
	hollow int64

	best  outcome
	draft draft
}

// New prepares a search onward from start, which it leaves unchanged.
func New(p *problem.Problem, start *load.Load, seed uint64) *Search {
	w := newPacker(p)
	s := &Search{start: start, root: w.frontOf(start), cargo: cargoOf(p, start), rng: rand.New(rand.NewPCG(seed, 0))}
	s.best.placed, s.hollow = -1, s.root.hiddenVolume()-start.Volume()
	for _, o := range p.Job.Vehicle.Obstacles {
		s.hollow -= o.Box().Size().Volume()
	}
	s.hollow = max(0, s.hollow)
	s.beam = newBeam(w)
	s.pressure, s.fill = s.cargo.pressure, s.cargo.fill
	return s
}

// Work returns the work done so far.
func (s *Search) Work() int64 { return s.beam.work }

// Best returns the whole of the best load, in loading order, or nil before the first pass ends.
func (s *Search) Best() []load.Placement { return s.best.load }

// Done reports whether more passes are pointless.
func (s *Search) Done() bool {
	perfect := s.best.placed == s.cargo.volume && s.best.projected+s.hollow <= s.best.placed && !s.beam.steady
	return perfect || s.fruitless >= patience
}

// Step works for about a millisecond, and reports whether it found a better load.
// The caller expects to allow remaining work in all.
func (s *Search) Step(remaining int64) (improved bool) {
	b := &s.beam
	if !s.running {
		s.beginPass(remaining)
	}
	end, until := b.work+remaining-s.heldBack, b.work+workPerStep
	for !b.done() && b.advance(until) {
		s.pace.step(b.work, len(b.fronts))
		if s.paced {
			b.width = s.affordableWidth(end - b.work)
		}
	}
	return b.done() && s.endPass()
}

func (s *Search) beginPass(remaining int64) {
	b := &s.beam
	if s.weights = denseWeights(s.cargo.freedom, s.pressure); b.steady {
		s.weights = s.weights.steadied(s.cargo.freedom, s.fill)
		b.spendSpareRoom(&s.weights, s.cargo.volume+s.start.Volume(), s.cargo.fill, s.fill, s.cargo.freedom)
	} else if b.LimitsReach() {
		s.weights = s.weights.inReach(s.cargo.freedom, s.fill)
	}
	if s.passes > 0 {
		s.weights.jitter(s.rng, s.fruitless)
	}
	if b.priceFalls(s.fill); s.reworks() {
		s.beginRework(remaining)
		return
	}
	b.detail, s.paced = detailFor(s.passes, s.cargo.pieces), false
	s.launch(s.start, s.root, s.cargo.groups(s.passes))
	s.pace.beginPass(b.work, 0)
	if s.passes == 0 {
		b.width = 1
		return
	}
	// Trial passes give early results and find the pressure; the bulk of the work goes into one wide pass.
	if s.heldBack = 0; s.nearlyAll() && s.affordableWidth(remaining/retries) >= growth*growth {
		s.heldBack = remaining - remaining/retries
	}
	affordable := s.affordableWidth(remaining - s.heldBack)
	if b.width *= growth; b.width*growth*2 > affordable {
		b.width, s.paced = affordable, true
	}
}

// reworks reports whether the pass is one on the draft, as all but the first are while there is room to spend on falls.
func (s *Search) reworks() bool { return s.passes > 0 && s.beam.fallPrice > 0 }

// launch starts the beam on those items, from a load and its front.
func (s *Search) launch(from *load.Load, root *front, groups [][]int) {
	b := &s.beam
	b.loaded, s.running = from.Placements(), true
	b.start(root, b.batchesOf(groups), scale{&s.weights, float64(b.typical), s.cargo.meanKG})
}

func (s *Search) affordableWidth(work int64) int {
	width := s.pace.affordableWidth(work)
	// A draft's own pass is a sure guide to the next, and little is lost if one of those runs over.
	if !s.reworks() || s.draft.load == nil {
		width -= reserveFronts
	}
	return int(max(1, min(width, int64(s.widest()))))
}

func (s *Search) widest() int {
	b := &s.beam
	return max(1, min(mostWidth, beamBytes/(2*b.fronts[0].bytes()), mostHistory/max(s.cargo.pieces, 1)))
}

func (s *Search) endPass() (improved bool) {
	b := &s.beam
	s.running = false
	winner := s.winner()
	made := winner.load[s.start.Len():]
	if winner.placed < s.cargo.volume && (s.passes > 0 || b.steady) {
		winner = s.toppedUp(winner)
	}
	if improved = winner.beats(&s.best); improved {
		s.best, s.fruitless = winner, 0
	} else if b.width >= s.widest() || len(b.batches) == 0 {
		s.fruitless++
	}
	if s.reworks() {
		s.redraft(winner, made)
	} else if winner.placed < s.cargo.volume {
		s.pressure, s.fill = min(1, s.pressure+pressureStep), max(s.fill, steadyFills[0])+fillStep
		if s.passes == 0 && s.redone < mostRedone && s.cargo.pieces < longLoad && s.worthRedoing(made) {
			s.redone++
			return false
		}
		if s.nearlyAll() || s.passes <= 1 {
			s.promoteLeftOut(made)
		}
	}
	if s.passes++; s.passes == 1 {
		if s.fill = s.cargo.fill; b.steady {
			s.pressure = s.cargo.pressure // a wider beam may manage what the first could not
		}
	}
	return improved || s.passes == 1
}

// worthRedoing reports whether a first pass left parcels out for a cause that the next can put right at once.
func (s *Search) worthRedoing(made []load.Placement) bool {
	if s.cargo.sharePayload(s.beam.problem, s.start, made) {
		return true
	}
	if !s.beam.steady || s.fill > steadyFills[2] || s.cargo.fill > tightFill || len(made) == len(slices.Concat(s.cargo.first...)) {
		return false
	}
	s.fill += redoFill // to load it all comes before steadiness
	return true
}

// nearlyAll reports whether the best load misses so little that another try may well load it all.
func (s *Search) nearlyAll() bool {
	return s.best.placed < s.cargo.volume && s.best.placed > s.cargo.volume-s.cargo.volume/nearlyAllParts
}

// promoteLeftOut makes the parcels that a pass left out go earlier in the next, while there is still room.
func (s *Search) promoteLeftOut(placements []load.Placement) {
	leftOut := s.beam.leftOut
	for _, group := range s.cargo.all {
		for _, item := range group {
			leftOut[item]++
		}
	}
	for _, pl := range placements {
		leftOut[pl.Item]--
	}
}
