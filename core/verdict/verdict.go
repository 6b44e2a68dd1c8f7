// Package verdict tells a loader what matters about a plan: whether all of it fits, whether it stands,
// how heavy each axle gets, and where it needs securing.
//
// Standing comes from a rough model of ordinary driving. Heavy, tall and long pieces are secured for the forces of
// EN 12195-1. All of it is advice, and no proof that a load meets that standard.
package verdict

import (
	"fmt"
	"slices"

	"github.com/stowline/stowline/core/audit"
	"github.com/stowline/stowline/core/job"
	"github.com/stowline/stowline/core/voxel"
)

// Standing says whether a load stays up by itself in ordinary driving.
type Standing string

// From best to worst.
const (
	Stands Standing = "stands"
	// SecureEnRoute: it stands while it is whole, but not after some stop.
	SecureEnRoute Standing = "secure_en_route"
	SecureNow     Standing = "secure_now"
)

// Verdict is the judgement of one plan.
type Verdict struct {
	// Loaded and Left count the plan's pieces.
	Loaded   int      `json:"loaded"`
	Left     int      `json:"left"`
	Standing Standing `json:"standing"`
	// Loose counts the parcels that may fall on leaving the depot, and LooseEnRoute the most on any later leg.
	Loose        int `json:"loose"`
	LooseEnRoute int `json:"loose_en_route"`
	// Axles is empty unless the vehicle states them.
	Axles []AxlePeak `json:"axles"`
	// Securing is in the order of the route. A load that stands may still need some, for an emergency stop or a swerve.
	Securing []Securing `json:"securing"`
	// LongDayS is the trip's time if that is over ten hours, and the job gives neither a shift nor a longest duration.
	LongDayS float64 `json:"long_day_s,omitempty"`
	// Lacks is empty for a fleet's trip.
	Lacks []Lack `json:"lacks,omitempty"`
}

// AxlePeak is what an axle group carries on leaving the depot, at its heaviest and at its lightest.
type AxlePeak struct {
	Name    job.AxleName `json:"name"`
	DepotKG float64      `json:"depot_kg"`
	PeakKG  float64      `json:"peak_kg"`
	// PeakAfter is the stop after which it is heaviest, or empty for the depot.
	PeakAfter string `json:"peak_after,omitempty"`
	// MaxKG is 0 if it is not known.
	MaxKG float64 `json:"max_kg"`
	Over  bool    `json:"over"`
	// LeastKG is the least that it carries with cargo aboard, after the stop LeastAfter or else from the depot.
	LeastKG    float64 `json:"least_kg"`
	LeastAfter string  `json:"least_after,omitempty"`
	// Light says that it has too small a share of the weight to steer or drive, first after LightAfter or else from the depot.
	Light      bool   `json:"light,omitempty"`
	LightAfter string `json:"light_after,omitempty"`
}

// Of judges a plan for a valid job. The plan need not obey the rules, since it may record what a worker did.
func Of(j *job.Job, plan *job.Plan) (Verdict, error) {
	c, err := newCargo(j, plan)
	if err != nil {
		return Verdict{}, err
	}
	v := Verdict{Loaded: len(plan.Placements), Left: len(plan.Unplaced), Standing: Stands, Axles: peaks(j, plan), Securing: []Securing{}}
	v.LongDayS, v.Lacks = longDayS(j, plan.Times), lacks(j, plan.Route)
	var forBulky schedule
	var legs []looseLeg
	legNumber := map[string]int{}
	for l := range c.legs() {
		loose := l.loose()
		if l.after == "" {
			v.Loose = len(loose)
		} else {
			v.LooseEnRoute = max(v.LooseEnRoute, len(loose))
		}
		forBulky.add(l.after, l.secureBulky(loose))
		loose = slices.DeleteFunc(loose, func(s shift) bool { return c.bulky[s.placement] })
		legNumber[l.after] = len(legs)
		legs = append(legs, looseLeg{leg{cargo: c, after: l.after, aboard: slices.Clone(l.aboard)}, loose})
	}
	v.Securing = append(v.Securing, forBulky.all...)
	v.Securing = append(v.Securing, secureLoose(legs, max(leastLooseSetUps, mostSetUps-len(forBulky.all)))...)
	slices.SortStableFunc(v.Securing, func(a, b Securing) int { return legNumber[a.After] - legNumber[b.After] })
	for k := range v.Securing {
		if s := &v.Securing[k]; s.StrapsOnMats >= s.Straps {
			s.StrapsOnMats = 0
		}
	}
	if v.Loose > 0 {
		v.Standing = SecureNow
	} else if v.LooseEnRoute > 0 {
		v.Standing = SecureEnRoute
	}
	return v, nil
}

func peaks(j *job.Job, plan *job.Plan) []AxlePeak {
	axles := []AxlePeak{}
	for _, leg := range audit.Legs(j, plan) {
		for k, a := range leg.Axles {
			if k == len(axles) {
				axles = append(axles, AxlePeak{Name: a.Name, DepotKG: a.TotalKG, PeakKG: a.TotalKG, MaxKG: a.MaxKG, Over: a.Over(), LeastKG: a.TotalKG})
			}
			p := &axles[k]
			if a.TotalKG > p.PeakKG {
				p.PeakKG, p.PeakAfter, p.Over = a.TotalKG, leg.After, a.Over()
			}
			if a.TotalKG < p.LeastKG {
				p.LeastKG, p.LeastAfter = a.TotalKG, leg.After
			}
			if !p.Light && leg.Light(a.Name) {
				p.Light, p.LightAfter = true, leg.After
			}
		}
	}
	return axles
}

// cargo is a plan with the parcel of each placement, and all else that is in the vehicle.
type cargo struct {
	*job.Plan
	vehicle   *job.Vehicle
	obstacles []job.Obstacle
	rules     job.Settings
	parcels   []*job.Parcel
	bulky     []bool
}

func newCargo(j *job.Job, plan *job.Plan) (*cargo, error) {
	space, err := voxel.Survey(j.Vehicle, j.Scan)
	if err != nil {
		return nil, err
	}
	c := &cargo{Plan: plan, vehicle: &j.Vehicle, rules: j.Settings(), obstacles: slices.Concat(j.Vehicle.Obstacles, space.Obstacles)}
	pieces, byID := j.Pieces(), map[string]*job.Parcel{}
	for i := range pieces {
		byID[pieces[i].ID] = &pieces[i]
	}
	for i, pl := range plan.Placements {
		if byID[pl.Parcel] == nil {
			return nil, fmt.Errorf("placements[%d]: the job has no parcel %q", i, pl.Parcel)
		}
		c.parcels = append(c.parcels, byID[pl.Parcel])
		c.bulky = append(c.bulky, isBulky(byID[pl.Parcel], pl.Box().Size()))
	}
	return c, nil
}
