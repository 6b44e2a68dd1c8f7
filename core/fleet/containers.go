package fleet

import (
	"fmt"
	"math"
	"slices"

	"github.com/stowline/stowline/core/internal/budget"
	"github.com/stowline/stowline/core/internal/cover"
	"github.com/stowline/stowline/core/internal/planning/tight"
	"github.com/stowline/stowline/core/internal/trip"
	"github.com/stowline/stowline/core/job"
)

const (
	// maxClasses bounds the rows of the linear program.
	maxClasses = 60
	// leastAlike is how many lots a class must have on average for loads to be worth repeating.
	leastAlike = 2
	// stepWork is about what it takes to choose a dive's next load, besides any packing.
	stepWork = 50
	// seedWork is the most that package pack gets for a kind's first load; a few tens of pieces need no more.
	seedWork = 5 * budget.PerEffort
)

// class is loose lots that can swap places.
type class struct {
	lots []int32
	*lot
}

// pattern is a load that can be repeated with other lots of the same classes.
type pattern struct {
	*truckload
	counts []int
}

// cuttingStock chooses vehicles for a few kinds of carton, as in cutting stock: a linear program over the loads
// found so far prices the cartons, the prices steer the packer to new loads, and a dive fixes one load after another.
type cuttingStock struct {
	*search
	classes  []class
	classOf  map[int32]int
	patterns []pattern
	known    map[string]bool
	route    []int32
	// few says that a vehicle takes few enough cartons for package tight.
	few bool
	// dives counts those that are done; each packs with more care than the last.
	dives    int
	diveWork int64
	record   objective

	wanted, free []int
}

// classes sorts the lots into classes, or returns nil if the job is not one of few kinds of carton for one place.
func (s *search) classes() (classes []class) {
	for i := range s.lots {
		l := &s.lots[i]
		if !l.loose {
			return nil
		}
		at := slices.IndexFunc(classes, func(c class) bool {
			// Where the list gives the order, only neighbours in it can swap.
			inTurn := s.rules.Order == job.Planned || c.lots[len(c.lots)-1] == int32(i-1)
			return inTurn && c.Pieces == 1 && l.Pieces == 1 && s.pieces[c.pieces[0]].shape == s.pieces[l.pieces[0]].shape
		})
		if at < 0 {
			if at, classes = len(classes), append(classes, class{lot: l}); at == maxClasses {
				return nil
			}
		}
		classes[at].lots = append(classes[at].lots, int32(i))
	}
	if len(s.lots) < leastAlike*len(classes) {
		return nil
	}
	return classes
}

func (s *search) fillContainers(classes []class, few bool) {
	f := &cuttingStock{search: s, few: few && !slices.ContainsFunc(classes, func(c class) bool { return c.Pieces > 1 }), classes: classes, classOf: map[int32]int{}, known: map[string]bool{}, route: classes[0].route, record: worst}
	var all trip.Cargo
	var least float64
	for i, c := range classes {
		all = all.Plus(trip.Cargo{Volume: float64(c.Volume * float64(len(c.lots))), KG: float64(c.KG * float64(len(c.lots)))})
		for _, l := range c.lots {
			f.classOf[s.lots[l].pieces[0]] = i
		}
		if c.alone != nil {
			f.patterns = append(f.patterns, pattern{c.alone, make([]int, len(classes))})
			f.patterns[len(f.patterns)-1].counts[i] = 1
		}
	}
	if k := &s.kinds[0]; len(s.kinds) == 1 {
		least = math.Ceil(k.Share(all)-1e-9) * f.costOf(k)
	}
	// Stops that were split may have taken every vehicle that these cartons could go on.
	anyOnHand := slices.ContainsFunc(s.kinds, func(k kind) bool {
		return s.onHand[k.index] > 0 && slices.ContainsFunc(classes, func(c class) bool { return c.kinds.has(&k) })
	})
	for f.dives == 0 || anyOnHand && f.stage() < 1 && (objective{cost: least}).beats(f.record) {
		began := f.work
		f.dive()
		f.dives, f.diveWork = f.dives+1, min(4*(f.work-began), f.toShare()/5*4)
	}
}

func (f *cuttingStock) costOf(k *kind) float64 { return k.Cost(k.Round(f.route...)) }

// overdue reports whether the dive in hand must be given up. The first is always finished.
func (f *cuttingStock) overdue() bool { return f.stage() == 1 && f.dives > 0 }

