// Package route puts a job's stops in delivery order.
package route

import (
	"fmt"
	"math"
	"slices"

	"github.com/golang/geo/s2"

	"github.com/stowline/stowline/core/job"
)

const earthRadiusCM = 637_101_000

// Order returns the stops in delivery order: the job's own route, else the shortest round trip over
// its distances or coordinates, else the order of its list. Stops that none of these covers come
// last, as first mentioned.
func Order(j *job.Job) ([]string, error) {
	order := append([]string{}, j.Route...)
	if len(order) == 0 {
		trip, err := roundTrip(j)
		if err != nil {
			return nil, err
		}
		for _, stop := range slices.Concat(trip, j.Stops) {
			order = append(order, stop.ID)
		}
	}
	for i := range j.Parcels {
		order = append(order, j.Parcels[i].Stop)
	}
	seen := map[string]bool{"": true}
	return slices.Clip(slices.DeleteFunc(order, func(id string) bool {
		again := seen[id]
		seen[id] = true
		return again
	})), nil
}

func roundTrip(j *job.Job) ([]job.Stop, error) {
	if len(j.Distances) > 0 {
		size := len(j.Stops) + 1
		if len(j.Distances) != size || slices.ContainsFunc(j.Distances, func(row []float64) bool { return len(row) != size }) {
			return nil, fmt.Errorf("distances: the depot and %d stops need %d rows of %[2]d numbers", len(j.Stops), size)
		}
		return pick(j.Stops, Tour(j.Distances)[1:], 1), nil
	}
	located := slices.DeleteFunc(slices.Clone(j.Stops), func(s job.Stop) bool { return s.Lat == nil || s.Lng == nil })
	if len(located) == 0 {
		return nil, nil
	}
	var points []s2.Point
	if j.Depot != nil {
		points = append(points, s2.PointFromLatLng(s2.LatLngFromDegrees(j.Depot.Lat, j.Depot.Lng)))
	}
	for _, s := range located {
		points = append(points, s2.PointFromLatLng(s2.LatLngFromDegrees(*s.Lat, *s.Lng)))
	}
	m := greatCircles(points)
	if j.Depot != nil {
		return pick(located, m.tour()[1:], 1), nil
	}
	return pick(located, m.withoutLongestLeg(m.tour()), 0), nil
}

// pick returns the stops of a tour in which the first stop has the number first.
func pick(stops []job.Stop, tour []int, first int) []job.Stop {
	picked := make([]job.Stop, len(tour))
	for i, at := range tour {
		picked[i] = stops[at-first]
	}
	return picked
}

// greatCircles rounds to centimetres, so that the last bit of a sine does not decide between tours.
func greatCircles(points []s2.Point) *matrix {
	m := newMatrix(len(points))
	for a := range points {
		for b := range a {
			cm := int64(math.Round(points[a].Distance(points[b]).Radians() * earthRadiusCM))
			m.costs[a*m.size+b], m.costs[b*m.size+a] = cm, cm
		}
	}
	return m
}

// withoutLongestLeg opens a round trip that has no depot where that saves most.
func (m *matrix) withoutLongestLeg(tour []int) []int {
	legTo := func(i int) int64 { return m.cost(tour[(i+len(tour)-1)%len(tour)], tour[i]) }
	start := 0
	for i := range tour {
		if legTo(i) > legTo(start) {
			start = i
		}
	}
	return slices.Concat(tour[start:], tour[:start])
}
