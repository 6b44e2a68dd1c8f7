package fleet

import (
	"math"
	"slices"

	"github.com/stowline/stowline/core/internal/trip"
	"github.com/stowline/stowline/core/job"
)

// Coverage says what the kilometres of a job's trips leave out.
type Coverage struct {
	// NeedsDepot says that stops have coordinates, but that no kilometres are counted for want of a depot.
	NeedsDepot bool `json:"needs_depot"`
	// Unlocated are the stops with cargo that have neither coordinates nor distances. It is empty
	// where the job has no use for them: it gives no position at all, and neither prices nor limits a kilometre.
	Unlocated []string `json:"unlocated"`
	// FarDepot is set if the depot is so far from every stop that its position is in doubt.
	FarDepot *FarDepot `json:"far_depot,omitempty"`
}

// FarDepot describes a depot that may be misplaced.
type FarDepot struct {
	// NearestKM is the straight line to the nearest stop.
	NearestKM float64 `json:"nearest_km"`
	// Swapped is the depot with its latitude and longitude exchanged, if that brings it near the stops.
	Swapped *job.Location `json:"swapped,omitempty"`
}

const (
	// farDepotKM is more than a vehicle drives out and back in a day.
	farDepotKM = 500
	// A depot beyond swappedDepotKM is taken for swapped if that brings it swappedTimes as near, which chance hardly does.
	swappedDepotKM, swappedTimes = 50, 10
)

func farDepotOf(j *job.Job) *FarDepot {
	// A job's own table makes no use of positions, unlike one that a server made from them.
	if j.Depot == nil || len(j.Distances) > 0 && j.RoadSource == "" {
		return nil
	}
	km := nearestStopKM(j, *j.Depot)
	if math.IsInf(km, 1) || km <= swappedDepotKM {
		return nil
	}
	far := &FarDepot{NearestKM: math.Round(km)}
	if swapped := (job.Location{Lat: j.Depot.Lng, Lng: j.Depot.Lat}); math.Abs(swapped.Lat) <= 90 && nearestStopKM(j, swapped)*swappedTimes < km {
		far.Swapped = &swapped
	} else if km <= farDepotKM {
		return nil
	}
	return far
}

// nearestStopKM is infinite if no stop has coordinates.
func nearestStopKM(j *job.Job, from job.Location) float64 {
	metres, point := math.Inf(1), trip.PointAt(from)
	for _, s := range j.Stops {
		if s.Lat != nil && s.Lng != nil {
			metres = min(metres, trip.GreatCircle(point, trip.PointAt(job.Location{Lat: *s.Lat, Lng: *s.Lng})))
		}
	}
	return metres / 1000
}

// CoverageOf tells it for a valid job.
func CoverageOf(j *job.Job) Coverage {
	stops, measured := trip.StopsOf(j), trip.IsMeasured(j)
	known := map[string]bool{"": true}
	for _, s := range stops {
		if s.Place != 0 {
			known[s.ID] = true
		}
	}
	anyLocated := len(known) > 1
	c := Coverage{NeedsDepot: anyLocated && !measured, Unlocated: []string{}, FarDepot: farDepotOf(j)}
	matters := anyLocated || measured || slices.ContainsFunc(j.Fleet, trip.MindsDistance)
	for i := range j.Parcels {
		if id := j.Parcels[i].Stop; matters && !known[id] {
			known[id], c.Unlocated = true, append(c.Unlocated, id)
		}
	}
	return c
}
