package voxel

import (
	"slices"

	"github.com/stowline/stowline/core/geom"
)

const (
	// highShare: a level is the top's own if one cell in so many lies there, and else is noise.
	highShare = 50
	// Noise is told from a taller box in square tiles, which must be smaller than a box. So it is
	// told only in cells up to fineCellMM.
	tileEdge, fineCellMM = 8, 10
)

// level makes a rough top flat. A slope, or a chain of boxes, becomes terraces.
func (p *picture) level(t top) {
	slices.SortStableFunc(t.cells, func(a, b geom.Point) int { return b.Z - a.Z })
	high := t.cells[len(t.cells)/highShare].Z
	for _, c := range t.peaks {
		if c.Z > high {
			p.cutDown(c, high)
		}
	}
	for left := t.cells; len(left) > 0; {
		high = left[0].Z
		// The few cells that lead from one top to another begin no terrace.
		if count := countFrom(left, high); count*highShare < len(t.cells) {
			left = left[count:]
			continue
		}
		count := countFrom(left, high-2*p.skin())
		count += takePits(left, count, high-2*p.skin()-roughStep)
		p.levelTerrace(left[:count], high)
		left = left[count:]
	}
}

// takePits moves the cells that are holes in a terrace, cells[:count], to its end, and returns how
// many they are. They are the low noise of a top that is a step lower than the terrace's highest.
func takePits(cells []geom.Point, count, lowest int) int {
	terrace := map[[2]int]bool{}
	for _, c := range cells[:count] {
		terrace[[2]int{c.X, c.Y}] = true
	}
	var pits, others []geom.Point
	for _, c := range cells[count:] {
		touches := false
		for n := range 9 {
			touches = touches || terrace[[2]int{c.X + n%3 - 1, c.Y + n/3 - 1}]
		}
		if touches && c.Z >= lowest {
			pits = append(pits, c)
		} else {
			others = append(others, c)
		}
	}
	copy(cells[count:], slices.Concat(pits, others))
	return len(pits)
}

// countFrom counts the cells at or over a level, of cells that are sorted from the highest down.
func countFrom(cells []geom.Point, level int) int {
	if at := slices.IndexFunc(cells, func(c geom.Point) bool { return c.Z < level }); at >= 0 {
		return at
	}
	return len(cells)
}

// levelTerrace raises the cells to the highest level, or to the one under it if the highest is plainly noise.
func (p *picture) levelTerrace(cells []geom.Point, high int) {
	if p.cellMM <= fineCellMM && isScattered(cells, high) {
		high--
	}
	for _, c := range cells {
		if c.Z > high {
			p.cutDown(c, high)
		}
		p.Fill(geom.Box{X0: c.X, Y0: c.Y, Z0: c.Z, X1: c.X + 1, Y1: c.Y + 1, Z1: high + 1}, true)
	}
}

func (p *picture) cutDown(c geom.Point, level int) {
	p.Fill(geom.Box{X0: c.X, Y0: c.Y, Z0: level + 1, X1: c.X + 1, Y1: c.Y + 1, Z1: c.Z + 1}, false)
	p.Put(c.X, c.Y, level, true)
}

// isScattered reports whether the cells at a level are a minority everywhere on a broad top.
func isScattered(cells []geom.Point, level int) bool {
	type tile struct{ all, atLevel int }
	tiles := map[[2]int]tile{}
	for _, c := range cells {
		at := [2]int{c.X / tileEdge, c.Y / tileEdge}
		t := tiles[at]
		if t.all++; c.Z == level {
			t.atLevel++
		}
		tiles[at] = t
	}
	judged := 0
	for _, t := range tiles {
		if 4*t.all < 3*tileEdge*tileEdge {
			continue
		}
		if judged += t.all; 100*t.atLevel > 55*t.all {
			return false
		}
	}
	return 2*judged > len(cells) && 100*countFrom(cells, level) < 38*len(cells)
}
