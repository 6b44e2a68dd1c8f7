// Package paper is the loading simulation of CLA-CTLS (Jeong, Ryu, Song and Lee, 2025).
//
// docs/paper.md maps each part of the paper to its code.
package paper

import (
	"slices"

	"github.com/stowline/stowline/core/geom"
	"github.com/stowline/stowline/core/internal/load"
	"github.com/stowline/stowline/core/internal/problem"
)

const (
	// Work is counted in units of about 10 ns, as by the searches.
	workPerCheck = 12
	workPerStep  = 100_000
)

// Simulation is the paper's Algorithm 1, run a slice at a time.
type Simulation struct {
	problem *problem.Problem
	load    *load.Load
	points  candidates
	pending []int
	work    int64
}

// New starts a simulation onward from start, which it leaves unchanged.
func New(p *problem.Problem, start *load.Load) *Simulation {
	s := &Simulation{problem: p, load: start.Clone(), points: newCandidates(p)}
	for _, pl := range start.Placements() {
		s.points.update(pl.Box)
	}
	s.pending = slices.DeleteFunc(slices.Concat(p.Groups...), start.Holds)
	return s
}

// Step places parcels for a millisecond or so, and reports whether that finished the load.
func (s *Simulation) Step(int64) bool {
	for end := s.work + workPerStep; s.work < end && !s.Done(); s.pending = s.pending[1:] {
		s.place(s.pending[0])
	}
	return s.Done()
}

// Done reports whether every parcel has had its turn.
func (s *Simulation) Done() bool { return len(s.pending) == 0 }

// Work returns the work done so far.
func (s *Simulation) Work() int64 { return s.work }

// Best returns the whole load so far, in loading order.
func (s *Simulation) Best() []load.Placement { return s.load.Placements() }

// place takes the first feasible point and turn. The points are kept sorted by x, y and z,
// so that is the head of the paper's sorted list of all feasible ones.
func (s *Simulation) place(item int) {
	it := &s.problem.Items[item]
	s.work += int64(len(s.points.list))
	for i := range s.points.list {
		point := &s.points.list[i]
		if point.free.X <= 0 {
			continue
		}
		for _, turn := range it.Turns {
			if !point.mayHold(turn.Size) {
				continue
			}
			s.work += workPerCheck
			if pl := (load.Placement{Item: item, Box: geom.BoxAt(point.Point, turn.Size), Orientation: turn.Orientation}); s.load.TryAdd(pl) {
				s.points.update(pl.Box)
				return
			}
		}
	}
}
