package route

import (
	"math"
	"slices"
)

// exactStops is the most stops for which the shortest tour is proven.
const exactStops = 15

// Tour returns a short round trip through a square matrix of finite distances, as its indexes, from
// 0 on. The matrix may be asymmetric. With up to 15 stops besides 0 no trip is shorter.
func Tour(distances [][]float64) []int {
	m := newMatrix(len(distances))
	var longest float64
	for a, row := range distances {
		for b, d := range row {
			if a != b {
				longest = max(longest, d)
			}
		}
	}
	// Whole numbers make every comparison exact; 48 bits leave room to add up a tour.
	_, exponent := math.Frexp(longest)
	for a, row := range distances {
		for b, d := range row {
			if a != b {
				m.costs[a*m.size+b] = int64(math.Ldexp(d, 48-exponent))
			}
		}
	}
	return m.tour()
}

type matrix struct {
	size  int
	costs []int64
}

func newMatrix(size int) *matrix { return &matrix{size, make([]int64, size*size)} }

func (m *matrix) cost(from, to int) int64 { return m.costs[from*m.size+to] }

func (m *matrix) isSymmetric() bool {
	for a := range m.size {
		for b := range a {
			if m.cost(a, b) != m.cost(b, a) {
				return false
			}
		}
	}
	return true
}

func (m *matrix) tour() []int {
	if m.size <= 2 {
		return []int{0, 1}[:m.size]
	}
	symmetric := m.isSymmetric()
	var tour []int
	if m.size-1 <= exactStops {
		tour = m.shortestTour()
	} else {
		tour = newSearch(m, symmetric).run()
		depot := slices.Index(tour, 0)
		tour = slices.Concat(tour[depot:], tour[:depot])
	}
	// Both ways round are as long. Starting with the nearer end lightens the truck sooner.
	first, last := tour[1], tour[m.size-1]
	if symmetric && (m.cost(0, last) < m.cost(0, first) || m.cost(0, last) == m.cost(0, first) && last < first) {
		slices.Reverse(tour[1:])
	}
	return tour
}
