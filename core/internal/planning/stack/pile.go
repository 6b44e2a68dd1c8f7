package stack

import (
	"cmp"

	"github.com/stowline/stowline/core/geom"
	"github.com/stowline/stowline/core/internal/planning/plane"
	"github.com/stowline/stowline/core/internal/planning/rule"
	"github.com/stowline/stowline/core/job"
)

// onDeck stands for the deck, where a box's number is expected.
const onDeck = -1

// The phases of a pile. Little may rest on delicate pieces, so they wait for the others, and bags come last by the rules.
const (
	grounded = iota
	sturdy
	delicate
	bagged
	phases
)

// PhaseOf is lower for a kind that must be stacked sooner.
func PhaseOf(k *Kind) int {
	switch {
	case k.Packaging == job.Vinyl:
		return bagged
	case k.Delicacy != 0:
		return delicate
	}
	return sturdy
}

// pile is a carrier with some pieces on it.
type pile struct {
	// tops are the pile as seen from above.
	tops  []top
	boxes []box
	rests []rest
	// left counts what is still on offer of each kind, and toCome all of that.
	left   []int32
	toCome int
	// level is the height under which nothing more is tried in this phase, and peak that of the highest top.
	level, peak int32
	phase       int
	worth, kg   float64
	// outlook is the worth that a greedy run from here comes to.
	outlook float64
}

type top struct {
	plane.Rect
	z, on    int32
	delicacy rule.Delicacy
}

type box struct {
	plane.Rect
	kind *Kind
	turn *rule.Turn
	z    int32
	// firstRest and endRest are its rests, and held is the least rectangle round them.
	firstRest, endRest int32
	held               plane.Rect
	// mass is its weight, or a guess at that. massZ is the height of its middle.
	mass, massZ float64
}

func (b *box) box() geom.Box {
	return geom.BoxAt(geom.Point{X: int(b.X0), Y: int(b.Y0), Z: int(b.z)}, b.turn.Size)
}

// rest is a contact with a box below.
type rest struct {
	reach [4]float64
	on    int32
	share float64
}

// scratch is the room that a search works in, kept from call to call.
type scratch struct {
	idle    []*pile
	columns []column
	// level and above are the tops that hold at the level in hand, and those that rise over it.
	level, above []top
	spaces       []plane.Space
	pieces       []plane.Rect
	xs, ys       []int32
	moves        []move
	// refused counts the proposals that the load has cut short.
	refused int
}

func (s *Stacker) spare() *pile {
	if n := len(s.idle) - 1; n >= 0 {
		p := s.idle[n]
		s.idle = s.idle[:n]
		return p
	}
	return &pile{}
}

func (s *Stacker) clone(p *pile) *pile {
	c := s.spare()
	was := *c
	*c = *p
	c.tops, c.boxes, c.rests, c.left = was.tops, was.boxes, was.rests, was.left
	c.tops, c.boxes, c.rests, c.left = append(c.tops[:0], p.tops...), append(c.boxes[:0], p.boxes...), append(c.rests[:0], p.rests...), append(c.left[:0], p.left...)
	s.Work += int64(5 + len(p.boxes)/2)
	return c
}

// put adds a box with its rests. It does not show from above until cover, and takeBack undoes it until then.
// It reports whether the box has its support, on tops that it may rest on, and nothing in its way.
func (s *Stacker) put(p *pile, k *Kind, t *rule.Turn, at plane.Rect, z int32) (isHeld bool) {
	const assumedKGPerMM3 = 1e-7
	b := box{Rect: at, kind: k, turn: t, z: z, firstRest: int32(len(p.rests)), mass: cmp.Or(k.WeightKG, assumedKGPerMM3*float64(k.Volume))}
	b.massZ = float64(z) + s.leverOf(k, t)
	var held int64
	touches, clashes := false, false
	for i := range p.tops {
		o := &p.tops[i]
		if !o.Overlaps(at) || o.z < z-int32(s.book.Rules.SupportGapMM) {
			continue
		}
		area := o.Within(at)
		if held == 0 {
			b.held = area
		}
		held, b.held = held+area.Area(), b.held.With(area)
		touches, clashes = touches || o.z == z, clashes || o.z > z || !rule.MayRest(k.Delicacy, o.delicacy)
		if o.on != onDeck {
			p.rests = append(p.rests, rest{reach(area), o.on, float64(area.Area())})
		}
	}
	b.endRest = int32(len(p.rests))
	for i := b.firstRest; i < b.endRest; i++ {
		p.rests[i].share /= float64(held)
	}
	p.boxes, p.kg, p.worth = append(p.boxes, b), p.kg+k.WeightKG, p.worth+k.Worth
	s.Work += int64(6 + len(p.tops)/4)
	return touches && !clashes && held >= s.book.SupportNeeded(at.Area())
}

func (p *pile) takeBack() {
	b := &p.boxes[len(p.boxes)-1]
	p.boxes, p.rests, p.kg, p.worth = p.boxes[:len(p.boxes)-1], p.rests[:b.firstRest], p.kg-b.kind.WeightKG, p.worth-b.kind.Worth
}

// cover shows the newest box from above.
func (s *Stacker) cover(p *pile) {
	b := &p.boxes[len(p.boxes)-1]
	for i := len(p.tops) - 1; i >= 0; i-- {
		if o := p.tops[i]; o.Overlaps(b.Rect) {
			p.tops[i] = p.tops[len(p.tops)-1]
			p.tops, s.pieces = p.tops[:len(p.tops)-1], o.Without(s.pieces[:0], b.Rect)
			for _, o.Rect = range s.pieces {
				p.tops = append(p.tops, o)
			}
		}
	}
	z := b.z + int32(b.turn.Size.Z)
	p.tops, p.peak = append(p.tops, top{b.Rect, z, int32(len(p.boxes) - 1), b.kind.Delicacy}), max(p.peak, z)
	s.Work += int64(5 + len(p.tops)/4)
}

// flatShare returns the share of the deck that is covered level with the peak.
func (s *Stacker) flatShare(p *pile) float64 {
	var area int64
	for i := range p.tops {
		if t := &p.tops[i]; t.z >= p.peak-int32(s.book.Rules.SupportGapMM) && t.delicacy == 0 {
			area += t.Area()
		}
	}
	return float64(area) / float64(s.deck.Area())
}
