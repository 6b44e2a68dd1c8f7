package dock

import (
	"cmp"
	"maps"
	"slices"

	"github.com/stowline/stowline/core/job"
)

// Record is what the robot should know of one parcel.
type Record struct {
	job.Placement
	// State is planned, confirmed or withdrawn. A parcel that never had a spot is withdrawn with zero sizes.
	State string `json:"state"`
	// Revision rises with every change in the run.
	Revision int64 `json:"revision"`
}

const (
	planned   = "planned"
	confirmed = "confirmed"
	withdrawn = "withdrawn"
)

// revise brings the records up to date after an event about that parcel, and returns those that changed.
func (r *Run) revise(e *Event, subject string) []Record {
	changed := []Record{}
	set := func(pl job.Placement, state string) {
		if old := r.records[pl.Parcel]; old.Placement != pl || old.State != state {
			// Following the clock keeps revisions rising when a later run takes up the same robot job.
			r.revision = max(r.revision+1, e.Time/1000)
			r.records[pl.Parcel] = Record{pl, state, r.revision}
			changed = append(changed, r.records[pl.Parcel])
		}
	}
	if e.Type == Confirm {
		set(r.loaded[len(r.loaded)-1], confirmed)
	}
	var shown []job.Placement
	if !r.finished {
		shown = r.rest[:r.shownCount()]
	}
	withdraw := func(id string) {
		pl := r.records[id].Placement
		pl.Parcel = id
		set(pl, withdrawn)
	}
	for _, id := range r.shown {
		if r.records[id].State == planned && position(shown, id) < 0 {
			withdraw(id)
		}
	}
	if e.Type != Confirm && subject != "" && position(shown, subject) < 0 && (r.heldAs(subject).Why != "" || r.records[subject].State == confirmed) {
		withdraw(subject)
	}
	for _, pl := range shown {
		set(pl, planned)
	}
	r.shown = parcelsOf(shown)
	return changed
}

func (r *Run) allRecords() []Record {
	return listOf(slices.SortedFunc(maps.Values(r.records), func(a, b Record) int { return cmp.Compare(a.Revision, b.Revision) }))
}
