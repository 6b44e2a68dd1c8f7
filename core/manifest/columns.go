package manifest

import (
	"slices"
	"strconv"
	"strings"

	"github.com/stowline/stowline/core/manifest/internal/heading"
	"github.com/stowline/stowline/core/manifest/internal/table"
)

var sides = [3]heading.Field{heading.Length, heading.Width, heading.Height}

// mapGiven gives fields the columns that the user names.
func (r *reader) mapGiven(fields []heading.Field) error {
	r.columns = map[heading.Field]int{}
	for _, field := range fields {
		if name := r.options.Columns[string(field)]; name != "" && name != noColumn {
			column, found := r.findColumn(name)
			if !found {
				return refuse(Finding{Code: badOption, Option: optionColumn, Field: string(field), Value: name, Choices: r.labels(r.allColumns())})
			}
			r.columns[field] = column
		}
	}
	return nil
}

// mapColumns gives each field its column: the one that the user names, else the best headed one.
func (r *reader) mapColumns() error {
	if err := r.mapGiven(heading.Fields()); err != nil {
		return err
	}
	r.findCandidates()
	choose := func(fields []heading.Field) {
		for _, field := range fields {
			if !r.isGiven(field) && !r.has(field) && len(r.candidates[field]) > 0 {
				r.chooseColumn(field, r.candidates[field])
			}
		}
	}
	// The sizes come first, since the rest should be of the same thing.
	sizeFields := append(sides[:], heading.Diameter, heading.Size, heading.Volume)
	choose(sizeFields)
	r.chooseSizes()
	choose(slices.DeleteFunc(heading.Fields(), func(field heading.Field) bool { return slices.Contains(sizeFields, field) }))
	r.takeNumbersAsIDs()
	r.settlePlaces()
	r.settleVisits()
	r.takeOrdersAsIDs()
	return nil
}

// takeOrdersAsIDs names the parcels by their orders, where nothing else tells the rows apart as well.
func (r *reader) takeOrdersAsIDs() {
	column := r.orderColumn()
	if r.isGiven(heading.ID) || r.has(heading.ID) || r.has(heading.Barcode) || column < 0 || r.isMapped(column) || slices.Contains(r.options.Ignored, column+1) {
		return
	}
	// Small numbers under "Order" may be the order of delivery.
	const longestRound = 999
	isOrderNumber := func(text string) bool {
		turn, err := strconv.Atoi(text)
		return hasDigit(text) && (err != nil || turn > longestRound)
	}
	kinds := func(column int) int { return len(distinct(r.values(column), contentSample)) }
	if most(r.values(column), isOrderNumber) && (!r.has(heading.Name) || kinds(column) > kinds(r.columns[heading.Name])) {
		r.columns[heading.ID] = column
	}
}

// takeNumbersAsIDs prefers a carton's own number to the code of what is in it.
func (r *reader) takeNumbersAsIDs() {
	if r.isGiven(heading.ID) || r.has(heading.ID) && r.header.heading(r.columns[heading.ID]).Rank == 0 {
		return
	}
	for _, column := range slices.Backward(r.candidates[heading.CartonNumbers]) {
		if len(r.values(column)) > 0 && r.header.heading(column).Of != heading.Pallets {
			r.columns[heading.ID] = column
		}
	}
}

func (r *reader) showColumns() {
	r.Table.Used.Columns = map[string]string{}
	for field, column := range r.columns {
		r.Table.Used.Columns[string(field)] = strconv.Itoa(column + 1)
	}
	for column, field := range r.further {
		r.Table.Columns[column].AddsTo = string(field)
	}
}

// findColumn takes a number, else a header, else a spreadsheet's letter.
func (r *reader) findColumn(name string) (column int, found bool) {
	if number, err := strconv.Atoi(name); err == nil {
		return number - 1, number >= 1 && number <= len(r.Table.Columns)
	}
	column = slices.IndexFunc(r.header.texts, func(text string) bool { return strings.EqualFold(text, name) })
	if column < 0 {
		column = slices.IndexFunc(r.allColumns(), func(i int) bool { return strings.EqualFold(columnLetter(i), name) })
	}
	return column, column >= 0
}

