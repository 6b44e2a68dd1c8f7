package roads

import (
	"errors"
	"fmt"
	"math"

	"github.com/stowline/stowline/core/job"
)

const (
	// MaxSavedBytes holds both tables of the largest job, with OSRM's decimals.
	MaxSavedBytes = 100 << 20

	// A waypoint says how far the server moved it. That must be its distance from the place, within
	// sameM for positions that were rounded to four decimals, and sameShare for another formula.
	sameM, sameShare = 15, 0.02
	// likelyM is how far a waypoint that does not say so may lie from its place.
	likelyM = 500
)

// Read takes a saved answer for the depot and then the job's stops in their order, with or without those that have no position.
func Read(j *job.Job, data []byte) (*Table, error) {
	if len(data) > MaxSavedBytes {
		return nil, fmt.Errorf("the file is larger than the limit of %d MB", MaxSavedBytes>>20)
	}
	a, err := decodeAnswer(data)
	switch {
	case err != nil:
		return nil, err
	case a.Code != "" && a.Code != "Ok":
		return nil, a.refusal()
	}
	g := &grid{stops: j.Stops, points: []*job.Location{j.Depot}, pointOf: []int{0}}
	names, hasAll := []string{"the depot"}, len(a.Durations) == len(j.Stops)+1
	for _, s := range j.Stops {
		point := 0
		if at := positionOf(s); at != nil || hasAll {
			point, g.points, names = len(g.points), append(g.points, at), append(names, fmt.Sprintf("stop %q", s.ID))
		}
		g.pointOf = append(g.pointOf, point)
	}
	size := len(g.points)
	if rows := len(a.Durations); rows > 0 && rows != size {
		return nil, fmt.Errorf("it is not for these stops: it has %d places, and the job has the depot and %d stops, %d of them with a position", rows, len(j.Stops), size-1)
	}
	if err := a.settle(size, size); err != nil {
		return nil, err
	}
	if size == 1 {
		return nil, errors.New("it holds no stop")
	}
	g.durations, g.distances, g.offRoadM = a.Durations, a.Distances, make([]float64, size)
	checked := false
	for _, waypoints := range [][]waypoint{a.Sources, a.Destinations} {
		for p, w := range waypoints {
			if g.points[p] == nil || len(w.Location) < 2 {
				continue
			}
			g.offRoadM[p], checked = w.metresTo(*g.points[p]), true
			if !w.isFor(g.offRoadM[p]) {
				return nil, fmt.Errorf("it is not for these stops: its place %d is %.0f m from %s; it must list the depot and then the stops in the job's order, each as longitude,latitude",
					p+1, g.offRoadM[p], names[p])
			}
		}
	}
	t, err := g.table()
	if err == nil {
		t.Unchecked = !checked
	}
	return t, err
}

// isFor reports whether the waypoint was asked for a place that lies so far from it.
func (w waypoint) isFor(metres float64) bool {
	if w.Distance == nil {
		return metres <= likelyM
	}
	return math.Abs(metres-*w.Distance) <= sameM+sameShare*metres
}
