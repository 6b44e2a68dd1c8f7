// Package clock reads time windows and durations as people write them.
package clock

import (
	"cmp"
	"regexp"
	"slices"

	"github.com/stowline/stowline/core/job"
)

// Guess is a set of the liberties that a reading took.
type Guess int

// The guesses.
const (
	// Appointment is a single time, taken as the one at which to begin.
	Appointment Guess = 1 << iota
	// Afternoon is a small bare hour, as in "2-4".
	Afternoon
	// DayPart is a word such as "morning", given usual hours.
	DayPart
	// Overnight is a window that ends on the next day.
	Overnight
	// Universal is a time in UTC, taken as local.
	Universal
	// Soonest is "ASAP", taken as urgent.
	Soonest
)

// Times is what a cell says. With no windows, any time will do.
type Times struct {
	Windows []job.Window
	// Date is the seconds from 1970 to the midnight that the windows count from, or 0 if none is written.
	Date    float64
	Guesses Guess
}

// Nobody is likely to mean the night by a bare hour before firstMorningHour, nor by a window from one that ends by lastAfternoonHour.
const firstMorningHour, lastAfternoonHour = 6, 8

var (
	closedForm = regexp.MustCompile(`^(?:[FB]?Tf?[-U]+T|BT&T|F?TfT)u?`)
	untilForm  = regexp.MustCompile(`^(?:[-U]+Tu?|Tu)`)
	fromForm   = regexp.MustCompile(`^(?:F+Tf?|T-?f|T-(?:[,&]|$))`)
)

// Parse reads any number of windows, less any times that are ruled out.
func Parse(text string) (t Times, ok bool) {
	tokens, ok := tokensOf(text)
	if !ok {
		return t, false
	}
	if open, closed, found := cutExcept(tokens); found {
		return except(open, closed)
	}
	t, ok = windowsOf(tokens)
	t.Windows = Union(t.Windows)
	return t, ok
}

// windowsOf returns the windows as they are written, which may overlap.
func windowsOf(tokens []token) (t Times, ok bool) {
	kinds := kindsOf(tokens)
	ok, anyTime := true, false
	for at := 0; at < len(kinds); {
		rest, length := kinds[at:], 1
		take := func(form *regexp.Regexp) bool {
			length = max(1, len(form.FindString(rest)))
			return form.MatchString(rest)
		}
		times := func() []moment { return momentsOf(tokens[at : at+length]) }
		switch {
		case take(closedForm):
			ok = t.add(&times()[0], &times()[1]) && ok
		case take(untilForm) && (rest[0] != kindDash || at == 0 || kinds[at-1] == kindList):
			ok = t.add(nil, &times()[0]) && ok
		case rest[0] == kindDash:
			return t, false
		case take(fromForm):
			ok = t.add(&times()[0], nil) && ok
		case rest[0] == kindTime && (len(rest) == 1 || rest[1] == kindList || rest[1] == kindAnd):
			t.Guesses |= Appointment
			ok = t.add(&times()[0], &times()[0]) && ok
		case rest[0] == kindDayPart:
			t.Windows, t.Guesses = append(t.Windows, dayParts[tokens[at].part]), t.Guesses|DayPart
		case rest[0] == kindAnyTime:
			anyTime = true
		case rest[0] == kindSoonest:
			anyTime, t.Guesses = true, t.Guesses|Soonest
		case rest[0] != kindList && rest[0] != kindAnd:
			return t, false
		}
		at += length
	}
	// "After 8 and before 12" is one window, where "before 10 or after 14" is two.
	if (kinds == "FT&UT" || kinds == "FT,UT") && ok && t.Windows[0][0] < t.Windows[1][1] {
		t.Windows = []job.Window{{t.Windows[0][0], t.Windows[1][1]}}
	}
	return t, ok && (anyTime || len(t.Windows) > 0)
}

