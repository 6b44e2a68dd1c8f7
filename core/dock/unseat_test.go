package dock_test

import (
	"slices"
	"testing"

	"github.com/stowline/stowline/core/dock"
	"github.com/stowline/stowline/core/job"
	"github.com/stowline/stowline/core/sample"
)

func TestWhatLayOnAParcelThatIsElsewhereDoesNotHang(t *testing.T) {
	a, b, c := at("A", 0, 0, 0), at("B", 0, 0, 1), at("C", 0, 0, 2)
	shifted := func(mm int) job.Placement { return spotOf("A", 0, mm, 0, 300, 300, 300) }
	for name, want := range map[string]struct {
		to     job.Placement
		loaded []job.Placement
		risks  []dock.Risk
	}{
		"carried off":     {at("A", 1, 1, 0), []job.Placement{at("B", 0, 0, 0), at("C", 0, 0, 1), at("A", 1, 1, 0)}, []dock.Risk{{Rule: "settled", Parcels: []string{"B", "C"}}}},
		"nudged":          {shifted(20), []job.Placement{shifted(20), b, c}, []dock.Risk{}},
		"half out":        {shifted(140), []job.Placement{shifted(140), b, c}, []dock.Risk{{Rule: "undermined", Parcels: []string{"B"}}}},
		"all but an edge": {shifted(250), []job.Placement{shifted(250)}, []dock.Risk{{Rule: "unseated", Parcels: []string{"B", "C"}}}},
	} {
		tab := startedWith(t, cubes(2, 2, 3, cube("A", "", 0), cube("B", "", 0), cube("C", "", 0)), nil, a, b, c)
		tab.confirm(3)
		shown, _ := tab.run.Snap(dock.Gesture{From: want.to, Actual: true})
		same(t, name+": said to break no rule", shown.Verdict == "fits", len(want.risks) == 0)
		tab.do(dock.Action{Type: dock.Put, Placement: &want.to})
		same(t, name, tab.loaded, want.loaded)
		same(t, name+": risks", tab.reopened().View().Risks, want.risks)
		same(t, name+": to load again", tab.run.View().AtHand, 3-len(want.loaded))
		if name != "half out" {
			tab.checkLoad()
		}
		tab.undo()
		same(t, name+": undone", tab.loaded, []job.Placement{a, b, c})
	}
}

// loadedVan is most of a round, as a person has loaded it.
func loadedVan(t *testing.T) *tablet {
	j := sample.Delivery(sample.Options{Parcels: 120, Stops: 6})
	j.Rules = dock.AtDock(j.Rules, false)
	tab := started(t, j)
	tab.confirm(90)
	return tab
}

func TestNoLikelySpotLeavesAParcelInTheAirOrInAnother(t *testing.T) {
	defer dock.Shrink(50, 12)()
	tab, settled := loadedVan(t), 0
	gapMM := tab.run.View().Settings.SupportGapMM
	for n := 0; n < 90; n += 6 {
		likely, err := tab.run.LikelySpots(tab.loaded[n].Parcel)
		if err != nil {
			t.Fatal(err)
		}
		for _, spot := range likely[:min(len(likely), 2)] {
			tab.do(dock.Action{Type: dock.Put, Placement: &spot.Placement})
			for i, pl := range tab.loaded {
				b, held := pl.Box(), pl.ZMM == 0
				for _, before := range tab.loaded[:i] {
					held = held || before.Box().SharedFootprint(b) > 0 && before.Box().Z1 <= b.Z0 && b.Z0-before.Box().Z1 <= gapMM
					if before.Box().Overlaps(b) {
						t.Fatalf("after %v, %v is in %v", spot.Placement, pl, before)
					}
				}
				if !held {
					t.Fatalf("after %v, nothing holds %v", spot.Placement, pl)
				}
			}
			settled += len(spot.Settled)
			tab.undo()
		}
	}
	if settled == 0 {
		t.Error("no parcel came down")
	}
}

func TestLiftedParcelsGoBackAndInTurn(t *testing.T) {
	t.Run("by the list", func(t *testing.T) { takeOutHereAndThere(t, loadedVan(t)) })
	t.Run("at a belt", func(t *testing.T) {
		defer dock.Shrink(600, 48)()
		tab := loadedVan(t)
		tab.measure(tab.next().Parcel, false)
		takeOutHereAndThere(t, tab)
	})
}

func takeOutHereAndThere(t *testing.T, tab *tablet) {
	returned, unsupported, outOfTurn := 0, 0, 0
	for n := 0; n < 90; n += 3 {
		was := slices.Clone(tab.loaded)
		lifted, _ := tab.run.InWay(was[n].Parcel)
		tab.do(dock.Action{Type: dock.TakeOut, Parcel: was[n].Parcel, Why: "damaged"})
		tab.think(1)
		tab.checkLoad()
		emptied := was[n : n+1 : n+1]
		for _, pl := range was {
			above := func(o job.Placement) bool { return o.Box().SharedFootprint(pl.Box()) > 0 && o.ZMM < pl.ZMM }
			switch {
			case !slices.Contains(lifted, pl.Parcel):
			case slices.ContainsFunc(emptied, above):
				emptied, unsupported = append(emptied, pl), unsupported+1
			case slices.Contains(tab.rest[:len(lifted)], pl):
				returned++
			default:
				t.Errorf("%v does not go back after %s is out", pl, was[n].Parcel)
			}
		}
		for range lifted {
			in := tab.next()
			// One that has lost what it lay on may find no spot in its stop's turn.
			if in.Conflict != nil && slices.ContainsFunc(emptied, func(pl job.Placement) bool { return pl.Parcel == in.Parcel.ID }) {
				outOfTurn++
			} else if in.Conflict != nil || !slices.Contains(lifted, in.Parcel.ID) {
				t.Errorf("after %s is out, %v is next, with %+v", was[n].Parcel, in.Placement, in.Conflict)
			}
			tab.confirm(1)
		}
		for range len(lifted) + 1 {
			tab.undo()
		}
	}
	if returned < 50 || 10*outOfTurn > unsupported {
		t.Errorf("%d went back; of %d that lost their support, %d went out of turn", returned, unsupported, outOfTurn)
	}
}

func TestAnUndoDoesNotPutBackAParcelThatTheBeltHasSinceFailedToRead(t *testing.T) {
	tab := started(t, cubes(1, 1, 3, cube("A", "", 0), cube("B", "", 0), cube("C", "", 0)))
	tab.confirm(2)
	under, lifted := tab.loaded[0].Parcel, tab.loaded[1].Parcel
	tab.do(dock.Action{Type: dock.TakeOut, Parcel: under, Why: "damaged"})
	tab.on(dock.Unread, lifted)
	tab.undo()
	if len(tab.loaded) != 1 || tab.loaded[0].Parcel != under || tab.held(lifted) != "unread" {
		t.Errorf("%v are loaded, and %s is %q", tab.loaded, lifted, tab.held(lifted))
	}
}
