package audit

// checkCount finds each placement's parcel, and reports whether every parcel stands in the plan just once.
func (a *auditor) checkCount() bool {
	listedAt := make(map[string]int, len(a.pieces))
	for i := range a.pieces {
		listedAt[a.pieces[i].ID] = i
	}
	seen := make([]bool, len(a.pieces))
	tick := func(id string) int {
		i, known := listedAt[id]
		switch {
		case !known:
			a.fail(Count, id, "is not in the job")
		case seen[i]:
			a.fail(Count, id, "stands in the plan more than once")
		default:
			seen[i] = true
		}
		return i
	}
	a.listed = make([]int, len(a.plan.Placements))
	for i := range a.listed {
		a.listed[i] = tick(a.plan.Placements[i].Parcel)
	}
	for _, u := range a.plan.Unplaced {
		tick(u.Parcel)
	}
	for i := range seen {
		if !seen[i] {
			a.fail(Count, a.pieces[i].ID, "is neither placed nor unplaced")
		}
	}
	return len(a.report.Faults) == 0
}
