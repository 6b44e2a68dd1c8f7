package belt

import (
	"github.com/stowline/stowline/core/internal/planning/problem"
	"github.com/stowline/stowline/core/internal/stability"
	"github.com/stowline/stowline/core/job"
)

const (
	// mostBulk caps how many typical parcels a large one's bad habit counts for. It gains more from a good fit than they do.
	mostBulk = 4
	// onLightHabits is how many bad habits it counts for to lie on something far lighter, which can crush that.
	onLightHabits = 2
	// mostOnEndBulk is the same for standing on end, which takes less floor.
	mostOnEndBulk = 2
)

// manners is what bad habits cost a move, in the units of the nets' scores. A bag on end slumps, which is as bad as a few falls.
type manners struct{ habit, onEnd, bagOnEnd int32 }

var (
	allManners = manners{habit: 6 * perLogit, onEnd: 30 * perLogit, bagOnEnd: 240 * perLogit}
	fewManners = manners{habit: 2 * perLogit, onEnd: 2 * perLogit, bagOnEnd: 4 * perLogit}
)

// frownAtTurn returns what a steady load takes off the nets' scores for a parcel on its end, or heavy and tipped.
// The nets were fitted for room alone, and would stand two parcels in five on end.
func (f *front) frownAtTurn(it *problem.Item, t *turn) int32 {
	if stability.HeavyTipped(it.WeightKG, t.Orientation, t.Size) {
		return f.frownAt(it)
	}
	if !stability.OnEnd(t.Size) {
		return 0
	}
	frown := f.manners.onEnd
	if it.Packaging == job.Vinyl {
		frown = f.manners.bagOnEnd
	}
	return frown * min(f.bulk(it), mostOnEndBulk)
}

// frownAtSeat is the same for a hefty parcel that lies mostly on a far lighter one.
func (f *front) frownAtSeat(it *problem.Item, st *stack) int32 {
	if st.under != 0 && stability.Crushes(it.WeightKG, f.stacks[st.under].weightKG) {
		return onLightHabits * f.frownAt(it)
	}
	return 0
}

func (f *front) frownAt(it *problem.Item) int32 { return f.manners.habit * f.bulk(it) }

func (f *front) bulk(it *problem.Item) int32 {
	side := int64(f.typical)
	return int32(max(1, min(it.Volume/(side*side*side), mostBulk)))
}
