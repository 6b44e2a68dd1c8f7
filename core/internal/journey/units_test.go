package journey_test

import (
	"slices"

	"pgregory.net/rapid"

	"github.com/stowline/stowline/core/dock"
	"github.com/stowline/stowline/core/job"
	"github.com/stowline/stowline/core/units"
)

// formUnits is the units command. What it leaves for a fleet's trips to put into totes goes loose here.
func formUnits(t *rapid.T, j *job.Job) *job.Job {
	b := drawBudget(t)
	formed, err := units.Form(b.ctx, j, units.Options{Seed: b.seed, Effort: b.effort, Time: b.time, Now: b.now})
	must(t, err)
	formed.Job.Parcels = slices.Clone(formed.Job.Parcels)
	for i := range formed.Job.Parcels {
		formed.Job.Parcels[i].Carrier = ""
	}
	return &formed.Job
}

// buildSomeUnit may build one of the truck's units, in a run with deviations of its own, and tell the truck's run.
func (s *shift) buildSomeUnit() {
	t, states := s.t, s.run.View().Units
	if len(states) == 0 || oneIn(t, 2) {
		return
	}
	state := among(t, states...)
	if state.Pieces == 0 {
		return
	}
	task, err := s.run.UnitTask(state.ID, "truck")
	must(t, err)
	e, err := dock.NewWithPlan(&task.Job, &task.Plan, false, 0)
	must(t, err)
	e.Opening.Building = &task.Building
	bench := &shift{t: t, job: &task.Job}
	bench.store(e)
	bench.do(dock.Action{Type: dock.Start})
	for range among(t, 1, 0, 4) {
		if oneIn(t, 2) {
			bench.confirm()
		}
		action := among(t, dock.Missing, dock.Damaged, dock.BringBack, dock.NoFit, dock.Undo, dock.ConfirmRow, dock.TakeNow)
		bench.do(dock.Action{Type: action, Parcel: among(t, task.Job.Parcels...).ID, Placements: bench.run.View().Row})
		checkReports(t, &task.Job, &bench.run)
	}
	bench.loadTheRest()
	reopened, err := dock.Replay(bench.stored)
	must(t, err)
	built := reopened.Built()
	same(t, "the pieces in or short of a unit", state.Pieces, len(built.Unit.Contents)+len(built.Short))

	s.do(dock.Action{Type: dock.Built, Built: built})
	same(t, "whether a unit is taken twice", false, s.do(dock.Action{Type: dock.Built, Built: built}))
	same(t, "a built unit's contents", built.Unit.Contents, s.run.Contents([]string{state.ID}).Units[0].Contents)
	if len(built.Unit.Contents) > 0 && s.run.Identify(built.Unit.Contents[0].ID).Match == "unknown" {
		t.Fatalf("%s is not found by what is in it", state.ID)
	}
}
