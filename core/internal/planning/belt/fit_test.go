package belt

import (
	"math"
	"math/rand/v2"
	"os"
	"slices"
	"testing"

	"github.com/stowline/stowline/core/internal/planning/load"
	"github.com/stowline/stowline/core/internal/planning/problem"
	"github.com/stowline/stowline/core/job"
	"github.com/stowline/stowline/tools/fit/jobmix"
	"github.com/stowline/stowline/tools/fit/refit"
)

const (
	// shortlist is the number of fits that the fine net chooses among.
	shortlist = 8
	// movesPerUpdate is the batch size.
	movesPerUpdate = 2000
	// valueEvery thins out the states that the value net learns from, since neighbours are much alike.
	valueEvery = 8
	// slight is a gradient too small to be worth passing back.
	slight = 0.01
	// firstRate is the first learning rate, in units of a stored weight. It falls to a tenth.
	firstRate = 0.12
	// lambda is how much of the next move's advantage a move is credited with.
	lambda = 0.85
	// entropyWorth is the reward for keeping options open, in typical parcels.
	entropyWorth = 0.007
)

// TestFit is this engine's part of `make fit`. The nets' jobs have more cargo than goes in, so that all room counts.
func TestFit(t *testing.T) {
	overfull := jobmix.Range{0.85, 1.1}
	vehicles := jobmix.Sort{
		Cargo: jobmix.AllCargo, Fill: overfull, Order: jobmix.Free, MostPieces: 500,
		Rules: []job.Rules{{}, {Loader: job.Person}, {Loader: job.Robot}},
	}
	bins := jobmix.Sort{
		Cargo: []jobmix.Cargo{jobmix.ShopParcels, jobmix.SmallParcels, jobmix.ExportCartons}, Fill: overfull, Order: jobmix.OneStop, MostPieces: 300,
		Rules: []job.Rules{{}, {Rotations: 2}, {Loader: job.Robot}}, FromAbove: true,
	}
	refit.Main(t,
		refit.Set{Name: "dense", About: "the nets for a vehicle", Jobs: vehicles, Fitter: &trainer{t: t, file: "dense.weights", model: &denseModel}},
		refit.Set{Name: "open", About: "the nets for a bin or pallet, loaded from above", Jobs: bins, Fitter: &trainer{t: t, file: "open.weights", model: &openModel}},
	)
}

// shuffled returns the items in a random order within each group.
func shuffled(p *problem.Problem, rng *rand.Rand) (items []int) {
	for _, group := range p.Groups {
		for _, i := range rng.Perm(len(group)) {
			items = append(items, group[i])
		}
	}
	return items
}

// trainer plays shuffled belts. It trains the fine net by policy gradient, the value net on the volume that followed,
// and the quick net to foretell the fine one.
type trainer struct {
	*learner
	t *testing.T
	// file holds the weights, and model is where the engine gets them from.
	file  string
	model *func() *model
	rng   *rand.Rand
	days  int
	// luck is the mean gain for each sort of parcel at the head of the belt.
	luck [2 * bins]float64
	// These are the record of one day.
	steps   []step
	offered []offer
	rated   []rated
}

// step is one move of a day: the worth of the load before it, and where its offers and rated spaces end.
type step struct {
	loaded, toFill, advantage, surprise float64
	sort                                uint8
	offered, rated                      int
}

// offer is a move that the policy weighed, with the slopes of the chosen move's log-probability and of the entropy.
type offer struct {
	features       [moveFeatures]uint8
	chosen, varied float64
}

type rated struct {
	features [spaceFeatures]uint8
	room     float64
}

// Round plays belts for one batch of moves, and learns from them.
func (tr *trainer) Round(r *refit.Round) bool {
	tr.rng = r.Dice
	if tr.learner == nil {
		weights, err := os.ReadFile(tr.file)
		if err != nil {
			tr.t.Fatal(err)
		}
		tr.learner = newLearner(weights, tr.rng)
	}
	m := readModel(string(tr.weights))
	for moves := 0; moves < movesPerUpdate; moves += tr.play(prepared(tr.t, r.Job()), m) {
		if r.Late() {
			return false
		}
	}
	tr.update(firstRate * max(0.1, min(1, 1.5*(1-r.Progress))))
	return true
}

