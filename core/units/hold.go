package units

import (
	"cmp"
	"math"
	"slices"

	"github.com/stowline/stowline/core/internal/planning/layer"
	"github.com/stowline/stowline/core/internal/planning/stack"
	"github.com/stowline/stowline/core/internal/unit"
	"github.com/stowline/stowline/core/job"
)

const (
	// liftMM is kept over a unit, under the roof and in the door, for forks to lift it.
	liftMM = 50
	// looseFill is about how full loose cargo makes the part of a vehicle that it takes.
	looseFill = 0.7
	// flatBeam is the least width at which a fill can steer for a flat top.
	flatBeam = 2
	// floorCells bounds the work of counting the places on a vehicle's floor.
	floorCells = 400
)

// hold is what the job's roomiest vehicle can take of a carrier.
type hold struct {
	// unitMM is the highest unit, and stackMM the highest stack of them.
	unitMM, stackMM int
	places          int
	volume          float64
	payloadKG       float64
}

func holdOf(j *job.Job, c *job.Carrier) (best hold) {
	fleet := j.Fleet
	if !j.ForFleet() {
		fleet = []job.FleetVehicle{{Vehicle: j.Vehicle}}
	}
	best.payloadKG = job.MaxWeightKG
	for i := range fleet {
		v := &fleet[i].Vehicle
		floor := layer.Floor{Length: v.LengthMM, Width: v.WidthMM, A: c.LengthMM, B: c.WidthMM}
		h := hold{places: max(floor.Plain(), floor.Solve(floorCells, new(int64))), payloadKG: *cmp.Or(v.PayloadKG, new(float64(job.MaxWeightKG)))}
		h.stackMM = min(cmp.Or(j.Rules.HeightLimitMM, fleet[i].HeightLimitMM, math.MaxInt32), v.HeightMM-liftMM)
		h.unitMM, h.volume = min(h.stackMM, cmp.Or(v.DoorHeightMM, v.HeightMM)-liftMM), float64(v.LengthMM*v.WidthMM)*float64(h.stackMM)
		if onHand := fleet[i].Count == nil || *fleet[i].Count > 0; onHand && h.places*h.stackMM > best.places*best.stackMM {
			best = h
		}
	}
	return best
}

// stackWhereCrowded makes pallets half as high as the vehicle and flat on top, where its floor would not take them all and that saves places.
func (f *former) stackWhereCrowded() {
	var pallets []*heap
	var share float64
	holds := map[*filler]hold{}
	for _, c := range f.inUse {
		holds[c] = holdOf(&f.Job, c.carrier)
	}
	for _, g := range f.groups {
		if h, is := g.(*heap); is && h.carrier.Kind != job.Tote {
			share += float64(len(h.piles)) / float64(holds[h.filler].places)
			if h.carrier.Kind == job.PalletCarrier {
				pallets = append(pallets, h)
			}
		}
	}
	for i := 0; i < len(f.Job.Parcels) && len(pallets) > 0; i++ {
		p := &f.Job.Parcels[i]
		share += float64(max(1, p.Quantity)) * float64(p.Size().Volume()) / looseFill / holds[pallets[0].filler].volume
	}
	// A fleet gains by every place that is saved, and one vehicle only until all is in.
	for n := 0; n < len(pallets) && share > 1; n++ {
		h := pallets[n]
		low, tall := *h, len(h.piles)
		low.limitMM, low.flat = min(h.limitMM, holds[h.filler].stackMM/2-unit.DeckMM(h.carrier)), true
		f.allow(0.3 / float64(len(pallets)-n))
		if low.piles = low.stackAll(h.whole(), low.limitMM, flatBeam, 2*tall); low.piles == nil || low.places(low.piles) >= tall {
			continue
		}
		if *h = low; !f.Job.ForFleet() {
			share -= float64(tall-low.places(low.piles)) / float64(holds[h.filler].places)
		}
	}
}

// places counts the floor that piles take, with each that can carry another doing so.
func (h *heap) places(piles [][]stack.Placed) int {
	if !h.flat {
		return len(piles)
	}
	pieces := make([]job.Parcel, len(piles))
	for i, p := range piles {
		pieces[i] = h.pieceOf(p)
	}
	// The strongest go below, and each takes the weakest that it can carry.
	slices.SortStableFunc(pieces, func(a, b job.Parcel) int { return cmp.Compare(*b.MaxLoadKG, *a.MaxLoadKG) })
	count := 0
	for ; len(pieces) > 0; count++ {
		lower, upper := pieces[0], -1
		pieces = pieces[1:]
		for i := len(pieces) - 1; i >= 0 && upper < 0; i-- {
			if *lower.MaxLoadKG > 0 && pieces[i].WeightKG <= *lower.MaxLoadKG {
				upper = i
			}
		}
		if upper >= 0 {
			pieces = slices.Delete(pieces, upper, upper+1)
		}
	}
	return count
}

func (h *heap) bearsKG(pile []stack.Placed) float64 { return *h.pieceOf(pile).MaxLoadKG }

// pieceOf returns what a pile would be in the vehicle.
func (h *heap) pieceOf(pile []stack.Placed) job.Parcel {
	trial := filler{carrier: h.carrier, pieces: map[*stack.Kind][]job.Parcel{}}
	for _, pl := range pile {
		trial.pieces[pl.Kind] = h.pieces[pl.Kind]
	}
	h.Work += int64(300 + len(pile)*(20+len(pile)/4))
	return unit.Piece(&h.Job, new(trial.stated("", pile)))
}
