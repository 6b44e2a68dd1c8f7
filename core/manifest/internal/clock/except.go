package clock

import (
	"cmp"
	"slices"
	"strings"

	"github.com/stowline/stowline/core/job"
)

// cutExcept parts "9-5, not 12-1" into the times that are offered and those that are ruled out.
func cutExcept(tokens []token) (open, closed []token, found bool) {
	kinds := kindsOf(tokens)
	if at := strings.IndexByte(kinds, kindExcept); at >= 0 {
		return tokens[:at], slices.DeleteFunc(slices.Clone(tokens[at:]), func(t token) bool { return t.kind == kindExcept }), true
	}
	if last := len(kinds) - 1; last >= 0 && kinds[last] == kindExceptAfter {
		at := strings.LastIndexByte(kinds, kindList) + 1
		return tokens[:at], tokens[at:last], true
	}
	return nil, nil, false
}

// except takes the closed times out of the open ones, or out of the whole day. It fails where they could be
// meant otherwise: "closed 12-1, 9-5" goes on to the hours that are open.
func except(open, closed []token) (t Times, ok bool) {
	if len(open) > 0 {
		if t, ok = windowsOf(open); !ok {
			return t, false
		}
	}
	out, ok := windowsOf(closed)
	if !ok || out.Date != 0 || out.Guesses&(Appointment|Soonest) != 0 || strings.ContainsRune(kindsOf(closed), kindAnyTime) || len(Union(out.Windows)) < len(out.Windows) {
		return t, false
	}
	if len(t.Windows) == 0 {
		t.Windows = []job.Window{{0, Day}}
	}
	offered := Union(t.Windows)
	t.Windows, t.Guesses = offered, t.Guesses|out.Guesses&^Overnight
	for _, w := range out.Windows {
		// "Not mornings" does not invite a call at five, nor "not evenings" one at ten.
		if out.Guesses&DayPart != 0 {
			w = cmp.Or(map[job.Window]job.Window{dayParts[kindMorning]: {0, w[1]}, dayParts[kindAfternoon]: {w[0], Day}, dayParts[kindEvening]: {w[0], Day}}[w], w)
		}
		// The same hours are closed each day, which matters to whatever passes midnight.
		for _, shift := range []float64{-Day, 0, Day} {
			t.Windows = without(t.Windows, job.Window{w[0] + shift, w[1] + shift})
		}
	}
	// In "12-13, 15-16 제외" the first may be closed too.
	return t, len(t.Windows) > 0 && !slices.Equal(t.Windows, offered)
}

func without(windows []job.Window, closed job.Window) (left []job.Window) {
	for _, w := range windows {
		if w[0] < closed[0] {
			left = append(left, job.Window{w[0], min(w[1], closed[0])})
		}
		if w[1] > closed[1] {
			left = append(left, job.Window{max(w[0], closed[1]), w[1]})
		}
	}
	return left
}
