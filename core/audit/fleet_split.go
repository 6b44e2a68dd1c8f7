package audit

import (
	"maps"
	"slices"

	"github.com/stowline/stowline/core/geom"
	"github.com/stowline/stowline/core/job"
)

// checkSplitStops has one trip serve a stop, unless no vehicle holds it. That none does cannot be proved in any
// useful time, so a split is a fault only where the audit itself can load the whole stop.
func (a *fleetAuditor) checkSplitStops() {
	cargo, stopOf := map[string][]job.Parcel{}, map[string]string{}
	// A consignment may tie a stop to more than a vehicle holds.
	excused := map[string]bool{"": true}
	leastSideMM, overMM := job.MaxLengthMM, a.job.Settings().ToleranceMM
	for _, p := range a.pieces {
		if other, seen := stopOf[p.Consignment]; seen && p.Consignment != "" && other != p.Stop {
			excused[other], excused[p.Stop] = true, true
		}
		// Units take more room than their contents.
		excused[p.Stop] = excused[p.Stop] || a.wantsUnits && p.Carrier != ""
		cargo[p.Stop], stopOf[p.Consignment] = append(cargo[p.Stop], p), p.Stop
		leastSideMM = min(leastSideMM, p.LengthMM, p.WidthMM, p.HeightMM)
		if p.Estimated {
			overMM = max(overMM, estimatedOverMM)
		}
	}
	for _, id := range slices.Sorted(maps.Keys(cargo)) {
		trips := map[int]bool{}
		for _, p := range cargo[id] {
			trips[a.tripOf[p.ID]] = true
		}
		if delete(trips, 0); len(trips) < 2 || excused[id] {
			continue
		}
		for _, kind := range a.job.Fleet {
			canGo := (kind.Count == nil || *kind.Count > 0) && !beyondRange(&kind, a.metres([]string{id})+roundingM)
			if canGo && a.unmetNeed(&kind, id) == "" && a.hasTimeFor(&kind, id) && standsOnFloor(a.emptyJob(&kind), cargo[id], leastSideMM, overMM) {
				a.fail(0, Split, "", "stop %q is on %d trips, though one %q holds it", id, len(trips), kind.ID)
				break
			}
		}
	}
}

// hasTimeFor reports whether a kind can surely serve a stop alone. That is not sure without the way from the depot.
func (a *fleetAuditor) hasTimeFor(kind *job.FleetVehicle, id string) bool {
	t := newTimer(a.job, a.stops, a.job.DutyOf(kind), []string{id})
	sure := !t.isBound() || a.job.Depot != nil || len(a.job.Distances)+len(a.job.Durations) > 0
	t.fail = func(Rule, string, ...any) { sure = false }
	t.calls[0].driveS += 2 * t.marginS
	t.judge(job.Times{})
	return sure
}

// estimatedOverMM is how far a planner may take an estimated parcel to be over its size.
const estimatedOverMM = 30

// standsOnFloor reports whether one stop's pieces make a valid load when they stand as listed, in rows from the cab.
// It leaves the most room that a planner could keep for the tolerance: that of a row of the smallest pieces.
func standsOnFloor(j *job.Job, pieces []job.Parcel, leastSideMM, overMM int) bool {
	rules, v := j.Settings(), &j.Vehicle
	usable := func(mm int) int { return mm - overMM*(1+mm/leastSideMM) }
	plan := &job.Plan{Route: []string{pieces[0].Stop}}
	var x, y, nextX int
	for _, p := range pieces {
		if y+p.WidthMM > usable(v.WidthMM) {
			x, y = nextX, 0
		}
		if x+p.LengthMM > usable(v.LengthMM) || p.WidthMM > usable(v.WidthMM) || p.HeightMM > usable(v.HeightMM) {
			return false
		}
		plan.Placements = append(plan.Placements, job.Placement{
			Parcel: p.ID, XMM: x, YMM: y, LengthMM: p.LengthMM, WidthMM: p.WidthMM, HeightMM: p.HeightMM, Orientation: geom.LWH,
		})
		y, nextX = y+p.WidthMM+rules.ClearanceMM, max(nextX, x+p.LengthMM+rules.ClearanceMM)
	}
	j.Parcels = pieces
	report, err := Check(j, plan)
	return err == nil && len(report.Faults)+len(report.Tight) == 0
}
