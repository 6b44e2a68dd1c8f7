package pack_test

import (
	"math/rand/v2"
	"strconv"
	"testing"

	"pgregory.net/rapid"

	"github.com/stowline/stowline/core/internal/testjobs"
	"github.com/stowline/stowline/core/job"
	"github.com/stowline/stowline/core/pack"
)

func cartons(length, width, height, quantity int, vertical string) job.Parcel {
	return job.Parcel{ID: "K", LengthMM: length, WidthMM: width, HeightMM: height, Quantity: quantity, Vertical: vertical}
}

func TestLayoutsThatNeedATrick(t *testing.T) {
	for name, c := range map[string]struct {
		job  *job.Job
		want int
	}{
		"a fill with no room to spare": {small(360, 1100, 510, cartons(220, 170, 120, 45, "")), 45},
		"four pallets round a hole":    {small(1000, 1000, 500, cartons(600, 400, 500, 4, "h")), 4},
		"rows turned both ways":        {small(500, 600, 100, cartons(300, 200, 100, 5, "h")), 5},
	} {
		if got := len(validPlan(t, c.job, pack.Options{Effort: 100}).Placements); got != c.want {
			t.Errorf("%s: %d placed, want %d", name, got, c.want)
		}
	}
}

func TestAContainerOfCartonsIsFilledToNineTenths(t *testing.T) {
	rng := rand.New(rand.NewPCG(3, 4))
	j := small(5900, 2350, 2390)
	j.Rules = job.Rules{MinSupport: new(1.0), SupportGapMM: new(0), MaxLiftMM: new(2390)}
	for kind := range 8 {
		p := cartons(400+10*rng.IntN(70), 300+10*rng.IntN(50), 250+10*rng.IntN(50), 30, "")
		p.ID += strconv.Itoa(kind)
		j.Parcels = append(j.Parcels, p)
	}
	if vu := validPlan(t, j, pack.Options{Effort: 300}).Metrics.VU; vu < 0.9 {
		t.Errorf("%.3f of the container is filled", vu)
	}
}

func TestAnyJobOfFewKindsGetsAValidPlan(t *testing.T) {
	testjobs.Check(t, func(t *rapid.T) {
		j := testjobs.Draw(t)
		j.Rules.Order, j.Parcels = job.Planned, j.Parcels[:min(len(j.Parcels), 4)]
		for i := range j.Parcels {
			j.Parcels[i].Quantity = rapid.IntRange(5, 40).Draw(t, "quantity")
		}
		validPlan(t, j, pack.Options{Effort: 15})
	})
}
