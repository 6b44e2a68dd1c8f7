package stack

import (
	"cmp"
	"slices"
)

const (
	// flatWorth is the share of its worth that a pile gains by a top which covers flatEnough of the deck.
	flatWorth, flatEnough = 0.25, 0.7
)

// finish runs a pile greedily to its end, and returns what it is then worth.
func (s *Stacker) finish(p *pile) float64 {
	for s.advance(p, func(m *move) bool { s.keep(p, m); return false }) {
	}
	if s.order.Flat {
		flat := min(1, s.flatShare(p)/flatEnough)
		return p.worth * (1 + float64(flatWorth*flat*flat))
	}
	return p.worth
}

// search keeps so many piles, tries so many moves on each, and rates each by a greedy run. It returns the best run.
func (s *Stacker) search(root *pile, width int, more func() bool) *pile {
	best := s.clone(root)
	best.outlook = s.finish(best)
	wanted := func() bool {
		return width > 1 && (best.toCome > 0 || s.order.Flat && s.flatShare(best) < flatEnough) && more()
	}
	beam := []*pile{root}
	// The first step has only one pile to start from, and decides most.
	for fan := width * width; len(beam) > 0 && wanted(); fan = width {
		var next []*pile
		for _, p := range beam {
			first := len(next)
			s.advance(p, func(m *move) bool {
				child := s.clone(p)
				s.keep(child, m)
				next = append(next, child)
				return len(next)-first < fan
			})
		}
		for _, child := range next {
			if child.outlook = 0; !wanted() {
				continue
			}
			run := s.clone(child)
			run.outlook = s.finish(run)
			if child.outlook = run.outlook; run.outlook > best.outlook {
				best, run = run, best
			}
			s.idle = append(s.idle, run)
		}
		slices.SortStableFunc(next, func(a, b *pile) int { return cmp.Compare(b.outlook, a.outlook) })
		s.idle, beam = append(s.idle, beam...), nil
		// Piles that end alike, and have come as far, are mostly one pile in two orders.
		for _, p := range next {
			if len(beam) < width && !slices.ContainsFunc(beam, func(q *pile) bool { return q.outlook == p.outlook && q.worth == p.worth }) {
				beam = append(beam, p)
			} else {
				s.idle = append(s.idle, p)
			}
		}
	}
	s.idle = append(s.idle, beam...)
	return best
}
