package stack

import (
	"math"
	"slices"

	"github.com/stowline/stowline/core/internal/planning/plane"
	"github.com/stowline/stowline/core/internal/planning/rule"
)

// What a move is scored by. Each is a pure number, so that the weights hold in any size of carrier.
const (
	wVolume        = iota // the root of its worth over the mean
	wBase                 // the root of its share of the deck
	wBaseBelow            // the same, by the share of the height that is still above
	wHeight               // its height over the mean
	wHeavy                // its weight over the mean, by the share of the height that is still above
	wWeak                 // the share of the likely load above that it could not bear
	wTipped               // it does not stand upright
	wSlender              // its height over its narrower side
	wTwins                // more of its kind are left, which could make a level top
	wRise                 // how far it rises over the peak, in mean heights
	wLowRoof              // the room over it that is too low to use, over its height
	wHeld                 // the share of its base that is held
	wUsed                 // the share that it covers of the tops under it
	wTies                 // it rests on more than one
	wContact              // the share of its sides that touch a neighbour
	wEdge                 // the share of its sides at the edge of the deck
	wLevelBeside          // the share of its sides beside a top that is level with its own
	wLevelAnywhere        // some top is level with its own
	wStepped              // the share of its sides beside a top that is too near in height to fill up to
	wSliver               // the room beside it that is too narrow to use, over its base
	wSnug                 // the share of the space that it takes, along each axis
	wFromCorner           // its way from the nearest corner of the deck, as a share
	features
)

const (
	// touchMM is the widest gap that counts as a contact, and bridgeMM the widest that a level top is taken to go on over.
	touchMM, bridgeMM = 10, 80
	// packedShare is about how much of the room over a piece gets filled.
	packedShare = 0.75
)

// cargo is what is known of an order before any move.
type cargo struct {
	weights  [features]float32
	kinds    []kind
	hasPhase [phases]bool

	leastSide, leastHeight, mostOverhang int32
	leastHeld                            int64
	perHeight, kgPerMM3                  float32
}

type kind struct {
	turns []turn
	phase int
	heft  float32
}

type turn struct {
	*rule.Turn
	l, w, h int32
	need    int64
	// share is the root of its share of the deck, and own the part of its score that is the same wherever it goes.
	share, own, perBase float32
}

func (s *Stacker) survey() {
	c := cargo{kinds: s.kinds[:0], leastSide: math.MaxInt32, leastHeight: math.MaxInt32, leastHeld: math.MaxInt64}
	for f := range c.weights {
		c.weights[f] = fitted[f][s.set]
	}
	var pieces, worth, volume, kg, height float64
	for _, k := range s.order.Kinds {
		n := float64(k.Left)
		pieces, worth, volume, kg = pieces+n, worth+float64(n*k.Worth), volume+float64(n*float64(k.Volume)), kg+float64(n*k.WeightKG)
		height += float64(n * float64(k.HeightMM))
	}
	c.perHeight, c.kgPerMM3 = float32(pieces/max(1, height)), float32(packedShare*kg/max(1, volume))
	for _, k := range s.order.Kinds {
		next := kind{phase: PhaseOf(k), heft: float32(math.Sqrt(k.WeightKG * pieces / max(kg, 1e-9)))}
		if slices.Contains(s.order.Grounded, k) {
			next.phase = grounded
		}
		c.hasPhase[next.phase] = c.hasPhase[next.phase] || k.Left > 0
		for i := range k.Turns {
			if !s.offers(k, &k.Turns[i]) {
				continue
			}
			t := turn{Turn: &k.Turns[i], l: int32(k.Turns[i].Size.X), w: int32(k.Turns[i].Size.Y), h: int32(k.Turns[i].Size.Z)}
			base := int64(t.l) * int64(t.w)
			t.need, t.perBase, t.share = max(1, s.book.SupportNeeded(base)), 1/float32(base), float32(math.Sqrt(float64(base)/float64(s.deck.Area())))
			t.own = c.weigh(wVolume, float32(math.Sqrt(k.Worth*pieces/max(worth, 1)))) + c.weigh(wBase, t.share) +
				c.weigh(wHeight, float32(t.h)*c.perHeight) + c.weigh(wSlender, float32(t.h)/float32(min(t.l, t.w))) + c.weighIf(wTipped, t.Orientation[2] != 'h')
			next.turns = append(next.turns, t)
			c.leastSide, c.leastHeight, c.leastHeld = min(c.leastSide, t.l, t.w), min(c.leastHeight, t.h), min(c.leastHeld, t.need)
			c.mostOverhang = max(c.mostOverhang, int32(float64(max(t.l, t.w))*(1-s.book.Rules.MinSupport)))
		}
		c.kinds = append(c.kinds, next)
	}
	s.cargo = c
	s.Work += int64(20 + 40*len(c.kinds))
}

