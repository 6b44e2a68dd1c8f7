package pack

import (
	"cmp"
	"slices"

	"github.com/stowline/stowline/core/internal/planning/load"
	"github.com/stowline/stowline/core/job"
)

// keptPercents are how much of the best plan's volume each try offers to the engines, the highest priority first.
var keptPercents = [...]int64{100, 92, 80, 60, 30, 0}

// better is Better, once both load as much of each priority.
func (t *task) better(a, b *job.Plan) bool {
	if a != nil && b != nil {
		if gain := t.priorities.Gain(a.Placements, b.Placements); gain != 0 {
			return gain > 0
		}
	}
	return Better(a, b)
}

// byPriority returns the items that could go, the highest priority first, if the best plan loads one in place of a higher.
func (p *Planner) byPriority() (items []int) {
	t := p.task
	if len(t.priorities) == 0 || p.best == nil {
		return nil
	}
	all := p.seen.Items
	items = slices.DeleteFunc(slices.Concat(p.seen.Groups...), func(i int) bool {
		return t.start.Holds(i) || len(all[i].Turns) == 0 || p.seen.OverPayload(t.start.WeightKG(), all[i].WeightKG)
	})
	slices.SortStableFunc(items, func(a, b int) int { return cmp.Compare(p.priority(b), p.priority(a)) })
	left := p.leftBehind()
	first := slices.IndexFunc(items, func(i int) bool { return left[i] })
	if first < 0 || !slices.ContainsFunc(items[first:], func(i int) bool { return !left[i] && p.priority(i) < p.priority(items[first]) }) {
		return nil
	}
	return items
}

func (p *Planner) priority(item int) int { return p.task.priorities[p.seen.Items[item].ID] }

func (p *Planner) leftBehind() []bool {
	left := make([]bool, len(p.seen.Items))
	for _, u := range p.best.Unplaced {
		item, _ := p.task.problem.Find(u.Parcel)
		left[item] = true
	}
	return left
}

// cuts returns how many of those items each try keeps, the most first. All of the highest priority are always kept.
func (p *Planner) cuts(items []int) (counts []int) {
	endOfPriority := func(at int) int {
		for at++; at < len(items) && p.priority(items[at]) == p.priority(items[at-1]); {
			at++
		}
		return at
	}
	room := loadedVolume(p.best) - p.task.start.Volume()
	for _, percent := range keptPercents {
		count, volume, kg := 0, int64(0), p.task.start.WeightKG()
		for ; count < len(items)-1; count++ {
			it := &p.seen.Items[items[count]]
			if volume += it.Volume; volume > room*percent/100 || p.seen.OverPayload(kg, it.WeightKG) {
				break
			}
			kg += it.WeightKG
		}
		if len(counts) == 0 {
			counts = append(counts, endOfPriority(count))
		}
		counts = append(counts, max(count, endOfPriority(0)))
	}
	return slices.DeleteFunc(slices.Compact(counts), func(count int) bool { return count == len(items) })
}

// makeWayForPriority plans without more and more of the lowest cargo until the rest goes, and puts back what then fits.
// Unless it may try, it only names the cargo that a search is to do without.
func (p *Planner) makeWayForPriority(seed uint64, try bool) {
	items := p.byPriority()
	if items == nil {
		return
	}
	for _, count := range p.cuts(items) {
		var lower []load.Placement
		for _, item := range items[count:] {
			lower = append(lower, load.Placement{Item: item})
		}
		if p.yielding = append(p.yielding, lower); !try {
			return
		}
		// As a deeper try it uses the mixed search, which always has a first load. Blocks may never have one.
		p.firstPlan(p.newThinned(lower, true, seed))
		if left := p.leftBehind(); !slices.ContainsFunc(items[:count], func(i int) bool { return left[i] }) {
			return
		}
	}
}

// priorityRunners search on from the first try and from the last.
func (p *Planner) priorityRunners(seed uint64) (runners []*runner) {
	for n, lower := range p.yielding {
		if n == 0 || n == len(p.yielding)-1 {
			runners = append(runners, &runner{engine: p.newThinned(lower, false, seed)})
		}
	}
	return runners
}
