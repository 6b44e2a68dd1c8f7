package grid

import (
	"math/bits"

	"github.com/stowline/stowline/core/geom"
)

// span returns the bits of word w that lie in [from, to).
func span(w, from, to int) uint64 {
	low, high := max(from-64*w, 0), min(to-64*w, 64)
	return ^uint64(0) >> (64 - (high - low)) << low
}

// Clip returns the part of b inside the grid, which may be empty.
func (g *Grid) Clip(b geom.Box) geom.Box {
	b.X0, b.Y0, b.Z0 = max(b.X0, 0), max(b.Y0, 0), max(b.Z0, 0)
	b.X1, b.Y1, b.Z1 = max(b.X0, min(b.X1, g.Size.X)), max(b.Y0, min(b.Y1, g.Size.Y)), max(b.Z0, min(b.Z1, g.Size.Z))
	return b
}

// Fill sets or clears the cells of a box, as far as it is inside.
func (g *Grid) Fill(b geom.Box, set bool) {
	b = g.Clip(b)
	for w := b.X0 / 64; b.X0 < b.X1 && 64*w < b.X1; w++ {
		mask := span(w, b.X0, b.X1)
		for z := b.Z0; z < b.Z1; z++ {
			for y := b.Y0; y < b.Y1; y++ {
				word := &g.Words[(y+g.Size.Y*z)*g.Stride+w]
				if *word &^= mask; set {
					*word |= mask
				}
			}
		}
	}
}

// CountIn returns the number of set cells in a box.
func (g *Grid) CountIn(b geom.Box) (count int) {
	b = g.Clip(b)
	for w := b.X0 / 64; b.X0 < b.X1 && 64*w < b.X1; w++ {
		mask := span(w, b.X0, b.X1)
		for z := b.Z0; z < b.Z1; z++ {
			for y := b.Y0; y < b.Y1; y++ {
				count += bits.OnesCount64(g.Words[(y+g.Size.Y*z)*g.Stride+w] & mask)
			}
		}
	}
	return count
}

func (g *Grid) isFull(b geom.Box) bool { return int64(g.CountIn(b)) == b.Size().Volume() }

// Boxes returns boxes that cover exactly the set cells and do not overlap. It gives up, with ok
// false, if that takes more than most.
func (g *Grid) Boxes(most int) (boxes []geom.Box, ok bool) {
	left := g.Clone()
	for p := range left.Cells() {
		if len(boxes) == most {
			return nil, false
		}
		b := geom.BoxAt(p, geom.Size{X: 1, Y: 1, Z: 1})
		for left.Has(b.X1, p.Y, p.Z) {
			b.X1++
		}
		for left.isFull(geom.Box{X0: b.X0, Y0: b.Y1, Z0: b.Z0, X1: b.X1, Y1: b.Y1 + 1, Z1: b.Z1}) {
			b.Y1++
		}
		for left.isFull(geom.Box{X0: b.X0, Y0: b.Y0, Z0: b.Z1, X1: b.X1, Y1: b.Y1, Z1: b.Z1 + 1}) {
			b.Z1++
		}
		left.Fill(b, false)
		boxes = append(boxes, b)
	}
	return boxes, true
}

// Coarsen sets every aligned cube of that edge in which any cell is set.
func (g *Grid) Coarsen(edge int) {
	for z := 0; z < g.Size.Z; z += edge {
		for y := 0; y < g.Size.Y; y += edge {
			for x := 0; x < g.Size.X; x += edge {
				if cube := geom.BoxAt(geom.Point{X: x, Y: y, Z: z}, geom.Size{X: edge, Y: edge, Z: edge}); g.CountIn(cube) > 0 {
					g.Fill(cube, true)
				}
			}
		}
	}
}
