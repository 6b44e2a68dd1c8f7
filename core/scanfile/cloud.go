package scanfile

import (
	"errors"
	"math/bits"
	"strings"

	"github.com/stowline/stowline/core/job"
)

type point [3]float32

type unit struct {
	name string
	mm   float64
}

// Inches come last and are never inferred: they cannot be told from centimetres.
var units = []unit{{"mm", 1}, {"cm", 10}, {"m", 1000}, {"in", 25.4}}

const (
	// marginMM is how far outside the vehicle a point of its own walls may lie.
	marginMM = 60
	// roundingMM keeps a coordinate such as 0.07 m, which is stored a hair short, in its own cell.
	roundingMM = 0.01
)

func voxelise(points []point, f frame, o Options) (Reading, error) {
	if len(points) == 0 {
		return Reading{}, errors.New("the file has no points")
	}
	u, err := unitOf(points, f, o.Unit)
	if err != nil {
		return Reading{}, err
	}
	c := newCloud(points, f, u)
	reading := Reading{Unit: u.name, Outside: len(points) - c.inside}
	if 2*c.inside < len(points) {
		return Reading{}, optionError("axes", "in %s, %d of its %d points lie outside the vehicle's %s: check the unit and the axes", u.name, reading.Outside, len(points), f)
	}
	// Cells finer than the points would leave surfaces full of holes.
	cells := []int{10, 15, 20, 25, 30, 40, job.MaxCellMM}
	if o.CellMM != 0 {
		cells = []int{o.CellMM}
	}
	for _, cellMM := range cells {
		var drawn canvas
		if drawn, err = c.draw(cellMM); err == nil {
			if reading.Scan = drawn.Scan; drawn.isClosed() {
				break
			}
		}
	}
	return reading, err
}

// unitOf returns the stated unit, or else the only one in which the cloud lies in the vehicle and is the size of cargo.
func unitOf(points []point, f frame, stated string) (unit, error) {
	var likely []unit
	for _, u := range units {
		if u.name == strings.ToLower(stated) {
			return u, nil
		}
		if stated == "" && u.name != "in" {
			if c := newCloud(points, f, u); 10*c.inside >= 9*len(points) && c.reachMM >= float64(max(f.sizeMM[0], f.sizeMM[1], f.sizeMM[2]))/9 {
				likely = append(likely, u)
			}
		}
	}
	switch {
	case stated != "":
		return unit{}, optionError("unit", "the unit %q is not mm, cm, m or in", stated)
	case len(likely) != 1:
		return unit{}, optionError("unit", "the points do not show their unit in a vehicle of %s: say whether it is mm, cm, m or in, and check the axes", f)
	}
	return likely[0], nil
}

// cloud is points as they lie in the vehicle.
type cloud struct {
	frame
	points        []point
	scale, offset [3]float64
	// inside counts the points in the vehicle, and reachMM is the largest coordinate among them.
	inside  int
	reachMM float64
}

func newCloud(points []point, f frame, u unit) *cloud {
	c := &cloud{frame: f, points: points, scale: [3]float64{u.mm, u.mm, u.mm}}
	for axis, source := range f.source {
		if !f.flipped[axis] {
			continue
		}
		// An axis that points the other way starts at the same wall, or else at the opposite one.
		c.scale[axis] = -u.mm
		positive := 0
		for _, p := range points {
			if p[source] > 0 {
				positive++
			}
		}
		if 2*positive > len(points) {
			c.offset[axis] = float64(f.sizeMM[axis])
		}
	}
	for _, p := range points {
		if _, ok := c.place(p); ok {
			c.inside, c.reachMM = c.inside+1, max(c.reachMM, u.mm*float64(max(p[0], p[1], p[2], -p[0], -p[1], -p[2])))
		}
	}
	return c
}

func (c *cloud) place(p point) (mm [3]float64, inside bool) {
	for axis, source := range c.source {
		mm[axis] = float64(float64(p[source])*c.scale[axis]) + c.offset[axis]
		if within := mm[axis] >= -marginMM && mm[axis] <= float64(c.sizeMM[axis]+marginMM); !within {
			return mm, false
		}
	}
	return mm, true
}

func (c *cloud) draw(cellMM int) (canvas, error) {
	var size [3]int
	for axis, mm := range c.sizeMM {
		size[axis] = (mm + cellMM - 1) / cellMM
	}
	drawn, err := newCanvas(size, cellMM)
	if err != nil {
		return drawn, err
	}
	for _, p := range c.points {
		if mm, ok := c.place(p); ok {
			var cell [3]int
			for axis := range cell {
				cell[axis] = max(0, min(int(mm[axis]+roundingMM)/cellMM, size[axis]-1))
			}
			drawn.set(drawn.bit(cell))
		}
	}
	return drawn, nil
}

// isClosed reports whether the cells join up into surfaces, in which each has two neighbours ahead of it.
func (c canvas) isClosed() bool {
	cells, joins := 0, 0
	for i, packed := range c.Bits {
		for ; packed != 0; packed &= packed - 1 {
			cells++
			for _, step := range [...]int{1, c.Size[0], c.Size[0] * c.Size[1]} {
				if c.has(8*i + bits.TrailingZeros8(packed) + step) {
					joins++
				}
			}
		}
	}
	return 10*joins >= 16*cells
}
