package trip

import (
	"math"

	"github.com/stowline/stowline/core/job"
)

// NoStop is the stop of a parcel that names none. It is delivered last, as it were, and has no place.
const NoStop = 0

// Stop is one that the job lists, routes or sends a parcel to.
type Stop struct {
	ID string
	// Listed is its index in the job's stops, or -1, and Place its row in the roads, or 0.
	Listed, Place int32
	// Turn is 0 where a router may choose. Stops with a turn follow those, in the order of their turns.
	Turn int32
	// Priority is the job's, and Needs are its skills in lower case.
	Priority int
	Needs    []string
	// windows are in their order, and service is the time spent there.
	windows []window
	service Ticks
	// cutOff says that no road leads there and back.
	cutOff bool
}

// Network is a job's stops and the roads between them. It is only read, so threads can share one.
type Network struct {
	Stops []Stop
	Roads
	// durations are the job's own, if it has any.
	durations Matrix
}

// NewNetwork prepares a valid job.
func NewNetwork(j *job.Job) *Network { return &Network{StopsOf(j), RoadsOf(j), matrixOf(j.Durations)} }

// StopsOf lists NoStop, then the job's own route or else its list, and then the other stops as parcels first name them.
func StopsOf(j *job.Job) []Stop {
	stops, named := []Stop{{Listed: -1, Turn: math.MaxInt32}}, map[string]int{"": NoStop}
	add := func(id string) {
		if _, known := named[id]; !known {
			named[id] = len(stops)
			stops = append(stops, Stop{ID: id, Listed: -1, Turn: int32(len(stops))})
		}
	}
	for _, id := range j.Route {
		add(id)
	}
	for i := 0; i < len(j.Stops) && len(j.Route) == 0; i++ {
		add(j.Stops[i].ID)
	}
	for i := range j.Parcels {
		add(j.Parcels[i].Stop)
	}
	var places int32
	cutOff := j.CutOff()
	for i, listed := range j.Stops {
		s := &stops[named[listed.ID]]
		if s.ID == "" {
			s = new(Stop) // No trip goes there, but it keeps its row.
		}
		s.Listed, s.Priority, s.Needs = int32(i), listed.Priority, plainWords(listed.Needed())
		s.windows, s.service, s.cutOff = windowsOf(listed.Windows()), ticksUp(listed.ServiceS), cutOff[listed.ID]
		if len(j.Distances) > 0 || len(j.Durations) > 0 || hasCoordinates(listed) {
			places++
			s.Place = places
			if len(j.Route) == 0 {
				s.Turn = 0
			}
		}
	}
	return stops
}

func hasCoordinates(s job.Stop) bool { return s.Lat != nil && s.Lng != nil }
