package journey_test

import (
	"errors"
	"slices"

	"pgregory.net/rapid"

	"github.com/stowline/stowline/core/fleet"
	"github.com/stowline/stowline/core/internal/unit"
	"github.com/stowline/stowline/core/job"
)

// shareOut is the fleet command, with any number of the job's vehicle if it has no fleet, and then a dispatcher's move.
func shareOut(t *rapid.T, j *job.Job) *fleet.Result {
	if len(j.Fleet) == 0 {
		more, err := fleet.MoreOf(j)
		must(t, err)
		j = asFile(t, more)
	}
	b := drawBudget(t)
	r, err := fleet.Plan(b.ctx, j, fleet.Options{Seed: b.seed, Effort: b.effort, Time: b.time, Now: b.now}, b.threads, nil)
	must(t, err)
	checkTrips(t, j, r)
	if len(j.Parcels) == 0 || !oneIn(t, 6) {
		return r
	}
	transfer := fleet.Transfer{Parcel: among(t, j.Pieces()...).ID}
	switch kind := among(t, j.Fleet...); {
	case (kind.Count == nil || *kind.Count > len(r.Trips)) && oneIn(t, 3):
		transfer.Vehicle = kind.ID
	case len(r.Trips) > 0:
		transfer.Trip = among(t, r.Trips...).Job.ID
	default:
		return r
	}
	moved, err := fleet.Move(j, r, transfer)
	if errors.As(err, new(*fleet.RefusalError)) {
		return r
	}
	must(t, err)
	checkTrips(t, j, moved)
	return moved
}

// checkTrips holds each trip to its kind of vehicle and to the check, and the figures to the trips.
func checkTrips(t *rapid.T, j *job.Job, r *fleet.Result) {
	t.Logf("the trips: %s", asJSON(t, r))
	j = unit.Untote(j)
	waiting, sent, cost := byID(j.Pieces()), map[string]int{}, 0.0
	for i := range r.Trips {
		trip, kg := &r.Trips[i], 0.0
		check(t, &trip.Job, &trip.Plan)
		for _, p := range trip.Job.Pieces() {
			kg += p.WeightKG
			goods := []job.Parcel{p}
			if at := slices.IndexFunc(trip.Job.Units, func(u job.Unit) bool { return u.ID == p.ID }); at >= 0 && waiting[p.ID].ID == "" {
				goods = trip.Job.Units[at].Contents
			}
			for _, one := range goods {
				if j.WantsUnits() {
					one.Carrier, one.Consignment = waiting[one.ID].Carrier, waiting[one.ID].Consignment
				}
				same(t, "a piece on a trip", waiting[one.ID], one)
				delete(waiting, one.ID)
			}
		}
		kind := j.Fleet[slices.IndexFunc(j.Fleet, func(f job.FleetVehicle) bool { return f.ID == trip.Vehicle })]
		same(t, "a trip's vehicle", kind.Vehicle, trip.Job.Vehicle)
		same(t, "a trip's weight", kg, trip.WeightKG)
		hours := 0.0
		if trip.LeaveS != nil {
			hours = (*trip.BackS - *trip.LeaveS) / 3600
		}
		same(t, "a trip's cost", kind.FixedCost+kind.CostPerKM*trip.DistanceM/1000+j.DutyOf(&kind).CostPerHour*hours, trip.Cost)
		same(t, "what a trip leaves", nil, trip.Plan.Unplaced)
		if sent[kind.ID]++; kind.Count != nil && sent[kind.ID] > *kind.Count ||
			kind.MaxStops > 0 && len(trip.Plan.Route) > kind.MaxStops || kind.MaxKM > 0 && trip.DistanceM > 1000*kind.MaxKM {
			t.Fatalf("trip %d is beyond the limits of %s", i, asJSON(t, kind))
		}
		cost += trip.Cost
	}
	same(t, "the cost", cost, r.Cost)
	for _, u := range r.Unplaced {
		same(t, "an unplaced piece", waiting[u.Parcel].ID, u.Parcel)
		delete(waiting, u.Parcel)
	}
	same(t, "pieces that the result does not name", nil, waiting)
}

func byID(pieces []job.Parcel) map[string]job.Parcel {
	named := map[string]job.Parcel{}
	for _, p := range pieces {
		named[p.ID] = p
	}
	return named
}
