package dock

import (
	"slices"

	"github.com/stowline/stowline/core/job"
)

// RoundUnit is one of the run's units as it now is, for its papers. Contents that its plan does not place are missing.
type RoundUnit struct {
	Unit    job.Unit    `json:"unit"`
	Carrier job.Carrier `json:"carrier"`
}

func (r *Run) roundUnits() (units []RoundUnit) {
	for _, u := range r.job.Units {
		if _, known := r.index[u.ID]; known {
			units = append(units, RoundUnit{u, *r.job.CarrierNamed(u.Carrier)})
		}
	}
	return units
}

// deliveredAt returns the stops that get something of a piece. A tote's own stop is only the first of them.
func (r *Run) deliveredAt(id string) []string {
	at := slices.IndexFunc(r.job.Units, func(u job.Unit) bool { return u.ID == id })
	if at < 0 {
		return []string{r.piece(id).Stop}
	}
	var stops []string
	inside := setOf(parcelsOf(r.job.Units[at].Plan.Placements))
	for _, p := range r.job.Units[at].Contents {
		if inside[p.ID] && !slices.Contains(stops, p.Stop) {
			stops = append(stops, p.Stop)
		}
	}
	return stops
}
