// Package unit says what follows from a carrier and its contents: the job of filling it, and the one piece that it then is.
// It is apart from the search that forms units, so that a dock needs only this.
package unit

import (
	"cmp"
	"math"
	"slices"

	"github.com/stowline/stowline/core/geom"
	"github.com/stowline/stowline/core/job"
)

const (
	// The least share of its base by which a piece is held, on a pallet or in a cage, and in a tote.
	stackedSupport, toteSupport = 0.75, 0.5
	// flatMM is how far under a pallet's highest top another still takes a share of what is stacked on it.
	flatMM = 10
	// A pallet can be stacked on if such tops cover leastFlat of its deck, and leastQuarter of each quarter.
	leastFlat, leastQuarter = 0.6, 0.35
)

// DeckMM returns the height of a carrier's floor.
func DeckMM(c *job.Carrier) int { return cmp.Or(c.DeckMM, c.WallMM) }

// Inside returns the job of filling a carrier from above with those pieces, in any order of stops.
// Of the outer job's rules it keeps those on strength, turning and lifting.
func Inside(outer *job.Job, c *job.Carrier, contents []job.Parcel) *job.Job {
	in, height := outer.Settings(), c.HeightMM-DeckMM(c)
	j := &job.Job{Version: job.Version, Parcels: slices.Clone(contents), Rules: job.Rules{
		HeightLimitMM: height, MaxLiftMM: &height, MinSupport: new(stackedSupport), Rotations: in.Rotations, EnvironmentFactor: in.EnvironmentFactor,
	}}
	// The room over the limit is the way in.
	j.Vehicle = job.Vehicle{Name: cmp.Or(c.Name, c.ID), LengthMM: c.LengthMM - 2*c.WallMM, WidthMM: c.WidthMM - 2*c.WallMM, HeightMM: min(2*height, job.MaxLengthMM)}
	if c.MaxKG > 0 {
		j.Vehicle.PayloadKG = new(c.MaxKG - c.TareKG)
	}
	if c.Kind == job.Tote {
		j.Rules.MinSupport = new(toteSupport)
	}
	if in.TippedStrength > 0 {
		j.Rules.TippedStrength = &in.TippedStrength
	}
	if in.MaxTippedKG > 0 {
		j.Rules.MaxTippedKG = &in.MaxTippedKG
	}
	if in.HeavyKG > 0 {
		j.Rules.HeavyKG, j.Rules.HeavyBaseMM = &in.HeavyKG, new(max(0, in.HeavyBaseMM-DeckMM(c)))
	}
	for i := range j.Parcels {
		j.Parcels[i].Stop, j.Parcels[i].Carrier, j.Parcels[i].Consignment = "", "", ""
	}
	return j
}

// Piece returns a unit as one parcel of the outer job. Only what its plan places counts, so a unit
// that lacks a carton is lighter, and may be lower. It goes to the first of its stops on the job's route.
func Piece(outer *job.Job, u *job.Unit) job.Parcel {
	c := outer.CarrierNamed(u.Carrier)
	p := job.Parcel{ID: u.ID, Barcode: u.Label, LengthMM: c.LengthMM, WidthMM: c.WidthMM, HeightMM: c.HeightMM, WeightKG: c.TareKG, Packaging: job.Pallet, MaxLoadKG: c.MaxLoadKG}
	named := make(map[string]*job.Parcel, len(u.Contents))
	for i := range u.Contents {
		named[u.Contents[i].ID] = &u.Contents[i]
	}
	held, top := make([]*job.Parcel, len(u.Plan.Placements)), 0
	for i, pl := range u.Plan.Placements {
		one := named[pl.Parcel]
		if held[i] = one; i == 0 {
			p.Stop, p.Name, p.PurchaseOrder = one.Stop, one.Name, one.PurchaseOrder
		}
		if one.Stop != p.Stop && one.Stop != "" && (p.Stop == "" || slices.Index(outer.Route, one.Stop) < slices.Index(outer.Route, p.Stop)) {
			p.Stop = one.Stop
		}
		p.Name, p.PurchaseOrder = shared(p.Name, one.Name), shared(p.PurchaseOrder, one.PurchaseOrder)
		p.WeightKG, p.Consignment, top = p.WeightKG+one.WeightKG, cmp.Or(p.Consignment, one.Consignment), max(top, pl.ZMM+pl.HeightMM)
		p.Fragile, p.Estimated = p.Fragile || one.Fragile, p.Estimated || one.Estimated && c.Kind == job.PalletCarrier
	}
	p.WeightKG = math.Round(p.WeightKG*1e4) / 1e4
	// Walls that are rated take the load, and keep it off what is inside.
	p.Fragile = p.Fragile && (c.Kind == job.PalletCarrier || c.MaxLoadKG == nil)
	switch c.Kind {
	case job.Tote:
		p.Packaging, p.Vertical = job.Box, "h"
	case job.Cage:
		p.FloorOnly = true
	default:
		bears := 0.0
		if inside := Inside(outer, c, nil); !p.Fragile {
			bears = bearsKG(inside, u.Plan.Placements, held, top)
		}
		p.HeightMM, p.MaxLoadKG = max(1, DeckMM(c)+top), new(math.Floor(min(bears, *cmp.Or(c.MaxLoadKG, new(float64(job.MaxWeightKG))))))
	}
	return p
}

func shared(a, b string) string {
	if a != b {
		return ""
	}
	return a
}

// bearsKG returns the most that a flat deck may put on a pallet's top before some carton is crushed. It is 0 for a top that is not flat.
func bearsKG(inside *job.Job, placements []job.Placement, pieces []*job.Parcel, top int) float64 {
	rules, v := inside.Settings(), &inside.Vehicle
	boxes, shares := make([]geom.Box, len(placements)), make([]float64, len(placements))
	var flat float64
	var quarters [4]float64
	for i, pl := range placements {
		if boxes[i] = pl.Box(); boxes[i].Z1 < top-flatMM {
			continue
		}
		if pieces[i].Packaging == job.Vinyl {
			return 0
		}
		shares[i] = float64(boxes[i].SharedFootprint(boxes[i]))
		flat += shares[i]
		for q := range quarters {
			corner := geom.Point{X: q % 2 * v.LengthMM / 2, Y: q / 2 * v.WidthMM / 2}
			quarters[q] += float64(boxes[i].SharedFootprint(geom.BoxAt(corner, geom.Size{X: v.LengthMM / 2, Y: v.WidthMM / 2})))
		}
	}
	if deck := float64(v.LengthMM * v.WidthMM); flat < leastFlat*deck || slices.Min(quarters[:]) < leastQuarter*deck/4 {
		return 0
	}
	// Each carton passes down its share of the load on top, and the weight of what it carries already.
	carried, most := make([]float64, len(placements)), math.Inf(1)
	for i, b := range slices.Backward(boxes) {
		if shares[i] > 0 {
			most = min(most, (pieces[i].PlacedStrengthKG(placements[i].Orientation, &rules)-carried[i])*flat/shares[i])
		}
		var under []int
		var area float64
		for k := 0; k < i && b.Z0 > 0; k++ {
			if gap := b.Z0 - boxes[k].Z1; gap >= 0 && gap <= rules.SupportGapMM && b.SharedFootprint(boxes[k]) > 0 {
				under, area = append(under, k), area+float64(b.SharedFootprint(boxes[k]))
			}
		}
		for _, k := range under {
			part := float64(b.SharedFootprint(boxes[k])) / area
			shares[k], carried[k] = shares[k]+float64(part*shares[i]), carried[k]+float64(part*(carried[i]+pieces[i].WeightKG))
		}
	}
	return max(0, most)
}
