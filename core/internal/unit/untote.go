package unit

import (
	"slices"

	"github.com/stowline/stowline/core/job"
)

// Untote returns a job with its totes emptied, so that their parcels want totes again.
// A tote holds neighbours on one route, and so does not outlast that route.
func Untote(j *job.Job) *job.Job {
	totes := map[string]*job.Unit{}
	for i := range j.Units {
		if c := j.CarrierNamed(j.Units[i].Carrier); c != nil && c.Kind == job.Tote {
			totes[j.Units[i].ID] = &j.Units[i]
		}
	}
	if len(totes) == 0 {
		return j
	}
	emptied := *j
	emptied.Parcels, emptied.Units = nil, slices.DeleteFunc(slices.Clone(j.Units), func(u job.Unit) bool { return totes[u.ID] != nil })
	for _, line := range j.Parcels {
		tote := totes[line.ID]
		if tote == nil {
			emptied.Parcels = append(emptied.Parcels, line)
			continue
		}
		for _, p := range tote.Contents {
			if slices.ContainsFunc(tote.Plan.Placements, func(pl job.Placement) bool { return pl.Parcel == p.ID }) {
				p.Carrier = tote.Carrier
				emptied.Parcels = append(emptied.Parcels, p)
			}
		}
	}
	return &emptied
}
