package search

import (
	"math"
	"slices"
	"testing"

	"github.com/stowline/stowline/core/audit"
	"github.com/stowline/stowline/core/internal/planning/load"
	"github.com/stowline/stowline/core/internal/planning/problem"
	"github.com/stowline/stowline/core/internal/stability"
	"github.com/stowline/stowline/core/job"
	"github.com/stowline/stowline/tools/fit/jobmix"
	"github.com/stowline/stowline/tools/fit/refit"
)

const (
	// fitWidth is the width of the one pass that rates a set, and fitPieces keeps that pass short.
	fitWidth, fitPieces = 2, 300
	// A weight is tried leastStep and stepShare of its size away.
	leastStep, stepShare = 0.01, 0.2
	// perOnEnd is added to the risk's own price. At that alone, a fit stands parcels on end to back their neighbours.
	perOnEnd = 1.0
)

// TestFit is this engine's part of `make fit`.
func TestFit(t *testing.T) {
	set := func(name, about string, column int, fill jobmix.Range, order jobmix.Order, rules ...job.Rules) refit.Set {
		return refit.Set{
			Name: name, About: about,
			Jobs: jobmix.Sort{Cargo: jobmix.AllCargo, Fill: fill, Order: order, Rules: rules, MostPieces: fitPieces},
			Fitter: &refit.Table[float64]{
				Rows: int(weightCount), Columns: []int{column}, Decimals: 4, JobsPerRound: 1,
				Cell:    func(row, column int) *float64 { return &fitted[row][column] },
				Freedom: func(row int, value float64) refit.Freedom { return freedomOf(weight(row), column, value) },
				Judge:   func(j *job.Job) float64 { return rateOnePass(t, j) },
			},
		}
	}
	roomy, tight := jobmix.Range{0.25, roomyFill}, jobmix.Range{tightFill, 0.95}
	dense := []job.Rules{{}, {Loader: job.Robot, Aim: job.Dense}}
	steady := []job.Rules{{Loader: job.Person}, {Loader: job.Person}, {Loader: job.Robot}}
	round := set("steady-round", "what a round of small stops adds, if it only just goes in", steadyRound, jobmix.Range{0.66, 0.74}, jobmix.Fixed, steady...)
	round.Jobs.Cargo, round.Fitter.(*refit.Table[float64]).Judge = []jobmix.Cargo{jobmix.ShopParcels, jobmix.SmallParcels}, func(j *job.Job) float64 { return rateRound(t, j) }
	// Most belts carry parcels. A vehicle that is cut short loses no room beyond reach, and so teaches weights that leave parcels behind.
	belt := set("steady-belt", "what a steady load adds, where nobody knows which parcel comes next", steadyBelt, jobmix.Range{0.3, 0.55}, jobmix.Free,
		job.Rules{Loader: job.Person}, job.Rules{Loader: job.Person, Choice: 1}, job.Rules{Loader: job.Person, Choice: 1}, job.Rules{Loader: job.Robot})
	belt.Jobs.Cargo = append(slices.Repeat([]jobmix.Cargo{jobmix.ShopParcels}, 5), jobmix.AllCargo...)
	belt.Fitter.(*refit.Table[float64]).Judge = func(j *job.Job) float64 { return rateBelt(t, j) }
	refit.Main(t,
		round, belt,
		set("fixed-roomy", "a dense load in a given order, with room to spare", fixedRoomy, roomy, jobmix.Fixed, dense...),
		set("free-roomy", "a dense load in a free order, with room to spare", freeRoomy, roomy, jobmix.Free, dense...),
		set("fixed-tight", "a dense load in a given order, which may not all go in", fixedTight, tight, jobmix.Fixed, dense...),
		set("free-tight", "a dense load in a free order, which may not all go in", freeTight, tight, jobmix.Free, dense...),
		set("brim-in-reach", "an overfull dense load, within an arm's reach", brimInReach, jobmix.Range{steadyFills[2], 1.05}, jobmix.Free, job.Rules{Loader: job.Person, Aim: job.Dense}),
		set("steady-roomy", "what a steady load adds, up to half full", steadyRoomy, roomy, jobmix.Free, steady...),
		set("steady-tight", "what a steady load adds, two thirds full", steadyTight, jobmix.Range{0.6, 0.76}, jobmix.Either, steady...),
		set("steady-brim", "what a steady load adds, overfull", steadyBrim, jobmix.Range{0.8, 0.95}, jobmix.Either, steady...),
		set("steady-fixed", "what a steady load adds, up to half full in a given order", steadyFixed, roomy, jobmix.Fixed, steady...),
	)
}

