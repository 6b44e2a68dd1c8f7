package audit

import (
	"cmp"
	"math"
	"slices"
	"strings"

	"github.com/stowline/stowline/core/geom"
	"github.com/stowline/stowline/core/job"
)

const (
	// The least share of a base that is held on a pallet or in a cage, and in a tote.
	supportOnDeck, supportInTote = 0.75, 0.5
	// A pallet carries another if tops within levelMM of its highest cover levelShare of the deck, and quarterShare of each quarter.
	levelMM, levelShare, quarterShare = 10, 0.6, 0.35
	// forksMM is kept over a unit, to lift it.
	forksMM = 50
)

func deckOf(c *job.Carrier) int { return cmp.Or(c.DeckMM, c.WallMM) }

// inside states a carrier as a vehicle that is open above, under the job's rules on turning, strength and lifting.
func (a *unitAuditor) inside(c *job.Carrier, contents []job.Parcel) *job.Job {
	given, roomMM := a.job.Settings(), c.HeightMM-deckOf(c)
	j := &job.Job{Version: job.Version, Vehicle: job.Vehicle{
		LengthMM: c.LengthMM - 2*c.WallMM, WidthMM: c.WidthMM - 2*c.WallMM, HeightMM: min(2*roomMM, job.MaxLengthMM),
	}}
	r, support := &j.Rules, supportOnDeck
	if c.Kind == job.Tote {
		support = supportInTote
	}
	r.HeightLimitMM, r.MaxLiftMM, r.MinSupport = roomMM, &roomMM, &support
	r.Rotations, r.EnvironmentFactor = given.Rotations, given.EnvironmentFactor
	r.TippedStrength, r.MaxTippedKG, j.Vehicle.PayloadKG = ifPositive(given.TippedStrength), ifPositive(given.MaxTippedKG), ifPositive(c.MaxKG-c.TareKG)
	if r.HeavyKG = ifPositive(given.HeavyKG); r.HeavyKG != nil {
		r.HeavyBaseMM = new(max(0, given.HeavyBaseMM-deckOf(c)))
	}
	for _, p := range contents {
		p.Stop, p.Consignment, p.Carrier = "", "", ""
		j.Parcels = append(j.Parcels, p)
	}
	return j
}

func ifPositive(limit float64) *float64 {
	if limit <= 0 {
		return nil
	}
	return &limit
}

// whole judges a unit's plan, and returns the parcel that the unit is at best. It is not sound if that cannot be told.
func (a *unitAuditor) whole(u *job.Unit) (p job.Parcel, sound bool) {
	c := a.job.CarrierNamed(u.Carrier)
	if c == nil {
		a.fail(Unit, u.ID, "is of %q, which is no carrier of the job", u.Carrier)
		return p, false
	}
	j, plan := a.inside(c, u.Contents), u.Plan
	if err := j.Validate(); err != nil {
		a.fail(Unit, u.ID, "has contents that cannot be checked: %v", err)
		return p, false
	}
	plan.Route = nil
	in := auditor{job: j, rules: j.Settings(), plan: &plan, pieces: j.Pieces()}
	in.run()
	for _, f := range in.report.Faults {
		a.fail(f.Rule, cmp.Or(f.Parcel, u.ID), "%s, in unit %q", f.Detail, u.ID)
	}
	if len(in.pieces) != len(u.Contents) {
		a.fail(Count, u.ID, "has contents that are not single pieces")
		return p, false
	}
	if in.report.CarriedKG == nil {
		return p, false
	}
	p = job.Parcel{ID: u.ID, LengthMM: c.LengthMM, WidthMM: c.WidthMM, HeightMM: c.HeightMM, WeightKG: c.TareKG, MaxLoadKG: c.MaxLoadKG}
	held, topMM := make([]job.Parcel, len(in.listed)), 0
	for i, at := range in.listed {
		held[i], topMM = u.Contents[at], max(topMM, plan.Placements[i].Box().Z1)
		p.WeightKG += held[i].WeightKG
	}
	isPallet := c.Kind == job.PalletCarrier
	p.Stop = a.stopOf(u, c, held)
	p.Fragile = (isPallet || c.MaxLoadKG == nil) && slices.ContainsFunc(held, func(one job.Parcel) bool { return one.Fragile })
	p.Estimated = isPallet && slices.ContainsFunc(held, func(one job.Parcel) bool { return one.Estimated })
	if p.Packaging, p.FloorOnly = job.Pallet, c.Kind == job.Cage; c.Kind == job.Tote {
		p.Packaging, p.Vertical = job.Box, "h"
	} else if isPallet {
		p.HeightMM, p.MaxLoadKG = max(1, deckOf(c)+topMM), new(0.0)
		if !p.Fragile {
			*p.MaxLoadKG = min(in.spareKG(topMM), *cmp.Or(c.MaxLoadKG, new(float64(job.MaxWeightKG))))
		}
	}
	return p, true
}

