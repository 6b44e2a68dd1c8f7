package search

import (
	"math"
	"slices"

	"github.com/stowline/stowline/core/geom"
	"github.com/stowline/stowline/core/internal/planning/load"
	"github.com/stowline/stowline/core/internal/planning/plane"
	"github.com/stowline/stowline/core/internal/planning/problem"
	"github.com/stowline/stowline/core/internal/planning/rule"
	"github.com/stowline/stowline/core/internal/stability"
	"github.com/stowline/stowline/core/job"
)

// touchMM is how near a side must be to count as braced, beyond the clearance.
const touchMM = 10

// Shares are in fixed point, so that all machines agree.
const (
	fixedBits = 8
	fixedOne  = 1 << fixedBits
)

// nearbyParts: parcels often bridge a gap of one part in so many of a typical side.
const nearbyParts = 4

// mostOverhangs bounds a parcel's overhang, in lengths of what holds it, where the least support is next to nothing.
const mostOverhangs = 100

// packer is what all fronts of one job share: its measures in the search's own types, and scratch.
type packer struct {
	problem                    *problem.Problem
	length, width, limit, roof int32
	gap, clearance             int32
	rule.Access
	// play is the slack that a parcel needs in a slot, and 0 with no tolerance.
	play int32
	// doorRoom is what the vehicle has beyond length, which is kept for tolerance.
	doorRoom int32
	steady   bool
	// care runs from 1, for a steady load with room to spare, to 0. It scales the prices for freight and for tall things.
	care float64
	// withFreight says that some piece is one that nobody can lift.
	withFreight bool
	// level is the height that a steady load aims at, and useful the height up to which room is worth anything.
	level, useful int32
	// crest is the height beyond which a stack pays overCrest for each millimetre.
	crest     int32
	overCrest int64
	// reserved is the x from which the floor is kept for later batches.
	reserved int32
	// bay is the corner of that floor for their bulkiest parcels.
	bay plane.Rect
	// broadBay says that it is kept for broad ones too, which costs a fuller load its standing.
	broadBay bool
	// overhang is how far a parcel may stick out, as a share of what holds it.
	overhang, mostOverhang int32
	// typical is the side of a cube of the mean parcel's volume; every score is scaled by it.
	typical int32
	// nearby is the widest gap that a parcel will often bridge.
	nearby int32
	// least holds the least shortest, middle and longest side among the parcels.
	least   [3]int32
	longest int32
	usable  usabilityTable
	// overhead are the obstacles with room beneath; the rest are part of the tops.
	overhead []geom.Box
	walls    [4]plane.Rect

	detail detail
	// unknown is the number of parcels expected after those in the batches.
	unknown int
	work    int64

	fresh         []plane.Space
	unmeasured    []space
	seats         []plane.Rect
	spare         heightMap
	rests         []rule.Rest
	lane          []geom.Box
	choices       []choice
	neighbourhood neighbourhood
	lanes         lanes
	prices        prices
}

func newPacker(p *problem.Problem) *packer {
	w := &packer{
		problem: p, length: int32(p.Room.X), width: int32(p.Room.Y), limit: int32(p.Room.Z), roof: int32(p.Roof),
		gap: int32(p.Rules.SupportGapMM), clearance: int32(p.Rules.ClearanceMM),
		Access: p.Access, play: int32(p.PlayMM),
		doorRoom: int32(p.Vehicle.LengthMM - p.Room.X), steady: p.Rules.Aim == job.Steady, useful: int32(p.Room.Z),
		detail: fine, least: [3]int32{math.MaxInt32, math.MaxInt32, math.MaxInt32},
	}
	const far = plane.Far
	w.walls = [...]plane.Rect{plane.Between(-far, far, -far, int32(0)), plane.Between(-far, far, w.width, far), plane.Between(-far, int32(0), -far, far), plane.Between(w.length, far, -far, far)}
	var volume, count int64
	for i := range p.Items {
		it := &p.Items[i]
		if len(it.Turns) == 0 {
			continue
		}
		volume, count = volume+it.Volume, count+1
		own := ascending(int32(it.LengthMM), int32(it.WidthMM), int32(it.HeightMM))
		w.least = [3]int32{min(w.least[0], own[0]), min(w.least[1], own[1]), min(w.least[2], own[2])}
		w.longest, w.withFreight = max(w.longest, own[2]), w.withFreight || it.WeightKG >= stability.FreightKG
	}
	w.typical = cubeRoot(volume / max(count, 1))
	w.nearby = w.typical/nearbyParts + w.clearance
	w.lanes.step, w.lanes.across = w.typical/2+1, w.width
	w.lanes.width = max(w.lanes.step, w.width/mostLanes+1)
	w.overhang = int32(math.Ceil(fixedOne*min(1/p.Rules.MinSupport, mostOverhangs))) - fixedOne
	w.mostOverhang = int32(int64(w.longest) * int64(w.overhang) / int64(fixedOne+w.overhang))
	w.usable.fill(p, w.longest)
	return w
}

