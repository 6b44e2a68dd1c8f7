package route

import (
	"math/rand/v2"
	"slices"
)

const (
	neighbourCount = 7
	// Asymmetric tours have fewer moves to mend a kick with, and need more of them.
	kicksPerStop, kicksPerAsymmetricStop = 8, 100
	// kickWork bounds kicks × stops, since each kick copies the tour.
	kickWork = 12_000_000
	// kickReach is the longest piece that a kick moves.
	kickReach = 25
)

// search is an iterated local search: kick the tour, mend it with 3-opt moves, keep it unless it is
// worse. Its work is fixed by the number of stops, so every machine finds the same tour.
type search struct {
	*matrix
	symmetric  bool
	neighbours [][]int
	// order is the tour, and place its inverse.
	order, place []int
	length       int64
	// queue has the stops whose edges have changed since they were last looked at.
	queue  []int
	queued []bool
}

func newSearch(m *matrix, symmetric bool) *search {
	s := &search{matrix: m, symmetric: symmetric, place: make([]int, m.size), queued: make([]bool, m.size)}
	for from := range m.size {
		s.neighbours = append(s.neighbours, m.nearest(from))
	}
	s.order = m.greedyTour()
	for i, stop := range s.order {
		s.place[stop] = i
		s.length += m.cost(stop, s.order[(i+1)%m.size])
		s.touch(stop)
	}
	return s
}

// nearest takes stops at the same address only up to half the list, so that it still leads elsewhere.
func (m *matrix) nearest(from int) []int {
	var near []int
	twins := 0
	for step := 1; step < m.size; step++ {
		to := (from + step) % m.size
		if m.cost(from, to) == 0 {
			if twins++; twins > neighbourCount/2 {
				continue
			}
		}
		at := len(near)
		for at > 0 && m.cost(from, to) < m.cost(from, near[at-1]) {
			at--
		}
		if at < neighbourCount {
			near = slices.Insert(near[:min(len(near), neighbourCount-1)], at, to)
		}
	}
	return near
}

// greedyTour always goes on to the nearest stop that is left.
func (m *matrix) greedyTour() []int {
	tour := make([]int, m.size)
	for i := range tour {
		tour[i] = i
	}
	for i := 1; i < m.size; i++ {
		best := i
		for k := i + 1; k < m.size; k++ {
			if m.cost(tour[i-1], tour[k]) < m.cost(tour[i-1], tour[best]) {
				best = k
			}
		}
		tour[i], tour[best] = tour[best], tour[i]
	}
	return tour
}

func (s *search) run() []int {
	s.descend()
	kicks := kicksPerAsymmetricStop * s.size
	if s.symmetric {
		kicks = kicksPerStop * s.size
	}
	random := rand.NewPCG(1, 2)
	best, bestLength := slices.Clone(s.order), s.length
	kept, keptPlace, keptLength := slices.Clone(s.order), slices.Clone(s.place), s.length
	for range min(kicks, kickWork/s.size) {
		s.kick(random)
		s.descend()
		if s.length < bestLength {
			copy(best, s.order)
			bestLength = s.length
		}
		// A tour that is worse by part of a leg may lead out of a dead end.
		if s.length <= max(keptLength, bestLength+bestLength/int64(2*s.size)) {
			copy(kept, s.order)
			copy(keptPlace, s.place)
			keptLength = s.length
		} else {
			copy(s.order, kept)
			copy(s.place, keptPlace)
			s.length = keptLength
		}
	}
	return best
}

// kick is a double bridge, which no single move undoes: three pieces in a row change their order.
func (s *search) kick(random *rand.PCG) {
	reach := uint64(min(kickReach, (s.size-1)/3))
	var cut [4]int
	at := int(random.Uint64() % uint64(s.size))
	for i := range cut {
		cut[i] = s.order[at%s.size]
		at += 1 + int(random.Uint64()%reach)
	}
	s.swapPieces(cut[0], cut[1], cut[3])
	s.swapPieces(cut[0], cut[2], cut[3])
}

func (s *search) descend() {
	for len(s.queue) > 0 {
		stop := s.queue[len(s.queue)-1]
		s.queue, s.queued[stop] = s.queue[:len(s.queue)-1], false
		if !s.symmetric || !s.tryFlips(stop, 1) && !s.tryFlips(stop, -1) {
			s.trySwap(stop)
		}
	}
}

func (s *search) touch(stop int) {
	if !s.queued[stop] {
		s.queue, s.queued[stop] = append(s.queue, stop), true
	}
}
