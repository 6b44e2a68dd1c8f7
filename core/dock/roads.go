package dock

import (
	"cmp"
	"slices"

	"github.com/stowline/stowline/core/internal/trip"
	"github.com/stowline/stowline/core/job"
)

// keepStops cuts a job's stops down to those, in that order, and its roads with them. It passes over any that are not listed.
func keepStops(j *job.Job, ids []string) {
	rowOf, listed, rows := map[string]int32{}, j.Stops, []int32{0}
	for i := range listed {
		rowOf[listed[i].ID] = int32(i + 1)
	}
	j.Stops = nil
	for _, id := range ids {
		if row := rowOf[id]; row > 0 {
			j.Stops, rows = append(j.Stops, listed[row-1]), append(rows, row)
		}
	}
	j.Distances, j.Durations = trip.Matrix(j.Distances).Among(rows), trip.Matrix(j.Durations).Among(rows)
}

// addStops lists more stops. Their legs are estimated, so that those of the others stay as they are.
func addStops(j *job.Job, stops []job.Stop) {
	const kmhPerMetrePerSecond = 3.6
	j.Stops = slices.Concat(j.Stops, stops)
	perMetre := max(1, j.Detour)
	j.Distances = extended(j, j.Distances, perMetre)
	j.Durations = extended(j, j.Durations, perMetre*kmhPerMetrePerSecond/cmp.Or(j.DutyOf(nil).SpeedKMH, job.DefaultSpeedKMH))
}

// extended gives a matrix the rows that it lacks: by the straight line where both ends have a position, and else by its median leg from the depot.
func extended(j *job.Job, known [][]float64, perMetre float64) [][]float64 {
	if len(known) < 2 {
		return nil
	}
	usual := slices.Sorted(slices.Values(known[0]))[len(known)/2]
	places := []*job.Location{j.Depot}
	for _, s := range j.Stops {
		if places = append(places, nil); s.Lat != nil && s.Lng != nil {
			places[len(places)-1] = &job.Location{Lat: *s.Lat, Lng: *s.Lng}
		}
	}
	rows := make([][]float64, len(places))
	for a, from := range places {
		rows[a] = make([]float64, len(places))
		for b, to := range places {
			switch {
			case max(a, b) < len(known):
				rows[a][b] = known[a][b]
			case from != nil && to != nil:
				rows[a][b] = trip.GreatCircle(trip.PointAt(*from), trip.PointAt(*to)) * perMetre
			case a != b:
				rows[a][b] = usual
			}
		}
	}
	return rows
}
