package dock

import (
	"fmt"
	"slices"

	"github.com/stowline/stowline/core/geom"
	"github.com/stowline/stowline/core/internal/planning/rule"
	"github.com/stowline/stowline/core/job"
)

// Conflict is what loading a parcel out of its stop's turn costs at delivery.
type Conflict struct {
	// Blocks are loaded parcels for earlier stops that it will stand in the way of.
	Blocks []string `json:"blocks"`
	// BlockedBy are planned parcels for later stops that will stand in its way.
	BlockedBy []string `json:"blocked_by"`
}

// Preview is what would come of loading a parcel now: a Placement, or the Reason why there is none.
type Preview struct {
	Placement *job.Placement `json:"placement,omitempty"`
	Reason    job.Reason     `json:"reason,omitempty"`
	// Conflict is nil if the rules allow it.
	Conflict *Conflict `json:"conflict,omitempty"`
	// Like says that it just takes the spot of the instruction's parcel.
	Like bool `json:"like,omitempty"`
}

// Preview tries out the TakeNow action for a parcel.
func (r *Run) Preview(id string) (Preview, error) {
	e, err := r.Decide(Action{Type: TakeNow, Parcel: id})
	if err != nil {
		return Preview{}, fmt.Errorf("preview: %w", err)
	}
	if i := slices.IndexFunc(e.Outcome.NoRoom, func(u job.Unplaced) bool { return u.Parcel == id }); i >= 0 {
		return Preview{Reason: e.Outcome.NoRoom[i].Reason}, nil
	}
	next, err := r.following(e.Outcome)
	if err != nil {
		return Preview{}, err
	}
	return Preview{Placement: &next.rest[0], Conflict: r.conflict(next.rest[0], next.rest[1:]), Like: r.canSwap(id)}, nil
}

// conflict returns nil if pl hinders no delivery, and no parcel for a later stop is among those after it.
func (r *Run) conflict(pl job.Placement, after []job.Placement) *Conflict {
	book := r.book()
	if book.Rules.Order == job.Arrival {
		return nil
	}
	// What could not go in after another parcel cannot come out before it.
	var a, b geom.Box
	blocks := func(front, back job.Placement) bool {
		a, b = front.Box(), back.Box()
		return book.Hinders(&a, &b) != nil
	}
	own, early := r.mark(pl.Parcel).visit, r.latestVisit(after) > r.mark(pl.Parcel).visit
	c := &Conflict{Blocks: []string{}, BlockedBy: []string{}}
	for _, other := range r.loaded {
		if blocks(pl, other) && r.mark(other.Parcel).visit < own {
			c.Blocks = append(c.Blocks, other.Parcel)
		}
	}
	for i := 0; early && i < len(after); i++ {
		if other := after[i]; blocks(other, pl) && r.mark(other.Parcel).visit > own {
			c.BlockedBy = append(c.BlockedBy, other.Parcel)
		}
	}
	// Lifted parcels go back in whatever order has a spot for each, which is no matter while none hinders another.
	if len(c.Blocks) == 0 && (!early || r.diverted[pl.Parcel] && len(c.BlockedBy) == 0) {
		return nil
	}
	return c
}

// book returns the rules as they bear on any two spots.
func (r *Run) book() *rule.Book { return rule.NewBook(&r.job, nil) }
