// Package sensor imitates the flaws of real scanners, so that cleaning can be judged against known cargo.
package sensor

import (
	"math/rand/v2"

	"github.com/stowline/stowline/core/geom"
	"github.com/stowline/stowline/core/job"
	"github.com/stowline/stowline/core/voxel"
)

// View is a set of the directions from which cargo is seen. With none, it is drawn solid.
type View int

// The views. AllRound shows the whole skin of each pile.
const (
	FromDoor View = 1 << iota
	FromAbove
	AllRound
)

// Flaws say how a scan differs from solid blocks.
type Flaws struct {
	Name string
	View View
	// Walls puts the floor, roof, sides and cab wall in the picture, and Door the closed door too.
	Walls, Door bool
	// RaisedPercent and SunkPercent of the cells of each top are off by a cell.
	RaisedPercent, SunkPercent int
	// LostPercent of a surface's cells gave no echo.
	LostPercent int
	Specks      int
}

// Typical are the flaws alone and together.
var Typical = []Flaws{
	{Name: "seen from the door", View: FromDoor},
	{Name: "seen from door and above", View: FromDoor | FromAbove},
	{Name: "hollow shells", View: AllRound},
	{Name: "walls, floor and roof", Walls: true},
	{Name: "walls and closed door", Walls: true, Door: true},
	{Name: "specks", Specks: 400},
	{Name: "tops rough upward", RaisedPercent: 30},
	{Name: "tops rough downward", SunkPercent: 30},
	{Name: "tops rough both ways", RaisedPercent: 25, SunkPercent: 25},
	{Name: "shells with holes", View: AllRound, LostPercent: 10},
	{Name: "all, from the door", View: FromDoor, Walls: true, RaisedPercent: 25, SunkPercent: 25, LostPercent: 5, Specks: 400},
	{Name: "all, from door and above", View: FromDoor | FromAbove, Walls: true, RaisedPercent: 25, SunkPercent: 25, LostPercent: 5, Specks: 400},
	{Name: "all, shells", View: AllRound, Walls: true, Door: true, RaisedPercent: 25, SunkPercent: 25, LostPercent: 5, Specks: 400},
}

// Scan returns a flawed scan of a vehicle in which the cargo stands.
func Scan(v job.Vehicle, cellMM int, cargo []geom.Box, f Flaws, seed uint64) *job.Scan {
	random := rand.New(rand.NewPCG(seed, 0))
	truth, seen := cells{voxel.Draw(v, cellMM, cargo)}, cells{voxel.Draw(v, cellMM, cargo)}
	if f.View != 0 {
		clear(seen.Bits)
	}
	if f.Walls {
		drawWalls(seen, truth, f)
	}
	for c := range truth.all() {
		if f.View != 0 && (!truth.shows(c, f.View) || random.IntN(100) < f.LostPercent) {
			continue
		}
		seen.put(c, true)
		if c.Z+1 == truth.Size[2] || truth.has(moved(c, 0, 0, 1)) {
			continue
		}
		if draw := random.IntN(100); draw < f.RaisedPercent {
			seen.put(c, f.View == 0)
			seen.put(moved(c, 0, 0, 1), true)
		} else if draw < f.RaisedPercent+f.SunkPercent {
			seen.put(c, false)
			seen.put(moved(c, 0, 0, -1), true)
		}
	}
	// As many specks for each cell as there are at 1 cm, or a coarse scan would be nothing else.
	for range min(f.Specks, f.Specks*1000/(cellMM*cellMM*cellMM)) {
		seen.put(geom.Point{X: random.IntN(seen.Size[0]), Y: random.IntN(seen.Size[1]), Z: random.IntN(seen.Size[2])}, true)
	}
	return seen.Scan
}

// drawWalls leaves out what the cargo covers or hides.
func drawWalls(seen, truth cells, f Flaws) {
	nx, ny, nz := seen.Size[0], seen.Size[1], seen.Size[2]
	for z := range nz {
		for y := range ny {
			hiddenTo := -1
			if f.View == FromDoor {
				for hiddenTo = nx - 1; hiddenTo >= 0 && !truth.has(geom.Point{X: hiddenTo, Y: y, Z: z}); {
					hiddenTo--
				}
			}
			for x := hiddenTo + 1; x < nx; x++ {
				onWall := x == 0 || y == 0 || z == 0 || y == ny-1 || z == nz-1 || f.Door && x == nx-1
				if c := (geom.Point{X: x, Y: y, Z: z}); onWall && !truth.has(c) {
					seen.put(c, true)
				}
			}
		}
	}
}
