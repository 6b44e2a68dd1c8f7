package audit

import "github.com/stowline/stowline/core/geom"

func (a *auditor) checkOrientation(i int, b geom.Box) {
	p, turn := a.parcel(i), a.plan.Placements[i].Orientation
	switch got, want := b.Size(), turn.Apply(p.Size()); {
	case !p.Allows(turn, a.rules.Rotations):
		a.failAt(Orientation, i, "may not be turned %q", turn)
	case got != want:
		a.failAt(Orientation, i, "measures %d×%d×%d mm, but turned %q it is %d×%d×%d mm", got.X, got.Y, got.Z, turn, want.X, want.Y, want.Z)
	}
}
