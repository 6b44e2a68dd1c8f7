// Package grid holds three-dimensional grids of bits, packed so that 64 cells along x change at once.
package grid

import (
	"encoding/binary"
	"iter"
	"math/bits"
	"slices"

	"github.com/stowline/stowline/core/geom"
)

// Grid is a box of cells. Each row along x begins a word, and the bits past its end are 0.
type Grid struct {
	Size geom.Size
	// Stride is the number of words in a row.
	Stride int
	Words  []uint64
}

// New returns an empty grid.
func New(size geom.Size) *Grid {
	stride := (size.X + 63) / 64
	return &Grid{size, stride, make([]uint64, stride*size.Y*size.Z)}
}

// FromBits reads the job format's bits, in which rows follow each other with no gap.
func FromBits(size geom.Size, packed []byte) *Grid {
	g := New(size)
	wordAt := func(at int) uint64 {
		if at+8 <= len(packed) {
			return binary.LittleEndian.Uint64(packed[at:])
		}
		var tail [8]byte
		copy(tail[:], packed[min(at, len(packed)):])
		return binary.LittleEndian.Uint64(tail[:])
	}
	for r := range size.Y * size.Z {
		row := g.Words[r*g.Stride : (r+1)*g.Stride]
		at, shift := r*size.X/8, uint(r*size.X%8)
		low := wordAt(at)
		for w := range row {
			high := wordAt(at + 8*w + 8)
			row[w], low = low>>shift|high<<(64-shift), high
		}
		row[g.Stride-1] &= g.lastMask()
	}
	return g
}

// Bits is the inverse of FromBits.
func (g *Grid) Bits() []byte {
	size := (g.Size.Volume() + 7) / 8
	packed := make([]byte, size+16)
	for at, word := range g.Words {
		if word != 0 {
			bit := at/g.Stride*g.Size.X + at%g.Stride*64
			window, shift := packed[bit/8:], uint(bit%8)
			binary.LittleEndian.PutUint64(window, binary.LittleEndian.Uint64(window)|word<<shift)
			window[8] |= byte(word >> (64 - shift))
		}
	}
	return packed[:size:size]
}

func (g *Grid) lastMask() uint64 { return ^uint64(0) >> (64*g.Stride - g.Size.X) }

// Row returns the words of the cells (·, y, z).
func (g *Grid) Row(y, z int) []uint64 {
	at := (y + g.Size.Y*z) * g.Stride
	return g.Words[at : at+g.Stride : at+g.Stride]
}

// Has reports whether a cell is set. Cells outside are not.
func (g *Grid) Has(x, y, z int) bool {
	return uint(x) < uint(g.Size.X) && uint(y) < uint(g.Size.Y) && uint(z) < uint(g.Size.Z) &&
		g.Words[(y+g.Size.Y*z)*g.Stride+x>>6]>>(x&63)&1 != 0
}

// Put sets or clears a cell inside the grid.
func (g *Grid) Put(x, y, z int, set bool) {
	word := &g.Words[(y+g.Size.Y*z)*g.Stride+x>>6]
	if *word &^= 1 << (x & 63); set {
		*word |= 1 << (x & 63)
	}
}

// Clone returns a copy.
func (g *Grid) Clone() *Grid { return &Grid{g.Size, g.Stride, slices.Clone(g.Words)} }

// Count returns the number of cells that are set.
func (g *Grid) Count() (count int) {
	for _, word := range g.Words {
		if word != 0 {
			count += bits.OnesCount64(word)
		}
	}
	return count
}

// Cells yields the set cells by z, then y, then x. It skips those that are cleared meanwhile.
func (g *Grid) Cells() iter.Seq[geom.Point] {
	return func(yield func(geom.Point) bool) {
		for at := range g.Words {
			for word := g.Words[at]; word != 0; word &= (word - 1) & g.Words[at] {
				row := at / g.Stride
				if !yield(geom.Point{X: at%g.Stride*64 + bits.TrailingZeros64(word), Y: row % g.Size.Y, Z: row / g.Size.Y}) {
					return
				}
			}
		}
	}
}

// Or adds the cells of a grid of the same size. Like And, AndNot and Invert, it changes and returns g.
func (g *Grid) Or(o *Grid) *Grid {
	for i, word := range o.Words {
		g.Words[i] |= word
	}
	return g
}

// And keeps only the cells of o.
func (g *Grid) And(o *Grid) *Grid {
	for i, word := range o.Words {
		g.Words[i] &= word
	}
	return g
}

// AndNot clears the cells of o.
func (g *Grid) AndNot(o *Grid) *Grid {
	for i, word := range o.Words {
		g.Words[i] &^= word
	}
	return g
}

// Invert flips every cell.
func (g *Grid) Invert() *Grid {
	for i, word := range g.Words {
		g.Words[i] = ^word
	}
	return g.trim()
}

// trim clears the bits past the end of each row.
func (g *Grid) trim() *Grid {
	mask := g.lastMask()
	for at := g.Stride - 1; at < len(g.Words); at += g.Stride {
		g.Words[at] &= mask
	}
	return g
}
