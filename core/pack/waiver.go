package pack

import (
	"context"
	"slices"

	"github.com/stowline/stowline/core/internal/budget"
	"github.com/stowline/stowline/core/job"
)

// waiverEffort is what each trial of a set of rules gets, unless the options give an effort: enough to finish a tight layout.
const waiverEffort = 150

// Waiver says which of the loader's rules are all that leaves cargo behind.
type Waiver struct {
	// Drop names the rules. Mostly it is one.
	Drop []string `json:"drop" ts:"('tolerance_mm' | 'max_reach_mm' | 'heavy_kg' | 'tipped_strength' | 'max_tipped_kg' | 'within_axles')[]"`
	// More counts the pieces that then go in as well.
	More int `json:"more"`
	// Rules are the job's with those turned off, and Plan is a plan under them.
	Rules job.Rules `json:"rules"`
	Plan  job.Plan  `json:"plan"`
}

// waivable is a loader's rule, with the text that turns it off.
type waivable struct{ name, off string }

// waivableIn lists those that are in force, beginning with the one that is worst to give up.
func waivableIn(j *job.Job) (rules []waivable) {
	s := j.Settings()
	add := func(inForce bool, name, off string) {
		if inForce {
			rules = append(rules, waivable{name, off})
		}
	}
	add(s.WithinAxles && len(j.Vehicle.Axles) > 0, "within_axles", "false")
	add(s.MaxTippedKG > 0 && slices.ContainsFunc(j.Parcels, func(p job.Parcel) bool { return p.WeightKG > s.MaxTippedKG }), "max_tipped_kg", "0")
	add(s.TippedStrength > 0, "tipped_strength", "0")
	add(s.HeavyKG > 0, "heavy_kg", "0")
	add(s.MaxReachMM > 0, "max_reach_mm", "0")
	add(s.ToleranceMM > 0, "tolerance_mm", "0")
	return rules
}

// MayWaive reports whether the job has any rule that FindWaiver would try to do without.
func MayWaive(j *job.Job) bool { return len(waivableIn(j)) > 0 }

// FindWaiver looks for the fewest of the loader's rules without which all of the cargo goes in, but for what is
// too large. A plan has left those parcels behind; its placements are o.Loaded and o.Previous.
// The result is nil if no rules are to blame, or if o.Time or ctx ends the trials before that is known.
func FindWaiver(ctx context.Context, j *job.Job, left []job.Unplaced, o Options) (*Waiver, error) {
	drop := waivableIn(j)
	overweight := slices.ContainsFunc(left, func(u job.Unplaced) bool { return u.Reason == job.OverPayload })
	if len(drop) == 0 || len(left) == 0 || overweight || o.Belt != nil || tooShort(o.Time, len(o.Previous)+len(left)) {
		return nil, nil
	}
	clock, err := o.start()
	if err != nil {
		return nil, err
	}
	t := waiverTrial{ctx: ctx, job: j, placed: len(o.Loaded) + len(o.Previous), options: o, clock: clock}
	best, err := t.without(drop)
	if best == nil {
		return nil, err
	}
	for _, rule := range slices.Clone(drop) {
		fewer := slices.DeleteFunc(slices.Clone(drop), func(r waivable) bool { return r == rule })
		t.options.Previous = best.Plan.Placements[len(o.Loaded):]
		if t.cutShort() && len(fewer) > 0 {
			return nil, nil // it would blame rules that it has not tried
		}
		w, err := t.without(fewer)
		if err != nil {
			return nil, err
		}
		if w != nil {
			best, drop = w, fewer
		}
	}
	if len(drop) == 0 {
		return nil, nil // the plan only wanted more searching
	}
	return best, nil
}

type waiverTrial struct {
	ctx     context.Context
	job     *job.Job
	placed  int
	options Options
	clock   budget.Budget
}

func (t *waiverTrial) cutShort() bool { return t.ctx.Err() != nil || t.clock.TimeUsed() >= 1 }

// without plans with those rules off, and returns nil unless that loads the rest.
func (t *waiverTrial) without(drop []waivable) (*Waiver, error) {
	if t.cutShort() {
		return nil, nil
	}
	j, o, w := *t.job, t.options, &Waiver{}
	for _, rule := range drop {
		if err := j.Rules.Set(rule.name, rule.off); err != nil {
			return nil, err
		}
		w.Drop = append(w.Drop, rule.name)
	}
	if o.Time = 0; o.Effort == 0 {
		o.Effort = waiverEffort
	}
	// A trial that fails takes all that it is given, so it gets half of the time that is left.
	until := (1 + t.clock.TimeUsed()) / 2
	p, err := NewPlanner(&j, o)
	if err != nil {
		return nil, err
	}
	for slices.ContainsFunc(p.Best().Unplaced, func(u job.Unplaced) bool { return u.Reason != job.TooLarge && u.Reason != job.NoRoad }) {
		if p.Done() || t.ctx.Err() != nil || t.clock.TimeUsed() >= until {
			return nil, nil //nolint:nilerr // a cancelled trial has found no waiver, as one out of time has not
		}
		p.Step()
	}
	w.Rules, w.Plan = j.Rules, *p.Best()
	if w.More = len(w.Plan.Placements) - t.placed; w.More <= 0 {
		return nil, nil
	}
	return w, nil
}
