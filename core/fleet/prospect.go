package fleet

import (
	"fmt"
	"slices"

	"github.com/stowline/stowline/core/internal/trip"
	"github.com/stowline/stowline/core/job"
)

// Prospect is what a route would come to. Nothing is packed for it, so one with no refusal may still not fit.
type Prospect struct {
	// Trip and Vehicle are as in a [Transfer].
	Trip    string `json:"trip,omitempty"`
	Vehicle string `json:"vehicle,omitempty"`
	Refusal Reason `json:"refusal,omitempty"`
	// AddedM, AddedS and AddedCost are over the trip as it is.
	AddedM    float64 `json:"added_m"`
	AddedS    float64 `json:"added_s"`
	AddedCost float64 `json:"added_cost"`
	// Times names the stops that would be late.
	Times job.Times `json:"times"`
}

// Prospects says what a [Move] of a parcel would come to on each other trip, and on one more of each kind that is on hand.
func Prospects(j *job.Job, r *Result, parcel string) ([]Prospect, error) {
	m, err := newMoving(j, r, parcel)
	if err != nil {
		return nil, err
	}
	prospects := []Prospect{}
	for i, h := range m.truckloads {
		if i != m.from {
			p := m.prospectOn(h, &r.Trips[i])
			p.Trip = r.Trips[i].Job.ID
			prospects = append(prospects, p)
		}
	}
	for _, f := range j.Fleet {
		if h, err := m.emptyTruckload(m.truckloads, f.ID); err == nil {
			p := m.prospectOn(h, &Trip{})
			p.Vehicle = f.ID
			prospects = append(prospects, p)
		}
	}
	return prospects, nil
}

// prospectOn takes the first route that a move would try to load, or else the one that its refusal would name.
func (m *moving) prospectOn(h *truckload, before *Trip) Prospect {
	pieces, routes := append(h.pieces(), m.lot.pieces...), m.routesWith(h, &m.lot)
	route := routes[max(0, slices.IndexFunc(routes, func(route []int32) bool { return m.refusal(h.kind, pieces, route) == "" }))]
	p := m.prospectOf(h.kind, route, before)
	p.Refusal = m.refusal(h.kind, pieces, route)
	return p
}

// Reroute says what a trip of the job would come to on another route, such as the one that it has after taking
// leftovers at the dock. It judges the drive, and not the load. A stop that the job does not know takes no time.
func Reroute(j *job.Job, t *Trip, stops []string) (Prospect, error) {
	if err := j.ValidateFleet(); err != nil {
		return Prospect{}, err
	}
	d := newInstance(j)
	k := d.kindNamed(t.Vehicle)
	if k == nil {
		return Prospect{}, fmt.Errorf("the job has no vehicle %q", t.Vehicle)
	}
	route := d.routeNamed(stops)
	p := d.prospectOf(k, route, t)
	round := k.Round(route...)
	round.OutOfTurn = false // The dock has the last word on the order.
	p.Trip, p.Refusal = t.Job.ID, Reason(k.Refusal(trip.Cargo{}, round))
	return p, nil
}

func (d *instance) prospectOf(k *kind, route []int32, before *Trip) (p Prospect) {
	var metres float64
	if d.Measured {
		metres = d.Round(route...).Metres
	}
	if k.Clock.TellsTime(d.job) {
		p.Times = k.Clock.Timetable(route)
	}
	seconds := secondsOut(p.Times)
	p.AddedM, p.AddedS = rounded(metres-before.DistanceM), seconds-secondsOut(before.Times)
	p.AddedCost = rounded(k.Price(metres, seconds) - before.Cost)
	return p
}

func secondsOut(t job.Times) float64 {
	if t.LeaveS == nil || t.BackS == nil {
		return 0
	}
	return *t.BackS - *t.LeaveS
}
