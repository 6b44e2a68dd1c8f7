package units

import (
	"cmp"
	"maps"
	"math/bits"
	"slices"

	"github.com/stowline/stowline/core/internal/planning/stack"
)

const (
	// Costs are in totes' room. partedCost is that of having an address in two totes, and openCost that of
	// each address that is served with two totes open.
	partedCost, openCost = 0.04, 0.002
	// mostWays bounds the ways in which one stop's kinds are dealt to the two totes.
	mostWays = 16
	// Up to easyFill, a tote of which one greedy run misses at most nearMiss pieces is tried with a beam of toteBeam.
	easyFill, nearMiss, toteBeam = 0.86, 2, 3
	// widestRound bounds the beam over stops.
	widestRound = 256
)

// round fills totes in the order of delivery, with two open at a time. It is a beam over the stops.
type round struct {
	*former
	*filler
	stops []*lot
	// own are the totes that a large stop has to itself, and rest what that leaves of each stop.
	own  [][]*tote
	rest [][]share
	best []*tote
	// known are the totes that have been tried, by their contents, and nil for those that do not fit.
	known map[uint64]*tote
	beam  int
}

// share is so many pieces of a kind.
type share struct {
	kind  *stack.Kind
	count int
	// hash stands for it in a tote's.
	hash uint64
}

// tote is one that is filled as far as some stop. Nothing changes it.
type tote struct {
	shares []share
	placed []stack.Placed
	hash   uint64
	// fill is the share of its room that is taken, and first the turn of its first stop.
	fill  float64
	first int
}

// progress is the totes as far as some stop.
type progress struct {
	open   [2]*tote
	closed *closedTotes
	// cost is the room that the closed ones waste, and the driver's trouble.
	cost float64
}

type closedTotes struct {
	*tote
	before *closedTotes
}

var noTote = &tote{}

func (r *round) size() int { return 2 * len(r.stops) }

func (r *round) units() (all []built) {
	totes := slices.Concat(slices.Concat(r.own...), r.best)
	slices.SortStableFunc(totes, func(a, b *tote) int { return a.first - b.first })
	for _, t := range totes {
		all = append(all, built{r.filler, t.placed})
	}
	return all
}

func (r *round) first() {
	r.known, r.own, r.rest = map[uint64]*tote{}, make([][]*tote, len(r.stops)), make([][]share, len(r.stops))
	for turn, l := range r.stops {
		// All but the last of a stop's totes, filled by itself, are full. The last is shared with its neighbours.
		alone := heap{former: r.former, lot: l, limitMM: r.book.Room.Z}
		alone.first()
		last := alone.piles[len(alone.piles)-1]
		for _, pile := range alone.piles[:len(alone.piles)-1] {
			r.own[turn] = append(r.own[turn], &tote{placed: pile, first: turn})
		}
		whole := &tote{placed: last, first: turn, fill: float64(volumeOf(last)) / float64(r.book.Room.Volume())}
		for _, k := range alone.emptied([][]stack.Placed{last}) {
			s := share{k, k.Left, r.dice.Uint64()}
			whole.shares, whole.hash = append(whole.shares, s), whole.hash+s.hash
		}
		r.rest[turn], r.known[whole.hash] = whole.shares, whole
	}
	r.beam = 1
	r.best = r.pass(2, false)
}

// improve paces one pass by a narrow one.
func (r *round) improve() {
	const trialWidth = 3
	r.beam = toteBeam
	maps.DeleteFunc(r.known, func(_ uint64, t *tote) bool { return t == nil })
	for width := trialWidth; r.more(); {
		began := r.work()
		if totes := r.pass(width, true); totes != nil && len(totes) < len(r.best) {
			r.best = totes
		}
		wider := min(widestRound, int(0.8*float64(width)*float64(r.until-r.work())/float64(r.work()-began+1)))
		if wider <= width {
			return
		}
		// A rate that was measured on a narrow pass is only trusted so far.
		width = min(wider, 6*width)
	}
}

