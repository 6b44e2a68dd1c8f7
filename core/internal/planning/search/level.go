package search

import (
	"cmp"
	"slices"

	"github.com/stowline/stowline/core/internal/planning/plane"
)

const (
	// spreadPercent is how much of the room under its level a spread load fills.
	spreadPercent = 80
	// workingDepth is how far behind the door edge of the load, in typical sides, most parcels go in.
	workingDepth = 2
	// reservePercent is how much of their share of the floor is kept for later batches; they lie partly on earlier ones.
	reservePercent = 78
	// mostReserved is the most of that floor, in typical bases, that one parcel pays for.
	mostReserved = 2
	// bulky is the volume, in typical parcels, from which one of the largest to come has a bay kept for it at the door.
	bulky = 6
	// With room to spare, so has one whose least base is broadPercent of a typical one.
	broadPercent = 150
	// bayWeight is the cost of standing in that bay, which outweighs any good fit.
	bayWeight = 6
)

// aimAt sets the level for a batch of a steady load. It also reserves floor at the door for later batches,
// whose large and heavy parcels would else have to go on top.
func (b *beam) aimAt(volume int64) {
	f := b.fronts[0]
	open := b.openPart(f)
	low, high := b.typical, b.limit
	for high-low > touchMM {
		if level := (low + high) / 2; f.roomUnder(level, open)/100*spreadPercent < volume {
			low = level
		} else {
			high = level
		}
	}
	// A load that slopes down to the door stands better, and leaves the last stops a margin.
	high += int32(b.scale.weights[wRise] * float64(b.typical) * float64(volume) / float64(b.batches[0].volumeOnward))
	high = max(high, b.typical)
	b.level, b.useful = high, min(b.limit, high+b.typical)

	b.reserved, b.bay = b.length, plane.Between(b.length, b.length, 0, 0)
	if b.batch+1 < len(b.batches) {
		later := b.batches[b.batch+1].volumeOnward
		b.reserved -= int32(int64(b.length-open.X0) * (later << fixedBits / volume) >> fixedBits * reservePercent / 100)
		for _, k := range b.batches[b.batch].largestLater {
			if side := int64(b.typical); k.volume >= bulky*side*side*side || b.broadBay && 100*k.first.LeastBase() >= broadPercent*side*side {
				t := slices.MinFunc(k.turns, func(p, q turn) int { return int(cmp.Or(p.z-q.z, p.x-q.x)) })
				b.bay.X0, b.bay.Y1 = min(b.bay.X0, b.length-t.x-b.clearance), b.bay.Y1+t.y+b.play+b.clearance
			}
		}
	}
}

// openPart returns the floor from a working depth behind the load's mean door edge to the door.
func (w *packer) openPart(f *front) plane.Rect {
	var sum int64
	edges := w.findDoorEdges(f)
	for _, x := range edges {
		sum += int64(x)
	}
	return plane.Between(max(0, min(int32(sum/int64(len(edges))), w.length)-workingDepth*w.typical), w.length, 0, w.width)
}

func (f *front) roomUnder(level int32, part plane.Rect) (volume int64) {
	for i := range f.tops[:f.tops.from(level)] {
		if t := &f.tops[i]; t.kind == 0 && t.Overlaps(part) {
			volume += t.Within(part).Area() * int64(level-t.level)
		}
	}
	return volume
}
