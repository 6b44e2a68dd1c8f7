package simulator

import (
	"encoding/json"
	"net/http"
	"testing"
)

func TestARestartForgetsAllButWhatLiesOnTheBelt(t *testing.T) {
	link := connect(t, Options{Job: smallJob("A", "B", "C"), Belt: BeltUnlisted, Ahead: 1})
	link.put("A", 1, confirmed)
	link.control(`{"restart": true}`)
	link.eventually("the robot is back", func() bool { return link.send(http.MethodGet, "/v1/job", nil).status == http.StatusOK })
	link.expectEvents(0, "1 job ", "2 parcel B")
	if held := link.state().Placements; len(held) != 0 {
		t.Errorf("the robot still holds %+v", held)
	}
}

func TestEachFaultShowsInTheReply(t *testing.T) {
	link := connect(t, Options{Job: smallJob("A"), Belt: BeltListed})
	poll := func(command string) response {
		link.control(command)
		return link.send(http.MethodGet, "/v1/events?after=0", nil)
	}
	if got := poll(`{"faults": {"drop": 1}}`); got.status != 0 {
		t.Errorf("drop: %d", got.status)
	}
	if got := poll(`{"faults": {"error": 1}}`); got.status != http.StatusServiceUnavailable {
		t.Errorf("error: %d", got.status)
	}
	if got := poll(`{"faults": {"truncate": 1}}`); got.status != http.StatusOK || json.Valid(got.body) {
		t.Errorf("truncate: %d %s", got.status, got.body)
	}
	if got := poll(`{"faults": {}, "away": true}`); got.status != 0 {
		t.Errorf("away: %d", got.status)
	}
	link.control(`{"faults": {"double": 1}, "away": false}`)
	link.expectEvents(1, "1 job ", "2 parcel A", "1 job ", "2 parcel A")
	link.control(`{"faults": {"gap": 1}}`)
	link.expectEvents(0, "2 parcel A")
	link.expectEvents(0, "1 job ", "2 parcel A")
}

func TestADroppedPlacementMayOrMayNotHaveArrived(t *testing.T) {
	link := connect(t, Options{Job: smallJob(), Faults: Faults{"drop": 1}})
	for _, id := range "ABCDEFGHIJKLMNOPQRST" {
		link.tryPut(placement(string(id), 1, confirmed))
	}
	if s := link.state(); len(s.Placements) == 0 || len(s.Placements) == 20 || s.Injected["drop"] != 20 {
		t.Errorf("%d of 20 arrived, with faults %v", len(s.Placements), s.Injected)
	}
}

func TestFaultListsAreParsedOrRefused(t *testing.T) {
	if got, err := ParseFaults("drop=0.05, restart=0.002"); err != nil || len(got) != 2 || got["restart"] != 0.002 {
		t.Errorf("got %v, %v", got, err)
	}
	for _, list := range []string{"drop", "drop=often", "drop=NaN", "drop=-1", "fire=0.1"} {
		if _, err := ParseFaults(list); err == nil {
			t.Errorf("%q was accepted", list)
		}
	}
}
