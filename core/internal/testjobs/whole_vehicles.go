package testjobs

import (
	"strconv"

	"pgregory.net/rapid"

	"github.com/stowline/stowline/core/job"
)

func anyFleet(t *rapid.T) (fleet []job.FleetVehicle) {
	for i, v := range anyVehicles(t, between(t, 1, 3)) {
		fleet = append(fleet, job.FleetVehicle{ID: text(t, "V"+strconv.Itoa(i)), Vehicle: v})
	}
	for _, fill := range []func(*job.FleetVehicle){
		func(f *job.FleetVehicle) { f.Count = new(pick(t, 1, 2, 0)) },
		func(f *job.FleetVehicle) { f.FixedCost = pick(t, 100.0, 130) },
		func(f *job.FleetVehicle) { f.CostPerKM = pick(t, 1, 9.5) },
		func(f *job.FleetVehicle) { f.MaxStops = pick(t, 2, 1) },
		func(f *job.FleetVehicle) { f.MaxKM = pick(t, 30.0, 8) },
		func(f *job.FleetVehicle) { f.HeightLimitMM = pick(t, 250, 5000) },
	} {
		column(t, fleet, fill)
	}
	for i, duty := range anyDuties(t, len(fleet)) {
		fleet[i].Duty = duty
	}
	return fleet
}

func anyVehicles(t *rapid.T, count int) []job.Vehicle {
	vehicles := make([]job.Vehicle, count)
	for i := range vehicles {
		vehicles[i] = job.Vehicle{LengthMM: tens(t, 40, 140), WidthMM: tens(t, 30, 70), HeightMM: tens(t, 30, 70)}
	}
	for _, fill := range []func(*job.Vehicle){
		func(v *job.Vehicle) { v.Name = text(t, "van") },
		func(v *job.Vehicle) { v.PayloadKG = new(pick(t, 100.0, 30, 1000, 0)) },
		func(v *job.Vehicle) { v.DoorWidthMM = tens(t, 20, 80) },
		func(v *job.Vehicle) { v.DoorHeightMM = tens(t, 20, 80) },
		func(v *job.Vehicle) {
			for range between(t, 1, 2) {
				v.Obstacles = append(v.Obstacles, obstacle(t, *v))
			}
		},
		func(v *job.Vehicle) {
			if v.Axles = anyAxles(t, pick(t, -100, 0, 100), v.LengthMM*2/3); oneIn(t, 3) {
				pulling := anyAxles(t, v.Axles[0].XMM-300, v.Axles[0].XMM+pick(t, 100, 0))
				v.Tractor = &job.Tractor{Steer: pulling[0], Drive: pulling[1]}
			}
		},
	} {
		column(t, vehicles, fill)
	}
	for i, duty := range anyDuties(t, count) {
		vehicles[i].Duty = duty
	}
	return vehicles
}

// anyAxles may be over their limits with no cargo at all.
func anyAxles(t *rapid.T, frontMM, rearMM int) []job.Axle {
	axles := []job.Axle{{XMM: frontMM}, {XMM: rearMM}}
	column(t, axles, func(a *job.Axle) { a.EmptyKG = pick(t, 10.0, 25) })
	column(t, axles, func(a *job.Axle) { a.MaxKG = pick(t, 40.0, 80, 20) })
	return axles
}
