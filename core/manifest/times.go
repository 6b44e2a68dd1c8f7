package manifest

import (
	"cmp"
	"fmt"
	"math"
	"slices"
	"strings"
	"time"

	"github.com/stowline/stowline/core/job"
	"github.com/stowline/stowline/core/manifest/internal/cell"
	"github.com/stowline/stowline/core/manifest/internal/clock"
	"github.com/stowline/stowline/core/manifest/internal/heading"
	"github.com/stowline/stowline/core/manifest/internal/table"
)

const (
	// A spreadsheet counts days from 1900, and these are the days to 1927 and to 2173.
	firstSerialDay, lastSerialDay = 10_000, 100_000
	// mostWindows is more than anybody writes in a row, and keeps what rows have in common within a job's limit.
	mostWindows = 12
	// undated is the guess that a date was typed as a window.
	undated = clock.Soonest << 1
	// unread marks a window that has become a note.
	unread = undated << 1
)

// windowFields has a row's first windows and its second: in one cell, from, and to.
var windowFields = [2][3]heading.Field{{heading.Window, heading.WindowFrom, heading.WindowTo}, {heading.Window2, heading.Window2From, heading.Window2To}}

// storedTime returns the seconds in a spreadsheet's time cell, which may show fewer or on a clock of twelve.
func storedTime(row *table.Row, column int) (seconds int, isTime bool) {
	stored, text := row.Stored(column), row.Cell(column)
	isTime = stored >= 0 && stored <= job.MaxTimeS/clock.Day && (strings.Contains(text, ":") || strings.HasPrefix(text, "1899-"))
	if !isTime {
		return 0, false
	}
	return int(math.Round(stored * clock.Day)), true
}

func clockText(seconds int) string {
	return fmt.Sprintf("%02d:%02d:%02d", seconds/clock.Hour, seconds/clock.Minute%60, seconds%60)
}

// timeText returns a cell as text that says what the file stores. Under a header with a unit, a number counts from midnight.
func (r *reader) timeText(row *table.Row, column int) string {
	stored, text := row.Stored(column), row.Cell(column)
	seconds, isTime := storedTime(row, column)
	switch unit, n := heading.TimeUnit(r.header.text(column)), r.number(row, column); {
	case cell.IsBlank(text):
		return ""
	case isTime:
		return clockText(seconds)
	case unit > 0 && unit < clock.Hour && isMeasure(text) && n >= 0 && n*unit <= job.MaxTimeS:
		return clockText(int(n * unit))
	case stored > 0 && stored < 1:
		return clockText(int(math.Round(stored * clock.Day)))
	case stored > firstSerialDay && stored < lastSerialDay:
		at := table.DayZero.Add(time.Duration(math.Round(stored*clock.Day)) * time.Second)
		if stored == math.Trunc(stored) && !strings.Contains(text, ":") {
			return at.Format(time.DateOnly)
		}
		return at.Format(time.DateTime)
	}
	return text
}

// undate returns the window that a spreadsheet has made a date of: 8-12 becomes a day, and in some countries 8-14 a month of 2014.
func (r *reader) undate(row *table.Row, column int) (window string, ok bool) {
	if window, ok = clock.Undate(row.Cell(column)); ok || math.IsNaN(row.Stored(column)) {
		return window, ok
	}
	date, err := time.Parse(time.DateOnly, r.timeText(row, column))
	if year := date.Year() - 2000; date.Day() == 1 && year > 12 && year <= 24 {
		return clock.HoursOf(int(date.Month()), year)
	}
	window, ok = clock.HoursOf(int(date.Month()), date.Day())
	return window, ok && err == nil
}

// windowsIn reads a cell that holds whole windows.
func (r *reader) windowsIn(row *table.Row, column int) (clock.Times, bool) {
	text := r.timeText(row, column)
	if text == "" {
		return clock.Times{}, true
	}
	if window, isDate := r.undate(row, column); isDate {
		t, ok := clock.Parse(window)
		t.Guesses = undated
		return t, ok
	}
	return clock.Parse(text)
}

// window reads a cell of windows and a pair of ends, all of which must hold.
func (l *line) window(whole, from, to heading.Field) (t clock.Times) {
	if l.has(whole) {
		var ok bool
		if t, ok = l.windowsIn(l.row, l.columns[whole]); !ok {
			l.fault(whole, notWindow)
			return clock.Times{}
		}
	}
	var ends [2]string
	for i, field := range []heading.Field{from, to} {
		if l.has(field) {
			ends[i] = l.timeText(l.row, l.columns[field])
		}
	}
	pair, fromOK, toOK := clock.Between(ends[0], ends[1])
	both, agree := clock.Common(t.Windows, pair.Windows)
	switch _, _, isTime := clock.Between("", ends[1]); {
	case !fromOK:
		l.fault(from, notTime)
	case !isTime:
		l.fault(to, notTime)
	case !toOK:
		l.fault(to, endsFirst)
	case !agree:
		l.fault(whole, windowsDisagree)
	}
	return clock.Times{Windows: both, Date: cmp.Or(t.Date, pair.Date), Guesses: t.Guesses | pair.Guesses}
}

