package route

import (
	"cmp"
	"slices"

	"github.com/stowline/stowline/core/internal/trip"
	"github.com/stowline/stowline/core/job"
)

// timed orders places under a clock. A tour here is the places without the depot.
type timed struct {
	clock trip.Clock
	// lengths are what is least when time does not decide, and legs what the driving times come from.
	lengths, legs trip.Matrix
	// stopAt and visits are by place, and last are the stops that have none. They follow the others, where those end.
	stopAt, last []int32
	visits       []stretch
	lastSpan     trip.Span
	longest      trip.Ticks
	paid         bool
	hasWindows   bool
	// work counts joins of spans, so that every machine stops at the same tour.
	work  int
	stops []int32
}

// stretch sums up places that are visited one after the other.
type stretch struct {
	trip.Span
	length      float64
	first, last int32
}

// score ranks tours by its fields in turn. The time is 0 unless it is paid.
type score struct {
	late, time trip.Ticks
	length     float64
}

func (a score) beats(b score) bool {
	const dust = 1e-12 // the share by which sums of the same legs differ
	if a.late != b.late {
		return a.late < b.late
	}
	return a.time < b.time || a.time == b.time && a.length < float64(b.length*(1-dust))
}

func newTimed(j *job.Job, n *trip.Network, clock trip.Clock, lengths trip.Matrix) *timed {
	duty := j.DutyOf(nil)
	t := &timed{
		clock: clock, lengths: lengths, legs: n.Legs(), stopAt: make([]int32, len(lengths)), visits: make([]stretch, len(lengths)),
		longest: cmp.Or(trip.Ticks(duty.MaxDurationS*float64(trip.Second)), trip.Never), paid: duty.CostPerHour > 0, hasWindows: n.HasWindows(),
	}
	t.visits[0].Span = clock.Shift()
	for i := int32(trip.NoStop + 1); int(i) < len(n.Stops); i++ {
		if s := &n.Stops[i]; s.Place == 0 {
			t.last = append(t.last, i)
		} else {
			t.stopAt[s.Place], t.visits[s.Place] = i, stretch{Span: s.Span(), first: s.Place, last: s.Place}
		}
	}
	t.lastSpan = clock.Along(t.last)
	return t
}

// improve changes where each place comes on the shortest round trip to where it comes on the best in time.
func (t *timed) improve(position []int) {
	shortest := make([]int32, len(position)-1)
	for i := range shortest {
		shortest[i] = int32(i + 1)
	}
	slices.SortFunc(shortest, func(a, b int32) int { return position[a] - position[b] })
	if !t.paid && t.driven(shortest).late == 0 {
		return
	}
	best := t.bestStart(shortest)
	if t.hasWindows {
		best = t.searched(best)
	}
	if len(best) <= exactStops {
		best = t.proven(best)
	}
	for at, place := range best {
		position[place] = at + 1
	}
}

// bestStart tries the shortest and the quickest tour, both ways round, and each of these sorted by when its windows close.
func (t *timed) bestStart(shortest []int32) []int32 {
	tours := [][]int32{shortest}
	if &t.legs[0] != &t.lengths[0] {
		var quickest []int32
		for _, place := range Tour(t.legs)[1:] {
			quickest = append(quickest, int32(place))
		}
		tours = append(tours, quickest)
	}
	for _, tour := range tours {
		back := slices.Clone(tour)
		slices.Reverse(back)
		tours = append(tours, back)
	}
	for _, tour := range tours {
		tours = append(tours, slices.SortedStableFunc(slices.Values(tour), func(a, b int32) int { return cmp.Compare(t.visits[a].Latest, t.visits[b].Latest) }))
	}
	return t.bestOf(tours...)
}

func (t *timed) bestOf(tours ...[]int32) []int32 {
	best, least := tours[0], t.driven(tours[0])
	for _, tour := range tours[1:] {
		if s := t.driven(tour); s.beats(least) {
			best, least = tour, s
		}
	}
	return best
}

func (t *timed) join(a, b stretch) stretch {
	if t.work++; b.first == 0 && len(t.last) > 0 {
		a.Span = a.Then(0, t.lastSpan)
	}
	return stretch{a.Then(t.clock.Ticks(t.legs[a.last][b.first]), b.Span), a.length + t.lengths[a.last][b.first] + b.length, a.first, b.last}
}

// bound scores a round by its span, which knows neither rests, nor gaps between windows, nor that one delay makes the next.
func (t *timed) bound(round stretch) score {
	s := score{late: round.Late + max(0, round.Time-round.Late-t.longest), length: round.length}
	if t.paid {
		s.time = round.Time - round.Late
	}
	return s
}

// driven scores a tour by following it stop by stop.
func (t *timed) driven(tour []int32) (s score) {
	at := int32(0)
	t.stops = t.stops[:0]
	for _, place := range tour {
		t.stops, s.length, at = append(t.stops, t.stopAt[place]), s.length+t.lengths[at][place], place
	}
	t.stops, s.length = append(t.stops, t.last...), s.length+t.lengths[at][0]
	late, over := t.clock.Lateness(t.stops)
	if s.late, t.work = late+over, t.work+2*len(t.stops); t.paid {
		var round trip.Stretch
		t.clock.Time(&round, t.stops)
		s.time, t.work = round.Time, t.work+2*len(t.stops)
	}
	return s
}
