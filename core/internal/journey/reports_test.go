package journey_test

import (
	"slices"

	"pgregory.net/rapid"

	"github.com/stowline/stowline/core/audit"
	"github.com/stowline/stowline/core/dock"
	"github.com/stowline/stowline/core/job"
)

// account is what a clerk can work out from the job and the exported log alone.
type account struct {
	pieces           map[string]job.Parcel
	truck            []job.Placement
	held             map[string]dock.Held
	route, cancelled []string
	rules            job.Rules
}

func follow(j *job.Job, log []dock.LogEntry) *account {
	a := &account{pieces: byID(j.Pieces()), held: map[string]dock.Held{}, rules: j.Rules}
	for _, line := range log {
		for _, p := range stated(line.Pieces, nil) {
			a.pieces[p.ID] = p
		}
		for _, id := range stated(line.Out, nil) {
			a.unload(id)
		}
		for _, h := range stated(line.Held, nil) {
			if a.held[h.Parcel] = h; h.Why == "" {
				delete(a.held, h.Parcel)
			}
		}
		for _, id := range stated(line.Dropped, nil) {
			delete(a.pieces, id)
			delete(a.held, id)
		}
		a.load(stated(line.Back, nil)...)
		if line.Placement != nil {
			a.load(*line.Placement)
		}
		a.route, a.cancelled, a.rules = stated(line.Route, a.route), stated(line.Cancelled, a.cancelled), stated(line.Rules, a.rules)
	}
	return a
}

func stated[T any](value *T, otherwise T) T {
	if value == nil {
		return otherwise
	}
	return *value
}

func (a *account) unload(id string) {
	a.truck = slices.DeleteFunc(a.truck, func(pl job.Placement) bool { return pl.Parcel == id })
}

func (a *account) load(spots ...job.Placement) {
	for _, pl := range spots {
		a.unload(pl.Parcel)
		a.truck = append(a.truck, pl)
	}
}

func bySpot(spots []job.Placement) map[string]job.Placement {
	named := map[string]job.Placement{}
	for _, pl := range spots {
		named[pl.Parcel] = pl
	}
	return named
}

// checkReports holds all that a run says of itself to its log.
func checkReports(t *rapid.T, j *job.Job, run *dock.Run) {
	a, view, whole := follow(j, run.Log()), run.View(), run.Whole()
	same(t, "the pieces", a.pieces, byID(whole.Pieces))
	same(t, "the truck", bySpot(a.truck), bySpot(whole.LoadedAdded))
	same(t, "the route", a.route, view.Route)
	same(t, "the cancelled stops", a.cancelled, view.Cancelled)
	same(t, "the rules", a.rules, view.Rules)
	held := map[string]dock.Held{}
	for _, h := range view.Held {
		held[h.Parcel] = h
	}
	same(t, "the held parcels", a.held, held)
	a.checkOverview(t, run, whole.LoadedAdded)
	a.checkFiles(t, run, view.Status == "finished")

	// Whatever the worker has done, what is planned on top of it obeys the rules. Axles wait for the whole cargo.
	onward, plan := run.AsLoaded()
	for _, pl := range whole.RestAdded {
		onward.Parcels, plan.Placements = append(onward.Parcels, a.pieces[pl.Parcel]), append(plan.Placements, pl)
	}
	if view.ToCome > 0 {
		onward.Rules.WithinAxles = new(false)
	}
	report, err := audit.CheckOnward(onward, plan, len(a.truck))
	must(t, err)
	same(t, "the faults of what is still planned", nil, report.Faults)
}

func (a *account) checkOverview(t *rapid.T, run *dock.Run, loaded []job.Placement) {
	o, err := run.Overview()
	must(t, err)
	asJSON(t, o)
	same(t, "the start of the overview's plan", loaded, o.Plan.Placements[:len(loaded)])
	same(t, "the overview's route", a.route, o.Plan.Route)
	report, err := audit.CheckOnward(run.Job(), &o.Plan, len(o.Plan.Placements))
	must(t, err)
	same(t, "the faults of the plan's file by the job's", nil, report.Faults)
	same(t, "the verdict's count", len(o.Plan.Placements), o.Verdict.Loaded)
	stands, once := map[string]int{}, map[string]int{}
	for id := range a.pieces {
		once[id] = 1
	}
	for id := range a.held {
		stands[id]++
	}
	for _, pl := range o.Plan.Placements {
		stands[pl.Parcel]++
	}
	for _, u := range o.Plan.Unplaced {
		stands[u.Parcel]++
	}
	same(t, "how often each piece is placed, unplaced or held", once, stands)
}

// checkFiles reads the jobs that a run hands on: as it stands, as loaded, and for the next truck.
func (a *account) checkFiles(t *rapid.T, run *dock.Run, finished bool) {
	asFile(t, run.Job())
	j, plan := run.AsLoaded()
	aboard := bySpot(a.truck)
	same(t, "the plan as loaded", aboard, bySpot(plan.Placements))
	// A worker may have broken rules, but the record must be one that the check can judge.
	_, err := audit.Check(asFile(t, j), plan)
	must(t, err)

	left := byID(run.Leftover().Parcels)
	for id, p := range a.pieces {
		_, in := aboard[id]
		why := a.held[id].Why
		gone := in || slices.Contains([]string{"missing", "damaged", "cancelled", "handed"}, why)
		if next, goes := left[id]; goes && gone || !goes && !gone && finished {
			t.Fatalf("%s is loaded: %t, held: %q, and left for the next truck: %t", id, in, why, goes)
		} else if goes {
			same(t, "a piece for the next truck", p, next)
		}
	}
}
