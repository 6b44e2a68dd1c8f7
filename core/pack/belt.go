package pack

import (
	"fmt"
	"slices"

	"github.com/stowline/stowline/core/audit"
	"github.com/stowline/stowline/core/internal/planning/belt"
	"github.com/stowline/stowline/core/internal/planning/load"
	"github.com/stowline/stowline/core/job"
)

// ToCome is the reason given, in a plan for a [Belt], for a listed parcel that is not yet at hand and is expected to fit.
// One that is not expected to has another reason. That forecast is good for a count, and not for any one parcel.
const ToCome job.Reason = "to_come"

// Belt says that parcels come in an order that the planner cannot choose. Only those at hand are given spots,
// chosen for the sake of the job's other parcels or, if it has no others, of more like those seen so far.
// A steady load is built low for the job's ExpectedParcels. A belt promises nothing for pins and consignments.
type Belt struct {
	// AtHand are the measured parcels that are not among Options.Loaded, in the order in which they came.
	// Options.Previous holds the spots that they have so far.
	AtHand []Waiting
	// Planned is the plan as it stood when the belt began. It is followed while parcels come in its order.
	Planned []job.Placement
	// Omitted counts the parcels that have come and that the job leaves out. They are among its ExpectedParcels.
	Omitted int
}

// Waiting is a parcel at hand.
type Waiting struct {
	Parcel string
	// Turns counts the parcels confirmed since it came. Under rules.choice, one that has waited long goes next.
	Turns int
}

// beltRun is a Planner's work on a Belt.
type beltRun struct {
	*belt.Planner
	atHand []belt.Waiting
}

// startBelt makes the first plan for a belt.
func (p *Planner) startBelt(o Options) (err error) {
	t := p.task
	task := belt.Task{Start: t.start, Previous: t.known(o.Previous), Planned: t.known(o.Belt.Planned), Seed: o.Seed}
	task.Expected, task.Omitted = t.problem.Job.ExpectedParcels, o.Belt.Omitted
	for _, w := range o.Belt.AtHand {
		item, known := t.problem.Find(w.Parcel)
		if !known || t.start.Holds(item) || isAtHand(task.AtHand, item) {
			return fmt.Errorf("parcel %q is not in the job, or is already loaded or at hand", w.Parcel)
		}
		task.AtHand = append(task.AtHand, belt.Waiting{Item: item, Turns: w.Turns})
	}
	p.belt = &beltRun{belt.New(task), task.AtHand}
	p.work, p.done = p.belt.Work(), o.Effort == 0 && o.Time == 0 || p.belt.Done()
	p.best, err = t.beltPlan(p.belt)
	return err
}

// known returns the placements whose parcels are in the job.
func (t *task) known(stated []job.Placement) (placements []load.Placement) {
	for _, s := range stated {
		if pl, known := t.internal(s); known {
			placements = append(placements, pl)
		}
	}
	return placements
}

func isAtHand(atHand []belt.Waiting, item int) bool {
	return slices.ContainsFunc(atHand, func(w belt.Waiting) bool { return w.Item == item })
}

// stepBelt looks further ahead, and reports whether that changed the plan.
func (p *Planner) stepBelt() bool {
	changed := p.belt.Step(p.budget.Left(p.work))
	if p.work, p.done = p.belt.Work(), p.belt.Done(); !changed {
		return false
	}
	plan, err := p.task.beltPlan(p.belt)
	if err != nil {
		p.rejected = err
		return false
	}
	p.best = plan
	return true
}

// beltPlan writes a belt's best moves as a plan, audited in the order in which they go in.
func (t *task) beltPlan(b *beltRun) (*job.Plan, error) {
	l := t.start.Clone()
	for _, pl := range b.Best() {
		l.TryAdd(pl)
	}
	j := *t.problem.Job
	j.Rules.Order, j.Pins, j.Parcels = job.Arrival, nil, make([]job.Parcel, 0, l.Len())
	plan := &job.Plan{Version: job.Version, Route: append([]string{}, j.Route...), Placements: make([]job.Placement, 0, l.Len()), Unplaced: []job.Unplaced{}, Times: t.times}
	for _, pl := range l.Placements() {
		j.Parcels, plan.Placements = append(j.Parcels, *t.problem.Items[pl.Item].Parcel), append(plan.Placements, pl.Stated(t.problem))
	}
	report, err := audit.CheckOnward(&j, plan, t.start.Len())
	if err != nil {
		return nil, err
	}
	if len(report.Faults) > 0 {
		return nil, fmt.Errorf("the planner made a plan that fails the audit: %v", report.Faults[0])
	}
	plan.Metrics = report.Metrics
	leftOver := b.LeftOver()
	for i := range t.problem.Items {
		if l.Holds(i) {
			continue
		}
		reason := ToCome
		if why, left := leftOver[i]; left {
			reason = why
		}
		if isAtHand(b.atHand, i) {
			reason = t.beltReason(l, i)
		}
		plan.Unplaced = append(plan.Unplaced, job.Unplaced{Parcel: t.problem.Items[i].ID, Reason: reason})
	}
	return plan, nil
}

// beltReason says why a parcel at hand has no spot.
func (t *task) beltReason(l *load.Load, item int) job.Reason {
	if t.problem.WeighsAxles() && belt.HasSpot(l, item) {
		return job.OverAxle
	}
	return t.reason(l, item, true)
}
