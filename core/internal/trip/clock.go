package trip

import (
	"cmp"
	"slices"

	"github.com/stowline/stowline/core/job"
)

// longestLeg, about 48 days, is what a leg with no way is cut to, so that sums of legs stay within 64 bits.
const longestLeg Ticks = 1 << 32

// Clock times trips under one duty. Kinds that keep the same hours have equal clocks.
type Clock struct {
	network *Network
	// perUnit is the ticks for one unit of the matrix that Legs returns.
	perUnit float64
	// opens and closes are the shift, which is stated or else has no end, and longest bounds a trip.
	opens, closes, longest Ticks
	hasShift, isPaid       bool
	// noDepot makes the first and the last leg take no time.
	noDepot bool
	// restAfter is the most driving before a rest, or 0.
	restAfter, rest Ticks
	// Inexact says that spans only bound the time, as they know neither rests nor the gaps between windows.
	Inexact bool
	// Binds says that time can refuse a trip, or adds to its cost.
	Binds bool
}

// NewClock prepares to time trips on the network.
func (n *Network) NewClock(d job.Duty) Clock {
	const kmhPerMetrePerSecond = 3.6
	c := Clock{network: n, closes: Never, longest: cmp.Or(ticksDown(d.MaxDurationS), Never), hasShift: d.ShiftS != nil, isPaid: d.CostPerHour > 0}
	switch {
	case len(n.durations) > 0:
		c.perUnit = float64(Second)
	case len(n.Rows) > 1:
		c.perUnit = float64(Second) * kmhPerMetrePerSecond / cmp.Or(d.SpeedKMH, job.DefaultSpeedKMH)
	}
	if c.hasShift {
		c.opens, c.closes = ticksUp(d.ShiftS[0]), ticksDown(d.ShiftS[1])
	}
	if d.Break != nil {
		c.restAfter, c.rest = ticksDown(d.Break.AfterS), ticksUp(d.Break.LengthS)
	}
	c.Binds = c.hasShift || c.isPaid || c.longest < Never || n.HasWindows()
	c.Inexact = d.Break != nil || slices.ContainsFunc(n.Stops, func(s Stop) bool { return len(s.windows) > 1 })
	return c
}

// Legs returns the matrix that driving times come from: the job's durations, or else its distances.
func (n *Network) Legs() Matrix {
	if len(n.durations) > 0 {
		return n.durations
	}
	return n.Rows
}

// Ticks returns the driving time for a value of Legs, rounded up.
func (c *Clock) Ticks(leg float64) Ticks {
	const almostOne = 1 - 1.0/(1<<20)
	return min(Ticks(float64(leg*c.perUnit)+almostOne), longestLeg)
}

// Drive returns the driving time between two places.
func (c *Clock) Drive(from, to int32) Ticks {
	if c.noDepot && (from == 0 || to == 0) {
		return 0
	}
	return c.Ticks(c.network.Legs()[from][to])
}

// Shift is the span with which every trip begins and ends.
func (c *Clock) Shift() Span { return Span{Earliest: c.opens, Latest: c.closes} }

// Allowed returns the most time that one trip can take, or Never.
func (c *Clock) Allowed() Ticks { return min(c.longest, c.closes-c.opens) }

// Along returns the span of some stops, from the first of them to the last.
func (c *Clock) Along(route []int32) Span {
	span, at := Span{Latest: Never}, int32(0)
	for _, stop := range route {
		s, drive := &c.network.Stops[stop], Ticks(0)
		if s.Place != 0 && at != 0 {
			drive = c.Drive(at, s.Place)
		}
		span, at = span.Then(drive, s.Span()), cmp.Or(s.Place, at)
	}
	return span
}

// TellsTime reports whether the clock's job says enough of the roads or the hours for a timetable.
func (c *Clock) TellsTime(j *job.Job) bool {
	return c.network.Measured || c.Binds || len(j.Durations) > 0 || slices.ContainsFunc(j.Stops, func(s job.Stop) bool { return s.ServiceS > 0 })
}
