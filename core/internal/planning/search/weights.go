package search

import "math/rand/v2"

// weight names one term of the score. A weight of 1 costs as much as a typical parcel's volume wasted;
// a negative one rewards. Each line says what is counted, with its unit in brackets. Lengths are in
// typical parcel sides, so weights suit any scale, and heft is a parcel's weight over the mean.
type weight int

const (
	wWaste weight = iota // empty room that the parcel hides from the door [volume]
	wVoid                // empty room that it shuts in beneath it [volume]

	wUnheld      // base that overhangs [area]
	wSideContact // left and right faces that touch [area]
	wBackContact // cab and door faces that touch [area]
	wLooseBack   // nothing touches its cab face [each]
	wBraced2     // a second side touches; none at all counts the other way [each]
	wBraced3     // each side that touches beyond two [each]
	wSnug        // nearly all of three faces touches [each]
	wTower       // top over width, where neither side touches [ratio]
	wLevel       // edge shared with a level top [length]
	wStepped     // edge shared with a top too near in height to fill up to [length]

	wSlot0 // face left beside a gap of up to a quarter of narrow [area]
	wSlot1 // the same, up to a half [area]
	wSlot2 // the same, up to three quarters [area]
	wSlot3 // the same, up to narrow [area]

	wOverhangX  // door edge that overhangs its plateau [length]
	wFlushX     // door edge flush with it [length]
	wThinStripX // door edge that leaves a strip under half of narrow [length]
	wWideStripX // door edge that leaves a strip under narrow [length]
	wOverhangY  // side edge that overhangs its plateau [length]
	wFlushY     // side edge flush with it [length]
	wThinStripY // side edge that leaves a strip under half of narrow [length]
	wWideStripY // side edge that leaves a strip under narrow [length]
	wLowRoof    // room left over it, too low to use [volume]
	wUnderRoof  // top that closes a stack under the roof [area]

	wDepth          // way from the cab [length]
	wDepthByVolume  // the same, by its volume [length × volume]
	wHeight         // height of its base [length]
	wHeightByVolume // the same, by its volume [length × volume]
	wHeightByWeight // the same, by its heft [length]
	wDelicateBase   // base of a parcel that others may not rest on [area]
	wDelicateHeight // room under such a parcel [volume]
	wOutOfReach     // room that it puts out of the loader's reach [volume]

	wBase     // its base [area]
	wBackFace // its face to the cab [area]
	wSideFace // its face to the side [area]
	wTall     // its height [length]
	wLong     // its length along the vehicle [length]
	wSlender  // its height over its narrower side [ratio]

	// These are the same wherever a parcel goes, so they decide how early it does.
	wVolume      // its volume [volume]
	wSurface     // half its surface [area]
	wLongestSide // its longest side [length]
	wFewTurns    // its base, if it must stay upright [area]
	wHeavy       // its heft [ratio]

	// These rate the tops that a move leaves, each by the share of the cargo that could stand on it.
	wAreaByCount  // tops, by the share of parcels [area]
	wAreaByVolume // tops, by the share of volume [area]
	wRaisedArea   // the same, off the floor only [area]
	wRoomByCount  // room over the tops, by the share of parcels [volume]
	wRoomByVolume // room over the tops, by the share of volume [volume]

	// The rest count only for a steady load.
	wLeanDoor         // how far its line of thrust runs above the load, towards the door [length]
	wLeanDoorByWeight // the same, by its heft [length]
	wThrust           // how far that line runs out beyond the foot of its own stack [length]
	wThrustByWeight   // the same, by its heft [length]
	wLeanSide         // the same, to the left and to the right [length]
	wLeanSideByWeight // the same, by its heft [length]
	wLeanCab          // the same, under braking [length]
	wDropBehind       // a drop on its cab side that it could slide into [each]
	wAboveLevel       // its part above the level that the cargo would reach if spread out [volume]
	wTopOverLevel     // its top over that level, squared [ratio]
	wReserved         // floor that it takes from later stops [area]
	wOnEnd            // it stands on an end or an edge [each]
	wHeavyTipped      // it is heavy, and turned over [each]
	wOnFarLighter     // share of a hefty parcel's support that is far lighter [ratio]
	wOnLighter        // share of its support that is under half its weight, by its heft [ratio]
	wBonded           // it ties two or more parcels together [each]
	wHeavyHigh        // height of a heavy parcel's base, by its volume [length × volume]
	wOffCentre        // how much further off the middle it puts the cargo's weight, by the mean weight [length]
	wRise             // no cost: how far above the level of spread cargo the load begins at the cab [length]
	weightCount
)

