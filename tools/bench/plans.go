package main

import (
	"fmt"

	"github.com/stowline/stowline/core/job"
	"github.com/stowline/stowline/core/pack"
)

var (
	strategies     = []pack.Strategy{pack.Paper, pack.Search}
	qualityColumns = []string{"Loaded", "EVU", "VPR", "Density", "M2", "DSC", "Mean ms"}
)

// plans sets the paper's strategy beside the search, natively and in Chromium.
func (b *bench) plans() (*table, error) {
	suites, err := b.suites()
	if err != nil {
		return nil, err
	}
	t := newTable(append([]string{"Jobs", "Strategy", "Where"}, qualityColumns...)...)
	for _, s := range suites {
		for _, strategy := range strategies {
			for _, p := range b.planners() {
				cells, err := b.quality(p, s.jobs, strategy)
				if err != nil {
					return nil, fmt.Errorf("%s: %w", s.name, err)
				}
				t.row("%s (%d) | %s | %s | %s", s.name, len(s.jobs), strategy, p.name, cells)
			}
		}
	}
	return t, nil
}

// orientations repeats the paper's comparison of what a loader can turn.
func (b *bench) orientations() (*table, error) {
	jobs := b.dockJobs(4)
	if b.jobsDir != "" {
		suites, err := readSuites(b.jobsDir)
		if err != nil {
			return nil, err
		}
		jobs = nil
		for _, s := range suites {
			jobs = append(jobs, s.jobs...)
		}
	}
	t := newTable(append([]string{"Strategy", "Orientations"}, qualityColumns...)...)
	for _, strategy := range strategies {
		for _, rotations := range []int{1, 2, 6} {
			for _, j := range jobs {
				j.Rules.Rotations = rotations
			}
			cells, err := b.quality(b.planners()[0], jobs, strategy)
			if err != nil {
				return nil, err
			}
			t.row("%s | %d | %s", strategy, rotations, cells)
		}
	}
	return t, nil
}

// quality returns the cells under qualityColumns.
func (b *bench) quality(p planner, jobs []*job.Job, strategy pack.Strategy) (string, error) {
	var placed, unplaced int
	var sum [6]float64
	for _, j := range jobs {
		o, err := p.plan(j, request{Strategy: strategy, TimeMS: b.budget.Milliseconds()})
		if err != nil {
			return "", err
		}
		placed, unplaced = placed+len(o.Plan.Placements), unplaced+len(o.Plan.Unplaced)
		m := o.Plan.Metrics
		for i, value := range [...]float64{m.EVU, m.VPR, m.Density, m.M2, m.DSC, o.MS} {
			sum[i] += value / float64(len(jobs))
		}
	}
	return fmt.Sprintf("%d of %d | %.3f | %.3f | %.3f | %.2f | %.2f | %.0f", placed, placed+unplaced, sum[0], sum[1], sum[2], sum[3], sum[4], sum[5]), nil
}
