package fleet

import (
	"errors"
	"math"
	"slices"
	"testing"

	"github.com/stowline/stowline/core/job"
)

// twoAppointments has two stops that are both due at nine, and one with no window. Every leg takes half an hour.
func twoAppointments() *job.Job {
	const hour, leg, km = 3600, 1800, 1000
	nine := &[]job.Window{{9 * hour, 9 * hour}}
	j := &job.Job{
		Version:   job.Version,
		Stops:     []job.Stop{{ID: "A", WindowsS: nine, ServiceS: 600}, {ID: "B", WindowsS: nine, ServiceS: 600}, {ID: "C", ServiceS: 600}},
		Durations: [][]float64{{0, leg, leg, leg}, {leg, 0, leg, leg}, {leg, leg, 0, leg}, {leg, leg, leg, 0}},
		Distances: [][]float64{{0, 9 * km, 9 * km, 9 * km}, {9 * km, 0, 9 * km, km}, {9 * km, 9 * km, 0, 5 * km}, {9 * km, km, 5 * km, 0}},
		Fleet:     []job.FleetVehicle{{ID: "van", Vehicle: job.Vehicle{LengthMM: 2000, WidthMM: 1000, HeightMM: 1000}, FixedCost: 100, CostPerKM: 1}},
	}
	for _, s := range j.Stops {
		j.Parcels = append(j.Parcels, job.Parcel{ID: s.ID, Stop: s.ID, LengthMM: 300, WidthMM: 300, HeightMM: 300})
	}
	return j
}

func TestAProspectSaysWhatTheMoveThenDoes(t *testing.T) {
	j := twoAppointments()
	r := planned(t, j, 20)
	for parcel, want := range map[string]struct {
		refusal Reason
		lateS   float64
	}{"A": {Window, 2400}, "B": {Window, 2400}, "C": {}} {
		prospects, err := Prospects(j, r, parcel)
		if err != nil || len(prospects) != 2 || prospects[1].Vehicle != "van" || prospects[1].AddedCost != 118 {
			t.Fatalf("%s: want the other trip and a new van for 118, got %+v, %v", parcel, prospects, err)
		}
		p, lateS := prospects[0], 0.0
		for _, call := range p.Times.Schedule {
			lateS += call.LateS
		}
		if p.Refusal != want.refusal || lateS != want.lateS {
			t.Errorf("%s: refused for %q and %v s late, want %+v", parcel, p.Refusal, lateS, want)
		}
		moved, err := Move(j, r, Transfer{Parcel: parcel, Trip: p.Trip})
		if refusal, refused := errors.AsType[*RefusalError](err); refused && refusal.Reason == p.Refusal && slices.Equal(refusal.Times.Late, p.Times.Late) {
			continue
		}
		if err != nil || p.Refusal != "" {
			t.Fatalf("%s: the prospect is %q, but the move gives %v", parcel, p.Refusal, err)
		}
		at := slices.IndexFunc(r.Trips, func(t Trip) bool { return t.Job.ID == p.Trip })
		if added := moved.Trips[at].DistanceM - r.Trips[at].DistanceM; math.Abs(added-p.AddedM) > 1e-6 || p.AddedM != 5000 || p.AddedS != 2400 {
			t.Errorf("%s: the move adds %v m, and the prospect is %+v", parcel, added, p)
		}
	}
}

func TestLeftoversThatGoFirstMakeTheTripsOwnStopLate(t *testing.T) {
	j := twoAppointments()
	r := planned(t, j, 20)
	own := &r.Trips[slices.IndexFunc(r.Trips, func(t Trip) bool { return slices.Contains(t.Plan.Route, "B") })]
	p, err := Reroute(j, own, []string{"A", "never listed", "B"})
	if err != nil || p.Refusal != Window || !slices.Equal(p.Times.Late, []string{"B"}) || p.AddedM != 9000 {
		t.Errorf("got %+v, %v", p, err)
	}
}