// Rate returns the share of the room that the planner fills at a glance, as the parcels come one by one.
func (tr *trainer) Rate(j *job.Job) float64 {
	if tr.learner != nil {
		defer func(shipped func() *model) { *tr.model = shipped }(*tr.model)
		m := readModel(string(tr.weights))
		*tr.model = func() *model { return m }
	}
	p := prepared(tr.t, j)
	return fill(day(tr.t, p, shuffled(p, rand.New(rand.NewPCG(1, 1))), p.Rules.Choice, nil, 0))
}

// Check has nothing to refuse, since a file that does not suit the features starts afresh.
func (*trainer) Check() error { return nil }

func (tr *trainer) Write() (string, error) { return tr.file, refit.Replace(tr.file, tr.weights) }

// play loads one belt, and returns its number of moves.
func (tr *trainer) play(p *problem.Problem, m *model) int {
	items := shuffled(p, tr.rng)
	// With no list, the cargo is judged by its first few parcels.
	f := newFront(load.New(p), newCargo(p, items[:min(len(items), 12<<tr.rng.IntN(8))]), m, int32(p.Room.Z))
	q := queue{choice: []int{1, 1, 1, 2, 2, 3}[tr.rng.IntN(6)]}
	if f.fromAbove {
		q.choice = max(1, q.choice-1)
	}
	for _, i := range items {
		q.waiting = append(q.waiting, waiting{item: i})
	}
	tr.steps, tr.offered, tr.rated = tr.steps[:0], tr.offered[:0], tr.rated[:0]
	for len(q.waiting) > 0 {
		st := step{loaded: float64(f.volume), toFill: float64(f.toFill())}
		if head := &p.Items[q.hand()[len(q.hand())-1].item]; q.choice == 1 {
			st.sort = f.volumeBin(head.Volume) + bins*uint8(min(head.Delicacy, 1))
		}
		if len(tr.steps)%valueEvery == tr.days%valueEvery {
			for i := range f.spaces {
				s := &f.spaces[i]
				tr.rated = append(tr.rated, rated{s.features, float64(s.own) * float64(s.Ceiling-s.Z)})
			}
		}
		c, found := tr.choose(f, q.hand())
		st.offered, st.rated = len(tr.offered), len(tr.rated)
		tr.steps = append(tr.steps, st)
		if q.take(c.hand); found {
			f.place(c.Placement)
		} else if f.fromAbove {
			break // a bin is closed when a parcel does not go in
		}
	}
	if f.volume == 0 {
		return 1
	}
	tr.credit(f)
	tr.days++
	return len(tr.steps)
}

// credit goes back over a day, and passes each move its share of what followed.
func (tr *trainer) credit(f *front) {
	parcel := math.Pow(float64(f.typical), 3)
	// Some cargo packs far better than other. Volume is scaled so that the day as a whole brings no surprise.
	scale := min(tr.steps[0].toFill/float64(f.volume), 2)
	if f.fromAbove {
		scale = 1
	}
	after, advantage, surprise := scale*float64(f.volume), 0.0, 0.0
	valueLambda := (1 + lambda) / 2
	var squares float64
	for i := len(tr.steps) - 1; i >= 0; i-- {
		st := &tr.steps[i]
		worth := scale*st.loaded + st.toFill
		// What sort of parcel came next is luck, and no move's doing.
		gain, luck := (after-worth)/parcel, &tr.luck[st.sort]
		*luck += max(-8, min(gain-*luck, 8)) / 2000
		after, advantage, surprise = worth, gain-*luck+lambda*advantage, gain+valueLambda*surprise
		st.advantage, st.surprise = advantage, surprise
		squares += st.advantage * st.advantage
	}
	// A day of few, large parcels has large swings, which must not drown the other days.
	spread := math.Sqrt(squares/float64(len(tr.steps))) + 0.5
	for i, st := range tr.steps {
		var before step
		if i > 0 {
			before = tr.steps[i-1]
		}
		for _, o := range tr.offered[before.offered:st.offered] {
			tr.pull(f.fine, valueFeatures+quickFeatures, o.features[:], max(-3, min(st.advantage/spread, 3))*o.chosen+entropyWorth*o.varied)
		}
		for _, r := range tr.rated[before.rated:st.rated] {
			if r.room > slight*parcel {
				tr.pull(f.value, 0, r.features[:], st.surprise/spread*r.room/parcel)
			}
		}
	}
}

