package sensor

import (
	"iter"
	"math/bits"

	"github.com/stowline/stowline/core/geom"
	"github.com/stowline/stowline/core/job"
)

// cells reads and writes a scan one cell at a time.
type cells struct{ *job.Scan }

func moved(c geom.Point, dx, dy, dz int) geom.Point {
	return geom.Point{X: c.X + dx, Y: c.Y + dy, Z: c.Z + dz}
}

func (s cells) inside(c geom.Point) bool {
	return uint(c.X) < uint(s.Size[0]) && uint(c.Y) < uint(s.Size[1]) && uint(c.Z) < uint(s.Size[2])
}

func (s cells) bit(c geom.Point) int { return c.X + s.Size[0]*(c.Y+s.Size[1]*c.Z) }

func (s cells) has(c geom.Point) bool {
	return s.inside(c) && s.Bits[s.bit(c)/8]>>(s.bit(c)%8)&1 != 0
}

func (s cells) put(c geom.Point, set bool) {
	if !s.inside(c) {
		return
	}
	at, mask := s.bit(c)/8, byte(1)<<(s.bit(c)%8)
	if s.Bits[at] &^= mask; set {
		s.Bits[at] |= mask
	}
}

// all yields the set cells, from the floor up.
func (s cells) all() iter.Seq[geom.Point] {
	return func(yield func(geom.Point) bool) {
		for at, left := range s.Bits {
			for ; left != 0; left &= left - 1 {
				bit := 8*at + bits.TrailingZeros8(left)
				row := bit / s.Size[0]
				if !yield(geom.Point{X: bit % s.Size[0], Y: row % s.Size[1], Z: row / s.Size[1]}) {
					return
				}
			}
		}
	}
}

// shows reports whether a set cell is in view. Faces that touch the vehicle never are.
func (s cells) shows(c geom.Point, view View) bool {
	if view&AllRound != 0 {
		for _, d := range [...][3]int{{1, 0, 0}, {-1, 0, 0}, {0, 1, 0}, {0, -1, 0}, {0, 0, 1}, {0, 0, -1}} {
			if next := moved(c, d[0], d[1], d[2]); s.inside(next) && !s.has(next) {
				return true
			}
		}
	}
	return view&FromDoor != 0 && s.isOpen(c, 1, 0) || view&FromAbove != 0 && s.isOpen(c, 0, 1)
}

// isOpen reports whether nothing lies between a cell and the outside, in one direction.
func (s cells) isOpen(c geom.Point, dx, dz int) bool {
	for c = moved(c, dx, 0, dz); s.inside(c); c = moved(c, dx, 0, dz) {
		if s.has(c) {
			return false
		}
	}
	return true
}