// Between reads a window from two cells, either of which may be empty.
func Between(from, to string) (t Times, fromOK, toOK bool) {
	var ends [2]*moment
	var read [2]bool
	for i, text := range []string{from, to} {
		tokens, ok := tokensOf(text)
		switch kinds := kindsOf(tokens); {
		case text == "", kinds == "A":
			read[i] = true
		case kinds == "S":
			read[i], t.Guesses = true, t.Guesses|Soonest
		case kinds == "P":
			ends[i], read[i], t.Guesses = &moment{s: dayParts[tokens[0].part][i], sure: true}, true, t.Guesses|DayPart
		case ok && slices.Contains([][]string{{"T", "FT", "Tf"}, {"T", "UT", "Tu"}}[i], kinds):
			ends[i], read[i] = &momentsOf(tokens)[0], true
		}
	}
	if ends != [2]*moment{} && !t.add(ends[0], ends[1]) {
		return t, read[0], false
	}
	return t, read[0], read[1]
}

func kindsOf(tokens []token) string {
	kinds := make([]byte, len(tokens))
	for i, t := range tokens {
		kinds[i] = t.kind
	}
	return string(kinds)
}

func momentsOf(tokens []token) (moments []moment) {
	for _, t := range tokens {
		if t.kind == kindTime {
			moments = append(moments, t.moment)
		}
	}
	return moments
}

// add adds a window, which is open where an end is nil. It fails if dates put the end first.
func (t *Times) add(start, end *moment) bool {
	from, to := *cmp.Or(start, &moment{sure: true}), *cmp.Or(end, &moment{s: Day, sure: true})
	isSmall := func(m moment, hour float64) bool { return !m.sure && m.s < hour*Hour }
	switch {
	case !from.sure && to.afternoon && from.s+12*Hour < to.s:
		from.s += 12 * Hour // 1-5pm
	case isSmall(from, firstMorningHour) && (end == nil || isSmall(to, lastAfternoonHour+1) && to.s >= from.s):
		from.s, t.Guesses = from.s+12*Hour, t.Guesses|Afternoon
	case start == nil && isSmall(to, firstMorningHour):
		to.s, t.Guesses = to.s+12*Hour, t.Guesses|Afternoon
	}
	if !to.sure && to.s < from.s && to.s+12*Hour >= from.s {
		to.s += 12 * Hour // 9-5
	}
	if from.zoned || to.zoned {
		t.Guesses |= Universal
	}
	t.Date = cmp.Or(t.Date, from.date, to.date)
	first := cmp.Or(from.date, to.date, t.Date) - t.Date
	w := job.Window{first + from.s, cmp.Or(to.date, first+t.Date) - t.Date + to.s}
	switch {
	case to.s == 0 && w[1] <= w[0] && (start == nil || from.s > 0 || from.date == 0):
		w[1] += Day // until midnight
	case w[1] < w[0] && (from.date == 0 || to.date == 0):
		w[1], t.Guesses = w[1]+Day, t.Guesses|Overnight
	}
	t.Windows = append(t.Windows, w)
	return w[0] >= 0 && w[1] >= w[0]
}

// Union sorts windows, and joins those that touch.
func Union(windows []job.Window) (joined []job.Window) {
	for _, w := range slices.SortedFunc(slices.Values(windows), func(a, b job.Window) int { return cmp.Compare(a[0], b[0]) }) {
		if last := len(joined) - 1; last >= 0 && w[0] <= joined[last][1] {
			joined[last][1] = max(joined[last][1], w[1])
		} else {
			joined = append(joined, w)
		}
	}
	return joined
}

// Common returns the times that suit both, where no windows means any time. Windows that only touch, as 8-12 and 12-16 do, share none.
func Common(a, b []job.Window) (both []job.Window, some bool) {
	if len(a) == 0 || len(b) == 0 {
		return slices.Concat(a, b), true
	}
	for _, one := range a {
		for _, other := range b {
			w := job.Window{max(one[0], other[0]), min(one[1], other[1])}
			if w[0] < w[1] || w[0] == w[1] && (w == one || w == other) {
				both = append(both, w)
			}
		}
	}
	return both, len(both) > 0
}
