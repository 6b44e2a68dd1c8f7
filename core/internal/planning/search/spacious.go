package search

const (
	// A vehicle is spacious up to the first share of its room, and not at all from the second.
	spaciousFill, unspaciousFill = 0.44, 0.5
	// crestPercent is the height, of the level that the cargo would reach with no gaps, beyond which a stack is a peak.
	crestPercent = 160
	// peakWeight is the cost of a stacked parcel whose top is a typical side over that height.
	peakWeight = 5
)

// These are what a steady load adds where room is no concern. They are set by hand, on rounds in a van.
var (
	// With spacious, floor is kept for the later stops, a void counts for more than a gap behind,
	// and a price on peaks takes over from that on every top.
	spacious = weights{wAboveLevel: 0.6, wTopOverLevel: -0.4, wReserved: 2, wDepth: 0.05, wVoid: 1, wWaste: -0.4}
	// spreading is for a free order. In a fixed one, it would leave the last large parcels no floor.
	spreading = weights{wAboveLevel: 1, wDepthByVolume: -0.2}
)

// lyingWeight is added there for standing on end.
const lyingWeight = 1.1

// spendSpareRoom makes a pass lower and flatter, as far as the whole job's volume, and its fill of the free room, leave room.
// That fades with the fill that is assumed once passes have left parcels out. Lying flat is given up last.
func (w *packer) spendSpareRoom(to *weights, volume int64, fill, assumedFill, freedom float64) {
	falling := func(fill, from, to float64) float64 { return max(0, min(1, (to-fill)/(to-from))) }
	spare := falling(max(fill, float64(volume)/float64(w.problem.Room.Volume())), spaciousFill, unspaciousFill)
	share := spare * falling(assumedFill, roomyFill, steadyFills[1])
	for i := range to {
		to[i] += float64((spacious[i] + float64(spreading[i]*min(1, freedom/ampleFreedom))) * share)
	}
	to[wOnEnd] += float64(lyingWeight * spare * falling(assumedFill, steadyFills[1], steadyFills[2]))
	w.broadBay = share > 0
	room := w.problem.Room
	w.crest = int32(min(volume/int64(max(room.X, 1))*crestPercent/100/int64(room.Y), int64(room.Z)))
	w.overCrest = int64(share * peakWeight * perMM3 * float64(w.typical) * float64(w.typical))
}
