package fleet

import (
	"cmp"
	"slices"
)

// downsizeShare is the part of the budget that is kept for trying the trips in smaller vehicles.
const downsizeShare = 0.05

// sizeBreaksTies reports whether two kinds on hand cost the same, as with no costs, but differ in size.
func (d *instance) sizeBreaksTies() bool {
	return slices.ContainsFunc(d.kinds, func(a kind) bool {
		return slices.ContainsFunc(d.kinds, func(b kind) bool {
			return a.count > 0 && b.count > 0 && a.Volume < b.Volume && a.FixedCost == b.FixedCost && a.CostPerKM == b.CostPerKM
		})
	})
}

// downsize moves each trip to the smallest vehicle on hand that takes it at no more cost. The methods
// go by estimates of what fits, and only a packing can tell. The emptiest trip is tried whatever the budget.
func (s *search) downsize() {
	truckloads := slices.DeleteFunc(slices.Clone(s.published), func(h *truckload) bool { return h.trip == nil })
	slices.SortStableFunc(truckloads, func(a, b *truckload) int { return cmp.Compare(a.trip.Fill, b.trip.Fill) })
	used := make([]int, len(s.kinds))
	for _, h := range truckloads {
		used[h.kind.index]++
	}
	kinds, work, tried := s.byRoom(), int64(downsizeShare/(1-s.sharing)*float64(s.left)), false
	for n, h := range truckloads {
		pieces, cost := h.pieces(), h.kind.Cost(h.kind.Round(h.route...))
		for _, k := range slices.Backward(kinds) {
			if k.Volume >= h.kind.Volume || tried && min(work, s.left) <= 0 {
				break
			}
			if used[k.index] >= k.count || k.Cost(k.Round(h.route...)) > cost || s.refusal(k, pieces, h.route) != "" {
				continue
			}
			began := s.work
			smaller, _ := s.fit(k, pieces, h.route, attempt{work: work / 2})
			whole := smaller != nil && s.audited(smaller) != nil && len(smaller.spots) == len(pieces)
			if work, tried = work-(s.work-began), true; whole {
				used[h.kind.index]--
				used[k.index]++
				truckloads[n] = smaller
				break
			}
		}
	}
	s.pending = truckloads
	s.publish()
}
