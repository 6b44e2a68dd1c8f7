package manifest

import (
	"regexp"
	"slices"
	"strings"

	"github.com/stowline/stowline/core/manifest/internal/cell"
	"github.com/stowline/stowline/core/manifest/internal/clock"
	"github.com/stowline/stowline/core/manifest/internal/heading"
	"github.com/stowline/stowline/core/manifest/internal/table"
)

var (
	phoneNumber = regexp.MustCompile(`^\+?[\d ()./-]{7,}$`)
	// clockRange can be nothing but a window, whatever its header.
	clockRange  = regexp.MustCompile(`^\d\d?:\d\d ?[-–~] ?\d\d?:\d\d`)
	secondOfTwo = regexp.MustCompile(`(?i)2|second`)
)

func isDuration(text string) bool {
	_, ok := clock.Duration(text, clock.Minute)
	return ok
}

// sampled returns the first few rows that have something in the column.
func (c *clues) sampled() (rows []*table.Row) {
	body := c.reader.body()
	for i := 0; i < len(body) && len(rows) < contentSample; i++ {
		if !cell.IsBlank(body[i].Cell(c.column)) && !c.reader.pageBreak[&body[i]] {
			rows = append(rows, &body[i])
		}
	}
	return rows
}

// holdsTimes reports whether some cell is a time. A bare number may be one only if allowed, since it may as well count days.
func (c *clues) holdsTimes(bare bool) bool {
	return slices.ContainsFunc(c.sampled(), func(row *table.Row) bool {
		text := c.reader.timeText(row, c.column)
		t, ok := clock.Parse(text)
		_, isShortDate := clock.Undate(row.Cell(c.column))
		isTimestamp := c.Rank == heading.RankRemote && t.Date > 0 && t.Guesses&clock.Appointment != 0
		return isShortDate || ok && !isTimestamp && len(t.Windows) > 0 && (bare || !isMeasure(text) || len(text) == len("0800"))
	})
}

func (c *clues) asVisit() heading.Field {
	text := c.reader.header.text(c.column)
	switch end := heading.WindowEnd(text); {
	case end != "" && c.holdsWindowEnds():
		return end
	case c.Field == heading.Stop && c.reader.header.heading(c.column-1).Field == heading.WindowFrom && c.holdsWindowEnds():
		// "Deliver to" after "Deliver from".
		return heading.WindowTo
	case c.Field == heading.Contact && c.most(phoneNumber.MatchString):
		return heading.Phone
	case c.Field == heading.Service && c.some(clockRange.MatchString):
		// "Service time" may say when, not how long.
		return heading.Window
	}
	return ""
}

// holdsWindowEnds wants more than bare numbers under "From" and "To", which may as well number cartons.
func (c *clues) holdsWindowEnds() bool {
	isOfTime := slices.Contains([]string{"earliest", "latest", "open", "opens", "close", "closes"}, c.letters)
	return slices.ContainsFunc(c.sampled(), func(row *table.Row) bool {
		text := c.reader.timeText(row, c.column)
		t, ok, _ := clock.Between(text, "")
		return ok && len(t.Windows) > 0 && (isOfTime || !isMeasure(text))
	})
}

// refuteVisit keeps a column whose header is plain, so that its bad cells are reported.
func (c *clues) refuteVisit() bool {
	switch c.Field {
	case heading.Window, heading.WindowFrom, heading.WindowTo:
		rows := c.sampled()
		isTimeless := func(row *table.Row) bool { return clock.IsDate(c.reader.timeText(row, c.column)) }
		wasWindow := func(row *table.Row) bool {
			_, was := c.reader.undate(row, c.column)
			return was && c.Field == heading.Window
		}
		onlyDays := len(rows) > 0 && countWhere(rows, isTimeless) == len(rows) && countWhere(rows, wasWindow) < len(rows)
		return onlyDays || c.Vague && len(rows) > 0 && !c.holdsTimes(c.Field != heading.Window)
	case heading.Service:
		return c.Vague && !c.most(isDuration)
	case heading.Priority:
		return c.none(func(text string) bool { _, ok := parsePriority(text); return ok })
	case heading.Needs:
		return c.Vague && c.none(isYesNo)
	case heading.Contact:
		return c.most(isEmail)
	}
	return false
}

// settleVisits finds the second window and the further columns of needs and notes. With no stops, none of them has a use.
func (r *reader) settleVisits() {
	if !slices.ContainsFunc(append([]heading.Field{heading.Stop, heading.StopOrder, heading.Lat, heading.Coordinates}, addressFields...), r.has) && len(r.stopNames) == 0 {
		for _, field := range heading.VisitFields() {
			delete(r.columns, field)
		}
		return
	}
	if (r.has(heading.WindowFrom) || r.has(heading.WindowTo)) && r.has(heading.Window) && r.header.heading(r.columns[heading.Window]).Vague {
		r.unmap(heading.Window)
	}
	for i, first := range windowFields[0] {
		for _, column := range r.candidates[first] {
			text, second := r.header.text(column), windowFields[1][i]
			if !r.isMapped(column) && !r.has(second) && !r.isGiven(second) && r.has(first) && (secondOfTwo.MatchString(text) || strings.EqualFold(text, r.header.text(r.columns[first]))) {
				r.columns[second] = column
			}
		}
	}
	for _, column := range r.stopNames {
		if r.further[column] = heading.Stop; !r.has(heading.Contact) && !r.isGiven(heading.Contact) && r.header.heading(column).Rank >= heading.RankCustomer {
			r.columns[heading.Contact] = column
		}
	}
	remarks := slices.DeleteFunc(slices.Clone(r.candidates[heading.Handling]), func(column int) bool { return r.header.heading(column).Rank == 0 })
	r.addFurther(heading.Note, append(remarks, r.candidates[heading.Note]...))
	r.addFurther(heading.Needs, r.candidates[heading.Needs])
}

// addFurther lets several columns feed one field.
func (r *reader) addFurther(field heading.Field, columns []int) {
	for _, column := range columns {
		switch {
		case r.isDeclined(field), slices.Contains(r.options.Ignored, column+1):
		case !r.has(field):
			r.columns[field] = column
		case column != r.columns[field]:
			r.further[column] = field
		}
	}
}

// columnsOf returns all the columns that feed a field.
func (r *reader) columnsOf(field heading.Field) (columns []int) {
	if r.has(field) {
		columns = append(columns, r.columns[field])
	}
	for column, fed := range r.further {
		if fed == field {
			columns = append(columns, column)
		}
	}
	slices.Sort(columns)
	return columns
}

// visitDoubt returns the fields that an unused column may hold, if it could say when or how a stop is served.
func (r *reader) visitDoubt(column int, values []string) []heading.Field {
	switch h, field := r.header.heading(column), r.fieldOf(column); {
	case h.OfSender, r.isGiven(field), r.isGiven(h.Field):
	case slices.Contains(windowFields[0][:], field) && (!h.Vague || !slices.ContainsFunc(windowFields[0][:], r.has)):
		return []heading.Field{field, windowFields[1][slices.Index(windowFields[0][:], field)]}
	case field == "" && most(values, clockRange.MatchString) && !r.isGiven(heading.Window):
		return []heading.Field{heading.Window, heading.Window2}
	case field == "" && h.Field == heading.Priority:
		return []heading.Field{heading.Priority}
	}
	return nil
}
