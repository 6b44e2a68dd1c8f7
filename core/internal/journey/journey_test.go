// Package journey_test takes jobs over every field through all that Stowline does, to find what breaks where features meet.
package journey_test

import (
	"context"
	"encoding/json"
	"math"
	"reflect"
	"runtime/debug"
	"slices"
	"testing"
	"time"

	"github.com/google/go-cmp/cmp"
	"github.com/google/go-cmp/cmp/cmpopts"
	"pgregory.net/rapid"

	"github.com/stowline/stowline/core/audit"
	"github.com/stowline/stowline/core/internal/testjobs"
	"github.com/stowline/stowline/core/job"
	"github.com/stowline/stowline/core/pack"
	"github.com/stowline/stowline/core/verdict"
)

// forEver is how long a journey may take before it counts as endless. One takes milliseconds.
const forEver = time.Minute

func TestAnyJobGoesFromItsFileToItsReports(t *testing.T) {
	testjobs.Check(t, func(t *rapid.T) {
		drawn := testjobs.DrawWhole(t)
		file := asJSON(t, drawn)
		t.Logf("the job: %s", file)
		defer time.AfterFunc(forEver, func() {
			debug.SetTraceback("all")
			panic("a budget never ends for the job " + string(file))
		}).Stop()

		j := asFile(t, drawn)
		shared := j
		if j.WantsUnits() {
			drawn = formUnits(t, j)
			// A fleet takes a list, or else the formed job of a truck that was too small.
			if j = asFile(t, drawn); oneIn(t, 3) {
				shared = j
			}
		}
		trips := shareOut(t, shared).Trips
		plan := planAlone(t, j)
		same(t, "the job after planning", drawn, j)
		switch {
		case len(trips) > 0 && (plan == nil || oneIn(t, 3)):
			trip := among(t, trips...)
			loadAtDock(t, asFile(t, &trip.Job), &trip.Plan)
		case plan != nil:
			loadAtDock(t, j, among(t, nil, plan))
		}
	})
}

// planAlone is the plan command. A job with only a fleet must be refused, and has no plan.
func planAlone(t *rapid.T, j *job.Job) *job.Plan {
	b := drawBudget(t)
	o := pack.Options{Strategy: among(t, pack.Search, pack.Search, pack.Paper), Seed: b.seed, Effort: b.effort, Time: b.time, Now: b.now}
	plan, err := pack.Plan(b.ctx, j, o, b.threads, nil)
	if (err != nil) != j.ForFleet() {
		t.Fatalf("plan: %v", err)
	}
	if err != nil {
		return nil
	}
	check(t, j, plan)
	for _, pl := range plan.Placements {
		if at := slices.IndexFunc(j.Pins, func(pin job.Placement) bool { return pin.Parcel == pl.Parcel }); at >= 0 {
			same(t, "the place of a pinned piece", j.Pins[at].Box(), pl.Box())
		}
	}
	return plan
}

// check is the check command on the two files, and the verdict that is printed with a plan.
func check(t *rapid.T, j *job.Job, plan *job.Plan) {
	read, err := job.DecodePlan(asJSON(t, plan))
	must(t, err)
	report, err := audit.Check(asFile(t, j), read)
	if err != nil || len(report.Faults) > 0 {
		t.Fatalf("check: %v, %v of %s", err, report.Faults, asJSON(t, plan))
	}
	report.Metrics.Risk = plan.Metrics.Risk // the planner's own figure
	same(t, "the plan's metrics", report.Metrics, plan.Metrics)
	v, err := verdict.Of(j, plan)
	must(t, err)
	asJSON(t, v)
	same(t, "the verdict's counts", []int{len(plan.Placements), len(j.Pieces())}, []int{v.Loaded, v.Loaded + v.Left})
	for _, axle := range v.Axles {
		// Cargo is not to blame for an axle that is over its limit when empty.
		empty := slices.ContainsFunc(j.Vehicle.AxleGroups(), func(g job.AxleGroup) bool { return g.Name == axle.Name && g.EmptyKG > g.MaxKG })
		if axle.Over && j.Settings().WithinAxles && !empty {
			t.Fatalf("check passes a plan whose verdict has %+v", axle)
		}
	}
}

// budget is one of the ways in which a search is told to end.
type budget struct {
	ctx             context.Context
	seed            uint64
	effort, threads int
	time            time.Duration
	now             func() time.Time
}

func drawBudget(t *rapid.T) budget {
	b := budget{ctx: context.Background(), seed: among[uint64](t, 0, 1, math.MaxUint64), threads: 1}
	switch among(t, "first answer", "effort", "time", "Ctrl-C") {
	case "effort":
		b.effort, b.threads = among(t, 1, 4), among(t, 1, 1, 2)
	case "time":
		// A clock that moves only when it is read gives the same run each time.
		clock := time.Unix(0, 0)
		b.time, b.now = 8*time.Millisecond, func() time.Time { clock = clock.Add(time.Millisecond); return clock }
	case "Ctrl-C":
		ctx, interrupt := context.WithCancel(b.ctx)
		interrupt()
		b.ctx, b.effort = ctx, 1e9
	}
	return b
}

// asFile returns a job as it is read from either form of its file, which must lose nothing.
func asFile(t *rapid.T, j *job.Job) (read *job.Job) {
	packed, err := job.MarshalMessagePack(j)
	must(t, err)
	for _, file := range [][]byte{packed, asJSON(t, j)} {
		if read, err = job.Decode(file); err != nil {
			t.Fatalf("%v in %s", err, asJSON(t, j))
		}
		same(t, "the job from its file", j, read)
	}
	return read
}

// asJSON also fails for a figure that is no number.
func asJSON(t *rapid.T, v any) []byte {
	data, err := json.Marshal(v)
	must(t, err)
	return data
}

func must(t *rapid.T, err error) {
	if t.Helper(); err != nil {
		t.Fatal(err)
	}
}

func same[T any](t *rapid.T, what string, want, got T) {
	t.Helper()
	if reflect.DeepEqual(want, got) {
		return
	}
	if diff := cmp.Diff(want, got, cmpopts.EquateEmpty(), cmpopts.EquateApprox(0, 1e-3)); diff != "" {
		t.Fatalf("%s (-want +got):\n%s", what, diff)
	}
}

func among[T any](t *rapid.T, choices ...T) T { return rapid.SampledFrom(choices).Draw(t, "choice") }

func oneIn(t *rapid.T, n int) bool { return rapid.IntRange(1, n).Draw(t, "chance") == n }
