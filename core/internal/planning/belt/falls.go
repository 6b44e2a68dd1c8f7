package belt

import (
	"github.com/stowline/stowline/core/internal/planning/load"
	"github.com/stowline/stowline/core/internal/planning/problem"
	"github.com/stowline/stowline/core/internal/stability"
	"github.com/stowline/stowline/core/job"
)

const (
	// faceParcels is how many of the latest parcels are driven. Earlier ones stand fast.
	faceParcels = 100
	// workPerDriven is the work of driving one parcel.
	workPerDriven = 200
)

// risk prices what would fall if the vehicle drove off now, in mm³. In effect it will, since unloading is loading in reverse.
func (p *Planner) risk() int64 {
	if p.fallMM3 == 0 {
		return 0
	}
	p.catchUp()
	p.work += workPerDriven * int64(min(p.load.Len(), faceParcels))
	return p.fallMM3 * int64(falls(p.problem, p.load.Placements(), faceParcels))
}

// falls counts those of the latest so many parcels that would fall, once for each way of pushing. Earlier ones stand fast.
func falls(p *problem.Problem, loaded []load.Placement, latest int) (count int) {
	first, back := max(0, len(loaded)-latest), p.Room.X
	placements, weights := make([]job.Placement, 0, latest), make([]float64, 0, latest)
	for _, pl := range loaded[first:] {
		placements, weights, back = append(placements, pl.Stated(p)), append(weights, p.Items[pl.Item].WeightKG), min(back, pl.Box.X0)
	}
	fixed := append([]job.Obstacle{}, p.Vehicle.Obstacles...)
	for _, pl := range loaded[max(0, first-openParcels):first] {
		if b, s := pl.Box, pl.Box.Size(); b.X1 > back {
			fixed = append(fixed, job.Obstacle{XMM: b.X0, YMM: b.Y0, ZMM: b.Z0, LengthMM: s.X, WidthMM: s.Y, HeightMM: s.Z})
		}
	}
	model := stability.New(p.Vehicle, fixed, placements, weights)
	for _, push := range [...]stability.Push{stability.ToDoor, stability.ToCab, stability.ToLeft, stability.ToRight} {
		count += len(model.Falling(len(placements), push))
	}
	return count
}
