package verdict

import (
	"slices"

	"github.com/stowline/stowline/core/geom"
)

// Means is a way to secure cargo.
type Means string

// The means.
const (
	// Bar goes from wall to wall, against the door side of the load.
	Bar Means = "bar"
	// Net goes over part of the load, from wall to wall, and down its open face.
	Net Means = "net"
	// Blocking fills a gap, or chocks the cargo beside it.
	Blocking Means = "blocking"
	// Strap goes across the top of the cargo, from the floor on one side to the floor on the other, and presses it down.
	Strap Means = "strap"
)

// Securing is one thing to put in. Its box is the bar, the part of the load that a net or straps go over, or the gap to block.
type Securing struct {
	Means Means `json:"means"`
	// After is the stop after which it is needed, or empty for before leaving the depot.
	After string `json:"after,omitempty"`
	// Until is the stop at which it has done its work, or empty for the last.
	Until string `json:"until,omitempty"`
	// Toward is the way that the cargo would go.
	Toward   Side     `json:"toward"`
	XMM      int      `json:"x_mm"`
	YMM      int      `json:"y_mm"`
	ZMM      int      `json:"z_mm"`
	LengthMM int      `json:"length_mm"`
	WidthMM  int      `json:"width_mm"`
	HeightMM int      `json:"height_mm"`
	Parcels  []string `json:"parcels"`
	// Straps is how many go over the box, at that Friction and each with that TensionDaN. Only a Strap has them.
	Straps     int     `json:"straps,omitempty"`
	Friction   float64 `json:"friction,omitempty"`
	TensionDaN float64 `json:"tension_dan,omitempty"`
	// StrapsOnMats is how many would do with anti-slip mats under the cargo, if that is fewer.
	StrapsOnMats int `json:"straps_on_mats,omitempty"`
	// OverFragile says that the straps would press on fragile goods, unless they are kept off them.
	OverFragile bool `json:"over_fragile,omitempty"`
	// Boards marks a Bar that holds boards over its whole box, where a net has no headroom.
	Boards bool `json:"boards,omitempty"`
	// Follows says that it is drawn up to the load again after each stop, until it comes off.
	Follows bool `json:"follows,omitempty"`
}

// Box returns the space that it takes or covers.
func (s *Securing) Box() geom.Box {
	return geom.BoxAt(geom.Point{X: s.XMM, Y: s.YMM, Z: s.ZMM}, geom.Size{X: s.LengthMM, Y: s.WidthMM, Z: s.HeightMM})
}

func (s *Securing) setBox(b geom.Box) {
	s.XMM, s.YMM, s.ZMM, s.LengthMM, s.WidthMM, s.HeightMM = b.X0, b.Y0, b.Z0, b.X1-b.X0, b.Y1-b.Y0, b.Z1-b.Z0
}

const (
	// mostFillMM is the widest gap that is filled with bags or cushions.
	mostFillMM = 400
	barMM      = 40
)

// barFor puts a bar two thirds of the way up the lowest of those pieces, behind all that is at that height.
func (l *leg) barFor(held []shift) geom.Box {
	z, x := l.vehicle.HeightMM, 0
	for _, s := range held {
		b := l.box(s.placement)
		z, x = min(z, (b.Z0+2*b.Z1)/3), max(x, b.X1)
	}
	z = max(barMM/2, min(z, l.vehicle.HeightMM-barMM/2)) // a thin piece may lie right under the roof, or on the floor
	for _, i := range l.aboard {
		if b := l.box(i); b.Z0 < z+barMM/2 && b.Z1 > z-barMM/2 {
			x = max(x, b.X1)
		}
	}
	x = min(x, l.vehicle.LengthMM-barMM)
	return geom.Box{X0: x, X1: x + barMM, Y1: l.vehicle.WidthMM, Z0: z - barMM/2, Z1: z + barMM/2}
}

// block adds a gap to the advice, as part of one that it meets if no cargo is between them.
func (l *leg) block(advice []Securing, s shift, gap geom.Box, solids []geom.Box) []Securing {
	for k := range advice {
		a := &advice[k]
		whole := around(a.Box(), gap)
		if oneGap(a.Box(), gap) && max(a.Toward.extent(whole), s.toward.extent(whole)) <= mostBlockMM && !slices.ContainsFunc(solids, whole.Overlaps) {
			a.setBox(whole)
			if id := l.Placements[s.placement].Parcel; !slices.Contains(a.Parcels, id) {
				a.Parcels = append(a.Parcels, id)
			}
			return advice
		}
	}
	return append(advice, l.securing(Blocking, gap, s))
}

// oneGap reports whether two gaps line up and adjoin.
func oneGap(a, b geom.Box) bool {
	whole := around(a, b).Size()
	inLineX, inLineY := whole.X-a.SharedX(b) <= mostPlayMM, whole.Y-a.SharedY(b) <= mostPlayMM
	return a.SharedZ(b) >= 0 && (inLineX && a.SharedY(b) >= -mostPlayMM || inLineY && a.SharedX(b) >= -mostPlayMM)
}

func (l *leg) securing(means Means, b geom.Box, held ...shift) Securing {
	s := Securing{Means: means, After: l.after, Toward: held[0].toward}
	s.setBox(b)
	for _, h := range held {
		s.Parcels = append(s.Parcels, l.Placements[h.placement].Parcel)
	}
	return s
}
