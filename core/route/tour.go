package route

import (
	"math"
	"slices"

	"github.com/stowline/stowline/core/internal/trip"
)

// exactStops is the most stops for which the shortest tour is proven.
const exactStops = 15

// Tour returns a short round trip through a square matrix of finite distances, as its indexes, from
// 0 on. The matrix may be asymmetric. With up to 15 stops besides 0 no trip is shorter.
func Tour(distances [][]float64) []int {
	if len(distances) <= 2 {
		return []int{0, 1}[:len(distances)]
	}
	m := newMatrix(distances)
	symmetric := m.Rows.Symmetric()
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

// matrix gives the roads as whole numbers, which make every comparison exact.
type matrix struct {
	trip.Roads
	size  int
	scale float64
}

func newMatrix(distances [][]float64) *matrix {
	m := &matrix{Roads: trip.Roads{Rows: distances}, size: len(distances)}
	// No road is shorter than this, so the scale stays finite.
	longest := 1e-200
	for a := range int32(m.size) {
		for b := range int32(m.size) {
			longest = max(longest, m.Metres(a, b))
		}
	}
	// 48 bits leave room to add up a tour.
	_, exponent := math.Frexp(longest)
	m.scale = math.Ldexp(1, 48-exponent)
	return m
}

func (m *matrix) cost(from, to int) int64 { return int64(m.Metres(int32(from), int32(to)) * m.scale) }
