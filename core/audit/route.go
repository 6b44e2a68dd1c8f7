package audit

import "slices"

// checkRoute reports whether the plan's route visits every parcel's stop once.
// A route that differs from the job's is a fault too, but still gives a sequence to check.
func (a *auditor) checkRoute() bool {
	hasParcels := make(map[string]bool, len(a.plan.Route))
	for _, stop := range a.plan.Route {
		if _, again := hasParcels[stop]; again {
			a.fail(Route, "", "visits stop %q twice", stop)
			return false
		}
		hasParcels[stop] = false
	}
	for i := range a.pieces {
		stop := a.pieces[i].Stop
		if stop == "" {
			continue
		}
		if _, visited := hasParcels[stop]; !visited {
			a.fail(Route, "", "does not visit stop %q", stop)
			return false
		}
		hasParcels[stop] = true
	}
	served := func(route []string) []string {
		return slices.DeleteFunc(slices.Clone(route), func(stop string) bool { return !hasParcels[stop] })
	}
	if len(a.job.Route) > 0 && !slices.Equal(served(a.plan.Route), served(a.job.Route)) {
		a.fail(Route, "", "differs from the route that the job gives")
	}
	return true
}
