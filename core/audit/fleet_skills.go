package audit

import (
	"slices"
	"strings"

	"github.com/stowline/stowline/core/job"
)

func (a *fleetAuditor) checkSkills(t trip) {
	for _, id := range t.Plan.Route {
		if need := a.unmetNeed(t.kind, id); need != "" {
			a.fail(t.number, Skills, "", "stop %q needs %q, which %q lacks", id, need, t.Vehicle)
		}
	}
}

// unmetNeed returns a need of the stop that the kind lacks, or "".
func (a *fleetAuditor) unmetNeed(kind *job.FleetVehicle, id string) string {
	listed := a.stops[id].listed
	if listed == nil {
		return ""
	}
	plain := func(word string) string { return strings.ToLower(strings.TrimSpace(word)) }
	for _, need := range listed.Needed() {
		if !slices.ContainsFunc(a.job.DutyOf(kind).Skills, func(skill string) bool { return plain(skill) == plain(need) }) {
			return need
		}
	}
	return ""
}
