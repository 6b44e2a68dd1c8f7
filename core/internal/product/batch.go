package product

import (
	"cmp"
	"slices"

	"github.com/stowline/stowline/core/internal/stability"
	"github.com/stowline/stowline/core/job"
)

const (
	// rowGapMM is the widest gap between two neighbours in a block.
	rowGapMM = 40
	// A batch is told in up to mostBlocks blocks, each of at least leastInBlock pieces. More would be harder to read than the picture.
	mostBlocks, leastInBlock = 6, 2
)

// Batch is pieces of one product that are loaded one after the other: the placements from From up to To.
type Batch struct {
	From int `json:"from"`
	To   int `json:"to"`
	// Blocks are in the order in which they begin. Rest counts the pieces that are in none.
	Blocks []Block `json:"blocks"`
	Rest   int     `json:"rest"`
}

// Block is a whole grid of pieces that lie the same way. First is the placement at its corner nearest the origin.
type Block struct {
	First  int `json:"first"`
	Across int `json:"across"`
	High   int `json:"high"`
	Deep   int `json:"deep"`
}

func (b Block) count() int { return b.Across * b.High * b.Deep }

// Batches returns those of at least LeastPieces, in loading order. Freight, and a run that lies mostly in no block, is better told
// piece by piece. Piece gives the parcel of each placement.
func Batches(placements []job.Placement, piece func(i int) *job.Parcel) (batches []Batch) {
	for from, to := 0, 0; from < len(placements); from = to {
		for key := Of(piece(from)); to < len(placements) && Of(piece(to)) == key; {
			to++
		}
		if to-from < LeastPieces || isFreight(piece(from)) {
			continue
		}
		b := Batch{From: from, To: to, Blocks: blocksOf(placements[from:to], mostBlocks, leastInBlock), Rest: to - from}
		for i := range b.Blocks {
			b.Blocks[i].First += from
			b.Rest -= b.Blocks[i].count()
		}
		if 2*b.Rest <= to-from {
			batches = append(batches, b)
		}
	}
	return batches
}

func isFreight(p *job.Parcel) bool {
	return p.Forked() || p.Shape == job.Cylinder || p.WeightKG >= stability.FreightKG
}

// grid knows each piece's neighbour across, up and towards the door, or -1.
type grid struct {
	next  [3][]int
	taken []bool
}

// blocksOf returns the largest so many blocks, of those that have at least so many pieces.
func blocksOf(pieces []job.Placement, most, least int) []Block {
	g, order, blocks := grid{taken: make([]bool, len(pieces))}, make([]int, len(pieces)), []Block{}
	corners, sizes := make([][3]int, len(pieces)), make([][3]int, len(pieces))
	for i, p := range pieces {
		order[i], corners[i], sizes[i] = i, [3]int{p.YMM, p.ZMM, p.XMM}, [3]int{p.WidthMM, p.HeightMM, p.LengthMM}
	}
	// The last order, along the vehicle within each row, has every piece after those that come before it in a block.
	for axis := range g.next {
		u, v := (axis+1)%3, (axis+2)%3
		slices.SortFunc(order, func(a, b int) int {
			return cmp.Or(corners[a][u]-corners[b][u], corners[a][v]-corners[b][v], corners[a][axis]-corners[b][axis])
		})
		g.next[axis] = make([]int, len(pieces))
		for n, a := range order {
			g.next[axis][a] = -1
			if b := order[min(n+1, len(order)-1)]; b != a && sizes[a] == sizes[b] && corners[a][u] == corners[b][u] && corners[a][v] == corners[b][v] &&
				corners[b][axis]-corners[a][axis]-sizes[a][axis] <= rowGapMM {
				g.next[axis][a] = b
			}
		}
	}
	for _, first := range order {
		if !g.taken[first] {
			blocks = append(blocks, g.take(first))
		}
	}
	slices.SortStableFunc(blocks, func(a, b Block) int { return b.count() - a.count() })
	blocks = slices.DeleteFunc(blocks[:min(len(blocks), most)], func(b Block) bool { return b.count() < least })
	slices.SortStableFunc(blocks, func(a, b Block) int { return a.First - b.First })
	return blocks
}

// take removes the largest block that grows from a piece along one axis after another.
func (g *grid) take(first int) Block {
	var best []int
	var block Block
	for _, axes := range [...][3]int{{0, 1, 2}, {1, 0, 2}, {0, 2, 1}, {2, 0, 1}, {1, 2, 0}, {2, 1, 0}} {
		members, counts := []int{first}, [3]int{1, 1, 1}
		for _, axis := range axes {
			for face := g.beyond(members, axis); face != nil; face = g.beyond(face, axis) {
				members = append(members, face...)
				counts[axis]++
			}
		}
		if len(members) > len(best) {
			best, block = members, Block{first, counts[0], counts[1], counts[2]}
		}
	}
	for _, i := range best {
		g.taken[i] = true
	}
	return block
}

// beyond returns the neighbours of some pieces, or nil if one has none that is free.
func (g *grid) beyond(face []int, axis int) (next []int) {
	for _, i := range face {
		n := g.next[axis][i]
		if n < 0 || g.taken[n] {
			return nil
		}
		next = append(next, n)
	}
	return next
}