// readWindows offers to make a note of times that cannot be read, since the delivery is due all the same.
func (l *line) readWindows() {
	before := len(l.faults)
	if l.joinWindows(); len(l.faults) == before {
		return
	}
	if l.given.BadWindows != asNote {
		for i := before; i < len(l.faults); i++ {
			l.faults[i].Option, l.faults[i].Choices = optionBadWindows, []string{asNote}
		}
		return
	}
	l.faults, l.visit.Times = l.faults[:before], clock.Times{Guesses: unread}
	for _, field := range slices.Concat(windowFields[0][:], windowFields[1][:]) {
		if text := l.text(l.row, field); !cell.IsBlank(text) {
			l.visit.notes = append(l.visit.notes, cell.OneLine(strings.TrimPrefix(l.header.text(l.columns[field])+": "+text, ": ")))
		}
	}
}

func (l *line) joinWindows() {
	t := &l.visit.Times
	for _, fields := range windowFields {
		more := l.window(fields[0], fields[1], fields[2])
		t.Date, t.Guesses = cmp.Or(t.Date, more.Date), t.Guesses|more.Guesses
		t.Windows = clock.Union(append(t.Windows, later(more.Windows, cmp.Or(more.Date, t.Date)-t.Date)...))
	}
	if len(t.Windows) > mostWindows || len(t.Windows) > 0 && (t.Windows[0][0] < 0 || t.Windows[len(t.Windows)-1][1] > job.MaxTimeS) {
		l.fault(l.windowField(), outOfRange, fmt.Sprintf("%d windows in 7 days", mostWindows))
	}
}

// windowField returns the first field in which the row gives a time.
func (l *line) windowField() heading.Field {
	all := slices.Concat(windowFields[0][:], windowFields[1][:])
	return all[max(0, slices.IndexFunc(all, func(field heading.Field) bool { return l.text(l.row, field) != "" }))]
}

func later(windows []job.Window, seconds float64) (moved []job.Window) {
	for _, w := range windows {
		moved = append(moved, job.Window{w[0] + seconds, w[1] + seconds})
	}
	return moved
}

// shiftOf spans a depot's or a vehicle's windows. A single time is when it may leave.
func shiftOf(t clock.Times) *job.Window {
	if len(t.Windows) == 0 {
		return nil
	}
	shift := job.Window{t.Windows[0][0], t.Windows[len(t.Windows)-1][1]}
	if shift[0] == shift[1] {
		shift[1] = max(shift[1], clock.Day)
	}
	return &shift
}

// duration reads a cell whose bare number is in the header's unit, or else in the given one.
func (l *line) duration(field heading.Field, unit float64) float64 {
	text := l.text(l.row, field)
	if cell.IsBlank(text) {
		return 0
	}
	unit = cmp.Or(heading.TimeUnit(l.header.text(l.columns[field])), unit)
	if seconds, isTime := storedTime(l.row, l.columns[field]); isTime && unit != 1 {
		text = clockText(seconds)
	}
	seconds, ok := clock.Duration(text, unit)
	if !ok {
		l.fault(field, notDuration)
	} else if seconds > job.MaxTimeS {
		l.fault(field, outOfRange, "7 days")
	}
	return seconds
}

// settleDays counts all windows from the list's first date, and returns the rows that are still within reach.
func (r *reader) settleDays(lines []*line) []*line {
	first := math.Inf(1)
	for _, l := range lines {
		first = min(first, cmp.Or(l.visit.Date, first))
	}
	var onLaterDays []int
	lines = slices.DeleteFunc(lines, func(l *line) bool {
		if l.visit.Date <= first || len(l.visit.Windows) == 0 {
			return false
		}
		if l.visit.Windows = later(l.visit.Windows, l.visit.Date-first); l.visit.Windows[len(l.visit.Windows)-1][1] <= job.MaxTimeS {
			onLaterDays = append(onLaterDays, l.row.Number)
			return false
		}
		l.fault(l.windowField(), outOfRange, "7 days")
		r.BadRows, r.Table.Pieces = append(r.BadRows, l.faults...), r.Table.Pieces-max(1, l.parcel.Quantity)
		return true
	})
	if len(onLaterDays) > 0 {
		r.noteRows(Finding{Code: laterDays, Value: time.Unix(int64(first), 0).UTC().Format(time.DateOnly), Serious: true}, onLaterDays)
	}
	return lines
}

// noteGuesses says how times were taken that could be meant otherwise.
func (r *reader) noteGuesses(lines []*line) {
	for _, one := range []struct {
		guess   clock.Guess
		code    string
		serious bool
	}{
		{clock.Appointment, timesExact, false}, {clock.DayPart, dayPartsTaken, false}, {clock.Overnight, overnight, true},
		{clock.Afternoon, afternoonTaken, true}, {clock.Universal, timesUniversal, true}, {undated, windowsUndated, true},
		{clock.Soonest, soonestTaken, false}, {unread, windowsNoted, true},
	} {
		guessed := slices.DeleteFunc(slices.Clone(lines), func(l *line) bool { return l.visit.Guesses&one.guess == 0 })
		if len(guessed) == 0 {
			continue
		}
		first := guessed[0]
		f := Finding{Code: one.code, Serious: one.serious, Value: first.text(first.row, first.windowField())}
		// Under a vague header it may be an estimate, and no promise.
		f.Serious = f.Serious || one.guess == clock.Appointment && first.header.heading(first.columns[first.windowField()]).Vague
		if one.guess == undated && len(first.visit.Windows) > 0 {
			w := first.visit.Windows[0]
			f.Value += fmt.Sprintf(" → %g-%g", w[0]/clock.Hour, w[1]/clock.Hour)
		}
		r.noteRows(f, rowNumbers(guessed))
	}
}

func rowNumbers(lines []*line) (numbers []int) {
	for _, l := range lines {
		numbers = append(numbers, l.row.Number)
	}
	return numbers
}
