package verdict_test

import (
	"fmt"
	"slices"
	"testing"

	"github.com/stowline/stowline/core/geom"
	"github.com/stowline/stowline/core/job"
	"github.com/stowline/stowline/core/pack"
	"github.com/stowline/stowline/core/sample"
	"github.com/stowline/stowline/core/verdict"
)

func TestStrapsAreCountedByTheFormula(t *testing.T) {
	k := newTruck(2400)
	k.put("far", 4000, geom.Point{X: 2000, Y: 300}, geom.Size{X: 2000, Y: 1800, Z: 400})
	// sin α is 0.8, so 3924 daN × (0.8 − μ) × 1.25 / (2 × μ × 0.8 × tension) is 12.8, and 2.6 on mats.
	want := "> strap cab {2000 300 0 4000 2100 400}"
	if s := k.expect(t, verdict.Stands, want).Securing[0]; s.Straps != 13 || s.StrapsOnMats != 3 || s.Friction != 0.3 || s.TensionDaN != 400 {
		t.Errorf("%+v", s)
	}
	k.Rules.Friction, k.Rules.StrapTensionDaN = 0.6, 250
	if s := k.expect(t, verdict.Stands, want).Securing[0]; s.Straps != 5 || s.StrapsOnMats != 0 {
		t.Errorf("%+v", s)
	}
}

func TestAFridgeThatStandsInOrdinaryDrivingIsStrapped(t *testing.T) {
	k := newTruck(2400)
	k.put("far", 78, geom.Point{}, geom.Size{X: 700, Y: 700, Z: 1900})
	k.expect(t, verdict.Stands, "> strap door {0 0 0 700 700 1900}")
}

func TestStrapsOverFragileGoodsSaySo(t *testing.T) {
	for _, fragile := range []bool{false, true} {
		k := newTruck(2400)
		k.put("far", 78, geom.Point{}, geom.Size{X: 700, Y: 700, Z: 1900})
		k.Parcels[0].Fragile = fragile
		if s := k.expect(t, verdict.Stands, "> strap door {0 0 0 700 700 1900}").Securing[0]; s.OverFragile != fragile {
			t.Errorf("fragile is %v: %+v", fragile, s)
		}
	}
}

func TestWashersFromWallToWallNeedOneBar(t *testing.T) {
	k := newTruck(2450)
	for n := range 12 {
		k.put("far", 95, geom.Point{X: n / 4 * 600, Y: n % 4 * 600}, geom.Size{X: 600, Y: 600, Z: 850})
	}
	k.expect(t, verdict.Stands, "> bar door {1800 0 546 1840 2450 586}")
}

func TestCartonsDoNotHoldSteel(t *testing.T) {
	k := newTruck(1000)
	k.put("far", 650, geom.Point{}, geom.Size{X: 6000, Y: 400, Z: 350})
	k.put("far", 14, geom.Point{Y: 400}, geom.Size{X: 500, Y: 600, Z: 350})
	k.expect(t, verdict.Stands, "> strap right {0 0 0 6000 400 350}")
}

func TestBoardsStandInForANetUnderALowRoof(t *testing.T) {
	k := newTruck(600)
	k.Vehicle.HeightMM = 2033
	k.tower("far")
	if s := k.expect(t, verdict.SecureNow, "> bar door {250 0 0 290 600 2033}").Securing[0]; !s.Boards {
		t.Errorf("%+v", s)
	}
}

func TestAnAxleCanBeTooLightAfterAStop(t *testing.T) {
	k := newTruck(1200)
	k.Vehicle.Axles = []job.Axle{{XMM: -600, EmptyKG: 600}, {XMM: 3400, EmptyKG: 1000}}
	k.pallet("near", 0, 0)
	k.pallet("far", 5000, 0)
	v, err := verdict.Of(&k.Job, &k.plan)
	if a := v.Axles[0]; err != nil || !a.Light || a.LightAfter != "near" || a.LeastKG != 350 || v.Axles[1].Light {
		t.Errorf("%+v, %v", v.Axles, err)
	}
}

func TestAParcelRoundGetsAtMostSixSetUps(t *testing.T) {
	for _, o := range []sample.Options{{}, {Stops: 60}} {
		for _, aim := range []job.Aim{job.Dense, job.Steady} {
			j := sample.Delivery(o)
			j.Rules.Aim = aim
			plan, err := pack.Plan(t.Context(), j, pack.Options{}, 1, nil)
			if err != nil {
				t.Fatal(err)
			}
			v, err := verdict.Of(j, plan)
			if err != nil || len(v.Securing) > 6 {
				t.Errorf("%d stops, %s: %d set-ups, %v", len(j.Stops), aim, len(v.Securing), err)
			}
			if fault := unworkable(j, plan, v); fault != "" {
				t.Error(fault)
			}
		}
	}
}

// unworkable describes the first advice that nobody could follow.
func unworkable(j *job.Job, plan *job.Plan, v verdict.Verdict) string {
	leaves := map[string]int{}
	for _, p := range j.Pieces() {
		leaves[p.ID] = slices.Index(plan.Route, p.Stop)
	}
	for _, s := range v.Securing {
		b, gapMM := s.Box(), s.LengthMM
		if s.Toward == verdict.Left || s.Toward == verdict.Right {
			gapMM = s.WidthMM
		}
		if s.Means == verdict.Blocking && gapMM > 1300 || s.Means == verdict.Net && b.Z1 > j.Vehicle.HeightMM-150 ||
			(s.Means == verdict.Strap) != (s.Straps > 0) {
			return fmt.Sprintf("%+v cannot be put in", s)
		}
		for _, pl := range plan.Placements {
			aboard := s.After == "" || leaves[pl.Parcel] > slices.Index(plan.Route, s.After)
			if o := pl.Box(); aboard && o.Overlaps(b) && (s.Means == verdict.Blocking || s.Means == verdict.Net && o.Z1 > b.Z1) {
				return fmt.Sprintf("%+v runs through %+v", s, pl)
			}
		}
	}
	return ""
}

func TestAMachineHasStrapsOfItsOwn(t *testing.T) {
	k := newTruck(2400)
	k.put("far", 3200, geom.Point{X: 1500, Y: 600}, geom.Size{X: 2000, Y: 1200, Z: 1500})
	k.put("far", 200, geom.Point{X: 3500, Y: 900}, geom.Size{X: 600, Y: 600, Z: 880})
	v, err := verdict.Of(&k.Job, &k.plan)
	if err != nil {
		t.Fatal(err)
	}
	var heights []int
	for _, s := range v.Securing {
		if s.Means == verdict.Strap {
			heights = append(heights, s.HeightMM)
		}
	}
	if !slices.Equal(heights, []int{1500, 880}) {
		t.Errorf("straps go over %v mm", heights)
	}
}
