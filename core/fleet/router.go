package fleet

import (
	"math"
	"slices"

	"github.com/stowline/stowline/core/internal/trip"
)

const (
	// absent is the tour of a lot that is on none.
	absent = -1
	// nearLots is how many neighbours of each lot are kept.
	nearLots = 48
)

// tour is a trip in the making. One with no lots is a free slot.
type tour struct {
	kind *kind
	lots []int32
	demand
	// round is its stretch from the depot and back, and splits those of its prefixes and suffixes.
	round  trip.Stretch
	splits trip.Splits
	// hash stands for its lots in their order, or in either direction where that is the same distance.
	hash uint64
	// truckload is the tour loaded, and nil until that has been done.
	truckload *truckload
	// fixed keeps the router off it.
	fixed bool
}

func (t *tour) copyOf(other *tour) {
	lots, splits := t.lots[:0], t.splits
	*t = *other
	lots = append(lots, other.lots...)
	t.lots, t.splits = lots, splits
	t.splits.CopyOf(&other.splits)
}

// router holds tours and changes them by ruin and recreate, after Christiaens and Vanden Berghe's
// string removals. It knows sizes and distances, but nothing of packing.
type router struct {
	*search
	tours  []tour
	tourOf []int32
	// unsent is the empty tour that a new vehicle would start from.
	unsent tour
	// out are the lots on no tour.
	out  []int32
	free []int
	near [][]int32
	// visits are the lots' stretches, and arriving the roads by where they lead.
	visits   []trip.Stretch
	arriving trip.Matrix
	timing
	// leave and enter are each lot's random numbers for a tour's hash, with the depot's last.
	leave, enter []uint64
	reversible   bool
	// hasTurns says that the job fixes the order of some lots.
	hasTurns bool

	// ceiling is the most bulk that each kind is given in several lots, and admits has the last word on a tour.
	ceiling []float64
	admits  func(k *kind, hash uint64, z demand) bool
	// penalty is the cost of leaving each lot out.
	penalty []float64
	// crowding is the share of a vehicle's fixed cost by which fuller tours are favoured, so that the emptiest can go.
	crowding float64
	// legCost and meanFixed are the scale of a move's cost.
	legCost, meanFixed float64

	// before holds the tours that the move in hand has changed, as they were.
	before    []changed
	outBefore []int32
	touched   []bool
	taken     []int32
	// tabu is a kind that the move in hand does not change to or send out.
	tabu *kind
	// district is the lot that the next so many moves stay near.
	district int32
	stay     int
	// mostTours bounds the tours in use, of which there are sent.
	mostTours, sent int
	// tried marks the tours that the lot in hand has been tried on, with its stamp.
	tried []int32
	stamp int32
}

type changed struct {
	slot int32
	tour
}

// newRouter starts with no tours. With bothWays, a tour is the same as its reverse wherever that is as long and as free.
func newRouter(s *search, bothWays bool) *router {
	n := len(s.lots)
	r := &router{search: s, tourOf: make([]int32, n), penalty: make([]float64, n), ceiling: make([]float64, len(s.kinds)), free: slices.Clone(s.onHand), mostTours: n}
	r.arriving = s.Rows.Transposed()
	r.reversible = bothWays && s.Rows.Symmetric()
	for i := range s.lots {
		r.tourOf[i], r.reversible = absent, r.reversible && s.lots[i].FirstTurn == 0 && s.lots[i].singleStop
		r.visits, r.hasTurns = append(r.visits, s.lots[i].Stretch), r.hasTurns || s.lots[i].FirstTurn > 0
	}
	r.prepareTiming()
	for range n + 1 {
		r.leave, r.enter = append(r.leave, s.dice.Uint64()|1), append(r.enter, s.dice.Uint64()|1)
	}
	if r.reversible {
		r.enter = r.leave
	}
	r.unsent = tour{demand: demand{kinds: anyKind}, round: trip.Depot, hash: r.link(-1, -1)}
	r.findNeighbours()
	return r
}

// findNeighbours lists the nearest lots to each. A lot with no place has none.
func (r *router) findNeighbours() {
	var placed []int32
	for i := range r.lots {
		if r.lots[i].First != 0 && !r.lots[i].loose {
			placed = append(placed, int32(i))
		}
	}
	r.near = make([][]int32, len(r.lots))
	var legs float64
	for _, a := range placed {
		near, row := make([]int32, 0, nearLots+1), r.Rows[r.lots[a].Last]
		for _, b := range placed {
			at, metres := len(near), row[r.lots[b].First]
			for at > 0 && row[r.lots[near[at-1]].First] > metres {
				at--
			}
			if a != b && at < nearLots {
				near = slices.Insert(near, at, b)[:min(len(near)+1, nearLots)]
			}
		}
		if r.near[a] = near; len(near) > 0 {
			legs += row[r.lots[near[min(2, len(near)-1)]].First]
		}
		r.work += int64(len(placed) + 1000)
	}
	for i := range r.kinds {
		r.legCost += r.kinds[i].PerM * legs / float64(max(1, len(placed))*len(r.kinds))
		r.meanFixed += r.kinds[i].Fixed / float64(len(r.kinds))
	}
}

