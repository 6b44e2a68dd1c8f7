package dock

import (
	"reflect"
	"testing"

	"github.com/stowline/stowline/core/job"
)

func TestDurationsFollowTheirStops(t *testing.T) {
	j := &job.Job{Stops: []job.Stop{{ID: "a"}, {ID: "b"}}, Durations: [][]float64{{0, 10, 20}, {11, 0, 30}, {21, 31, 0}}}
	addStops(j, []job.Stop{{ID: "c"}})
	keepStops(j, []string{"c", "unlisted", "b"})
	if want := [][]float64{{0, 10, 20}, {10, 0, 10}, {21, 10, 0}}; !reflect.DeepEqual(j.Durations, want) || len(j.Stops) != 2 || j.Distances != nil {
		t.Errorf("%v for %v", j.Durations, j.Stops)
	}
}
