package blocks

import (
	"slices"

	"github.com/stowline/stowline/core/internal/planning/layer"
	"github.com/stowline/stowline/core/internal/planning/rule"
)

// maxPatternCells bounds the rectangles that a floor pattern is solved for, and so its work to some tens of milliseconds.
const maxPatternCells = 800

// addPatterns adds a block that covers the floor, for each kind with more cartons than plain grids would take.
func (g *generator) addPatterns() bool {
	for i := range g.kinds {
		k := &g.kinds[i]
		for t, a := range k.Turns {
			turned := slices.IndexFunc(k.Turns, func(b rule.Turn) bool { return b.Size.X == a.Size.Y && b.Size.Y == a.Size.X })
			floor := layer.Floor{Length: g.room[x], Width: g.room[y], A: a.Size.X + g.clearance, B: a.Size.Y + g.clearance}
			layers, plain := g.layers(k, &a), floor.Plain()
			if turned <= t || len(k.items) <= plain*layers || floor.Solve(maxPatternCells, g.work) <= plain {
				continue
			}
			var places []grid
			for _, r := range floor.Best() {
				place := grid{cell: [3]int{r.Length(), r.Width(), a.Size.Z}, offset: [3]int{r.X0, r.Y0, 0}, kind: i, turn: t}
				if r.Length() != floor.A {
					place.turn = turned
				}
				places = append(places, place)
			}
			g.addColumns(k, places, layers)
		}
	}
	return true
}

// addColumns adds the block that has a column of cartons in each place, as far as they last.
func (g *generator) addColumns(k *kind, places []grid, layers int) {
	var all block
	left := len(k.items)
	for _, column := range places {
		if column.count = [3]int{1, 1, min(layers, left)}; left > 0 {
			one := gridBlock(k, column)
			left -= column.count[z]
			size := [3]int{max(all.size[x], column.offset[x]+one.size[x]), max(all.size[y], column.offset[y]+one.size[y]), max(all.size[z], one.size[z])}
			all.grids = append(all.grids, column)
			grids := all.grids
			all = one.joined(&all, x)
			all.size, all.top, all.lowest, all.grids = size, [2]int{}, k.Delicacy, grids
		}
	}
	g.blocks = append(g.blocks, all)
}
