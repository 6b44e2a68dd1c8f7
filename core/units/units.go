// Package units puts cartons onto pallets and into cages, and parcels into totes. Each unit is then one piece of an ordinary job.
//
// docs/units.md explains the method.
package units

import (
	"cmp"
	"context"
	"fmt"
	"math/rand/v2"
	"slices"
	"strconv"
	"time"

	"github.com/stowline/stowline/core/audit"
	"github.com/stowline/stowline/core/internal/budget"
	"github.com/stowline/stowline/core/internal/planning/stack"
	"github.com/stowline/stowline/core/internal/unit"
	"github.com/stowline/stowline/core/job"
	"github.com/stowline/stowline/core/route"
)

// Options steer the search. With neither Effort nor Time, it stops at its first answer.
type Options struct {
	Seed uint64
	// Effort is a work budget; one unit is roughly a millisecond of a fast core. A seed and an effort give the same units on every machine.
	Effort int
	// Time is a budget on the caller's clock, Now. The first answer is always finished.
	Time time.Duration
	Now  func() time.Time
	// FirstNumber is the least number that a new unit's id may have.
	FirstNumber int
	// Report, if set, is told the share of the budget that is spent, every few milliseconds.
	Report func(spent float64)
}

// Result is the units of a job, and the job with each unit as one parcel.
type Result struct {
	Version int `json:"version"`
	// Units are the new ones. The job has them too, after any that it had.
	Units []job.Unit `json:"units"`
	Job   job.Job    `json:"job"`
	// Loose are the lines that name a carrier and travel without.
	Loose []Loose `json:"loose,omitempty"`
}

// Loose is a line of the list that no unit of its carrier can take.
type Loose struct {
	Parcel  string `json:"parcel"`
	Carrier string `json:"carrier"`
	Reason  Reason `json:"reason"`
}

// Reason says why a line travels loose.
type Reason string

// The reasons.
const (
	// TooLarge: it fits the carrier in none of its allowed orientations, or the unit would not fit the vehicle.
	TooLarge Reason = "too_large"
	// TooHeavy: one piece is more than the carrier, or the vehicle, may take.
	TooHeavy Reason = "too_heavy"
	// Pinned: the job fixes its place in the vehicle.
	Pinned Reason = "pinned"
)

// Form makes the units of a job. A job for one vehicle gets its route stated, which its totes follow.
// In a job for a fleet, the parcels for totes stay as they are, since each trip's are formed once it is routed.
// Cancelling ctx ends it with the best units so far.
func Form(ctx context.Context, j *job.Job, o Options) (*Result, error) {
	allowed, err := budget.New(o.Effort, o.Time, o.Now)
	if err != nil {
		return nil, err
	}
	r := &Result{Version: job.Version, Units: []job.Unit{}, Job: *j}
	if j.ForFleet() {
		err = j.ValidateFleet()
	} else if err = j.Validate(); err == nil {
		r.Job.Route, err = route.Order(j)
	}
	if err != nil {
		return nil, err
	}
	f := &former{ctx: ctx, Result: r, budget: allowed, report: o.Report, dice: rand.New(rand.NewPCG(o.Seed, 0)), fillers: map[string]*filler{}}
	f.sort(j.Parcels)
	for _, g := range f.groups {
		g.first()
	}
	f.stackWhereCrowded()
	f.improve()
	return r, f.state(max(1, o.FirstNumber))
}

// former is the work on one job.
type former struct {
	*Result
	ctx    context.Context
	budget budget.Budget
	report func(float64)
	dice   *rand.Rand

	fillers map[string]*filler
	inUse   []*filler
	groups  []group
	// taken are the ids that a unit must not have.
	taken map[string]bool
	// left is an estimate of the work that remains, and until the work at which the step in hand ends.
	left, until int64
}

// group is the pieces that may share units: a stop's for one pallet or cage, or all for one tote.
type group interface {
	first()
	// improve searches for as long as the former has more.
	improve()
	// size is its claim on the budget.
	size() int
	units() []built
}

// built is a unit in the making.
type built struct {
	*filler
	placed []stack.Placed
}

func (f *former) work() (done int64) {
	for _, c := range f.inUse {
		done += c.Work
	}
	return done
}

// more reports whether the step in hand may go on.
func (f *former) more() bool {
	done := f.work()
	if f.budget.Due(done) {
		if f.left = f.budget.Left(done); f.ctx.Err() != nil {
			f.left = 0
		}
		if f.report != nil {
			f.report(f.budget.Used(done))
		}
	}
	return f.left > 0 && done < f.until
}

// allow begins a step with that share of the work that is left.
func (f *former) allow(share float64) {
	const kept = 0.95 // the rest is for the audit
	f.left = f.budget.Left(f.work())
	f.until = f.work() + int64(kept*share*float64(f.left))
}

// improve shares the budget out by size. What a group does not need goes to those after it.
func (f *former) improve() {
	var all int
	for _, g := range f.groups {
		all += g.size()
	}
	for _, g := range f.groups {
		size := g.size()
		if f.allow(float64(size) / float64(max(1, all))); size > 0 && f.more() {
			g.improve()
		}
		all -= size
	}
}

// state names the units, audits each, and puts them into the job.
func (f *former) state(number int) error {
	for _, g := range f.groups {
		for _, b := range g.units() {
			for f.taken["U"+strconv.Itoa(number)] {
				number++
			}
			u := b.stated("U"+strconv.Itoa(number), b.placed)
			report, err := audit.Check(unit.Inside(&f.Job, b.carrier, u.Contents), &u.Plan)
			if err == nil && len(report.Faults) > 0 {
				err = fmt.Errorf("%v", report.Faults[0])
			}
			if err != nil {
				return fmt.Errorf("the planner made a unit that fails the audit: %w", err)
			}
			u.Plan.Metrics, u.Label, number = report.Metrics, unit.Label(&f.Job, &u), number+1
			f.Units, f.Job.Parcels = append(f.Units, u), append(f.Job.Parcels, unit.Piece(&f.Job, &u))
		}
	}
	for _, c := range f.inUse {
		for _, left := range c.pieces {
			if len(left) > 0 {
				return fmt.Errorf("the planner found no unit for %q", left[0].ID)
			}
		}
	}
	f.Job.Units = slices.Concat(f.Job.Units, f.Units)
	f.joinConsignments()
	return nil
}

// joinConsignments gives one name to the consignments that share a unit, since they now go or stay together.
func (f *former) joinConsignments() {
	joined := map[string]string{}
	name := func(consignment string) string {
		for joined[consignment] != "" {
			consignment = joined[consignment]
		}
		return consignment
	}
	for _, u := range f.Units {
		first := ""
		for i := range u.Contents {
			own := name(u.Contents[i].Consignment)
			if first = cmp.Or(first, own); own != "" && own != first {
				joined[own] = first
			}
		}
	}
	for i := range f.Job.Parcels {
		f.Job.Parcels[i].Consignment = name(f.Job.Parcels[i].Consignment)
	}
}
