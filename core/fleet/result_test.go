package fleet

import (
	"reflect"
	"testing"

	"github.com/stowline/stowline/core/job"
	"github.com/stowline/stowline/core/route"
)

func TestWhatStaysBehindNamesTheLimitThatBinds(t *testing.T) {
	for want, limit := range map[Reason]func(*job.FleetVehicle){
		TooManyStops: func(van *job.FleetVehicle) { van.MaxStops = 1 },
		OverPayload:  func(van *job.FleetVehicle) { van.Vehicle.PayloadKG = new(15.0) },
		TooFar:       func(van *job.FleetVehicle) { van.MaxKM = 30 },
		NoSpace:      func(van *job.FleetVehicle) { van.Vehicle.LengthMM = 1000 },
	} {
		van := slots("van", 10, 0)
		van.Count = new(1)
		limit(&van)
		if r := planned(t, onALine(van, 10, -10), 5); len(r.Unplaced) != 1 || r.Unplaced[0].Reason != want {
			t.Errorf("want %s, got %v", want, r.Unplaced)
		}
	}
}

func TestWithNoDepotATripKeepsItsTimesAsAJobOfItsOwn(t *testing.T) {
	j := onALine(slots("van", 2, 0), 1, 2, 8, 9)
	j.Distances = nil
	for i, north := range []float64{0.01, 0.02, 0.08, 0.09} {
		j.Stops[i].Lat, j.Stops[i].Lng, j.Stops[i].WindowsS = new(50+north), new(5.0), &[]job.Window{{9 * 3600, 12 * 3600}}
	}
	for _, one := range planned(t, j, 5).Trips {
		if own := route.Times(&one.Job, one.Plan.Route); !reflect.DeepEqual(own, one.Times) {
			t.Errorf("the fleet has it back at %v, and its own job at %v", *one.BackS, *own.BackS)
		}
	}
}
