package trip

import (
	"cmp"
	"math"

	loading "github.com/stowline/stowline/core/internal/planning/rule"
	"github.com/stowline/stowline/core/job"
)

// Vehicle is one kind of vehicle, with the rules that bind it.
type Vehicle struct {
	*job.FleetVehicle
	// Duty is the kind's, with what the job adds.
	Duty  job.Duty
	Clock Clock
	Book  *loading.Book
	// Volume is the room under its height limit, in mm³.
	Volume float64
	// Fixed, PerM and PerTick are its costs as a search weighs them, once [Network.BreakTies] has set them.
	Fixed, PerM, PerTick float64
	// MindsOrder says that some rule can refuse one order of its stops and allow another.
	MindsOrder bool
	rules      []*rule
	skills     []string
}

// NewVehicle finds the rules that bind a kind of vehicle.
func (n *Network) NewVehicle(j *job.Job, f *job.FleetVehicle, book *loading.Book, volume float64) *Vehicle {
	duty := j.DutyOf(f)
	v := &Vehicle{FleetVehicle: f, Duty: duty, Clock: n.NewClock(duty), Book: book, Volume: volume, skills: plainWords(duty.Skills)}
	v.Clock.Binds = v.Clock.Binds || j.EvenShare
	for _, r := range rules {
		if r.binds(v, n) {
			v.rules, v.MindsOrder = append(v.rules, r), v.MindsOrder || r.drives != nil
		}
	}
	return v
}

// Round returns the stretch from the depot over those stops and back, as this vehicle drives it.
func (v *Vehicle) Round(route ...int32) Stretch {
	n := v.Clock.network
	round := n.Round(route...)
	if v.Clock.Binds {
		v.Clock.Time(&round, route)
	}
	for _, stop := range route {
		round.Unskilled = round.Unskilled || !v.serves(&n.Stops[stop])
		round.cutOff = round.cutOff || n.Stops[stop].cutOff
	}
	return round
}

// Cost is what a search weighs a round trip at.
func (v *Vehicle) Cost(round Stretch) float64 {
	return v.Fixed + float64(v.PerM*round.Metres) + float64(v.PerTick*float64(round.Time))
}

// Price is what a trip of that length and time costs the user.
func (v *Vehicle) Price(metres, seconds float64) float64 {
	return v.FixedCost + v.CostPerKM*metres/1000 + v.Duty.CostPerHour*seconds/3600
}

// Share returns how much of the vehicle the cargo takes, by whichever limit is nearest.
func (v *Vehicle) Share(c Cargo) float64 {
	return max(c.Volume/v.Volume, c.KG/max(v.Book.PayloadKG, 1e-9), float64(c.Stops)/float64(cmp.Or(v.MaxStops, math.MaxInt32)))
}

// BreakTies sets a fleet's costs so that they favour fewer vehicles, then fewer kilometres, then smaller vehicles.
func (n *Network) BreakTies(fleet []*Vehicle) {
	const tieBreak = 1e-4
	far, unit := Stretch{Metres: 1}, math.Inf(1)
	for i := range n.Stops {
		far.Metres = max(far.Metres, n.Round(int32(i)).Metres)
	}
	for _, v := range fleet {
		v.Fixed, v.PerTick, far.Time = v.FixedCost, v.Duty.CostPerHour/float64(Hour), Hour
		if n.Measured {
			v.PerM = v.CostPerKM / 1000
		}
		if cost := v.Cost(far); cost > 0 {
			unit = min(unit, cost)
		}
	}
	if math.IsInf(unit, 1) {
		unit = 1
	}
	for _, v := range fleet {
		v.Fixed = cmp.Or(v.Fixed, tieBreak*unit) * (1 + tieBreak*tieBreak*v.Volume/(v.Volume+1e10))
		v.PerM = cmp.Or(v.PerM, tieBreak*unit/(20*far.Metres))
	}
}
