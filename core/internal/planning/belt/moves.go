package belt

import (
	"cmp"
	"slices"

	"github.com/stowline/stowline/core/internal/planning/load"
	"github.com/stowline/stowline/core/internal/planning/plane"
	"github.com/stowline/stowline/core/internal/planning/rule"
)

// Work is counted in about 10 ns of a fast core.
const (
	workPerFit, workPerMove, workPerCheck, workPerWeighed   = 4, 20, 50, 5
	workPerPlace, workPerSpace, workPerReplay, workPerEntry = 100, 30, 20, 50
)

// Spaces are indexed by their level in bands of bandMM, to find those that a top would be level with.
const bandMM, bandCount = 8, 512

// option is a parcel that may go next, one way round.
type option struct {
	*turn
	// hand is its index among those at hand.
	hand, item int
	features   [turnFeatures - spaceFeatures]uint8
	// frown comes off each of its scores.
	frown int32
}

// fit is an option in a space that is large enough.
type fit struct {
	score         int32
	space, option int32
	features      [fitFeatures - turnFeatures]uint8
}

// move is a fit in one place.
type move struct {
	plane.Rect
	score, fit int32
	features   [moveFeatures]uint8
}

// other is a space as a move elsewhere affects it. Its density is the mm that it is expected to fill, over its whole plateau.
type other struct {
	plane.Rect
	z       int32
	density float32
}

// scratch is memory that a front uses again and again.
type scratch struct {
	fresh    []space
	cut      []plane.Space
	tops     []plane.Rect
	mates    []seat
	levels   []int32
	pieces   [2][]plane.Rect
	bands    [bandCount]int32
	sameBand []int32
	options  []option
	fits     []fit
	moves    []move
	beside   []solid
	others   []other
}

// listFits fills f.fits for the parcels that may go next.
func (f *front) listFits(hand []waiting) {
	f.options, f.fits, f.sameBand = f.options[:0], f.fits[:0], f.sameBand[:0]
	clear(f.bands[:])
	f.catchUp()
	for i := range f.spaces {
		band := &f.bands[f.spaces[i].Z/bandMM%bandCount]
		f.sameBand, *band = append(f.sameBand, *band), int32(i+1)
	}
	for h, w := range hand {
		it, turns := &f.problem.Items[w.item], f.turnsOf(w.item)
		if !mayGoNext(f.problem, hand, h) || f.problem.OverPayload(f.load.WeightKG(), it.WeightKG) {
			continue
		}
		for k := range turns {
			t := &turns[k]
			o := option{t, h, w.item, f.describeTurn(w, t), f.frownAtTurn(it, t)}
			var own, sum layer
			f.quick.add(&own, spaceFeatures, o.features[:])
			for i := range f.spaces {
				s := &f.spaces[i]
				if (s.Length()-t.x)|(s.Width()-t.y)|(s.Ceiling-s.Z-t.z) < 0 ||
					min(s.held, int64(min(t.x, s.plateau.Length()))*int64(min(t.y, s.plateau.Width()))) < t.needed ||
					it.WeightKG > s.spareKG+spareSlackKG || !rule.MayRest(it.Delicacy, s.delicacy) {
					continue
				}
				f.fits = append(f.fits, fit{space: int32(i), option: int32(len(f.options))})
				ft := &f.fits[len(f.fits)-1]
				f.describeFit(s, t, &ft.features)
				sum.sum(&own, &s.quick)
				f.quick.add(&sum, turnFeatures, ft.features[:])
				ft.score = sum.output() - o.frown - f.frownAtLevel(it, t, s.Z)
			}
			f.options = append(f.options, o)
		}
	}
	f.work += workPerFit*int64(len(f.fits)) + int64(len(f.options)*len(f.spaces))/4
}

// spareSlackKG lets a parcel that just meets a limit through to the load, which decides.
const spareSlackKG = 1e-3

// listMoves fills f.moves, best first, from the best count of f.fits[from:], which it moves to that place.
func (f *front) listMoves(from, count int) {
	f.moves = f.moves[:0]
	for i := from; i < min(from+count, len(f.fits)); i++ {
		best := i
		for k, score := i+1, f.fits[i].score; k < len(f.fits); k++ {
			if f.fits[k].score > score {
				best, score = k, f.fits[k].score
			}
		}
		f.fits[i], f.fits[best] = f.fits[best], f.fits[i]
		f.addMoves(i)
	}
	slices.SortStableFunc(f.moves, func(a, b move) int { return cmp.Compare(b.score, a.score) })
}

