package room

import (
	"cmp"
	"context"
	"slices"

	"github.com/stowline/stowline/core/geom"
	"github.com/stowline/stowline/core/internal/planning/load"
	"github.com/stowline/stowline/core/internal/planning/rule"
)

// Work is counted in parcels looked at: an insertion looks at the whole load, and a trial at those near it.
const (
	workPerTrial = 40
	// workPerProduct lets 1,500 pieces go in beside 3,000.
	workPerProduct = 8_000_000
)

// filler puts like pieces at the corners of a load, the lowest first, so that each finds its support in place.
type filler struct {
	load *load.Load
	// corners are still to be tried, the next one last.
	corners []geom.Point
	seen    map[geom.Point]bool
	work    int
}

// fill inserts the items from first on, each at its turn in the loading order, and moves nothing. It tries each
// way round as the preferred one, and returns the fullest load. Cut says that work or time ran out in the first try.
func fill(ctx context.Context, start *load.Load, first int) (best *load.Load, cut bool) {
	p := start.Problem()
	if first == len(p.Items) {
		return start, false
	}
	f, end := &filler{load: start}, 0
	corners := []geom.Point{{}}
	for _, s := range start.Near(geom.BoxAt(geom.Point{}, p.Room)) {
		corners, end = append(corners, f.cornersOf(s.Box)...), max(end, s.X1)
	}
	corners = append(corners, geom.Point{X: end + p.Rules.ClearanceMM})
	slices.SortFunc(corners, later)
	corners = slices.Compact(corners)
	turns := bestFirst(p.Items[first].Turns, geom.Size{X: p.Room.X - end, Y: p.Room.Y - p.PlayMM, Z: p.Room.Z})
	best = start
	for n := range turns {
		f.load, f.corners, f.seen = start.Clone(), slices.Clone(corners), map[geom.Point]bool{}
		ended := f.run(ctx, first, slices.Concat(turns[n:n+1], turns[:n], turns[n+1:]))
		if f.load.Len() > best.Len() {
			best = f.load
		}
		// Against a deadline, the next product's figure is worth more than a better one for this.
		if _, hurried := ctx.Deadline(); hurried || !ended {
			return best, !ended && n == 0
		}
	}
	return best, false
}

// run reports whether it came to the end of the corners, the items or the payload.
func (f *filler) run(ctx context.Context, item int, turns []rule.Turn) (ended bool) {
	p := f.load.Problem()
	for len(f.corners) > 0 && item < len(p.Items) && !p.OverPayload(f.load.WeightKG(), p.Items[item].WeightKG) {
		if f.work > workPerProduct || ctx.Err() != nil {
			return false
		}
		at := f.corners[len(f.corners)-1]
		f.corners = f.corners[:len(f.corners)-1]
		if slices.ContainsFunc(turns, func(t rule.Turn) bool {
			return f.put(load.Placement{Item: item, Box: geom.BoxAt(at, t.Size), Orientation: t.Orientation})
		}) {
			item++
		}
	}
	return true
}

func later(a, b geom.Point) int { return cmp.Or(b.Z-a.Z, b.X-a.X, b.Y-a.Y) }

// bestFirst sorts turns by how many would go in the space at the door, then in its cross-section, then by lowness.
func bestFirst(turns []rule.Turn, space geom.Size) []rule.Turn {
	wall := func(t rule.Turn) int { return (space.Y / t.Size.Y) * (space.Z / t.Size.Z) }
	block := func(t rule.Turn) int { return max(0, space.X/t.Size.X) * wall(t) }
	return slices.SortedStableFunc(slices.Values(turns), func(a, b rule.Turn) int {
		return cmp.Or(block(b)-block(a), wall(b)*a.Size.X-wall(a)*b.Size.X, a.Size.Z-b.Size.Z)
	})
}

// cornersOf returns the corners on a box, before it and beside it.
func (f *filler) cornersOf(b geom.Box) []geom.Point {
	gap := f.load.Problem().Rules.ClearanceMM
	return []geom.Point{{X: b.X0, Y: b.Y0, Z: b.Z1}, {X: b.X1 + gap, Y: b.Y0, Z: b.Z0}, {X: b.X0, Y: b.Y1 + gap, Z: b.Z0}}
}

func (f *filler) put(pl load.Placement) bool {
	l := f.load
	if f.work += workPerTrial; !l.Stands(pl) {
		return false
	}
	f.work += l.Len()
	mark := l.Mark()
	if l.Insert(pl) != nil {
		return false
	}
	// Where an axle refuses a piece, the spots beyond it may still take one.
	for _, c := range f.cornersOf(pl.Box) {
		if at, listed := slices.BinarySearchFunc(f.corners, c, later); !listed && !f.seen[c] {
			f.corners, f.seen[c] = slices.Insert(f.corners, at, c), true
		}
	}
	if !l.Problem().WeighsAxles() {
		return true
	}
	if f.work += l.Len(); l.Overload() != nil {
		l.Rollback(mark)
		return false
	}
	return true
}
