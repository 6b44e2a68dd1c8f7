package search

import (
	"testing"

	"github.com/stowline/stowline/core/internal/planning/load"
	"github.com/stowline/stowline/core/internal/planning/problem"
	"github.com/stowline/stowline/core/job"
)

// rateRound rates a Chooser that keeps one load. What it leaves behind costs a vehicle, so that counts far more than the risk.
func rateRound(t *testing.T, j *job.Job) float64 {
	const perLost = 7
	p, err := problem.New(j)
	if err != nil {
		t.Fatal(j.ID, err)
	}
	round := Round{Stops: StopsOf(p), Fill: tightRound, Detour: func(int, int) float64 { return 0 }}
	for i := range p.Items {
		round.Volume += p.Items[i].Volume
	}
	c := NewChooser(p, round)
	for loads := 1; loads > 0; {
		loads = c.Step(1)
	}
	_, placements := c.Best()
	return -perLost*(1-float64(c.Volume())/float64(round.Volume)) - load.Stability(p, placements).Risk()
}
