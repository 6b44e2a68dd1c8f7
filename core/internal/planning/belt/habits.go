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
	// bagHabits is how many times worse it is for a bag to be on end, with room to spare. It slumps, which is as bad as a few falls.
	bagHabits = 8
)

// manners is what bad habits cost a move, in the units of the nets' scores.
type manners struct {
	habit, onEnd, bagOnEnd int32
	// leanDoor and leanSide are for each bin that a column's tipping falls short of firm.
	leanDoor, leanSide, firm int32
	smallOnFloor             int32
}

// mannersAt returns those of a load with so much room to spare, up to fullEase.
func mannersAt(ease int64) manners {
	logits := func(w weight) int32 { return int32(w.times(perLogit) * ease / fullEase) }
	return manners{
		habit: logits(wHabit), onEnd: logits(wOnEnd), bagOnEnd: bagHabits * logits(wOnEnd),
		leanDoor: logits(wLeanDoor) / tippingBinsPerG, leanSide: logits(wLeanSide) / tippingBinsPerG, firm: int32(wFirmG.times(tippingBinsPerG)), smallOnFloor: logits(wSmallOnFloor),
	}
}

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
	return min(frown*f.bulk(it), int32(wBulk.times(int64(frown))))
}

// frownAtSeat is the same for a hefty parcel that lies mostly on a far lighter one.
func (f *front) frownAtSeat(it *problem.Item, st *stack) int32 {
	if st.under != 0 && stability.Crushes(it.WeightKG, f.stacks[st.under].weightKG) {
		return onLightHabits * f.frownAt(it)
	}
	return 0
}

// frownAtLean is the same for a column that has little to spare before it tips. The model of falls sees only those
// that do tip, and by then the parcel that made the column slender is buried.
func (f *front) frownAtLean(m *move) int32 {
	short := func(tipping feature) int32 { return max(0, f.manners.firm-int32(m.features[tipping])) }
	frown := f.manners.leanSide * short(sideTipping)
	if m.features[gapAhead] > f.lengthBin(stability.BackingMM) {
		frown += f.manners.leanDoor * short(doorTipping)
	}
	return frown
}

// frownAtFloor is the same for spending the floor on what could lie anywhere.
func (f *front) frownAtFloor(it *problem.Item, z int32) int32 {
	if side := int64(f.typical); z == 0 && it.Volume < side*side*side {
		return f.manners.smallOnFloor
	}
	return 0
}

func (f *front) frownAt(it *problem.Item) int32 { return f.manners.habit * f.bulk(it) }

func (f *front) bulk(it *problem.Item) int32 {
	side := int64(f.typical)
	return int32(max(1, min(it.Volume/(side*side*side), mostBulk)))
}
