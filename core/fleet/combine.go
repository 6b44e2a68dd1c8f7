package fleet

import (
	"cmp"
	"slices"

	"github.com/stowline/stowline/core/internal/cover"
)

// retryShare is the work, in combinings, that goes to packing failed tours again.
const retryShare = 2

// combine looks among all proven tours for a better set than the best, one region after another.
func (p *checkedRouter) combine(work int64) {
	regions := 1 + (len(p.lots)-1)/cover.MaxParts*2
	for until := p.work + work; regions > 0 && p.work < until; regions-- {
		p.combineRegion((until - p.work) / int64(regions))
	}
}

// region splits the best tours into some that lie together, with few enough lots to combine, and the others.
// Its lots include those that are left out, as far as there is room.
func (p *checkedRouter) region() (inside, outside []*candidate, lots []int32) {
	from := p.lots[p.dice.IntN(len(p.lots))].Last
	nearest := func(m *candidate) float64 {
		metres := p.Metres(from, p.lots[m.lots[0]].First)
		for _, l := range m.lots {
			metres = min(metres, p.Metres(from, p.lots[l].First))
		}
		return metres
	}
	tours, served := slices.Clone(p.best), make([]bool, len(p.lots))
	p.dice.Shuffle(len(tours), func(a, b int) { tours[a], tours[b] = tours[b], tours[a] })
	slices.SortStableFunc(tours, func(a, b *candidate) int { return cmp.Compare(nearest(a), nearest(b)) })
	for _, m := range tours {
		if len(lots)+len(m.lots) <= cover.MaxParts {
			inside, lots = append(inside, m), append(lots, m.lots...)
		} else {
			outside = append(outside, m)
		}
		for _, l := range m.lots {
			served[l] = true
		}
	}
	for l := range p.lots {
		if !served[l] && len(lots) < cover.MaxParts {
			lots = append(lots, int32(l))
		}
	}
	return inside, outside, lots
}

func (p *checkedRouter) combineRegion(work int64) {
	inside, outside, lots := p.region()
	rows, rowOf := make([]cover.Row, len(lots)), make([]int32, len(p.lots))
	// Leaving out the smallest lot must cost more than the tours do.
	var bound float64
	least := p.lots[lots[0]].Volume
	for _, m := range inside {
		bound += m.kind.Cost(m.round)
	}
	for _, l := range lots {
		least = min(least, p.lots[l].Volume)
	}
	perVolume := (bound + p.meanFixed) / max(least, p.lots[lots[0]].Volume/1000)
	for i, l := range lots {
		rows[i], rowOf[l] = cover.Row{Demand: 1, Shortfall: perVolume * p.lots[l].worth()}, int32(i+1)
		if !slices.ContainsFunc(inside, func(m *candidate) bool { return slices.Contains(m.lots, l) }) {
			bound += rows[i].Shortfall
		}
	}
	rows, limitOf := p.withLimits(rows, len(lots), func(k *kind) (used int) {
		for _, m := range outside {
			if m.kind == k {
				used++
			}
		}
		return used
	})
	columnOf := func(m *candidate) cover.Column {
		c := cover.Column{Cost: m.kind.Cost(m.round), Entries: slices.Clip(limitOf[m.kind.index])}
		for _, l := range m.lots {
			c.Entries = append(c.Entries, cover.Entry{Row: rowOf[l] - 1, Count: 1})
		}
		return c
	}
	proven, failed := p.within(rowOf)
	program := cover.New(rows)
	for _, m := range proven {
		program.Add(columnOf(m))
	}
	program.Solve()
	// The prices tell which of the tours that failed would help most, and so deserve a wider beam.
	for until := p.work + work*retryShare; p.work < until && p.stage() < 1; {
		m := p.mostPromising(failed, program, rowOf, limitOf, until)
		if len(m) == 0 {
			break
		}
		for _, m := range m {
			if m.truckload != nil {
				proven = append(proven, m)
				program.Add(columnOf(m))
			}
		}
		program.Solve()
	}
	chosen := program.Partition(len(lots), bound, work/2)
	if p.work += program.Work; chosen == nil {
		return
	}
	for _, column := range chosen {
		outside = append(outside, proven[column])
	}
	p.resume(outside)
}

// withLimits adds a row for each kind that could run out, and returns the entry that a trip of each kind makes.
func (s *search) withLimits(rows []cover.Row, most int, used func(*kind) int) ([]cover.Row, [][]cover.Entry) {
	limitOf := make([][]cover.Entry, len(s.kinds))
	for i := range s.kinds {
		if left := s.onHand[i] - used(&s.kinds[i]); left < most {
			limitOf[i], rows = []cover.Entry{{Row: int32(len(rows)), Count: 1}}, append(rows, cover.Row{Demand: float64(left)})
		}
	}
	return rows, limitOf
}

// within returns the tours over the lots that have a row: the shortest proven one for each set, and those that nearly fit.
func (p *checkedRouter) within(rowOf []int32) (proven, failed []*candidate) {
	shortest := map[uint64]int{}
	for _, m := range p.pool {
		if p.work += 5; slices.ContainsFunc(m.lots, func(l int32) bool { return rowOf[l] == 0 }) {
			continue
		}
		if m.truckload == nil {
			if m.tries < len(widths) && m.missed < 3*nearMiss {
				failed = append(failed, m)
			}
			continue
		}
		var set uint64
		for _, l := range m.lots {
			set += p.leave[l]
		}
		if at, known := shortest[keyOf(m.kind, set)]; !known {
			shortest[keyOf(m.kind, set)], proven = len(proven), append(proven, m)
		} else if m.kind.Cost(m.round) < m.kind.Cost(proven[at].round) {
			proven[at] = m
		}
		p.work += 20
	}
	return proven, failed
}

// mostPromising packs again the few failed tours that promise the most for the work, and returns them.
func (p *checkedRouter) mostPromising(failed []*candidate, program *cover.Program, rowOf []int32, limitOf [][]cover.Entry, until int64) (tried []*candidate) {
	const batch = 40
	type hope struct {
		*candidate
		promise float64
	}
	var hopes []hope
	for _, m := range failed {
		if m.truckload != nil || m.tries == len(widths) {
			continue
		}
		// The best whole set is dearer than the relaxation, so a tour that is a little dear may still be in it.
		gain := p.legCost/2 - program.Reduced(cover.Column{Cost: m.kind.Cost(m.round), Entries: limitOf[m.kind.index]})
		for _, l := range m.lots {
			gain += program.Prices[rowOf[l]-1]
		}
		if gain > 0 {
			hopes = append(hopes, hope{m, min(gain, 4*p.legCost) / float64(widths[m.tries]*m.tries) / float64(max(m.missed, nearMiss)*max(m.missed, nearMiss))})
		}
	}
	p.work += int64(3*len(failed) + 20*len(hopes))
	slices.SortStableFunc(hopes, func(a, b hope) int { return cmp.Compare(b.promise, a.promise) })
	for _, h := range hopes[:min(len(hopes), batch+len(hopes)/20)] {
		if p.work < until && p.stage() < 1 {
			p.pack(h.candidate, nil)
			tried = append(tried, h.candidate)
		}
	}
	return tried
}

// resume goes on from those tours.
func (p *checkedRouter) resume(tours []*candidate) {
	p.clear()
	for _, m := range tours {
		p.adopt(p.freeSlot(), m.kind, m.lots, m.truckload)
	}
	p.listOut()
	p.note()
}
