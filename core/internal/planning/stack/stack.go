// Package stack fills a pallet, a cage or a tote from above, the lowest level first.
//
// It is a beam of greedy runs, as package blocks is. Unlike the engines for a vehicle it has no door and no walls to lean on,
// so it tries each move against tipping. Like them it only proposes: what it returns has passed package load.
package stack

import (
	"slices"

	"github.com/stowline/stowline/core/geom"
	"github.com/stowline/stowline/core/internal/planning/layer"
	"github.com/stowline/stowline/core/internal/planning/load"
	"github.com/stowline/stowline/core/internal/planning/plane"
	"github.com/stowline/stowline/core/internal/planning/problem"
	"github.com/stowline/stowline/core/internal/planning/rule"
	"github.com/stowline/stowline/core/job"
)

// Kind is pieces that can swap places.
type Kind struct {
	*rule.Piece
	// Left is how many are on offer, and Worth what stacking one gains, on the scale of its volume.
	Left  int
	Worth float64
}

// Placed is a piece of a kind in its place.
type Placed struct {
	Kind        *Kind
	Box         geom.Box
	Orientation geom.Orientation
}

// Order says what to stack.
type Order struct {
	Kinds []*Kind
	// Base is stacked already, and is not among what is Left.
	Base    []Placed
	LimitMM int
	// Grounded are delicate kinds that go first, on the deck, although nothing else may then rest on them.
	Grounded []*Kind
	// Upright tips no piece that can stand as it is listed.
	Upright bool
	// Flat gives up some volume for a top that another unit can stand on.
	Flat bool
}

// Stacker fills one kind of carrier, again and again. It is not safe for concurrent use.
type Stacker struct {
	// Work counts what all calls have done, in units of about 10 ns.
	Work int64

	book *rule.Book
	deck plane.Rect
	// pushG is the push that every stack must stand, each way.
	pushG   float64
	set     int
	problem problem.Problem
	load    *load.Load
	empty   load.Mark
	pairs   map[footprint][]layer.Pair

	order Order
	cargo
	scratch
}

// New returns a stacker for the inside of a carrier, under that book. An open one has no walls.
func New(inside *job.Job, book *rule.Book, open bool) *Stacker {
	s := &Stacker{book: book, deck: plane.Between(0, int32(book.Room.X), 0, int32(book.Room.Y)), set: forWalled, pairs: map[footprint][]layer.Pair{}}
	if s.problem = (problem.Problem{Job: inside, Book: book}); open {
		s.pushG, s.set = searchedG, forOpen
	}
	return s
}

// Fill returns the base with the most worth that it can add, in the order of stacking. A width of 1 is one greedy run,
// and the work grows with its square. It ends early once all is in, or when more says so.
func (s *Stacker) Fill(o Order, width int, more func() bool) []Placed {
	return s.decided(s.placed(s.search(s.begin(o), width, more)))
}

// begin prepares an order, and returns the pile of its base.
func (s *Stacker) begin(o Order) *pile {
	s.order = o
	s.survey()
	p := s.spare()
	*p = pile{tops: append(p.tops[:0], top{Rect: s.deck, on: onDeck}), boxes: p.boxes[:0], rests: p.rests[:0], left: p.left[:0]}
	for _, k := range o.Kinds {
		p.left, p.toCome = append(p.left, int32(k.Left)), p.toCome+k.Left
	}
	for _, pl := range o.Base {
		turn := slices.IndexFunc(pl.Kind.Turns, func(t rule.Turn) bool { return t.Orientation == pl.Orientation })
		s.put(p, pl.Kind, &pl.Kind.Turns[turn], plane.Footprint(pl.Box), int32(pl.Box.Z0))
		s.cover(p)
		p.phase = PhaseOf(pl.Kind)
	}
	return p
}

func (s *Stacker) placed(p *pile) []Placed {
	all := make([]Placed, len(p.boxes))
	for i := range p.boxes {
		b := &p.boxes[i]
		all[i] = Placed{b.kind, b.box(), b.turn.Orientation}
	}
	s.idle = append(s.idle, p)
	return all
}

// decided puts a proposal to the rules, and returns it as far as they accept it.
func (s *Stacker) decided(proposed []Placed) []Placed {
	const checkWork = 80
	if len(proposed) > len(s.problem.Items) {
		s.problem.Items = make([]problem.Item, 2*len(proposed))
		s.load = load.New(&s.problem)
		s.empty = s.load.Mark()
	}
	for i, pl := range proposed {
		if i == 0 {
			s.load.Rollback(s.empty)
		}
		s.problem.Items[i] = *pl.Kind.Piece
		if s.Work += checkWork; !s.load.TryAdd(load.Placement{Item: i, Box: pl.Box, Orientation: pl.Orientation}) {
			s.refused++
			return proposed[:i]
		}
	}
	return proposed
}
