package belt

import (
	"math"

	"github.com/stowline/stowline/core/internal/planning/problem"
)

const (
	// A rough count is taken to be short by one part in doubtShare, and one more parcel is always expected for each tailShare that have come.
	doubtShare, tailShare = 10, 6
	// overrunTimes is how many more parcels are expected for each one that has come beyond the count.
	overrunTimes = 2
)

// demand is the room that the parcels at hand and to come will want.
type demand struct {
	// volume is in mm³.
	volume int64
	// count is their number, and like are those parcels, or some that stand for them.
	count int
	like  []int
}

func demandOf(p *problem.Problem, items []int) *demand {
	d := &demand{count: len(items), like: items}
	for _, i := range items {
		d.volume += p.Items[i].Volume
	}
	return d
}

// stillToCome is how many more parcels to keep room for. It errs high, and never runs out: room that was built
// over low is out of reach later, and a count that has been passed says little.
func stillToCome(expected, come int) int {
	return max(expected+expected/doubtShare-come, come/tailShare, overrunTimes*(come-expected), 1)
}

// guessedDemand is that of the parcels at hand, and of so many more like those seen.
func guessedDemand(p *problem.Problem, atHand, seen []int, more int) *demand {
	d := demandOf(p, seen)
	// Volumes spread about as widely as their mean, so this adds about one standard error.
	mean := d.volume / int64(len(seen))
	mean += mean / int64(math.Sqrt(float64(len(seen))))
	d.volume, d.count = demandOf(p, atHand).volume+mean*int64(more), len(atHand)+more
	return d
}
