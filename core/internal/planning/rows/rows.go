// Package rows makes a plain load in next to no time: stacks of like bases, side by side in rows across the vehicle.
// It is the first plan of a job so large that no search would end within the time allowed.
package rows

import (
	"cmp"
	"slices"

	"github.com/stowline/stowline/core/geom"
	"github.com/stowline/stowline/core/internal/planning/load"
	"github.com/stowline/stowline/core/internal/planning/problem"
	"github.com/stowline/stowline/core/internal/planning/rule"
	"github.com/stowline/stowline/core/job"
)

const (
	// lookAhead is how many of the next parcels are tried on a stack before it is closed.
	lookAhead = 200
	// spreadPercent is how much of the room under their tops rows can be counted on to fill.
	spreadPercent = 55
	// risePercent is how much higher they are built again where that was too much to hope for.
	risePercent = 20
)

// piece is an item lying flat, with its longer side along the vehicle.
type piece struct {
	item int
	rule.Turn
}

type builder struct {
	problem    *problem.Problem
	placements []load.Placement
	weightKG   float64
	ceiling    int
	// at is where the next stack goes, and rowEnd how far its row reaches so far.
	at     geom.Point
	rowEnd int
	// top is the open stack's top parcel, and spareKG what that stack can still carry.
	top     *load.Placement
	spareKG float64
	// outOfFloor says that some piece found no place to stand.
	outOfFloor bool
}

// Propose returns placements for the items that start does not hold, on the floor beyond it.
// A steady load is kept under the lowest ceiling at which the floor does not run out.
func Propose(p *problem.Problem, start *load.Load) []load.Placement {
	from, ceiling, volume := 0, p.Room.Z, -start.Volume()
	for _, pl := range start.Placements() {
		from = max(from, pl.Box.X1+p.Rules.ClearanceMM)
	}
	for i := range p.Items {
		volume += p.Items[i].Volume
	}
	if floor := int64(p.Room.X-from) * int64(p.Room.Y); p.Rules.Aim == job.Steady && floor > 0 {
		ceiling = int(min(int64(ceiling), volume*100/spreadPercent/floor))
	}
	for ; ; ceiling = min(p.Room.Z, ceiling+ceiling*risePercent/100+1) {
		b := builder{problem: p, weightKG: start.WeightKG(), ceiling: ceiling, at: geom.Point{X: from}, rowEnd: from}
		if b.build(start); !b.outOfFloor || ceiling == p.Room.Z {
			return b.placements
		}
	}
}

func (b *builder) build(start *load.Load) {
	p := b.problem
	for _, group := range p.Groups {
		for pending := widestFirst(p, start, group); len(pending) > 0; {
			next := b.stack(pending[:min(len(pending), lookAhead)])
			if next < 0 {
				next = 0
				b.stand(pending[0])
			}
			copy(pending[1:], pending[:next])
			pending = pending[1:]
		}
	}
}

func widestFirst(p *problem.Problem, start *load.Load, group []int) (pieces []piece) {
	for _, item := range group {
		if turns := p.Items[item].Turns; len(turns) > 0 && !start.Holds(item) {
			pieces = append(pieces, piece{item, slices.MinFunc(turns, func(a, b rule.Turn) int { return cmp.Or(a.Size.Z-b.Size.Z, b.Size.X-a.Size.X) })})
		}
	}
	slices.SortFunc(pieces, func(a, b piece) int {
		return cmp.Or(b.Size.X-a.Size.X, b.Size.Y-a.Size.Y, cmp.Compare(p.Items[b.item].WeightKG, p.Items[a.item].WeightKG), a.item-b.item)
	})
	return pieces
}

// stack puts on the open stack the piece that covers most of it without overhang, and returns its index or -1.
func (b *builder) stack(pieces []piece) int {
	if b.top == nil {
		return -1
	}
	under, below := b.top.Box, b.problem.Items[b.top.Item].Delicacy
	room, best, bestArea := under.Size(), -1, 0
	for i := range pieces {
		s := pieces[i].Size
		if s.X > room.X || s.Y > room.Y || s.X*s.Y <= bestArea || under.Z1+s.Z > b.ceiling {
			continue
		}
		if it := &b.problem.Items[pieces[i].item]; it.WeightKG <= b.spareKG && rule.MayRest(it.Delicacy, below) {
			best, bestArea = i, s.X*s.Y
		}
	}
	if best < 0 {
		return -1
	}
	pc := pieces[best]
	if !b.add(pc, geom.BoxAt(geom.Point{X: under.X0, Y: under.Y0, Z: under.Z1}, pc.Size), b.spareKG-b.problem.Items[pc.item].WeightKG) {
		return -1
	}
	return best
}

// stand begins a new stack with a piece, at the next free floor.
func (b *builder) stand(pc piece) {
	p, gap := b.problem, b.problem.Rules.ClearanceMM
	for at, rowEnd := b.at, b.rowEnd; at.X+pc.Size.X <= p.Room.X; {
		box := geom.BoxAt(at, pc.Size)
		// An obstacle that is only ahead in the lane is left to the load's own check.
		inWay := slices.IndexFunc(p.Vehicle.Obstacles, func(o job.Obstacle) bool { return o.Box().SharedX(box) > -gap && o.Box().SharedY(box) > -gap })
		switch {
		case box.Y1+p.PlayMM > p.Room.Y:
			if rowEnd == at.X {
				rowEnd += pc.Size.X // obstacles took the whole row
			}
			at = geom.Point{X: rowEnd}
		case inWay >= 0:
			at.Y = p.Vehicle.Obstacles[inWay].Box().Y1 + gap + p.PlayMM
		default:
			if b.add(pc, box, pc.StrengthKG) {
				b.at, b.rowEnd = geom.Point{X: at.X, Y: box.Y1 + gap}, max(rowEnd, box.X1+gap)
			}
			return
		}
	}
	b.outOfFloor = true
}

func (b *builder) add(pc piece, at geom.Box, spareKG float64) bool {
	it := &b.problem.Items[pc.item]
	if b.problem.OverPayload(b.weightKG, it.WeightKG) || !b.problem.Allows(it, at) {
		return false
	}
	b.placements = append(b.placements, load.Placement{Item: pc.item, Box: at, Orientation: pc.Orientation})
	b.top, b.spareKG, b.weightKG = &b.placements[len(b.placements)-1], min(spareKG, pc.StrengthKG), b.weightKG+it.WeightKG
	return true
}
