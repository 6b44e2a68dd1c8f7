// Package roads turns the answers of an OSRM table service into a job's distances and durations.
// It says what to ask and judges what comes back; its caller does the asking.
package roads

import (
	"errors"
	"fmt"
	"math"

	"github.com/stowline/stowline/core/internal/trip"
	"github.com/stowline/stowline/core/job"
)

const (
	// farM is further from a road than a driver would carry a parcel, so the position is likely wrong.
	farM = 250
	// offMapM is where a place is taken to be off the server's map. OSRM moves any point to its nearest road,
	// however far that is, and would make the legs between such places short or nothing.
	offMapM = 5000
	// slowMPerS times the rare leg for which OSRM gives a negative duration: 18 km/h.
	slowMPerS = 5
)

var errNoDepot = errors.New("roads need the depot's position")

// Table is the roads between a job's depot and stops, in whole metres and seconds.
type Table struct {
	// Distances is empty if the server gives none.
	Distances [][]float64 `json:"distances,omitempty"`
	Durations [][]float64 `json:"durations"`
	// FarOff are the places that lie far from a road, but were reached.
	FarOff []FarOff `json:"far_off,omitempty"`
	// Unchecked says that a saved answer could be held against the stops only by its size.
	Unchecked bool `json:"unchecked,omitempty"`
	// Unlocated are the stops with no position. They count as if they were at the depot.
	Unlocated []string `json:"unlocated,omitempty"`
}

// FarOff is a stop, or with no id the depot, and how far it is from the nearest road.
type FarOff struct {
	Stop   string  `json:"stop"`
	Metres float64 `json:"metres"`
}

// KeepIn makes the table the job's. The source names where it came from.
func (t *Table) KeepIn(j *job.Job, source string) {
	j.Distances, j.Durations, j.RoadSource = t.Distances, t.Durations, source
}

// grid gathers the legs between points, of which the first is the depot.
type grid struct {
	stops []job.Stop
	// points holds nil for one whose position only a saved table knows.
	points []*job.Location
	// pointOf gives the point of the depot and then of each stop.
	pointOf              []int
	offRoadM             []float64
	durations, distances [][]leg
}

func positionOf(s job.Stop) *job.Location {
	if s.Lat == nil || s.Lng == nil {
		return nil
	}
	return &job.Location{Lat: *s.Lat, Lng: *s.Lng}
}

func straightM(a, b job.Location) float64 { return trip.GreatCircle(trip.PointAt(a), trip.PointAt(b)) }

// table lays the legs out as a job has them.
func (g *grid) table() (*Table, error) {
	if g.offRoadM[0] > offMapM {
		return nil, fmt.Errorf("the depot is %.0f km from the nearest road on the server's map; check its position, and that the map covers it", g.offRoadM[0]/1000)
	}
	t, reached := &Table{}, make([]bool, len(g.points))
	for p := range reached {
		reached[p] = p == 0 || g.offRoadM[p] <= offMapM && g.hasWay(0, p) && g.hasWay(p, 0)
	}
	anyReached, anyCutOff := false, false
	for row, p := range g.pointOf {
		var id string
		if row > 0 {
			id = g.stops[row-1].ID
		}
		anyReached, anyCutOff = anyReached || p > 0 && reached[p], anyCutOff || !reached[p]
		if row > 0 && p == 0 && positionOf(g.stops[row-1]) == nil {
			t.Unlocated = append(t.Unlocated, id)
		} else if reached[p] && g.offRoadM[p] > farM {
			t.FarOff = append(t.FarOff, FarOff{id, g.offRoadM[p]})
		}
	}
	if anyCutOff && !anyReached {
		return nil, errors.New("no road leads from the depot to any stop and back; check the depot's position, and that the server's map covers the stops")
	}
	t.Durations = g.layOut(g.durations, reached, 1.0/slowMPerS)
	if len(g.distances) > 0 {
		t.Distances = g.layOut(g.distances, reached, 1)
	}
	return t, nil
}

func (g *grid) hasWay(from, to int) bool {
	return g.durations[from][to] < job.NoWay && (len(g.distances) == 0 || g.distances[from][to] < job.NoWay)
}

// layOut lets no gap become a short cut. perM turns a straight line into the table's unit.
func (g *grid) layOut(legs [][]leg, reached []bool, perM float64) [][]float64 {
	direct := func(from, to int) float64 {
		value := float64(legs[from][to])
		// OSRM gives a few short legs as negative.
		if a, b := g.points[from], g.points[to]; value < 0 && a != nil && b != nil {
			value = max(-value, straightM(*a, *b)*perM)
		}
		return math.Round(math.Abs(value))
	}
	overDepot := func(from, to int) (sum float64) {
		if from != 0 && reached[from] {
			sum += direct(from, 0)
		}
		if to != 0 && reached[to] {
			sum += direct(0, to)
		}
		return sum
	}
	rows := make([][]float64, len(g.pointOf))
	for r, from := range g.pointOf {
		rows[r] = make([]float64, len(g.pointOf))
		for c, to := range g.pointOf {
			switch {
			case from == to:
			case !reached[from] || !reached[to]:
				// As if it lay beyond the depot, it has no say in the order of the other stops.
				rows[r][c] = job.NoWay + overDepot(from, to)
			case g.hasWay(from, to):
				rows[r][c] = direct(from, to)
			default:
				rows[r][c] = overDepot(from, to)
			}
		}
	}
	return rows
}
