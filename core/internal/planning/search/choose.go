package search

import (
	"cmp"
	"math"
	"math/rand/v2"
	"slices"

	"github.com/stowline/stowline/core/internal/planning/load"
	"github.com/stowline/stowline/core/internal/planning/problem"
)

const (
	// nearChoices is how many stops a load chooses among. Three load no more for the work, and drive further.
	nearChoices = 2
	// farChoices is how many it tries once they stop fitting.
	farChoices = 24
	// priorTrials is how many trials the guess at a stop's cost counts for.
	priorTrials = 0.7
	// choiceFreedom is where a choice of stops lies between a fixed and a free order.
	choiceFreedom = 0.5
	// volumeCredit, as a share of a stop's volume, has large stops go in while there is still room for them.
	volumeCredit = 0.25
	// plainRound is about the share of the room that small stops fill when the load is weighed only for standing,
	// and tightRound the share at which steadyRound is fitted. From fullRound on, that gives way to steadyBrim.
	plainRound, tightRound, fullRound = 0.58, 0.7, 0.73
	// leastOnEnd keeps the parcels of a full steady load lying. With a choice of stops, that costs next to no room.
	leastOnEnd = 0.4
	// shakeStops is the number of stops between two trials of the loads in the stability model.
	shakeStops  = 3
	workPerStop = 300
)

// Round is stops for a Chooser, in the order in which they would best be loaded.
type Round struct {
	// Stops holds each stop's groups of items.
	Stops [][][]int
	// Spares is how many of the last of them belong to other vehicles, and only fill this one up.
	Spares int
	// Detour is the cost of loading one stop right after another, or first, after -1, in cubic millimetres wasted.
	// If it is nil, the order must be kept.
	Detour func(from, to int) float64
	// Skip is the cost of leaving a stop behind, as a share of its volume.
	Skip float64
	// Volume is how much of the stops' volume should go in. It tells a steady load how high it will rise.
	Volume int64
	// Fill is the share of the room that must be filled. The less it is, the more room goes to standing well.
	Fill float64
	Seed uint64
}

// StopsOf gathers a problem's groups by their stop.
func StopsOf(p *problem.Problem) (stops [][][]int) {
	for i, group := range p.Groups {
		if i == 0 || p.Items[group[0]].Stop != p.Items[p.Groups[i-1][0]].Stop {
			stops = append(stops, nil)
		}
		stops[len(stops)-1] = append(stops[len(stops)-1], group)
	}
	return stops
}

// Chooser loads a vehicle stop by stop, and takes next whichever of a few stops fits best just then.
// It is for a caller that is free to change the route a little, and to leave stops to another vehicle.
// In a round of small stops, that choice is worth far more than a wider beam.
type Chooser struct {
	Round
	beam    beam
	weights weights
	scale   scale
	stops   []stopRecord
	// costs and sizes sum all trials, for a guess at what a stop costs before it has been tried.
	costs, sizes float64

	loads, next []*chosen
	idle        []*front
	best        *chosen
	steps       int
	// endings counts how often the loads have begun their end anew.
	endings int
}

type stopRecord struct {
	volume, largest int64
	// size is its pieces plus their volume in typical parcels, and costs the sum of its trials.
	size, costs, trials float64
}

// chosen is a load, as its last stop and the load before that.
type chosen struct {
	before     *chosen
	stop       int
	placements []load.Placement
	volume     int64
	front      *front
	// waiting are the stops that it has passed over, and onward is the first that it has not come to.
	waiting []int
	onward  int
	// cost is what its last stop cost. Loads hold different stops, so score sums how much more than usual each did.
	cost, score float64
}

// NewChooser prepares to load the problem's empty vehicle.
func NewChooser(p *problem.Problem, round Round) *Chooser {
	w, empty := newPacker(p), load.New(p)
	w.unknown, w.detail = fadeOver, coarse
	w.detail.oneStop = true
	c := &Chooser{Round: round, beam: newBeam(w)}
	c.weigh(round.Fill)
	c.scale, c.beam.width = scale{&c.weights, float64(w.typical), cargoOf(p, empty).meanKG}, 1
	for _, groups := range round.Stops {
		var s stopRecord
		for _, i := range slices.Concat(groups...) {
			s.volume, s.largest, s.size = s.volume+p.Items[i].Volume, max(s.largest, p.Items[i].Volume), s.size+1
		}
		s.size += float64(s.volume) / float64(int64(w.typical)*int64(w.typical)*int64(w.typical))
		c.stops = append(c.stops, s)
	}
	c.best = &chosen{stop: -1, front: w.frontOf(empty)}
	c.loads = []*chosen{c.best}
	return c
}

// weigh sets the weights for that fill, a little differently each time.
func (c *Chooser) weigh(fill float64) {
	if c.weights = denseWeights(choiceFreedom, 1); c.beam.steady {
		c.weights = c.weights.forRound(fill)
		c.beam.priceFalls(fill)
	}
	c.weights.jitter(rand.New(rand.NewPCG(c.Seed, uint64(c.steps))), 0)
}

