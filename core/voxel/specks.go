package voxel

import (
	"slices"

	"github.com/stowline/stowline/core/geom"
	"github.com/stowline/stowline/core/voxel/internal/grid"
)

const (
	// speckMM2 is the area of the largest speck, were its cells laid flat.
	speckMM2 = 1200
	// Specks with crowdCells of others within crowdReach are the points of a thinly scanned surface.
	crowdReach, crowdCells = 3, 7
)

// removeSpecks drops small clumps among the thin cells. A clump on the floor is a small thing, unless
// the scan is noisy: known to be, or seen to have clumps in mid-air.
func (p *picture) removeSpecks(thin *grid.Grid, noisy bool) {
	if thin.Count() == 0 {
		return
	}
	before, loose := p.Count(), grid.New(p.Size)
	p.eachClump(thin, func(clump []geom.Point) {
		noisy = noisy || !slices.ContainsFunc(clump, func(c geom.Point) bool { return c.Z == 0 })
		for _, c := range clump {
			loose.Put(c.X, c.Y, c.Z, true)
		}
	})
	if !noisy {
		return
	}
	crowded := grid.New(p.Size)
	p.eachClump(loose, func(clump []geom.Point) {
		corner := geom.Point{X: clump[0].X - crowdReach, Y: clump[0].Y - crowdReach, Z: clump[0].Z - crowdReach}
		if around := geom.BoxAt(corner, grid.Cube(2*crowdReach+1)); loose.CountIn(around)-len(clump) >= crowdCells {
			// This also keeps the rim of the surface, whose points have fewer neighbours.
			crowded.Fill(around, true)
		}
	})
	dropped := loose.AndNot(crowded).Count()
	p.AndNot(loose)
	p.report.Specks += dropped
	p.report.Sparse = p.millilitres(dropped) > 1000 && 2*dropped > before && len(p.report.Walls) == 0
}

// eachClump visits the groups of touching cells that lie wholly among the candidates, and are no
// larger than a speck.
func (p *picture) eachClump(candidates *grid.Grid, visit func(clump []geom.Point)) {
	largest := max(1, speckMM2/(p.cellMM*p.cellMM))
	left := candidates.Clone()
	var clump []geom.Point
	for start := range left.Cells() {
		left.Put(start.X, start.Y, start.Z, false)
		clump = append(clump[:0], start)
		// A search that is given up leaves its cells cleared, which stops the next one that meets them.
		alone := true
		for i := 0; i < len(clump) && alone; i++ {
			for n := range 27 {
				c := geom.Point{X: clump[i].X + n%3 - 1, Y: clump[i].Y + n/3%3 - 1, Z: clump[i].Z + n/9 - 1}
				if left.Has(c.X, c.Y, c.Z) {
					left.Put(c.X, c.Y, c.Z, false)
					clump = append(clump, c)
				} else if p.Has(c.X, c.Y, c.Z) && !slices.Contains(clump, c) {
					alone = false
					break
				}
			}
			alone = alone && len(clump) <= largest
		}
		if alone {
			visit(clump)
		}
	}
}
