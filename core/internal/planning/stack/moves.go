package stack

import (
	"math"
	"slices"

	"github.com/stowline/stowline/core/geom"
	"github.com/stowline/stowline/core/internal/planning/plane"
	"github.com/stowline/stowline/core/internal/planning/rule"
)

// mostFalls is how many of a space's moves may tip or crush before the space is given up.
const mostFalls = 10

// move is a piece of a kind, one way round, in a place.
type move struct {
	plane.Rect
	turn  *rule.Turn
	kind  int32
	z     int32
	score float32
}

// advance finds the lowest space in which some piece stands, and offers its moves, the best first, while more are wanted.
// Each is put on the pile for the offer, which either covers it and wants no more, or leaves it. It reports whether there was any.
func (s *Stacker) advance(p *pile, offer func(*move) (more bool)) bool {
	for p.toCome > 0 && p.phase < phases {
		if !s.hasPhase[p.phase] || !s.findLevel(p) {
			p.phase, p.level = p.phase+1, 0
			continue
		}
		for i := range s.findSpaces(p) {
			if s.listMoves(p, &s.spaces[i]); s.offerBest(p, offer) {
				return true
			}
		}
		p.level++
	}
	return false
}

func (s *Stacker) offerBest(p *pile, offer func(*move) bool) (found bool) {
	for falls := 0; len(s.moves) > 0 && falls < mostFalls; {
		best := 0
		for i := range s.moves {
			if s.moves[i].score > s.moves[best].score {
				best = i
			}
		}
		m := s.moves[best]
		s.moves[best] = s.moves[len(s.moves)-1]
		s.moves = s.moves[:len(s.moves)-1]
		s.Work += int64(len(s.moves) / 8)
		if s.put(p, s.order.Kinds[m.kind], m.turn, m.Rect, m.z); !s.stands(p) {
			falls++
		} else if found = true; !offer(&m) {
			return true
		}
		p.takeBack()
	}
	return found
}

// keep makes the move that is on offer a part of the pile.
func (s *Stacker) keep(p *pile, m *move) {
	s.cover(p)
	p.left[m.kind]--
	p.toCome--
}

// findLevel raises the pile's level to its next top, and sorts the tops by that. It reports whether a piece could stand there.
func (s *Stacker) findLevel(p *pile) bool {
	z := int32(math.MaxInt32)
	for i := range p.tops {
		if t := p.tops[i].z; t >= p.level {
			z = min(z, t)
		}
	}
	if z > int32(s.order.LimitMM)-s.leastHeight {
		return false
	}
	p.level, s.level, s.above = z, s.level[:0], s.above[:0]
	for _, t := range p.tops {
		if t.z > z {
			s.above = append(s.above, t)
		} else if t.z >= z-int32(s.book.Rules.SupportGapMM) {
			s.level = append(s.level, t)
		}
	}
	s.Work += int64(2 + len(p.tops)/2)
	return true
}

// findSpaces returns the maximal spaces over the level's tops, those nearest a corner of the deck first.
func (s *Stacker) findSpaces(p *pile) []plane.Space {
	const fewSpaces = 4
	bounds, area := s.level[0].Rect, int64(0)
	for i := range s.level {
		bounds, area = bounds.With(s.level[i].Rect), area+s.level[i].Area()
	}
	if area < s.leastHeld {
		return nil
	}
	s.spaces = append(s.spaces[:0], plane.Space{Rect: bounds.Grown(s.mostOverhang).Within(s.deck), Z: p.level})
	for i := range s.above {
		// Spaces that lie inside others would multiply with each cut.
		before := len(s.spaces)
		if s.spaces = plane.Cut(s.spaces, s.above[i].Rect, s.leastSide); len(s.spaces) > max(before, fewSpaces) {
			s.Work += int64(len(s.spaces) * len(s.spaces) / 8)
			s.spaces = plane.Outermost(s.spaces, bounds)
		}
		s.Work += int64(1 + len(s.spaces)/4)
	}
	s.spaces = plane.Outermost(s.spaces, bounds)
	slices.SortStableFunc(s.spaces, func(a, b plane.Space) int { return int(s.fromCorner(a.Rect) - s.fromCorner(b.Rect)) })
	return s.spaces
}

func (s *Stacker) fromCorner(r plane.Rect) int32 {
	return min(r.X0, s.deck.X1-r.X1) + min(r.Y0, s.deck.Y1-r.Y1)
}

