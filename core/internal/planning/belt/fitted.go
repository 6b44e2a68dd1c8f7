package belt

// weight is a row of fitted.
type weight int

// What a steady load minds, with all the room that it could want.
const (
	// wFall is the price of a fall, in percent of a typical parcel's volume.
	wFall weight = iota
	// wHabit is that of a bad habit, and wOnEnd that of standing on end, in logits of the nets.
	wHabit
	wOnEnd
	// wLeanDoor and wLeanSide are in logits, for each g that a column would tip short of wFirmG.
	wLeanDoor
	wLeanSide
	wFirmG
	// wEasyFrom is the percentage of the open room that the list must need, at most, for these prices to hold in full.
	wEasyFrom
	// wLowPercent is the share of the open room under a low ceiling that is counted on to be filled.
	wLowPercent
	// wKeptFloor is the share of the largest parcels' floor that counts against the room to spare. Under a low ceiling all of it does.
	wKeptFloor
	// wTightFrom is the percentage from which none of these prices is paid.
	wTightFrom
	// wSmallOnFloor is in logits, for a parcel under the typical volume on the floor, which the large ones will need.
	wSmallOnFloor
	// wBulk caps how many typical parcels a large one's standing on end counts for. On end it takes less floor.
	wBulk
	weightCount
)

// fitted has a row for each weight, in their order. `make fit` rewrites it.
var fitted = [weightCount][1]float64{
	wFall:         {300},
	wHabit:        {6},
	wOnEnd:        {30},
	wLeanDoor:     {40},
	wLeanSide:     {15},
	wFirmG:        {0.45},
	wEasyFrom:     {68},
	wLowPercent:   {70},
	wKeptFloor:    {0.85},
	wTightFrom:    {95},
	wSmallOnFloor: {4},
	wBulk:         {2},
}

// times returns the weight in so many parts.
func (w weight) times(parts int64) int64 { return int64(fitted[w][0] * float64(parts)) }
