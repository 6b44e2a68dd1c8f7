package fleet

import (
	"math"
	"slices"
	"testing"

	"github.com/google/go-cmp/cmp"

	"github.com/stowline/stowline/core/job"
)

// degreeM is the length of a degree of latitude.
const degreeM = 6_371_010 * math.Pi / 180

func TestStopsWithNoPlaceAreServedLastAndAddNoDistance(t *testing.T) {
	bare, north := job.Stop{ID: "bare"}, job.Stop{ID: "north", Lat: new(51.0), Lng: new(5.0)}
	depot := &job.Location{Lat: 50, Lng: 5}
	for name, c := range map[string]struct {
		job    job.Job
		route  []string
		metres float64
	}{
		"none located":        {job.Job{Stops: []job.Stop{bare, {ID: "north"}}}, []string{"bare", "north"}, 0},
		"the depot alone":     {job.Job{Stops: []job.Stop{bare, {ID: "north"}}, Depot: depot}, []string{"bare", "north"}, 0},
		"one and no depot":    {job.Job{Stops: []job.Stop{bare, north}}, []string{"north", "bare"}, 0},
		"one and the depot":   {job.Job{Stops: []job.Stop{bare, north}, Depot: depot}, []string{"north", "bare"}, 2 * degreeM},
		"in a stated route":   {job.Job{Stops: []job.Stop{north, bare}, Depot: depot, Route: []string{"bare", "north"}}, []string{"bare", "north"}, 2 * degreeM},
		"not in the matrix":   {job.Job{Stops: []job.Stop{north}, Distances: [][]float64{{0, 700}, {900, 0}}}, []string{"north", "bare"}, 1600},
		"a matrix of no stop": {job.Job{Distances: [][]float64{{0}}}, []string{"bare", "north"}, 0},
	} {
		j := &c.job
		j.Fleet, j.Parcels = []job.FleetVehicle{slots("van", 2, 1)}, []job.Parcel{cubes("A", "bare", 1), cubes("B", "north", 1)}
		r := planned(t, j, 5)
		if len(r.Trips) != 1 || !slices.Equal(r.Trips[0].Plan.Route, c.route) || math.Abs(r.Trips[0].DistanceM-c.metres) > 1 {
			t.Errorf("%s: %d trips, the first %v m over %v", name, len(r.Trips), r.Trips[0].DistanceM, r.Trips[0].Plan.Route)
		}
	}
}

func TestAStopWithNoPlaceIsNoReturnToTheDepot(t *testing.T) {
	kind := slots("van", 3, 1)
	kind.MaxKM = 21
	j := onALine(kind, 9, 10)
	j.Parcels, j.Route = append(j.Parcels, cubes("A", "between", 1)), []string{"9", "between", "10"}
	s := newSearch(t.Context(), newInstance(j), started(0, 0, nil), 0, func(*search) {})
	s.makeLots()
	p := newCheckedRouter(s)
	if p.construct([]int32{0, 2, 1}); len(p.best) != 1 || p.best[0].round.Metres != 20e3 {
		t.Errorf("%d tours, the first of %v m", len(p.best), p.best[0].round.Metres)
	}
}

func TestATripKeepsTheDirectionOfItsDistances(t *testing.T) {
	j := onALine(slots("van", 2, 1), 1, 2)
	j.Distances = [][]float64{{0, 900, 100}, {300, 0, 800}, {700, 200, 0}}
	trip := planned(t, j, 5).Trips[0]
	want := [][]float64{{0, 100, 900}, {700, 0, 200}, {300, 800, 0}}
	if diff := cmp.Diff(want, trip.Job.Distances); diff != "" || trip.Job.Stops[0].ID != "2" || trip.DistanceM != 600 {
		t.Errorf("%v m over %v: %s", trip.DistanceM, trip.Job.Stops, diff)
	}
}

func TestCoverageNamesWhatKilometresLeaveOut(t *testing.T) {
	stops := []job.Stop{{ID: "bare"}, {ID: "north", Lat: new(51.0), Lng: new(5.0)}, {ID: "no cargo"}}
	for name, c := range map[string]struct {
		job  job.Job
		want Coverage
	}{
		"no positions":   {job.Job{Stops: stops[:1]}, Coverage{NeedsDepot: false, Unlocated: []string{}}},
		"priced by road": {job.Job{Fleet: []job.FleetVehicle{{CostPerKM: 1}}}, Coverage{NeedsDepot: false, Unlocated: []string{"bare", "north"}}},
		"no depot":       {job.Job{Stops: stops}, Coverage{NeedsDepot: true, Unlocated: []string{"bare"}}},
		"a depot":        {job.Job{Stops: stops, Depot: &job.Location{Lat: 50, Lng: 5}}, Coverage{NeedsDepot: false, Unlocated: []string{"bare"}}},
		"a short matrix": {job.Job{Stops: stops[:1], Distances: [][]float64{{0, 1}, {1, 0}}}, Coverage{NeedsDepot: false, Unlocated: []string{"north"}}},
	} {
		c.job.Parcels = []job.Parcel{cubes("A", "bare", 1), cubes("B", "north", 1), cubes("C", "bare", 1), cubes("D", "", 1)}
		if diff := cmp.Diff(c.want, CoverageOf(&c.job)); diff != "" {
			t.Errorf("%s: %s", name, diff)
		}
	}
}

func TestCoverageDoubtsADepotFarFromEveryStop(t *testing.T) {
	stops := []job.Stop{{ID: "bare"}, {ID: "near", Lat: new(10.0), Lng: new(0.0)}, {ID: "far", Lat: new(30.0), Lng: new(0.0)}}
	for depot, want := range map[job.Location]*FarDepot{
		{Lat: 10.1}: nil,
		{Lat: 7}:    nil,
		{Lat: 1}:    {NearestKM: 1001},
		{Lng: 10}:   {NearestKM: 1569, Swapped: &job.Location{Lat: 10}},
	} {
		if diff := cmp.Diff(want, CoverageOf(&job.Job{Stops: stops, Depot: &depot}).FarDepot); diff != "" {
			t.Errorf("%v: %s", depot, diff)
		}
		if far := CoverageOf(&job.Job{Stops: stops[:1], Depot: &depot}).FarDepot; far != nil {
			t.Errorf("%v is far from stops with no position", depot)
		}
	}
}
