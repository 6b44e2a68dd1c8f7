package paper

import (
	"cmp"
	"slices"

	"github.com/stowline/stowline/core/geom"
	"github.com/stowline/stowline/core/internal/problem"
)

// candidate is a point where a parcel's corner may go.
type candidate struct {
	geom.Point
	// free bounds what can stand here. It only spares the exact check, and never changes the choice.
	free geom.Size
}

func (c *candidate) mayHold(s geom.Size) bool {
	return s.X <= c.free.X && s.Y <= c.free.Y && s.Z <= c.free.Z
}

// narrow shrinks the bound for a parcel at b.
func (c *candidate) narrow(b geom.Box, maxLift int) {
	if b.Z1 <= c.Z || b.X1 <= c.X || b.Y1 <= c.Y {
		return
	}
	tooHigh := b.Z1 > c.Z+maxLift
	switch {
	case b.Y0 <= c.Y && tooHigh:
		c.free.X = 0
	case b.Y0 <= c.Y:
		c.free.X = min(c.free.X, b.X0-c.X)
	case b.X0 <= c.X || tooHigh:
		c.free.Y = min(c.free.Y, b.Y0-c.Y)
	}
}

// candidates is the paper's list L, sorted by x, y and z.
type candidates struct {
	problem   *problem.Problem
	list      []candidate
	obstacles []geom.Box
	parcels   []geom.Box
	moved     []geom.Point
}

// newCandidates starts from the corners that Algorithm 2 finds.
func newCandidates(p *problem.Problem) candidates {
	c := candidates{problem: p}
	for _, o := range p.Job.Vehicle.Obstacles {
		c.obstacles = append(c.obstacles, o.Box())
	}
	gap := p.Rules.ClearanceMM
	for _, corner := range p.Space.Corners() {
		// A corner made by an obstacle is usable only the clearance away from it.
		c.add(corner)
		if gap > 0 {
			c.add(geom.Point{X: corner.X + gap, Y: corner.Y, Z: corner.Z})
			c.add(geom.Point{X: corner.X, Y: corner.Y + gap, Z: corner.Z})
			c.add(geom.Point{X: corner.X + gap, Y: corner.Y + gap, Z: corner.Z})
		}
	}
	return c
}

// update takes in a parcel placed at b: list optimisation, then its three adjusted extreme points.
func (c *candidates) update(b geom.Box) {
	c.parcels = append(c.parcels, b)
	c.optimise(b)
	gap := c.problem.Rules.ClearanceMM
	for _, p := range [...]geom.Point{{X: b.X1 + gap, Y: b.Y0, Z: b.Z0}, {X: b.X0, Y: b.Y1 + gap, Z: b.Z0}, {X: b.X0, Y: b.Y0, Z: b.Z1}} {
		if p, free := c.settle(p); free {
			c.add(p)
		}
	}
}

// optimise is Algorithm 4: a point that b now covers moves up onto it.
func (c *candidates) optimise(b geom.Box) {
	c.moved = c.moved[:0]
	kept := c.list[:0]
	for _, point := range c.list {
		if over(b, point.Point) && b.Z1 > point.Z {
			c.moved = append(c.moved, geom.Point{X: point.X, Y: point.Y, Z: b.Z1})
			continue
		}
		point.narrow(b, c.problem.Rules.MaxLiftMM)
		kept = append(kept, point)
	}
	c.list = kept
	for _, p := range c.moved {
		c.add(p)
	}
}

// settle is Algorithm 3's height adjustment: a point in mid-air drops to what is below it.
// One inside or under cargo is not free, and is discarded.
func (c *candidates) settle(p geom.Point) (_ geom.Point, free bool) {
	z := 0
	for _, b := range c.parcels {
		if over(b, p) {
			z = max(z, b.Z1)
		}
	}
	for _, b := range c.obstacles {
		if over(b, p) && b.Z0 <= p.Z {
			z = max(z, b.Z1)
		}
	}
	return geom.Point{X: p.X, Y: p.Y, Z: z}, z <= p.Z
}

// add is Algorithm 3's elimination: it drops a point outside the room or already listed.
func (c *candidates) add(p geom.Point) {
	room := c.problem.Room
	point := candidate{p, geom.Size{X: room.X - p.X, Y: room.Y - p.Y, Z: room.Z - p.Z}}
	at, listed := slices.BinarySearchFunc(c.list, p, func(a candidate, b geom.Point) int {
		return cmp.Or(a.X-b.X, a.Y-b.Y, a.Z-b.Z)
	})
	if listed || min(point.free.X, point.free.Y, point.free.Z) <= 0 {
		return
	}
	for _, b := range c.parcels {
		point.narrow(b, c.problem.Rules.MaxLiftMM)
	}
	c.list = slices.Insert(c.list, at, point)
}

// over reports whether b's footprint holds p.
func over(b geom.Box, p geom.Point) bool {
	return b.X0 <= p.X && p.X < b.X1 && b.Y0 <= p.Y && p.Y < b.Y1
}