// dive sends vehicles until nothing is left, or until it cannot beat the record.
func (f *cuttingStock) dive() {
	f.wanted, f.free = f.wanted[:0], slices.Clone(f.onHand)
	for _, c := range f.classes {
		f.wanted = append(f.wanted, len(c.lots))
	}
	if f.few && f.dives == 0 {
		f.seed()
	}
	var truckloads []*truckload
	var now objective
	for slices.Max(f.wanted) > 0 {
		if f.work += int64(stepWork + len(f.patterns)); f.overdue() {
			return
		}
		// The relaxation always favours the best rate, though the last vehicles may be cheaper in another size.
		if len(f.kinds) > 1 && f.dives > 0 && len(truckloads) > 0 && f.dice.IntN(4) == 0 {
			f.free[truckloads[len(truckloads)-1].kind.index] = 0
		}
		var next pattern
		copies := len(f.lots)
		if f.few {
			amounts, bound := f.relax(len(truckloads) == 0)
			if f.record.missed == 0 && now.cost+f.roundedUp(bound) >= f.record.cost*(1-1e-9) && f.dice.IntN(8) > 0 {
				return
			}
			next, copies = f.choose(amounts)
		} else if next = f.bestRate(); len(f.kinds) > 1 && f.dives > 0 {
			copies = 1 + f.dice.IntN(2*len(truckloads)+4)
		}
		if next.truckload == nil || len(next.spots) == 0 {
			break
		}
		for ; copies > 0 && f.free[next.kind.index] > 0 && f.within(next.counts); copies-- {
			truckloads, now.cost = append(truckloads, f.send(next)), now.cost+f.costOf(next.kind)
		}
	}
	for i, c := range f.classes {
		now.missed += float64(c.Volume * float64(f.wanted[i]))
	}
	if now.beats(f.record) {
		f.record = now
		// The first answer may have been bettered as it was published.
		if f.propose(truckloads); f.dives == 0 && f.allLoose() && f.standing().beats(now) {
			f.record = f.standing()
		}
	}
}

// seed has package pack find one load for each kind. Package tight lays tall pieces down, which takes
// the floor of two where they can carry nothing, and would need many dives to find them standing.
func (f *cuttingStock) seed() {
	work := min(seedWork, f.toShare()/int64(2*len(f.kinds)))
	for i := 0; i < len(f.kinds) && work >= budget.PerEffort && f.stage() < 1; i++ {
		k := &f.kinds[i]
		if pieces := f.piecesOf(f.offer(k, nil)); f.free[i] > 0 && len(pieces) > 0 {
			f.keep(f.fill(k, pieces, f.route, nil, work, untilLoaded))
		}
	}
}

// roundedUp is the least that whole vehicles could cost, if parts of them cost that much.
func (f *cuttingStock) roundedUp(cost float64) float64 {
	if len(f.kinds) > 1 {
		return cost
	}
	return math.Ceil(cost/f.costOf(&f.kinds[0])-1e-3) * f.costOf(&f.kinds[0])
}

func (f *cuttingStock) within(counts []int) bool {
	for i, n := range counts {
		if n > f.wanted[i] {
			return false
		}
	}
	return true
}

// relax solves the linear program for what is still wanted, and packs new loads for as long as they lower it.
// A load with more of a class than is wanted counts for what is wanted.
func (f *cuttingStock) relax(first bool) (amounts []float64, cost float64) {
	var dearest, smallest float64 = 0, math.Inf(1)
	for i := range f.kinds {
		dearest = max(dearest, f.costOf(&f.kinds[i]))
	}
	for _, c := range f.classes {
		smallest = min(smallest, c.Volume)
	}
	rows := make([]cover.Row, len(f.classes))
	for i, c := range f.classes {
		rows[i] = cover.Row{Demand: float64(f.wanted[i]), Shortfall: 2 * dearest * c.Volume / smallest}
	}
	rows, limitOf := f.withLimits(rows, len(f.lots), func(k *kind) int { return f.onHand[k.index] - f.free[k.index] })
	program := cover.New(rows)
	for i := range f.classes {
		program.Add(cover.Column{Entries: []cover.Entry{{Row: int32(i), Count: -1}}})
	}
	columnOf := func(p pattern) cover.Column {
		c := cover.Column{Cost: f.costOf(p.kind), Entries: slices.Clip(limitOf[p.kind.index])}
		for i, n := range p.counts {
			if n = min(n, f.wanted[i]); n > 0 {
				c.Entries = append(c.Entries, cover.Entry{Row: int32(i), Count: float64(n)})
			}
		}
		f.work += int64(10 + len(p.counts))
		return c
	}
	added := 0
	for fruitless, round := 0, 0; ; round++ {
		for ; added < len(f.patterns); added++ {
			program.Add(columnOf(f.patterns[added]))
		}
		lower, all := program.Solve()
		if f.work, program.Work = f.work+program.Work, 0; round > 0 && lower >= cost-float64(1e-6*math.Abs(cost)) {
			fruitless++
		}
		cost, amounts = lower, all[len(f.classes):]
		if fruitless > f.patience(first) || f.overdue() {
			return amounts, cost
		}
		for i := range f.kinds {
			if f.free[i] > 0 {
				f.pack(&f.kinds[i], f.offer(&f.kinds[i], program.Prices), program.Prices)
			}
		}
	}
}