// choose draws a move by the fine net's odds, from a shortlist that is drawn by the quick net's.
func (tr *trainer) choose(f *front, hand []waiting) (c choice, found bool) {
	f.listFits(hand)
	for i := range f.fits {
		f.fits[i].score += jitter(&f.fits[i], len(tr.steps)+tr.days<<12)
	}
	for from := 0; from < len(f.fits); from += shortlist {
		for f.listMoves(from, shortlist); len(f.moves) > 0; {
			odds := softmax(len(f.moves), 1, func(i int) int32 { return f.moves[i].score })
			drawn := 0
			for u := tr.rng.Float64() - odds[0]; u > 0 && drawn+1 < len(odds); u -= odds[drawn] {
				drawn++
			}
			if c, found = f.accepted(&f.moves[drawn]); !found {
				f.moves = slices.Delete(f.moves, drawn, drawn+1)
				continue
			}
			tr.record(f, odds, drawn)
			if len(tr.steps)%4 == 0 {
				tr.distil(f)
			}
			return c, true
		}
	}
	return noSpot(f.problem, hand), false
}

// jitter is noise of up to two logits, so that fits just off the shortlist get their chance. It can be taken off again.
func jitter(ft *fit, salt int) int32 {
	return int32((uint32(ft.space)<<8 + uint32(ft.option) + uint32(salt)<<14) * 2654435761 >> 25)
}

func softmax(n int, temperature float64, score func(int) int32) []float64 {
	odds, top, sum := make([]float64, n), int32(math.MinInt32), 0.0
	for i := range n {
		top = max(top, score(i))
	}
	for i := range n {
		if logit := float64(score(i)-top) / perLogit / temperature; logit > -8 {
			odds[i] = math.Exp(logit)
			sum += odds[i]
		}
	}
	for i := range odds {
		odds[i] /= sum
	}
	return odds
}

func (tr *trainer) record(f *front, odds []float64, drawn int) {
	entropy := 0.0
	for _, p := range odds {
		if p > slight {
			entropy -= p * math.Log(p)
		}
	}
	first := len(tr.offered)
	var chosen, varied, kept float64
	for i, p := range odds {
		if p > slight || i == drawn {
			o := offer{f.moves[i].features, -p, -p * (math.Log(p+1e-9) + entropy)}
			if i == drawn {
				o.chosen++
			}
			tr.offered, chosen, varied, kept = append(tr.offered, o), chosen+o.chosen, varied+o.varied, kept+1
		}
	}
	// Slopes sum to 0. What was left out must not make all scores drift.
	for i := first; i < len(tr.offered); i++ {
		tr.offered[i].chosen -= chosen / kept
		tr.offered[i].varied -= varied / kept
	}
}

// distil moves the quick net's odds towards the fine net's, softened so that the runners-up count too.
func (tr *trainer) distil(f *front) {
	slopes := softmax(len(f.fits), 1, func(i int) int32 { return f.fits[i].score - jitter(&f.fits[i], len(tr.steps)+tr.days<<12) })
	for i, p := range softmax(len(f.moves), 1.5, func(i int) int32 { return f.moves[i].score }) {
		slopes[f.moves[i].fit] -= p
	}
	for i, slope := range slopes {
		if math.Abs(slope) < 2*slight {
			if tr.rng.Float64()*2*slight > math.Abs(slope) {
				continue
			}
			slope = math.Copysign(2*slight, slope)
		}
		ft := &f.fits[i]
		tr.pull(f.quick, valueFeatures, slices.Concat(f.spaces[ft.space].features[:], f.options[ft.option].features[:], ft.features[:]), -slope)
	}
}
