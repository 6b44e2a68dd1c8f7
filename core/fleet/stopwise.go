package fleet

import (
	"cmp"
	"slices"

	"github.com/stowline/stowline/core/internal/planning/problem"
	engine "github.com/stowline/stowline/core/internal/planning/search"
	"github.com/stowline/stowline/core/internal/trip"
	"github.com/stowline/stowline/core/job"
)

const (
	// smallStop is the most pieces to a stop, on average, at which choosing among stops beats package pack.
	smallStop = 12
	// spareShare is the volume, in vehicles, of the other tours' lots that may fill up a tour.
	spareShare = 0.3
	// beyondShare is how much more than its own lots a tour takes if it can, in vehicles. It is slack for the last tours.
	// A steady load takes less, since the last of it would lie on top, at the door.
	beyondShare, steadyBeyondShare = 0.03, 0.02
	// widestBeam bounds the memory, at about 40 kB for each load.
	widestBeam = 200
	// skipShare and lastSkipShare are the cost of leaving a stop behind, by its volume: little while another tour can take it.
	skipShare, lastSkipShare = 0.2, 3
	// detourWeight is how many times its worth in room a detour is priced at, since most of a move's price is not room lost.
	// A pass that is to save a vehicle drives further for a fuller load.
	detourWeight, savingDetourWeight = 7, 1.5
	// pieceWork is about the work of trying a piece in one load.
	pieceWork = 20_000
)

// suitsStopwise reports whether a tour can be loaded one small stop after another.
func (p *bulkRouter) suitsStopwise(t *tour) bool {
	byStop := p.rules.Order != job.Arrival && p.rules.VinylLast == job.VinylLastInStop
	return byStop && len(t.lots) > 1 && t.Pieces <= smallStop*len(t.lots) && !slices.ContainsFunc(t.lots, func(l int32) bool { return !p.lots[l].singleStop })
}

// spares returns lots of the other unpacked tours that could be served before a tour's first, each near the one before.
func (p *bulkRouter) spares(slot int32) (spares []int32) {
	t := &p.tours[slot]
	var others []int32
	for l, on := range p.tourOf {
		if lot := &p.lots[l]; on != slot && (on == absent || !p.tours[on].fixed) && lot.FirstTurn == 0 && lot.kinds.has(t.kind) && lot.singleStop && !p.hasWindow(int32(l)) {
			others = append(others, int32(l))
		}
	}
	for at, volume := t.lots[0], 0.0; len(others) > 0 && volume < spareShare*t.kind.Volume; volume += p.lots[at].Volume {
		to := p.lots[at].First
		at = slices.MinFunc(others, func(a, b int32) int {
			return cmp.Compare(p.Metres(p.lots[a].Last, to), p.Metres(p.lots[b].Last, to))
		})
		others, spares = slices.DeleteFunc(others, func(l int32) bool { return l == at }), append(spares, at)
		p.work += int64(len(others))
	}
	return spares
}

// loadStopwise loads a tour from its last stop to its first, but swaps neighbours where that fits better, skips what
// does not fit, and fills up from other tours. The tour becomes what was loaded, whose spots are returned.
func (p *bulkRouter) loadStopwise(slot int32, work int64) []spot {
	t := &p.tours[slot]
	k, lots := t.kind, slices.Clone(t.lots)
	slices.Reverse(lots)
	free := !slices.ContainsFunc(lots, func(l int32) bool { return p.lots[l].FirstTurn > 0 || p.hasWindow(l) })
	if free {
		lots = append(lots, p.spares(slot)...)
	}
	pieces, route := p.cargo(lots, nil, nil)
	slices.Sort(pieces)
	slices.Reverse(route)
	prepared, err := problem.New(p.jobFor(k, pieces, route))
	if err != nil {
		p.err = err
		return nil
	}
	round := engine.Round{
		Stops: engine.StopsOf(prepared), Spares: len(lots) - len(t.lots), Skip: lastSkipShare,
		Volume: int64(t.Volume + float64(steadyBeyondShare*k.Volume)), Fill: t.Volume / k.Volume, Seed: p.dice.Uint64(),
	}
	if round.Spares > 0 {
		round.Skip = skipShare
	}
	var chooser *engine.Chooser
	if free && p.savingVehicle && p.rules.Aim == job.Steady {
		chooser = p.squeeze(t, prepared, round, lots)
	} else {
		if free && p.savingVehicle {
			round.Detour = p.detour(t, lots, savingDetourWeight)
		} else if free {
			round.Detour = p.detour(t, lots, detourWeight)
		}
		beyond := beyondShare
		if p.rules.Aim == job.Steady {
			beyond = steadyBeyondShare
		}
		chooser = engine.NewChooser(prepared, round)
		p.pace(chooser, t, t.Volume+float64(beyond*k.Volume), work, widestBeam)
	}

	order, placements := chooser.Best()
	var loaded []int32
	for _, at := range slices.Backward(order) {
		loaded = append(loaded, lots[at])
	}
	// What is delivered first went in last, so it can come off and leave the rest as it is.
	for _, route = p.cargo(loaded, nil, nil); k.Refusal(trip.Cargo{Stops: len(route)}, k.Round(route...)) != ""; {
		loaded, route = loaded[1:], route[1:]
	}
	var spots []spot
	for _, l := range loaded {
		for range p.lots[l].Pieces {
			pl := &placements[len(spots)]
			spots = append(spots, spotOf(pieces[pl.Item], pl.Box, pl.Orientation))
		}
	}
	if len(loaded) > 0 {
		p.become(slot, k, loaded)
	}
	return spots
}

// detour prices the way between two of some lots, given in loading order, at so many times its worth in room.
func (p *bulkRouter) detour(t *tour, lots []int32, weight float64) func(from, to int) float64 {
	// A metre costs what it does beside a vehicle's room, but a usual leg never more than half a usual piece.
	k := t.kind
	perM := weight * min(k.PerM*k.Volume/k.Fixed, t.Volume/float64(2*t.Pieces)*float64(len(t.lots))/max(t.round.Metres, 1))
	return func(from, to int) float64 {
		if from < 0 {
			return 0
		}
		return perM * p.Metres(p.lots[lots[to]].Last, p.lots[lots[from]].First)
	}
}

// pace runs a chooser until it has that volume, as wide as the work allows.
func (p *bulkRouter) pace(chooser *engine.Chooser, t *tour, volume float64, work int64, widest float64) {
	// Stops that do not fit make the last steps dear.
	const lastSteps = 12
	perLoad := float64(pieceWork * t.Pieces / len(t.lots))
	work += chooser.Work()
	for loads := 1; loads > 0 && float64(chooser.Volume()) < volume; {
		stepsLeft := lastSteps + float64(len(t.lots))*max(0, min(volume, t.Volume)-float64(chooser.Volume()))/t.Volume
		width, before := 1, chooser.Work()
		if p.stage() < 1 {
			width = int(max(1, min(float64(work-before)/stepsLeft/perLoad, widest)))
		} else if p.record != worst {
			return
		}
		kept := chooser.Step(width)
		p.work += chooser.Work() - before
		perLoad, loads = perLoad+(float64(chooser.Work()-before)/float64(loads)-perLoad)/16, kept
	}
}