// listMoves lists the best place in a space for each turn of each kind. It stands for the rules bounds, overlap,
// support, blocked and payload and for delicacy, and a property test holds it to them.
func (s *Stacker) listMoves(p *pile, space *plane.Space) {
	s.moves = s.moves[:0]
	var area int64
	var plateau plane.Rect
	for i := range s.level {
		if t := &s.level[i]; t.Overlaps(space.Rect) {
			if area == 0 {
				plateau = t.Within(space.Rect)
			}
			area, plateau = area+t.Shared(space.Rect), plateau.With(t.Within(space.Rect))
		}
	}
	for i := 0; i < len(p.left) && area >= s.leastHeld; i++ {
		k := s.order.Kinds[i]
		if p.left[i] == 0 || s.kinds[i].phase != p.phase || s.book.OverPayload(p.kg, k.WeightKG) {
			continue
		}
		s.Work++
		for n := range s.kinds[i].turns {
			t := &s.kinds[i].turns[n]
			if t.l <= space.Length() && t.w <= space.Width() && t.need <= area && space.Z+t.h <= int32(s.order.LimitMM) {
				s.placeTurn(p, space, plateau, int32(i), t)
			}
		}
	}
}

// placeTurn tries a piece against each side of the space and flush with each edge of the tops under it.
func (s *Stacker) placeTurn(p *pile, space *plane.Space, plateau plane.Rect, kind int32, t *turn) {
	leastX, leastY := int32((t.need-1)/int64(min(t.w, plateau.Width()))+1), int32((t.need-1)/int64(min(t.l, plateau.Length()))+1)
	xs, ys := s.xs[:0], s.ys[:0]
	add := func(r plane.Rect) {
		for _, x := range [2]int32{r.X0, r.X1 - t.l} {
			if x = max(space.X0, min(x, space.X1-t.l)); min(x+t.l, plateau.X1)-max(x, plateau.X0) >= leastX && !slices.Contains(xs, x) {
				xs = append(xs, x)
			}
		}
		for _, y := range [2]int32{r.Y0, r.Y1 - t.w} {
			if y = max(space.Y0, min(y, space.Y1-t.w)); min(y+t.w, plateau.Y1)-max(y, plateau.Y0) >= leastY && !slices.Contains(ys, y) {
				ys = append(ys, y)
			}
		}
	}
	add(plateau)
	add(space.Rect)
	for i := 0; i < len(s.level) && len(s.level) > 1 && space.Z > 0 && len(xs)*len(ys) < mostPlaces; i++ {
		if s.level[i].Overlaps(space.Rect) {
			add(s.level[i].Rect)
		}
	}
	s.xs, s.ys = xs, ys
	s.Work += 5
	k, best := s.order.Kinds[kind], move{turn: t.Turn, kind: kind, z: space.Z, score: -math.MaxFloat32}
	for _, x := range xs {
		for _, y := range ys {
			at := plane.Between(x, x+t.l, y, y+t.w)
			f, isHeld := s.footing(at, space.Z, k, t)
			if !isHeld || k.Restricted() && !s.book.Allows(k.Piece, geom.BoxAt(geom.Point{X: int(x), Y: int(y), Z: int(space.Z)}, t.Size)) {
				continue
			}
			if score := s.placeScore(space, at, t, &f); score > best.score {
				best.Rect, best.score = at, score
			}
		}
	}
	if best.X1 > 0 {
		best.score += s.pieceScore(p, kind, t)
		s.moves = append(s.moves, best)
	}
}

// mostPlaces bounds the places that one turn is tried at in a space.
const mostPlaces = 12

// footing is what a piece would rest on.
type footing struct {
	// held is the area that holds it, and tops the whole area of those tops.
	held, tops int64
	ties       bool
}

func (s *Stacker) footing(at plane.Rect, z int32, k *Kind, t *turn) (f footing, isHeld bool) {
	const tieParts = 8
	touches, first := false, int32(onDeck)
	s.Work += int64(1 + len(s.level)/4)
	for i := range s.level {
		o := &s.level[i]
		if !o.Overlaps(at) {
			continue
		}
		if !rule.MayRest(k.Delicacy, o.delicacy) {
			return f, false
		}
		area := o.Within(at).Area()
		if f.held, f.tops, touches = f.held+area, f.tops+o.Area(), touches || o.z == z; tieParts*area > t.need {
			f.ties, first = f.ties || first != onDeck && first != o.on, o.on
		}
	}
	return f, touches && f.held >= t.need
}
