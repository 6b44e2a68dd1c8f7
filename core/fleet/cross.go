package fleet

import "slices"

const (
	// crossOdds: one move in so many begins by crossing two tours, where they are longer than a string.
	crossOdds = 5
	// mostDropped is how many lots may come off where the other two ends meet, for that to be in time.
	mostDropped = 8
)

// cross lets the seed's tour go on as a neighbour's does, and that one as the seed's did. Strings are too short
// to exchange the ends of long tours. It then cuts a string at each join, and reports whether it found such a neighbour.
func (r *router) cross(seed int32, longest int) bool {
	a, near := r.tourOf[seed], r.near[seed]
	if a == absent || r.tours[a].fixed || len(near) == 0 || r.hasTurns {
		return false
	}
	one := &r.tours[a]
	i := slices.Index(one.lots, seed) + 1
	for range closeLots {
		r.work += 2
		next := near[r.dice.IntN(len(near))]
		b := r.tourOf[next]
		if b == absent || b == a || r.tours[b].fixed {
			continue
		}
		other := &r.tours[b]
		j := slices.Index(other.lots, next)
		if !r.meetInTime(one, i, other, j) {
			continue
		}
		head, tail := j, i
		for dropped := 0; !r.meetInTime(other, head, one, tail) && dropped < mostDropped; dropped++ {
			if head > 0 && (tail == len(one.lots) || r.dice.IntN(2) == 0) {
				head--
			} else if tail < len(one.lots) {
				tail++
			}
		}
		if !r.meetInTime(other, head, one, tail) {
			continue
		}
		r.touch(a)
		r.touch(b)
		mine, theirs := r.before[len(r.before)-2].lots, r.before[len(r.before)-1].lots
		r.taken = append(append(r.taken, mine[i:tail]...), theirs[head:j]...)
		for _, l := range r.taken {
			r.tourOf[l] = absent
		}
		r.relay(a, mine[:i], theirs[j:], seed, longest)
		r.relay(b, theirs[:head], mine[tail:], other.lotAt(max(0, head-1)), longest)
		return true
	}
	return false
}

// meetInTime reports whether the start of one tour, up to a position, could go on with the end of another.
func (r *router) meetInTime(first *tour, until int, second *tour, from int) bool {
	if !r.windows || first.kind.Clock != second.kind.Clock {
		return true
	}
	first.splits.Lay(&r.Roads, r.visits, first.lots)
	second.splits.Lay(&r.Roads, r.visits, second.lots)
	before, after := r.timed(first.kind, first), r.timed(second.kind, second)
	r.work += 3
	drive := first.kind.Clock.Drive(before.Gaps[until].From, after.Gaps[from].To)
	return before.Before[until].Then(drive, after.After[len(second.lots)-from]).Late == 0
}

// relay makes a tour of a head and a tail, less a string round a lot of it, and less as much more as its vehicle cannot take.
func (r *router) relay(slot int32, head, tail []int32, at int32, longest int) {
	t := &r.tours[slot]
	t.lots = append(append(t.lots[:0], head...), tail...)
	for _, l := range t.lots {
		r.tourOf[l] = slot
	}
	if r.measure(t); len(t.lots) == 0 {
		r.setKind(t, nil)
		return
	}
	if r.tourOf[at] != slot {
		at = t.lots[0]
	}
	r.cut(slot, at, longest)
	for len(t.lots) > 0 && (!t.kind.bears(&t.demand) || t.bulk > r.ceiling[t.kind.index]) {
		r.cut(slot, t.lots[r.dice.IntN(len(t.lots))], longest)
	}
}
