package fleet

import (
	"context"
	"reflect"
	"slices"
	"strconv"
	"testing"

	"github.com/stowline/stowline/core/audit"
	"github.com/stowline/stowline/core/job"
	"github.com/stowline/stowline/core/units"
)

// mixedDay has small parcels for totes at every stop, cartons for a pallet at two, and a pole that fits no tote.
func mixedDay() *job.Job {
	van := job.Vehicle{LengthMM: 2600, WidthMM: 1300, HeightMM: 1400, PayloadKG: new(900.0)}
	j := &job.Job{Version: job.Version, Depot: &job.Location{Lat: 50, Lng: 5}, Fleet: []job.FleetVehicle{{ID: "van", Vehicle: van, FixedCost: 100, CostPerKM: 1, MaxStops: 7}}}
	for n := range 12 {
		id := "S" + strconv.Itoa(n)
		j.Stops = append(j.Stops, job.Stop{ID: id, Lat: new(50 + float64(n%4)/100), Lng: new(5 + float64(n/4+1)/100)})
		j.Parcels = append(j.Parcels, job.Parcel{ID: "P" + id, Stop: id, Carrier: "tote", Quantity: 2, LengthMM: 200 + 5*n, WidthMM: 180, HeightMM: 150, WeightKG: 1})
		if n%6 == 0 {
			j.Parcels = append(j.Parcels, job.Parcel{ID: "C" + id, Stop: id, Carrier: "euro", Quantity: 16, LengthMM: 400, WidthMM: 300, HeightMM: 250, WeightKG: 5})
		}
	}
	j.Parcels = append(j.Parcels, job.Parcel{ID: "U2", Stop: "S3", Carrier: "tote", LengthMM: 900, WidthMM: 100, HeightMM: 100, WeightKG: 2})
	return j
}

// judgeUnits wants all of mixedDay to go, with only the pole loose.
func judgeUnits(t *testing.T, j *job.Job, r *Result) {
	t.Helper()
	if visits := judge(t, j, r); len(visits) != 12 || len(r.Unplaced) > 0 {
		t.Fatalf("visits %v, unplaced %v", visits, r.Unplaced)
	}
	loose := 0
	for i := range r.Trips {
		loose += len(r.Trips[i].Job.Parcels) - len(r.Trips[i].Job.Units)
	}
	if loose != 1 {
		t.Fatalf("%d pieces go loose: %v", loose, r.Loose)
	}
}

func TestEveryResultHasItsPalletsAndTotes(t *testing.T) {
	j, o, shown := mixedDay(), Options{Seed: 1, Effort: 60}, 0
	r, err := Plan(context.Background(), j, o, 1, func(p Progress) {
		if p.Improved {
			shown++
			judgeUnits(t, j, p.Best)
		}
	})
	if err != nil || shown == 0 {
		t.Fatal(err, shown)
	}
	if want := []units.Loose{{Parcel: "U2", Carrier: "tote", Reason: units.TooLarge}}; !slices.Equal(r.Loose, want) {
		t.Errorf("loose: %v", r.Loose)
	}
	if again, _ := Plan(context.Background(), j, o, 1, nil); !reflect.DeepEqual(r, again) {
		t.Error("the same seed and effort give another result")
	}
	var goods int64
	for _, p := range j.Pieces() {
		goods += p.Size().Volume()
	}
	if rank := r.Rank()[0]; rank != -float64(goods) {
		t.Errorf("it ranks by a volume of %v, and the goods have %d", -rank, goods)
	}
}

func TestAMovedStopTakesItsPalletAndGetsNewTotes(t *testing.T) {
	j := mixedDay()
	r := planned(t, j, 0)
	if prospects, err := Prospects(j, r, "CS6#3"); err != nil || len(prospects) != len(r.Trips) {
		t.Fatal(prospects, err)
	}
	moved, err := Move(j, r, Transfer{Parcel: "CS6#3", Vehicle: "van"})
	if err != nil {
		t.Fatal(err)
	}
	judgeUnits(t, j, moved)
	if last := moved.Trips[len(moved.Trips)-1]; !slices.Equal(last.Plan.Route, []string{"S6"}) || len(last.Job.Units) != 2 {
		t.Errorf("the new trip takes %d units to %v", len(last.Job.Units), last.Plan.Route)
	}
}

func TestWhatStaysIsNamedAsListedAndCanBeMovedIn(t *testing.T) {
	j := mixedDay()
	j.Fleet[0].Count, j.Fleet[0].MaxStops = new(1), 1
	r := planned(t, j, 0)
	judge(t, j, r)
	j.Fleet[0].Count = new(2)
	at := slices.IndexFunc(r.Unplaced, func(u Unplaced) bool { return u.Parcel[0] == 'C' })
	moved, err := Move(j, r, Transfer{Parcel: r.Unplaced[at].Parcel, Vehicle: "van"})
	if err != nil {
		t.Fatal(err)
	}
	if judge(t, j, moved); len(r.Unplaced)-len(moved.Unplaced) != 18 {
		t.Errorf("%d stayed, and now %d", len(r.Unplaced), len(moved.Unplaced))
	}
}

func TestMoreVehiclesKeepPalletsAndFormTotesAnew(t *testing.T) {
	j := mixedDay()
	j.Vehicle, j.Fleet = j.Fleet[0].Vehicle, nil
	formed, err := units.Form(context.Background(), j, units.Options{})
	if err != nil {
		t.Fatal(err)
	}
	more, err := MoreOf(&formed.Job)
	if err != nil || len(more.Units) != 2 {
		t.Fatal(err, len(more.Units))
	}
	more.Fleet[0].MaxStops = 5
	judgeUnits(t, more, planned(t, more, 0))
}

func TestParcelsGoLooseWhereNoRoutingHasRoomForTotes(t *testing.T) {
	j := &job.Job{Version: job.Version, Fleet: []job.FleetVehicle{{ID: "bike", Count: new(1), Vehicle: job.Vehicle{LengthMM: 650, WidthMM: 450, HeightMM: 500}}}}
	j.Carriers = job.CarrierPresets()[4:]
	j.Carriers = append(j.Carriers, j.Carriers[0])
	j.Carriers[1].ID = "cold"
	for _, c := range j.Carriers {
		j.Parcels = append(j.Parcels, job.Parcel{ID: c.ID, Stop: "S", Carrier: c.ID, LengthMM: 100, WidthMM: 100, HeightMM: 100, WeightKG: 1})
	}
	r := planned(t, j, 0)
	if judge(t, j, r); r.withoutTotes() != 2 || len(r.Unplaced) > 0 {
		t.Errorf("loose %v, unplaced %v", r.Loose, r.Unplaced)
	}
}

func TestTheAuditLooksIntoATripsUnits(t *testing.T) {
	for name, spoil := range map[string]func(*Trip){
		"a lighter piece": func(t *Trip) { t.Job.Units[0].Contents[0].WeightKG /= 2 },
		"another carrier": func(t *Trip) { t.Job.Carriers = job.CarrierPresets(); t.Job.Carriers[4].MaxKG = 99 },
		"a lost unit":     func(t *Trip) { t.Job.Units = t.Job.Units[1:] },
		"a missed stop":   func(t *Trip) { t.Plan.Route = t.Plan.Route[:len(t.Plan.Route)-1] },
	} {
		j := mixedDay()
		r := planned(t, j, 0)
		spoil(&r.Trips[0])
		if report, _ := audit.CheckFleet(j, &job.FleetResult{Cost: r.Cost, Trips: r.Trips}); len(report.Faults) == 0 {
			t.Errorf("%s passes", name)
		}
	}
}