// spareKG returns what a flat deck may add on top of an audited load. It spoils the auditor, which it has
// pass a load of 1 kg down through weightless parcels.
func (a *auditor) spareKG(topMM int) float64 {
	v := &a.job.Vehicle
	half, deck := geom.Size{X: v.LengthMM / 2, Y: v.WidthMM / 2}, float64(v.LengthMM)*float64(v.WidthMM)
	var level float64
	var quarters [4]float64
	for i, pl := range a.plan.Placements {
		b, p := pl.Box(), a.parcel(i)
		if p.WeightKG = 0; b.Z1 < topMM-levelMM {
			continue
		} else if p.Packaging == job.Vinyl {
			return 0
		}
		p.WeightKG = float64(b.SharedFootprint(b))
		level += p.WeightKG
		for q, corner := range [...]geom.Point{{}, {X: half.X}, {Y: half.Y}, {X: half.X, Y: half.Y}} {
			quarters[q] += float64(b.SharedFootprint(geom.BoxAt(corner, half)))
		}
	}
	if level < levelShare*deck || slices.Min(quarters[:]) < quarterShare*deck/4 {
		return 0
	}
	for i := range a.listed {
		a.parcel(i).WeightKG /= level
	}
	own, spare := a.report, math.Inf(1)
	a.checkBearing()
	for i, passed := range a.report.CarriedKG {
		if share := passed + a.parcel(i).WeightKG; share > 0 {
			spare = min(spare, (own.StrengthKG[i]-own.CarriedKG[i])/share)
		}
	}
	return max(0, spare)
}

// checkLoose has a piece go without its carrier only for a pin, or if alone it makes no unit that every vehicle takes.
func (a *unitAuditor) checkLoose(p job.Parcel) {
	if p.Carrier == "" || a.job.CarrierNamed(p.Carrier) == nil {
		return
	}
	id := p.ID
	p.ID = "piece"
	must, known := a.mustGoIn[p]
	if !known {
		must = a.takes(a.job.CarrierNamed(p.Carrier), p)
		a.mustGoIn[p] = must
	}
	if must && !slices.ContainsFunc(a.job.Pins, func(pin job.Placement) bool { return lineOf(pin.Parcel) == lineOf(id) }) {
		a.fail(Loose, id, "is in no unit, though one of %q takes it", p.Carrier)
	}
}

// lineOf cuts the number off a piece's id.
func lineOf(id string) string {
	if at := strings.LastIndexByte(id, '#'); at >= 0 {
		return id[:at]
	}
	return id
}

func (a *unitAuditor) takes(c *job.Carrier, p job.Parcel) bool {
	kinds, mostMM := a.job.Fleet, c.HeightMM
	if !a.job.ForFleet() {
		kinds = []job.FleetVehicle{{Vehicle: a.job.Vehicle}}
	}
	for i := range kinds {
		v := &kinds[i].Vehicle
		mostMM = min(mostMM, cmp.Or(a.job.Rules.HeightLimitMM, kinds[i].HeightLimitMM, mostMM), min(v.HeightMM, cmp.Or(v.DoorHeightMM, v.HeightMM))-forksMM)
		stands := min(c.LengthMM, c.WidthMM) <= min(v.LengthMM, v.WidthMM) && max(c.LengthMM, c.WidthMM) <= max(v.LengthMM, v.WidthMM)
		if !stands || v.PayloadKG != nil && c.TareKG+p.WeightKG > *v.PayloadKG {
			return false
		}
	}
	j := a.inside(c, []job.Parcel{p})
	turns := geom.Orientations()
	return (c.Kind == job.PalletCarrier || mostMM == c.HeightMM) && slices.ContainsFunc(turns[:], func(turn geom.Orientation) bool {
		size := turn.Apply(p.Size())
		report, err := Check(j, &job.Plan{Placements: []job.Placement{{Parcel: p.ID, LengthMM: size.X, WidthMM: size.Y, HeightMM: size.Z, Orientation: turn}}})
		return err == nil && len(report.Faults)+len(report.Tight) == 0 && deckOf(c)+size.Z <= mostMM
	})
}