func (f *cuttingStock) patience(first bool) int {
	if first {
		return min(4+f.dives, 30)
	}
	return min(1+f.dives/8, 4)
}

// offer returns how many of each class to offer a vehicle: all that is wanted if that could fit, and else a
// random choice, which with prices leans toward the classes that have the best for their volume.
func (f *cuttingStock) offer(k *kind, prices []float64) []int {
	counts, odds := make([]int, len(f.classes)), make([]float64, len(f.classes))
	var best, volume, kg float64
	for i, c := range f.classes {
		if prices != nil && c.kinds.has(k) && f.wanted[i] > 0 {
			best = max(best, prices[i]/c.Volume)
		}
	}
	room := k.Volume * offerShare
	if f.few {
		room = k.Volume * [...]float64{3, 1, 1.5, 1}[f.dice.IntN(4)]
	}
	for i, c := range f.classes {
		if c.kinds.has(k) && f.wanted[i] > 0 {
			odds[i] = float64(f.wanted[i])
			if prices != nil {
				lean := max(prices[i]/c.Volume/max(best, 1e-300), 0.05) * f.dice.Float64()
				odds[i] = lean * lean
			}
		}
	}
	for pieces := 0; ; {
		for i, c := range f.classes {
			tooMany := f.few && pieces+c.Pieces > tight.MaxPieces || float64(counts[i]+1)*c.Volume > k.Volume
			if counts[i] == f.wanted[i] || tooMany || volume+c.Volume > room || kg+c.KG > 1.2*k.Book.PayloadKG {
				odds[i] = 0
			}
		}
		if slices.Max(odds) == 0 {
			return counts
		}
		i := f.draw(odds)
		counts[i], pieces, volume, kg = counts[i]+1, pieces+f.classes[i].Pieces, volume+f.classes[i].Volume, kg+f.classes[i].KG
		f.work += int64(len(counts))
	}
}

// draw picks an index by its odds.
func (f *cuttingStock) draw(odds []float64) (picked int) {
	var sum float64
	for _, o := range odds {
		sum += o
	}
	at := float64(sum * f.dice.Float64())
	for i, o := range odds {
		if o > 0 {
			if picked, at = i, at-o; at < 0 {
				break
			}
		}
	}
	return picked
}

// pack loads what is worth most of so many of each class, and keeps the load as a pattern.
func (f *cuttingStock) pack(k *kind, counts []int, prices []float64) pattern {
	pieces := f.piecesOf(counts)
	var best float64
	for i, c := range f.classes {
		if prices != nil && counts[i] > 0 {
			best = max(best, prices[i]/c.Volume)
		}
	}
	if len(pieces) == 0 {
		return pattern{}
	}
	var h *truckload
	if f.few && len(pieces) <= tight.MaxPieces {
		packer := f.lineUp(k, pieces, f.route, nil)
		for n := 0; best > 0 && n < len(pieces); n++ {
			f.search.offer[n].Worth = max(float32(prices[f.classOf[f.offered[n].piece]]/best), f.search.offer[n].Worth/20)
		}
		width := 1 << f.dice.IntN(min(2+f.dives/4, 6))
		h = &truckload{kind: k, route: f.route, spots: f.spotsIn(packer.Most(f.search.offer, width, f.dice))}
		f.work, packer.Work = f.work+packer.Work, 0
		f.tick()
	} else {
		share := float64(len(pieces)) / float64(len(f.pieces)+len(pieces)) / float64(len(f.kinds))
		h = f.fill(k, pieces, f.route, nil, int64(share*float64(f.diveWork)), untilLoaded)
	}
	return f.keep(h)
}

// piecesOf returns the pieces of the first so many lots of each class.
func (f *cuttingStock) piecesOf(counts []int) (pieces []int32) {
	for i, c := range f.classes {
		for _, l := range c.lots[:counts[i]] {
			pieces = append(pieces, f.lots[l].pieces...)
		}
	}
	return pieces
}

// keep makes a pattern of a load.
func (f *cuttingStock) keep(h *truckload) pattern {
	p := pattern{h, make([]int, len(f.classes))}
	for _, s := range p.spots {
		if class, first := f.classOf[s.piece]; first {
			p.counts[class]++
		}
	}
	if key := fmt.Sprint(h.kind.index, p.counts); !f.known[key] && len(p.spots) > 0 {
		f.known[key], f.patterns = true, append(f.patterns, p)
	}
	f.work += 100
	return p
}

