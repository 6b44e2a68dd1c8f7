package fleet

import (
	"math"
	"math/rand/v2"
	"slices"

	"github.com/stowline/stowline/core/internal/planning/tight"
	"github.com/stowline/stowline/core/internal/trip"
)

var (
	// widths are the beams that a tour is tried with, each only after the one before has failed.
	widths = [...]int{2, 8, 32, 128, 512}
	// wanted is how often a tour must have been part of a good move before it is tried at each width.
	wanted = [len(widths)]float32{0, 1, 4, 16, 64}
)

const (
	// nearMiss is the share of a tour's volume that may have found no place, for it to count as fully wanted.
	nearMiss = 0.08
	// retryOdds: one move in so many may make tours that have failed before.
	retryOdds = 4
	// mends is how often a move may take a lot off a tour that does not fit, and go on.
	mends = 3
	// doubt is the fill over which the odds that a tour fits fall to about a third.
	doubt = 0.04
	// mostOverfill is the most fill beyond even odds that a move may try.
	mostOverfill = 0.12
	// leastPacking is the share of the work below which moves overfill more.
	leastPacking = 0.15
	// learning is the share of a lot's volume by which one surprise changes its bulk.
	learning = 0.02
	// annealings is how many times the search cools.
	annealings = 3
	// combinings is how many times in each the pool of tours is searched for a better set.
	combinings = 4
	// leastWork for each pair of lots, up to mostLeastWork, is done whatever the budget: tours built lot by lot are a third too long.
	leastWork, mostLeastWork = 3_000, 20_000_000
	// maxCandidates bounds the memory, at about 300 bytes each.
	maxCandidates = 400_000
)

// candidate is what is known of one tour.
type candidate struct {
	kind  *kind
	lots  []int32
	round trip.Stretch
	// truckload is the proof that it fits, with lots in its direction.
	truckload *truckload
	// tries is how many widths have failed, and missed the least share of its volume that they left over.
	tries         int
	missed, asked float32
}

// checkedRouter routes vehicles that take few pieces. A move is first made by size alone, and only if it is good
// are its tours packed. What is learnt of each tour is kept, and the best set of the proven ones is sought.
type checkedRouter struct {
	*router
	candidates map[uint64]*candidate
	pool       []*candidate
	// evenFill is the fill of each kind, by bulk, at which a tour fits at the first try as often as not.
	evenFill []float64
	// overfill is the fill beyond that which the move in hand may try.
	overfill float64
	retrying bool
	// packing is the work that has gone to first tries.
	packing int64
	// perVolume is the penalty for leaving volume out, and neglect how much more it is for each lot.
	perVolume, leastPerVolume float64
	neglect                   []float64

	best          []*candidate
	record        objective
	pieces, route []int32
}

func newCheckedRouter(s *search) *checkedRouter {
	p := &checkedRouter{router: newRouter(s, true), candidates: map[uint64]*candidate{}, record: worst}
	p.admits = p.mayFit
	var volume float64
	for i := range p.lots {
		volume, p.neglect = volume+p.lots[i].Volume, append(p.neglect, 1)
	}
	for i := range p.kinds {
		p.evenFill, p.ceiling[i] = append(p.evenFill, usualFill), p.kinds[i].Volume
	}
	p.leastPerVolume = (3*p.legCost + p.meanFixed) * float64(len(p.lots)) / volume
	p.perVolume = p.leastPerVolume
	return p
}

func (s *search) routeChecked() {
	p := newCheckedRouter(s)
	all := p.chain()
	p.construct(all)
	// A job with few ways to share it out is soon exhausted.
	patience, combined := 2000*len(p.lots)*len(p.lots)*len(p.kinds), 0
	began, least := p.work, min(leastWork*int64(len(p.lots)*len(p.lots)), mostLeastWork)
	for moves, idle := 0, 0; (p.stage() < 1 || p.work-began < least) && idle < patience; moves, idle = moves+1, idle+1 {
		stage := p.stage()
		_, cooled := math.Modf(stage * annealings)
		if stage == 1 {
			stage, cooled = 0, min(1, float64(p.work-began)/float64(least))
		}
		if moves%100 == 0 {
			p.review(stage, cooled)
		}
		if p.move(all, p.tolerance(cooled)) && p.note() {
			idle = 0
		}
		// The last comes a little before the end, so that it has the time.
		if due := int((stage + 0.02) * annealings * combinings); due > combined {
			combined = due
			p.combine(p.toShare() / int64(8*max(1, annealings*combinings-due)))
		}
	}
}

