package audit

import (
	"github.com/stowline/stowline/core/geom"
	"github.com/stowline/stowline/core/job"
)

// checkSense reports whether every box is one that the other rules can work with, without overflow.
func (a *auditor) checkSense() bool {
	const most = job.MaxLengthMM
	before := len(a.report.Faults)
	for i, pl := range a.plan.Placements {
		switch {
		case min(pl.LengthMM, pl.WidthMM, pl.HeightMM) < 1 || max(pl.LengthMM, pl.WidthMM, pl.HeightMM) > most:
			a.failAt(Orientation, i, "measures %d×%d×%d mm, which no parcel does", pl.LengthMM, pl.WidthMM, pl.HeightMM)
		case min(pl.XMM, pl.YMM, pl.ZMM) < -most || max(pl.XMM, pl.YMM, pl.ZMM) > most:
			a.failAt(Bounds, i, "lies far outside the vehicle")
		}
	}
	return len(a.report.Faults) == before && before < maxFaults
}

func (a *auditor) checkBounds(i int, b geom.Box) {
	v := &a.job.Vehicle
	if out := max(-b.X0, -b.Y0, -b.Z0, b.X1-v.LengthMM, b.Y1-v.WidthMM); out > 0 {
		a.failAt(Bounds, i, "sticks %d mm out of the vehicle", out)
	} else if b.Z1 > a.rules.HeightLimitMM {
		a.failAt(Bounds, i, "rises to %d mm, over the limit of %d mm", b.Z1, a.rules.HeightLimitMM)
	}
}
