package dock_test

import (
	"context"
	"slices"
	"testing"

	"github.com/stowline/stowline/core/audit"
	"github.com/stowline/stowline/core/dock"
	"github.com/stowline/stowline/core/job"
	"github.com/stowline/stowline/core/units"
)

// onePallet has two layers of eight cartons, and one carton on top.
func onePallet(t *testing.T, name string) *job.Job {
	formed, err := units.Form(context.Background(), &job.Job{
		Version: job.Version, ID: name, Vehicle: job.Vehicle{LengthMM: 4000, WidthMM: 2000, HeightMM: 2000},
		Parcels: []job.Parcel{{ID: "C", Barcode: "4006381333931", Carrier: "euro", Quantity: 17, LengthMM: 400, WidthMM: 300, HeightMM: 250, WeightKG: 5, Vertical: "h"}},
	}, units.Options{})
	if err != nil {
		t.Fatal(err)
	}
	return &formed.Job
}

// building starts the run that builds U1.
func building(t *testing.T, truck *tablet) (*tablet, *dock.UnitTask) {
	task, err := truck.run.UnitTask("U1", "truck")
	if err != nil {
		t.Fatal(err)
	}
	e, err := dock.NewWithPlan(&task.Job, &task.Plan, false, 0)
	if err != nil {
		t.Fatal(err)
	}
	e.Opening.Building = &task.Building
	bench := blank(t)
	bench.apply(e)
	bench.do(dock.Action{Type: dock.Start})
	return bench, task
}

// builtOneShort builds U1 by layers, with a carton of the first missing.
func builtOneShort(t *testing.T, truck *tablet) dock.Action {
	bench, task := building(t, truck)
	bench.on(dock.Missing, bench.next().Parcel.ID)
	for range 2 {
		bench.do(dock.Action{Type: dock.ConfirmRow, Placements: bench.run.View().Row})
	}
	built := bench.reopened().Built()
	if !slices.EqualFunc(built.Unit.Plan.Placements, task.Plan.Placements[:16], func(a, b job.Placement) bool { return a.Box() == b.Box() }) {
		t.Fatalf("the layers are not the formed ones: %v", built.Unit.Plan.Placements)
	}
	return dock.Action{Type: dock.Built, Built: built}
}

func TestAMissingCartonComesOffTheTopAndOutOfTheTrucksPlan(t *testing.T) {
	truck := started(t, onePallet(t, "a"))
	truck.do(builtOneShort(t, truck))
	if in := truck.next(); in.Parcel.WeightKG != 25+16*5 || in.Placement.HeightMM != 144+2*250 || in.Unit.Pieces != 16 {
		t.Errorf("the instruction is %+v", in)
	}
	truck.confirm(1)
	departure, err := truck.reopened().Departure()
	if absent := departure.Check.Absent; err != nil || len(absent) != 1 || absent[0].Unit != "U1" || absent[0].Why != "missing" {
		t.Errorf("absent: %v, %v", absent, err)
	}
}

func TestAToteThatLacksItsFirstStopGoesToTheNext(t *testing.T) {
	j := &job.Job{Version: job.Version, Vehicle: job.Vehicle{LengthMM: 4000, WidthMM: 2000, HeightMM: 2000}, Route: []string{"A", "B", "C"}}
	for i, stop := range j.Route {
		j.Parcels = append(j.Parcels, job.Parcel{ID: stop, Stop: stop, Carrier: "tote", LengthMM: 500 - 50*i, WidthMM: 300, HeightMM: 100, WeightKG: 2})
	}
	formed, err := units.Form(context.Background(), j, units.Options{})
	if err != nil {
		t.Fatal(err)
	}
	truck := open(t, &formed.Job)
	bench, _ := building(t, truck)
	bench.on(dock.Missing, "A")
	bench.confirm(2)
	bench.checkLoad()
	truck.do(dock.Action{Type: dock.Built, Built: bench.run.Built()})
	now := truck.run.Job()
	if faults, err := audit.CheckUnits(now); err != nil || len(faults) > 0 || now.Parcels[0].Stop != "B" {
		t.Errorf("%+v: %v, %v", now.Parcels, faults, err)
	}
}

