package trip

import "math"

// Ticks count time in parts of a second. Sums of them are exact, and so alike in any order and on any machine.
type Ticks int64

// Second, Minute and Hour are in ticks. A second has a power of two, so that ticks are exact as seconds too.
const (
	Second Ticks = 1024
	Minute       = 60 * Second
	Hour         = 60 * Minute
	// Never is later than any trip can end.
	Never Ticks = 1 << 50
)

func ticksUp(seconds float64) Ticks   { return Ticks(math.Ceil(seconds * float64(Second))) }
func ticksDown(seconds float64) Ticks { return Ticks(seconds * float64(Second)) }

// Seconds converts ticks.
func (t Ticks) Seconds() float64 { return float64(t) / float64(Second) }

// Span sums up the time of visits that are made one after the other, after Vidal et al. (2013).
type Span struct {
	// Time is the least from the start of its first service to the end of its last, with the waits that cannot be avoided.
	Time Ticks
	// Earliest and Latest bound the starts at which it takes no longer, and is no later.
	Earliest, Latest Ticks
	// Late sums by how much its windows are missed, if the clock were set back to each that is.
	Late Ticks
}

// Then returns the span of one, a drive, and then the other.
func (a Span) Then(drive Ticks, b Span) Span {
	reach := a.Time - a.Late + drive
	wait, late := max(b.Earliest-reach-a.Latest, 0), max(a.Earliest+reach-b.Latest, 0)
	return Span{a.Time + drive + wait + b.Time, max(b.Earliest-reach, a.Earliest) - wait, min(b.Latest-reach, a.Latest) + late, a.Late + late + b.Late}
}
