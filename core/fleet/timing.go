package fleet

import (
	"slices"

	"github.com/stowline/stowline/core/internal/trip"
)

// timing is what a router needs to put tours to their vehicles' clocks.
type timing struct {
	// bySpans says that every lot is one visit to places on the road, so that spans can be joined. If not, each tour is driven.
	bySpans bool
	// hopeful says that spans are trusted even where they are inexact, and only the best opening is driven.
	hopeful bool
	// windows says that some lot has one.
	windows bool
	// spans are the lots', for each kind, and legsTo the matrix of driving times by where they lead.
	spans  [][]trip.Span
	legsTo trip.Matrix
	// borrowed are the splits of a tour under the clock of another kind than its own.
	borrowed trip.Splits
	stops    []int32
	// perTick prices all of a tour's time, and evenPrice the square of what is beyond evenTime. Both are the search's own.
	perTick, evenPrice float64
	evenTime           trip.Ticks
}

func (r *router) prepareTiming() {
	if !slices.ContainsFunc(r.kinds, func(k kind) bool { return k.Clock.Binds }) {
		return
	}
	r.reversible = r.reversible && !r.HasWindows() && r.Legs().Symmetric()
	if r.bySpans = !slices.ContainsFunc(r.lots, func(l lot) bool { return l.loose || !l.Placed || !l.singleStop && r.hasUnplaced(l.route) }); !r.bySpans {
		return
	}
	r.windows, r.legsTo, r.spans = r.HasWindows(), r.Legs().Transposed(), make([][]trip.Span, len(r.kinds))
	for n := range r.kinds {
		k := &r.kinds[n]
		if same := slices.IndexFunc(r.kinds[:n], func(other kind) bool { return other.Duty.SpeedKMH == k.Duty.SpeedKMH }); same >= 0 {
			r.spans[n] = r.spans[same]
			continue
		}
		for i := range r.lots {
			r.spans[n] = append(r.spans[n], k.Clock.Along(r.lots[i].route))
		}
	}
}

func (r *router) hasUnplaced(route []int32) bool {
	return slices.ContainsFunc(route, func(stop int32) bool { return r.Stops[stop].Place == 0 })
}

func (r *router) hasWindow(l int32) bool {
	return slices.ContainsFunc(r.lots[l].route, func(stop int32) bool { return r.Stops[stop].HasWindows() })
}

// sortByWindow orders lots by the width, the start or the end of their windows.
func (r *router) sortByWindow(lots []int32) {
	way, spans := r.dice.IntN(3), r.spans[0]
	slices.SortStableFunc(lots, func(a, b int32) int {
		p, q := &spans[a], &spans[b]
		return int(min(1, max(-1, [...]trip.Ticks{p.Latest - p.Earliest - q.Latest + q.Earliest, p.Earliest - q.Earliest, q.Latest - p.Latest}[way])))
	})
}

// priceOf is what the search itself charges for a tour's time.
func (r *router) priceOf(time trip.Ticks) float64 {
	over := float64(max(0, time-r.evenTime))
	return float64(r.perTick*float64(time)) + float64(r.evenPrice*over*over)
}

// timed returns a tour's splits, with their spans under a kind's clock.
func (r *router) timed(k *kind, t *tour) *trip.Splits {
	splits := &t.splits
	if t.kind != k && (t.kind == nil || t.kind.Clock != k.Clock) {
		splits = &r.borrowed
		splits.Forget()
		splits.Gaps = append(splits.Gaps, t.splits.Gaps...)
	}
	if len(splits.Before) <= len(t.lots) || len(splits.After) <= len(t.lots) {
		r.work += int64(splits.Time(&k.Clock, r.spans[k.index], t.lots))
	}
	return splits
}

// inTime narrows a range of positions to those at which a visit would be in time if it took no driving.
func inTime(s *trip.Splits, visit *trip.Span, first, last int) (_, _ int) {
	for end := len(s.After) - 1; first <= last && visit.Earliest+visit.Time > s.After[end-first].Latest; {
		first++
	}
	for first <= last && s.Before[last].Earliest+s.Before[last].Time > visit.Latest {
		last--
	}
	return first, last
}

// timeWith sets the time of a tour's round with one more lot, and reports whether that can be in time.
func (r *router) timeWith(l int32, at int, t *tour, k *kind, s *trip.Splits, round *trip.Stretch) bool {
	lot := &r.visits[l]
	if r.bySpans {
		gap := &s.Gaps[at]
		span := s.Before[at].Then(k.Clock.Ticks(r.legsTo[lot.First][gap.From]), r.spans[k.index][l])
		if span.Late > 0 {
			return false
		}
		span = span.Then(k.Clock.Drive(lot.Last, gap.To), s.After[len(t.lots)-at])
		// The rests and waits that spans do not know of are likely to stay as they are.
		if k.Clock.Inexact && k == t.kind && r.hopeful {
			span.Time += t.round.Time - s.Whole(&k.Clock).Time
		}
		round.Time, round.Late = span.Time, false
		if keeps := span.Late == 0 && span.Time <= k.Clock.Allowed(); !keeps || !k.Clock.Inexact || k == t.kind && r.hopeful {
			return keeps
		}
	}
	// One more loose piece changes no route.
	if k != t.kind || !r.lots[l].loose {
		r.drive(k, round, t.lots[:at], []int32{l}, t.lots[at:])
	}
	return true
}

// confirm drives an opening that inexact spans have found, and reports whether it is in time.
func (r *router) confirm(l int32, o *opening) bool {
	if o.slot == absent || !o.kind.Clock.Inexact || !o.kind.Clock.Binds {
		return true
	}
	lots := r.tours[o.slot].lots
	r.drive(o.kind, &o.round, lots[:o.at], []int32{l}, lots[o.at:])
	return o.kind.Drives(o.round)
}

// roundIn returns the round of a tour with some lots, as a kind would drive it.
func (r *router) roundIn(k *kind, t *tour) trip.Stretch {
	round := trip.Stretch{Metres: t.round.Metres}
	switch {
	case !k.Clock.Binds:
	case r.bySpans && !k.Clock.Inexact:
		t.splits.Lay(&r.Roads, r.visits, t.lots)
		whole := r.timed(k, t).Whole(&k.Clock)
		round.Time, round.Late, round.Overtime = whole.Time, whole.Late > 0, whole.Late > 0
	default:
		r.drive(k, &round, t.lots)
	}
	return round
}

// drive sets the time of a round by following it stop by stop.
func (r *router) drive(k *kind, round *trip.Stretch, parts ...[]int32) {
	r.stops = r.stops[:0]
	for _, lots := range parts {
		for _, l := range lots {
			r.stops = append(r.stops, r.lots[l].route...)
		}
	}
	// The loose lots of one stop make one visit.
	r.stops = slices.Compact(r.stops)
	k.Clock.Time(round, r.stops)
	r.work += int64(3 * len(r.stops))
}
