package fleet

import (
	"cmp"
	"slices"

	"github.com/stowline/stowline/core/job"
)

const (
	// firstFill is the share of a vehicle that the first pass tries to fill.
	firstFill = 0.8
	// fillStep is the step by which hopes of a vehicle's fill are raised, and mostSteps how far a pass raises them.
	fillStep, mostSteps = 0.01, 9
	// routingShare is the part of a pass that goes to routing; the rest is for packing.
	routingShare = 0.2
	// passGrowth is how many times more work a pass gets than the one before. One that would leave
	// too little for another gets lastPassShare of what is left.
	passGrowth, lastPassShare = 4, 0.7
	// firstMoves is how many moves, for each lot, the first routing gets whatever the budget.
	firstMoves = 10
	// looseShare is the volume, in vehicles, of the loose pieces that a tour is offered beyond its own.
	looseShare = 0.12
	// savingShare is the part of the budget that making the loads stand gives up, where a vehicle might be saved.
	savingShare = 0.15
	// Under a mean fill of roomyFill, a pass is nearly all routing, has roomyGrowth times the work of the one before,
	// and fills no tour beyond sureFill.
	roomyFill, roomyGrowth, sureFill = 0.5, 12, 0.6
	// hopelessTimes: after a pass has failed to save a vehicle, none with so many times less work will.
	hopelessTimes = 3
	// longAnneal is about a fifth of a second.
	longAnneal = 20_000_000
	// fruitlessPasses end the search.
	fruitlessPasses = 12
)

// bulkRouter routes vehicles that take hundreds of pieces, where packing one costs as much as ten thousand moves.
// A pass routes by volume and then packs trip after trip. A trip ejects the lots that do not fit, and those
// that are not yet packed are routed again to take them.
type bulkRouter struct {
	*router
	// known are the tours that have been packed.
	known map[uint64]*truckload
	// capacity is the volume that each kind is thought to take, and leastFailed the least that has not gone in as it was routed.
	capacity, leastFailed []float64

	// savingVehicle says that the pass in hand is to save a vehicle.
	savingVehicle bool

	// packing is the work that the first pass took to pack all tours.
	packing int64

	record objective
	// best are the tours that the next pass starts from, and fewest their objective by the vehicles' fixed costs alone.
	fewest objective
	best   []tour
}

func (s *search) routeInBulk() {
	p := &bulkRouter{router: newRouter(s, false), known: map[uint64]*truckload{}, record: worst}
	p.admits = func(*kind, uint64, demand) bool { return true }
	for i := range p.kinds {
		p.capacity, p.leastFailed = append(p.capacity, firstFill*p.kinds[i].Volume), append(p.leastFailed, p.kinds[i].Volume)
	}
	copy(p.ceiling, p.capacity)
	var volume float64
	for i := range p.lots {
		volume += p.lots[i].Volume
	}
	for i := range p.lots {
		p.penalty[i] = 1e4 * (p.legCost + p.meanFixed) * p.lots[i].worth() * float64(len(p.lots)) / volume
	}
	steady := p.rules.Aim == job.Steady
	if steady {
		p.sharing -= spreadShare
	}
	p.begin()
	p.taken = p.chain()
	p.putBack()
	began := p.work
	p.anneal(p.unpacked(), 0, 0)
	routed := p.work
	p.packAll(0, 0)
	p.packing = p.work - routed
	if steady && !p.isRoomy() && p.mightSaveAVehicle() {
		p.sharing += savingShare
	}
	for whole, idle, partial := p.work-began, 0, 0; p.stage() < 1 && idle < fruitlessPasses; idle++ {
		if p.isRoomy() {
			if p.routeAlone(whole); p.packAll(0, 0) {
				idle = -1
			}
			whole *= roomyGrowth
			continue
		}
		// Once a pass over all tours would have less work than the last, only the emptiest are packed again.
		work := whole * passGrowth
		if most := int64(lastPassShare * float64(p.toShare())); float64(work)*(1+passGrowth/2.0) > float64(p.toShare()) {
			work = most
		}
		whole = max(whole, work)
		if p.resume(float64(work) / float64(whole)); work < whole {
			partial++
		}
		// A pass that saves a vehicle gains far more than one that saves kilometres, so that is mostly tried.
		p.savingVehicle = (idle%4 != 3 || partial == 1) && p.saveAVehicle(partial%2 == 1)
		for i := 0; i < len(p.tours) && p.savingVehicle && work < whole; i++ {
			p.tours[i].fixed = p.tours[i].truckload != nil
		}
		if steady && !p.job.EvenShare {
			p.level()
		}
		routing := int64(routingShare * float64(work))
		if p.isShortOfTime() {
			p.shed(routing / 2)
		}
		before := p.work
		if p.anneal(p.unpacked(), routing*2/3, 0); p.packAll(work-routing, routing/3) {
			idle = -1
		} else if steady && p.savingVehicle && p.work-before > hopelessTimes*p.toShare() {
			break // what is left is better spent on making the loads stand
		}
	}
	if steady {
		p.sharing += spreadShare
	}
	if steady && !p.job.EvenShare && !p.isRoomy() {
		p.spread()
	}
}

