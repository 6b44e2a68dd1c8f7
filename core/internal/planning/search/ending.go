package search

import (
	"slices"

	"github.com/stowline/stowline/core/internal/planning/load"
)

const (
	// BeforeEnding is the share of a round's volume after which a bulky piece may find no level place.
	BeforeEnding = 0.65
	// endingChoices is how many stops a load chooses among in an ending.
	endingChoices = 3
	// waitingShare, of a stop's volume, is what it costs there each time that the stop does not fit. It may still do so later.
	waitingShare = 0.5
)

// bulkClasses are in percent of the mean piece's volume. A stop's largest piece tells its class.
var bulkClasses = [...]int64{300, 120, 0}

// BeginEnding goes back to where the fullest load had the share BeforeEnding, so that further steps make its end anew.
// That is weighed for room alone, and takes the bulky stops first and the small ones last. It fills about four points
// more of a vehicle, and drives the first deliveries' district three times.
func (c *Chooser) BeginEnding() {
	from, whole := c.best, c.Round.Volume
	if len(c.loads) == 0 {
		whole = from.volume // it has come to its end
	}
	went, _ := from.whole()
	for from.before != nil && float64(from.before.volume) >= BeforeEnding*float64(whole) {
		from = from.before
	}
	aboard, placements := from.whole()
	again := *from
	again.front, again.waiting, again.onward, again.score = c.beam.frontAfter(load.New(c.beam.problem), placements, c.scale.meanKG), c.bulkyFirst(aboard, went), len(c.stops), 0
	c.loads, c.endings = append(c.loads[:0], &again), c.endings+1
	c.weigh(steadyFills[2])
}

// bulkyFirst returns the stops that are not aboard, class by class. Each class begins where the one before ended.
// Before them all come the large ones that have been tried, and are not among those that went.
func (c *Chooser) bulkyFirst(aboard, went []int) (order []int) {
	var classes [len(bulkClasses)][]int
	var missed, spares []int
	side := int64(c.beam.typical)
	for stop, s := range c.stops {
		class := slices.IndexFunc(bulkClasses[:], func(percent int64) bool { return 100*s.largest >= percent*side*side*side })
		switch {
		case slices.Contains(aboard, stop):
		case stop >= len(c.stops)-c.Spares:
			spares = append(spares, stop)
		case c.endings > 0 && class < len(classes)-1 && !slices.Contains(went, stop):
			missed = append(missed, stop)
		default:
			classes[class] = append(classes[class], stop)
		}
	}
	slices.Reverse(classes[1])
	return slices.Concat(missed, slices.Concat(classes[:]...), spares)
}
