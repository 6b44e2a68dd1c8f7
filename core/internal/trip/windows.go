package trip

import (
	"cmp"
	"slices"

	"github.com/stowline/stowline/core/job"
)

// windows has each service start within one of its stop's windows.
var windows = rule{
	name:   "window",
	binds:  func(_ *Vehicle, n *Network) bool { return n.HasWindows() },
	drives: func(_ *Vehicle, round Stretch) bool { return !round.Late },
}

type window struct{ opens, closes Ticks }

// windowsOf sorts a stop's windows, and joins those that overlap.
func windowsOf(stated []job.Window) (joined []window) {
	for _, w := range slices.SortedFunc(slices.Values(stated), func(a, b job.Window) int { return cmp.Compare(a[0], b[0]) }) {
		next := window{ticksUp(w[0]), max(ticksUp(w[0]), ticksDown(w[1]))}
		if last := len(joined) - 1; last >= 0 && next.opens <= joined[last].closes {
			joined[last].closes = max(joined[last].closes, next.closes)
		} else {
			joined = append(joined, next)
		}
	}
	return joined
}

// HasWindows reports whether any stop has a window.
func (n *Network) HasWindows() bool { return slices.ContainsFunc(n.Stops, Stop.HasWindows) }

// HasWindows reports whether the stop can be reached too late.
func (s Stop) HasWindows() bool { return len(s.windows) > 0 }

// Span is the stop's service. It takes several windows as one, from the first to the last.
func (s *Stop) Span() Span {
	if len(s.windows) == 0 {
		return Span{Time: s.service, Latest: Never}
	}
	return Span{Time: s.service, Earliest: s.windows[0].opens, Latest: s.windows[len(s.windows)-1].closes}
}
