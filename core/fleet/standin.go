package fleet

import (
	"cmp"
	"context"
	"math"
	"slices"

	"github.com/stowline/stowline/core/internal/planning/rule"
	"github.com/stowline/stowline/core/internal/unit"
	"github.com/stowline/stowline/core/job"
	"github.com/stowline/stowline/core/units"
)

const (
	// thinnestSliceMM keeps a slice of a tote well over the gap that still counts as support.
	thinnestSliceMM = 20
	// weightRoom is the share of the room kept that also holds for weight: totes that are full by weight waste less.
	weightRoom = 0.75
	// usualRoom is the volume of well-filled totes for that of their contents.
	usualRoom = 1.6
	// sampledSlices is how many are put into real totes to learn how well a job's parcels fill them: about a van's worth.
	sampledSlices = 100
)

// standIns is a job to route by. In it, a stop's parcels for totes are slices of a tote, as high as the share of one that they will take.
type standIns struct {
	*stock
	job *job.Job
	// members are the pieces of each slice, which has the id of the first.
	members map[string][]job.Parcel
	// loose says that no room is kept, and no totes are formed.
	loose bool
}

// standIns keeps that much room for each volume of contents.
func (st *stock) standIns(room float64) *standIns {
	type key struct{ carrier, stop, consignment string }
	type slice struct {
		*job.Carrier
		share   float64
		members []job.Parcel
	}
	s := &standIns{stock: st, job: new(*st.job), members: map[string][]job.Parcel{}, loose: room == 0}
	s.job.Parcels, s.job.Carriers, s.job.Units = nil, nil, nil
	books, open := map[string]*rule.Book{}, map[key]*slice{}
	var all []*slice
	for i := range st.pieces {
		p := st.pieces[i].Parcel
		c := st.job.CarrierNamed(p.Carrier)
		if c != nil && books[c.ID] == nil {
			books[c.ID] = rule.NewBook(unit.Inside(st.job, c, nil), nil)
		}
		if c == nil || s.loose || st.pieces[i].barred != "" || len(books[c.ID].Piece(&p).Turns) == 0 || books[c.ID].OverPayload(0, p.WeightKG) {
			s.job.Parcels = append(s.job.Parcels, st.bare(p))
			continue
		}
		share := room * st.pieces[i].volume / (float64(c.LengthMM) * float64(c.WidthMM) * float64(c.HeightMM))
		if c.MaxKG > 0 {
			share = max(share, weightRoom*room*p.WeightKG/(c.MaxKG-c.TareKG))
		}
		at := key{c.ID, p.Stop, p.Consignment}
		if open[at] == nil || open[at].share+share > 1 {
			open[at] = &slice{Carrier: c}
			all = append(all, open[at])
		}
		open[at].share, open[at].members = min(1, open[at].share+share), append(open[at].members, p)
	}
	for _, one := range all {
		first := &one.members[0]
		p := job.Parcel{
			ID: first.ID, Stop: first.Stop, Consignment: first.Consignment, LengthMM: one.LengthMM, WidthMM: one.WidthMM, Vertical: "h",
			HeightMM: min(one.HeightMM, max(thinnestSliceMM, int(math.Ceil(one.share*float64(one.HeightMM))))),
			WeightKG: float64(one.share * one.TareKG), MaxLoadKG: one.MaxLoadKG,
		}
		for i := range one.members {
			p.WeightKG += one.members[i].WeightKG
		}
		p.WeightKG = min(rounded(p.WeightKG), job.MaxWeightKG)
		s.job.Parcels, s.members[p.ID] = append(s.job.Parcels, p), one.members
	}
	s.dropBarred()
	// The list's order may be that of loading.
	slices.SortFunc(s.job.Parcels, func(a, b job.Parcel) int { return cmp.Compare(st.pieceNamed[a.ID], st.pieceNamed[b.ID]) })
	return s
}