// forRound returns dense weights with what a steady round adds to them at that fill.
func (w weights) forRound(fill float64) weights {
	plain, share := w.steadied(choiceFreedom, min(fill, plainRound)), max(0, min(1, (fill-plainRound)/(tightRound-plainRound)))
	beyond := max(0, min(1, (fill-fullRound)/(steadyFills[2]-fullRound)))
	for i := range w {
		w[i] = between(plain[i], w[i]+between(fitted[i][steadyRound], fitted[i][steadyBrim], beyond), share)
	}
	w[wOnEnd] = max(w[wOnEnd], leastOnEnd)
	return w
}

// Work returns the work done so far.
func (c *Chooser) Work() int64 { return c.beam.work }

// Volume returns that of the fullest load so far.
func (c *Chooser) Volume() int64 { return c.best.volume }

// Best returns the stops of the fullest load so far, and its placements, both in loading order.
func (c *Chooser) Best() (stops []int, placements []load.Placement) {
	return c.best.whole()
}

func (l *chosen) whole() (stops []int, placements []load.Placement) {
	var path []*chosen
	for ; l.before != nil; l = l.before {
		path = append(path, l)
	}
	for _, l := range slices.Backward(path) {
		stops, placements = append(stops, l.stop), append(placements, l.placements...)
	}
	return stops, placements
}

// Step adds a stop to each load and keeps the best so many. It returns how many it has kept.
func (c *Chooser) Step(width int) int {
	c.next = c.next[:0]
	c.steps++
	for _, l := range c.loads {
		if c.beam.fallPrice > 0 && len(c.loads) >= leastShaken && c.steps%shakeStops == 0 {
			c.shake(l)
		}
		c.extend(l)
		c.idle, l.front, l.waiting = append(c.idle, l.front), nil, nil
	}
	for _, l := range c.next {
		s := &c.stops[l.stop]
		usual := (s.costs + priorTrials*s.size*c.costs/c.sizes) / (s.trials + priorTrials)
		l.score += l.cost - usual - float64(volumeCredit*perMM3*float64(s.volume))
	}
	slices.SortStableFunc(c.next, func(a, b *chosen) int { return cmp.Compare(a.score, b.score) })
	for i, l := range c.next {
		if l.volume > c.best.volume {
			c.best = l
		}
		if i >= width {
			c.idle, l.front = append(c.idle, l.front), nil
		}
	}
	c.loads = append(c.loads[:0], c.next[:min(width, len(c.next))]...)
	return len(c.loads)
}

// shake charges a load for what would fall if its last stop were the next to be served.
func (c *Chooser) shake(l *chosen) {
	asItStands := front{last: -1}
	_, c.beam.loaded = l.whole()
	c.beam.shake(&asItStands)
	l.score += float64(asItStands.cost)
}

// extend tries the next stops on a load. One that has waited too long goes in now or never.
func (c *Chooser) extend(l *chosen) {
	first, choices := len(c.next), nearChoices
	if c.endings > 0 {
		choices = endingChoices
	}
	for at, tries := 0, 0; len(c.next)-first < choices && tries < farChoices; at, tries = at+1, tries+1 {
		if at == len(l.waiting) {
			if l.onward == len(c.stops) {
				break
			}
			l.waiting, l.onward = append(l.waiting, l.onward), l.onward+1
		}
		stop := l.waiting[at]
		overdue := c.endings == 0 && l.stop-stop >= nearChoices || c.Detour == nil
		if fits := c.try(l, stop); fits && overdue {
			break
		} else if overdue || !fits && c.endings > 0 && stop >= len(c.stops)-c.Spares {
			l.waiting, at = slices.Delete(l.waiting, at, at+1), at-1
			l.score += float64(c.Skip * perMM3 * float64(c.stops[stop].volume))
		} else if !fits && c.endings > 0 {
			l.score += float64(waitingShare * perMM3 * float64(c.stops[stop].volume))
		}
	}
	for _, child := range c.next[first:] {
		child.waiting = slices.DeleteFunc(slices.Clone(l.waiting), func(stop int) bool { return stop == child.stop })
		child.onward = l.onward
		child.score += l.score
	}
}

// try adds a load with all of a stop on it to the next loads, if that fits.
func (c *Chooser) try(l *chosen, stop int) (fits bool) {
	b, s := &c.beam, &c.stops[stop]
	// The beam's shortlists do not outlive its own fronts.
	for i := range l.front.spaces {
		l.front.spaces[i].shortlist = noShortlist
	}
	batches := b.batchesOf(c.Stops[stop])
	for i := range batches {
		batches[i].volumeOnward += max(0, c.Round.Volume-l.volume)
	}
	b.start(l.front, batches, c.scale)
	b.work += workPerStop
	surfaceCost := b.fronts[0].surfaceCost
	for !b.done() {
		placed := b.fronts[0].placed
		if b.advance(math.MaxInt64); b.fronts[0].placed == placed {
			return false
		}
	}
	f := b.fronts[0]
	child := &chosen{before: l, stop: stop, placements: b.placements(f), volume: f.placed, cost: float64(f.total() - surfaceCost)}
	if n := len(c.idle) - 1; n >= 0 {
		child.front, c.idle = c.idle[n], c.idle[:n]
	} else {
		child.front = &front{}
	}
	if child.front.copyOf(f); c.Detour != nil {
		child.score += float64(perMM3 * c.Detour(l.stop, stop))
	}
	s.costs, s.trials, c.costs, c.sizes = s.costs+child.cost, s.trials+1, c.costs+child.cost, c.sizes+s.size
	c.next = append(c.next, child)
	return true
}
