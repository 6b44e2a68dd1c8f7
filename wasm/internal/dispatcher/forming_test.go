package dispatcher

import (
	"reflect"
	"slices"
	"strings"
	"testing"
	"time"

	"github.com/stowline/stowline/core/job"
	"github.com/stowline/stowline/core/sample"
)

func TestAFormedJobGivesItsListBack(t *testing.T) {
	given := sample.Cartons()
	given.Route = nil
	given.Parcels = append(given.Parcels,
		job.Parcel{ID: "POLE", LengthMM: 3000, WidthMM: 80, HeightMM: 80, WeightKG: 4, Carrier: "euro"},
		job.Parcel{ID: "PEN", LengthMM: 200, WidthMM: 100, HeightMM: 80, WeightKG: 1, Carrier: "tote", Stop: given.Stops[0].ID},
	)
	var clock time.Time
	f := &former{now: func() time.Time { clock = clock.Add(20 * time.Millisecond); return clock }}
	slice, err := f.start(Form{Job: *given})
	for err == nil && !slice.Done {
		slice, err = f.step(100)
	}
	if err != nil {
		t.Fatal(err)
	}
	if slice.Job.WantsUnits() || len(slice.Formed.Loose) != 1 || len(slice.Job.Parcels) != len(slice.Job.Units)+1 {
		t.Fatalf("%d parcels and %d units, loose: %v", len(slice.Job.Parcels), len(slice.Job.Units), slice.Formed.Loose)
	}
	back, _ := unform(Unform{Job: *slice.Job, Formed: *slice.Formed})
	for _, j := range []*job.Job{given, back} {
		slices.SortFunc(j.Parcels, func(a, b job.Parcel) int { return strings.Compare(a.ID, b.ID) })
	}
	if !reflect.DeepEqual(back.Parcels, given.Parcels) || len(back.Units) > 0 || back.Route != nil {
		t.Errorf("got %+v on route %v, want %+v", back.Parcels, back.Route, given.Parcels)
	}
	kept := slice.Job.Units[0]
	back, _ = unform(Unform{Job: *slice.Job, Formed: *slice.Formed, Keep: []string{kept.ID}})
	if got, want := len(back.Pieces())-1+len(kept.Contents), len(given.Pieces()); got != want || len(back.Units) != 1 || back.Validate() != nil {
		t.Errorf("with a unit kept: %d pieces of %d, %d units, %v", got, want, len(back.Units), back.Validate())
	}
}
