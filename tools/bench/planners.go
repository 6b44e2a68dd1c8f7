package main

import (
	"context"
	"time"

	"github.com/stowline/stowline/core/job"
	"github.com/stowline/stowline/core/pack"
)

// request and outcome are as in site/src/bench/searches.ts.
type request struct {
	Strategy pack.Strategy `json:"strategy"`
	TimeMS   int64         `json:"timeMS"`
	Effort   int           `json:"effort"`
	Workers  int           `json:"workers"`
	Fresh    bool          `json:"fresh"`
	Warm     bool          `json:"warm"`
}

type outcome struct {
	MS          float64   `json:"ms"`
	Work        int64     `json:"work"`
	MemoryBytes int64     `json:"memoryBytes"`
	Plan        *job.Plan `json:"plan"`
}

// planner is a place in which the core runs. Either gives only plans that have passed the audit.
type planner struct {
	name string
	plan func(*job.Job, request) (outcome, error)
}

func (b *bench) planners() []planner {
	return []planner{{"native", planNatively}, {"Chromium", b.planInBrowser}}
}

func planNatively(j *job.Job, r request) (o outcome, err error) {
	options := pack.Options{Strategy: r.Strategy, Effort: r.Effort, Time: time.Duration(r.TimeMS) * time.Millisecond, Now: time.Now}
	start := time.Now()
	o.Plan, err = pack.Plan(context.Background(), j, options, max(1, r.Workers), func(p pack.Progress) { o.Work = p.Work })
	o.MS = millisecondsSince(start)
	return o, err
}

func (b *bench) planInBrowser(j *job.Job, r request) (outcome, error) {
	r.Workers = max(1, r.Workers)
	return call[outcome](b.browser, "search", j, r)
}

// timesOf plans each job, and returns the milliseconds that each took.
func timesOf(plan func(*job.Job, request) (outcome, error), jobs []*job.Job, r request) ([]float64, error) {
	return each(jobs, func(j *job.Job) (float64, error) {
		o, err := plan(j, r)
		return o.MS, err
	})
}

func each[Result any](jobs []*job.Job, measure func(*job.Job) (Result, error)) ([]Result, error) {
	results := make([]Result, len(jobs))
	for i, j := range jobs {
		var err error
		if results[i], err = measure(j); err != nil {
			return nil, err
		}
	}
	return results, nil
}

func millisecondsSince(start time.Time) float64 { return time.Since(start).Seconds() * 1000 }
