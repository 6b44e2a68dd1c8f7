package pack

import (
	"fmt"

	"github.com/stowline/stowline/core/audit"
	"github.com/stowline/stowline/core/internal/planning/load"
	"github.com/stowline/stowline/core/internal/planning/problem"
	"github.com/stowline/stowline/core/job"
	"github.com/stowline/stowline/core/route"
)

// task is a prepared job with what is already loaded. It turns placements to and from their public form.
// Threads share one and only read it.
type task struct {
	problem *problem.Problem
	start   *load.Load
	// times are those of the route, and so of every plan.
	times      job.Times
	priorities problem.Priorities
}

func newTask(j *job.Job, loaded, refused []job.Placement) (*task, error) {
	if err := j.Validate(); err != nil {
		return nil, err
	}
	p, err := problem.New(j)
	if err != nil {
		return nil, err
	}
	t := &task{problem: p, start: load.New(p), times: route.Times(j, p.Job.Route), priorities: problem.PrioritiesOf(j.Stops, j.Pieces())}
	for i, stated := range loaded {
		pl, known := t.internal(stated)
		if !known {
			return nil, fmt.Errorf("loaded[%d]: the job has no parcel %q", i, stated.Parcel)
		}
		if t.start.Holds(pl.Item) {
			return nil, fmt.Errorf("loaded[%d]: parcel %q is loaded twice", i, stated.Parcel)
		}
		t.start.Add(pl)
	}
	t.start.Settle()
	for _, spot := range refused {
		p.Refuse(spot)
	}
	return t, nil
}

func (t *task) internal(pl job.Placement) (load.Placement, bool) {
	item, known := t.problem.Find(pl.Parcel)
	return load.Placement{Item: item, Box: pl.Box(), Orientation: pl.Orientation}, known
}

// audited writes a whole load as a plan with its metrics, or says which rule it breaks.
func (t *task) audited(d decision) (*job.Plan, error) {
	placements := d.load.Placements()
	plan := &job.Plan{
		Version:    job.Version,
		Route:      append([]string{}, t.problem.Job.Route...),
		Placements: make([]job.Placement, len(placements)),
		Unplaced:   t.unplaced(d),
		Times:      t.times,
	}
	for i, pl := range placements {
		plan.Placements[i] = pl.Stated(t.problem)
	}
	report, err := audit.CheckOnward(t.problem.Job, plan, len(t.start.Placements()))
	if err != nil {
		return nil, err
	}
	if len(report.Faults) > 0 {
		f := report.Faults[0]
		return nil, fmt.Errorf("the planner made a plan that fails the audit: %s: parcel %q: %s", f.Rule, f.Parcel, f.Detail)
	}
	plan.Metrics = report.Metrics
	return plan, nil
}
