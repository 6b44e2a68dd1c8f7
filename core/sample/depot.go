package sample

import "github.com/stowline/stowline/core/job"

const (
	minuteS = 60
	hourS   = 60 * minuteS
)

// Depot returns a day's parcels for 120 addresses, about half of which have a window,
// with two kinds of vehicle, their shifts and their costs in won.
func Depot(seed uint64) *job.Job {
	j := Delivery(Options{Seed: seed, Parcels: 1100, Stops: 120})
	van := job.Vehicle{Name: "Van", LengthMM: 2200, WidthMM: 1400, HeightMM: 1300, PayloadKG: new(700.0)}
	day := job.Duty{ShiftS: &job.Window{8 * hourS, 17 * hourS}, SpeedKMH: 20, Break: &job.Break{AfterS: 2 * hourS, LengthS: 30 * minuteS}}
	j.Fleet = []job.FleetVehicle{
		{ID: "Porter", Vehicle: j.Vehicle, Count: new(4), FixedCost: 150_000, CostPerKM: 500, MaxStops: 45, HeightLimitMM: j.Rules.HeightLimitMM, Duty: day},
		{ID: "Van", Vehicle: van, Count: new(2), FixedCost: 100_000, CostPerKM: 400, Duty: day},
	}
	j.ID, j.Vehicle, j.Rules = "Gangnam", job.Vehicle{}, job.Rules{}
	book(newDice(seed, 9), j)
	return j
}

// book gives each stop a service time by its parcels, and some the morning, the afternoon or one hour.
func book(d dice, j *job.Job) {
	const parkingS, eachParcelS = 3 * minuteS, 20
	parcels := map[string]int{}
	for i := range j.Parcels {
		parcels[j.Parcels[i].Stop]++
	}
	for i := range j.Stops {
		s := &j.Stops[i]
		s.ServiceS = float64(parkingS + eachParcelS*parcels[s.ID])
		switch share := d.between(1, 100); {
		case share <= 25:
			s.WindowsS = &[]job.Window{{9 * hourS, 12 * hourS}}
		case share <= 42:
			s.WindowsS = &[]job.Window{{13 * hourS, 16 * hourS}}
		case share <= 48:
			from := float64(d.between(9, 14) * hourS)
			s.WindowsS = &[]job.Window{{from, from + hourS}}
		}
	}
}