// isRoomy reports whether something other than room limits the best tours: they all went in as routed, and none is near full.
func (p *bulkRouter) isRoomy() bool {
	var volume, room float64
	for i := range p.best {
		volume, room = volume+p.best[i].Volume, room+p.best[i].kind.Volume
	}
	// Even a vehicle fewer would have room.
	if len(p.best) > 1 {
		room *= 1 - 1/float64(len(p.best))
	}
	return volume < roomyFill*room && !slices.ContainsFunc(p.kinds, func(k kind) bool { return p.capacity[k.index] < roomyFill*k.Volume })
}

// isShortOfTime reports whether the hours, and not the room, may keep a vehicle from being saved.
func (p *bulkRouter) isShortOfTime() bool {
	return slices.ContainsFunc(p.kinds, func(k kind) bool { return k.Clock.Binds })
}

// routeAlone gives nearly all of a pass to routing, and keeps the tours so empty that each is sure to go in.
func (p *bulkRouter) routeAlone(last int64) {
	p.resume(1)
	for i := range p.kinds {
		p.ceiling[i] = min(p.ceiling[i], max(sureFill*p.kinds[i].Volume, p.fullest(&p.kinds[i])))
	}
	work, left := last*roomyGrowth, p.toShare()*19/20-2*p.packing
	if work*roomyGrowth/2 > left {
		work = left
	}
	began := p.work
	p.savingVehicle = false
	p.shed(work / 3)
	p.anneal(p.unpacked(), max(0, work-(p.work-began)), 0)
}

// fullest returns the most volume on a best tour of that kind.
func (p *bulkRouter) fullest(k *kind) (volume float64) {
	for i := range p.best {
		if p.best[i].kind == k {
			volume = max(volume, p.best[i].Volume)
		}
	}
	return volume
}

// resume goes back to the best tours, and lets the router at the emptiest, which hold about that share of the pieces.
func (p *bulkRouter) resume(share float64) {
	const fewestTours = 3
	p.clear()
	copy(p.ceiling, p.capacity)
	slices.SortStableFunc(p.best, func(a, b tour) int { return cmp.Compare(a.Volume/a.kind.Volume, b.Volume/b.kind.Volume) })
	open := share * float64(len(p.pieces))
	for n, t := range p.best {
		slot := p.freeSlot()
		p.adopt(slot, t.kind, t.lots, t.truckload)
		if open -= float64(t.Pieces); open >= 0 || n < fewestTours {
			p.ceiling[t.kind.index] = max(p.ceiling[t.kind.index], t.Volume)
		} else {
			p.tours[slot].fixed = true
		}
	}
	p.listOut()
}

// byVehicles is totals with the kilometres left out.
func (p *bulkRouter) byVehicles() objective {
	now := p.totals()
	now.cost = 0
	for i := range p.tours {
		if t := &p.tours[i]; len(t.lots) > 0 {
			now.cost += t.kind.Fixed
		}
	}
	return now
}

// saveAVehicle raises the hopes of the vehicles until cheaper ones would do, or more would go, and reports whether they would.
// If modest, it is content to change one vehicle for a cheaper kind.
func (p *bulkRouter) saveAVehicle(modest bool) bool {
	was := slices.Clone(p.ceiling)
	for range mostSteps {
		if p.raise(modest); p.byVehicles().beats(p.fewest) {
			return true
		}
	}
	copy(p.ceiling, was)
	return false
}

// mightSaveAVehicle reports whether a pass would try to.
func (p *bulkRouter) mightSaveAVehicle() bool {
	p.resume(1)
	return p.stage() < 1 && p.saveAVehicle(false)
}

// raise hopes a little more of each vehicle, and sees whether the emptiest tours then fit into the others or into another kind.
func (p *bulkRouter) raise(modest bool) {
	for i := range p.kinds {
		p.ceiling[i] = min(p.ceiling[i]+float64(fillStep*p.kinds[i].Volume), p.kinds[i].Volume)
	}
	for saved := true; saved && p.stage() < 1; {
		saved = false
		for i := range 2 * len(p.kinds) {
			k := &p.kinds[i/2]
			p.begin()
			p.taken, p.out = append(p.taken, p.out...), p.out[:0]
			if slot := p.extreme(func(t *tour) (float64, bool) { return -t.Volume, t.kind == k }); slot >= 0 {
				p.take(slot, every)
			}
			if i%2 == 0 {
				p.tabu = k
			}
			p.sortBy(p.taken, func(l *lot) float64 { return -l.Volume })
			if p.putBack(); p.gain() > p.meanFixed/100 {
				if saved = true; modest {
					return
				}
			} else {
				p.undo()
			}
		}
	}
}

