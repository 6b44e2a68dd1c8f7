package room

import (
	"cmp"
	"slices"
	"strings"

	"github.com/stowline/stowline/core/geom"
	"github.com/stowline/stowline/core/internal/product"
	"github.com/stowline/stowline/core/job"
)

// mostProducts is how many alternatives a person takes in at a glance.
const mostProducts = 6

// goods is one product of a load, over all of its lines and stops.
type goods struct {
	name, sample string
	// piece is what more are tried of: the last that is loaded, or the fullest unit, which holds inUnit of them.
	piece  job.Parcel
	inUnit int
	count  int
	volume int64
	// short says that some of it stays behind.
	short bool
}

type kind struct {
	name     string
	size     geom.Size
	weightKG float64
}

func kindOf(p *job.Parcel) kind {
	line := p.ID
	if end := strings.LastIndexByte(line, '#'); end > 0 {
		line = line[:end]
	}
	return kind{cmp.Or(p.Name, line), p.Size(), p.WeightKG}
}

// HasProducts reports whether a job's cargo comes in quantity, so that For may have something to say.
func HasProducts(j *job.Job) bool {
	all := &job.Plan{}
	for _, p := range j.Pieces() {
		all.Placements = append(all.Placements, job.Placement{Parcel: p.ID})
	}
	return len(mainGoods(j, all)) > 0
}

func mainGoods(j *job.Job, plan *job.Plan) []*goods {
	pieces, contents := map[string]job.Parcel{}, map[string][]job.Parcel{}
	for _, p := range j.Pieces() {
		pieces[p.ID] = p
	}
	for i := range j.Units {
		contents[j.Units[i].ID] = j.Units[i].Contents
	}
	var all []*goods
	byKind := map[kind]*goods{}
	// goodsIn names the product of a piece, or of a unit that holds only one. A mixed unit has none.
	goodsIn := func(id string) *goods {
		first, known := pieces[id]
		if len(contents[id]) > 0 {
			first = contents[id][0]
		}
		k := kindOf(&first)
		if !known || slices.ContainsFunc(contents[id], func(p job.Parcel) bool { return kindOf(&p) != k }) {
			return nil
		}
		if byKind[k] == nil {
			byKind[k] = &goods{name: k.name, sample: first.ID}
			all = append(all, byKind[k])
		}
		return byKind[k]
	}
	var whole, inQuantity int64
	for _, pl := range plan.Placements {
		piece, inUnit := pieces[pl.Parcel], len(contents[pl.Parcel])
		whole += piece.Size().Volume()
		if g := goodsIn(pl.Parcel); g != nil {
			g.count, g.volume = g.count+max(1, inUnit), g.volume+piece.Size().Volume()
			if inUnit >= g.inUnit {
				g.piece, g.inUnit = piece, inUnit
			}
		}
	}
	for _, left := range plan.Unplaced {
		if g := goodsIn(left.Parcel); g != nil {
			g.short = true
		}
	}
	all = slices.DeleteFunc(all, func(g *goods) bool { return g.count < product.LeastPieces })
	for _, g := range all {
		inQuantity += g.volume
	}
	if !product.InQuantity(inQuantity, whole) {
		return nil
	}
	all = slices.DeleteFunc(all, func(g *goods) bool { return g.short })
	slices.SortStableFunc(all, func(a, b *goods) int { return cmp.Compare(b.volume, a.volume) })
	return all[:min(len(all), mostProducts)]
}
