package pack

import (
	"slices"

	"github.com/stowline/stowline/core/geom"
	"github.com/stowline/stowline/core/internal/planning/load"
	"github.com/stowline/stowline/core/internal/planning/rule"
	"github.com/stowline/stowline/core/job"
)

// crushProbes bounds the spots tried to explain one parcel, and the parcels explained that closely.
const crushProbes = 64

// unplaced lists the parcels that a load leaves out, each with its reason.
func (t *task) unplaced(d decision) []job.Unplaced {
	full, left := d.load, []job.Unplaced{}
	for i, it := range t.problem.Items {
		if full.Holds(i) {
			continue
		}
		reason, n := d.reasons[i], len(left)
		switch {
		case reason != "":
		case n > 0 && len(it.Turns) > 0 && left[n-1].Parcel == t.problem.Items[i-1].ID && d.reasons[i-1] == "" && it.Like(&t.problem.Items[i-1]):
			reason = left[n-1].Reason
		default:
			reason = t.reason(full, i, n < crushProbes)
		}
		left = append(left, job.Unplaced{Parcel: it.ID, Reason: reason})
	}
	return left
}

// reason says why the item is not in the load.
func (t *task) reason(l *load.Load, item int, probe bool) job.Reason {
	it := &t.problem.Items[item]
	switch {
	case t.problem.CutOff[it.Stop]:
		return job.NoRoad
	case len(it.Turns) == 0:
		return job.TooLarge
	case t.problem.OverPayload(l.WeightKG(), it.WeightKG):
		return job.OverPayload
	case probe && t.wouldCrush(l, item):
		return job.WouldCrush
	}
	return job.NoSpace
}

// wouldCrush reports whether only its weight keeps the item off one of the latest parcels.
func (t *task) wouldCrush(l *load.Load, item int) bool {
	placed := l.Placements()
	for _, under := range slices.Backward(placed[max(0, len(placed)-crushProbes):]) {
		top := geom.Point{X: under.Box.X0, Y: under.Box.Y0, Z: under.Box.Z1}
		for _, turn := range t.problem.Items[item].Turns {
			if l.Check(load.Placement{Item: item, Box: geom.BoxAt(top, turn.Size), Orientation: turn.Orientation}) == rule.Bearing {
				return true
			}
		}
	}
	return false
}