// choose picks a load that the relaxation uses much of, cut down to what is wanted, and says how many to send.
func (f *cuttingStock) choose(amounts []float64) (pattern, int) {
	patterns := f.patterns
	odds := make([]float64, len(patterns))
	for i, amount := range amounts {
		if amount > 1e-4 && f.free[patterns[i].kind.index] > 0 {
			odds[i] = min(amount, 1) * min(amount, 1) * f.volumeOf(patterns[i].spots)
		}
	}
	if last := f.last(); last.truckload != nil {
		return last, 1
	}
	for len(odds) > 0 && slices.Max(odds) > 0 {
		i := slices.Index(odds, slices.Max(odds))
		if f.dives > 0 {
			i = f.draw(odds)
		}
		if p := f.cutDown(patterns[i]); p.truckload != nil && len(p.spots) > 0 {
			return p, max(1, int(amounts[i]+1e-4)-f.dice.IntN(min(f.dives+1, 3)))
		}
		odds[i] = 0
	}
	return pattern{}, 0
}

// bestRate returns the load that costs least for its volume, of a new one for each kind and those that are known.
// It is for loads of hundreds of cartons, which are too dear to be packed as often as prices need.
func (f *cuttingStock) bestRate() (best pattern) {
	for i := range f.kinds {
		if f.free[i] > 0 {
			f.pack(&f.kinds[i], f.offer(&f.kinds[i], nil), nil)
		}
	}
	if last := f.last(); last.truckload != nil {
		return last
	}
	var most float64
	for _, p := range f.patterns {
		if f.free[p.kind.index] > 0 && f.within(p.counts) {
			if rate := f.volumeOf(p.spots) / f.costOf(p.kind); rate > most {
				best, most = p, rate
			}
		}
	}
	return best
}

// last returns the cheapest load that takes all that is wanted, unless two cheaper vehicles might.
func (f *cuttingStock) last() (best pattern) {
	cheapest := math.Inf(1)
	for _, p := range f.patterns {
		if f.free[p.kind.index] == 0 {
			continue
		}
		cheapest = min(cheapest, f.costOf(p.kind))
		takesAll := true
		for i, n := range f.wanted {
			takesAll = takesAll && p.counts[i] >= n
		}
		if takesAll && (best.truckload == nil || f.costOf(p.kind) < f.costOf(best.kind)) {
			best = p
		}
	}
	if best.truckload == nil || f.costOf(best.kind) > 2*cheapest && f.dives%2 == 1 {
		return pattern{}
	}
	return f.cutDown(best)
}

// cutDown takes the lots that are not wanted out of a load, the last loaded first, and packs the rest where it was.
func (f *cuttingStock) cutDown(p pattern) pattern {
	if f.within(p.counts) {
		return p
	}
	cut := pattern{counts: slices.Clone(p.counts)}
	unwanted := map[int32]bool{}
	for _, s := range slices.Backward(p.spots) {
		if class, first := f.classOf[s.piece]; first && cut.counts[class] > f.wanted[class] {
			cut.counts[class]--
			unwanted[s.piece] = true
			for _, mate := range f.classes[class].pieces[1:] {
				unwanted[mate] = true
			}
		}
	}
	kept := &truckload{spots: slices.DeleteFunc(slices.Clone(p.spots), func(s spot) bool { return unwanted[s.piece] })}
	if len(kept.spots) == 0 {
		return pattern{}
	}
	if f.few && len(kept.spots) <= tight.MaxPieces {
		cut.truckload, _ = f.fit(p.kind, kept.pieces(), f.route, attempt{earlier: kept.spots, width: 4})
	} else if h := f.fill(p.kind, kept.pieces(), f.route, kept.spots, 0, untilLoaded); h.trip != nil {
		cut.truckload = h
	}
	if cut.truckload == nil {
		return f.pack(p.kind, cut.counts, nil)
	}
	return cut
}

// send makes a truckload of a pattern with the next lots of each class.
func (f *cuttingStock) send(p pattern) *truckload {
	h := &truckload{kind: p.kind, route: f.route, spots: slices.Clone(p.spots)}
	for n := range h.spots {
		if i, first := f.classOf[h.spots[n].piece]; first {
			lots := f.classes[i].lots
			h.spots[n].piece = f.lots[lots[len(lots)-f.wanted[i]]].pieces[0]
			f.wanted[i]--
		}
	}
	f.free[p.kind.index]--
	f.work += int64(len(h.spots) * 3)
	return h
}
