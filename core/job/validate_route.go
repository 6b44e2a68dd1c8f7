package job

import (
	"fmt"
	"strconv"

	"github.com/stowline/stowline/core/internal/codec/document"
)

func (v *validator) stops(j *Job) {
	if j.Depot != nil {
		v.at("depot", -1, "")
		v.coordinates(&j.Depot.Lat, &j.Depot.Lng)
	}
	listedAt := map[string]int{}
	for i, s := range j.Stops {
		v.at("stops", i, s.ID)
		v.uniqueID(listedAt)
		v.text("name", s.Name)
		v.coordinates(s.Lat, s.Lng)
		v.visit(&s)
	}
	visitedAt := map[string]int{}
	for i, id := range j.Route {
		v.at("route", i, "")
		if earlier, visited := visitedAt[id]; visited {
			v.fail("", duplicate, "visits %q again, after route[%d]", document.Shorten(id), earlier)
		}
		visitedAt[id] = i
		v.text("", id)
	}
	if count := max(len(j.stopNames()), len(j.Route)); count > MaxStops {
		v.at("stops", -1, "")
		v.fail("", tooMany, "the job has %d stops, more than the limit of %d", count, MaxStops)
	}
}

func (v *validator) coordinates(lat, lng *float64) {
	if (lat == nil) != (lng == nil) {
		v.fail("", missing, "needs both lat and lng, or neither")
	}
	withinIfGiven(v, "lat", lat, -90, 90)
	withinIfGiven(v, "lng", lng, -180, 180)
}

func (v *validator) matrix(name string, rows [][]float64, stops int) {
	if len(rows) == 0 {
		return
	}
	size := stops + 1
	v.at(name, -1, "")
	if len(rows) != size {
		v.fail("", invalid, "has %d rows, but the depot and %d stops need %d", len(rows), stops, size)
	}
	for i, row := range rows {
		v.at(name, i, "")
		if len(row) != size {
			v.fail("", invalid, "has %d numbers, but the depot and %d stops need %d", len(row), stops, size)
		}
		for k, d := range row {
			if d >= 0 && d <= maxDistance {
				continue
			}
			v.at(name+"["+strconv.Itoa(i)+"]", k, "")
			within(v, "", d, 0, maxDistance)
			return
		}
	}
}

// stopNames returns the stops that the job lists or that its parcels name.
func (j *Job) stopNames() map[string]bool {
	names := map[string]bool{}
	for _, s := range j.Stops {
		names[s.ID] = true
	}
	for i := range j.Parcels {
		names[j.Parcels[i].Stop] = true
	}
	delete(names, "")
	return names
}

// checkRouteNames holds a written route against the rest of its job. Validate does not, since a job
// in mid-run keeps its route while parcels come and go.
func (j *Job) checkRouteNames() error {
	if len(j.Route) == 0 {
		return nil
	}
	known, visited := j.stopNames(), map[string]bool{"": true}
	for i, id := range j.Route {
		// With no list of stops, a route may name one that has no parcels today.
		if id == "" || !known[id] && len(j.Stops) > 0 {
			return &document.Error{Place: fmt.Sprintf("route[%d]", i), Cause: fmt.Sprintf("%q is not one of the stops", document.Shorten(id))}
		}
		visited[id] = true
	}
	for i := range j.Parcels {
		if p := &j.Parcels[i]; !visited[p.Stop] {
			return &document.Error{Place: fmt.Sprintf("parcels[%d].stop", i), ID: p.ID, Cause: fmt.Sprintf("%q is not on the route", document.Shorten(p.Stop))}
		}
	}
	return nil
}
