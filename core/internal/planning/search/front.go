package search

import (
	"math"

	"github.com/stowline/stowline/core/geom"
	"github.com/stowline/stowline/core/internal/planning/plane"
	"github.com/stowline/stowline/core/internal/planning/rule"
)

const boundless = math.MaxInt32

// front is all that matters about a partial load for the parcels still to come.
type front struct {
	// tops is the load from above, and faces the load from the door.
	tops, faces heightMap
	// spaces are sorted by height.
	spaces []space
	stack  rule.Stack
	// wall is the x behind which nothing is placed any more.
	wall     int32
	weightKG float64
	// sideMoment sums the sideMoment of the moves.
	sideMoment int64
	// pending counts the pieces of each kind in the batch that are still to place.
	pending []uint16

	// cost sums the moves so far, and surfaceCost rates the surfaces that they leave.
	cost, surfaceCost int64
	// projected and placed are the volumes that the moves have hidden from the door, and filled.
	projected, placed int64
	// hash is the same for the same placements in any order.
	hash uint64
	// last is the latest move's entry in the history.
	last int32

	// parent and move stay with a new front until it is completed.
	parent *front
	move   move
}

func (f *front) total() int64 { return f.cost + f.surfaceCost }

// bytes estimates the memory that a front holds once it is half way through a load.
func (f *front) bytes() int {
	const stackBytes, patchBytes, spaceBytes = 12 << 10, 32, 64
	return stackBytes + patchBytes*(cap(f.tops)+cap(f.faces)) + spaceBytes*cap(f.spaces)
}

func grams(kg float64) int32 { return int32(max(0, min(math.Ceil(kg*1000), boundless))) }

func topOf(b geom.Box, number int, piece *rule.Piece, capacity int32) patch {
	return patch{
		Rect: plane.Footprint(b), level: int32(b.Z1), owner: int16(number), capacity: capacity,
		delicacy: piece.Delicacy, decagrams: uint16(min(piece.WeightKG*100, math.MaxUint16)),
	}
}

// allows tries what a cached move cannot vouch for, since parcels far away can change it.
// tooHeavy says that nothing but the weight on those beneath is wrong.
func (w *packer) allows(f *front, k *kind, b geom.Box) (ok, tooHeavy bool) {
	w.work += workPerCheck
	switch {
	case w.problem.OverPayload(f.weightKG, k.weightKG),
		!w.reachable(f, b),
		w.LimitsReach() && w.outOfReach(f.tops, plane.Footprint(b)),
		w.play > 0 && w.jams(f, b):
		return false, false
	}
	w.findRests(f, b)
	ok = f.stack.Bears(w.rests, k.weightKG)
	return ok, !ok
}

// jams reports whether the gaps on two opposite sides of b are too small together. It takes each top for
// a solid column, so it never finds more room than rule.Tolerance does.
func (w *packer) jams(f *front, b geom.Box) bool {
	base := plane.Footprint(b)
	left, right, back, ahead := base.Y0, w.width-base.Y1, base.X0, w.play
	meet := func(r plane.Rect) {
		if r.X0 < base.X1 && base.X0 < r.X1 {
			if r.Y1 <= base.Y0 {
				left = min(left, base.Y0-r.Y1)
			} else if r.Y0 >= base.Y1 {
				right = min(right, r.Y0-base.Y1)
			}
		} else if r.Y0 < base.Y1 && base.Y0 < r.Y1 {
			if r.X1 <= base.X0 {
				back = min(back, base.X0-r.X1)
			} else {
				ahead = min(ahead, r.X0-base.X1)
			}
		}
	}
	for _, t := range f.tops[f.tops.from(int32(b.Z0)+1):] {
		meet(t.Rect)
	}
	for _, o := range w.overhead {
		if o.SharedZ(b) > 0 {
			meet(plane.Footprint(o))
		}
	}
	w.work += int64(len(f.tops)) / (2 * patchesPerWork)
	return int(left+right) < w.problem.PlayAcross(b.Y1-b.Y0) || back+ahead < w.play
}

// findRests fills w.rests for a parcel at b, and returns a bound on what they can take together.
func (w *packer) findRests(f *front, b geom.Box) (mostKG float64) {
	base, whole := plane.Footprint(b), int64(0)
	under := f.tops.between(int32(b.Z0)-w.gap, int32(b.Z0))
	w.rests = w.rests[:0]
	mostKG = math.Inf(1)
	for i := range under {
		t := &under[i]
		if !t.Overlaps(base) || t.level == 0 || t.kind&bare != 0 {
			continue
		}
		area := t.Within(base).Area()
		if whole += area; t.owner != noParcel {
			w.rests = append(w.rests, rule.Rest{On: int(t.owner), Share: float64(area)})
			mostKG = min(mostKG, float64(t.capacity)/float64(area))
		}
	}
	for i := range w.rests {
		w.rests[i].Share /= float64(whole)
	}
	return mostKG * float64(max(whole, 1)) / 1000
}