// extreme returns the unpacked tour with the highest key among those that count, or -1.
func (p *bulkRouter) extreme(key func(*tour) (_ float64, counts bool)) int32 {
	best, most := int32(-1), 0.0
	for i := range p.tours {
		if t := &p.tours[i]; len(t.lots) > 0 && !t.fixed {
			if value, counts := key(t); counts && (best < 0 || value > most) {
				best, most = int32(i), value
			}
		}
	}
	return best
}

// packAll packs tour after tour, with some routing after each that ejects. It reports whether they are the best yet,
// and gives up once they cannot be.
func (p *bulkRouter) packAll(packing, routing int64) bool {
	first := p.record == worst
	for raises := 0; ; {
		// A pass that fails to save a vehicle still crowds the cargo together, and so is a better start for the next.
		for ; !p.totals().beats(p.record) && (!p.savingVehicle || p.fewest.beats(p.byVehicles())); raises++ {
			if raises == 2 {
				return false
			}
			p.raise(true)
		}
		// The fullest goes first, and of those the smallest, since the others have the room for what it ejects.
		slot := p.extreme(func(t *tour) (float64, bool) {
			return min(t.Volume/p.ceiling[t.kind.index], 0.97) - t.kind.Volume/(t.kind.Volume+1e10)/1e3, true
		})
		if slot < 0 {
			break
		}
		if !first && p.stage() == 1 {
			return false
		}
		left := 0
		for i := range p.tours {
			if t := &p.tours[i]; !t.fixed {
				left += t.Pieces
			}
		}
		share, began := float64(p.tours[slot].Pieces)/float64(left), p.work
		packing = min(packing, p.toShare()/10*9-routing)
		if p.loadByPriority(slot, int64(share*float64(packing)), first); len(p.before) > 0 {
			packing -= p.work - began
			seeds := slices.Clone(p.taken)
			if p.putBack(); !first {
				seeds = p.unpacked()
			}
			p.anneal(seeds, max(0, int64(share*float64(routing))), 0.4)
			routing -= int64(share * float64(routing))
		}
	}
	p.fewest, p.best = p.byVehicles(), p.snapshot()
	if !p.totals().beats(p.record) {
		return false
	}
	p.record = p.totals()
	p.propose(p.truckloads())
	p.publish()
	return true
}

// unpacked returns the lots that the router may move.
func (p *bulkRouter) unpacked() (lots []int32) {
	for l, slot := range p.tourOf {
		if slot == absent || !p.tours[slot].fixed {
			lots = append(lots, int32(l))
		}
	}
	return lots
}

// anneal improves the tours round some lots by volume alone, starting at that stage of cooling.
// With no work to spend it makes a few moves for each lot.
func (p *bulkRouter) anneal(seeds []int32, work int64, from float64) {
	// A move is at least so much work, and a few lots have only so many orders for each pair of them.
	const moveWork, movesPerPair, movesPerReview, evenFrom = 100, 100, 32, 0.3
	placed := 0
	for _, l := range seeds {
		placed += min(1, len(p.near[l]))
	}
	// With no distances, only the choice of vehicles is open, which takes few moves.
	moves := firstMoves * (placed + 10)
	if placed == 0 {
		work = 0
	}
	moves = max(moves, min(int(work/moveWork), movesPerPair*placed*placed))
	defer p.unprice()
	// Work is only an estimate of time, so the budget's own stage ends a long anneal, cooled and with time to pack.
	first := p.stage()
	stages := (1 - first) * float64(work) / float64(max(1, p.toShare()))
	for n, began := 0, p.work; n < moves && len(seeds) > 0; n++ {
		cooled := float64(n) / float64(moves)
		if stage := p.stage(); work > 0 {
			spent := float64(p.work-began) / float64(work)
			if work > longAnneal {
				spent = (stage - first) / stages
			}
			if cooled = max(cooled, spent); cooled >= 1 || stage == 1 {
				return
			}
		}
		// Evening out comes late, since it keeps a tour from being emptied.
		if n%movesPerReview == 0 && cooled > evenFrom {
			p.evenOut()
		}
		p.begin()
		p.ruin(seeds)
		if p.recreate(); p.gain() <= -p.tolerance(from+float64((1-from)*cooled)) {
			p.undo()
		}
	}
}

