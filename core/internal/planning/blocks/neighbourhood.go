package blocks

import (
	"github.com/stowline/stowline/core/geom"
	"github.com/stowline/stowline/core/internal/planning/plane"
)

// neighbourhood is the surroundings of one ledge, gathered once for all the blocks that are tried on it.
type neighbourhood struct {
	*ledge
	mirrored bool
	// size is the ledge's extents and headroom; extent adds how far a block may overhang.
	size, extent [3]int
	// span is the gap that there is to fill: out to a wall or a neighbour, if an overhang can get there.
	span [2]int
	// faces[axis][0] look at the anchored side of a block, and faces[axis][1] at the opposite side.
	faces [2][2][]face
	// barriers are the solids that were there before the batch and may be in the way of the door.
	barriers []*solid
	// bearers are the solids whose tops are level with the ledge.
	bearers []*solid
	// beneath are the parcels that end just under it, such as under a thin shelf, which take weight too,
	// and the obstacles at or just under it that take none.
	beneath []*solid
	// obstructions are those that an overhang could run into.
	obstructions []*solid
	behind       front
}

// face is a side of a neighbour or a wall, measured from the anchor.
type face struct {
	// at is its position along the axis that it looks along.
	at, from, to, low, high int
	wall                    bool
}

// survey fills in the neighbourhood, whose ledge, size and extent are set.
func (h *packer) survey(s *state) {
	t := &h.around
	t.mirrored = h.onRight(t.ledge)
	t.barriers, t.bearers, t.obstructions, t.behind = t.barriers[:0], t.bearers[:0], t.obstructions[:0], t.behind[:0]
	t.beneath = t.beneath[:0]
	margin := [2]int{}
	walls := t.local(&geom.Box{X1: h.room[x], Y1: h.room[y]})
	for axis := range t.faces {
		margin[axis] = t.extent[axis]*touchSlack>>slackBits + 1 + h.problem.PlayMM
		t.faces[axis][0] = append(t.faces[axis][0][:0], face{walls[axis][0], 0, t.extent[1-axis], 0, h.room[z], true})
		t.faces[axis][1] = append(t.faces[axis][1][:0], face{walls[axis][1], 0, t.extent[1-axis], 0, h.room[z], true})
	}
	mx, my := margin[x]+t.extent[x]-t.size[x], margin[y]+t.extent[y]-t.size[y]
	near := plane.Between(t.X0-mx, t.X1+mx, t.Y0-my, t.Y1+my)
	lowest := t.z - h.problem.Rules.SupportGapMM - 1
	for _, solids := range [2][]solid{h.fixed, s.solids} {
		for i := range solids {
			o := &solids[i]
			if (near.X0-o.X1)&(o.Y0-near.Y1)&(near.Y0-o.Y1) >= 0 {
				continue
			}
			if int(o.batch) < s.batch {
				t.addBarrier(o)
			}
			if (lowest-o.Z1)&(o.X0-near.X1) < 0 {
				t.addNeighbour(o)
				h.work++
			}
		}
		h.work += int64(len(solids)) / solidsPerWork
	}
	t.limitOverhang(walls)
	if h.style.weights[wHidden] > 0 {
		seen := plane.Between(t.z, h.room[z], near.Y0, near.Y1)
		for i := range s.front {
			if s.front[i].Overlaps(seen) {
				t.behind = append(t.behind, s.front[i])
			}
		}
		h.work += int64(len(s.front)) / surveyedFacesPerWork
	}
}

// local returns a box's bounds along x and y, counted from the anchor into the ledge.
func (t *neighbourhood) local(b *geom.Box) [2][2]int {
	bounds := [2][2]int{{b.X0 - t.X0, b.X1 - t.X0}, {b.Y0 - t.Y0, b.Y1 - t.Y0}}
	if t.mirrored {
		bounds[y] = [2]int{t.Y1 - b.Y1, t.Y1 - b.Y0}
	}
	return bounds
}

// addBarrier keeps the barriers sorted by their bases.
func (t *neighbourhood) addBarrier(o *solid) {
	t.barriers = append(t.barriers, o)
	for i := len(t.barriers) - 1; i > 0 && t.barriers[i-1].Z0 > o.Z0; i-- {
		t.barriers[i-1], t.barriers[i] = o, t.barriers[i-1]
	}
}

func (t *neighbourhood) addNeighbour(o *solid) {
	bare := o.obstacle && o.sparePressure < 0
	if (bare && o.Z1 <= t.z || !o.obstacle && o.Z1 < t.z) && t.Overlaps(plane.Between(o.X0, o.X1, o.Y0, o.Y1)) {
		t.beneath = append(t.beneath, o)
	}
	if o.Z1 == t.z {
		t.bearers = append(t.bearers, o)
		return
	}
	if t.extent != t.size {
		t.obstructions = append(t.obstructions, o)
	}
	if o.Z1 < t.z {
		return
	}
	bounds := t.local(&o.Box)
	for axis := range bounds {
		along, across := &bounds[axis], &bounds[1-axis]
		f := face{from: max(0, across[0]), to: across[1], low: max(0, o.Z0-t.z), high: o.Z1 - t.z}
		switch {
		case f.to <= 0 || f.from >= t.extent[1-axis]:
		case along[1] <= 0:
			f.at = along[1]
			t.faces[axis][0] = append(t.faces[axis][0], f)
		case along[0] >= t.size[axis]:
			f.at = along[0]
			t.faces[axis][1] = append(t.faces[axis][1], f)
		}
	}
}

// limitOverhang ends the overhang at the first wall or neighbour.
func (t *neighbourhood) limitOverhang(walls [2][2]int) {
	for axis := range t.span {
		open := walls[axis][1]
		for _, o := range t.obstructions {
			bounds := t.local(&o.Box)
			across := t.size[y]
			if axis == y {
				across = t.extent[x]
			}
			if bounds[axis][0] >= t.size[axis] && bounds[1-axis][1] > 0 && bounds[1-axis][0] < across {
				open = min(open, bounds[axis][0])
			} else if axis == y && bounds[x][0] >= t.size[x] && bounds[x][0] < across && bounds[y][1] > t.size[y] {
				open = min(open, t.size[y])
			}
		}
		t.span[axis] = t.size[axis]
		if open <= t.extent[axis] {
			t.extent[axis], t.span[axis] = open, open
		}
	}
}
