package blocks

import (
	"slices"
	"testing"

	"github.com/stowline/stowline/core/internal/planning/load"
	"github.com/stowline/stowline/core/internal/planning/problem"
	"github.com/stowline/stowline/core/internal/stability"
	"github.com/stowline/stowline/core/internal/testjobs"
	"github.com/stowline/stowline/core/job"
	"pgregory.net/rapid"
)

func cartons(id string, length, width, height, quantity int) job.Parcel {
	return job.Parcel{ID: id, LengthMM: length, WidthMM: width, HeightMM: height, Quantity: quantity, Vertical: "h"}
}

func jobOf(length, width, height int, parcels ...job.Parcel) *job.Job {
	return &job.Job{Version: job.Version, Vehicle: job.Vehicle{LengthMM: length, WidthMM: width, HeightMM: height}, Parcels: parcels}
}

func prepared(t rapid.TB, j *job.Job) *problem.Problem {
	t.Helper()
	p, err := problem.New(j)
	if err != nil {
		t.Fatal(err)
	}
	return p
}

func searched(p *problem.Problem, seed uint64, work int64) *Search {
	s := New(p, load.New(p), seed)
	for !s.Done() && s.Work() < work {
		s.Step(work - s.Work())
	}
	return s
}

// loads checks that the search, with no help from the planner round it, loads that many cartons.
func loads(t *testing.T, p *problem.Problem, want int) []load.Placement {
	t.Helper()
	best := searched(p, 1, 3_000_000).Best()
	if len(best) != want {
		t.Errorf("%d cartons are loaded, want %d", len(best), want)
	}
	return best
}

func TestAFloorThatNeedsANestedPinwheelIsFilled(t *testing.T) {
	loads(t, prepared(t, jobOf(4200, 2100, 400, cartons("tray", 570, 440, 300, 33))), 33)
	// The last column is a carton short.
	loads(t, prepared(t, jobOf(4200, 2100, 600, cartons("tray", 570, 440, 300, 65))), 65)
}

func TestACartonMayOverhangAsFarAsTheJobAllows(t *testing.T) {
	j := jobOf(1000, 400, 600, cartons("beam", 1000, 400, 300, 1))
	j.Vehicle.Obstacles = []job.Obstacle{{LengthMM: 550, WidthMM: 400, HeightMM: 300, Stackable: new(true)}}
	j.Rules.MinSupport = new(0.55)
	loads(t, prepared(t, j), 1)
	j.Rules.MinSupport = new(0.56)
	loads(t, prepared(t, j), 0)
}

func TestEachDelicateKindGoesOnTop(t *testing.T) {
	j := jobOf(1200, 800, 800, cartons("glass", 400, 400, 400, 6), cartons("tins", 400, 400, 400, 6))
	j.Parcels[0].Fragile = true
	loads(t, prepared(t, j), 12)
}

func TestHeavyCartonsAreKeptLowEnoughToLift(t *testing.T) {
	j := jobOf(800, 800, 1600, cartons("light", 400, 400, 400, 8), cartons("heavy", 400, 400, 400, 8))
	j.Parcels[0].WeightKG, j.Parcels[1].WeightKG, j.Parcels[0].MaxLoadKG, j.Parcels[1].MaxLoadKG = 15, 16, new(99.0), new(99.0)
	j.Rules.HeavyKG, j.Rules.HeavyBaseMM = new(15.0), new(400)
	loads(t, prepared(t, j), 16)
}

func TestARefusedSpotIsLeftAndTheRestIsFilled(t *testing.T) {
	p := prepared(t, jobOf(1200, 400, 400, cartons("A", 400, 400, 400, 2), cartons("B", 200, 400, 400, 2)))
	p.Refuse(job.Placement{Parcel: "A#1", LengthMM: 400, WidthMM: 400, HeightMM: 400})
	loads(t, p, 4)
}

func TestALaterStopIsLoadedWithinReach(t *testing.T) {
	j := jobOf(2400, 400, 400, cartons("flat", 2400, 400, 100, 1), cartons("box", 300, 400, 300, 8))
	j.Parcels[0].Stop, j.Parcels[1].Stop, j.Route = "far", "near", []string{"near", "far"}
	j.Rules.MaxReachMM = new(900)
	loads(t, prepared(t, j), 1+4)
}

func TestRowsLeavePlayForTolerance(t *testing.T) {
	// Four across would touch both walls.
	j := jobOf(1300, 1600, 1300, cartons("A", 400, 400, 400, 40))
	j.Rules.ToleranceMM = new(5)
	loads(t, prepared(t, j), 27)
}

func TestASteadyLoadIsLowAndFlat(t *testing.T) {
	j := jobOf(2500, 1300, 2000, cartons("A", 600, 400, 250, 24))
	j.Parcels[0].Vertical, j.Rules.Aim = "", job.Steady
	for _, pl := range loads(t, prepared(t, j), 24) {
		if pl.Box.Z1 > 500 || stability.OnEnd(pl.Box.Size()) {
			t.Fatalf("a carton is at %v, though all fit in two flat layers", pl.Box)
		}
	}
}

func TestTheSameSeedGivesTheSameLoad(t *testing.T) {
	p := prepared(t, jobOf(2000, 1500, 1400, cartons("A", 410, 330, 250, 50), cartons("B", 520, 280, 310, 50)))
	if a, b := searched(p, 7, 500_000).Best(), searched(p, 7, 500_000).Best(); len(a) == 0 || !slices.Equal(a, b) {
		t.Errorf("loads of %d and %d cartons differ", len(a), len(b))
	}
}

// The search's own tests of a block stand for the rules, so the load should find no carton that breaks one of them.
// Only a way in can fail: cartons may hinder each other in a ring, which no order of loading resolves.
func TestWhatTheSearchBuildsStandsByTheRules(t *testing.T) {
	testjobs.Check(t, func(t *rapid.T) {
		j := testjobs.DrawForLoader(t)
		j.Rules.Order, j.Pins, j.Parcels = job.Planned, nil, j.Parcels[:min(len(j.Parcels), 3)]
		for i := range j.Parcels {
			j.Parcels[i].Quantity = rapid.IntRange(2, 20).Draw(t, "quantity")
		}
		p := prepared(t, j)
		s := searched(p, 1, 300_000)
		l, used := load.New(p), map[*kind]int{}
		built := slices.Clone(s.sequencer.cartons)
		slices.SortStableFunc(built, func(a, b carton) int { return a.Z0 - b.Z0 })
		for _, c := range built {
			k := &s.batches[c.batch].kinds[c.kind]
			pl := load.Placement{Item: k.items[used[k]], Box: c.Box, Orientation: k.Turns[c.turn].Orientation}
			if used[k]++; !l.Stands(pl) {
				t.Fatalf("%v breaks %s", pl, l.Check(pl).Name)
			}
			l.Add(pl)
		}
	}, "140311897531826", "140311897532954", "110044885185538")
}

func TestCartonsLongerThanWhatTheAxlesLeaveEndTheSearch(t *testing.T) {
	p := prepared(t, jobOf(450, 300, 300, cartons("cube", 300, 300, 300, 2)))
	loads(t, p.Varied(problem.Variant{ShortMM: 200}), 0)
}
