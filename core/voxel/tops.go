package voxel

import (
	"slices"

	"github.com/stowline/stowline/core/geom"
	"github.com/stowline/stowline/core/voxel/internal/grid"
)

const (
	// roughStep is the most by which neighbouring cells of one top differ: one up and one down.
	roughStep = 2
	// levelSpread is the most by which a cell is raised.
	levelSpread = 2*roughStep + 1
	// A top is rough if one cell in roughShare stands out from all four neighbours. Solid boxes have
	// steps and grooves, but no such cells.
	roughShare = 200
	// highShare: a level is the top's own if one cell in so many lies there, and else is noise.
	highShare = 50
)

var around = [...][2]int{{1, 0}, {-1, 0}, {0, 1}, {0, -1}}

// top is a surface that faces up.
type top struct {
	cells []geom.Point
	// peaks stand over all their neighbours, and pits counts those that lie under all four.
	peaks []geom.Point
	pits  int
}

// levelTops raises each rough top to its high level, since nothing can rest on a rough one.
func (p *picture) levelTops() {
	tops := p.Tops()
	left := tops.Clone()
	for start := range left.Cells() {
		t := gatherTop(tops, left, start)
		odd := len(t.peaks) + t.pits
		switch {
		case odd >= 3 && odd*roughShare >= len(t.cells):
			p.level(t)
			p.report.RoughTops++
		case p.isDegraded():
			// A lone peak is a speck that happens to touch.
			for _, c := range t.peaks {
				p.Put(c.X, c.Y, c.Z, false)
			}
			p.report.Specks += len(t.peaks)
		}
	}
}

// gatherTop takes from left the top cells that are joined to start by small steps.
func gatherTop(tops, left *grid.Grid, start geom.Point) top {
	t := top{cells: []geom.Point{start}}
	left.Put(start.X, start.Y, start.Z, false)
	for i := 0; i < len(t.cells); i++ {
		c := t.cells[i]
		var lower, higher int
		for _, d := range around {
			x, y := c.X+d[0], c.Y+d[1]
			for _, step := range [...]int{0, 1, -1, roughStep, -roughStep} {
				if !tops.Has(x, y, c.Z+step) {
					continue
				}
				lower, higher = lower+min(1, max(0, -step)), higher+min(1, max(0, step))
				if left.Has(x, y, c.Z+step) {
					left.Put(x, y, c.Z+step, false)
					t.cells = append(t.cells, geom.Point{X: x, Y: y, Z: c.Z + step})
				}
				break
			}
		}
		if lower == len(around) {
			t.peaks = append(t.peaks, c)
		} else if higher == len(around) {
			t.pits++
		}
	}
	return t
}

func (p *picture) level(t top) {
	slices.SortStableFunc(t.cells, func(a, b geom.Point) int { return b.Z - a.Z })
	high := t.cells[len(t.cells)/highShare].Z
	for _, c := range t.peaks {
		if c.Z > high {
			p.Fill(geom.Box{X0: c.X, Y0: c.Y, Z0: high + 1, X1: c.X + 1, Y1: c.Y + 1, Z1: c.Z + 1}, false)
			p.Put(c.X, c.Y, high, true)
		}
	}
	for _, c := range t.cells {
		// A slope, or a chain of boxes, becomes terraces.
		if c.Z < high-levelSpread {
			high = c.Z
		}
		p.Fill(geom.Box{X0: c.X, Y0: c.Y, Z0: c.Z, X1: c.X + 1, Y1: c.Y + 1, Z1: high + 1}, true)
	}
}
