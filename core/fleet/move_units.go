package fleet

import (
	"cmp"
	"context"
	"slices"

	"github.com/stowline/stowline/core/geom"
	"github.com/stowline/stowline/core/internal/budget"
	"github.com/stowline/stowline/core/internal/unit"
	"github.com/stowline/stowline/core/job"
	"github.com/stowline/stowline/core/units"
)

// stockOf reads a result's pallets and cages back, and forms those of what it leaves behind.
// It also returns the result with its totes emptied, in which only the pieces and the routes hold.
func stockOf(j *job.Job, r *Result) (*stock, *Result, error) {
	listed, emptied, formed := map[string]job.Parcel{}, *r, *j
	next, before := 1, map[string]int{}
	for n, p := range j.Pieces() {
		before[p.ID] = n - job.MaxParcels
		listed[p.ID], next = p, max(next, numberAfter(p.ID))
	}
	emptied.Trips, formed.Parcels = slices.Clone(r.Trips), nil
	for _, u := range r.Unplaced {
		if p, known := listed[u.Parcel]; known {
			formed.Parcels = append(formed.Parcels, p)
		}
	}
	for i := range r.Trips {
		for n := range r.Trips[i].Job.Units {
			next = max(next, numberAfter(r.Trips[i].Job.Units[n].ID))
		}
	}
	staying, err := units.Form(context.Background(), &formed, units.Options{FirstNumber: next})
	if err != nil {
		return nil, nil, err
	}
	formed = staying.Job
	for i := range emptied.Trips {
		t := &emptied.Trips[i]
		own := unit.Untote(&t.Job)
		t.Plan.Placements = nil
		for _, u := range own.Units {
			if _, given := listed[u.ID]; !given {
				formed.Units = append(formed.Units, u)
			}
		}
		for _, p := range own.Pieces() {
			// What went loose for want of room gets its tote again.
			if c := j.CarrierNamed(listed[p.ID].Carrier); c != nil && c.Kind == job.Tote {
				p.Carrier = c.ID
			}
			formed.Parcels = append(formed.Parcels, p)
			t.Plan.Placements = append(t.Plan.Placements, job.Placement{Parcel: p.ID, LengthMM: p.LengthMM, WidthMM: p.WidthMM, HeightMM: p.HeightMM, Orientation: geom.LWH})
		}
	}
	// As when they were formed, units follow the listed pieces.
	slices.SortStableFunc(formed.Parcels, func(a, b job.Parcel) int { return before[a.ID] - before[b.ID] })
	rejoin(&formed, listed)
	st := newStock(j, &formed, slices.Concat(r.Loose, staying.Loose))
	st.nextNumber = max(st.nextNumber, next)
	return st, &emptied, nil
}

// rejoin gives pieces their listed consignments again, so that only pallets and cages join any, and no tote that is gone.
func rejoin(formed *job.Job, listed map[string]job.Parcel) {
	joined, ofUnit := map[string]string{}, map[string]string{}
	name := func(consignment string) string {
		for joined[consignment] != "" {
			consignment = joined[consignment]
		}
		return consignment
	}
	for _, u := range formed.Units {
		for i := range u.Contents {
			own := name(listed[u.Contents[i].ID].Consignment)
			if ofUnit[u.ID] = cmp.Or(ofUnit[u.ID], own); own != "" && own != ofUnit[u.ID] {
				joined[own] = ofUnit[u.ID]
			}
		}
	}
	for i := range formed.Parcels {
		p := &formed.Parcels[i]
		p.Consignment = name(cmp.Or(listed[p.ID].Consignment, ofUnit[p.ID]))
	}
}

// pieceFor returns the piece of the stock that an id means: a carton's pallet, or the first parcel of a tote.
func (st *stock) pieceFor(id string, r *Result) string {
	if _, known := st.pieceNamed[id]; known {
		return id
	}
	for _, u := range st.job.Units {
		if slices.ContainsFunc(u.Contents, func(p job.Parcel) bool { return p.ID == id }) {
			return u.ID
		}
	}
	for i := range r.Trips {
		for _, u := range r.Trips[i].Job.Units {
			if u.ID == id && len(u.Contents) > 0 {
				return u.Contents[0].ID
			}
		}
	}
	return id
}

// withUnits makes the move to the truckload at to, and forms the totes of both trips anew.
func (m *moving) withUnits(r *Result, truckloads []*truckload, to int) (*Result, error) {
	l, h := m.stock.newLoading(context.Background()), truckloads[to]
	reload := func(at int, pieces []int32, routes [][]int32) (*Trip, error) {
		c := consist{kind: truckloads[at].kind, pieces: pieces}
		if at < len(r.Trips) {
			c.earlier = r.Trips[at].Plan.Placements
		}
		for n, route := range routes {
			if c.route = route; m.refusal(c.kind, pieces, route) != "" || slices.ContainsFunc(routes[:n], func(tried []int32) bool { return slices.Equal(tried, route) }) {
				continue
			}
			t, err := l.load(c, Options{Effort: moveWork / budget.PerEffort}, func(float64) {})
			if t != nil && at < len(r.Trips) {
				t.Job.ID = r.Trips[at].Job.ID
			}
			if t != nil || err != nil {
				return t, err
			}
		}
		return nil, m.refusalOf(c.kind, pieces, routes[0])
	}
	taker, err := reload(to, append(h.pieces(), m.lot.pieces...), m.routesWith(h, &m.lot))
	if err != nil {
		return nil, err
	}
	trips := slices.Replace(slices.Clone(r.Trips), to, min(to+1, len(r.Trips)), *taker)
	if m.from >= 0 {
		giver := truckloads[m.from]
		if rest := slices.DeleteFunc(giver.pieces(), func(i int32) bool { return slices.Contains(m.lot.pieces, i) }); len(rest) == 0 {
			trips = slices.Delete(trips, m.from, m.from+1)
		} else if t, err := reload(m.from, rest, [][]int32{m.served(giver.route, rest)}); err != nil {
			return nil, err
		} else {
			trips[m.from] = *t
		}
	}
	edited, moved := m.named(trips), map[string]bool{}
	for _, i := range m.lot.pieces {
		for _, id := range m.stock.listedIn(m.pieces[i].ID) {
			moved[id] = true
		}
	}
	edited.Unplaced = slices.DeleteFunc(append(edited.Unplaced, r.Unplaced...), func(u Unplaced) bool { return moved[u.Parcel] })
	edited.Loose = l.looseIn(edited)
	return edited, nil
}
