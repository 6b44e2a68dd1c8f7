package search

import (
	"testing"

	"github.com/stowline/stowline/core/internal/planning/load"
	"github.com/stowline/stowline/core/internal/planning/problem"
	"github.com/stowline/stowline/core/job"
	"github.com/stowline/stowline/tools/fit/jobmix"
)

func TestAnEndingKeepsTheBeginningAndTheRulesAndLoadsMore(t *testing.T) {
	rounds := jobmix.Sort{
		Cargo: []jobmix.Cargo{jobmix.ShopParcels}, Fill: jobmix.Range{0.72, 0.74}, Order: jobmix.Fixed, Rules: []job.Rules{{Loader: job.Person}}, MostPieces: 200,
	}
	var straight, ended int64
	for n := range 4 {
		p, err := problem.New(rounds.Job(1, n))
		if err != nil {
			t.Fatal(err)
		}
		round := Round{Stops: StopsOf(p), Fill: tightRound, Skip: 3, Detour: func(int, int) float64 { return 0 }}
		for i := range p.Items {
			round.Volume += p.Items[i].Volume
		}
		c := NewChooser(p, round)
		finish := func() []load.Placement {
			for loads := 1; loads > 0; {
				loads = c.Step(2)
			}
			_, placements := c.Best()
			return placements
		}
		before := finish()
		straight += c.Volume()
		c.BeginEnding()
		l := load.New(p)
		for i, pl := range finish() {
			if broken := l.Check(pl); broken != nil {
				t.Fatalf("job %d: %v breaks %s", n, pl, broken.Name)
			}
			if l.Volume() < c.Volume()/2 && pl != before[i] {
				t.Fatalf("job %d: %v has moved to %v", n, before[i], pl)
			}
			l.Add(pl)
		}
		if ended += c.Volume(); l.Volume() != c.Volume() {
			t.Errorf("job %d: it says %d mm³, and holds %d", n, c.Volume(), l.Volume())
		}
	}
	if 100*ended < 102*straight {
		t.Errorf("with an ending %d mm³ go in, and without %d", ended, straight)
	}
}
