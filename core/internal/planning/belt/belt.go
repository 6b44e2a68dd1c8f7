// Package belt chooses spots for parcels that come in an order that nobody can choose.
//
// Small fitted nets rate the moves and the spaces that they leave. With time to think, the best few moves are played
// out over the parcels that may come next. The package only proposes: every move has passed the load's own check.
package belt

import (
	"math/rand/v2"
	"slices"

	"github.com/stowline/stowline/core/geom"
	"github.com/stowline/stowline/core/internal/planning/load"
	"github.com/stowline/stowline/core/internal/planning/problem"
	"github.com/stowline/stowline/core/job"
)

const (
	// knownForBeam is the number of parcels in a known order from which a beam does better than rollouts.
	knownForBeam = 6
	// workPerSlice is a few milliseconds.
	workPerSlice = 200_000
)

// Waiting is an item at hand, with the number of parcels that have gone in since it came.
type Waiting struct{ Item, Turns int }

// Task is the state of a belt.
type Task struct {
	// Start is what is loaded. It is only read.
	Start *load.Load
	// AtHand are in the order in which they came, and Previous holds the spots that they have so far.
	AtHand   []Waiting
	Previous []load.Placement
	// Planned is the plan from before the belt began, if the job has a list.
	Planned []load.Placement
	// Expected, if not 0, is a rough count of all parcels, of which there is no list. Omitted have come, and are not in the problem.
	Expected, Omitted int
	Seed              uint64
}

// lookahead is a way to think about the next move. It returns a new leading move, if it has one.
type lookahead interface {
	step(remaining int64) (lead []choice, done bool)
}

// Planner gives spots to the parcels at hand, and thinks about the first of them a slice at a time.
type Planner struct {
	*front
	aim
	root  state
	queue queue
	// base is the worth of the root.
	base int64
	// arrivals draws from the listed items that have not come, or from imagined ones.
	arrivals arrivals
	// watching are the largest of them and of those at hand, if all are expected to go in.
	watching []int
	// While parcels come in the plan's order, spots are their places in it, and expected the items still to come.
	spots     map[int]geom.Box
	expected  []int
	following bool

	ahead lookahead
	// lead is the latest word from looking ahead, and moves the plan made from it.
	lead  []choice
	moves []load.Placement
	left  map[int]job.Reason
	done  bool
}

// New makes a first plan, which keeps each previous spot that still holds.
func New(t Task) *Planner {
	prob, rng := t.Start.Problem(), rand.New(rand.NewPCG(t.Seed, uint64(len(t.Start.Placements()))))
	p := &Planner{queue: queue{choice: prob.Rules.Choice}}
	var seen, atHand []int
	for _, pl := range t.Start.Placements() {
		seen = append(seen, pl.Item)
	}
	for _, w := range t.AtHand {
		p.queue.waiting, atHand = append(p.queue.waiting, waiting{w.Item, w.Turns}), append(atHand, w.Item)
	}
	seen, toCome := append(seen, atHand...), unseen(t.Start, p.queue.waiting)
	if p.done = len(atHand) == 0; len(prob.Items) == 0 {
		p.front = &front{}
		return p
	}
	likely, listed := toCome, slices.Concat(atHand, toCome)
	wanted := demandOf(prob, listed)
	switch come := slices.Concat(seen, toCome); {
	case len(t.Planned) > 0:
	case t.Expected > 0 && prob.Rules.Aim == job.Steady:
		wanted = guessedDemand(prob, listed, come, stillToCome(t.Expected, len(come)+t.Omitted))
		prob, likely = imagine(prob, come, rng)
		wanted.like = slices.Concat(listed, likely[:min(len(likely), wanted.count)])
	case len(toCome) == 0:
		prob, likely = imagine(prob, seen, rng)
		listed, wanted = nil, nil
	}
	p.arrivals = arrivals{prob, likely, rng}
	c := newCargo(prob, slices.Concat(seen[max(0, len(seen)-recent):], likely[:min(len(likely), recent)]))
	p.front = newFront(t.Start.For(prob), c, modelFor(prob), int32(prob.Room.Z))
	p.aim = aimFor(p.front, wanted)
	p.front.manners = p.aim.manners
	p.left = leftOver(p.front, listed)
	if len(p.left) == 0 {
		p.watching = largest(prob, listed, p.roomFor != nil)
	}
	if prob.WeighsAxles() {
		p.weighed = len(atHand)
	}
	p.root.copyFrom(&p.state)
	p.base = p.toFill()

	var rest []load.Placement
	if p.spots, rest = track(prob, t.Planned, seen); p.spots != nil {
		p.following = p.planHolds(rest)
		for _, pl := range rest[:min(len(rest), beamMoves)] {
			p.expected = append(p.expected, pl.Item)
		}
	}
	p.complete(nil, t.Previous)
	p.done = p.done || p.following && len(p.moves) > 0 && p.moves[0].Item == atHand[0]
	return p
}

