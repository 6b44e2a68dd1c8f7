package main

import (
	"fmt"
	"strings"

	"github.com/stowline/stowline/core/job"
)

// describeBasis says what a job's kilometres and times rest on. It is empty if there are none.
func describeBasis(j *job.Job) string {
	b := j.Basis()
	var speeds, parts []string
	for _, kmh := range b.SpeedsKMH {
		speeds = append(speeds, fmt.Sprintf("%g", kmh))
	}
	words := map[job.Ground]string{
		job.OnStraightLines: "as straight lines (--detour or --roads changes that)",
		job.OnEstimate:      fmt.Sprintf("estimated as straight lines x %g", b.Detour),
		job.OnSpeed:         "at " + strings.Join(speeds, " to ") + " km/h",
		job.OnTable:         "from the job's own table",
		job.OnRoads:         "by road, from " + printable(b.Source),
	}
	if b.Distances != "" && b.Distances == b.Times {
		return "km and driving times " + words[b.Times]
	}
	if b.Distances != "" {
		parts = append(parts, "km "+words[b.Distances])
	}
	if b.Times != "" {
		parts = append(parts, "driving times "+words[b.Times])
	}
	return strings.Join(parts, "; ")
}
