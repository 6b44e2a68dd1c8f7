package audit

import (
	"slices"

	"github.com/stowline/stowline/core/geom"
)

// checkPath looks for the lowest height at which b can travel in. Going higher could only add to
// what it must come down through.
func (a *auditor) checkPath(i int, b geom.Box) {
	lane := a.lane(i, b)
	slices.SortFunc(lane, func(p, q solid) int { return p.Z0 - q.Z0 })
	height, base := b.Z1-b.Z0, b.Z0
	for _, s := range lane {
		if s.Z0 >= base+height {
			break
		}
		if s.X0 < b.X1 {
			a.failAt(Path, i, "would have to come down through %s", a.name(s))
			return
		}
		if s.X0 < a.job.Vehicle.LengthMM {
			base = max(base, s.Z1)
		}
	}
	if over := base + height - a.job.Vehicle.HeightMM; over > 0 {
		a.failAt(Path, i, "needs %d mm more under the roof on its way in", over)
	}
}
