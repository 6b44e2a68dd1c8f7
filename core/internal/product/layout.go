package product

import (
	"github.com/stowline/stowline/core/job"
)

const (
	// mostUntold is how many pieces a sheet may list one by one, which is two pages, before it tells the layout instead.
	mostUntold = 72
	// A layout has up to mostParts products of up to mostPartBlocks blocks, which hold all but one in restShare of the pieces.
	mostParts, mostPartBlocks, restShare = 30, 16, 8
)

// Part is all pieces of one product, wherever they come in the loading order. Its batch's From and To only bound them.
type Part struct {
	Batch  Batch `json:"batch"`
	Pieces []int `json:"pieces"`
}

// Layout tells a load product by product, where its loading order changes product too often for those batches to tell it.
// That is for cartons that all go to one place. For any other load it returns nil.
func Layout(placements []job.Placement, piece func(i int) *job.Parcel, batches []Batch) (parts []Part) {
	untold := len(placements)
	for _, b := range batches {
		untold -= b.To - b.From
	}
	if untold <= mostUntold {
		return nil
	}
	numbers := map[Key]int{}
	for i := range placements {
		n, known := numbers[Of(piece(i))]
		if !known {
			if n = len(parts); n == mostParts || isFreight(piece(i)) || piece(i).Stop != piece(0).Stop {
				return nil
			}
			numbers[Of(piece(i))], parts = n, append(parts, Part{Batch: Batch{From: i}})
		}
		parts[n].Pieces, parts[n].Batch.To = append(parts[n].Pieces, i), i+1
	}
	rest := 0
	for n := range parts {
		p, pieces := &parts[n].Batch, parts[n].Pieces
		own := make([]job.Placement, len(pieces))
		for k, i := range pieces {
			own[k] = placements[i]
		}
		p.Blocks, p.Rest = blocksOf(own, mostPartBlocks, 1), len(own)
		for k := range p.Blocks {
			p.Blocks[k].First, p.Rest = pieces[p.Blocks[k].First], p.Rest-p.Blocks[k].count()
		}
		rest += p.Rest
	}
	if restShare*rest > len(placements) {
		return nil
	}
	return parts
}
