// Package pack decides where each parcel of a job goes, and which way round.
//
// [Plan] is the short way. A [Planner] does the same a slice at a time, for callers that must stay
// responsive on one thread. Every plan that leaves this package has passed the audit.
package pack

import (
	"fmt"
	"time"

	"github.com/stowline/stowline/core/internal/budget"
	"github.com/stowline/stowline/core/job"
)

// Strategy is a way to plan. The zero value means Search.
type Strategy string

const (
	// Search looks for the best load until its budget is spent.
	Search Strategy = "search"
	// Paper is CLA-CTLS as published: one pass, with the least x, then y, then z for each parcel.
	Paper Strategy = "paper"
)

// Options steer planning. With neither Effort nor Time, the search stops at its first plan.
type Options struct {
	Strategy Strategy
	Seed     uint64
	// Effort is a work budget for each thread; one unit is roughly a millisecond of a fast core.
	// The same seed, effort and threads give the same plan on every machine, unless Time ends it first.
	Effort int
	// Time is a budget on the caller's clock, Now. It starts when planning does.
	Time time.Duration
	Now  func() time.Time

	// Loaded are confirmed placements. They open the plan and never move; the sequence rule binds the rest.
	Loaded []job.Placement
	// Refused are spots where a parcel turned out not to fit. It gets a clearly different one.
	Refused []job.Placement
	// Previous is the rest of an earlier plan, which the search keeps as far as it still works.
	Previous []job.Placement
	// Belt, if set, plans only the parcels that are at hand on a belt, on one thread and by any Strategy alike.
	Belt *Belt
}

// start checks the options, and starts their budget.
func (o Options) start() (budget.Budget, error) {
	if o.Strategy != "" && o.Strategy != Search && o.Strategy != Paper {
		return budget.Budget{}, fmt.Errorf("unknown strategy %q: use %q or %q", o.Strategy, Search, Paper)
	}
	return budget.New(o.Effort, o.Time, o.Now)
}

// Better reports whether a is a better plan than b for the same job:
// it loads more volume, or else runs less risk if the aim is steady, or else wastes less space, or else is better braced.
// Any plan is better than nil. It does not know the stops' priorities, which a planner puts first.
func Better(a, b *job.Plan) bool {
	if a == nil || b == nil {
		return a != nil
	}
	if va, vb := loadedVolume(a), loadedVolume(b); va != vb {
		return va > vb
	}
	if a.Metrics.Risk != b.Metrics.Risk {
		return a.Metrics.Risk < b.Metrics.Risk
	}
	if a.Metrics.VPR != b.Metrics.VPR {
		return a.Metrics.VPR < b.Metrics.VPR
	}
	return a.Metrics.M2+a.Metrics.DSC > b.Metrics.M2+b.Metrics.DSC
}

func loadedVolume(p *job.Plan) (volume int64) {
	for _, pl := range p.Placements {
		volume += pl.Box().Size().Volume()
	}
	return volume
}
