package dock

import (
	"slices"

	"github.com/stowline/stowline/core/geom"
	"github.com/stowline/stowline/core/job"
)

// rowReach is how far down the plan a row is looked for. A wall of like cartons may be planned column by column.
const rowReach = 400

// canSwap reports whether a planned parcel can take the instruction's spot, and leave every spot as it is.
func (r *Run) canSwap(id string) bool {
	at := position(r.rest, id)
	if at <= 0 || r.shownCount() == 0 || r.finished || r.belting && at >= r.atHand {
		return false
	}
	return !slices.ContainsFunc(r.swapping(at), func(i int) bool {
		other := r.rest[i].Parcel
		return !alike(r.piece(other), r.piece(id)) || position(r.job.Pins, other) >= 0
	})
}

// swapping returns the places in the plan whose parcels change spots. Where the list gives the order,
// each of those in between moves along by one.
func (r *Run) swapping(at int) []int {
	places := []int{0}
	for i := 1; i < at && r.job.Settings().Order != job.Planned; i++ {
		places = append(places, i)
	}
	return append(places, at)
}

func (r *Run) swapped(id string) plan {
	next := r.plan
	next.rest, next.atHand = listOf(r.rest), max(1, r.atHand)
	for _, i := range r.swapping(position(r.rest, id)) {
		next.rest[i].Parcel, id = id, r.rest[i].Parcel
	}
	return next
}

// isTwin reports whether no label tells two pieces apart, so that the record is true whichever goes in.
func isTwin(a, b *job.Parcel) bool {
	line := lineID(a.ID)
	return line != "" && line == lineID(b.ID) && a.Barcode == b.Barcode && alike(a, b)
}

// row returns the instruction's spot and those of its twins that make a wall, a layer or a row with it,
// or nothing if there are none.
func (r *Run) row() []job.Placement {
	if r.building != nil {
		return r.layer()
	}
	first := r.rest[0]
	if r.live || r.atHand > 1 || lineID(first.Parcel) == "" {
		return []job.Placement{}
	}
	wall := r.twinsWhere(func(b geom.Box) bool { return 2*b.SharedX(first.Box()) > first.LengthMM })
	layer := r.twinsWhere(func(b geom.Box) bool { return b.Z0 == first.ZMM })
	if len(layer) > len(wall) {
		return layer
	}
	if len(wall) == 1 {
		return wall[:0]
	}
	return wall
}

// twinsWhere returns the instruction's spot, and those of its twins in some part of the load that can be filled straight
// after it. All lie as it does, so that one instruction is true of them all.
func (r *Run) twinsWhere(within func(geom.Box) bool) []job.Placement {
	first, inOrder := r.rest[0], r.job.Settings().Order != job.Planned
	spots, piece := []job.Placement{first}, r.piece(first.Parcel)
	var overtaken []geom.Box
	for _, pl := range r.rest[1:max(1, min(len(r.rest)-r.unsure, rowReach))] {
		b := pl.Box()
		liesAlike := b.Size() == first.Box().Size() && (pl.Orientation[2] == 'h') == (first.Orientation[2] == 'h')
		// It can go in before those in other lanes, so long as it is not beside them.
		if liesAlike && within(b) && isTwin(r.piece(pl.Parcel), piece) && !slices.ContainsFunc(overtaken, func(o geom.Box) bool {
			return o.SharedY(b) > 0 || o.SharedX(b) > 0 && o.SharedZ(b) > 0 || inOrder
		}) {
			spots = append(spots, pl)
		} else {
			overtaken = append(overtaken, b)
		}
	}
	return spots
}

func (r *Run) decideRow(e *Event, a Action) (*Event, error) {
	if len(a.Placements) == 0 {
		return nil, stale(e, "")
	}
	first := a.Placements[0].Parcel
	if r.isNext(first) && slices.Equal(a.Placements, r.row()) {
		return r.loading(e, a.Placements)
	}
	if !slices.ContainsFunc(a.Placements, func(pl job.Placement) bool { return !slices.Contains(r.loaded, pl) }) {
		return nil, nil
	}
	return nil, stale(e, first)
}
