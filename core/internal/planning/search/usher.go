package search

import (
	"cmp"
	"math"
	"slices"

	"github.com/stowline/stowline/core/internal/planning/load"
	"github.com/stowline/stowline/core/internal/stability"
)

const (
	// usherOffers is how many spots an Usher names.
	usherOffers = 6
	// lightBelt is the share of the room up to which a load needs no floor kept, and is weighed as if its order were known.
	lightBelt = 0.22
	// mostAwkward bounds the parcels to come that are kept in mind for being tall or heavy.
	mostAwkward = mostStanding
)

// Usher finds steady spots for parcels that come in an order that nobody can choose.
// Of those to come it knows only how much they are, and which of them are awkward.
type Usher struct {
	beam    beam
	weights weights
	scale   scale
	front   *front
	// awkward are the items to come that need a spot kept, the largest first.
	awkward []int
	// volume is that of all parcels that are not loaded, and count their number.
	volume int64
	count  int
}

// Offer is a spot, with its cost in cubic millimetres wasted.
type Offer struct {
	load.Placement
	Cost int64
}

// NewUsher prepares to add to a load so many parcels of that volume. They are the items given, or like those.
func NewUsher(l *load.Load, toCome []int, count int, volume int64) *Usher {
	p := l.Problem()
	w := newPacker(p)
	w.detail = steadily
	u := &Usher{beam: newBeam(w), weights: denseWeights(0, leastPressure), front: w.frontOf(l), volume: volume, count: count}
	share := max(0, min(1, (float64(volume+l.Volume())/float64(p.Room.Volume())-lightBelt)/(steadyFills[0]-lightBelt)))
	for i := range u.weights {
		u.weights[i] += between(fitted[i][steadyFixed], fitted[i][steadyBelt], share)
	}
	u.weights[wOnEnd] = max(u.weights[wOnEnd], beltFloors[wOnEnd])
	u.weights.keepAbove(&floors)
	var weightKG float64
	for i := range p.Items {
		weightKG += p.Items[i].WeightKG
	}
	u.scale = scale{&u.weights, float64(w.typical), max(weightKG/float64(len(p.Items)), leastKG)}
	for _, pl := range l.Placements() {
		u.front.sideMoment += w.sideMoment(heftOf(p.Items[pl.Item].WeightKG, u.scale.meanKG), pl.Box)
	}
	w.careFor(0)
	w.spendSpareRoom(&u.weights, volume+l.Volume(), 0, 0, 1)
	w.broadBay = true
	u.awkward = slices.DeleteFunc(slices.Clone(toCome), func(i int) bool { return len(p.Items[i].Turns) == 0 })
	slices.SortStableFunc(u.awkward, func(a, b int) int { return cmp.Compare(p.Items[b].LeastBase(), p.Items[a].LeastBase()) })
	w.work += (workPerCheck+workPerSketch)*int64(l.Len()) + workPerSortedOffer*int64(len(toCome))
	return u
}

// Work returns the work done so far.
func (u *Usher) Work() int64 { return u.beam.work }

// Offers returns the best spots for any one of those items, the cheapest first.
func (u *Usher) Offers(hand []int) (offers []Offer) {
	b := &u.beam
	for i := range u.front.spaces {
		u.front.spaces[i].shortlist = noShortlist
	}
	batches := makeBatches(b.problem, [][]int{hand, u.keptInMind(hand)}, math.MaxInt16)
	if batches[0].volumeOnward = max(u.volume, batches[0].volumeOnward); len(batches) > 1 {
		batches[1].volumeOnward = max(0, u.volume-b.problem.Items[hand[0]].Volume)
	}
	b.unknown = u.count
	for i := range batches {
		b.unknown -= batches[i].pieces
	}
	b.width = usherOffers
	b.start(u.front, batches, u.scale)
	// The step's end makes each front whole, and would begin on the next batch.
	b.stepsLeft = 1
	b.advance(math.MaxInt64)
	for _, f := range b.fronts {
		if f.last >= 0 {
			offers = append(offers, Offer{b.placements(f)[0], f.total() / perMM3})
		}
	}
	return offers
}

// keptInMind returns the largest items that are not at hand, and some that are tall or heavy.
func (u *Usher) keptInMind(hand []int) (kept []int) {
	for _, i := range u.awkward {
		it := &u.beam.problem.Items[i]
		if !slices.Contains(hand, i) && (len(kept) < watched || it.WeightKG >= stability.FreightKG || stability.TallThin(it.Turns[0].Size)) {
			if kept = append(kept, i); len(kept) == watched+mostAwkward {
				break
			}
		}
	}
	return kept
}
