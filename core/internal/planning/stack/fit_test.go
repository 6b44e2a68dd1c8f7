package stack

import (
	"testing"

	"github.com/stowline/stowline/core/internal/planning/problem"
	"github.com/stowline/stowline/core/internal/planning/rule"
	"github.com/stowline/stowline/core/job"
	"github.com/stowline/stowline/tools/fit/jobmix"
	"github.com/stowline/stowline/tools/fit/refit"
)

// TestFit is this engine's part of `make fit`.
func TestFit(t *testing.T) {
	const step, jobsPerRound = 0.12, 16
	set := func(name, about string, column int, support float64, jobs jobmix.Sort) refit.Set {
		jobs.FromAbove, jobs.Rules = true, []job.Rules{{MinSupport: &support, TippedStrength: new(0.6)}}
		return refit.Set{Name: name, About: about, Jobs: jobs, Fitter: &refit.Table[float32]{
			Rows: features, Columns: []int{column}, Decimals: 2, JobsPerRound: jobsPerRound,
			Cell:    func(row, column int) *float32 { return &fitted[row][column] },
			Freedom: func(feature int, _ float64) refit.Freedom { return freedomOf(feature, step) },
			Judge:   func(j *job.Job) float64 { return rateOneRun(j, column == forOpen) },
		}}
	}
	refit.Main(t,
		set("open", "mixed cartons on a pallet", forOpen, 0.75, jobmix.Sort{
			Cargo: []jobmix.Cargo{jobmix.GroceryCases, jobmix.GroceryCases, jobmix.ExportCartons}, Fill: jobmix.Range{0.8, 1.6}, MostPieces: 100,
		}),
		set("walled", "parcels in a tote", forWalled, 0.5, jobmix.Sort{Cargo: []jobmix.Cargo{jobmix.SmallParcels}, Fill: jobmix.Range{0.65, 0.95}, MostPieces: 16}),
	)
}

// freedomOf keeps the weights that protect goods.
func freedomOf(feature int, step float64) refit.Freedom {
	f := refit.Unbounded(step)
	switch feature {
	case wHeavy, wTies:
		f.Least = 0.2
	case wTipped, wSlender:
		f.Most = -0.1
	}
	return f
}

// orderOf offers all of a job for the inside of a carrier.
func orderOf(j *job.Job, open bool) (*Stacker, Order) {
	j.Vehicle.HeightMM, j.Rules.HeightLimitMM = 2*j.Vehicle.HeightMM, j.Vehicle.HeightMM
	defer func() { j.Vehicle.HeightMM /= 2 }()
	inside := *j
	book, kinds, o := rule.NewBook(&inside, nil), map[job.Parcel]*Kind{}, Order{LimitMM: j.Rules.HeightLimitMM}
	for _, p := range j.Pieces() {
		if p.ID, p.Stop = "", ""; kinds[p] == nil {
			piece := book.Piece(&p)
			piece.Turns = problem.LyingTurns(&piece)
			if kinds[p] = (&Kind{Piece: &piece, Worth: float64(piece.Volume)}); len(piece.Turns) > 0 {
				o.Kinds = append(o.Kinds, kinds[p])
			}
		}
		kinds[p].Left++
	}
	return New(&inside, book, open), o
}

// rateOneRun is the share of the room that one greedy run fills.
func rateOneRun(j *job.Job, open bool) float64 {
	s, o := orderOf(j, open)
	return s.search(s.begin(o), 1, nil).worth / float64(s.book.Room.Volume())
}