// mayHold reports whether some parcel might fit a space of that size.
func (w *packer) mayHold(x, y, z int32) bool {
	s := ascending(x, y, z)
	return s[0] >= w.least[0] && s[1] >= w.least[1] && s[2] >= w.least[2]
}

func ascending(a, b, c int32) [3]int32 {
	lo, hi := min(a, b, c), max(a, b, c)
	return [3]int32{lo, a + b + c - lo - hi, hi}
}

// cubeRoot rounds up, in integers so that every machine agrees.
func cubeRoot(volume int64) int32 {
	side := int64(1)
	for side*side*side < volume {
		side++
	}
	return int32(side)
}

// face returns b as seen from the door, with y as its X and z as its Y.
func face(b geom.Box, top *patch) patch {
	return patch{Rect: plane.Between(int32(b.Y0), int32(b.Y1), int32(b.Z0), int32(b.Z1)), level: int32(b.X1), owner: top.owner, decagrams: top.decagrams}
}

// frontOf returns the front of a load, and notes the overhead obstacles.
func (w *packer) frontOf(l *load.Load) *front {
	f := &front{weightKG: l.WeightKG(), tops: heightMap{{Rect: plane.Between(0, w.length, 0, w.width), owner: noParcel, capacity: boundless}}}
	f.stack.CopyFrom(l.Stack(), 0)
	w.addObstacles(f)
	for n, pl := range l.Placements() {
		it := &w.problem.Items[pl.Item]
		top := topOf(pl.Box, n, it, grams(f.stack.SpareKG(n)))
		w.setPivot(&top, f, pl.Box)
		w.lay(f, pl.Box, top)
		if n%trimEvery == 0 {
			w.trim(f)
		}
	}
	for _, t := range slices.Clone(f.tops) {
		covered := func(s space) bool { return s.Z == t.level && s.Contains(t.Rect) }
		if t.kind&(hidden|bare) == 0 && !slices.ContainsFunc(f.spaces, covered) {
			w.addSpaces(f, t.level, t.Rect)
		}
	}
	w.settleSpaces(f)
	return f
}

func (w *packer) addObstacles(f *front) {
	obstacles := slices.Clone(w.problem.Job.Vehicle.Obstacles)
	slices.SortStableFunc(obstacles, func(a, b job.Obstacle) int { return a.ZMM - b.ZMM })
	w.overhead = w.overhead[:0]
	for _, o := range obstacles {
		b := o.Box()
		top := patch{Rect: plane.Footprint(b), level: int32(b.Z1), owner: noParcel, capacity: boundless}
		if !o.Bears() {
			// Nothing may lie within the support gap above it either.
			b.Z1 += int(w.gap) + 1
			top.level, top.kind = int32(b.Z1), bare
		}
		if w.problem.KeptForPin(o.Box()) {
			top.kind |= kept
		}
		if w.roomBeneath(f, b) {
			w.overhead = append(w.overhead, b)
			if top.kind |= shelf; !o.Bears() {
				continue
			}
		}
		w.lay(f, b, top)
	}
}

// roomBeneath reports whether a fair part of an obstacle has a parcel's room under it.
func (w *packer) roomBeneath(f *front, b geom.Box) bool {
	const fairParts = 4
	base, open := plane.Footprint(b), int64(0)
	for _, t := range f.tops {
		if t.kind&shelf == 0 && t.Overlaps(base) && int32(b.Z0)-t.level >= w.typical/2 {
			open += t.Within(base).Area()
		}
	}
	return fairParts*open > base.Area()
}

// lay adds a box to the front's two height maps in place.
func (w *packer) lay(f *front, b geom.Box, top patch) {
	raised, _ := f.tops.raised(w.spare[:0], top, w.gap)
	f.tops, w.spare = raised, f.tops
	raised, _ = f.faces.raised(w.spare[:0], face(b, &top), 0)
	f.faces, w.spare = raised, f.faces
}
