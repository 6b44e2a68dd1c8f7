// Package fleet shares a job out over several vehicles: which of them go, which stops each serves
// and in what order, and how each is loaded. Every trip that leaves it has an audited plan.
//
// docs/fleet.md explains the method.
package fleet

import (
	"context"
	"sync"
	"time"

	"github.com/stowline/stowline/core/internal/budget"
	"github.com/stowline/stowline/core/internal/unit"
	"github.com/stowline/stowline/core/job"
)

// Options steer the search. With neither Effort nor Time, it stops at its first answer.
type Options struct {
	Seed uint64
	// Effort is a work budget for each thread; one unit is roughly a millisecond of a fast core.
	// The same seed, effort and threads give the same result on every machine, unless Time ends it first.
	Effort int
	// Time is a budget on the caller's clock, Now. The first answer is always finished, however long it takes.
	Time time.Duration
	Now  func() time.Time
}

// TimeFor returns how long to search while a dispatcher watches: some time whatever the job's size, and more for each piece.
func TimeFor(j *job.Job) time.Duration {
	const least, each, most = 6 * time.Second, 25 * time.Millisecond, 90 * time.Second
	allowed := least
	for i := range j.Parcels {
		allowed += each * time.Duration(max(1, j.Parcels[i].Quantity))
	}
	return min(allowed, most)
}

// Progress is the state of a running [Plan].
type Progress struct {
	// Fraction is the share of the budget that is spent.
	Fraction float64
	// Best is the best result so far, and nil before the first. Improved says whether it is new in this report.
	Best     *Result
	Improved bool
}

// Plan shares out a job that has a fleet, on that many threads, each with its own seed.
// Parcels that name a carrier go in units, so each trip's job is a formed one.
// Cancelling ctx ends it with the best result so far. If report is not nil, it is called every few
// milliseconds, by one thread at a time; with one thread, that is the caller's own.
func Plan(ctx context.Context, j *job.Job, o Options, threads int, report func(Progress)) (*Result, error) {
	if _, err := budget.New(o.Effort, o.Time, o.Now); err != nil {
		return nil, err
	}
	if err := j.ValidateFleet(); err != nil {
		return nil, err
	}
	if hasUnits(j) {
		return planUnits(ctx, unit.Untote(j), o, threads, report)
	}
	return planPieces(ctx, j, o, threads, report)
}

// planPieces shares out a valid job whose pieces go as they are.
func planPieces(ctx context.Context, j *job.Job, o Options, threads int, report func(Progress)) (*Result, error) {
	allowed, err := budget.New(o.Effort, o.Time, o.Now)
	if err != nil {
		return nil, err
	}
	d, tally := newInstance(j), tally{report: report}
	searches := make([]*search, max(1, threads))
	for n := range searches {
		searches[n] = newSearch(ctx, d, allowed, o.Seed+uint64(n)<<32, tally.add)
	}
	var running sync.WaitGroup
	for _, s := range searches[1:] {
		running.Go(s.run)
	}
	searches[0].run()
	running.Wait()

	// Ties go to the first thread, not the fastest, so that a seed and an effort fix the result.
	var best *Result
	for _, s := range searches {
		if Better(s.best, best) {
			best = s.best
		}
	}
	if err := searches[0].err; err != nil && len(best.Trips) == 0 {
		return nil, err
	}
	if err := best.audit(j); err != nil {
		return nil, err
	}
	return best, nil
}

// tally merges the threads' progress.
type tally struct {
	mutex  sync.Mutex
	report func(Progress)
	state  Progress
	leader *search
}

func (t *tally) add(s *search) {
	if t.report == nil {
		return
	}
	t.mutex.Lock()
	defer t.mutex.Unlock()
	p := &t.state
	p.Fraction = max(p.Fraction, s.spent)
	if p.Improved = s.best != p.Best && (s == t.leader || Better(s.best, p.Best)); p.Improved {
		p.Best, t.leader = s.best, s
	}
	t.report(*p)
}