func freedomOf(k weight, column int, value float64) refit.Freedom {
	size, least := math.Abs(value), floors[k]
	switch {
	case column == steadyRound:
		size, least = max(size, math.Abs(fitted[k][freeRoomy])), max(steadyFloors[k], roundFloors[k])
	case column == steadyBelt:
		size, least = max(size, math.Abs(fitted[k][freeRoomy])), max(steadyFloors[k], beltFloors[k])
	case column >= steadyRoomy:
		size, least = max(size, math.Abs(fitted[k][freeRoomy])), steadyFloors[k]
	// Waste sets the scale of the rest, and a weight that these jobs never use would only drift.
	case k == wWaste, k >= wLeanDoor, k == wOutOfReach && column != brimInReach:
		return refit.Freedom{}
	}
	if least == 0 {
		least = math.Inf(-1)
	}
	return refit.Freedom{Step: leastStep + stepShare*size, Least: least, Most: math.Inf(1)}
}

// rateOnePass rates a narrow pass: by what it loads if the job is tight, and else by how well.
func rateOnePass(t *testing.T, j *job.Job) float64 {
	p, err := problem.New(j)
	if err != nil {
		t.Fatal(j.ID, err)
	}
	s := New(p, load.New(p), 0)
	b := &s.beam
	// The weights are those of a first pass, with no jitter, and the detail that of the later ones.
	s.beginPass(0)
	if b.detail = fine; b.steady {
		b.detail = steadily
	}
	s.launch(s.start, s.root, s.cargo.all)
	for b.width = fitWidth; !b.done(); {
		b.advance(math.MaxInt64)
	}
	won := s.winner()
	lost := 1 - float64(won.placed)/float64(max(1, s.cargo.volume))
	switch {
	case b.steady && s.cargo.fill > steadyFills[2]:
		return -lost - 0.05*won.risk
	case b.steady:
		return -2*lost - missingRisk/2*float64(s.cargo.pieces-len(won.load)) - won.risk - perOnEnd*shareOnEnd(won.load)
	}
	m := metricsOf(t, p, won.load)
	if s.cargo.pressure >= 0.5 {
		return -lost - 0.5*(1-float64(len(won.load))/float64(len(p.Items))) + 0.15*m.Density + 0.02*m.M2
	}
	return m.Density + 0.08*(m.M2+m.DSC) - 0.13*m.EVU - 1.5*lost
}

func shareOnEnd(placements []load.Placement) (share float64) {
	for _, pl := range placements {
		if stability.OnEnd(pl.Box.Size()) {
			share += 1 / float64(len(placements))
		}
	}
	return share
}

func metricsOf(t *testing.T, p *problem.Problem, placements []load.Placement) job.Metrics {
	plan, placed := &job.Plan{Route: p.Job.Route}, load.New(p)
	for _, pl := range placements {
		placed.Add(pl)
		plan.Placements = append(plan.Placements, pl.Stated(p))
	}
	for i, it := range p.Items {
		if !placed.Holds(i) {
			plan.Unplaced = append(plan.Unplaced, job.Unplaced{Parcel: it.ID, Reason: job.NoSpace})
		}
	}
	report, err := audit.Check(p.Job, plan)
	if err != nil {
		t.Fatal(p.Job.ID, err)
	}
	if len(report.Faults) > 0 {
		t.Fatal(p.Job.ID, report.Faults)
	}
	return report.Metrics
}