// addMoves tries a fit flush in each corner of its plateau, and pushed from there against what is close by.
func (f *front) addMoves(i int) {
	ft := &f.fits[i]
	s, o := &f.spaces[ft.space], &f.options[ft.option]
	first, m := len(f.moves), move{fit: int32(i)}
	var shared layer
	try := func(x, y int32) bool {
		if s.footLane[0] < y+o.y && y < s.footLane[1] {
			x = max(x, s.foot-f.ReachMM-o.x)
		}
		x, y = max(s.X0, min(x, s.X1-o.x)), max(s.Y0, min(y, s.Y1-o.y))
		m.Rect = plane.Between(x, x+o.x, y, y+o.y)
		for k := first; k < len(f.moves); k++ {
			if known := &f.moves[k]; abs(known.X0-x) < touchMM && abs(known.Y0-y) < touchMM {
				return true
			}
		}
		held, st := f.seated(s, m.Rect, o)
		if held < o.needed {
			return false
		}
		if len(f.moves) == first {
			f.survey(s, o.turn)
			copy(m.features[:], s.features[:])
			copy(m.features[spaceFeatures:], o.features[:])
			copy(m.features[turnFeatures:], ft.features[:])
			f.fine.add(&shared, 0, m.features[:fitFeatures])
		}
		f.describeMove(&m, s, o.turn, held, &st)
		sum := shared
		f.fine.add(&sum, fitFeatures, m.features[fitFeatures:])
		it := &f.problem.Items[o.item]
		m.score = sum.output() - o.frown - f.frownAtSeat(it, &st) - f.frownAtPlace(it, o.turn, o.at(x, y, s.Z))
		f.moves, f.work = append(f.moves, m), f.work+workPerMove
		return true
	}
	for _, c := range f.corners[s.corners[0]:s.corners[1]] {
		x, y, wallX, wallY := c.x, c.y, s.X0, s.Y0
		if c.sides&plane.Door != 0 {
			x, wallX = c.x-o.x, s.X1-o.x
		}
		if c.sides&plane.Right != 0 {
			y, wallY = c.y-o.y, s.Y1-o.y
		}
		// A parcel longer than its seat hangs over at the corner's side first, where the load is.
		overX := max(0, o.x-s.plateau.Length())
		if s.Walled&c.sides&(plane.Back|plane.Door) == 0 || abs(wallX-x) > o.x/2 {
			wallX = x + max(-overX, min(wallX-x, overX))
		}
		if s.Walled&c.sides&(plane.Left|plane.Right) == 0 || abs(wallY-y) > o.y/2 {
			wallY = y
		}
		if !try(wallX, wallY) {
			try(wallX, y)
			try(x, wallY)
		}
		try(x, y)
	}
}

// seated returns how much of a base the space holds, and the parcel as the top of its column.
func (f *front) seated(s *space, base plane.Rect, o *option) (held int64, st stack) {
	st = stack{held: plane.Between[int32](plane.Far, -plane.Far, plane.Far, -plane.Far), z: s.Z, middle: [3]int32{base.X0 + base.X1, base.Y0 + base.Y1, 2*s.Z + o.z}, weightKG: f.problem.Items[o.item].WeightKG}
	var most int64
	rests := false
	for _, t := range f.seats[s.seats[0]:s.seats[1]] {
		if t.Overlaps(base) {
			part := t.Within(base)
			held, st.held, rests = held+part.Area(), st.held.With(part), rests || t.z == s.Z
			if part.Area() > most {
				most, st.under = part.Area(), t.stack
			}
		}
	}
	if !rests {
		return 0, st
	}
	return held, st
}

// survey gathers the solids and the spaces that a parcel in s could meet or affect.
func (f *front) survey(s *space, t *turn) {
	around, top := s.Grown(f.typical), s.Z+t.z
	f.beside, f.others = f.beside[:0], f.others[:0]
	for i := range f.solids {
		if o := &f.solids[i]; (s.Z-o.z1)&(o.z0-top) < 0 && o.Overlaps(around) {
			f.beside = append(f.beside, *o)
		}
	}
	lane := s.Grown(f.bridge())
	lane.X0 = -plane.Far
	for i := range f.spaces {
		if o := &f.spaces[i]; o.plateau.Overlaps(lane) {
			f.others = append(f.others, other{o.plateau, o.Z, float32(max(0, o.own*int64(o.depth))) / float32(o.plateau.Area())})
		}
	}
	f.work += int64(len(f.solids)+len(f.spaces)) / 8
}

// choice is a move that the load accepts, for the parcel with that index among those at hand.
type choice struct {
	load.Placement
	hand  int
	score int32
}

func (c *choice) placed() bool { return c.Box.Z1 > 0 }

func (f *front) accepted(m *move) (c choice, ok bool) {
	ft := &f.fits[m.fit]
	o := &f.options[ft.option]
	c = choice{load.Placement{Item: o.item, Box: o.at(m.X0, m.Y0, f.spaces[ft.space].Z), Orientation: o.Orientation}, o.hand, m.score}
	return c, f.allows(c.Placement)
}

// allows asks the load, which has caught up. The axles are weighed only for parcels at hand, since that takes long.
func (f *front) allows(pl load.Placement) bool {
	if f.work += workPerCheck; f.load.Check(pl) != nil {
		return false
	}
	if len(f.path) >= f.weighed {
		return true
	}
	f.work += workPerWeighed * int64(f.load.Len())
	f.load.Add(pl)
	defer f.load.Rollback(f.marks[len(f.path)])
	return f.load.Overload() == nil
}

// best appends the best moves that the load accepts, up to most of them, from a shortlist of so many fits.
// It goes on down the list until there is one.
func (f *front) best(found []choice, hand []waiting, shortlist, most int) []choice {
	f.listFits(hand)
	for from, before := 0, len(found); from < len(f.fits) && len(found) == before; from += shortlist {
		f.listMoves(from, shortlist)
		for i := 0; i < len(f.moves) && len(found) < before+most; i++ {
			if c, ok := f.accepted(&f.moves[i]); ok {
				found = append(found, c)
			}
		}
	}
	return found
}
