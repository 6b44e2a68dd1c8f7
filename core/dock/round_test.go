package dock_test

import (
	"testing"

	"github.com/google/go-cmp/cmp"

	"github.com/stowline/stowline/core/dock"
	"github.com/stowline/stowline/core/job"
)

func TestTheRoundIsTimedAsItWasLoaded(t *testing.T) {
	const hour = 3600
	timed := func() *tablet {
		j := corridor(1200, "A", "B", "C")
		j.Stops = []job.Stop{{ID: "A"}, {ID: "B", Phone: "555 0100"}, {ID: "C", WindowsS: &[]job.Window{{0, 10 * hour}}}}
		j.Durations = [][]float64{{0, hour, hour, hour}, {hour, 0, hour, hour}, {hour, hour, 0, hour}, {hour, hour, hour, 0}}
		j.Route, j.ShiftS = []string{"A", "B", "C"}, &job.Window{8 * hour, 18 * hour}
		return started(t, j)
	}
	expect := func(when string, tab *tablet, hours map[string]float64, late []string, skipped int) {
		t.Helper()
		o, err := tab.run.Overview()
		if err != nil {
			t.Fatal(err)
		}
		got := map[string]float64{}
		for _, call := range o.Round.Times.Schedule {
			got[call.Stop] = call.StartS / hour
		}
		if !cmp.Equal(got, hours) || !cmp.Equal(o.Round.Times.Late, late) || len(o.Round.Stops) != len(hours) || len(o.Round.Skipped) != skipped {
			t.Errorf("%s: %+v", when, o.Round)
		}
	}
	tab := timed()
	expect("as planned", tab, map[string]float64{"A": 9, "B": 10, "C": 11}, []string{"C"}, 0)
	tab.confirm(2)
	tab.do(dock.Action{Type: dock.Finish})
	expect("with A left on the dock", tab, map[string]float64{"B": 9, "C": 10}, nil, 1)

	tab = timed()
	tab.confirm(3)
	tab.do(dock.Action{Type: dock.CancelStop, Stop: "B"})
	expect("with B cancelled", tab, map[string]float64{"A": 9, "C": 10}, nil, 0)
}

func TestARoundWithNoTimeOrDistanceHasNoTimes(t *testing.T) {
	o, err := started(t, corridor(1200, "A", "B")).run.Overview()
	if err != nil || len(o.Round.Stops) != 2 || o.Round.Times.LeaveS != nil {
		t.Errorf("%+v, %v", o.Round, err)
	}
}

func TestTheRoundCallsAtEveryStopOfATote(t *testing.T) {
	const hour = 3600
	j := corridor(1200, "A", "B", "C")
	tote := job.Unit{ID: j.Parcels[0].ID, Carrier: "tote", Contents: j.Parcels}
	// The parcel for B was missing when the tote was filled.
	tote.Plan.Placements = []job.Placement{{Parcel: j.Parcels[2].ID}, {Parcel: j.Parcels[0].ID}}
	j.Parcels, j.Units, j.Route = j.Parcels[:1], []job.Unit{tote}, []string{"A", "B", "C"}
	j.Stops, j.ShiftS = []job.Stop{{ID: "A"}, {ID: "B"}, {ID: "C"}}, &job.Window{8 * hour, 18 * hour}
	j.Durations = [][]float64{{0, hour, hour, hour}, {hour, 0, hour, hour}, {hour, hour, 0, hour}, {hour, hour, hour, 0}}
	tab := started(t, j)
	o, err := tab.run.Overview()
	if err != nil {
		t.Fatal(err)
	}
	calls := o.Round.Times.Schedule
	if len(calls) != 2 || calls[1].Stop != "C" || calls[1].StartS != 10*hour || len(o.Round.Skipped) != 1 || o.Round.Units[0].Carrier.Kind != job.Tote {
		t.Errorf("%+v", o.Round)
	}

	for _, step := range []struct {
		dock.Action
		totes int
	}{
		{dock.Action{Type: dock.CancelStop, Stop: "A"}, 1},
		{dock.Action{Type: dock.CancelStop, Stop: "C"}, 0},
		{dock.Action{Type: dock.RestoreStop, Stop: "C"}, 1},
	} {
		tab.do(step.Action)
		if o, err = tab.run.Overview(); err != nil || len(o.Plan.Placements) != step.totes || len(o.Round.Stops) != step.totes || len(o.InWay) > 0 {
			t.Errorf("after %s of %s: %+v, %v", step.Type, step.Stop, o, err)
		}
	}
}
