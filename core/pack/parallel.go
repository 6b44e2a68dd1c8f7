package pack

import (
	"context"
	"sync"

	"github.com/stowline/stowline/core/job"
)

// Progress is the state of a running [Plan].
type Progress struct {
	// Fraction is the share of the budget that is spent.
	Fraction float64
	// Work is the work of all threads so far, in the units of [Planner.Work].
	Work int64
	// Best is the best plan so far; Improved says whether it is new in this report.
	Best     *job.Plan
	Improved bool
}

// Plan plans a job on that many threads, each with its own seed, and returns the best plan.
// Cancelling ctx ends it within a slice, with the best plan so far.
// If report is not nil, it is called after every slice, by one thread at a time.
//
// It loads each parcel as one piece, and does not look at [job.Parcel.Carrier]. If [job.Job.WantsUnits],
// call units.Form first and plan the job that it gives, or the cartons go in loose; audit.CheckWithUnits finds that.
func Plan(ctx context.Context, j *job.Job, o Options, threads int, report func(Progress)) (*job.Plan, error) {
	first, err := NewPlanner(j, o)
	if err != nil {
		return nil, err
	}
	planners := []*Planner{first}
	for n := 1; n < threads && !first.Done() && o.Belt == nil; n++ {
		planners = append(planners, first.fork(o.Seed+uint64(n)<<32))
	}
	tally := tally{report: report, state: Progress{Work: first.Work()}}
	tally.add(first, 0)
	var running sync.WaitGroup
	for _, p := range planners {
		running.Go(func() {
			for !p.Done() && ctx.Err() == nil {
				before := p.Work()
				p.Step()
				tally.add(p, p.Work()-before)
			}
		})
	}
	running.Wait()

	// Ties go to the first thread, not the fastest, so that a seed and an effort fix the plan.
	var best *job.Plan
	for _, p := range planners {
		if p.task.better(p.best, best) {
			best = p.best
		}
	}
	return best, nil
}

// tally merges the threads' progress.
type tally struct {
	mutex  sync.Mutex
	report func(Progress)
	state  Progress
}

func (t *tally) add(p *Planner, work int64) {
	if t.report == nil {
		return
	}
	t.mutex.Lock()
	defer t.mutex.Unlock()
	s := &t.state
	s.Work += work
	s.Fraction = max(s.Fraction, p.Progress())
	if s.Improved = p.best != s.Best && p.task.better(p.best, s.Best); s.Improved {
		s.Best = p.best
	}
	t.report(*s)
}
