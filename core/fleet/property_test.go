package fleet

import (
	"context"
	"encoding/json"
	"errors"
	"slices"
	"strconv"
	"testing"

	"pgregory.net/rapid"

	"github.com/stowline/stowline/core/audit"
	"github.com/stowline/stowline/core/internal/testjobs"
	"github.com/stowline/stowline/core/job"
)

type reporter interface {
	Helper()
	Fatalf(format string, args ...any)
}

// judge holds a result to all that is promised of it, and returns each stop's number of trips.
func judge(t reporter, j *job.Job, r *Result) (visits map[string]int) {
	t.Helper()
	// The result and its trips' jobs must also stand as a file.
	written, _ := json.Marshal(r)
	read, err := job.DecodeFleetResult(written)
	if err != nil {
		t.Fatalf("%v", err)
	}
	if report, err := audit.CheckFleet(j, read); err != nil || len(report.Faults)+len(report.Tight) > 0 {
		t.Fatalf("%v, faults %v, tight %v", err, report.Faults, report.Tight)
	}
	visits = map[string]int{}
	for i := range read.Trips {
		trip := &read.Trips[i]
		if len(trip.Job.Parcels) == 0 {
			t.Fatalf("trip %d is empty", i)
		}
		if own := roundTrip(&trip.Job, trip.Plan.Route); len(j.Distances) > 0 && own != trip.DistanceM {
			t.Fatalf("trip %d drives %v m, but %v m by its own distances", i, trip.DistanceM, own)
		}
		for _, stop := range trip.Plan.Route {
			visits[stop]++
		}
	}
	return visits
}

func roundTrip(j *job.Job, route []string) (metres float64) {
	if len(j.Distances) == 0 {
		return 0
	}
	at := 0
	for _, id := range route {
		if to := 1 + slices.IndexFunc(j.Stops, func(s job.Stop) bool { return s.ID == id }); to > 0 {
			metres, at = metres+j.Distances[at][to], to
		}
	}
	return metres + j.Distances[at][0]
}

func drawDepot(t *rapid.T) *job.Job {
	j := testjobs.DrawForLoader(t)
	pick := func(choices ...int) int { return rapid.SampledFrom(choices).Draw(t, "choice") }
	for i := range pick(1, 2, 3) {
		kind := job.FleetVehicle{
			ID: "V" + strconv.Itoa(i), Vehicle: j.Vehicle, FixedCost: float64(pick(0, 100, 130)), CostPerKM: float64(pick(0, 1, 9)),
			MaxStops: pick(0, 0, 2), MaxKM: float64(pick(0, 0, 12)),
		}
		if i > 0 {
			kind.Vehicle = job.Vehicle{LengthMM: pick(300, 600, 2000), WidthMM: pick(250, 500), HeightMM: 400}
		}
		if count := pick(-1, -1, 0, 1, 2); count >= 0 {
			kind.Count = &count
		}
		j.Fleet = append(j.Fleet, kind)
	}
	j.Vehicle, j.Pins, j.Parcels = job.Vehicle{}, nil, j.Parcels[:min(len(j.Parcels), pick(4, 8, 12, 30))]
	stops, consignments := pick(0, 1, 6, 6, 6), pick(0, 0, 1)
	for i := range j.Parcels {
		p := &j.Parcels[i]
		if stops < 2 {
			p.Stop = []string{"", "S1"}[stops]
		}
		p.Consignment = []string{"", "C1", "C2"}[consignments*pick(0, 0, 0, 0, 0, 1, 2)]
	}
	if pick(0, 0, 1) == 1 {
		j.Carriers = []job.Carrier{
			{ID: "tray", Kind: job.PalletCarrier, LengthMM: 300, WidthMM: 240, HeightMM: 300, DeckMM: 20, TareKG: 1},
			{ID: "bin", Kind: job.Tote, LengthMM: 280, WidthMM: 220, HeightMM: pick(150, 300), WallMM: 5, TareKG: 0.5, MaxKG: float64(pick(0, 15))},
		}
		for i := range j.Parcels {
			j.Parcels[i].Carrier = []string{"", "tray", "bin"}[pick(0, 1, 2, 2)]
		}
	}
	if pick(0, 1) == 1 {
		j.Depot = &job.Location{Lat: 50, Lng: 5}
	}
	// Parcels may name stops that are not listed, and a listed one may have no coordinates.
	for n := range pick(0, 3, 6, 6) {
		stop := job.Stop{ID: "S" + strconv.Itoa(n+1)}
		if pick(0, 1, 1) == 1 {
			stop.Lat, stop.Lng = new(50+float64(pick(-4, 0, 1, 3))/100), new(5+float64(pick(-3, 0, 2))/100)
		}
		j.Stops = append(j.Stops, stop)
	}
	for from := range pick(0, 1) * (len(j.Stops) + 1) {
		j.Distances = append(j.Distances, make([]float64, len(j.Stops)+1))
		for to := range j.Distances[from] {
			j.Distances[from][to] = float64(min(1, (from-to)*(from-to)) * pick(1000, 2500, 4000, 7000))
		}
	}
	if pick(0, 0, 1) == 1 {
		j.Route = []string{"S3", "S1", "S6", "S2", "S5", "S4"}
	}
	return j
}

func TestEveryResultKeepsItsPromises(t *testing.T) {
	testjobs.Check(t, func(t *rapid.T) {
		j := drawDepot(t)
		r, err := Plan(context.Background(), j, Options{Effort: rapid.SampledFrom([]int{0, 0, 10}).Draw(t, "effort")}, 1, nil)
		if err != nil {
			t.Fatal(err)
		}
		judge(t, j, r)
		if len(r.Trips) == 0 || rapid.IntRange(0, 9).Draw(t, "move") < 9 {
			return
		}
		moved, err := Move(j, r, Transfer{Parcel: r.Trips[0].Job.Parcels[0].ID, Trip: r.Trips[len(r.Trips)-1].Job.ID})
		if err == nil {
			judge(t, j, moved)
		} else if !errors.As(err, new(*RefusalError)) {
			t.Fatal(err)
		}
	})
}
