package audit

import (
	"cmp"
	"fmt"
	"math"
	"slices"

	"github.com/stowline/stowline/core/job"
)

// The rules that units obey, besides Count, Route, Consignment and those of each unit's own plan.
const (
	// Unit: the parcel that stands for a unit is what its carrier and its contents make it.
	Unit Rule = "unit"
	// UnitStops: a pallet or a cage holds one stop.
	UnitStops Rule = "unit_stops"
	// OpenTotes: at most two totes of a carrier are part used at a stop.
	OpenTotes Rule = "open_totes"
	// Loose: a piece that names a carrier travels without one only if it must.
	Loose Rule = "loose"
)

const (
	mostOpenTotes = 2
	unitMarginKG  = 0.01
)

// CheckUnits judges the units of a formed job, each inside its carrier and against the parcel that stands for it.
// Totes are held to the job's route. An error means that the job is bad.
func CheckUnits(formed *job.Job) ([]Fault, error) {
	if err := validateAny(formed); err != nil {
		return nil, err
	}
	a := newUnitAuditor(formed, formed.Route)
	a.checkStated(formed.Units, formed.Parcels)
	return a.faults, nil
}

func validateAny(j *job.Job) error {
	if j.ForFleet() {
		return j.ValidateFleet()
	}
	return j.Validate()
}

// unitAuditor is one audit of units in progress. Its job gives the carriers, the rules and the vehicles.
type unitAuditor struct {
	job *job.Job
	// turn is each stop's place on the route.
	turn   map[string]int
	route  []string
	faults []Fault
	// open counts, for each carrier of totes, those that are part used at each turn.
	open map[string][]int
	// mustGoIn remembers, for each sort of piece, whether a unit takes it.
	mustGoIn map[job.Parcel]bool
}

func newUnitAuditor(j *job.Job, route []string) *unitAuditor {
	a := &unitAuditor{job: j, route: route, turn: map[string]int{}, faults: []Fault{}, open: map[string][]int{}, mustGoIn: map[job.Parcel]bool{}}
	for i, stop := range route {
		a.turn[stop] = i
	}
	return a
}

func (a *unitAuditor) fail(rule Rule, parcel, format string, args ...any) {
	if len(a.faults) < maxFaults {
		a.faults = append(a.faults, Fault{rule, parcel, fmt.Sprintf(format, args...)})
	}
}

func byID(parcels []job.Parcel) map[string]*job.Parcel {
	named := make(map[string]*job.Parcel, len(parcels))
	for i := range parcels {
		named[parcels[i].ID] = &parcels[i]
	}
	return named
}

// checkStated holds each unit to its parcel, and has no piece be in two places.
func (a *unitAuditor) checkStated(units []job.Unit, parcels []job.Parcel) {
	stated, seen := byID((&job.Job{Parcels: parcels}).Pieces()), map[string]bool{}
	for i := range units {
		u := &units[i]
		for k := range u.Contents {
			id := u.Contents[k].ID
			if seen[id] || stated[id] != nil {
				a.fail(Count, id, "is in unit %q, and somewhere else too", u.ID)
			}
			seen[id] = true
		}
		if whole, sound := a.whole(u); stated[u.ID] == nil {
			a.fail(Count, u.ID, "is a unit, but not one piece of the job")
		} else if sound {
			a.compare(stated[u.ID], &whole)
		}
	}
}

// compare lets a unit's parcel ask for more care than its contents need, and never for less.
func (a *unitAuditor) compare(stated, found *job.Parcel) {
	demand := func(holds bool, format string, args ...any) {
		if !holds {
			a.fail(Unit, found.ID, format, args...)
		}
	}
	demand(stated.Size() == found.Size(), "measures %d×%d×%d mm, but is stated as %d×%d×%d mm",
		found.LengthMM, found.WidthMM, found.HeightMM, stated.LengthMM, stated.WidthMM, stated.HeightMM)
	demand(math.Abs(stated.WeightKG-found.WeightKG) <= unitMarginKG, "weighs %.9g kg, but is stated as %.9g kg", found.WeightKG, stated.WeightKG)
	demand(stated.Stop == found.Stop, "is first needed at stop %q, but goes to %q", found.Stop, stated.Stop)
	demand(stated.Fragile || !found.Fragile, "holds fragile goods, but is not stated as fragile")
	demand(stated.FloorOnly || !found.FloorOnly, "is a cage, but is not kept on the floor")
	demand(stated.Vertical == "h" || stated.Vertical == "" && stated.Forked(), "is not kept upright")
	demand(found.Forked() || !stated.Forked(), "is a tote, but is stated as moved with forks")
	factor := a.job.Settings().EnvironmentFactor
	claimed, bears := stated.StrengthKG(found.Size(), factor), found.StrengthKG(found.Size(), factor)
	demand(claimed <= float64(bears*strengthMargin)+strengthMarginKG, "can carry %.2f kg, but is stated to carry %.2f kg", bears, claimed)
}

// stopOf returns the first of a unit's stops, and holds it to the rules on stops.
func (a *unitAuditor) stopOf(u *job.Unit, c *job.Carrier, held []job.Parcel) string {
	var stops []string
	for i := range held {
		if !slices.Contains(stops, held[i].Stop) {
			stops = append(stops, held[i].Stop)
		}
	}
	if c.Kind != job.Tote && len(stops) > 1 {
		a.fail(UnitStops, u.ID, "holds cargo for %q and for %q, and a %s holds one stop", stops[0], stops[1], c.Kind)
	}
	if stops = slices.DeleteFunc(stops, func(stop string) bool { return stop == "" }); c.Kind != job.Tote || len(stops) < 2 {
		return cmp.Or(stops...)
	}
	for _, stop := range stops {
		if _, visited := a.turn[stop]; !visited {
			a.fail(Route, u.ID, "holds cargo for stop %q, which the route does not visit", stop)
			return stops[0]
		}
	}
	slices.SortFunc(stops, func(one, other string) int { return a.turn[one] - a.turn[other] })
	if a.open[c.ID] == nil {
		a.open[c.ID] = make([]int, len(a.route))
	}
	open, crowded := a.open[c.ID], ""
	for turn := a.turn[stops[0]]; turn <= a.turn[stops[len(stops)-1]]; turn++ {
		if open[turn]++; open[turn] > mostOpenTotes {
			crowded = cmp.Or(crowded, a.route[turn])
		}
	}
	if crowded != "" {
		a.fail(OpenTotes, u.ID, "is part used at stop %q, where %d other totes are too", crowded, mostOpenTotes)
	}
	return stops[0]
}
