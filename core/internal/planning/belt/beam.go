package belt

import (
	"cmp"
	"slices"
)

const (
	// beamMoves is how far a beam looks. Each line offers beamOffers moves, from a shortlist of beamShortlist fits.
	beamMoves, beamOffers, beamShortlist = 14, 3, 5
	// widestBeam bounds its memory, to about 15 MB.
	widestBeam = 256
	// beamPriorPercent weakens the fine net's word, since the net does not know what comes next and the beam does.
	beamPriorPercent = 50
)

// line is one way to load the first few parcels.
type line struct {
	state
	queue queue
	// first is its moves as far as the parcels at hand go. For a steady load it is just one, since no other is tried for falls.
	first []choice
	// extra is its priors less the volume that it has left out, and rating that with its worth.
	extra, rating int64
}

// beam chooses moves where the order of many parcels is known, by keeping the best few lines from parcel to parcel.
type beam struct {
	*Planner
	lines, longer, spare []*line
	depth, expanded      int
	width                int
	// perLine is the mean work of expanding one of the latest lines.
	perLine int64
	offers  []choice
}

func newBeam(p *Planner) *beam {
	b := &beam{Planner: p, perLine: workPerLine}
	start := &line{}
	start.copyFrom(&p.root)
	start.queue.copyFrom(&p.queue)
	for _, item := range p.expected[:min(len(p.expected), beamMoves)] {
		start.queue.waiting = append(start.queue.waiting, waiting{item: item})
	}
	b.lines = []*line{start}
	return b
}

// workPerLine is a first guess at perLine, and latestLines about how many it is a mean of.
const workPerLine, latestLines = 3000, 16

// step expands one line, and returns the leading one's moves whenever all have grown by a parcel.
func (b *beam) step(remaining int64) (lead []choice, done bool) {
	if b.expanded == 0 {
		levels := min(beamMoves-b.depth, len(b.lines[0].queue.waiting))
		b.width = int(max(1, min(remaining/b.perLine/int64(levels), widestBeam)))
	}
	before := b.work
	b.expand(b.lines[b.expanded])
	if b.depth > 0 {
		b.perLine += (b.work - before - b.perLine) / latestLines
	}
	if b.expanded++; b.expanded < len(b.lines) {
		return nil, false
	}
	b.spare = append(b.spare, b.lines...)
	b.lines, b.longer, b.expanded = b.longer, b.lines[:0], 0
	b.depth++
	return b.lines[0].first, b.depth == beamMoves || len(b.lines[0].queue.waiting) == 0
}

func (b *beam) expand(l *line) {
	b.restore(&l.state)
	hand := l.queue.hand()
	if atHand := len(b.queue.waiting) - b.depth; atHand > 0 {
		// The plan is for those at hand, so none that has yet to come may overtake them.
		hand = hand[:min(len(hand), atHand)]
	}
	if b.offers = b.offers[:0]; b.depth == 0 {
		for _, c := range b.contenders(&b.queue, glanced) {
			b.restore(&c.after)
			b.offers = append(b.offers, c.choice)
			b.keep(l, c.choice, b.prior(c.score)*beamPriorPercent/100-c.harm)
		}
	} else {
		b.offers = b.distinct(b.best(b.offers, hand, beamShortlist, 2*beamOffers), beamOffers)
		for _, c := range b.offers {
			b.restore(&l.state)
			b.place(c.Placement)
			b.keep(l, c, b.prior(c.score-b.offers[0].score)*beamPriorPercent/100)
		}
	}
	if len(b.offers) == 0 {
		c := noSpot(b.problem, hand)
		b.keep(l, c, -b.problem.Items[c.Item].Volume*lostPercent/100)
	}
}

// keep adds the front's state to the longer lines, if it is among the best.
func (b *beam) keep(parent *line, c choice, extra int64) {
	extra += parent.extra
	rating := b.worth(len(parent.queue.waiting)-1) + extra
	at, twin := slices.BinarySearchFunc(b.longer, rating, func(l *line, rating int64) int { return cmp.Compare(rating, l.rating) })
	if twin || at >= b.width {
		return
	}
	if len(b.longer) == b.width {
		b.spare, b.longer = append(b.spare, b.longer[b.width-1]), b.longer[:b.width-1]
	}
	l := &line{}
	if n := len(b.spare); n > 0 {
		l, b.spare = b.spare[n-1], b.spare[:n-1]
	}
	l.copyFrom(&b.state)
	l.queue.copyFrom(&parent.queue)
	l.queue.take(c.hand)
	if l.first, l.extra, l.rating = parent.first, extra, rating; b.depth == 0 || b.depth < len(b.queue.waiting) && b.fallMM3 == 0 {
		l.first = append(slices.Clip(l.first), c)
	}
	b.longer = slices.Insert(b.longer, at, l)
}