// construct puts the lots on tours one by one, each proven at once.
func (p *checkedRouter) construct(lots []int32) {
	for _, l := range lots {
		for try := 0; ; try++ {
			p.begin()
			if p.overfill = 0.12 - 0.03*float64(try); try == 0 {
				p.overfill = 1
			} else if try > 8 {
				p.overfill = -2
			}
			if p.insert(l); p.unproven() < 0 {
				break
			}
			p.undo()
			p.tourOf[l] = absent
		}
		p.tick()
	}
	p.note()
}

// review adapts the penalties and the crowding.
func (p *checkedRouter) review(stage, cooled float64) {
	const most, step, crowding = 1e6, 1.05, 0.3
	p.publishIfDue()
	p.evenOut()
	if p.crowding = crowding; p.legCost > 1e-3*p.meanFixed {
		p.crowding *= max(0, 1-1.5*cooled)
	}
	if len(p.out) == 0 {
		p.perVolume = max(p.perVolume/step, p.leastPerVolume)
	} else {
		p.perVolume = min(p.perVolume*step, p.leastPerVolume*most)
	}
	for l := range p.lots {
		p.neglect[l] = 1 + float64(0.99*(p.neglect[l]-1))
	}
	// While all might yet go, a lot that is always left out pushes its way in. After that only volume counts.
	for i := 0; i < len(p.out) && len(p.out) <= retried && (p.record.missed == 0 || stage < 0.6); i++ {
		p.neglect[p.out[i]] += 0.2
	}
	for l := range p.lots {
		p.penalty[l] = p.perVolume * p.lots[l].worth() * p.neglect[l]
	}
	p.work += int64(len(p.lots))
	if len(p.candidates) > maxCandidates {
		p.forget()
	}
}

// forget keeps only the tours in use.
func (p *checkedRouter) forget() {
	kept := map[uint64]*candidate{}
	p.pool = slices.Clone(p.best)
	for i := range p.tours {
		if t := &p.tours[i]; len(t.lots) > 0 {
			m := p.candidateOf(t)
			kept[keyOf(t.kind, t.hash)], p.pool = m, append(p.pool, m)
		}
	}
	p.candidates = kept
}

// move ruins and recreates, and keeps the outcome if it is good enough and all of it fits.
func (p *checkedRouter) move(seeds []int32, tolerance float64) bool {
	p.begin()
	p.overfill, p.retrying = mostOverfill*(float64(p.dice.IntN(1400))/1000-0.4), p.dice.IntN(retryOdds) == 0
	// While packing takes little of the time, what has been learnt may be too cautious.
	if float64(p.packing) < leastPacking*float64(p.work) && p.dice.IntN(4) == 0 {
		p.overfill *= 8
	}
	p.ruin(seeds)
	p.recreate()
	for mended := 0; p.gain() > -tolerance; mended++ {
		slot := p.unproven()
		if slot < 0 {
			return true
		}
		if mended == mends {
			break
		}
		p.retrying = false
		at := p.dice.IntN(len(p.tours[slot].lots))
		p.take(slot, func(i int) bool { return i == at })
		p.putBack()
	}
	p.undo()
	return false
}

// note keeps the tours if they are the best yet.
func (p *checkedRouter) note() bool {
	now := p.totals()
	if !now.beats(p.record) {
		return false
	}
	p.record, p.best = now, p.best[:0]
	for i := range p.tours {
		if t := &p.tours[i]; len(t.lots) > 0 {
			p.best = append(p.best, p.candidateOf(t))
		}
	}
	p.propose(p.truckloads())
	return true
}

func keyOf(k *kind, hash uint64) uint64 { return hash + uint64(k.index)*0x9e3779b97f4a7c15 }

