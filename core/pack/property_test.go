package pack_test

import (
	"slices"
	"testing"

	"github.com/google/go-cmp/cmp"
	"pgregory.net/rapid"

	"github.com/stowline/stowline/core/audit"
	"github.com/stowline/stowline/core/internal/testjobs"
	"github.com/stowline/stowline/core/job"
	"github.com/stowline/stowline/core/pack"
)

type failer interface {
	Helper()
	Fatal(...any)
	Fatalf(string, ...any)
}

// validPlan plans a job and audits the result against the job as given.
func validPlan(t failer, j *job.Job, o pack.Options) *job.Plan {
	t.Helper()
	p, err := pack.NewPlanner(j, o)
	if err != nil {
		t.Fatal(err)
	}
	for !p.Done() {
		p.Step()
	}
	if err := p.Rejected(); err != nil {
		t.Fatal(err)
	}
	mustPass(t, j, p.Best(), len(o.Loaded))
	return p.Best()
}

func mustPass(t failer, j *job.Job, plan *job.Plan, loaded int) {
	t.Helper()
	report, err := audit.CheckOnward(j, plan, loaded)
	if err != nil || len(report.Faults) > 0 {
		t.Fatalf("audit: error %v, faults %v", err, report.Faults)
	}
}

func TestAnyJobGetsValidPlansAndTheSearchIsNeverWorse(t *testing.T) {
	testjobs.Check(t, func(t *rapid.T) {
		j := testjobs.Draw(t)
		paper := validPlan(t, j, pack.Options{Strategy: pack.Paper})
		search := validPlan(t, j, pack.Options{Effort: rapid.IntRange(1, 20).Draw(t, "effort"), Seed: rapid.Uint64().Draw(t, "seed")})
		if pack.Better(paper, search) {
			t.Fatalf("paper %+v beats search %+v", paper.Metrics, search.Metrics)
		}
	})
}

func TestPlanningOnwardKeepsTheLoadedAndAvoidsARefusedSpot(t *testing.T) {
	testjobs.Check(t, func(t *rapid.T) {
		j := testjobs.Draw(t)
		earlier := validPlan(t, j, pack.Options{Strategy: pack.Paper}).Placements
		if len(earlier) == 0 {
			return
		}
		n := rapid.IntRange(0, len(earlier)-1).Draw(t, "loaded")
		o := pack.Options{
			Loaded: earlier[:n], Refused: earlier[n : n+1], Effort: rapid.IntRange(0, 5).Draw(t, "effort"),
			Strategy: rapid.SampledFrom([]pack.Strategy{pack.Search, pack.Paper}).Draw(t, "strategy"),
		}
		if rapid.Bool().Draw(t, "with the previous plan") {
			o.Previous = earlier[n:]
		}
		plan := validPlan(t, j, o)
		if diff := cmp.Diff(earlier[:n], plan.Placements[:n]); diff != "" {
			t.Fatalf("loaded parcels moved:\n%s", diff)
		}
		if slices.Contains(plan.Placements, earlier[n]) {
			t.Fatalf("%+v was refused, but is planned again", earlier[n])
		}
	})
}

func TestParcelsPlacedOneByOneMakeAValidLoad(t *testing.T) {
	testjobs.Check(t, func(t *rapid.T) {
		j := testjobs.Draw(t)
		j.Rules.Order = job.Arrival
		j.Parcels = j.Parcels[:min(len(j.Parcels), 10)]
		plan := &job.Plan{Route: validPlan(t, j, pack.Options{Strategy: pack.Paper}).Route}
		for _, piece := range j.Pieces() {
			pl, reason, err := pack.Place(j, piece.ID, plan.Placements, nil)
			if err != nil {
				t.Fatal(err)
			}
			if reason == "" {
				plan.Placements = append(plan.Placements, pl)
			} else {
				plan.Unplaced = append(plan.Unplaced, job.Unplaced{Parcel: piece.ID, Reason: reason})
			}
		}
		mustPass(t, j, plan, 0)
	})
}
