package belt

import (
	"cmp"
	"slices"

	"github.com/stowline/stowline/core/internal/planning/load"
	"github.com/stowline/stowline/core/internal/planning/problem"
)

const (
	// watched is how many of the largest parcels to come must keep a spot. A low load leaves fewer level tops, and watches more.
	watched, watchedIfLow = 7, 14
	// strandedTimes is how many times its volume it costs if one does not. That outweighs a few falls, since loading all comes first.
	strandedTimes = 6
)

// largest returns the items that are hardest to find a spot for, the hardest first.
func largest(p *problem.Problem, items []int, low bool) []int {
	byFace := slices.SortedStableFunc(slices.Values(items), func(a, b int) int { return cmp.Compare(largestFace(&p.Items[b]), largestFace(&p.Items[a])) })
	if low {
		return byFace[:min(len(byFace), watchedIfLow)]
	}
	return byFace[:min(len(byFace), watched)]
}

// stranded puts in the watched parcels, and prices those that find no spot. Without it, the last of the floor
// goes to small parcels, and a large one stays on the dock beside a half-empty vehicle.
func (p *Planner) stranded() (cost int64) {
	for _, item := range p.watching {
		if slices.ContainsFunc(p.path, func(pl load.Placement) bool { return pl.Item == item }) {
			continue
		}
		if _, found := p.next(&queue{[]waiting{{item: item}}, 1}, rolloutShortlist); !found {
			cost += strandedTimes * p.problem.Items[item].Volume
		}
	}
	return cost
}
