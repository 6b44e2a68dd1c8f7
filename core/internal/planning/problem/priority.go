package problem

import (
	"maps"
	"slices"

	"github.com/stowline/stowline/core/job"
)

// Priorities has the priority of each piece whose stop has one.
type Priorities map[string]int

// PrioritiesOf is empty for most jobs.
func PrioritiesOf(stops []job.Stop, pieces []job.Parcel) Priorities {
	ofStop, ofPiece := map[string]int{}, Priorities{}
	for i := range stops {
		if s := &stops[i]; s.Priority > 0 {
			ofStop[s.ID] = s.Priority
		}
	}
	for i := 0; i < len(pieces) && len(ofStop) > 0; i++ {
		if priority := ofStop[pieces[i].Stop]; priority > 0 {
			ofPiece[pieces[i].ID] = priority
		}
	}
	return ofPiece
}

// Gain returns how much more volume a loads than b, of the highest priority above 0 in which they differ.
func (p Priorities) Gain(a, b []job.Placement) int64 {
	if len(p) == 0 {
		return 0
	}
	gains := map[int]int64{}
	for _, pl := range a {
		gains[p[pl.Parcel]] += pl.Box().Size().Volume()
	}
	for _, pl := range b {
		gains[p[pl.Parcel]] -= pl.Box().Size().Volume()
	}
	maps.DeleteFunc(gains, func(_ int, gain int64) bool { return gain == 0 })
	if highest := slices.Max(slices.AppendSeq([]int{0}, maps.Keys(gains))); highest > 0 {
		return gains[highest]
	}
	return 0
}