func (w *packer) reachable(f *front, b geom.Box) bool {
	if len(w.overhead) == 0 && f.tops[len(f.tops)-1].level+int32(b.Z1-b.Z0) <= w.roof {
		return true
	}
	base := plane.Footprint(b)
	w.lane = w.lane[:0]
	higher := f.tops[f.tops.from(int32(b.Z0)+1):]
	for i := range higher {
		if t := &higher[i]; t.X1 > base.X0 && t.Y0 < base.Y1 && base.Y0 < t.Y1 && t.kind&(shelf|kept) == 0 {
			w.lane = append(w.lane, geom.Box{X0: int(t.X0), X1: int(t.X1), Z1: int(t.level)})
		}
	}
	for _, o := range w.overhead {
		if o.X1 > b.X0 && o.Z1 > b.Z0 && o.SharedY(b) > 0 && !w.problem.KeptForPin(o) {
			w.lane = append(w.lane, o)
		}
	}
	return rule.HasPath(b, w.lane, int(w.roof))
}

// sketch makes f the parent after one more parcel, as far as is needed to rate it.
func (w *packer) sketch(f, parent *front, k *kind, t *turn, b geom.Box) {
	top := topOf(b, parent.stack.Len(), k.first, grams(min(t.strengthKG, w.findRests(parent, b)-k.weightKG)))
	w.setPivot(&top, parent, b)
	var shutIn int64
	f.tops, shutIn = parent.tops.raised(f.tops[:0], top, w.gap)
	f.cost += max(0, shutIn-k.volume) * w.prices.void
	f.wall = parent.wall
	w.shrinkSpaces(f, parent, &top, int32(b.Z0))
	w.growSpaces(f, &top)
	w.settleSpaces(f)
	f.surfaceCost = w.surfaceCost(f)
	w.work += workPerSketch + workPerSketchedTop*int64(len(f.tops))
}

// complete does the rest of the placement, which only the fronts that stay in the beam need.
func (w *packer) complete(f, parent *front, k *kind, t *turn, b geom.Box) {
	top := topOf(b, parent.stack.Len(), k.first, 0)
	seen := face(b, &top)
	f.faces, _ = parent.faces.raised(f.faces[:0], seen, 0)
	f.projected = parent.projected + newlyHidden(parent.faces, seen)
	f.placed, f.weightKG = parent.placed+k.volume, parent.weightKG+k.weightKG
	f.sideMoment = parent.sideMoment + w.sideMoment(k.heft, b)

	oldest := parent.stack.Len()
	if len(parent.tops) < oldest/2 {
		// On a long load, most parcels are out of reach of any weight, and not worth copying.
		for i := range parent.tops {
			if owner := parent.tops[i].owner; owner != noParcel {
				oldest = min(oldest, parent.stack.Root(int(owner)))
			}
		}
	} else {
		oldest = 0
	}
	f.stack.CopyFrom(&parent.stack, oldest)
	w.findRests(parent, b)
	f.stack.Push(w.rests, k.weightKG, t.strengthKG)
	if f.stack.Len()%trimEvery == 0 {
		w.trim(f)
	}
	w.work += workPerCompletion + int64(len(f.faces))
}

// copyOf makes f the same load as parent.
func (f *front) copyOf(parent *front) {
	f.tops, f.faces = append(f.tops[:0], parent.tops...), append(f.faces[:0], parent.faces...)
	f.spaces = append(f.spaces[:0], parent.spaces...)
	f.stack.CopyFrom(&parent.stack, 0)
	f.wall, f.weightKG, f.sideMoment = parent.wall, parent.weightKG, parent.sideMoment
	f.projected, f.placed = parent.projected, parent.placed
}

// hiddenVolume returns all that the load hides from the door.
func (f *front) hiddenVolume() (volume int64) {
	for i := range f.faces {
		if t := &f.faces[i]; t.kind&hidden == 0 {
			volume += t.Area() * int64(t.level)
		}
	}
	return volume
}

// newlyHidden returns the volume that a new face adds to what is hidden from the door.
func newlyHidden(faces heightMap, seen patch) int64 {
	volume := seen.Area() * int64(seen.level)
	for i := range faces {
		if t := &faces[i]; t.kind&hidden == 0 && t.Overlaps(seen.Rect) {
			volume -= t.Within(seen.Rect).Area() * int64(min(t.level, seen.level))
		}
	}
	return volume
}
