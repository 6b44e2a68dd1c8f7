package fleet

import (
	"cmp"
	"math"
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
	// lastTries is how often the last tour is tried again, if it missed less than nearlyAll of a vehicle.
	lastTries, nearlyAll = 2, 0.04
	// The last tour can leave no awkward stop to another. So from lastFill on, it is weighed as if it were
	// fuller by lastSteepness times the excess, and gives up standing for room.
	lastFill, lastSteepness = 0.68, 4
	// plainFill is about the share of a vehicle that small stops fill when the load is weighed only for standing.
	plainFill = 0.62
	// A piece of bulkyPiece times the mean volume finds no level place once lateShare of a tight load is in.
	bulkyPiece, lateShare = 3, 0.72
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
	own := slices.Clone(t.lots)
	slices.Reverse(own)
	free := !slices.ContainsFunc(own, func(l int32) bool { return p.lots[l].FirstTurn > 0 || p.hasWindow(l) })
	var spares []int32
	if free {
		spares = p.spares(slot)
		if p.rules.Aim == job.Steady && (p.savingVehicle || p.record == worst) && t.Volume > plainFill*t.kind.Volume {
			own = p.bulkyEarlier(own)
		}
	}
	lots, spots := p.loadStops(t, slices.Concat(own, spares), free, work)
	// What the last tour leaves costs a vehicle, so a near miss is worth all the work that is left.
	last := p.extreme(func(other *tour) (float64, bool) { return 0, other != t }) < 0
	for try := 0; last && try < lastTries && len(lots) < len(own) && p.volumeOf(spots) > t.Volume-nearlyAll*t.kind.Volume; try++ {
		if work = min(work, p.toShare()/2); p.record != worst && work < int64(pieceWork*t.Pieces) {
			break
		}
		// What found no room goes in first, though the way round is longer.
		if free {
			p.sortBy(own, func(l *lot) float64 {
				return float64(min(0, slices.IndexFunc(lots, func(aboard int32) bool { return &p.lots[aboard] == l })))
			})
		}
		if otherLots, other := p.loadStops(t, own, free, work); p.volumeOf(other) > p.volumeOf(spots) {
			lots, spots = otherLots, other
		}
	}
	if len(lots) > 0 {
		p.become(slot, t.kind, lots)
	}
	return spots
}

// bulkyEarlier moves the stops with a bulky piece from the end of a loading order to where, before that, they add the least way.
func (p *bulkRouter) bulkyEarlier(lots []int32) (order []int32) {
	var all trip.Cargo
	for _, l := range lots {
		all = all.Plus(p.lots[l].Cargo)
	}
	bulky := func(i int32) bool { return p.pieces[i].volume*float64(all.Pieces) > bulkyPiece*all.Volume }
	var late []int32
	var volume float64
	for _, l := range lots {
		if volume += p.lots[l].Volume; volume < lateShare*all.Volume || len(order) == 0 {
			order = append(order, l)
		} else {
			late = append(late, l)
		}
	}
	var rest []int32
	for _, l := range late {
		if !slices.ContainsFunc(p.lots[l].pieces, bulky) {
			rest = append(rest, l)
			continue
		}
		best, least, here, after := 0, math.Inf(1), p.lots[l].First, int32(0)
		for at, other := range order {
			before := p.lots[other].First
			if detour := p.Metres(before, here) + p.Metres(here, after) - p.Metres(before, after); detour < least {
				best, least = at, detour
			}
			after = before
		}
		order, p.work = slices.Insert(order, best, l), p.work+int64(len(order))
	}
	return append(order, rest...)
}

// loadStops loads what it can of some lots, given in loading order, and returns those aboard in delivery order.
func (p *bulkRouter) loadStops(t *tour, lots []int32, free bool, work int64) (loaded []int32, spots []spot) {
	k, round := t.kind, engine.Round{Skip: lastSkipShare, Volume: int64(t.Volume + float64(steadyBeyondShare*t.kind.Volume)), Fill: t.Volume / t.kind.Volume, Seed: p.dice.Uint64()}
	if len(lots) > len(t.lots) {
		round.Skip = skipShare
	} else {
		round.Fill += lastSteepness * max(0, round.Fill-lastFill)
	}
	if free {
		// A metre costs what it does beside a vehicle's room, but a usual leg never more than half a usual piece.
		perM := min(k.PerM*k.Volume/k.Fixed, t.Volume/float64(2*t.Pieces)*float64(len(t.lots))/max(t.round.Metres, 1))
		if !p.savingVehicle {
			perM *= detourWeight
		} else {
			perM *= savingDetourWeight
		}
		round.Detour = func(from, to int) float64 {
			if from < 0 {
				return 0
			}
			return perM * p.Metres(p.lots[lots[to]].Last, p.lots[lots[from]].First)
		}
	}
	pieces, route := p.cargo(lots, nil, nil)
	slices.Sort(pieces)
	slices.Reverse(route)
	prepared, err := problem.New(p.jobFor(k, pieces, route))
	if err != nil {
		p.err = err
		return nil, nil
	}
	round.Stops = engine.StopsOf(prepared)
	chooser := engine.NewChooser(prepared, round)
	p.pace(chooser, t, work)

	order, placements := chooser.Best()
	for _, at := range slices.Backward(order) {
		loaded = append(loaded, lots[at])
	}
	// What is delivered first went in last, so it can come off and leave the rest as it is.
	for _, route = p.cargo(loaded, nil, nil); k.Refusal(trip.Cargo{Stops: len(route)}, k.Round(route...)) != ""; {
		loaded, route = loaded[1:], route[1:]
	}
	for _, l := range loaded {
		for range p.lots[l].Pieces {
			pl := &placements[len(spots)]
			spots = append(spots, spotOf(pieces[pl.Item], pl.Box, pl.Orientation))
		}
	}
	return loaded, spots
}

// pace runs a chooser as wide as the work allows.
func (p *bulkRouter) pace(chooser *engine.Chooser, t *tour, work int64) {
	// Stops that do not fit make the last steps dear.
	const lastSteps = 12
	beyond := beyondShare
	if p.rules.Aim == job.Steady {
		beyond = steadyBeyondShare
	}
	enough, perLoad := t.Volume+float64(beyond*t.kind.Volume), float64(pieceWork*t.Pieces/len(t.lots))
	for loads := 1; loads > 0 && float64(chooser.Volume()) < enough; {
		stepsLeft := lastSteps + float64(len(t.lots))*max(0, 1-float64(chooser.Volume())/t.Volume)
		width, before := 1, chooser.Work()
		if p.stage() < 1 {
			width = int(max(1, min(float64(work-before)/stepsLeft/perLoad, widestBeam)))
		} else if p.record != worst {
			return
		}
		kept := chooser.Step(width)
		p.work += chooser.Work() - before
		perLoad, loads = perLoad+(float64(chooser.Work()-before)/float64(loads)-perLoad)/16, kept
	}
}
