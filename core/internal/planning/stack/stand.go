package stack

import (
	"slices"

	"github.com/stowline/stowline/core/internal/planning/plane"
	"github.com/stowline/stowline/core/internal/planning/rule"
)

// nudgeG is the push, in g, of a pallet truck that starts or stops before the pallet is wrapped.
const nudgeG = 0.15

// column is a box with all that it carries.
type column struct {
	kg, mass float64
	// moment is that of its weight and the push about the deck's origin, for a push to each side.
	moment [4]float64
}

// reach returns how far a rectangle goes towards each side.
func reach(r plane.Rect) [4]float64 {
	return [4]float64{float64(r.X1), float64(-r.X0), float64(r.Y1), float64(-r.Y0)}
}

// leverOf returns the height of a piece's middle over its base. One that tips by itself however it stands
// can only be held by the wrap, and is taken to be just steady.
func (s *Stacker) leverOf(k *Kind, t *rule.Turn) float64 {
	const justSteady = 0.8
	tips := func(t rule.Turn) bool { return float64(min(t.Size.X, t.Size.Y)) < s.pushG*float64(t.Size.Z) }
	if tips(*t) && !slices.ContainsFunc(k.Turns, func(t rule.Turn) bool { return !tips(t) }) {
		return justSteady * float64(min(t.Size.X, t.Size.Y)) / 2 / s.pushG
	}
	return float64(t.Size.Z) / 2
}

// stands reports whether no box is crushed, and none tips with what it carries. It is package stability's
// model with no leaning, since nothing outside a pallet's edge could take that.
func (s *Stacker) stands(p *pile) bool {
	s.columns = append(s.columns[:0], make([]column, len(p.boxes))...)
	s.Work += int64(len(p.boxes) + len(p.rests))
	for i := len(p.boxes) - 1; i >= 0; i-- {
		b, c := &p.boxes[i], &s.columns[i]
		if c.kg > b.turn.StrengthKG {
			return false
		}
		c.kg, c.mass = c.kg+b.kind.WeightKG, c.mass+b.mass
		x, y, lean, base := float64(b.X0+b.X1)/2, float64(b.Y0+b.Y1)/2, float64(s.pushG*b.massZ), float64(s.pushG*float64(b.z))
		thrust, edge := [4]float64{x, -x, y, -y}, reach(b.held)
		for side := range thrust {
			if thrust[side] = (c.moment[side]+float64(b.mass*(thrust[side]+lean)))/c.mass - base; thrust[side] > edge[side] {
				return false
			}
		}
		for n := b.firstRest; n < b.endRest; n++ {
			r := &p.rests[n]
			under, mass, to := &s.columns[r.on], float64(c.mass*r.share), reach(r.Rect)
			under.kg, under.mass = under.kg+float64(c.kg*r.share), under.mass+mass
			for side, at := range thrust {
				if at > to[side] {
					at = to[side]
				} else if at < -to[side^1] {
					at = -to[side^1]
				}
				under.moment[side] += float64(mass * (at + base))
			}
		}
	}
	return true
}
