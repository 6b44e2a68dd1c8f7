package clock

import (
	"regexp"
	"strconv"
	"strings"
	"time"
)

// Seconds in each.
const (
	Minute = 60
	Hour   = 60 * Minute
	Day    = 24 * Hour
)

// moment is a time as it is written.
type moment struct {
	// s is after midnight, and date the seconds from 1970 to that midnight, or 0.
	s, date float64
	// sure is false for an hour that may be on a clock of twelve.
	sure bool
	// afternoon and zoned say that it is marked so, or with a time zone.
	afternoon, zoned bool
}

func (m *moment) setHalf(afternoon bool) {
	switch {
	case afternoon && m.s < 12*Hour:
		m.s += 12 * Hour
	case !afternoon && m.s >= 12*Hour && m.s < 13*Hour:
		m.s -= 12 * Hour
	}
	m.sure, m.afternoon = true, afternoon
}

var (
	yearFirst = regexp.MustCompile(`^(\d{4})[-/.] ?(\d\d?)[-/.] ?(\d\d?)\.?(?:t|,? |$)`)
	yearLast  = regexp.MustCompile(`^(\d\d?)([-/.])(\d\d?)[-/.](20\d\d)(?:,? |$)`)
	// After seconds a sign begins a zone only in the ISO form, since "08:00:00-12:00" is a window.
	isoZone   = regexp.MustCompile(`^(?:z\b|[-+](?:0\d|1[0-4]):?[034][05]\b)`)
	clockTime = regexp.MustCompile(`^(?:(\d\d?)(\d\d)\b|(\d\d?)(\d\d)h|(\d\d?)(?::(\d\d?)(?::(\d\d)(?:\.\d+)?)?|\.(\d\d?))?)`)
)

func number(digits string) int {
	n, _ := strconv.Atoi(digits)
	return n
}

// cutDate takes a date off the front. With the year last, the day is first unless only the other order can be, or the time says am or pm.
func cutDate(text string) (date time.Time, rest string, found bool) {
	var year, month, day int
	if m := yearFirst.FindStringSubmatch(text); m != nil {
		year, month, day, rest = number(m[1]), number(m[2]), number(m[3]), text[len(m[0]):]
	} else if m := yearLast.FindStringSubmatch(text); m != nil {
		year, month, day, rest = number(m[4]), number(m[3]), number(m[1]), text[len(m[0]):]
		if month > 12 || m[2] == "/" && day <= 12 && strings.HasSuffix(rest, "m") {
			month, day = day, month
		}
	}
	date = time.Date(year, time.Month(month), day, 0, 0, 0, 0, time.UTC)
	return date, rest, year > 0 && date.Day() == day && int(date.Month()) == month
}

func cutMoment(text string) (m moment, rest string, ok bool) {
	isISO := false
	if date, after, found := cutDate(text); found {
		// A spreadsheet's XML gives a bare time a date in 1899.
		isISO, m.date = text[len(text)-len(after)-1] == 't', float64(max(0, date.Unix()))
		text = after
	}
	// A Korean spreadsheet writes 오전 or 오후 between the date and the time.
	half, after, _ := strings.Cut(text, " ")
	if half == "오전" || half == "오후" {
		text = after
		defer func() { m.setHalf(half == "오후") }()
	}
	found := clockTime.FindStringSubmatch(text)
	if found == nil {
		return m, "", false
	}
	hour, minutes, rest := found[1]+found[3]+found[5], found[2]+found[4]+found[6], text[len(found[0]):]
	switch fraction := found[8]; {
	case fraction == "3", fraction == "5":
		// 8.30 that has lost its zero, and eight and a half, are the same.
		minutes = "30"
	case len(fraction) == 1 && fraction != "0":
		return m, "", false
	default:
		minutes += fraction
	}
	if zone := isoZone.FindString(rest); isISO && zone != "" {
		m.zoned, rest = zone == "z", rest[len(zone):]
	}
	m.s = float64(number(hour)*Hour + number(minutes)*Minute + number(found[7]))
	m.sure = hour[0] == '0' || number(hour) > 12 || found[5] == "" || m.date > 0
	// Only "26:00" is a time on the next day; a bare 26 is a mistake.
	isInDay := m.s <= Day || found[6] != "" && m.s < 2*Day
	return m, rest, isInDay && number(minutes) < 60 && number(found[7]) < 60 && (rest == "" || rest[0] < '0' || rest[0] > '9')
}

// IsDate reports whether text is a date with its year, and no time.
func IsDate(text string) bool {
	_, rest, found := cutDate(text)
	return found && rest == ""
}
