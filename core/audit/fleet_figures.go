package audit

import (
	"math"
	"slices"

	"github.com/stowline/stowline/core/job"
)

const (
	// earthRadiusM is the mean radius.
	earthRadiusM = 6_371_010
	// radiusShare allows for a planner that takes another radius, from the pole's to the equator's.
	radiusShare = 0.003
	// costMargin allows for a cost that is rounded to a cent, and weightMarginKG for a weight in whole kilograms.
	costMargin, weightMarginKG = 0.01, 0.5
)

// checkFigures holds a trip to what it says of itself. A fill or a weight of 0 is not stated.
func (a *fleetAuditor) checkFigures(t trip, seconds float64) {
	marginM := float64(roundingM)
	if len(a.job.Distances) == 0 {
		marginM += radiusShare * t.metres
	}
	a.compare(t.number, Distance, "distance_m", t.DistanceM, t.metres, marginM)
	perS := a.job.DutyOf(t.kind).CostPerHour / 3600
	a.compare(t.number, Cost, "cost", t.Cost, t.kind.FixedCost+t.kind.CostPerKM*t.DistanceM/1000+perS*seconds, costMargin+perS*2*statedS)
	var volume, kg float64
	for i := range t.Job.Parcels {
		p := &t.Job.Parcels[i]
		count := float64(max(1, p.Quantity))
		volume, kg = volume+count*float64(p.Size().Volume()), kg+count*p.WeightKG
	}
	if v := &t.Job.Vehicle; t.Fill != 0 {
		room := float64(v.LengthMM) * float64(v.WidthMM) * float64(t.Job.Settings().HeightLimitMM)
		a.compare(t.number, Metrics, "fill", t.Fill, volume/room, statedMargin)
	}
	if t.WeightKG != 0 {
		a.compare(t.number, Metrics, "weight_kg", t.WeightKG, kg, weightMarginKG)
	}
}

func (a *fleetAuditor) checkTotalCost() {
	var sum float64
	for i := range a.result.Trips {
		sum += a.result.Trips[i].Cost
	}
	a.compare(0, Cost, "the trips' cost", a.result.Cost, sum, costMargin*float64(len(a.result.Trips)))
}

func (a *fleetAuditor) compare(trip int, rule Rule, name string, stated, found, margin float64) {
	const dust = 1e-12 // the share by which sums of large numbers differ
	if off := math.Abs(stated - found); math.IsNaN(off) || off > margin+dust*found {
		a.fail(trip, rule, "", "%s is %.10g, but the result says %.10g", name, found, stated)
	}
}

// metres measures the round trip from the depot. A stop with no position adds nothing.
func (a *fleetAuditor) metres(route []string) (sum float64) {
	if !countsKilometres(a.job) {
		return 0
	}
	from := 0
	for _, id := range route {
		if to := a.stops[id].place; to != 0 {
			sum, from = sum+legM(a.job, from, to), to
		}
	}
	return sum + legM(a.job, from, 0)
}

// countsKilometres needs distances, or else a depot. Beside durations, which place every stop, it needs all positions too.
func countsKilometres(j *job.Job) bool {
	lacksPosition := len(j.Durations) > 0 && slices.ContainsFunc(j.Stops, func(s job.Stop) bool { return s.Lat == nil })
	return len(j.Distances) > 0 || j.Depot != nil && !lacksPosition
}

// legM is the job's own distance, or else the haversine's. With no depot, the legs from and to it are nothing.
func legM(j *job.Job, from, to int) float64 {
	switch {
	case from == to, len(j.Distances) == 0 && j.Depot == nil && min(from, to) == 0:
		return 0
	case len(j.Distances) > 0:
		return j.Distances[from][to]
	}
	radians := func(place int) (lat, lng float64) {
		if place == 0 {
			return j.Depot.Lat * math.Pi / 180, j.Depot.Lng * math.Pi / 180
		}
		return *j.Stops[place-1].Lat * math.Pi / 180, *j.Stops[place-1].Lng * math.Pi / 180
	}
	lat1, lng1 := radians(from)
	lat2, lng2 := radians(to)
	north, east := math.Sin((lat2-lat1)/2), math.Sin((lng2-lng1)/2)
	return max(1, j.Detour) * 2 * earthRadiusM * math.Asin(min(1, math.Sqrt(north*north+math.Cos(lat1)*math.Cos(lat2)*east*east)))
}
