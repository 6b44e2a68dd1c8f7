package manifest

import (
	"slices"
	"strings"
	"unicode"

	"github.com/stowline/stowline/core/manifest/internal/cell"
	"github.com/stowline/stowline/core/manifest/internal/heading"
	"github.com/stowline/stowline/core/manifest/internal/remark"
	"github.com/stowline/stowline/core/manifest/internal/table"
)

// remarkFlags are the rules that the user may say a remark lays on all the cargo.
var remarkFlags = []heading.Field{heading.NotStackable, heading.Upright, heading.Fragile, heading.FloorOnly}

// mostRemarks bounds the work of matching remarks with rows.
const mostRemarks = 200

// applyRemarks gives the rows the rules that stand over and under their tables. A remark holds for the
// rows that it names; else for its table; else, at the very end or where it says so, for all.
func applyRemarks(parts []*reader) {
	var all []*table.Row
	for _, part := range parts {
		all = append(all, part.rows...)
	}
	lay := func(rules remark.Rules, rows []*table.Row) {
		for _, row := range rows {
			parts[0].remarked[row] = parts[0].remarked[row].With(rules)
		}
	}
	choice := parts[0].options.Remarks
	if choice == noColumn {
		return
	}
	lay(remark.Rules{Rule: heading.Field(choice).Rule()}, all)
	for i, part := range parts {
		titles := part.titleRows()
		rows := slices.Concat(titles, part.asides, part.totals)
		for at, row := range rows[:min(len(rows), mostRemarks)] {
			text, isTitle := remarkOf(row), at < len(titles)
			rules, onAll := remark.Parse(text), remark.OnAllCargo(text)
			if !rules.Restricts() && (!rules.Has(remark.Stackable) || !onAll) {
				if choice == "" && !slices.Contains(part.totals, row) && mayMatter(row, text, isTitle) {
					part.warn(Finding{Code: remarkUnknown, Row: row.Number, Value: text, Option: optionRemarks, Choices: namesOf(remarkFlags)})
				}
				continue
			}
			bound := part.rowsNamedIn(text)
			if onAll || len(bound) == 0 && !isTitle && i == len(parts)-1 {
				bound = all
			} else if len(bound) == 0 {
				bound = part.rows
			}
			lay(rules, bound)
			part.warn(Finding{Code: remarkApplied, Row: row.Number, Value: text, Count: len(bound), Option: optionRemarks, Choices: []string{noColumn}})
		}
	}
}

// remarkOf joins a row's cells, so that a label and its answer read as one.
func remarkOf(row *table.Row) string {
	cells := slices.DeleteFunc(slices.Clone(row.Cells), func(text string) bool { return text == "" })
	if len(cells) == 2 && !strings.HasSuffix(cells[0], ":") {
		return cells[0] + ": " + cells[1]
	}
	if len(cells) > 2 {
		return strings.Join(cells, "; ")
	}
	return strings.Join(cells, " ")
}

// mayMatter reports whether a remark that sets no rule should be put to the user: any sentence under
// the table, and one over it if it speaks of handling.
func mayMatter(row *table.Row, text string, isTitle bool) bool {
	if isTitle {
		return countFilled(row) <= 2 && remark.OnHandling(text) && remark.Parse(text) == remark.Rules{}
	}
	const shortestRemark = 4
	if len(cell.Letters(text)) < shortestRemark || strings.HasSuffix(text, ":") || isOneTotal(row) || len(heading.StatedUnits(text)) > 0 {
		return false
	}
	return remark.OnHandling(text) || !remark.IsFormality(text)
}

