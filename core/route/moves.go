package route

import "slices"

// beside returns the stop after this one (way 1) or before it (way -1).
func (s *search) beside(stop, way int) int {
	switch at := s.place[stop] + way; at {
	case s.size:
		return s.order[0]
	case -1:
		return s.order[s.size-1]
	default:
		return s.order[at]
	}
}

// steps counts the legs from one stop to another, going that way.
func (s *search) steps(from, to, way int) int {
	count := (s.place[to] - s.place[from]) * way
	if count < 0 {
		count += s.size
	}
	return count
}

// trySwap looks for two pieces in a row, starting after a, that are better exchanged. This is the
// one 3-opt move that reverses nothing, and so suits one-way streets.
func (s *search) trySwap(a int) {
	afterA := s.beside(a, 1)
	for _, afterB := range s.neighbours[a] {
		gain := s.cost(a, afterA) - s.cost(a, afterB)
		if gain <= 0 {
			return
		}
		b := s.beside(afterB, -1)
		gain += s.cost(b, afterB)
		for _, afterC := range s.neighbours[b] {
			open := gain - s.cost(b, afterC)
			if open <= 0 {
				break
			}
			c := s.beside(afterC, -1)
			if s.steps(a, c, 1) > s.steps(a, b, 1) && open+s.cost(c, afterC) > s.cost(c, afterA) {
				s.swapPieces(a, b, c)
				return
			}
		}
	}
}

// tryFlips looks for one reversal, or two in a row, that replaces an edge at t2 and shortens the
// tour. The names are Lin and Kernighan's: t1-t2, t3-t4 and t5-t6 go, and t2-t3 and t4-t5 come.
func (s *search) tryFlips(t2, way int) bool {
	t1 := s.beside(t2, -way)
	for _, t3 := range s.neighbours[t2] {
		gain := s.cost(t2, t1) - s.cost(t2, t3)
		if gain <= 0 {
			break
		}
		t4 := s.beside(t3, -way)
		if t4 == t2 {
			continue
		}
		if gain += s.cost(t4, t3); gain > s.cost(t4, t1) {
			s.flip(t1, t2, t4, t3)
			return true
		}
		for _, t5 := range s.neighbours[t4] {
			open := gain - s.cost(t4, t5)
			if open <= 0 {
				break
			}
			t6 := s.beside(t5, -way)
			if s.steps(t2, t5, way) < s.steps(t2, t4, way) {
				t6 = s.beside(t5, way)
			}
			if t5 != t1 && t5 != t3 && t6 != t4 && open+s.cost(t5, t6) > s.cost(t6, t1) {
				s.flip(t1, t2, t4, t3)
				s.flip(t1, t4, t6, t5)
				return true
			}
		}
	}
	return false
}

// flip replaces the edges a-b and c-d, which point the same way round, with a-c and b-d.
func (s *search) flip(a, b, c, d int) {
	s.length += s.cost(a, c) + s.cost(b, d) - s.cost(a, b) - s.cost(c, d)
	first, second := s.place[a], s.place[c]
	if s.beside(a, 1) != b {
		first, second = s.place[b], s.place[d]
	}
	from, to := min(first, second)+1, max(first, second)+1
	slices.Reverse(s.order[from:to])
	s.replace(from, to)
	for _, stop := range [...]int{a, b, c, d} {
		s.touch(stop)
	}
}

// swapPieces cuts after a, b and c, which come in that order, and exchanges the pieces between them.
func (s *search) swapPieces(a, b, c int) {
	afterA, afterB, afterC := s.beside(a, 1), s.beside(b, 1), s.beside(c, 1)
	s.length += s.cost(a, afterB) + s.cost(c, afterA) + s.cost(b, afterC) - s.cost(a, afterA) - s.cost(b, afterB) - s.cost(c, afterC)
	// Exchanging any two of the three pieces gives the same round trip, so take two that do not wrap.
	i, j, k := s.place[a]+1, s.place[b]+1, s.place[c]+1
	from, to := min(i, j, k), max(i, j, k)
	middle := i + j + k - from - to
	slices.Reverse(s.order[from:middle])
	slices.Reverse(s.order[middle:to])
	slices.Reverse(s.order[from:to])
	s.replace(from, to)
	for _, stop := range [...]int{a, afterA, b, afterB, c, afterC} {
		s.touch(stop)
	}
}

// replace brings place up to date for a range of the tour.
func (s *search) replace(from, to int) {
	for i, stop := range s.order[from:to] {
		s.place[stop] = from + i
	}
}
