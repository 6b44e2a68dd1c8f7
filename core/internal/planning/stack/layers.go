package stack

import (
	"cmp"
	"slices"

	"github.com/stowline/stowline/core/geom"
	"github.com/stowline/stowline/core/internal/planning/layer"
	"github.com/stowline/stowline/core/internal/planning/plane"
	"github.com/stowline/stowline/core/internal/planning/rule"
)

// mostInLayer is where cartons are too small for their pattern to be worth solving.
const mostInLayer = 400

// In close layers of one carton that are tied by at least leastTied, friction between neighbours holds more than the model knows of.
// Where that stacks more, they need only stand the first of these shares of the push that they can.
const leastTied = 0.3

var tiedPushes = [...]float64{0.9, 0.8, 0.7, 0.6}

// footprint is a carton's base, and whether it may turn on that.
type footprint struct {
	a, b    int
	mayTurn bool
}

// Layers stacks whole layers of like cartons, the strongest first, with alternate layers tied. Each covers at least that
// share of the deck. With a share of 0, the last layer may be part of one.
func (s *Stacker) Layers(o Order, leastCover float64) []Placed {
	p := s.begin(o)
	kinds := make([]int, len(o.Kinds))
	for i := range kinds {
		kinds[i] = i
	}
	// What counts is the load that a whole layer bears, and that it weighs.
	firmness := func(k *Kind) float64 {
		return (k.Turns[0].StrengthKG + k.WeightKG) / float64(k.Turns[0].Size.X*k.Turns[0].Size.Y)
	}
	slices.SortStableFunc(kinds, func(a, b int) int {
		p, q := o.Kinds[a], o.Kinds[b]
		return cmp.Or(PhaseOf(p)-PhaseOf(q), cmp.Compare(firmness(q), firmness(p)), cmp.Compare(q.WeightKG/float64(q.Volume), p.WeightKG/float64(p.Volume)))
	})
	for _, i := range kinds {
		// What is left under the limit may take a layer that lies another way.
		for before := -1; len(p.boxes) > before; {
			before = len(p.boxes)
			p = s.bestCourse(p, i, leastCover)
		}
	}
	return s.decided(s.placed(p))
}

// bestCourse returns the pile with the most cartons of a kind that one pair of patterns adds. Ties go to upright cartons.
func (s *Stacker) bestCourse(p *pile, kind int, leastCover float64) *pile {
	best := s.bestAtPush(p, p, kind, leastCover, 0)
	if full := s.pushG; full > 0 && len(s.order.Kinds) == 1 && len(p.boxes) == 0 {
		s.pushG = nudgeG
		best = s.bestAtPush(p, best, kind, leastCover, 0)
		for _, share := range tiedPushes {
			s.pushG = share * nudgeG
			best = s.bestAtPush(p, best, kind, leastCover, leastTied)
		}
		s.pushG = full
	}
	if best != p {
		s.idle = append(s.idle, p)
	}
	return best
}

// bestAtPush tries the pairs that are tied at least so well, and returns the best course if that has more cartons than the best so far.
func (s *Stacker) bestAtPush(p, best *pile, kind int, leastCover, leastTied float64) *pile {
	k := s.order.Kinds[kind]
	for i := range k.Turns {
		t := &k.Turns[i]
		turned := slices.IndexFunc(k.Turns, func(o rule.Turn) bool { return o.Size == geom.Size{X: t.Size.Y, Y: t.Size.X, Z: t.Size.Z} })
		base, layers := float64(t.Size.X*t.Size.Y)/float64(s.deck.Area()), (s.order.LimitMM-int(p.peak))/t.Size.Z
		if turned >= 0 && turned < i || !s.offers(k, t) || float64(p.left[kind])*base < leastCover || layers <= 0 || base*mostInLayer < 1 || p.left[kind] == 0 {
			continue
		}
		for _, pair := range s.pairsFor(footprint{t.Size.X, t.Size.Y, turned >= 0}) {
			most := min(int(p.left[kind]), (layers+1)/2*len(pair.Layers[0])+layers/2*len(pair.Layers[1]))
			if len(p.boxes)+most <= len(best.boxes) || float64(len(pair.Layers[1]))*base < leastCover || pair.Tied < leastTied {
				continue
			}
			tried := s.course(p, kind, [2]*rule.Turn{t, &k.Turns[max(turned, 0)]}, &pair, layers, leastCover == 0)
			if len(tried.boxes) > len(best.boxes) {
				best, tried = tried, best
			}
			if tried != p {
				s.idle = append(s.idle, tried)
			}
		}
	}
	return best
}

func (s *Stacker) pairsFor(f footprint) []layer.Pair {
	pairs, known := s.pairs[f]
	if !known {
		floor := layer.Floor{Length: int(s.deck.X1), Width: int(s.deck.Y1), A: f.a, B: f.b}
		pairs = floor.Pairs(f.mayTurn, s.book.Rules.MinSupport, &s.Work)
		s.pairs[f] = pairs
	}
	return pairs
}

// course returns a copy of the pile with as many of those layers as stand.
func (s *Stacker) course(from *pile, kind int, turns [2]*rule.Turn, pair *layer.Pair, layers int, mayBePart bool) *pile {
	p, k := s.clone(from), s.order.Kinds[kind]
	for n := 0; n < layers && p.left[kind] > 0; n++ {
		next, places, whole := s.clone(p), pair.Layers[n%2], true
		for _, r := range places {
			t, at := turns[0], plane.Between(int32(r.X0), int32(r.X1), int32(r.Y0), int32(r.Y1))
			if r.Length() != t.Size.X {
				t = turns[1]
			}
			if whole = next.left[kind] > 0 && !s.book.OverPayload(next.kg, k.WeightKG); !whole {
				break
			}
			if whole = s.put(next, k, t, at, p.peak) && s.book.Allows(k.Piece, next.boxes[len(next.boxes)-1].box()); !whole {
				next.takeBack()
				break
			}
			s.keep(next, &move{kind: int32(kind)})
		}
		good := (whole || mayBePart) && s.stands(next)
		if good {
			p, next = next, p
		}
		if s.idle = append(s.idle, next); !good || !whole {
			break
		}
	}
	return p
}