// findCandidates lists for each field the columns that could hold it, of those that the user left free.
func (r *reader) findCandidates() {
	found := map[heading.Field][]int{}
	for _, column := range r.allColumns() {
		// The user may take the stops' own numbers as their order.
		if order, given := r.columns[heading.StopOrder]; !r.isMapped(column) || given && order == column && r.header.heading(column).Field == heading.Stop ||
			r.header.heading(column).Field == heading.CartonNumbers {
			field := r.fieldOf(column)
			found[field] = append(found[field], column)
		}
	}
	r.candidates = found
	// French tells the longueur from the largeur by case alone.
	if lengths := found[heading.Length]; len(lengths) == 2 && len(found[heading.Width]) == 0 &&
		strings.HasPrefix(r.header.text(lengths[0]), "L") && strings.HasPrefix(r.header.text(lengths[1]), "l") {
		found[heading.Length], found[heading.Width] = lengths[:1], lengths[1:]
	}
	isSure := func(column int) bool { return !r.header.heading(column).Guess }
	for _, side := range sides {
		if !r.has(side) && !slices.ContainsFunc(found[side], isSure) {
			found[side], found[heading.Depth] = append(found[side], found[heading.Depth]...), nil
		}
		if two := found[side]; len(two) == 2 && two[1] == two[0]+1 && r.header.heading(two[0]).Unit == "ft" && r.header.heading(two[1]).Unit == "in" &&
			!slices.ContainsFunc(r.values(two[1]), func(text string) bool { return r.plainNumber(text) >= inchesPerFoot }) {
			found[side], r.inches[side] = two[:1], two[1]
		}
	}
}

const inchesPerFoot = 12

func (r *reader) askColumn(code string, field heading.Field, columns []int, likely string, otherwise ...string) {
	question := Finding{Code: code, Field: string(field), Option: optionColumn, Values: r.labels(columns), Likely: likely}
	for _, column := range columns {
		question.Choices = append(question.Choices, strconv.Itoa(column+1))
	}
	question.Choices = append(question.Choices, otherwise...)
	r.ask(question)
}

// doubtOver places a finding in a field's column, which the user may then leave unused.
func (r *reader) doubtOver(field heading.Field, f Finding) Finding {
	if f.Option = optionColumn; f.Choices == nil {
		f.Choices = []string{noColumn}
	}
	return r.at(nil, field, f)
}

// isGiven reports whether the user has said which column holds a field, or that none does.
func (r *reader) isGiven(field heading.Field) bool { return r.options.Columns[string(field)] != "" }

// unmap takes back the reader's own choices, and its questions about them.
func (r *reader) unmap(fields ...heading.Field) {
	for _, field := range fields {
		if !r.isGiven(field) {
			delete(r.columns, field)
			r.Questions = slices.DeleteFunc(r.Questions, func(q Finding) bool { return q.Code == whichColumn && q.Field == string(field) && q.Part == r.part })
		}
	}
}

func (r *reader) freeColumns() []int { return slices.DeleteFunc(r.allColumns(), r.isMapped) }

func (r *reader) has(field heading.Field) bool {
	_, mapped := r.columns[field]
	return mapped
}

func (r *reader) hasSizes() bool {
	return r.byVolume || r.has(heading.Size) || r.has(heading.Length) && r.has(heading.Width) && r.has(heading.Height) ||
		r.has(heading.Diameter) && slices.ContainsFunc(sides[:], r.has)
}

func (r *reader) isMapped(column int) bool {
	for field, mapped := range r.columns {
		if inches, added := r.inches[field]; mapped == column || added && inches == column {
			return true
		}
	}
	return r.further[column] != ""
}

// text returns a row's cell for a field, or "" if the field has no column.
func (r *reader) text(row *table.Row, field heading.Field) string {
	if column, mapped := r.columns[field]; mapped {
		return row.Cell(column)
	}
	return ""
}

// at places a finding in a field's column, and in a row unless that is nil.
func (r *reader) at(row *table.Row, field heading.Field, f Finding) Finding {
	column := r.columns[field]
	f.Sheet, f.Column, f.Header, f.Field = r.sheetName, column+1, r.header.text(column), string(field)
	if row != nil {
		f.Row, f.Value = row.Number, row.Cell(column)
	}
	return f
}

func (r *reader) allColumns() []int {
	columns := make([]int, len(r.Table.Columns))
	for i := range columns {
		columns[i] = i
	}
	return columns
}

func (r *reader) labels(columns []int) []string {
	labels := make([]string, len(columns))
	for i, column := range columns {
		labels[i] = columnLabel(column, r.header.text(column))
	}
	return labels
}
