package audit

import (
	"reflect"
	"slices"

	"github.com/stowline/stowline/core/job"
)

// goodsOf returns what a trip takes of the job: its pieces, with the contents in place of each unit that was formed for it.
// Forming takes a loose piece's carrier away and renames consignments, so both are given back as listed.
func (a *fleetAuditor) goodsOf(number int, listed map[string]*job.Parcel, formedOn map[string]int) (goods []job.Parcel) {
	t := &a.result.Trips[number-1]
	if len(a.job.Units)+len(t.Job.Units) == 0 && !a.wantsUnits {
		return t.Job.Pieces()
	}
	a.checkUnits(number, listed)
	own, given := unitsByID(t.Job.Units), unitsByID(a.job.Units)
	for _, p := range t.Job.Pieces() {
		u := own[p.ID]
		if u != nil && !reflect.DeepEqual(t.Job.CarrierNamed(u.Carrier), a.job.CarrierNamed(u.Carrier)) {
			a.fail(number, Count, p.ID, "has another carrier than the job's %q", u.Carrier)
		}
		if u == nil || listed[p.ID] != nil {
			if was := given[p.ID]; (u == nil) != (was == nil) || u != nil && !slices.Equal(u.Plan.Placements, was.Plan.Placements) {
				a.fail(number, Count, p.ID, "is not the unit that it is in the job")
			}
			goods = append(goods, p)
			continue
		}
		if other := formedOn[u.ID]; other > 0 {
			a.fail(number, Count, u.ID, "is also the id of a unit on trip %d", other)
		}
		formedOn[u.ID] = number
		for _, inside := range u.Contents {
			if was := listed[inside.ID]; was != nil && was.Carrier != u.Carrier {
				a.fail(number, Count, inside.ID, "is in a unit of %q, which the job does not give it", u.Carrier)
			}
			if inside.Stop != "" && !slices.Contains(t.Plan.Route, inside.Stop) {
				a.fail(number, Route, inside.ID, "is in %q, and the trip does not call at its stop %q", u.ID, inside.Stop)
			}
		}
		goods = append(goods, u.Contents...)
	}
	for i := range goods {
		if was := listed[goods[i].ID]; was != nil {
			goods[i].Carrier, goods[i].Consignment = was.Carrier, was.Consignment
		}
	}
	return goods
}

// checkUnits holds a trip's units to the job's carriers and rules. Parcels for totes may go loose where a trip has no room for those.
func (a *fleetAuditor) checkUnits(number int, listed map[string]*job.Parcel) {
	t := &a.result.Trips[number-1]
	in := newUnitAuditor(a.job, t.Plan.Route)
	in.checkStated(t.Job.Units, t.Job.Parcels)
	for _, u := range t.Job.Units {
		if listed[u.ID] == nil && len(u.Plan.Unplaced) > 0 {
			in.fail(Count, u.Plan.Unplaced[0].Parcel, "is among the contents of unit %q, but not in its load", u.ID)
		}
	}
	for _, p := range t.Job.Pieces() {
		if was := listed[p.ID]; was != nil && !isTote(a.job.CarrierNamed(was.Carrier)) {
			in.checkLoose(*was)
		}
	}
	for _, f := range in.faults {
		a.fail(number, f.Rule, f.Parcel, "%s", f.Detail)
	}
}

// withTotesEmptied has what is in a job's totes want totes again, since those follow one route and a fleet makes others.
func withTotesEmptied(j *job.Job) *job.Job {
	emptied, isGone := *j, map[string]bool{}
	emptied.Parcels, emptied.Units = slices.Clone(j.Parcels), nil
	lines := byID(j.Parcels)
	for _, u := range j.Units {
		if !isTote(j.CarrierNamed(u.Carrier)) {
			emptied.Units = append(emptied.Units, u)
			continue
		}
		inside := byID(u.Contents)
		for _, pl := range u.Plan.Placements {
			if p := inside[pl.Parcel]; p != nil && lines[u.ID] != nil {
				emptied.Parcels = append(emptied.Parcels, *p)
				emptied.Parcels[len(emptied.Parcels)-1].Carrier = u.Carrier
			}
		}
		isGone[u.ID] = true
	}
	emptied.Parcels = slices.DeleteFunc(emptied.Parcels, func(p job.Parcel) bool { return isGone[p.ID] })
	return &emptied
}
