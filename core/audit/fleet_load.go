package audit

// checkLoad has a trip's plan be valid, and load all of the trip's job.
func (a *fleetAuditor) checkLoad(t trip) {
	report, err := check(&t.Job, &t.Plan, 0, false)
	if err != nil {
		a.fail(t.number, Count, "", "its plan cannot be checked: %v", err)
	}
	for _, f := range report.Faults {
		a.fail(t.number, f.Rule, f.Parcel, "%s", f.Detail)
	}
	for _, f := range report.Tight {
		a.report.Tight = append(a.report.Tight, TripFault{t.number, f})
	}
	for _, u := range t.Plan.Unplaced {
		a.fail(t.number, Count, u.Parcel, "is on the trip, but not in its load")
	}
}
