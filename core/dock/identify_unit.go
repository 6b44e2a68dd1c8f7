package dock

import (
	"slices"

	"github.com/stowline/stowline/core/internal/barcode"
	"github.com/stowline/stowline/core/job"
)

// footprintSlack is by what share a measured footprint may differ from a unit's. A loose carton that bears
// the code of the goods in a unit is far smaller.
const footprintSlack = 0.2

// fitInside returns how well a scan fits a unit's label or anything in it. It is Differs for any other piece.
func (r *Run) fitInside(id string, scanned barcode.Code) barcode.Fit {
	u := r.unit(id)
	if u == nil {
		return barcode.Differs
	}
	fit := barcode.Read(u.Label).Fit(scanned)
	for i := range u.Contents {
		fit = max(fit, fitOf(&u.Contents[i], scanned))
	}
	return fit
}

// identifyShort returns the parcel that a scan fits best, of those that are short of their units.
func (r *Run) identifyShort(scanned barcode.Code) (found Identity, best barcode.Fit) {
	best = barcode.Differs
	for i := range r.job.Units {
		for _, short := range r.lacks(r.job.Units[i].ID) {
			at := slices.IndexFunc(r.leftOver, func(p job.Parcel) bool { return p.ID == short.Parcel })
			if at < 0 {
				continue
			}
			loose := r.leftOver[at]
			loose.Carrier = ""
			if fit := fitOf(&loose, scanned); fit > best {
				found, best = Identity{Match: "unknown", Short: &short, Loose: &loose}, fit
			}
		}
	}
	return found, best
}

// unitOnBelt returns the unit that a belt has measured under an id of its own, or "". Of those
// that its codes fit best, it is the one that is due soonest.
func (r *Run) unitOnBelt(found *job.Parcel) (id string) {
	if len(r.job.Units) == 0 || r.piece(found.ID) != nil {
		return ""
	}
	best, area := barcode.Differs, float64(found.LengthMM)*float64(found.WidthMM)
	for _, other := range slices.Concat(parcelsOf(r.rest), parcelsOf(r.beltPlan), r.toCome(), idsOf(r.unplaced), r.heldFor(heldOverdue), r.heldFor(heldMissing)) {
		piece := r.piece(other)
		if _, came := r.heard[other]; came || piece == nil || r.isLoaded(other) || area < (1-footprintSlack)*float64(piece.LengthMM)*float64(piece.WidthMM) {
			continue
		}
		if fit := max(r.fitInside(other, barcode.Read(found.ID)), r.fitInside(other, barcode.Read(found.Barcode))); fit > best {
			id, best = other, fit
		}
	}
	return id
}

// inOwnNames returns an action with units under their own ids, where a robot has them under others.
func (r *Run) inOwnNames(a Action) Action {
	if len(r.robotNames) == 0 || !slices.Contains([]Type{Measured, Unread, Placed, Sync}, a.Type) {
		return a
	}
	own := func(name *string) {
		for id, robots := range r.robotNames {
			if robots == *name {
				*name = id
				return
			}
		}
	}
	a.Records, a.Pieces = listOf(a.Records), listOf(a.Pieces)
	if own(&a.Parcel); a.Piece != nil {
		a.Piece = new(*a.Piece)
		own(&a.Piece.ID)
	}
	for i := range a.Records {
		own(&a.Records[i].Parcel)
	}
	for i := range a.Pieces {
		own(&a.Pieces[i].ID)
	}
	return a
}

// inRobotNames does the reverse to records, in place.
func (r *Run) inRobotNames(records []Record) []Record {
	for i := range records {
		if name, differs := r.robotNames[records[i].Parcel]; differs {
			records[i].Parcel = name
		}
	}
	return records
}
