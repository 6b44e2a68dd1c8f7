package job

import "strconv"

// FleetVehicle is one kind of vehicle in a fleet.
type FleetVehicle struct {
	ID      string  `json:"id"`
	Vehicle Vehicle `json:"vehicle"`
	// Count is how many are on hand, or nil for any number.
	Count *int `json:"count,omitempty"`
	// FixedCost is the cost of sending one out, in any currency.
	FixedCost float64 `json:"fixed_cost,omitempty"`
	CostPerKM float64 `json:"cost_per_km,omitempty"`
	// MaxStops and MaxKM bound one round trip, each 0 for no limit.
	MaxStops int     `json:"max_stops,omitempty"`
	MaxKM    float64 `json:"max_km,omitempty"`
	// HeightLimitMM holds in this kind of vehicle, unless the job's rules state a height limit.
	HeightLimitMM int `json:"height_limit_mm,omitempty"`
	Duty
}

// ForFleet reports whether the job gives a fleet in place of a vehicle.
func (j *Job) ForFleet() bool { return len(j.Fleet) > 0 && j.Vehicle.unstated() }

// ValidateFleet is Validate for a job that is to be shared out over its fleet.
func (j *Job) ValidateFleet() error { return j.firstOf(j.FleetFaults()) }

// FleetFaults is Faults for a job that is to be shared out over its fleet.
func (j *Job) FleetFaults() []Fault {
	var v validator
	if len(j.Fleet) == 0 {
		v.fail("fleet", missing, "is missing; it needs at least one vehicle")
	}
	if len(j.Fleet) > maxFleet {
		v.fail("fleet", tooMany, "has more than the limit of %d items", maxFleet)
	}
	if j.ForFleet() && j.Scan != nil {
		v.fail("scan", invalid, "shows one vehicle, so it cannot go with a fleet")
	}
	if j.ForFleet() && len(j.Pins) > 0 {
		v.fail("pins", invalid, "are places in one vehicle, so they cannot go with a fleet")
	}
	listedAt := map[string]int{}
	for i := range j.Fleet {
		f := &j.Fleet[i]
		v.at("fleet", i, f.ID)
		v.uniqueID(listedAt)
		withinIfGiven(&v, "count", f.Count, 0, MaxParcels)
		within(&v, "fixed_cost", f.FixedCost, 0, maxCost)
		within(&v, "cost_per_km", f.CostPerKM, 0, maxCost)
		within(&v, "max_stops", f.MaxStops, 0, MaxParcels)
		within(&v, "max_km", f.MaxKM, 0, maxDistance)
		within(&v, "height_limit_mm", f.HeightLimitMM, 0, MaxLengthMM)
		v.duty(&f.Duty)
		v.vehicle("fleet["+strconv.Itoa(i)+"].vehicle", &f.Vehicle)
	}
	v.cargo(j)
	return v.faults
}