// load packs a tour, and takes lots off it until the rest fits.
func (p *bulkRouter) load(slot int32, work int64, first bool) {
	p.begin()
	t := &p.tours[slot]
	p.measure(t)
	k, offered := t.kind, t.Volume
	t.truckload = cmp.Or(t.truckload, p.known[keyOf(k, t.hash)])
	var earlier []spot
	if t.truckload == nil && p.suitsStopwise(t) {
		if offered < p.leastFailed[k.index] {
			t.truckload = p.asRouted(t, nil, 0)
		}
		if t.truckload == nil || t.truckload.trip == nil {
			t.truckload, p.leastFailed[k.index] = nil, min(p.leastFailed[k.index], offered+float64(2*fillStep*k.Volume))
			earlier, work = p.loadStopwise(slot, work), 0
		}
	}
	if t.truckload == nil && earlier == nil {
		p.offerLoose(slot)
	}
	for ; len(t.lots) > 0 && t.truckload == nil; work /= 3 {
		if h := p.asRouted(t, earlier, work*2/3); h == nil {
			p.take(slot, func(at int) bool { return at == 0 })
		} else if h.trip == nil {
			earlier = p.eject(slot, h.spots)
		} else {
			t.truckload = h
		}
	}
	if t.fixed = len(t.lots) > 0; !t.fixed {
		return
	}
	p.known[keyOf(k, t.hash)] = t.truckload
	capacity, step := &p.capacity[k.index], fillStep*k.Volume
	switch {
	case t.Volume < offered-step:
		*capacity = (*capacity + t.Volume) / 2
	case t.Volume > *capacity-2*step:
		*capacity = min(max(*capacity, t.Volume)+step, k.Volume)
	}
	if first {
		p.ceiling[k.index] = *capacity
	}
}

// offerLoose offers a tour loose pieces from the other unpacked tours too. They give the packer a choice, and come off again at no cost.
func (p *bulkRouter) offerLoose(slot int32) {
	t := &p.tours[slot]
	z, lots := t.demand, slices.Clone(t.lots)
	for _, l := range p.dice.Perm(len(p.lots)) {
		on, lot := p.tourOf[l], &p.lots[l]
		if lot.loose && on != slot && (on == absent || !p.tours[on].fixed) {
			more := z
			if more.add(&lot.demand); t.kind.bears(&more) && more.Volume < t.Volume+float64(looseShare*t.kind.Volume) {
				z, lots = more, append(lots, int32(l))
			}
		}
	}
	if p.work += int64(2 * len(p.lots)); len(lots) > len(t.lots) {
		p.become(slot, t.kind, lots)
	}
}

// asRouted packs what it can of a tour. It returns nil if the route is refused, which stops in a fixed order can hide.
func (p *bulkRouter) asRouted(t *tour, earlier []spot, work int64) *truckload {
	if alone := p.lots[t.lots[0]].alone; len(t.lots) == 1 && alone != nil && alone.kind == t.kind {
		p.audited(alone)
		return alone
	}
	pieces, route := p.cargo(t.lots, nil, nil)
	if !t.kind.Drives(t.kind.Round(route...)) {
		return nil
	}
	return p.fill(t.kind, pieces, route, earlier, work, untilLoaded)
}

// eject takes off a tour the lots that missed the most, until it has made room for all that was missed.
// It returns the spots of the rest.
func (p *bulkRouter) eject(slot int32, spots []spot) []spot {
	t, placed := &p.tours[slot], map[int32]bool{}
	for _, s := range spots {
		placed[s.piece] = true
	}
	missed, toFree := map[int32]float64{}, 0.0
	for _, l := range t.lots {
		for _, i := range p.lots[l].pieces {
			if !placed[i] {
				missed[l], toFree = missed[l]+p.pieces[i].volume, toFree+p.pieces[i].volume
			}
		}
	}
	lots, going := slices.Clone(t.lots), map[int32]bool{}
	slices.SortStableFunc(lots, func(a, b int32) int { return cmp.Compare(missed[b], missed[a]) })
	for n, l := range lots {
		if toFree <= 0 || missed[l] == 0 || n > 0 && n == len(lots)-1 {
			break
		}
		going[l], toFree = true, toFree-p.lots[l].Volume
		for _, i := range p.lots[l].pieces {
			placed[i] = false
		}
	}
	// A lot that fails by itself must not be given this kind again.
	if len(lots) == 1 {
		p.lots[lots[0]].kinds.drop(t.kind)
	}
	lots = slices.Clone(t.lots)
	p.take(slot, func(at int) bool { return going[lots[at]] })
	return slices.DeleteFunc(spots, func(s spot) bool { return !placed[s.piece] })
}