// rowsNamedIn passes over ids that are bare numbers, since remarks are numbered too.
func (r *reader) rowsNamedIn(text string) []*table.Row {
	spaced := func(text string) string {
		return " " + strings.Join(strings.FieldsFunc(cell.Fold(text), func(c rune) bool { return !unicode.IsLetter(c) && !unicode.IsDigit(c) }), " ")
	}
	words := spaced(text) + " "
	return slices.DeleteFunc(slices.Clone(r.rows), func(row *table.Row) bool {
		id, name := r.text(row, heading.ID), spaced(r.text(row, heading.Name))
		if strings.ContainsFunc(name, isEastAsian) {
			name = name[1:]
		}
		return (len(id) < 2 || isMeasure(id) || !strings.Contains(words, spaced(id)+" ")) && (len(name) < 4 || !strings.Contains(words, name))
	})
}

func isEastAsian(c rune) bool {
	return unicode.In(c, unicode.Hangul, unicode.Han, unicode.Hiragana, unicode.Katakana)
}

// rulesIn returns what the remarks, the name and any other words of a row say, whatever their header.
func (r *reader) rulesIn(row *table.Row) remark.Rules {
	all := r.remarked[row]
	for _, part := range append([]*table.Row{row}, r.contents[row]...) {
		for _, column := range r.wordColumns {
			text := part.Cell(column)
			if !strings.ContainsFunc(text, func(c rune) bool { return c > '9' }) {
				continue
			}
			key := wording{text, r.header.heading(column).Field == heading.Name}
			rules, known := r.parsed[key]
			if !known {
				if r.parsed[key] = remark.Parse(text); key.isName {
					r.parsed[key] = remark.InName(text)
				}
				rules = r.parsed[key]
			}
			all = all.With(rules)
			r.ruleColumns[column] = r.ruleColumns[column] || rules != remark.Rules{}
		}
	}
	return all
}

// wording is a text whose rules have been read, and need not be again.
type wording struct {
	text   string
	isName bool
}

// findWordColumns lists the columns in which a rule may be written out.
func (r *reader) findWordColumns() {
	if r.options.Columns[string(heading.Handling)] == noColumn {
		return
	}
	for _, column := range r.allColumns() {
		h := r.header.heading(column)
		isFree := !r.isMapped(column) && (h.Field == "" || h.Field == heading.Handling || h.Field == heading.Packaging || h.Field == heading.Name) && !slices.Contains(r.options.Ignored, column+1)
		// What is written for the driver, or asked of the vehicle, may hold rules too.
		isOfVisit := (h.Field == heading.Note || h.Field == heading.Needs && !h.Vague) && !slices.Contains(r.options.Ignored, column+1)
		if isFree || isOfVisit || slices.Contains(r.columnsOf(heading.Note), column) || slices.ContainsFunc([]heading.Field{heading.Handling, heading.Name, heading.Packaging}, func(f heading.Field) bool { return r.has(f) && r.columns[f] == column }) {
			r.wordColumns = append(r.wordColumns, column)
		}
	}
}

// reportRemarks quotes the remarks beside parcels that set no rule: as a warning if they speak of handling.
func (r *reader) reportRemarks() {
	for _, column := range r.wordColumns {
		h := r.header.heading(column)
		isRemarks := h.Field == heading.Handling || h.Field == heading.Note || r.has(heading.Handling) && r.columns[heading.Handling] == column
		if !isRemarks && h.Field != "" {
			continue
		}
		var worrying, others []string
		for _, text := range distinct(r.cells(column), mostRemarks) {
			switch _, isAnswer := cell.ParseYesNo(text); {
			case isAnswer, r.parsed[wording{text: text}] != remark.Rules{}:
			case remark.OnHandling(text) && (!h.Aside || isRemarks), isRemarks && cell.MayBeHeld(text), h.Field == heading.Handling && h.Rank == 0:
				worrying = append(worrying, text)
			case isRemarks && !slices.Contains(r.columnsOf(heading.Note), column):
				others = append(others, text)
			}
		}
		f := Finding{Code: remarksUnused, Column: column + 1, Header: r.header.text(column), Values: slices.Concat(worrying, others), Serious: len(worrying) > 0}
		if len(f.Values) > 0 {
			r.note(f)
		}
	}
}
