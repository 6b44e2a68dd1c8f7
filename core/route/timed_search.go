package route

import (
	"math/rand/v2"
	"slices"
)

const (
	// workPerPair, for each pair of places, and mostWork bound the joins of one search.
	workPerPair, mostWork = 1500, 10_000_000
	// leastWorkEach, for each place, lets a search of very many at least come to rest once.
	leastWorkEach = 40_000
	// longestMoved is the longest run of places that one move shifts.
	longestMoved = 3
	// A move makes a leg to one of a place's nearPlaces nearest, or spans at most nearTurns of the tour.
	nearPlaces, nearTurns = 20, 12
	// looseLegs is by how many mean legs a tour that the search goes on from may be longer than the best.
	looseLegs = 1
)

// timedSearch is an iterated local search whose moves are judged by joining spans, after Vidal et al. (2013).
type timedSearch struct {
	*timed
	tour  []int32
	score score
	// before[i] runs from the depot over tour[:i], and after[i] over tour[i:] to the depot.
	before, after []stretch
	// near is how far each place's nearest lie.
	near []float64
	// drives has each move that looks better by its spans driven, and scored by that.
	drives bool
	until  int
	// queue has the places whose legs have changed since they were last looked at.
	queue, trial []int32
	queued       []bool
}

// searched goes by spans first, which is quick. Where they do not tell the whole truth, it goes on by driving.
func (t *timed) searched(start []int32) []int32 {
	size := len(start) + 1
	s := &timedSearch{timed: t, before: make([]stretch, size), after: make([]stretch, size), queued: make([]bool, size)}
	for _, row := range t.lengths {
		s.near = append(s.near, kthLeast(row, nearPlaces+1))
	}
	work := max(min(workPerPair*size*size, mostWork), leastWorkEach*size)
	best := t.bestOf(start, s.run(start, work))
	if t.driven(best).late > 0 || t.clock.Inexact {
		s.drives = true
		best = s.run(best, work)
	}
	return best
}

func kthLeast(row []float64, k int) float64 {
	least := make([]float64, 0, k+1)
	for _, v := range row {
		if len(least) < k || v < least[k-1] {
			at, _ := slices.BinarySearch(least, v)
			least = slices.Insert(least, at, v)[:min(len(least)+1, k)]
		}
	}
	return least[len(least)-1]
}

func (s *timedSearch) run(start []int32, work int) []int32 {
	s.until, s.tour = s.work+work, slices.Clone(start)
	s.touch(start...)
	s.descend()
	random := rand.New(rand.NewPCG(1, 2))
	best, kept, least, keptScore := slices.Clone(s.tour), slices.Clone(s.tour), s.score, s.score
	for s.work < s.until {
		s.kick(random)
		if s.descend(); s.score.beats(least) {
			least = s.score
			copy(best, s.tour)
		}
		loose := least
		loose.length += looseLegs * least.length / float64(len(s.before))
		if !keptScore.beats(s.score) || s.score.beats(loose) {
			keptScore = s.score
			copy(kept, s.tour)
		}
		copy(s.tour, kept)
	}
	return best
}

// kick has runs of places in one part of the tour change their order, a few times over.
func (s *timedSearch) kick(random *rand.Rand) {
	width := min(len(s.tour), 4+random.IntN(2*kickReach))
	part := s.tour[random.IntN(len(s.tour)-width+1):][:width]
	for range 1 + random.IntN(3) {
		from := random.IntN(width - 1)
		to := from + 2 + random.IntN(width-from-1)
		middle := from + 1 + random.IntN(to-from-1)
		s.touch(part[from], part[middle-1], part[middle], part[to-1])
		exchange(part[from:to], middle-from)
	}
}

// exchange puts the first places of a run behind the others.
func exchange(run []int32, first int) {
	slices.Reverse(run[:first])
	slices.Reverse(run[first:])
	slices.Reverse(run)
}

func (s *timedSearch) touch(places ...int32) {
	for _, place := range places {
		if !s.queued[place] {
			s.queue, s.queued[place] = append(s.queue, place), true
		}
	}
}