// weigh converts the product, so that no machine fuses it with a sum.
func (c *cargo) weigh(feature int, value float32) float32 { return float32(c.weights[feature] * value) }

func (c *cargo) weighIf(feature int, holds bool) float32 {
	if holds {
		return c.weights[feature]
	}
	return 0
}

// pieceScore is the part of a score that is the same all over a level.
func (s *Stacker) pieceScore(p *pile, kind int32, t *turn) float32 {
	z := p.level + t.h
	over := int32(s.order.LimitMM) - z
	above := float32(over) / float32(s.order.LimitMM)
	score := t.own + s.weigh(wBaseBelow, t.share*above) + s.weigh(wHeavy, s.kinds[kind].heft*above) +
		s.weighIf(wTwins, p.left[kind] > 1) + s.weigh(wRise, float32(max(0, z-p.peak))*s.perHeight)
	if over < s.leastHeight {
		return score + s.weigh(wLowRoof, float32(over)/float32(t.h))
	}
	if likely := s.kgPerMM3 * float32(over) / t.perBase; likely > float32(t.StrengthKG) {
		score += s.weigh(wWeak, 1-float32(t.StrengthKG)/likely)
	}
	return score
}

// placeScore is the part that depends on where in the space it goes.
func (s *Stacker) placeScore(space *plane.Space, at plane.Rect, t *turn, f *footing) float32 {
	var contact float32
	var level, stepped, edge, sliver int32
	z, near, gap, anyLevel := space.Z+t.h, at.Grown(bridgeMM), int32(s.book.Rules.SupportGapMM), false
	for i := range s.above {
		o := &s.above[i]
		off := max(o.z-z, z-o.z)
		if anyLevel = anyLevel || off <= gap; !o.Overlaps(near) {
			continue
		}
		shared := o.Within(at)
		along, apart := max(0, shared.Length(), shared.Width()), -min(shared.Length(), shared.Width())
		if apart <= touchMM {
			contact += float32(float32(along) * float32(min(o.z, z)-space.Z))
		}
		if off <= gap {
			level += along
		} else if off < s.leastHeight {
			stepped += along
		}
	}
	sides := [4][3]int32{
		{at.X0, at.X0 - space.X0, t.w}, {s.deck.X1 - at.X1, space.X1 - at.X1, t.w},
		{at.Y0, at.Y0 - space.Y0, t.l}, {s.deck.Y1 - at.Y1, space.Y1 - at.Y1, t.l},
	}
	for _, side := range sides {
		if side[0] <= touchMM {
			edge += side[2]
		}
		if side[1] < s.leastSide {
			sliver += side[1] * side[2]
		}
	}
	s.Work += int64(4 + len(s.above)/3)
	perSide := 0.5 / float32(t.l+t.w)
	return s.weigh(wHeld, float32(f.held)*t.perBase) + s.weigh(wUsed, float32(f.held)/float32(f.tops)) + s.weighIf(wTies, f.ties) +
		s.weigh(wContact, contact*perSide/float32(t.h)) + s.weigh(wEdge, float32(edge)*perSide) + s.weigh(wLevelBeside, float32(level)*perSide) +
		s.weighIf(wLevelAnywhere, anyLevel) + s.weigh(wStepped, float32(stepped)*perSide) + s.weigh(wSliver, float32(sliver)*t.perBase) +
		s.weigh(wSnug, float32(t.l)/float32(space.Length())+float32(t.w)/float32(space.Width())) +
		s.weigh(wFromCorner, float32(s.fromCorner(at))/float32(s.deck.X1+s.deck.Y1))
}
