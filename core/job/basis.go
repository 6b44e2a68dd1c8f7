package job

import (
	"cmp"
	"slices"
)

// NoWay is the least that a table of roads gives for a leg that cannot be driven, in metres and in seconds alike.
const NoWay = 1e9

// Ground is what kilometres or driving times rest on.
type Ground string

// The grounds.
const (
	// OnStraightLines: great circles.
	OnStraightLines Ground = "straight"
	// OnEstimate: great circles times the job's detour.
	OnEstimate Ground = "estimate"
	// OnSpeed: the kilometres at a mean speed.
	OnSpeed Ground = "speed"
	// OnTable: the job's own table.
	OnTable Ground = "table"
	// OnRoads: a table from a routing server.
	OnRoads Ground = "roads"
)

// Basis says what a job's kilometres and driving times rest on. Either is empty where there are none.
type Basis struct {
	Distances Ground  `json:"distances,omitempty"`
	Times     Ground  `json:"times,omitempty"`
	Detour    float64 `json:"detour,omitempty"`
	// SpeedsKMH are the least and the greatest of the vehicles' speeds, or the one that they share.
	SpeedsKMH []float64 `json:"speeds_kmh,omitempty"`
	Source    string    `json:"source,omitempty"`
	// Outdated says that the job had a table of roads, and lost it when its stops changed.
	Outdated bool `json:"outdated,omitempty"`
}

// Basis reads no parcel, and of a table only whether there is one.
func (j *Job) Basis() Basis {
	b, table := Basis{Source: j.RoadSource}, OnTable
	if j.RoadSource != "" {
		table, b.Outdated = OnRoads, len(j.Stops) > 0 && len(j.Distances)+len(j.Durations) == 0
	}
	located := slices.ContainsFunc(j.Stops, func(s Stop) bool { return s.Lat != nil })
	lacking := j.Depot == nil || slices.ContainsFunc(j.Stops, func(s Stop) bool { return s.Lat == nil })
	switch {
	case len(j.Distances) > 0:
		b.Distances = table
	case !located || lacking && len(j.Durations) > 0:
	case j.Detour > 1:
		b.Distances, b.Detour = OnEstimate, j.Detour
	default:
		b.Distances = OnStraightLines
	}
	switch {
	case len(j.Durations) > 0:
		b.Times = table
	case b.Distances != "":
		b.Times, b.SpeedsKMH = OnSpeed, j.speeds()
	}
	return b
}

func (j *Job) speeds() []float64 {
	speedOf := func(kind *FleetVehicle) float64 { return cmp.Or(j.DutyOf(kind).SpeedKMH, DefaultSpeedKMH) }
	if len(j.Fleet) == 0 {
		return []float64{speedOf(nil)}
	}
	least, most := speedOf(&j.Fleet[0]), 0.0
	for i := range j.Fleet {
		least, most = min(least, speedOf(&j.Fleet[i])), max(most, speedOf(&j.Fleet[i]))
	}
	if least == most {
		return []float64{least}
	}
	return []float64{least, most}
}

// CutOff returns the ids of the stops to which the job's table of roads has no way from the depot and back.
func (j *Job) CutOff() map[string]bool {
	if j.RoadSource == "" {
		return nil
	}
	ids := map[string]bool{}
	for _, table := range [][][]float64{j.Distances, j.Durations} {
		for row := 1; row < len(table) && row <= len(j.Stops); row++ {
			if max(table[0][row], table[row][0]) >= NoWay {
				ids[j.Stops[row-1].ID] = true
			}
		}
	}
	return ids
}
