package trip

import (
	"math"
	"slices"

	"github.com/golang/geo/s2"

	"github.com/stowline/stowline/core/job"
)

const earthRadiusMM = 6_371_010_000

// Roads are the distances in metres between places: the depot, and then the job's stops that have a position.
type Roads struct {
	Rows Matrix
	// Measured is false in a job that has neither distances nor a depot. The middle of its stops then
	// stands for the depot, or its durations for the distances, but no kilometres are counted.
	Measured bool
}

// IsMeasured reports whether a job's kilometres are counted.
func IsMeasured(j *job.Job) bool {
	return len(j.Distances) > 0 || j.Depot != nil && !byDurationsAlone(j)
}

// byDurationsAlone reports whether only the durations tell where all the stops lie.
func byDurationsAlone(j *job.Job) bool {
	lacksPosition := j.Depot == nil || slices.ContainsFunc(j.Stops, func(s job.Stop) bool { return !hasCoordinates(s) })
	return len(j.Durations) > 0 && len(j.Distances) == 0 && lacksPosition
}

// RoadsOf returns the job's own distances, or else great circles times its detour.
func RoadsOf(j *job.Job) Roads {
	if len(j.Distances) > 0 {
		return Roads{matrixOf(j.Distances), true}
	}
	if byDurationsAlone(j) {
		return Roads{Rows: matrixOf(j.Durations)}
	}
	points := make([]s2.Point, 1, len(j.Stops)+1)
	for _, s := range j.Stops {
		if hasCoordinates(s) {
			points = append(points, PointAt(job.Location{Lat: *s.Lat, Lng: *s.Lng}))
			points[0].Vector = points[0].Add(points[len(points)-1].Vector)
		}
	}
	points[0].Vector = points[0].Normalize()
	if j.Depot != nil {
		points[0] = PointAt(*j.Depot)
	}
	rows := make([][]float64, len(points))
	for a := range rows {
		rows[a] = make([]float64, len(points))
		for b := range a {
			rows[a][b] = GreatCircle(points[a], points[b]) * max(1, j.Detour)
			rows[b][a] = rows[a][b]
		}
	}
	return Roads{rows, IsMeasured(j)}
}

// PointAt returns a location as a point of the unit sphere.
func PointAt(at job.Location) s2.Point {
	return s2.PointFromLatLng(s2.LatLngFromDegrees(at.Lat, at.Lng))
}

// GreatCircle returns metres, rounded to millimetres so that the last bit of a sine does not decide between routes.
func GreatCircle(a, b s2.Point) float64 {
	return math.Round(a.Distance(b).Radians()*earthRadiusMM) / 1000
}

// Metres returns the length of one leg.
func (r *Roads) Metres(from, to int32) float64 { return r.Rows[from][to] }
