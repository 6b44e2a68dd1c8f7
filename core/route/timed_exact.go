package route

import "slices"

// proofWork is enough joins to try every order of 8 places. Windows often cut the search short, and so prove more.
const proofWork = 1_500_000

// proven tries every tour that might beat this one, as far as its work goes.
func (t *timed) proven(best []int32) []int32 {
	tour, least, until := slices.Clone(best), t.driven(best), t.work+proofWork
	best = slices.Clone(best)
	var extend func(head stretch, count int)
	extend = func(head stretch, count int) {
		if count == len(tour) {
			if s := t.driven(tour); s.beats(least) {
				least = s
				copy(best, tour)
			}
			return
		}
		// No tour that begins so is less late, quicker or shorter than this, whatever the roads.
		atLeast := score{late: head.Late, length: head.length}
		if t.paid {
			atLeast.time = head.Time - head.Late
		}
		for _, place := range tour[count:] {
			atLeast.late = max(atLeast.late, head.Then(0, t.visits[place].Span).Late)
		}
		for next := count; next < len(tour) && t.work < until && atLeast.beats(least); next++ {
			tour[count], tour[next] = tour[next], tour[count]
			extend(t.join(head, t.visits[tour[count]]), count+1)
			tour[count], tour[next] = tour[next], tour[count]
		}
	}
	extend(t.visits[0], 0)
	return best
}