// chain orders the lots from the farthest on, each followed by the nearest that is left, and loose ones last,
// the largest first. Tours that are filled in that order are compact.
func (r *router) chain() (order []int32) {
	var placed, loose []int32
	for i := range r.lots {
		if r.near[i] != nil {
			placed = append(placed, int32(i))
		} else {
			loose = append(loose, int32(i))
		}
	}
	for at, sign := int32(0), -1.0; len(placed) > 0; sign = 1 {
		next := 0
		for i, l := range placed {
			if sign*r.Metres(at, r.lots[l].First) < sign*r.Metres(at, r.lots[placed[next]].First) {
				next = i
			}
		}
		order, at, placed = append(order, placed[next]), r.lots[placed[next]].Last, slices.Delete(placed, next, next+1)
	}
	// Small ones are dealt out at random, since a load needs both large and small.
	r.dice.Shuffle(len(loose), func(a, b int) { loose[a], loose[b] = loose[b], loose[a] })
	small := r.byRoom()[0].Volume / fewPieces
	r.sortBy(loose, func(l *lot) float64 { return -max(l.Volume, small) })
	order = append(order, loose...)
	r.urgentFirst(order)
	return order
}

// link is the part of a tour's hash for one leg. The depot is -1.
func (r *router) link(from, to int32) uint64 {
	if from < 0 {
		from = int32(len(r.lots))
	}
	if to < 0 {
		to = int32(len(r.lots))
	}
	return r.leave[from] * r.enter[to]
}

// measure works out a tour's summaries and hash anew.
func (r *router) measure(t *tour) {
	t.splits.Forget()
	r.sumUp(t)
}

// sumUp is measure for a tour whose splits still hold as far as they are known.
func (r *router) sumUp(t *tour) {
	t.splits.Lay(&r.Roads, r.visits, t.lots)
	t.demand, t.round, t.hash = demand{kinds: anyKind}, trip.Depot, 0
	last := int32(-1)
	for at, l := range t.lots {
		t.add(&r.lots[l].demand)
		if visit := &r.visits[l]; visit.Placed {
			t.round.Metres += t.splits.Gaps[at].Metres + visit.Metres
		}
		t.hash, last = t.hash+r.link(last, l), l
	}
	t.round.Metres, t.hash = t.round.Metres+t.splits.Gaps[len(t.lots)].Metres, t.hash+r.link(last, -1)
	if len(t.lots) > 0 {
		t.round = r.roundIn(t.kind, t)
	}
	r.work += int64(2 + len(t.lots))
}

// cargo appends the pieces of some lots, and their stops in turn.
func (r *router) cargo(lots, pieces, route []int32) (_, _ []int32) {
	interleaved := false
	for _, i := range lots {
		l := &r.lots[i]
		pieces, route, interleaved = append(pieces, l.pieces...), append(route, l.route...), interleaved || !l.singleStop
	}
	if interleaved {
		route = r.InTurn(route)
	}
	return pieces, route
}

// weigh returns a tour's cost as the search sees it.
func (r *router) weigh(k *kind, c trip.Cargo, round trip.Stretch) float64 {
	if c.Pieces == 0 {
		return 0
	}
	cost := k.Cost(round) + r.priceOf(round.Time)
	if r.crowding == 0 {
		return cost
	}
	fill := max(k.Share(c), float64(round.Time)/float64(k.Clock.Allowed()))
	return cost - float64(r.crowding*k.Fixed*fill*fill)
}

// totals returns the volume that is left out, and the cost of the tours.
func (r *router) totals() (t objective) {
	for _, l := range r.out {
		t.slighted, t.missed = t.slighted+r.lots[l].urgency, t.missed+r.lots[l].Volume
	}
	for i := range r.tours {
		if tour := &r.tours[i]; len(tour.lots) > 0 {
			t.cost += tour.kind.Cost(tour.round)
		}
	}
	if r.job.EvenShare {
		t.cost *= unevenness(r.times())
	}
	r.work += int64(len(r.out)+len(r.tours)) / 2
	return t
}

// objective is how good a sharing is: the urgency and the volume that it leaves behind, and its cost.
type objective struct{ slighted, missed, cost float64 }

var worst = objective{slighted: math.Inf(1), missed: math.Inf(1)}

func (a objective) beats(b objective) bool {
	const dust = 1e-11
	if a.slighted < b.slighted*(1-dust) || a.slighted > b.slighted*(1+dust) {
		return a.slighted < b.slighted
	}
	return a.missed < b.missed*(1-dust) || a.missed <= b.missed*(1+dust) && a.cost < b.cost*(1-dust)
}

func (r *router) truckloads() (truckloads []*truckload) {
	for i := range r.tours {
		if t := &r.tours[i]; len(t.lots) > 0 {
			truckloads = append(truckloads, t.truckload)
		}
	}
	return truckloads
}

