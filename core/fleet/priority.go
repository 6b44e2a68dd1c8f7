package fleet

import (
	"cmp"
	"math"
	"slices"
)

// priorityTries is how often a tour is packed again with less of its least urgent cargo.
const priorityTries = 5

func (d *instance) priorityOf(pieces []int32) (highest int) {
	for _, i := range pieces {
		highest = max(highest, d.Stops[d.pieces[i].stop].Priority)
	}
	return highest
}

// worth is what leaving a lot behind counts for, as a volume.
func (l *lot) worth() float64 { return l.Volume + l.urgency }

// weighPriorities makes each lot worth more than all those of a lower priority together, as far as a float holds that.
func (s *search) weighPriorities() {
	const most = 1e200
	byPriority := make([]*lot, len(s.lots))
	for i := range s.lots {
		byPriority[i] = &s.lots[i]
	}
	slices.SortStableFunc(byPriority, func(a, b *lot) int { return a.priority - b.priority })
	levels := len(slices.CompactFunc(slices.Clone(byPriority), func(a, b *lot) bool { return a.priority == b.priority }))
	growth := math.Pow(most, 1/float64(max(1, levels)))
	var below, largest, urgency float64
	for i, l := range byPriority {
		if i > 0 && l.priority > byPriority[i-1].priority {
			urgency, s.hasPriorities = min(below, growth*largest), true
		}
		l.urgency = urgency
		below, largest = below+l.worth(), max(largest, l.worth())
	}
}

// urgentFirst sorts lots by their priority, and else leaves their order.
func (r *router) urgentFirst(lots []int32) {
	if r.hasPriorities {
		r.sortBy(lots, func(l *lot) float64 { return -l.urgency })
	}
}

// loadByPriority packs a tour. If not all can go and it ejects a lot while it keeps a less urgent one, those make way.
func (p *bulkRouter) loadByPriority(slot int32, work int64, first bool) {
	k, offered := p.tours[slot].kind, slices.Clone(p.tours[slot].lots)
	isLast := p.extreme(func(t *tour) (float64, bool) { return 0, t != &p.tours[slot] }) < 0 && slices.Max(p.free) == 0
	short := p.hasPriorities && (len(p.out) > 0 || isLast)
	p.load(slot, work, first)
	for try := 1; short && try <= priorityTries; try++ {
		var highest, volume float64
		for _, l := range offered {
			if p.tourOf[l] == absent && p.lots[l].kinds.has(k) {
				highest, volume = max(highest, p.lots[l].urgency), volume+p.lots[l].Volume
			}
		}
		lesser := func(l int32) bool { return p.lots[l].urgency < highest }
		if !slices.ContainsFunc(p.tours[slot].lots, lesser) {
			break
		}
		// The largest go first, so that few must. Each later try gives up a larger share of them, and the last all.
		yielding := slices.DeleteFunc(slices.Clone(offered), func(l int32) bool { return !lesser(l) })
		slices.SortStableFunc(yielding, func(a, b int32) int {
			return cmp.Or(cmp.Compare(p.lots[a].urgency, p.lots[b].urgency), cmp.Compare(p.lots[b].Volume, p.lots[a].Volume))
		})
		kept := len(yielding) * (priorityTries - try) / (priorityTries - 1)
		for ; len(yielding) > 0 && (volume > 0 || len(yielding) > kept); yielding = yielding[1:] {
			volume -= p.lots[yielding[0]].Volume
			offered = slices.DeleteFunc(offered, func(l int32) bool { return l == yielding[0] })
		}
		p.become(slot, k, offered)
		taken := slices.Clone(p.taken)
		p.load(slot, work/priorityTries, first)
		p.touch(slot).truckload = p.known[keyOf(k, p.tours[slot].hash)]
		p.taken = append(p.taken, slices.DeleteFunc(taken, func(l int32) bool { return p.tourOf[l] != absent || slices.Contains(p.taken, l) })...)
	}
}
