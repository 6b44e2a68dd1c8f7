// Package room says how many more of a load's main products would go in beside it.
//
// It places each piece and has the audit pass the result, so a figure is never more than can be loaded.
// A plan made anew may take more.
package room

import (
	"context"
	"fmt"
	"slices"

	"github.com/stowline/stowline/core/audit"
	"github.com/stowline/stowline/core/internal/planning/load"
	"github.com/stowline/stowline/core/internal/planning/problem"
	"github.com/stowline/stowline/core/job"
)

// mostExtra is how many more pieces of one product are tried. Beyond that, "at least" says enough.
const mostExtra = 3000

// More is the room for one product. Those of a load are alternatives: each takes the same free space.
type More struct {
	// Product is its name, or with none the id of its line. Parcel is the id of one such piece.
	Product string `json:"product"`
	Parcel  string `json:"parcel"`
	// Stop is where the further pieces would go.
	Stop  string `json:"stop,omitempty"`
	Count int    `json:"count"`
	// Units is how many pallets, cages or totes those pieces come in, each like the product's fullest.
	Units int `json:"units,omitempty"`
	// AtLeast says that the count ended before the room did.
	AtLeast bool `json:"at_least,omitempty"`
}

// For tries each main product of a plan whose first placements are already loaded, the bulkiest first.
// It leaves out a product of which some stay behind, and has nothing to say of mixed parcels.
// Its work is bounded; if ctx ends sooner, it returns what it has.
func For(ctx context.Context, j *job.Job, plan *job.Plan, loaded int) ([]More, error) {
	if err := j.Validate(); err != nil {
		return nil, err
	}
	all := []More{}
	for _, g := range mainGoods(j, plan) {
		select {
		case <-ctx.Done():
			return all, nil
		default:
		}
		t, err := try(ctx, j, plan, loaded, &g.piece)
		if err != nil {
			return nil, err
		}
		if t.added > 0 && !t.passes(j, plan, loaded) {
			continue
		}
		more := More{Product: g.name, Parcel: g.sample, Stop: g.piece.Stop, Count: t.added * max(1, g.inUnit), AtLeast: t.cut}
		if g.inUnit > 0 {
			more.Units = t.added
		}
		if t.added > 0 || !t.cut {
			all = append(all, more)
		}
	}
	return all, nil
}

// trial is a job and its plan with more of one piece.
type trial struct {
	job   job.Job
	plan  job.Plan
	added int
	cut   bool
}

func try(ctx context.Context, j *job.Job, plan *job.Plan, loaded int, piece *job.Parcel) (*trial, error) {
	t := &trial{job: *j, plan: job.Plan{Version: job.Version, Route: plan.Route, Unplaced: plan.Unplaced}}
	pieces := j.Pieces()
	listed := len(pieces)
	free := int64(j.Vehicle.LengthMM) * int64(j.Vehicle.WidthMM) * int64(j.Vehicle.HeightMM)
	for _, pl := range plan.Placements {
		free -= pl.Box().Size().Volume()
	}
	byVolume := int(max(0, min(free/piece.Size().Volume(), job.MaxParcels)))
	offered := min(byVolume, mostExtra, job.MaxParcels-listed)
	t.job.Route, t.job.Parcels = plan.Route, slices.Concat(pieces, copies(piece, offered, pieces))
	p, err := problem.New(&t.job)
	if err != nil {
		return nil, err
	}
	l := load.New(p)
	for n, pl := range plan.Placements {
		item, known := p.Find(pl.Parcel)
		if !known || l.Holds(item) {
			return nil, fmt.Errorf("placements[%d]: parcel %q is not in the job, or is placed twice", n, pl.Parcel)
		}
		if l.Add(load.Placement{Item: item, Box: pl.Box(), Orientation: pl.Orientation}); n < loaded {
			l.Settle()
		}
	}
	p.Pin(l.Holds)
	l, cut := fill(ctx, l, listed)
	t.added = l.Len() - len(plan.Placements)
	t.cut = cut || t.added == offered && offered < byVolume
	t.job.Parcels = t.job.Parcels[:listed+t.added]
	for _, pl := range l.Placements() {
		t.plan.Placements = append(t.plan.Placements, pl.Stated(p))
	}
	return t, nil
}

// copies returns so many more of a piece, under ids that none of the others has.
func copies(piece *job.Parcel, count int, others []job.Parcel) []job.Parcel {
	taken := make(map[string]bool, len(others))
	for i := range others {
		taken[others[i].ID] = true
	}
	more := make([]job.Parcel, 0, count)
	for n := 1; len(more) < count; n++ {
		one := *piece
		if one.ID, one.Barcode, one.Consignment = fmt.Sprint("more-", n), "", ""; !taken[one.ID] {
			more = append(more, one)
		}
	}
	return more
}

// passes reports whether the audit judges the whole trial, and finds no fault that the plan did not have.
func (t *trial) passes(j *job.Job, plan *job.Plan, loaded int) bool {
	after, err := audit.CheckOnward(&t.job, &t.plan, loaded)
	if err != nil || after.Metrics.VU == 0 {
		return false
	}
	if len(after.Faults) == 0 {
		return true
	}
	plain := t.plan
	plain.Placements = plan.Placements
	before, err := audit.CheckOnward(j, &plain, loaded)
	return err == nil && !slices.ContainsFunc(after.Faults, func(f audit.Fault) bool { return !slices.Contains(before.Faults, f) })
}