// begin starts a move that can be undone.
func (r *router) begin() {
	for _, c := range r.before {
		r.touched[c.slot] = false
	}
	r.before, r.outBefore, r.taken, r.tabu = r.before[:0], append(r.outBefore[:0], r.out...), r.taken[:0], nil
}

// touch returns a tour that is about to change.
func (r *router) touch(slot int32) *tour {
	t := &r.tours[slot]
	if !r.touched[slot] {
		r.touched[slot], r.before = true, slices.Grow(r.before, 1)[:len(r.before)+1]
		c := &r.before[len(r.before)-1]
		c.slot = slot
		c.copyOf(t)
	}
	t.truckload = nil
	return t
}

// gain returns by how much the move in hand has lowered the cost.
func (r *router) gain() (gain float64) {
	for i := range r.before {
		c := &r.before[i]
		now := &r.tours[c.slot]
		// Where a detour is quicker than the direct way, or a wait was a rest, a tour can be late for a stop less.
		if now.kind != nil && now.kind.MindsOrder && !now.kind.Drives(now.round) {
			return math.Inf(-1)
		}
		gain += r.weigh(c.kind, c.Cargo, c.round) - r.weigh(now.kind, now.Cargo, now.round)
	}
	// Only lots that come or go count, since a penalty can be so large that it would swallow the rest.
	var relief float64
	for _, l := range r.outBefore {
		if r.tourOf[l] != absent {
			relief += r.penalty[l]
		}
	}
	for i := 0; i < len(r.before) && len(r.out) > 0; i++ {
		for _, l := range r.before[i].lots {
			if r.tourOf[l] == absent {
				relief -= r.penalty[l]
			}
		}
	}
	r.work += int64(len(r.out) / 4)
	return gain + relief
}

func (r *router) undo() {
	for i := range r.before {
		c := &r.before[i]
		t := &r.tours[c.slot]
		r.setKind(t, c.kind)
		t.copyOf(&c.tour)
		r.work += int64(4 + len(t.lots)/4)
		for _, l := range t.lots {
			r.tourOf[l] = c.slot
		}
	}
	r.out = append(r.out[:0], r.outBefore...)
	for _, l := range r.out {
		r.tourOf[l] = absent
	}
}

// setKind gives a tour a vehicle, or with nil takes it away.
func (r *router) setKind(t *tour, k *kind) {
	if t.kind != nil {
		r.free[t.kind.index]++
		r.sent--
	}
	if t.kind = k; k != nil {
		r.free[k.index]--
		r.sent++
	}
}

// freeSlot returns the slot for a new tour.
func (r *router) freeSlot() int32 {
	slot := slices.IndexFunc(r.tours, func(t tour) bool { return len(t.lots) == 0 })
	if slot < 0 {
		slot, r.tours, r.touched, r.tried = len(r.tours), append(r.tours, tour{}), append(r.touched, false), append(r.tried, 0)
	}
	return int32(slot)
}

// take removes the lots from a tour that the function picks by their position, and notes them as taken.
func (r *router) take(slot int32, picks func(at int) bool) {
	t := r.touch(slot)
	kept, first, last := t.lots[:0], len(t.lots), len(t.lots)
	for at, l := range t.lots {
		if picks(at) {
			r.tourOf[l], r.taken, first, last = absent, append(r.taken, l), min(first, at), len(t.lots)-1-at
		} else {
			kept = append(kept, l)
		}
	}
	t.lots, t.fixed = kept, false
	t.splits.Keep(first, last)
	if r.sumUp(t); len(kept) == 0 {
		r.setKind(t, nil)
	}
}

// clear begins a move that has taken every lot off its tour.
func (r *router) clear() {
	r.begin()
	for slot := range r.tours {
		r.take(int32(slot), every)
	}
}

func every(int) bool { return true }

// listOut finds the lots that are on no tour.
func (r *router) listOut() {
	r.out = r.out[:0]
	for l, slot := range r.tourOf {
		if slot == absent {
			r.out = append(r.out, int32(l))
		}
	}
}

// adopt makes a tour of lots that are on none.
func (r *router) adopt(slot int32, k *kind, lots []int32, h *truckload) {
	t := r.touch(slot)
	t.lots, t.truckload = append(t.lots, lots...), h
	r.setKind(t, k)
	r.measure(t)
	for _, l := range lots {
		r.tourOf[l] = slot
	}
}

// become gives a tour those lots, wherever they are now. Those that it loses are noted as taken.
func (r *router) become(slot int32, k *kind, lots []int32) {
	adopted, from := map[int32]bool{}, []int32{slot}
	for _, l := range lots {
		if adopted[l] = true; r.tourOf[l] != absent && !slices.Contains(from, r.tourOf[l]) {
			from = append(from, r.tourOf[l])
		}
	}
	for _, other := range from {
		had := slices.Clone(r.tours[other].lots)
		r.take(other, func(at int) bool { return other == slot || adopted[had[at]] })
	}
	isAdopted := func(l int32) bool { return adopted[l] }
	r.taken, r.out = slices.DeleteFunc(r.taken, isAdopted), slices.DeleteFunc(r.out, isAdopted)
	r.adopt(slot, k, lots, nil)
}