func TestALoadedUnitKeepsItsSpotAndIsMarkedLate(t *testing.T) {
	truck := started(t, onePallet(t, "a"))
	truck.confirm(1)
	truck.do(builtOneShort(t, truck))
	j, plan := truck.run.AsLoaded()
	if !truck.run.View().Units[0].Record.Late || j.Parcels[0].WeightKG != 105 || plan.Placements[0].HeightMM != 894 || len(j.Units[0].Contents) != 16 {
		t.Errorf("as loaded: %+v, %+v", j.Parcels, plan.Placements)
	}
}

func TestAUnitIsFoundByItsLabelAndByWhatIsInIt(t *testing.T) {
	j := onePallet(t, "a")
	truck := started(t, j)
	for code, want := range map[string]string{j.Units[0].Label: "U1", "4006381333931": "U1", "C#9": "U1", onePallet(t, "b").Units[0].Label: ""} {
		if got := truck.run.Identify(code).Parcel; got != want {
			t.Errorf("%s is taken for %q", code, got)
		}
	}
	measured := dock.Action{Type: dock.Measured, Piece: &job.Parcel{ID: "R7", Barcode: "4006381333931", LengthMM: 1200, WidthMM: 800, HeightMM: 894}}
	e, err := truck.run.Decide(measured)
	if err == nil {
		_, err = truck.run.Apply(e)
	}
	if err != nil {
		t.Fatal(err)
	}
	if whole := truck.run.Whole(); len(whole.Pieces) != 1 || whole.Records[0].Parcel != "R7" {
		t.Errorf("the belt's unit gives %+v and %+v", whole.Pieces, whole.Records)
	}
}

func TestAUnitTakesItsContentsToAnotherTruck(t *testing.T) {
	giver := open(t, onePallet(t, "a"))
	taker := open(t, &job.Job{Version: job.Version, Vehicle: giver.run.Job().Vehicle, Parcels: []job.Parcel{{ID: "P", LengthMM: 100, WidthMM: 100, HeightMM: 100}}})
	giver.do(dock.Action{Type: dock.HandOver, Parcels: []string{"U1"}, To: "taker"})
	given := giver.run.Contents([]string{"U1"})
	taker.do(dock.Action{Type: dock.Receive, Pieces: given.Parcels, Units: given.Units, Carriers: given.Carriers})
	if has := taker.reopened().Job().Units; len(giver.run.Job().Units) != 0 || len(has) != 1 || len(has[0].Contents) != 17 {
		t.Errorf("the taker has %v", has)
	}
}

func TestAShortCartonThatTurnsUpGoesLoose(t *testing.T) {
	truck := started(t, onePallet(t, "a"))
	built := builtOneShort(t, truck)
	truck.do(built)
	id := built.Built.Short[0].Parcel
	found := truck.reopened().Identify(id)
	if found.Short == nil || found.Short.Unit != "U1" || found.Loose.WeightKG != 5 || len(truck.run.View().Units[0].Lacks) != 1 {
		t.Fatalf("%s is taken for %+v", id, found)
	}
	if shared := truck.run.Identify("4006381333931"); shared.Parcel != "U1" {
		t.Errorf("the code of the goods is taken for %+v", shared)
	}
	truck.do(dock.Action{Type: dock.Add, Piece: found.Loose})
	truck.confirm(2)
	departure, err := truck.reopened().Departure()
	if err != nil || len(departure.Check.Absent) > 0 || truck.run.Identify(id).Match != "loaded" || len(truck.run.View().Units[0].Lacks) > 0 {
		t.Errorf("absent: %v, %v", departure.Check.Absent, err)
	}
}
