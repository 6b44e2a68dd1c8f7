package layer

import (
	"cmp"
	"slices"

	"github.com/stowline/stowline/core/internal/planning/plane"
)

const (
	// tieCells bounds the rectangles that a pallet's floor is solved for. Smaller cartons stand in two grids.
	tieCells = 1500
	// mostFewer is how many cartons a layer may have less than the best, for the sake of a tie.
	mostFewer = 2
	// tiedCartons bounds the cartons of all patterns with one count, and mostPatterns their number.
	tiedCartons, mostPatterns = 300, 12
	// keptPairs is how many pairs are kept of each count.
	keptPairs = 40
	// A carton ties two under it if each holds one part in tieParts of its base.
	tieParts = 10
)

// Pair is the patterns of the odd and the even layers.
type Pair struct {
	Layers [2]Pattern
	// Tied is the share of their cartons that rest on more than one.
	Tied float64
}

func (p *Pair) count() int { return len(p.Layers[0]) + len(p.Layers[1]) }

// Pairs returns patterns that each hold the other with that share of every base: the fullest first, and of those the best tied.
// Unless the cartons may turn, they lie with A along the floor.
func (f *Floor) Pairs(mayTurn bool, support float64, work *int64) (pairs []Pair) {
	patterns := []Pattern{f.grid(nil, plane.Between(0, f.Length, 0, f.Width), false)}
	if mayTurn && f.A != f.B {
		patterns = f.patterns(work)
	}
	for _, lay := range [...]func(Pattern) Pattern{f.centred, f.spread, func(p Pattern) Pattern { return p }} {
		var laid []Pattern
		for _, p := range patterns {
			laid = append(laid, lay(p))
		}
		for i, upper := range laid {
			for _, mirrored := range f.mirrors(upper) {
				for _, lower := range laid[:i+1] {
					up, holds := tied(mirrored, lower, support, work)
					if !holds || len(lower) == 0 || len(upper) == 0 {
						continue
					}
					if down, holds := tied(lower, mirrored, support, work); holds {
						pairs = append(pairs, Pair{[2]Pattern{lower, mirrored}, float64(up+down) / float64(len(lower)+len(upper))})
					}
				}
			}
		}
	}
	slices.SortStableFunc(pairs, func(a, b Pair) int { return cmp.Or(b.count()-a.count(), cmp.Compare(b.Tied, a.Tied)) })
	kept := map[int]int{}
	return slices.Clone(slices.DeleteFunc(pairs, func(p Pair) bool { kept[p.count()]++; return kept[p.count()] > keptPairs }))
}

// patterns returns some that differ, the fullest first.
func (f *Floor) patterns(work *int64) (all []Pattern) {
	whole := plane.Between(0, f.Length, 0, f.Width)
	all = []Pattern{f.grid(nil, whole, false), f.grid(nil, whole, true)}
	if most := f.Solve(tieCells, work); most > 0 {
		all = append(all, f.Best())
		all = append(all, f.pinwheels(most, work)...)
	} else {
		all = append(all, f.twoGrids()...)
	}
	for _, p := range all {
		slices.SortFunc(p, func(a, b plane.Wide) int { return cmp.Or(a.X0-b.X0, a.Y0-b.Y0) })
	}
	slices.SortStableFunc(all, func(a, b Pattern) int { return len(b) - len(a) })
	var distinct []Pattern
	most, kept := len(all[0]), map[int]int{}
	for _, p := range all {
		room := max(2, min(tiedCartons/max(1, most), mostPatterns)>>(most-len(p)))
		if len(p) >= most-mostFewer && kept[len(p)] < room && !slices.ContainsFunc(distinct, func(q Pattern) bool { return slices.Equal(p, q) }) {
			distinct, kept[len(p)] = append(distinct, p), kept[len(p)]+1
		}
	}
	return distinct
}

// pinwheels samples the cuts of the whole floor that come near the most.
func (f *Floor) pinwheels(most int, work *int64) (all []Pattern) {
	const sampled, stride = 4 * mostPatterns, 7919
	var cuts [mostFewer + 1][]layout
	i, j := len(f.sums[0])-1, len(f.sums[1])-1
	f.eachCut(i, j, max(1, most-mostFewer), work, func(cut layout) int {
		cuts[most-cut.count] = append(cuts[most-cut.count], cut)
		return max(1, most-mostFewer)
	})
	for _, like := range cuts {
		for n := range min(len(like), sampled) {
			all = append(all, f.unfoldCut(nil, &like[n*stride%len(like)], 0, 0, f.sums[0][i], f.sums[1][j]))
		}
	}
	return all
}

// twoGrids returns each way to cut the floor once, with the cartons turned beyond the cut.
func (f *Floor) twoGrids() (all []Pattern) {
	const mostCuts = 12
	for n := 1; n <= mostCuts; n++ {
		if x := f.Length - n*f.B; x > 0 {
			all = append(all, f.grid(f.grid(nil, plane.Between(0, x, 0, f.Width), false), plane.Between(x/f.A*f.A, f.Length, 0, f.Width), true))
		}
		if y := f.Width - n*f.A; y > 0 {
			all = append(all, f.grid(f.grid(nil, plane.Between(0, f.Length, 0, y), false), plane.Between(0, f.Length, y/f.B*f.B, f.Width), true))
		}
	}
	return all
}

func (p Pattern) moved(by func(plane.Wide) (dx, dy int)) Pattern {
	to := make(Pattern, len(p))
	for i, r := range p {
		dx, dy := by(r)
		to[i] = plane.Between(r.X0+dx, r.X1+dx, r.Y0+dy, r.Y1+dy)
	}
	return to
}

// slack returns the room beyond a pattern that begins at the origin, and the furthest corner at which a carton begins.
func (f *Floor) slack(p Pattern) (x, y, lastX, lastY int) {
	x, y, lastX, lastY = f.Length, f.Width, 1, 1
	for _, r := range p {
		x, y, lastX, lastY = min(x, f.Length-r.X1), min(y, f.Width-r.Y1), max(lastX, r.X0), max(lastY, r.Y0)
	}
	return x, y, lastX, lastY
}

func (f *Floor) centred(p Pattern) Pattern {
	x, y, _, _ := f.slack(p)
	return p.moved(func(plane.Wide) (_, _ int) { return x / 2, y / 2 })
}

// spread moves each carton out by its share of the slack, so that the layer reaches the edges.
func (f *Floor) spread(p Pattern) Pattern {
	x, y, lastX, lastY := f.slack(p)
	return p.moved(func(r plane.Wide) (_, _ int) { return x * r.X0 / lastX, y * r.Y0 / lastY })
}

func (f *Floor) mirrors(p Pattern) [4]Pattern {
	along := func(r plane.Wide) (_, _ int) { return f.Length - r.X1 - r.X0, 0 }
	across := func(r plane.Wide) (_, _ int) { return 0, f.Width - r.Y1 - r.Y0 }
	return [4]Pattern{p, p.moved(along).moved(across), p.moved(along), p.moved(across)}
}

// tied counts the upper cartons that rest on more than one, if all have their support.
func tied(upper, lower Pattern, support float64, work *int64) (count int, holds bool) {
	for _, u := range upper {
		var held int64
		rests := 0
		for _, l := range lower {
			if u.Overlaps(l) {
				area := u.Within(l).Area()
				if held += area; tieParts*area >= u.Area() {
					rests++
				}
			}
		}
		if *work += int64(1 + len(lower)/5); float64(held) < support*float64(u.Area()) {
			return 0, false
		}
		count += min(1, rests/2)
	}
	return count, true
}
