package dock

import (
	"slices"

	"github.com/stowline/stowline/core/job"
)

// RoundUnit is one of the run's units as it now is, for its papers.
type RoundUnit struct {
	Unit    job.Unit    `json:"unit"`
	Carrier job.Carrier `json:"carrier"`
	// Short did not go in when it was built, and are no longer among its contents.
	Short []Absent `json:"short,omitempty"`
}

func (r *Run) roundUnits() (units []RoundUnit) {
	for _, u := range r.job.Units {
		if r.piece(u.ID) != nil && r.heldAs(u.ID).Why != heldHanded {
			units = append(units, RoundUnit{u, *r.job.CarrierNamed(u.Carrier), r.builds[u.ID].Short})
		}
	}
	return units
}

// deliveredAt returns the stops that get something of a piece. A tote's own stop is only the first of them.
func (r *Run) deliveredAt(id string) []string {
	u := r.unit(id)
	if u == nil || len(u.Plan.Placements) == 0 {
		return []string{r.piece(id).Stop}
	}
	var stops []string
	inside := setOf(parcelsOf(u.Plan.Placements))
	for _, p := range u.Contents {
		if inside[p.ID] && !slices.Contains(stops, p.Stop) {
			stops = append(stops, p.Stop)
		}
	}
	return stops
}
