package voxel

import (
	"github.com/stowline/stowline/core/geom"
	"github.com/stowline/stowline/core/voxel/internal/grid"
)

const (
	// roughStep is the most by which neighbouring cells of one top differ: one up and one down.
	roughStep = 2
	// A top is rough if one cell in roughShare stands out from all four neighbours. Solid boxes have
	// steps and grooves, but no such cells.
	roughShare = 200
)

var around = [...][2]int{{1, 0}, {-1, 0}, {0, 1}, {0, -1}}

// top is a surface that faces up.
type top struct {
	cells []geom.Point
	// peaks stand over all four neighbours, and pits counts those that lie under all four.
	peaks []geom.Point
	pits  int
	// teeth counts the same on a rim, where a cell has two neighbours: the upper edge of a face
	// is all that a sensor at the door sees of a top.
	teeth int
}

func (t top) isRough(leastOdd int) bool {
	odd := len(t.peaks) + t.pits + t.teeth
	return odd >= leastOdd && odd*roughShare >= len(t.cells)
}

// levelTops makes each rough top flat, since nothing can rest on a rough one.
func (p *picture) levelTops() {
	tops := p.Tops()
	left := tops.Clone()
	var uneven []top
	noisy := false
	for start := range left.Cells() {
		if t := gatherTop(tops, left, start); t.isRough(1) || len(t.peaks) > 0 {
			uneven, noisy = append(uneven, t), noisy || t.isRough(3)
		}
	}
	for _, t := range uneven {
		switch {
		// A small top has few odd cells to show, so it is judged by the others.
		case noisy && t.isRough(1):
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
		var lower, higher, neighbours int
		for _, d := range around {
			x, y := c.X+d[0], c.Y+d[1]
			for _, step := range [...]int{0, 1, -1, roughStep, -roughStep} {
				if !tops.Has(x, y, c.Z+step) {
					continue
				}
				neighbours++
				lower, higher = lower+min(1, max(0, -step)), higher+min(1, max(0, step))
				if left.Has(x, y, c.Z+step) {
					left.Put(x, y, c.Z+step, false)
					t.cells = append(t.cells, geom.Point{X: x, Y: y, Z: c.Z + step})
				}
				break
			}
		}
		switch {
		case lower == len(around):
			t.peaks = append(t.peaks, c)
		case higher == len(around):
			t.pits++
		case neighbours == 2 && max(lower, higher) == 2:
			t.teeth++
		}
	}
	return t
}
