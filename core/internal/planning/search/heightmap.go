package search

import (
	"github.com/stowline/stowline/core/internal/planning/plane"
	"github.com/stowline/stowline/core/internal/planning/rule"
)

// patch is a visible piece of a parcel's or an obstacle's surface.
type patch struct {
	plane.Rect
	// level is the height of a top, or the depth of a face.
	level int32
	// owner is a parcel's number in the stack, or noParcel.
	owner int16
	// pivot is where a line of thrust may meet the floor before the stack under this top tips towards the door,
	// in units of pivotMM.
	pivot int16
	// capacity is at least the grams that the owner could still take.
	capacity int32
	kind     patchKind
	delicacy rule.Delicacy
	// decagrams is the owner's own weight.
	decagrams uint16
}

const noParcel = -1

type patchKind uint8

const (
	// bare holds nothing: an obstacle that is not stackable.
	bare patchKind = 1 << iota
	// hidden lies under an obstacle, or under a parcel thinner than the support gap, so that it still shares the weight above.
	hidden
	// shelf is the top of an obstacle with room beneath, so it holds parcels but is in nobody's way.
	shelf
	// kept is the place of a pinned parcel, which is in nobody's way yet.
	kept
)

// heightMap is a surface as disjoint patches (hidden ones and shelves aside), sorted by level.
type heightMap []patch

// from returns the index of the first patch at that level or higher.
func (r heightMap) from(level int32) int {
	lo, hi := 0, len(r)
	for lo < hi {
		if mid := (lo + hi) / 2; r[mid].level < level {
			lo = mid + 1
		} else {
			hi = mid
		}
	}
	return lo
}

// between returns the patches with levels from lo to hi inclusive.
func (r heightMap) between(lo, hi int32) heightMap {
	r = r[r.from(lo):]
	n := 0
	for n < len(r) && r[n].level <= hi {
		n++
	}
	return r[:n]
}

func (r heightMap) appendOverlapping(dst heightMap, window plane.Rect) heightMap {
	for i := range r {
		if r[i].Overlaps(window) {
			dst = append(dst, r[i])
		}
	}
	return dst
}

// raised appends to dst the heightMap with p laid over it, and returns the volume that this shuts in
// between p and the patches that it covers. Parcels' patches within gap of p are kept as hidden.
func (r heightMap) raised(dst heightMap, p patch, gap int32) (_ heightMap, shutIn int64) {
	higher := r.from(p.level + 1)
	copied := 0
	for i := range r[:higher] {
		t := &r[i]
		if !t.Overlaps(p.Rect) || p.kind&shelf != 0 && t.level < p.level-gap {
			continue
		}
		dst = t.appendOutside(append(dst, r[copied:i]...), p.Rect)
		copied = i + 1
		covered := *t
		covered.Rect = t.Within(p.Rect)
		if t.kind&(hidden|shelf) == 0 {
			shutIn += covered.Area() * int64(p.level-t.level)
		}
		if p.owner != noParcel && t.level >= p.level-gap {
			covered.kind |= hidden
			dst = append(dst, covered)
		} else if p.kind&shelf != 0 && t.kind&shelf == 0 {
			// The shelf holds in its place, but does not keep parcels from running into it.
			covered.kind |= hidden | bare
			dst = append(dst, covered)
		}
	}
	dst = append(dst, r[copied:higher]...)

	first := len(dst)
	dst = append(dst, p)
	for i := range r[higher:] {
		t := &r[higher+i]
		if !t.Overlaps(p.Rect) || t.kind&shelf != 0 && t.level > p.level+gap {
			continue
		}
		dst = dst.without(first, t.Rect)
		if t.owner == noParcel && p.owner != noParcel {
			// Under an obstacle, a parcel still keeps the loader at a distance.
			under := p
			under.Rect, under.kind = p.Within(t.Rect), p.kind|hidden
			dst = append(dst, under)
		}
	}
	return append(dst, r[higher:]...), shutIn
}

// without takes hole out of the patches from index first on.
func (r heightMap) without(first int, hole plane.Rect) heightMap {
	for i := len(r) - 1; i >= first; i-- {
		if p := r[i]; p.Overlaps(hole) {
			r[i] = r[len(r)-1]
			r = p.appendOutside(r[:len(r)-1], hole)
		}
	}
	return r
}

// appendOutside appends the up to four pieces of p that lie outside hole.
func (p patch) appendOutside(dst heightMap, hole plane.Rect) heightMap {
	var pieces [4]plane.Rect
	for _, p.Rect = range p.Without(pieces[:0], hole) {
		dst = append(dst, p)
	}
	return dst
}
