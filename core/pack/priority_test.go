package pack_test

import (
	"context"
	"testing"

	"github.com/stowline/stowline/core/job"
	"github.com/stowline/stowline/core/pack"
)

func TestAHigherPriorityGoesBeforeALower(t *testing.T) {
	for name, vehicle := range map[string]job.Vehicle{
		"room":    {LengthMM: 1000, WidthMM: 400, HeightMM: 400},
		"payload": {LengthMM: 3000, WidthMM: 400, HeightMM: 400, PayloadKG: new(20.0)},
	} {
		// Twenty cubes go, and the stop that matters least is loaded first.
		j := &job.Job{Version: job.Version, Vehicle: vehicle, Stops: []job.Stop{{ID: "high", Priority: 5}, {ID: "middle", Priority: 2}, {ID: "low"}}}
		for _, s := range j.Stops {
			j.Parcels = append(j.Parcels, job.Parcel{ID: s.ID, Stop: s.ID, LengthMM: 200, WidthMM: 200, HeightMM: 200, WeightKG: 1, Quantity: 12})
		}
		for _, effort := range []int{0, 20} {
			plan, err := pack.Plan(context.Background(), j, pack.Options{Effort: effort}, 2, nil)
			if err != nil {
				t.Fatal(err)
			}
			loaded := map[byte]int{}
			for _, pl := range plan.Placements {
				loaded[pl.Parcel[0]]++
			}
			if loaded['h'] != 12 || loaded['m'] != 8 {
				t.Errorf("short of %s, at effort %d: %d high, %d middle and %d low", name, effort, loaded['h'], loaded['m'], loaded['l'])
			}
		}
	}
}
