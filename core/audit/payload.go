package audit

// roundingKG forgives the error of summing weights.
const roundingKG = 1e-6

func (a *auditor) checkPayload() {
	total, added := 0.0, false
	for i := range a.listed {
		weight := a.parcel(i).WeightKG
		total += weight
		added = added || i >= a.loaded && weight > 0
	}
	if payload := a.job.Vehicle.PayloadKG; payload != nil && added && total > *payload+roundingKG {
		a.fail(Payload, "", "the load weighs %.9g kg, and the vehicle takes %.9g kg", total, *payload)
	}
}
