package audit

import (
	"reflect"
	"strings"

	"github.com/stowline/stowline/core/job"
)

// checkPieces has every piece stand once, on a trip or unplaced, and be on its trip what it is in the job.
func (a *fleetAuditor) checkPieces() {
	listed := make(map[string]*job.Parcel, len(a.pieces))
	for i := range a.pieces {
		listed[a.pieces[i].ID] = &a.pieces[i]
	}
	a.tripOf = make(map[string]int, len(a.pieces))
	tick := func(id string, trip int) bool {
		switch _, again := a.tripOf[id]; {
		case listed[id] == nil:
			a.fail(trip, Count, id, "is not in the job")
		case again:
			a.fail(trip, Count, id, "stands in the result more than once")
		default:
			a.tripOf[id] = trip
			return true
		}
		return false
	}
	formedOn := map[string]int{}
	for i := range a.result.Trips {
		own := &a.result.Trips[i].Job
		if err := own.Validate(); err != nil {
			a.fail(i+1, Count, "", "its job is bad: %v", err)
			continue
		}
		for _, p := range a.goodsOf(i+1, listed, formedOn) {
			if tick(p.ID, i+1) && !reflect.DeepEqual(&p, listed[p.ID]) {
				a.fail(i+1, Count, p.ID, "differs from the job's in %s", differingField(p, *listed[p.ID]))
			}
		}
	}
	for _, u := range a.result.Unplaced {
		tick(u.Parcel, 0)
	}
	for i := range a.pieces {
		if _, stands := a.tripOf[a.pieces[i].ID]; !stands {
			a.fail(0, Count, a.pieces[i].ID, "is neither on a trip nor unplaced")
		}
	}
}

// differingField returns the JSON name of the first field in which two structs differ, or "".
func differingField[T any](one, other T) string {
	for field, a := range reflect.ValueOf(one).Fields() {
		b := reflect.ValueOf(other).FieldByIndex(field.Index)
		bothEmpty := a.Kind() == reflect.Slice && a.Len()+b.Len() == 0
		if !bothEmpty && !reflect.DeepEqual(a.Interface(), b.Interface()) {
			name, _, _ := strings.Cut(field.Tag.Get("json"), ",")
			return name
		}
	}
	return ""
}