func (p *checkedRouter) mayFit(k *kind, hash uint64, z demand) bool {
	p.work += 4
	m := p.candidates[keyOf(k, hash)]
	if m != nil {
		return m.truckload != nil || p.retrying && m.tries < len(widths) && m.missed < 3*nearMiss
	}
	return z.Pieces <= tight.MaxPieces && (z.bulk <= (p.evenFill[k.index]+p.overfill)*k.Volume || z.lots == 1)
}

func (p *checkedRouter) candidateOf(t *tour) *candidate {
	key := keyOf(t.kind, t.hash)
	m := p.candidates[key]
	if m == nil {
		m = &candidate{kind: t.kind, lots: slices.Clone(t.lots), round: t.round, missed: 1, truckload: t.truckload}
		if alone := p.lots[t.lots[0]].alone; len(t.lots) == 1 && alone != nil && alone.kind == t.kind {
			m.truckload = alone
		}
		p.candidates[key], p.pool = m, append(p.pool, m)
		p.work += 40
	}
	return m
}

// unproven packs the tours that the move has changed, the least likely first. It returns one that does not fit, or -1.
func (p *checkedRouter) unproven() int32 {
	for {
		var next *changed
		nextFill := -1.0
		for i := range p.before {
			t := &p.tours[p.before[i].slot]
			if len(t.lots) == 0 || t.truckload != nil {
				continue
			}
			fill := t.bulk / t.kind.Volume
			if m := p.candidates[keyOf(t.kind, t.hash)]; m != nil && m.truckload == nil {
				fill += 10
			}
			if fill > nextFill {
				next, nextFill = &p.before[i], fill
			}
		}
		if next == nil {
			return -1
		}
		if !p.prove(&p.tours[next.slot], next.truckload) {
			return next.slot
		}
	}
}

func (p *checkedRouter) prove(t *tour, earlier *truckload) bool {
	p.measure(t)
	m := p.candidateOf(t)
	switch {
	case m.truckload != nil:
	case m.tries == 0:
		began := p.work
		p.pack(m, earlier)
		if p.packing += p.work - began; m.truckload == nil && m.missed < nearMiss {
			p.pack(m, nil)
		}
		p.learn(t, m.truckload != nil)
	case m.tries < len(widths):
		if m.asked += min(1, nearMiss*nearMiss/(m.missed*m.missed)); m.asked >= wanted[m.tries] {
			p.pack(m, nil)
		}
	}
	if t.truckload = m.truckload; t.truckload != nil {
		copy(t.lots, m.lots)
		t.splits.Forget()
	}
	return t.truckload != nil
}

// pack tries a tour at its next width, in both directions if they cost the same.
func (p *checkedRouter) pack(m *candidate, earlier *truckload) {
	var spots []spot
	if earlier != nil && earlier.kind == m.kind {
		spots = earlier.spots
	}
	var dice *rand.Rand
	if m.tries > 1 {
		dice = p.dice
	}
	width := widths[m.tries]
	m.tries++
	for range 2 {
		p.pieces, p.route = p.cargo(m.lots, p.pieces[:0], p.route[:0])
		h, missed := p.fit(m.kind, p.pieces, p.route, attempt{earlier: spots, width: width, dice: dice})
		if missed == hopeless {
			m.tries = len(widths)
			return
		}
		if m.truckload, m.missed = h, min(m.missed, float32(missed)); h != nil || !p.reversible || len(m.lots) == 1 {
			return
		}
		spots = nil
		slices.Reverse(m.lots)
	}
}

// learn is a step of logistic regression: lots that keep failing to fit grow bulkier than their volume.
func (p *checkedRouter) learn(t *tour, fitted bool) {
	even := &p.evenFill[t.kind.index]
	margin := (*even - t.bulk/t.kind.Volume) / doubt
	surprise := 0.5 + 0.5*margin/math.Sqrt(4+float64(margin*margin))
	if fitted {
		surprise--
	}
	*even = min(1.2, *even-float64(surprise*learning/4))
	for _, i := range t.lots {
		l := &p.lots[i]
		l.bulk = max(l.Volume/2, l.bulk+float64(surprise*learning*(l.Volume+t.Volume/float64(len(t.lots)))/2))
	}
}
