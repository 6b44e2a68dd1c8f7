package route

import (
	"math"
	"math/bits"
)

// shortestTour is Held and Karp's dynamic programme over sets of stops.
func (m *matrix) shortestTour() []int {
	stops := m.size - 1
	// rest[set*stops+s] is the least cost from stop s through the others of set, and back to the depot.
	rest := make([]int64, stops<<stops)
	bestNext := func(from int, set uint) (next int, least int64) {
		if set == 0 {
			return 0, m.cost(from, 0)
		}
		least = math.MaxInt64
		for left := set; left != 0; left &= left - 1 {
			s := bits.TrailingZeros(left)
			if cost := m.cost(from, s+1) + rest[int(set)*stops+s]; cost < least {
				next, least = s+1, cost
			}
		}
		return next, least
	}
	all := uint(1)<<stops - 1
	for set := uint(1); set <= all; set++ {
		for left := set; left != 0; left &= left - 1 {
			s := bits.TrailingZeros(left)
			_, rest[int(set)*stops+s] = bestNext(s+1, set&^(1<<s))
		}
	}
	tour := []int{0}
	for set := all; set != 0; {
		next, _ := bestNext(tour[len(tour)-1], set)
		tour, set = append(tour, next), set&^(1<<(next-1))
	}
	return tour
}
