package room

import (
	"slices"
	"testing"

	"github.com/stowline/stowline/core/audit"
	"github.com/stowline/stowline/core/job"
	"github.com/stowline/stowline/core/pack"
	"github.com/stowline/stowline/core/units"
)

func planned(t *testing.T, j *job.Job) (*job.Plan, []More) {
	t.Helper()
	plan, err := pack.Plan(t.Context(), j, pack.Options{}, 1, nil)
	if err != nil {
		t.Fatal(err)
	}
	all, err := For(t.Context(), j, plan, 0)
	if err != nil {
		t.Fatal(err)
	}
	return plan, all
}

func kettles(count int) *job.Job {
	return &job.Job{
		Version: job.Version, Vehicle: job.Vehicle{LengthMM: 2050, WidthMM: 1250, HeightMM: 950},
		Parcels: []job.Parcel{{ID: "K", Name: "Kettles", LengthMM: 400, WidthMM: 400, HeightMM: 300, WeightKG: 2, Vertical: "h", Quantity: count}},
	}
}

func TestTheCountIsWhatSpaceOrPayloadLeaves(t *testing.T) {
	light, mixed := kettles(11), kettles(5)
	light.Vehicle.PayloadKG = new(31.0)
	for name, c := range map[string]struct {
		job  *job.Job
		want []int
	}{
		"space": {kettles(11), []int{34}}, "payload": {light, []int{4}}, "full": {kettles(45), []int{0}},
		"some stay behind": {kettles(50), nil}, "no product": {mixed, nil},
	} {
		var counts []int
		_, all := planned(t, c.job)
		for _, more := range all {
			counts = append(counts, more.Count)
		}
		if !slices.Equal(counts, c.want) {
			t.Errorf("%s: room for %v, want %v", name, counts, c.want)
		}
	}
}

func TestThePromisedPiecesGoInAndNothingMoves(t *testing.T) {
	for _, preset := range job.Presets() {
		j := &job.Job{Version: job.Version, Vehicle: preset.Vehicle, Parcels: []job.Parcel{
			{ID: "T", Name: "Tiles", Stop: "B", LengthMM: 620, WidthMM: 410, HeightMM: 380, WeightKG: 24, Quantity: 6},
			{ID: "L", Name: "Lamps", Stop: "A", LengthMM: 700, WidthMM: 550, HeightMM: 480, WeightKG: 4, Fragile: true, Quantity: 6},
		}}
		plan, all := planned(t, j)
		goods := mainGoods(j, plan)
		if len(all) != len(goods) {
			t.Fatalf("%s: the audit passed %d of %d products", j.Vehicle.Name, len(all), len(goods))
		}
		for n, g := range goods {
			with, err := try(t.Context(), j, plan, 0, &g.piece)
			if err != nil {
				t.Fatal(err)
			}
			report, err := audit.Check(&with.job, &with.plan)
			if err != nil || len(report.Faults) > 0 || len(with.plan.Placements) != len(plan.Placements)+all[n].Count {
				t.Errorf("%s, %+v: %d placed, faults %v, error %v", j.Vehicle.Name, all[n], len(with.plan.Placements), report.Faults, err)
			}
			kept := slices.DeleteFunc(with.plan.Placements, func(pl job.Placement) bool { return !slices.Contains(plan.Placements, pl) })
			if !slices.Equal(kept, plan.Placements) {
				t.Errorf("%s, %s: the plan was changed", j.Vehicle.Name, g.name)
			}
		}
	}
}

func TestAnAxleLimitsTheCount(t *testing.T) {
	j := kettles(11)
	j.Vehicle.Axles = []job.Axle{{XMM: -500, EmptyKG: 900, MaxKG: 1500}, {XMM: 1500, EmptyKG: 500, MaxKG: 530}}
	j.Rules.WithinAxles = new(true)
	if _, all := planned(t, j); len(all) != 1 || all[0].Count == 0 || all[0].Count >= 34 {
		t.Errorf("room for %+v, want some, but fewer than the 34 that the space takes", all)
	}
}

func TestUnitsAreCountedByTheirGoods(t *testing.T) {
	j := kettles(0)
	j.Parcels[0] = job.Parcel{ID: "K", Name: "Kettles", LengthMM: 400, WidthMM: 400, HeightMM: 300, WeightKG: 2, Quantity: 12, Carrier: "euro"}
	formed, err := units.Form(t.Context(), j, units.Options{})
	if err != nil {
		t.Fatal(err)
	}
	_, all := planned(t, &formed.Job)
	if len(all) != 1 || all[0].Product != "Kettles" || all[0].Units != 1 || all[0].Count != 12 {
		t.Errorf("room for %+v, want one more pallet of 12", all)
	}
}
