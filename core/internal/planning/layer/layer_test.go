package layer

import (
	"slices"
	"testing"

	"pgregory.net/rapid"

	"github.com/stowline/stowline/core/internal/planning/plane"
	"github.com/stowline/stowline/core/internal/testjobs"
)

func TestPatternsHaveTheirCartonsInsideAndClearOfEachOther(t *testing.T) {
	testjobs.Check(t, func(t *rapid.T) {
		f := Floor{
			A: rapid.IntRange(30, 60).Draw(t, "long"), B: rapid.IntRange(18, 29).Draw(t, "short"),
			Length: rapid.IntRange(60, 160).Draw(t, "length"), Width: rapid.IntRange(60, 130).Draw(t, "width"),
		}
		solved := f
		count, pairs := solved.Solve(tieCells, new(int64)), f.Pairs(true, 0.75, new(int64))
		if len(solved.Best()) != count || count < f.Plain() || pairs[0].count() != 2*count {
			t.Fatalf("%d places and a pair of %d for a count of %d", len(solved.Best()), pairs[0].count(), count)
		}
		for _, pair := range append(pairs, Pair{Layers: [2]Pattern{solved.Best()}}) {
			for _, p := range pair.Layers {
				for i, r := range p {
					if !plane.Between(0, f.Length, 0, f.Width).Contains(r) || slices.ContainsFunc(p[:i], r.Overlaps) || r.Area() != int64(f.A*f.B) {
						t.Fatalf("%v is outside, or on another carton", r)
					}
				}
			}
		}
	})
}

func TestAlternateLayersAreTied(t *testing.T) {
	f := Floor{Length: 1200, Width: 1000, A: 400, B: 300}
	if best := f.Pairs(true, 0.75, new(int64))[0]; best.count() != 20 || best.Tied != 1 {
		t.Errorf("%d cartons, of which a share of %v is tied", best.count(), best.Tied)
	}
}
