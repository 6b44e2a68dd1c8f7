package voxel

import (
	"cmp"
	"slices"

	"github.com/stowline/stowline/core/geom"
	"github.com/stowline/stowline/core/voxel/internal/grid"
)

// mostCornerCells bounds the grid in which corners are searched.
const mostCornerCells = 1 << 27

// Corners returns the paper's initial candidate points among the scan's and the vehicle's obstacles,
// by x, then y, then z. An empty vehicle has one: the origin.
//
// The grid is cut only where an obstacle begins or ends. That has the same derivatives as a grid of
// equal cells, is exact to the millimetre, and is mostly tiny.
func (s *Space) Corners() []geom.Point {
	var boxes []geom.Box
	for _, o := range slices.Concat(s.vehicle.Obstacles, s.Obstacles) {
		boxes = append(boxes, o.Box())
	}
	cuts := cutsOf(boxes, sizesOf(s.vehicle), 1)
	for step := 5; int64(len(cuts[0]))*int64(len(cuts[1]))*int64(len(cuts[2])) > mostCornerCells; step *= 2 {
		cuts = cutsOf(boxes, sizesOf(s.vehicle), step)
	}
	index := func(axis, mm int) int {
		at, _ := slices.BinarySearch(cuts[axis], mm)
		return at
	}
	g := grid.New(geom.Size{X: len(cuts[0]), Y: len(cuts[1]), Z: len(cuts[2])})
	for _, b := range boxes {
		g.Fill(geom.Box{X0: index(0, b.X0), Y0: index(1, b.Y0), Z0: index(2, b.Z0), X1: index(0, b.X1), Y1: index(1, b.Y1), Z1: index(2, b.Z1)}, true)
	}
	var corners []geom.Point
	for c := range cornerCells(g).Cells() {
		corners = append(corners, geom.Point{X: cuts[0][c.X], Y: cuts[1][c.Y], Z: cuts[2][c.Z]})
	}
	slices.SortFunc(corners, func(a, b geom.Point) int { return cmp.Or(a.X-b.X, a.Y-b.Y, a.Z-b.Z) })
	return corners
}

// cutsOf returns where cells begin along each axis, rounded up to multiples of step.
func cutsOf(boxes []geom.Box, size [3]int, step int) (cuts [3][]int) {
	for axis := range cuts {
		at := []int{0}
		for _, b := range boxes {
			for _, mm := range [3][2]int{{b.X0, b.X1}, {b.Y0, b.Y1}, {b.Z0, b.Z1}}[axis] {
				if mm = (mm + step - 1) / step * step; mm > 0 && mm < size[axis] {
					at = append(at, mm)
				}
			}
		}
		slices.Sort(at)
		cuts[axis] = slices.Compact(at)
	}
	return cuts
}

// cornerCells is the paper's Algorithm 2, on 64 cells at a time. With the outside taken as occupied,
// an empty cell's backward difference along an axis is -1 where the cell before it is occupied.
func cornerCells(g *grid.Grid) *grid.Grid {
	corners := grid.New(g.Size)
	outside := slices.Repeat([]uint64{^uint64(0)}, g.Stride)
	inside := grid.New(geom.Size{X: g.Size.X, Y: 1, Z: 1}).Invert().Words
	previousFoot := make([]uint64, g.Stride)
	for z := range g.Size.Z {
		for y := range g.Size.Y {
			left, below := outside, outside
			if y > 0 {
				left = g.Row(y-1, z)
			}
			if z > 0 {
				below = g.Row(y, z-1)
			}
			found, carry := corners.Row(y, z), uint64(1)
			for w, occupied := range g.Row(y, z) {
				behind := occupied<<1 | carry
				carry = occupied >> 63
				// dx = dz = -1: the foot of a face that looks at the door.
				foot := ^occupied & inside[w] & behind & below[w]
				// First case: (-1,-1,-1), of norm √3. Second: (-1,0,-1) where the second difference
				// shows that the foot begins.
				found[w] = foot&left[w] | foot&^left[w]&^previousFoot[w]
				previousFoot[w] = foot
			}
		}
	}
	return corners
}