// likelyRoom forms the totes of some stops, since large parcels need far more room than is usual.
func (st *stock) likelyRoom(ctx context.Context) float64 {
	s, sample := st.standIns(usualRoom), st.byRoom()[0].empty
	sample.Carriers = st.job.Carriers
	var expected float64
	for i, taken := 0, 0; i < len(s.job.Parcels) && taken < sampledSlices; i++ {
		if members := s.members[s.job.Parcels[i].ID]; members != nil {
			sample.Parcels, taken = append(sample.Parcels, members...), taken+1
			expected += float64(s.job.Parcels[i].HeightMM) / float64(st.job.CarrierNamed(members[0].Carrier).HeightMM)
		}
	}
	formed, err := units.Form(ctx, &sample, units.Options{})
	if err != nil || expected == 0 {
		return usualRoom
	}
	// Slices reach the height limit, where whole totes leave a gap. The last tote is part empty however well they fill.
	limitMM, toteMM := sample.Settings().HeightLimitMM, st.job.CarrierNamed(sample.Parcels[0].Carrier).HeightMM
	headroom := float64(limitMM) / float64(max(1, limitMM/toteMM)*toteMM)
	return usualRoom * max(1, headroom*float64(len(formed.Units)-1)/max(1, expected))
}

// dropBarred has pieces stand for themselves where no vehicle takes their slice.
func (s *standIns) dropBarred() {
	if len(s.members) == 0 {
		return
	}
	d := newInstance(s.job)
	s.job.Parcels = nil
	for i := range d.pieces {
		p := &d.pieces[i]
		if p.barred == "" || s.members[p.ID] == nil {
			s.job.Parcels = append(s.job.Parcels, p.Parcel)
			continue
		}
		for _, member := range s.members[p.ID] {
			s.job.Parcels = append(s.job.Parcels, s.bare(member))
		}
		delete(s.members, p.ID)
	}
}

// behind returns the pieces that one of the routed job stands for.
func (s *standIns) behind(id string) (pieces []int32) {
	if s.members[id] == nil {
		return []int32{s.pieceNamed[id]}
	}
	for i := range s.members[id] {
		pieces = append(pieces, s.pieceNamed[s.members[id][i].ID])
	}
	return pieces
}

// finish makes an audited result of a routed one, or returns nil if some trip cannot be loaded even without its totes.
func (s *standIns) finish(ctx context.Context, routed *Result, o Options, report func(spent float64)) (*Result, error) {
	r := &Result{Version: job.Version, Cost: routed.Cost, Trips: []Trip{}, Unplaced: []Unplaced{}}
	l := s.newLoading(ctx)
	for i := range routed.Trips {
		t, count := &routed.Trips[i], float64(len(routed.Trips))
		c := consist{kind: s.kindNamed(t.Vehicle), route: s.routeNamed(t.Plan.Route), loose: s.loose}
		for _, pl := range t.Plan.Placements {
			if c.pieces = append(c.pieces, s.behind(pl.Parcel)...); s.members[pl.Parcel] == nil {
				c.earlier = append(c.earlier, pl)
			}
		}
		if len(c.earlier) == len(t.Plan.Placements) {
			c.plan = &t.Plan
		}
		progress := func(spent float64) { report((float64(i) + spent) / count) }
		loaded, err := l.load(c, o.part(1/count), progress)
		if c.loose = true; loaded == nil && err == nil {
			loaded, err = l.load(c, Options{Seed: o.Seed}, progress)
		}
		if loaded == nil {
			return nil, err
		}
		loaded.Job.ID = t.Job.ID
		r.Trips = append(r.Trips, *loaded)
	}
	for _, u := range routed.Unplaced {
		for _, piece := range s.behind(u.Parcel) {
			for _, id := range s.listedIn(s.pieces[piece].ID) {
				r.Unplaced = append(r.Unplaced, Unplaced{id, u.Reason})
			}
		}
	}
	slices.SortStableFunc(r.Unplaced, func(a, b Unplaced) int { return cmp.Compare(s.lineOf[a.Parcel], s.lineOf[b.Parcel]) })
	r.Loose = l.looseIn(r)
	if err := r.audit(s.listed); err != nil {
		return nil, err
	}
	return r, nil
}
