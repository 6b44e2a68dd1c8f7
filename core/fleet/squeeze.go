package fleet

import (
	"github.com/stowline/stowline/core/internal/planning/problem"
	engine "github.com/stowline/stowline/core/internal/planning/search"
)

const (
	// squeezeShare is the part of the work that is left which the tours of a pass may take, to save a vehicle.
	squeezeShare = 0.8
	// plainFill is about the share of a vehicle that small stops fill in a steady load with no ending of its own.
	plainFill = 0.66
	// squeezeWidth and endingWidth are the beams before an ending and in it. More tries load more than wider ones.
	squeezeWidth, endingWidth = 20, 5
	// A beginning gets up to mostEndings. It gets no third if it lacks over nearlyAll of a vehicle.
	mostEndings, nearlyAll = 5, 0.012
	// Each of mostSqueezes beginnings is weighed for a load that is fuller by squeezeFill, and minds a detour half as much as the last.
	mostSqueezes, squeezeFill = 5, 0.045
	// aheadShare is how much more than its own lots a tour tries for, in vehicles. The last tour can leave no awkward stop to another.
	aheadShare = 0.012
)

// squeeze loads a steady tour that has to be full if a vehicle is to be saved. How much goes in varies by a few points
// from try to try, so it tries until all does, and each time gives up more standing and kilometres. It returns the fullest.
func (p *bulkRouter) squeeze(t *tour, prepared *problem.Problem, round engine.Round, lots []int32) (best *engine.Chooser) {
	pieces := 0
	for i := range p.tours {
		if !p.tours[i].fixed {
			pieces += p.tours[i].Pieces
		}
	}
	work := int64(squeezeShare * float64(p.toShare()) * float64(t.Pieces) / float64(pieces))
	// Half a cubic millimetre is more than the rounding of the sum.
	until, enough, plain := p.work+work, t.Volume-0.5, round.Fill <= plainFill
	if t.Pieces < pieces && !plain {
		enough += float64(aheadShare * t.kind.Volume)
	}
	goesOn := func(c *engine.Chooser) bool { return float64(c.Volume()) < enough && p.work < until && p.stage() < 1 }
	for try, weight := 0, savingDetourWeight; try == 0 || try < mostSqueezes && goesOn(best); try, weight = try+1, weight/2 {
		if !plain {
			round.Fill += squeezeFill
		}
		round.Detour, round.Seed = p.detour(t, lots, weight), p.dice.Uint64()
		c, beginning := engine.NewChooser(prepared, round), engine.BeforeEnding*float64(round.Volume)
		if plain {
			beginning, plain = enough, false
		}
		p.pace(c, t, beginning, work/3, squeezeWidth)
		for n := 0; n < mostEndings && (n == 0 && float64(c.Volume()) < enough || goesOn(c)); n++ {
			if n > 1 && float64(c.Volume()) < enough-float64(nearlyAll*t.kind.Volume) {
				break
			}
			before := c.Work()
			c.BeginEnding()
			p.work += c.Work() - before
			p.pace(c, t, enough, work/4, endingWidth)
		}
		if best == nil || c.Volume() > best.Volume() {
			best = c
		}
	}
	return best
}