type weights [weightCount]float64

// floors keep the terms that protect goods on the road, whatever they cost in density.
var floors = weights{wHeightByWeight: 0.01, wTower: 0.02, wSlender: 0.005}

// steadyFloors do the same for what a steady load adds, where a fit would trade a rare harm for a common gain.
var steadyFloors = weights{wHeavyTipped: 0.5, wOnEnd: 0.02, wOffCentre: 0.002, wDropBehind: 0.1, wReserved: 0.1, wOnLighter: 0.005}

// roundFloors add to them for a round that only just goes in, since one narrow pass undervalues how it stands.
var roundFloors = weights{wOnEnd: 0.5, wLeanDoor: 0.1}

// beltFloors do so for a belt, where a fit would stand one parcel in five on end, to keep floor.
var beltFloors = weights{wOnEnd: 1.3}

func (w *weights) keepAbove(least *weights) {
	for i, floor := range least {
		if floor > 0 {
			w[i] = max(w[i], floor)
		}
	}
}

// between is the same on every machine, since the conversion keeps the product and the sum apart.
func between(a, b, share float64) float64 { return a + float64((b-a)*share) }

// denseWeights blends the four fitted sets for a job between their extremes.
func denseWeights(freedom, pressure float64) (blend weights) {
	for i := range blend {
		in := &fitted[i]
		blend[i] = between(between(in[fixedRoomy], in[freeRoomy], freedom), between(in[fixedTight], in[freeTight], freedom), pressure)
	}
	return blend
}

// inReach moves dense weights towards brimInReach, as far as the job is like those that it was fitted on.
func (w weights) inReach(freedom, fill float64) weights {
	share := freedom * max(0, min(1, (fill-tightFill)/(steadyFills[2]-tightFill)))
	for i := range w {
		w[i] = between(w[i], fitted[i][brimInReach], share)
	}
	return w
}

// steadyFills are the shares of the free room at which steadyRoomy, steadyTight and steadyBrim are fitted.
var steadyFills = [...]float64{0.48, 0.68, 0.86}

// ampleFreedom is about what a round of a few large stops has, whose bags make small groups of their own.
const ampleFreedom = 0.75

// steadied returns the weights with what a steady load adds to them at that freedom and fill.
func (w weights) steadied(freedom, fill float64) weights {
	column := 0
	if fill > steadyFills[1] {
		column = 1
	}
	share := max(0, min(1, (fill-steadyFills[column])/(steadyFills[column+1]-steadyFills[column])))
	for i := range w {
		added := [len(steadyFills)]float64(fitted[i][steadyRoomy:])
		if freedom < ampleFreedom {
			added[0] = between(fitted[i][steadyFixed], added[0], freedom/ampleFreedom)
		}
		w[i] += between(added[column], added[column+1], share)
	}
	w.keepAbove(&floors)
	return w
}

// jitter makes each seed and pass search differently, and the more so the longer nothing has improved.
func (w *weights) jitter(rng *rand.Rand, fruitless int) {
	const leastPercent, percentPerPass = 4, 12
	percent := leastPercent + percentPerPass*fruitless
	for i := range w {
		w[i] *= float64(100-percent+rng.IntN(2*percent+1)) / 100
	}
	w.keepAbove(&floors)
}
