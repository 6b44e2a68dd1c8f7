package dock

import (
	"slices"

	"github.com/stowline/stowline/core/audit"
	"github.com/stowline/stowline/core/job"
	"github.com/stowline/stowline/core/voxel"
)

// View is what the screen shows of a run, apart from its long lists.
type View struct {
	// Status is planned, loading or finished.
	Status string `json:"status"`
	Live   bool   `json:"live"`
	// Instruction is nil before the start, at the end, while Waiting, and while only parcels set aside remain.
	Instruction *Instruction `json:"instruction,omitempty"`
	// Waiting means for the belt.
	Waiting bool     `json:"waiting"`
	AtHand  int      `json:"at_hand"`
	Held    []Held   `json:"held"`
	Route   []string `json:"route"`
	// Undo is the action that an undo would reverse.
	Undo *LogEntry `json:"undo,omitempty"`
	// Difference is from the latest rescan.
	Difference *Difference    `json:"difference,omitempty"`
	Scanned    []job.Obstacle `json:"scanned"`
}

// Change is how an event changed the long lists, so that showing a confirmation costs the same in any load.
type Change struct {
	// The loaded placements are the first LoadedKept of those before, then LoadedAdded.
	LoadedKept  int             `json:"loaded_kept"`
	LoadedAdded []job.Placement `json:"loaded_added"`
	// The planned placements are RestAdded, then the last RestKept of those before.
	RestAdded []job.Placement `json:"rest_added"`
	RestKept  int             `json:"rest_kept"`
	// Unplaced is nil if it has not changed.
	Unplaced *[]job.Unplaced `json:"unplaced,omitempty"`
	// Pieces are new or changed, and Removed is the id of one that is gone.
	Pieces  []job.Parcel `json:"pieces"`
	Removed string       `json:"removed,omitempty"`
	Records []Record     `json:"records"`
}

// Whole returns the change from nothing to the run as it is.
func (r *Run) Whole() Change {
	return Change{
		LoadedAdded: listOf(r.loaded), RestAdded: listOf(r.rest), Unplaced: new(listOf(r.unplaced)),
		Pieces: listOf(r.pieces), Records: r.allRecords(),
	}
}

// Unchanged returns the change that leaves all as it is.
func (r *Run) Unchanged() Change {
	none := []job.Placement{}
	return Change{LoadedKept: len(r.loaded), LoadedAdded: none, RestAdded: none, RestKept: len(r.rest), Pieces: []job.Parcel{}, Records: []Record{}}
}

// View returns the run as the screen shows it.
func (r *Run) View() View {
	v := View{
		Status: "loading", Live: r.live, AtHand: r.atHand, Held: listOf(r.held), Route: listOf(r.route),
		Difference: r.difference, Scanned: listOf(r.scanned),
	}
	if n := len(r.undo); n > 0 {
		v.Undo = &LogEntry{Type: r.undo[n-1].action, Parcel: r.undo[n-1].parcel}
	}
	switch {
	case !r.started:
		v.Status = "planned"
	case r.finished || r.listIsDone():
		v.Status = "finished"
	case r.shownCount() > 0:
		v.Instruction = r.instruction()
	default:
		v.Waiting = r.live
	}
	return v
}

func (r *Run) listIsDone() bool {
	// On a belt, a parcel that the plan has no room for is still to come, and may yet find a spot.
	return r.listed && len(r.rest) == 0 && (!r.live || len(r.unplaced) == 0) &&
		!slices.ContainsFunc(r.held, func(h Held) bool { return h.Why == heldAside })
}

// Overview is the whole plan, confirmed parcels first, with its figures. Held parcels are not in it.
type Overview struct {
	Plan job.Plan `json:"plan"`
	// CarriedKG and StrengthKG are given for each placement.
	CarriedKG  []float64     `json:"carried_kg"`
	StrengthKG []float64     `json:"strength_kg"`
	Weights    audit.Weights `json:"weights"`
	ScanReport *voxel.Report `json:"scan_report,omitempty"`
	// RouteChosen says that the job or the user gave the route, so it may not be the shortest.
	RouteChosen bool `json:"route_chosen"`
}

// Overview measures the run's plan.
func (r *Run) Overview() (Overview, error) {
	j := r.activeJob()
	plan := job.Plan{Version: job.Version, Route: listOf(r.route), Placements: append(listOf(r.loaded), r.rest...), Unplaced: listOf(r.unplaced)}
	report, err := audit.CheckOnward(j, &plan, len(plan.Placements))
	plan.Metrics = report.Metrics
	rerouted := func(e LogEntry) bool { return e.Type == Route }
	return Overview{plan, listOf(report.CarriedKG), listOf(report.StrengthKG), audit.Balance(j, plan.Placements), r.scanReport, len(r.job.Route) > 0 || slices.ContainsFunc(r.log, rerouted)}, err
}
