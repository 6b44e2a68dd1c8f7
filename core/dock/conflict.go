package dock

import (
	"fmt"
	"slices"

	"github.com/stowline/stowline/core/geom"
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
	after := r.draft()
	after.applyOutcome(e.Outcome)
	return Preview{Placement: &after.rest[0], Conflict: after.conflict(after.rest[0], after.rest[1:])}, nil
}

// deliveryOrder returns a function that ranks a stop: the lower, the sooner. Parcels with no stop stay to the end.
func (r *Run) deliveryOrder() func(stop string) int {
	before := make(map[string]int, len(r.route))
	for i, id := range r.route {
		before[id] = i - len(r.route)
	}
	return func(stop string) int { return before[stop] }
}

// isEarly reports whether the plan has parcels for a later stop still to load.
func (r *Run) isEarly(piece *job.Parcel) bool {
	if r.job.Settings().Order == job.Arrival {
		return false
	}
	if piece.Stop != "" && !slices.Contains(r.route, piece.Stop) {
		return len(r.rest) > 0 // a new stop is delivered first
	}
	rank := r.deliveryOrder()
	return slices.ContainsFunc(r.rest, func(pl job.Placement) bool { return rank(r.piece(pl.Parcel).Stop) > rank(piece.Stop) })
}

// conflict returns nil if pl hinders no delivery, and no parcel for a later stop is among those after it.
func (r *Run) conflict(pl job.Placement, after []job.Placement) *Conflict {
	rules := r.job.Settings()
	if rules.Order == job.Arrival {
		return nil
	}
	rank := r.deliveryOrder()
	own, early := rank(r.piece(pl.Parcel).Stop), false
	c := &Conflict{Blocks: []string{}, BlockedBy: []string{}}
	for _, other := range r.loaded {
		if rank(r.piece(other.Parcel).Stop) < own && hinders(pl.Box(), other.Box(), rules.MaxLiftMM) {
			c.Blocks = append(c.Blocks, other.Parcel)
		}
	}
	for _, other := range after {
		if rank(r.piece(other.Parcel).Stop) > own {
			if early = true; hinders(other.Box(), pl.Box(), rules.MaxLiftMM) {
				c.BlockedBy = append(c.BlockedBy, other.Parcel)
			}
		}
	}
	if !early && len(c.Blocks) == 0 {
		return nil
	}
	return c
}

// hinders reports whether a parcel at b has to be moved before the one at wanted can come out.
func hinders(b, wanted geom.Box, maxLift int) bool {
	above := b.SharedFootprint(wanted) > 0 && b.Z0 >= wanted.Z1
	return above || b.X0 >= wanted.X1 && b.SharedY(wanted) > 0 && b.Z1 > wanted.Z0+maxLift
}