// complete makes the plan from some first moves: the other parcels at hand get a kept spot, or the best at a glance.
func (p *Planner) complete(lead []choice, kept []load.Placement) {
	p.restore(&p.root)
	var q queue
	q.copyFrom(&p.queue)
	for _, c := range lead {
		// A parcel that was squeezed in may be in the way of the rest.
		if p.catchUp(); c.placed() && !p.allows(c.Placement) {
			break
		}
		p.make(&q, c)
	}
	for len(q.waiting) > 0 {
		c, found := p.settled(q.hand(), kept)
		if !found {
			c = noSpot(p.problem, q.hand())
			if all := p.contenders(&q, 1); len(all) > 0 {
				c = all[0].choice
			}
		}
		p.make(&q, c)
	}
	p.moves = slices.Clone(p.path)
}

func (p *Planner) make(q *queue, c choice) {
	if q.take(c.hand); c.placed() {
		p.place(c.Placement)
	} else {
		p.squeezeIn(c.Item)
	}
}

// settled returns a move that needs no thought: the first kept one that still holds, or else the plan's.
func (p *Planner) settled(hand []waiting, kept []load.Placement) (c choice, found bool) {
	p.catchUp()
	for _, pl := range kept {
		h := slices.IndexFunc(hand, func(w waiting) bool { return w.item == pl.Item })
		// A parcel that was measured again mostly still goes in the same corner.
		pl.Box = geom.BoxAt(pl.Box.Corner(), pl.Orientation.Apply(p.problem.Items[pl.Item].Size()))
		if h >= 0 && mayGoNext(p.problem, hand, h) && p.allows(pl) {
			return choice{Placement: pl, hand: h}, true
		}
	}
	c = noSpot(p.problem, hand)
	if spot, planned := p.spots[c.Item]; planned && p.following {
		c.Placement, found = p.nudged(c.Item, spot)
	}
	return c, found
}

// next makes the best move at a glance. If there is none, the first parcel leaves the queue.
func (f *front) next(q *queue, shortlist int) (c choice, found bool) {
	var one [1]choice
	if c = noSpot(f.problem, q.hand()); len(f.best(one[:0], q.hand(), shortlist, 1)) > 0 {
		c, found = one[0], true
		f.place(c.Placement)
	}
	q.take(c.hand)
	return c, found
}

// noSpot is the choice of giving up on the parcel whose turn it is.
func noSpot(p *problem.Problem, hand []waiting) choice {
	h := first(p, hand)
	return choice{Placement: load.Placement{Item: hand[h].item}, hand: h}
}

// worth is the volume that the load is expected to gain from the root on, with so many parcels still in the queue.
func (p *Planner) worth(queued int) int64 {
	// At the end of a list, room counts only to settle ties.
	const tieShare = 16
	if queued == 0 && len(p.arrivals.items) <= rolloutMoves {
		return p.volume + p.base + (p.toFill()-p.base)/tieShare
	}
	return p.volume + p.toFill()
}

// Step thinks for a few milliseconds at most, of that much work in all, and reports whether Best changed.
func (p *Planner) Step(remaining int64) (changed bool) {
	if p.done {
		return false
	}
	if p.roomFor != nil {
		// Looking ahead makes an usher no steadier, so thought only lets go of the kept spots.
		was := p.moves
		p.complete(nil, nil)
		p.done = true
		return !slices.Equal(was, p.moves)
	}
	start := p.work
	if p.ahead == nil && len(p.queue.waiting)+len(p.expected) >= knownForBeam {
		p.ahead = newBeam(p)
	} else if p.ahead == nil {
		p.ahead = newRollouts(p, remaining)
	}
	var lead []choice
	for !p.done && p.work-start < workPerSlice {
		var newer []choice
		if newer, p.done = p.ahead.step(remaining - (p.work - start)); newer != nil {
			lead = newer
		}
		p.done = p.done || p.work-start >= remaining
	}
	if lead == nil || slices.Equal(lead, p.lead) {
		return false
	}
	was := p.moves
	p.complete(lead, nil)
	p.lead = lead
	return !slices.Equal(was, p.moves)
}

// Done reports whether more thought would change nothing.
func (p *Planner) Done() bool { return p.done }

// Work returns the work done so far, in about 10 ns of a fast core.
func (p *Planner) Work() int64 { return p.work }

// Best returns the spots of the parcels at hand, in the order in which to take them. One with no spot is not among them.
func (p *Planner) Best() []load.Placement { return p.moves }

// LeftOver returns the listed items that are not expected to go in.
func (p *Planner) LeftOver() map[int]job.Reason { return p.left }
