package fleet

import (
	"cmp"
	"math"
	"slices"
)

const (
	// meanTaken and longestString bound a ruin, in lots, and mostStrings in tours.
	meanTaken, longestString, mostStrings = 10, 10, 4
	// dissolveOdds: one move in so many, for each lot on a tour, takes a whole vehicle away.
	dissolveOdds = 8
	// retried is the most lots, of those left out, that a move tries again.
	retried = 6
	// With over manySeeds lots to choose from, movesInDistrict moves in a row are near one of them.
	manySeeds, movesInDistrict = 250, 40
	// From the stage quenched on, only gains are accepted.
	quenched = 0.98
	// hot and cold are the first and last temperature, in the cost of a short leg.
	hot, cold = 2, 0.08
)

// tolerance draws by how much a move may raise the cost, at that stage of an annealing.
func (r *router) tolerance(stage float64) float64 {
	// Moving a twentieth of a load between tours a fifth apart changes the crowding by this share.
	const crowdingStep = 0.02
	if stage > quenched {
		return 0
	}
	return (r.legCost + float64(r.crowding*r.meanFixed*crowdingStep)) * hot * math.Pow(cold/hot, stage) * r.dice.ExpFloat64()
}

// ruin takes strings of lots from the tours near one of the seeds, and with them some lots that are left out.
func (r *router) ruin(seeds []int32) {
	seed := r.nextSeed(seeds)
	if len(r.out) > 0 && r.dice.IntN(2) == 0 {
		seed = r.out[r.dice.IntN(len(r.out))]
	}
	for range min(len(r.out), retried) {
		at := r.dice.IntN(len(r.out))
		r.taken, r.out[at] = append(r.taken, r.out[at]), r.out[len(r.out)-1]
		r.out = r.out[:len(r.out)-1]
	}
	length := max(1, (len(r.lots)-len(r.out))/max(1, r.sent))
	longest := min(longestString, length+1)
	if r.dice.IntN(dissolveOdds*length) == 0 {
		seed = r.dissolve(seed, seeds)
	} else if length > longestString && r.dice.IntN(crossOdds) == 0 && r.cross(seed, longest/2) {
		return
	}
	strings := 1 + r.dice.IntN(max(2, min(4*meanTaken/(1+longest)-1, mostStrings)))
	for n := -1; n < nearLots && strings > 0; n++ {
		l := seed
		if n >= len(r.near[seed]) {
			l = seeds[r.dice.IntN(len(seeds))]
		} else if n >= 0 {
			l = r.near[seed][n]
		}
		if slot := r.tourOf[l]; slot != absent && !r.touched[slot] && !r.tours[slot].fixed {
			r.cut(slot, l, longest)
			strings--
		}
	}
	r.work += 40
}

// nextSeed draws a lot to ruin round. In a large job it stays a while in one district, whose roads are then in the processor's cache.
func (r *router) nextSeed(seeds []int32) int32 {
	if near := r.near[r.district]; r.stay > 0 && len(near) > 0 {
		if l := near[r.dice.IntN(min(len(near), closeLots))]; r.tourOf[l] == absent || !r.tours[r.tourOf[l]].fixed {
			r.stay--
			return l
		}
	}
	if r.district = seeds[r.dice.IntN(len(seeds))]; len(seeds) > manySeeds {
		r.stay = movesInDistrict
	}
	return r.district
}

// dissolve empties the lighter of two tours, and returns a lot of it.
func (r *router) dissolve(a int32, seeds []int32) int32 {
	b := seeds[r.dice.IntN(len(seeds))]
	if r.tourOf[a] == absent || r.tourOf[b] != absent && r.tours[r.tourOf[b]].Volume < r.tours[r.tourOf[a]].Volume {
		a = b
	}
	if slot := r.tourOf[a]; slot != absent && !r.tours[slot].fixed {
		r.take(slot, every)
		if len(r.kinds) > 1 {
			r.tabu = &r.kinds[r.dice.IntN(len(r.kinds))]
		}
	}
	return a
}

// cut takes a string round a lot from its tour. Half the time a part in the middle of the string stays.
func (r *router) cut(slot, l int32, longest int) {
	lots := r.tours[slot].lots
	length, kept := 1+r.dice.IntN(min(len(lots), longest)), 0
	if length > 1 && length < len(lots) && r.dice.IntN(2) == 0 {
		kept = 1 + r.dice.IntN(len(lots)-length)
	}
	at, span := slices.Index(lots, l), length+kept
	low, high := max(0, at-span+1), min(at, len(lots)-span)
	first := low + r.dice.IntN(high-low+1)
	gap := first + 1 + r.dice.IntN(max(1, length-1))
	r.take(slot, func(at int) bool { return first <= at && at < first+span && (at < gap || at >= gap+kept) })
}

func (r *router) sortBy(lots []int32, key func(*lot) float64) {
	slices.SortStableFunc(lots, func(a, b int32) int { return cmp.Compare(key(&r.lots[a]), key(&r.lots[b])) })
}

// recreate puts the taken lots back, each where it costs least, in one of several orders.
func (r *router) recreate() {
	r.dice.Shuffle(len(r.taken), func(a, b int) { r.taken[a], r.taken[b] = r.taken[b], r.taken[a] })
	switch way := r.dice.IntN(11); {
	case r.windows && way%4 == 0:
		r.sortByWindow(r.taken)
	case way < 2:
		r.sortBy(r.taken, func(l *lot) float64 { return -l.bulk })
	case way < 4:
		r.sortBy(r.taken, func(l *lot) float64 { return -cmp.Or(l.KG, l.bulk) })
	case way < 6:
		r.sortBy(r.taken, func(l *lot) float64 { return -r.Metres(0, l.First) })
	case way < 7:
		r.sortBy(r.taken, func(l *lot) float64 { return r.Metres(0, l.First) })
	}
	if len(r.outBefore) > 0 {
		r.urgentFirst(r.taken)
	}
	r.putBack()
}

// putBack inserts the taken lots in their order, and gives each changed tour its cheapest vehicle.
func (r *router) putBack() {
	for _, l := range r.taken {
		r.insert(l)
	}
	r.taken = r.taken[:0]
	for i := 0; i < len(r.before) && len(r.kinds) > 1; i++ {
		t := &r.tours[r.before[i].slot]
		for n := 0; n < len(r.kinds) && len(t.lots) > 0 && t.truckload == nil; n++ {
			k := &r.kinds[n]
			if k == t.kind || r.free[n] == 0 || !k.bears(&t.demand) || len(t.lots) > 1 && t.bulk > r.ceiling[n] {
				continue
			}
			if round := r.roundIn(k, t); k.Cost(round) < t.kind.Cost(t.round) && k.Drives(round) && r.admits(k, t.hash, t.demand) {
				r.setKind(t, k)
				t.round = round
				t.splits.Forget()
			}
		}
	}
}
