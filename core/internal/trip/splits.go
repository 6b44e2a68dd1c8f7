package trip

import "slices"

// Gap is the leg of a tour into which a visit can be put. Visits with no place are passed over.
type Gap struct {
	From, To int32
	Metres   float64
}

// Splits keeps, for each position in a tour, the leg there and the spans before and after it.
// So an insertion is priced by two distances and judged by two joins. All is worked out when it is first needed.
type Splits struct {
	Gaps []Gap
	// Before[n] runs from the depot over the first n visits, and After[n] over the last n to the depot.
	Before, After []Span
}

// CopyOf makes these splits a copy of others, in their own memory.
func (s *Splits) CopyOf(other *Splits) {
	s.Gaps, s.Before, s.After = append(s.Gaps[:0], other.Gaps...), append(s.Before[:0], other.Before...), append(s.After[:0], other.After...)
}

// Forget drops all that is known.
func (s *Splits) Forget() { s.Gaps, s.Before, s.After = s.Gaps[:0], s.Before[:0], s.After[:0] }

// Keep forgets the gaps, and all spans but those of so many visits at the start of the tour and at its end.
func (s *Splits) Keep(first, last int) {
	s.Gaps, s.Before, s.After = s.Gaps[:0], s.Before[:min(len(s.Before), first+1)], s.After[:min(len(s.After), last+1)]
}

// Insert notes a visit that has been put in at a position of a tour whose gaps are laid.
func (s *Splits) Insert(r *Roads, at int, visit *Stretch) {
	gaps := s.Gaps
	was := gaps[at]
	// Beside a visit with no place, several positions share one leg.
	shared := at > 0 && gaps[at-1] == was || at+1 < len(gaps) && gaps[at+1] == was
	switch s.Keep(at, len(gaps)-1-at); {
	case !visit.Placed:
		s.Gaps = slices.Insert(gaps, at, was)
	case !shared:
		gaps[at] = Gap{visit.Last, was.To, r.Metres(visit.Last, was.To)}
		s.Gaps = slices.Insert(gaps, at, Gap{was.From, visit.First, r.Metres(was.From, visit.First)})
	}
}

// Lay works out the gaps of a tour, which is indexes into visits.
func (s *Splits) Lay(r *Roads, visits []Stretch, tour []int32) {
	if len(s.Gaps) > 0 {
		return
	}
	s.Gaps = slices.Grow(s.Gaps, len(tour)+1)[:len(tour)+1]
	s.Gaps[0].From = 0
	for at, visit := range tour {
		if s.Gaps[at+1].From = s.Gaps[at].From; visits[visit].Placed {
			s.Gaps[at+1].From = visits[visit].Last
		}
	}
	for at, to := len(tour), int32(0); at >= 0; at-- {
		if at < len(tour) && visits[tour[at]].Placed {
			to = visits[tour[at]].First
		}
		s.Gaps[at].To, s.Gaps[at].Metres = to, r.Metres(s.Gaps[at].From, to)
	}
}

// Time works out the spans of a tour whose gaps are laid and whose visits all have a place. It returns how many joins that took.
func (s *Splits) Time(c *Clock, spans []Span, tour []int32) (joins int) {
	if len(s.Before) == 0 {
		s.Before, s.After = append(s.Before, c.Shift()), append(s.After[:0], c.Shift())
	}
	joins = 2*(len(tour)+1) - len(s.Before) - len(s.After)
	for at := len(s.Before) - 1; at < len(tour); at++ {
		s.Before = append(s.Before, s.Before[at].Then(c.across(&s.Gaps[at]), spans[tour[at]]))
	}
	for at := len(tour) - len(s.After); at >= 0; at-- {
		s.After = append(s.After, spans[tour[at]].Then(c.across(&s.Gaps[at+1]), s.After[len(s.After)-1]))
	}
	return joins
}

// Whole returns the span of a tour that is timed, from the depot back to it.
func (s *Splits) Whole(c *Clock) Span {
	return s.Before[0].Then(c.across(&s.Gaps[0]), s.After[len(s.After)-1])
}

func (c *Clock) across(g *Gap) Ticks {
	if durations := c.network.durations; len(durations) > 0 {
		return c.Ticks(durations[g.From][g.To])
	}
	return c.Ticks(g.Metres)
}
