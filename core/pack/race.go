package pack

import "github.com/stowline/stowline/core/job"

const (
	// trialShare is the part of the budget in which each of several searches shows what it can do.
	trialShare = 16
	// baselineShare is the part of a time budget after which the paper's strategy is given up.
	baselineShare = 0.6
	// patienceForAPlan is how many times as long a trial may last while it has brought no plan at all.
	patienceForAPlan = 6
)

// runner is an engine in a race, with its best plan.
type runner struct {
	engine
	plan *job.Plan
	// trials is the length of its trial, if that is more than one share of the budget.
	trials int64
}

// race shares a budget among engines: a short trial for each, then the rest for the one that leads.
type race struct {
	// baseline is the paper's strategy. It runs first, so that the search is never worse.
	baseline *runner
	runners  []*runner
}

// next returns the engine to run and the work that it may count on, or nil when the race is over.
// Only when it is pressed for time does it leave the baseline unfinished.
func (r *race) next(better func(a, b *job.Plan) bool, left int64, pressed bool) (*runner, int64) {
	if r.baseline != nil && !r.baseline.Done() && !pressed {
		return r.baseline, left
	}
	if left == 0 {
		return nil, 0
	}
	// On a time budget the estimate of the whole keeps changing, and the trials with it.
	whole := left
	for _, e := range r.runners {
		whole += e.Work()
	}
	var leader *runner
	for _, e := range r.runners {
		if e.Done() {
			continue
		}
		trial := whole / trialShare
		if e.plan == nil {
			trial *= patienceForAPlan
		}
		trial = max(trial, whole/trialShare*e.trials)
		if len(r.runners) > 1 && e.Work() < trial {
			return e, min(left, trial-e.Work())
		}
		if leader == nil || better(e.plan, leader.plan) {
			leader = e
		}
	}
	return leader, left
}
