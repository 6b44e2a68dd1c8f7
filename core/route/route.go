// Package route puts a job's stops in delivery order.
//
// It only proposes an order for the stops whose turn is free. Their places, the roads and the job's own order
// are those that a fleet goes by.
package route

import (
	"cmp"
	"fmt"
	"slices"

	"github.com/stowline/stowline/core/internal/trip"
	"github.com/stowline/stowline/core/job"
)

// Order returns the stops in delivery order: the job's own route, else the shortest round trip over
// its distances, durations or coordinates, else the order of its list. Stops that none of these covers come
// last, as first mentioned.
//
// With windows, a shift or a longest duration, the least late round trip comes before the shortest,
// and with a cost by the hour so does the quickest.
func Order(j *job.Job) ([]string, error) {
	stops := trip.StopsOf(j)[trip.NoStop+1:]
	if len(j.Route) == 0 {
		if err := cmp.Or(checkMatrix("distances", j.Distances, len(j.Stops)), checkMatrix("durations", j.Durations, len(j.Stops))); err != nil {
			return nil, err
		}
		network := trip.NewNetwork(j)
		roads := network.Roads
		if len(j.Distances) == 0 && len(j.Durations) > 0 {
			roads = trip.Roads{Rows: network.Legs(), Measured: true}
		}
		position := positions(roads)
		if clock := network.NewClock(j.DutyOf(nil)); clock.Binds && len(position) > 2 {
			newTimed(j, network, clock, roads.Rows).improve(position)
		}
		slices.SortStableFunc(stops, func(a, b trip.Stop) int {
			return cmp.Or(cmp.Compare(a.Turn, b.Turn), position[a.Place]-position[b.Place])
		})
	}
	order := make([]string, len(stops))
	for i, s := range stops {
		order[i] = s.ID
	}
	return order, nil
}

func checkMatrix(name string, rows [][]float64, stops int) error {
	if size := stops + 1; len(rows) > 0 && (len(rows) != size || slices.ContainsFunc(rows, func(row []float64) bool { return len(row) != size })) {
		return fmt.Errorf("%s: the depot and %d stops need %d rows of %[3]d numbers", name, stops, size)
	}
	return nil
}

// positions returns where each place comes on a short round trip.
func positions(roads trip.Roads) []int {
	position := make([]int, len(roads.Rows))
	if roads.Measured {
		for at, place := range Tour(roads.Rows) {
			position[place] = at
		}
		return position
	}
	// With no depot, the round trip is over the stops alone, and is opened where that saves most.
	var rows [][]float64
	for _, row := range roads.Rows[1:] {
		rows = append(rows, row[1:])
	}
	tour, start := Tour(rows), 0
	legTo := func(at int) float64 { return rows[tour[(at+len(tour)-1)%len(tour)]][tour[at]] }
	for at := range tour {
		if legTo(at) > legTo(start) {
			start = at
		}
	}
	for at, stop := range slices.Concat(tour[start:], tour[:start]) {
		position[stop+1] = at
	}
	return position
}
