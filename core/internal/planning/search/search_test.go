package search

import (
	"slices"
	"testing"

	"github.com/stowline/stowline/core/geom"
	"github.com/stowline/stowline/core/internal/planning/load"
	"github.com/stowline/stowline/core/internal/planning/plane"
	"github.com/stowline/stowline/core/internal/planning/problem"
	"github.com/stowline/stowline/core/internal/testjobs"
	"github.com/stowline/stowline/core/job"
	"pgregory.net/rapid"
)

func mustObey(t rapid.TB, p *problem.Problem, start *load.Load, work int64) []load.Placement {
	s := New(p, start, 1)
	for found := false; !found; {
		found = s.Step(0)
	}
	for s.Work() < work && !s.Done() {
		s.Step(work - s.Work())
	}
	l := start.Clone()
	for _, pl := range s.Best()[start.Len():] {
		if broken := l.Check(pl); broken != nil {
			t.Fatalf("%+v breaks the %s rule", pl, broken.Name)
		}
		l.Add(pl)
	}
	return l.Placements()
}

// Spaces, shortlists and check are quick filters. This holds them to the rules themselves.
func TestTheLoadAcceptsEveryMove(t *testing.T) {
	testjobs.Check(t, func(t *rapid.T) {
		p, err := problem.New(rapid.SampledFrom([]func(*rapid.T) *job.Job{testjobs.Draw, testjobs.DrawForLoader}).Draw(t, "sort")(t))
		if err != nil {
			t.Fatal(err)
		}
		mustObey(t, p, load.New(p), 2*workPerStep)
	}, "260158089120661")
}

func TestAParcelUnderScannedCargoStillKeepsTheLoaderAtADistance(t *testing.T) {
	p, err := problem.New(&job.Job{
		Version: job.Version, Rules: job.Rules{MaxReachMM: new(500)},
		Vehicle: job.Vehicle{LengthMM: 3000, WidthMM: 400, HeightMM: 1500, Obstacles: []job.Obstacle{{XMM: 1500, ZMM: 20, LengthMM: 400, WidthMM: 400, HeightMM: 100}}},
		Parcels: []job.Parcel{{ID: "flat", LengthMM: 400, WidthMM: 400, HeightMM: 20}, {ID: "next", LengthMM: 300, WidthMM: 300, HeightMM: 300}},
	})
	if err != nil {
		t.Fatal(err)
	}
	start := load.New(p)
	start.Add(load.Placement{Box: geom.Box{X0: 1500, X1: 1900, Y1: 400, Z1: 20}, Orientation: geom.LWH})
	if placed := mustObey(t, p, start, 0); len(placed) != 2 {
		t.Errorf("the next parcel has no spot: %v", placed)
	}
}

func TestEveryFittedSetKeepsTheSafetyFloors(t *testing.T) {
	for k := range weightCount {
		if least := slices.Min(fitted[k][:steadyRoomy]); floors[k] > 0 && least < floors[k] {
			t.Errorf("weight %d is fitted at %v, under its floor of %v", k, least, floors[k])
		}
		for _, added := range fitted[k][steadyRoomy:] {
			if steadyFloors[k] > 0 && added < steadyFloors[k] {
				t.Errorf("steady weight %d is fitted at %v, under its floor of %v", k, added, steadyFloors[k])
			}
		}
	}
}

func TestAThinFragileParcelBesideAPlateauEndsItsCachedMoves(t *testing.T) {
	p, err := problem.New(&job.Job{
		Version: job.Version, Vehicle: job.Vehicle{LengthMM: 1000, WidthMM: 1000, HeightMM: 1000},
		Parcels: []job.Parcel{{ID: "print", LengthMM: 100, WidthMM: 100, HeightMM: 2, Fragile: true}},
	})
	if err != nil {
		t.Fatal(err)
	}
	w, plateau := newPacker(p), &front{spaces: []space{{Space: plane.Space{Rect: plane.Rect{X1: 600, Y1: 600}, Z: 300, Ceiling: 1000}}}}
	for level, cached := range map[int]bool{294: true, 295: false, 300: false} {
		top := topOf(geom.Box{X1: 100, Y1: 100, Z0: level - 2, Z1: level}, 0, &p.Items[0], 0)
		var after front
		if w.shrinkSpaces(&after, plateau, &top, top.level-2); (after.spaces[0].shortlist != noShortlist) != cached {
			t.Errorf("with its top at %d mm, the moves at 300 mm are kept: %t", level, !cached)
		}
	}
}

func TestRoomBehindAnObstacleDoesNotPassForALoadWithNoWaste(t *testing.T) {
	p, err := problem.New(&job.Job{
		Version: job.Version,
		Vehicle: job.Vehicle{LengthMM: 3000, WidthMM: 1000, HeightMM: 1000, Obstacles: []job.Obstacle{{XMM: 2000, LengthMM: 100, WidthMM: 1000, HeightMM: 150}}},
		Parcels: []job.Parcel{{ID: "a", LengthMM: 400, WidthMM: 300, HeightMM: 250}, {ID: "b", LengthMM: 310, WidthMM: 270, HeightMM: 220}},
	})
	if err != nil {
		t.Fatal(err)
	}
	s := New(p, load.New(p), 1)
	for found := false; !found; {
		found = s.Step(0)
	}
	if len(s.Best()) != 2 || s.Done() {
		t.Errorf("%d are loaded, and the search is done: %v", len(s.Best()), s.Done())
	}
}

func TestFacesBehindAnObstacleAreCountedOnce(t *testing.T) {
	p, err := problem.New(&job.Job{
		Version: job.Version,
		Vehicle: job.Vehicle{LengthMM: 3000, WidthMM: 600, HeightMM: 600, Obstacles: []job.Obstacle{{XMM: 2000, LengthMM: 100, WidthMM: 600, HeightMM: 150}}},
		Parcels: []job.Parcel{{ID: "a", LengthMM: 300, WidthMM: 300, HeightMM: 300, Quantity: 16}},
	})
	if err != nil {
		t.Fatal(err)
	}
	s := New(p, load.New(p), 1)
	for found := false; !found; {
		found = s.Step(0)
	}
	last := s.beam.fronts[0]
	if added := last.hiddenVolume() - s.root.hiddenVolume(); last.projected != added || added <= 0 {
		t.Errorf("the moves have hidden %d mm³, and the load %d", last.projected, added)
	}
}
