package audit

import (
	"cmp"

	"github.com/stowline/stowline/core/job"
)

func (a *fleetAuditor) checkVehicleCounts() {
	used := map[string]int{}
	for i := range a.result.Trips {
		used[a.result.Trips[i].Vehicle]++
	}
	for _, kind := range a.job.Fleet {
		if kind.Count != nil && used[kind.ID] > *kind.Count {
			a.fail(0, Vehicle, "", "%d of %q go, and %d are on hand", used[kind.ID], kind.ID, *kind.Count)
		}
	}
}

// checkVehicle keeps a trip from passing by a larger load space or softer rules than it was given.
func (a *fleetAuditor) checkVehicle(t trip) {
	if name := differingField(t.Job.Vehicle, t.kind.Vehicle); name != "" {
		a.fail(t.number, Vehicle, "", "differs from the fleet's %q in %s", t.Vehicle, name)
	}
	if name := differingField(t.Job.Settings(), withAimOf(a.emptyJob(t.kind), &t.Job)); name != "" {
		a.fail(t.number, Vehicle, "", "is loaded under another %s than the job's", name)
	}
}

// emptyJob returns the job of loading that kind of vehicle with nothing.
func (a *fleetAuditor) emptyJob(kind *job.FleetVehicle) *job.Job {
	j := &job.Job{Version: job.Version, Vehicle: kind.Vehicle, Rules: a.job.Rules}
	j.Rules.HeightLimitMM = cmp.Or(j.Rules.HeightLimitMM, kind.HeightLimitMM)
	return j
}
