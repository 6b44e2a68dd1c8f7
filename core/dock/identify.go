package dock

import (
	"github.com/stowline/stowline/core/internal/barcode"
	"github.com/stowline/stowline/core/job"
)

// Identity says which parcel a code belongs to.
type Identity struct {
	// Match is current (the instruction's), other, loaded or unknown.
	Match  string `json:"match" ts:"'current' | 'other' | 'loaded' | 'unknown'"`
	Parcel string `json:"parcel,omitempty"`
	// Alike says of another parcel that it can take the current one's spot.
	Alike bool `json:"alike,omitempty"`
	// Due says of a parcel that is not loaded, in scan and go, whether Pick takes it now, its turn comes later,
	// or the worker must be asked.
	Due string `json:"due,omitempty" ts:"'now' | 'later' | 'ask'"`
	// Short says of an unknown code that its parcel did not go into its unit. Add takes Loose as it is.
	Short *Absent     `json:"short,omitempty"`
	Loose *job.Parcel `json:"loose,omitempty"`
}

// Identify looks up a scanned barcode or a typed id. Of the pieces that it fits best,
// it is taken for the one that is due soonest. In scan and go that is another like the instruction's, if one is due.
func (r *Run) Identify(code string) Identity {
	scanned := barcode.Read(code)
	found, best := Identity{Match: "unknown"}, barcode.Differs
	due := func(string) string { return "" }
	if r.scanning {
		due = r.dueness()
	}
	consider := func(match, id string) {
		fit := max(fitOf(r.piece(id), scanned), r.fitInside(id, scanned))
		if fit < best || fit == barcode.Differs {
			return
		}
		next := Identity{Match: match, Parcel: id}
		if match != "loaded" {
			next.Due = due(id)
		}
		if fit > best || r.scanning && r.urgency(next) > r.urgency(found) {
			found, best = next, fit
		}
	}
	for i, pl := range r.rest {
		if i == 0 && r.shownCount() > 0 {
			consider("current", pl.Parcel)
		} else {
			consider("other", pl.Parcel)
		}
	}
	for _, h := range r.held {
		consider("other", h.Parcel)
	}
	for _, id := range append(idsOf(r.unplaced), r.toCome()...) {
		consider("other", id)
	}
	for i := len(r.loaded) - 1; i >= 0; i-- {
		consider("loaded", r.loaded[i].Parcel)
	}
	if short, fit := r.identifyShort(scanned); fit > best {
		return short
	}
	found.Alike = found.Match == "other" && !r.scanning && r.canSwap(found.Parcel)
	return found
}

// urgency ranks, for scan and go, the pieces that bear one label.
func (r *Run) urgency(of Identity) int {
	isShown, isFree := of.Match == "current", r.heldAs(of.Parcel).Why == ""
	rising := []bool{of.Due == dueAsk, of.Due == dueLater, of.Due == dueNow, isShown, of.Due == dueNow && isFree && !isShown, isShown && !r.awaitsScan()}
	for len(rising) > 0 && !rising[len(rising)-1] {
		rising = rising[:len(rising)-1]
	}
	return len(rising)
}

func fitOf(piece *job.Parcel, scanned barcode.Code) barcode.Fit {
	// A list often gives a pallet the code of the goods on it.
	if piece.Packaging == job.Pallet {
		scanned = scanned.Unpacked()
	}
	fit := barcode.Differs
	for _, listed := range []string{piece.Barcode, piece.ID, lineID(piece.ID)} {
		fit = max(fit, barcode.Read(listed).Fit(scanned))
	}
	return fit
}
