package belt

import (
	"slices"

	"github.com/stowline/stowline/core/internal/planning/problem"
	"github.com/stowline/stowline/core/internal/stability"
	"github.com/stowline/stowline/core/job"
)

// aim is what a steady load adds to a dense one, from here on.
type aim struct {
	// lowCeiling, if not 0, is the height to keep under while there is any spot beneath it.
	lowCeiling int32
	// fallMM3 is the room that a move may give up to stop one parcel from falling.
	fallMM3 int64
	manners manners
}

const (
	// leastCeilingSides keeps a small load together: its ceiling is at least so many typical sides.
	leastCeilingSides = 2
	// With no list, or one that may not go in, a fall costs this percentage of a typical parcel's volume.
	unlistedFallPercent, tightFallPercent = 12, 4
	// unlistedHabit is the price of a bad habit with no list, and half that of a bag on end. With a list that may not go in, it has none.
	unlistedHabit = 2 * perLogit
)

// Ease runs from 0 to fullEase as the share of the open room that the list needs falls from wTightFrom to wEasyFrom.
const fullEase = 256

func modelFor(p *problem.Problem) *model {
	if fromAbove(p) {
		return openModel()
	}
	return denseModel()
}

// aimFor spends the room that the list leaves over: on stopping falls and bad habits, and then on a low ceiling.
// f is open under the whole height. d is nil with neither a list nor a count.
func aimFor(f *front, d *demand) (a aim) {
	p, side := f.problem, int64(f.typical)
	percent := side * side * side / 100
	if p.Rules.Aim != job.Steady {
		return a
	}
	if d == nil {
		return aim{fallMM3: unlistedFallPercent * percent, manners: manners{habit: unlistedHabit, onEnd: unlistedHabit, bagOnEnd: 2 * unlistedHabit}}
	}
	needs := func(ceiling int32, floor int64) int64 {
		return 100 * d.volume / max(1, f.roomUnder(ceiling)/openShare*fullShare-floor*int64(ceiling))
	}
	tight := wTightFrom.times(1)
	ease := max(0, min(fullEase*(tight-needs(f.ceiling, wKeptFloor.times(d.floor)))/max(1, tight-wEasyFrom.times(1)), fullEase))
	// The first room to spare is the least sure.
	eased := ease * ease / fullEase
	a.fallMM3, a.manners = (tightFallPercent+wFall.times(eased)/fullEase)*percent, mannersAt(eased)
	step := f.typical/4 + 1
	for lower := f.ceiling - step; lower >= leastCeilingSides*f.typical && needs(lower, d.floor) < wLowPercent.times(1); lower -= step {
		a.lowCeiling = lower
	}
	return a
}

// lower brings the front under the low ceiling, or the first one above it under which each large parcel to come has
// a spot. Whatever spot one has higher up would else be out of sight, and go to a small one. So must the next parcel, lying.
func (p *Planner) lower(c *cargo) {
	whole := p.front
	for ceiling, step := p.lowCeiling, whole.typical/2+1; ceiling < whole.ceiling; ceiling, step = ceiling+step, 2*step {
		p.front = newFront(whole.load.Clone(), c, p.model, ceiling)
		p.front.manners = p.aim.manners
		p.root.copyFrom(&p.state)
		suits := p.nextCanLie() && p.stranded() == 0
		if p.restore(&p.root); suits {
			p.work += whole.work
			return
		}
		whole.work += p.work
	}
	p.front = whole
}

// nextCanLie reports whether the parcel whose turn it is has a spot in which it is not needlessly on end.
func (p *Planner) nextCanLie() bool {
	if len(p.queue.waiting) == 0 {
		return true
	}
	hand := p.queue.hand()
	h := first(p.problem, hand)
	found, lies := p.best(nil, hand[h:h+1], wideShortlist, 1), func(t turn) bool { return !stability.OnEnd(t.Size) }
	return len(found) > 0 && (!stability.OnEnd(found[0].Box.Size()) || !slices.ContainsFunc(p.turnsOf(found[0].Item), lies))
}