func (s *timedSearch) descend() {
	if s.sumUp(); s.drives {
		s.score = s.driven(s.tour)
	}
	for len(s.queue) > 0 && s.work < s.until {
		place := s.queue[0]
		s.queue, s.queued[place] = s.queue[1:], false
		at := slices.Index(s.tour, place)
		moved := s.tryReversal(at)
		for count := 1; !moved && count <= min(longestMoved, len(s.tour)-at); count++ {
			moved = s.tryShift(at, at+count)
		}
	}
}

func (s *timedSearch) sumUp() {
	n := len(s.tour)
	s.before[0], s.after[n] = s.visits[0], s.visits[0]
	for i, place := range s.tour {
		s.before[i+1], s.after[n-1-i] = s.join(s.before[i], s.visits[place]), s.join(s.visits[s.tour[n-1-i]], s.after[n-i])
	}
	if !s.drives {
		s.score = s.bound(s.join(s.before[n], s.after[n]))
	}
}

// tryReversal looks for a run from a position on that is better driven backwards.
func (s *timedSearch) tryReversal(from int) bool {
	first := s.tour[from]
	run := s.visits[first]
	for to := from + 2; to <= len(s.tour) && run.Late <= s.score.late; to++ {
		run = s.join(s.visits[s.tour[to-1]], run)
		isNear := s.isNear(first, s.after[to].first, to-from) || s.isNear(s.before[from].last, run.first, to-from)
		if isNear && s.promises(&s.before[from], &run, nil, &s.after[to]) && s.take(from, to, to) {
			return true
		}
	}
	return false
}

// tryShift looks for a later or an earlier position for a run.
func (s *timedSearch) tryShift(from, to int) bool {
	run := s.visits[s.tour[from]]
	for _, place := range s.tour[from+1 : to] {
		run = s.join(run, s.visits[place])
	}
	var passed stretch
	for end := to + 1; end <= len(s.tour) && passed.Late <= s.score.late; end++ {
		if next := s.visits[s.tour[end-1]]; end == to+1 {
			passed = next
		} else {
			passed = s.join(passed, next)
		}
		isNear := s.isNear(run.first, passed.last, end-to) || s.isNear(run.last, s.after[end].first, end-to)
		if isNear && s.promises(&s.before[from], &passed, &run, &s.after[end]) && s.take(from, to, end) {
			return true
		}
	}
	for start := from - 1; start >= 0 && (start == from-1 || passed.Late <= s.score.late); start-- {
		if next := s.visits[s.tour[start]]; start == from-1 {
			passed = next
		} else {
			passed = s.join(next, passed)
		}
		isNear := s.isNear(run.last, passed.first, from-start) || s.isNear(run.first, s.before[start].last, from-start)
		if isNear && s.promises(&s.before[start], &run, &passed, &s.after[to]) && s.take(start, from, to) {
			return true
		}
	}
	return false
}

func (s *timedSearch) isNear(from, to int32, turns int) bool {
	return turns <= nearTurns || s.lengths[from][to] <= s.near[from]
}

// promises reports whether the round of these stretches, of which the third may be nil, looks better by its spans.
func (s *timedSearch) promises(head, one, other, tail *stretch) bool {
	round := s.join(*head, *one)
	if round.Late > s.score.late {
		return false
	}
	if other != nil {
		round = s.join(round, *other)
	}
	return s.bound(s.join(round, *tail)).beats(s.score)
}

// take exchanges the runs before and after the middle, or reverses the first if there is no second.
// It does not if driving shows that to be no better.
func (s *timedSearch) take(from, middle, to int) bool {
	if s.trial = append(s.trial[:0], s.tour...); middle == to {
		slices.Reverse(s.trial[from:to])
	} else {
		exchange(s.trial[from:to], middle-from)
	}
	if s.drives {
		driven := s.driven(s.trial)
		if !driven.beats(s.score) {
			return false
		}
		s.score = driven
	}
	for _, cut := range [...]int{from, middle, to} {
		s.touch(s.tour[max(0, cut-1):min(len(s.tour), cut+1)]...)
	}
	s.tour, s.trial = s.trial, s.tour
	s.sumUp()
	return true
}
