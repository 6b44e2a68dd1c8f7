package belt

import (
	"cmp"
	"slices"

	"github.com/stowline/stowline/core/internal/planning/search"
	"github.com/stowline/stowline/core/internal/stability"
	"github.com/stowline/stowline/core/job"
)

// ushered returns the moves that the mixed search would make for a steady load. The nets know only room, and build
// steep walls. So theirs come a typical parcel's volume behind, for when all the others would harm the load.
func (p *Planner) ushered(q *queue, from *state, byNets []*contender) (all []*contender) {
	p.restore(from)
	p.catchUp()
	hand := q.hand()
	var next []int
	for h, w := range hand {
		if it := &p.problem.Items[w.item]; mayGoNext(p.problem, hand, h) && len(it.Turns) > 0 && !p.problem.OverPayload(p.load.WeightKG(), it.WeightKG) {
			next = append(next, w.item)
		}
	}
	if len(next) == 0 {
		return byNets
	}
	d := p.roomFor
	usher := search.NewUsher(p.load, slices.DeleteFunc(slices.Clone(d.like), p.load.Holds), d.count-len(p.path), d.volume-p.volume)
	offers := slices.DeleteFunc(usher.Offers(next), func(o search.Offer) bool { return !p.allows(o.Placement) })
	for _, o := range offers {
		entry := p.tried(from, choice{Placement: o.Placement, hand: slices.IndexFunc(hand, func(w waiting) bool { return w.item == o.Item })})
		if entry.glance = -o.Cost; p.problem.Items[o.Item].Packaging == job.Vinyl && stability.OnEnd(o.Box.Size()) {
			entry.glance -= p.prior(allManners.bagOnEnd)
		}
		all = append(all, entry)
	}
	if p.work += usher.Work(); len(all) > 0 && len(byNets) > 0 {
		side := int64(p.typical)
		behind := slices.MaxFunc(byNets, func(a, b *contender) int { return cmp.Compare(a.glance, b.glance) }).glance + offers[len(offers)-1].Cost + side*side*side
		for _, c := range byNets {
			c.glance -= behind
		}
	}
	return append(all, byNets...)
}