// pass returns the shared totes. One that may be given up returns nil once there is no more work for it.
func (r *round) pass(width int, mayGiveUp bool) (totes []*tote) {
	beam := []progress{{open: [2]*tote{noTote, noTote}}}
	for turn := range r.stops {
		var next []progress
		for _, p := range beam {
			if !r.more() && mayGiveUp {
				return nil
			}
			next = r.serve(next, p, turn)
		}
		slices.SortStableFunc(next, func(a, b progress) int { return cmp.Compare(a.outlook(), b.outlook()) })
		seen := map[[2]uint64]bool{}
		next = slices.DeleteFunc(next, func(p progress) bool {
			key := [2]uint64{min(p.open[0].hash, p.open[1].hash), max(p.open[0].hash, p.open[1].hash)}
			defer func() { seen[key] = true }()
			return seen[key]
		})
		beam = next[:min(len(next), width)]
		r.Work += int64(20 * len(next))
	}
	for i := range beam {
		beam[i] = beam[i].close(0).close(1)
	}
	for t := slices.MinFunc(beam, func(a, b progress) int { return cmp.Compare(a.cost, b.cost) }).closed; t != nil; t = t.before {
		totes = append(totes, t.tote)
	}
	return totes
}

// outlook adds what the open totes are likely to waste. One that is nearly full wastes what it has left, and one with room the usual.
func (p *progress) outlook() float64 {
	const usualWaste, steepness = 0.25, 0.3
	outlook := p.cost
	for _, t := range p.open {
		outlook += float64(t.fill * (usualWaste - float64(steepness*t.fill*t.fill*t.fill)))
	}
	return outlook
}

func (p progress) close(side int) progress {
	if t := p.open[side]; t != noTote {
		p.open[side], p.closed, p.cost = noTote, &closedTotes{t, p.closed}, p.cost+1-t.fill
	}
	return p
}

// serve appends each way to put a stop into the two totes. A tote is only closed between stops, so no stop sees a third.
func (r *round) serve(next []progress, p progress, turn int) []progress {
	shares := r.rest[turn]
	starts := []progress{p}
	for side, t := range p.open {
		if t != noTote {
			starts = append(starts, p.close(side))
		}
	}
	for n, start := range starts {
		ways := min(mostWays, 1<<min(len(shares), 8))
		for way := range ways {
			// The last way has all in the second tote, however many kinds there are.
			var parts [2][]share
			for i, s := range shares {
				side := way >> (i % bits.Len(uint(ways-1))) & 1
				parts[side] = append(parts[side], s)
			}
			child, fits := start, true
			for side, part := range parts {
				// A tote is closed no sooner than its place is wanted.
				if len(part) == 0 && start.open[side] != p.open[side] {
					fits = false
				}
			}
			for side := 0; side < 2 && fits; side++ {
				child.open[side] = r.with(start.open[side], parts[side], turn)
				fits = child.open[side] != nil
			}
			if !fits || n == 0 && p.open == [2]*tote{noTote, noTote} && len(parts[0]) == 0 {
				continue
			}
			if len(parts[0]) > 0 && len(parts[1]) > 0 {
				child.cost += partedCost
			}
			if child.open[0] != noTote && child.open[1] != noTote {
				child.cost += openCost
			}
			next = append(next, child)
		}
	}
	return next
}

// with returns a tote with some more in it, or nil if that does not fit.
func (r *round) with(t *tote, more []share, turn int) *tote {
	if len(more) == 0 {
		return t
	}
	next := &tote{hash: t.hash, fill: t.fill, first: t.first}
	if t == noTote {
		next.first = turn
	}
	for _, s := range more {
		next.hash, next.fill = next.hash+s.hash, next.fill+float64(s.count)*float64(s.kind.Volume)/float64(r.book.Room.Volume())
	}
	r.Work += 15
	if known, tried := r.known[next.hash]; tried || next.fill > fullest {
		return known
	}
	next.shares = slices.Concat(t.shares, more)
	o, pieces, kg := stack.Order{LimitMM: r.book.Room.Z}, 0, 0.0
	for _, s := range next.shares {
		s.kind.Left, o.Kinds, pieces, kg = s.count, append(o.Kinds, s.kind), pieces+s.count, kg+float64(float64(s.count)*s.kind.WeightKG)
	}
	if !r.book.OverPayload(0, kg) {
		if next.placed = r.Fill(o, 1, nil); len(next.placed) < pieces && len(next.placed) >= pieces-nearMiss && next.fill <= easyFill && r.beam > 1 {
			next.placed = r.Fill(o, r.beam, r.more)
		}
	}
	if len(next.placed) < pieces {
		next = nil
	}
	r.known[t.hash+hashOf(more)] = next
	return next
}

func hashOf(shares []share) (hash uint64) {
	for _, s := range shares {
		hash += s.hash
	}
	return hash
}
