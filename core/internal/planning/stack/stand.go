package stack

import (
	"slices"

	"github.com/stowline/stowline/core/internal/planning/plane"
	"github.com/stowline/stowline/core/internal/planning/rule"
)

// nudgeG is the push, in g, of a pallet truck that starts or stops before the pallet is wrapped. A search of mixed cartons
// finds every stack that the model only just lets stand, so it is held to searchedG.
const nudgeG, searchedG = 0.15, 0.165

// column is a box with all that it carries.
type column struct {
	kg float64
	// mass is what bears on it under a push to each side, and moment that of this and the push about the deck's origin.
	mass, moment [4]float64
}

// reach returns how far a rectangle goes towards each side.
func reach(r plane.Rect) [4]float64 {
	return [4]float64{float64(r.X1), float64(-r.X0), float64(r.Y1), float64(-r.Y0)}
}

// tips reports whether a piece is at or beyond tipping by itself.
func (s *Stacker) tips(t *rule.Turn) bool {
	return float64(min(t.Size.X, t.Size.Y)-1) < s.pushG*float64(t.Size.Z)
}

func (s *Stacker) canStand(k *Kind) bool {
	return slices.ContainsFunc(k.Turns, func(t rule.Turn) bool { return !s.tips(&t) })
}

// offers reports whether a turn is worth trying under the order in hand.
func (s *Stacker) offers(k *Kind, t *rule.Turn) bool {
	standsUpright := func(t rule.Turn) bool { return t.Orientation[2] == 'h' && !s.tips(&t) && t.Size.Z <= s.order.LimitMM }
	if s.order.Upright && t.Size.Z != k.HeightMM && slices.ContainsFunc(k.Turns, standsUpright) {
		return false
	}
	return !s.tips(t) || !s.canStand(k)
}

// leverOf returns the height of a piece's middle over its base. One that tips by itself however it stands
// can only be held by the wrap, and is taken to be just steady.
func (s *Stacker) leverOf(k *Kind, t *rule.Turn) float64 {
	const justSteady = 0.8
	if s.pushG > 0 && s.tips(t) && !s.canStand(k) {
		return justSteady * float64(min(t.Size.X, t.Size.Y)) / 2 / s.pushG
	}
	return float64(t.Size.Z) / 2
}

// stands reports whether no box is crushed, and none tips with what it carries. Unlike package stability
// it counts on no leaning, since nothing outside a pallet's edge could take that.
func (s *Stacker) stands(p *pile) bool {
	s.columns = append(s.columns[:0], make([]column, len(p.boxes))...)
	s.Work += int64(len(p.boxes) + 2*len(p.rests))
	for i := len(p.boxes) - 1; i >= 0; i-- {
		b, c := &p.boxes[i], &s.columns[i]
		if c.kg > b.turn.StrengthKG {
			return false
		}
		rests := p.rests[b.firstRest:b.endRest]
		for n := range rests {
			s.columns[rests[n].on].kg += float64((c.kg + b.kind.WeightKG) * rests[n].share)
		}
		x, y, lean, base := float64(b.X0+b.X1)/2, float64(b.Y0+b.Y1)/2, float64(s.pushG*b.massZ), float64(s.pushG*float64(b.z))
		edge := reach(b.held)
		for side, middle := range [4]float64{x, -x, y, -y} {
			mass := c.mass[side] + b.mass
			thrust := (c.moment[side]+float64(b.mass*(middle+lean)))/mass - base
			if thrust > edge[side] {
				return false
			}
			if len(rests) == 1 {
				s.columns[rests[0].on].bear(side, mass, thrust+base)
			} else if len(rests) > 1 {
				s.bridge(rests, side, mass, thrust, base)
			}
		}
	}
	return true
}

func (c *column) bear(side int, mass, arm float64) {
	c.mass[side], c.moment[side] = c.mass[side]+mass, c.moment[side]+float64(mass*arm)
}

// bridge hands a column down to several boxes. As they begin to tip, their rear edges rise, so a box that spans
// them bears on those edges and holds them back. That is why tied layers stand where loose columns do not.
func (s *Stacker) bridge(rests []rest, side int, mass, thrust, base float64) {
	// Each of these is for the rests that begin behind the line of thrust, and for those ahead of it.
	var share, rear [2]float64
	var under float64
	for n := range rests {
		r := &rests[n]
		ahead := 0
		if -r.reach[side^1] > thrust {
			ahead = 1
		} else if r.reach[side] >= thrust {
			under += r.share
		}
		share[ahead], rear[ahead] = share[ahead]+r.share, rear[ahead]-float64(r.share*r.reach[side^1])
	}
	front := 1.0
	if share[0] > 0 && share[1] > 0 {
		front = (thrust - rear[0]/share[0]) / (rear[1]/share[1] - rear[0]/share[0])
	}
	for n := range rests {
		switch r, from := &rests[n], -rests[n].reach[side^1]; {
		case from > thrust:
			s.columns[r.on].bear(side, mass*front*r.share/share[1], from+base)
		case share[1] > 0:
			s.columns[r.on].bear(side, mass*(1-front)*r.share/share[0], from+base)
		case r.reach[side] >= thrust:
			s.columns[r.on].bear(side, mass*r.share/under, thrust+base)
		}
	}
}
