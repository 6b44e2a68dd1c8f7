package belt

import (
	"cmp"
	"math"
	"slices"
)

const (
	// playedOut is how many contenders get rollouts.
	playedOut = 5
	// rolloutMoves is how far a rollout goes before the value net takes over, and rolloutShortlist how many fits each move looks at.
	rolloutMoves, rolloutShortlist = 6, 5
	// fadePercent weighs what each drawn parcel gains against the one before, which owes more to the contender.
	fadePercent = 85
	// lostPercent is how much of its volume it costs when a parcel has no spot. The room stays for others.
	lostPercent = 50
	// priorRollouts is the number of rollouts at which their mean counts half, since a few say little.
	priorRollouts = 16
	// After leastRollouts, a contender is out once it trails by sureBy times the mean difference over their root,
	// which is about three standard errors. After mostRollouts, those that are left are as good as each other.
	leastRollouts, mostRollouts, sureBy = 24, 1024, 4
)

// rollouts chooses a move by playing each contender out over the same drawn arrivals. It drops the worst one
// as the budget goes, so that most of it is spent on telling the best two apart.
type rollouts struct {
	*Planner
	all []*contender
	// played counts the orders drawn, and apart sums how far the two leaders differed on each.
	played, apart int64
	// budget is the work that there was at first, and entered the number of contenders then.
	budget  int64
	entered int
	drawn   queue
	playing queue
}

func newRollouts(p *Planner, budget int64) *rollouts {
	p.restore(&p.root)
	all := p.contenders(&p.queue, playedOut)
	return &rollouts{Planner: p, all: all, entered: len(all), budget: budget, drawn: queue{choice: p.queue.choice}}
}

// step plays one more order of arrivals, and returns the leading move.
func (r *rollouts) step(remaining int64) (lead []choice, done bool) {
	if len(r.all) > 1 {
		r.drawn.waiting = r.arrivals.draw(append(r.drawn.waiting[:0], r.queue.waiting...), rolloutMoves+r.queue.choice-len(r.queue.waiting))
		r.played++
		var last int64
		for i, c := range r.all {
			gain := r.playOut(c)
			if i == 1 {
				r.apart += max(gain-last, last-gain)
			}
			c.sum, last = c.sum+gain, gain
		}
		slices.SortStableFunc(r.all, func(a, b *contender) int { return cmp.Compare(r.rating(b), r.rating(a)) })
		// The field shrinks evenly, and is down to two before the last quarter of the budget.
		spent := max(0, r.budget-remaining) * 4 / 3
		r.all = r.all[:min(len(r.all), max(2, r.entered-int(int64(r.entered-1)*spent/max(r.budget, 1))))]
		lead, doubt := r.rating(r.all[0]), sureBy*r.apart/r.played/int64(math.Sqrt(float64(r.played)))
		r.all = slices.DeleteFunc(r.all, func(c *contender) bool { return r.played >= leastRollouts && r.rating(c) < lead-doubt })
	}
	if len(r.all) == 0 {
		return nil, true
	}
	return []choice{r.all[0].choice}, len(r.all) == 1 || r.played == mostRollouts
}

func (r *rollouts) rating(c *contender) int64 {
	return c.glance + c.sum/(r.played+priorRollouts)
}

// playOut returns what the load gains in worth along one rollout.
func (r *rollouts) playOut(c *contender) (gain int64) {
	const weightBits = 10
	r.rewind(&c.after)
	q := &r.playing
	q.copyFrom(&r.drawn)
	q.take(c.hand)
	was, weight := r.worth(len(q.waiting)), int64(1<<weightBits)
	for n := 1; n <= rolloutMoves && len(q.waiting) > 0; n++ {
		next, found := r.next(q, rolloutShortlist)
		if !found && r.fromAbove {
			// A bin is closed when a parcel does not go in.
			return gain + (r.volume-was)*weight>>weightBits
		}
		if !found {
			was += r.problem.Items[next.Item].Volume * lostPercent / 100
		}
		now := r.worth(len(q.waiting))
		if gain, was = gain+(now-was)*weight>>weightBits, now; n >= len(r.queue.waiting) {
			weight = weight * fadePercent / 100
		}
	}
	return gain
}
