package belt

import (
	"cmp"
	"slices"

	"github.com/stowline/stowline/core/internal/planning/plane"
)

const (
	// The value net looks at so many moves, from a shortlist of so many fits.
	glanced, wideShortlist = 10, 24
	// priorPercent is what a logit of the fine net is worth against the value net, in percent of a typical parcel's volume.
	// In a bin, the value net is less sure.
	priorPercent, binPriorPercent = 7, 25
	// Two spots are much the same within one part in sameSpotShare of a typical side.
	sameSpotShare = 8
)

// contender is a move that may be the best.
type contender struct {
	choice
	after state
	// harm prices the falls and the stranded parcels that it leads to, and strands the latter alone.
	// glance is the worth after it, with its prior and less its harm; sum is what its rollouts gained on that.
	harm, strands, glance, sum int64
}

// contenders returns the best so many moves from the front's state.
func (p *Planner) contenders(q *queue, most int) []*contender {
	var from state
	from.copyFrom(&p.state)
	all := p.byNets(q, &from)
	if p.roomFor != nil {
		all = p.ushered(q, &from, all)
	}
	best := p.leastHarmful(all, most)
	if p.roomFor != nil && len(best) > 0 && best[0].strands > 0 {
		// Standing on end may leave the spot that a larger parcel needs.
		p.restore(&from)
		p.front.manners = manners{}
		if rude := p.leastHarmful(p.byNets(q, &from), most); len(rude) > 0 && rude[0].strands < best[0].strands {
			best = rude
		}
		p.front.manners = p.aim.manners
	}
	for _, c := range best {
		c.after.used = [3]int{len(p.seats), len(p.corners), len(p.stacks)}
	}
	p.restore(&from)
	return best
}

// leastHarmful returns the best so many moves, once each has paid for its harm.
func (p *Planner) leastHarmful(all []*contender, most int) (best []*contender) {
	byGlance := func(a, b *contender) int { return cmp.Compare(b.glance, a.glance) }
	slices.SortStableFunc(all, byGlance)
	for _, c := range all {
		// Harm is dear to find and only lowers a glance, so none is sought for a move that is out already.
		out := func() bool { return len(best) == most && c.glance-c.harm <= best[most-1].glance }
		if out() {
			break
		}
		p.restore(&c.after)
		if c.harm = p.risk(); out() {
			continue
		}
		c.strands = p.stranded()
		c.harm += c.strands
		c.glance -= c.harm
		best = append(best, c)
		slices.SortStableFunc(best, byGlance)
		best = best[:min(len(best), most)]
	}
	return best
}

// byNets makes each of the fine net's best moves from a state, and rates it by what it leaves.
func (p *Planner) byNets(q *queue, from *state) (all []*contender) {
	for _, c := range p.distinct(p.best(nil, q.hand(), wideShortlist, 3*glanced), glanced) {
		entry := p.tried(from, c)
		entry.glance = p.worth(len(q.waiting)-1) + p.prior(c.score)
		all = append(all, entry)
	}
	return all
}

// tried makes a move from a state, and leaves the front after it.
func (p *Planner) tried(from *state, c choice) *contender {
	p.restore(from)
	p.place(c.Placement)
	entry := &contender{choice: c}
	entry.after.copyFrom(&p.state)
	return entry
}

// distinct keeps the first so many moves, less those that put a parcel in much the same spot as an earlier one.
func (f *front) distinct(moves []choice, most int) []choice {
	kept := moves[:0]
	for _, c := range moves {
		if len(kept) < most && !slices.ContainsFunc(kept, func(o choice) bool { return f.muchTheSame(o, c) }) {
			kept = append(kept, c)
		}
	}
	return kept
}

func (f *front) muchTheSame(a, b choice) bool {
	near := f.typical / sameSpotShare
	return a.Item == b.Item && a.Box.Z0 == b.Box.Z0 && a.Box.Z1 == b.Box.Z1 && plane.Footprint(a.Box).Grown(near).Contains(plane.Footprint(b.Box))
}

// prior is what a score of the fine net counts for, in mm³.
func (p *Planner) prior(score int32) int64 {
	side, percent := int64(p.typical), int64(priorPercent)
	if p.fromAbove {
		percent = binPriorPercent
	}
	return side * side * side * percent / 100 * int64(score) / perLogit
}
