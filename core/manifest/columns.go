package manifest

import (
	"cmp"
	"slices"
	"strconv"
	"strings"

	"github.com/stowline/stowline/core/manifest/internal/cell"
	"github.com/stowline/stowline/core/manifest/internal/heading"
	"github.com/stowline/stowline/core/manifest/internal/table"
)

var sides = [3]heading.Field{heading.Length, heading.Width, heading.Height}

// mapColumns gives each field its column: the one that the user names, else the best headed one.
func (r *reader) mapColumns() error {
	r.columns = map[heading.Field]int{}
	for _, field := range heading.Fields() {
		if name := r.options.Columns[string(field)]; name != "" && name != noColumn {
			column, found := r.findColumn(name)
			if !found {
				return refuse(Finding{Code: badOption, Option: optionColumn, Field: string(field), Value: name, Choices: r.labels(r.allColumns())})
			}
			r.columns[field] = column
		}
	}
	candidates := r.candidates()
	for _, field := range heading.Fields() {
		if r.options.Columns[string(field)] == "" && len(candidates[field]) > 0 {
			r.chooseColumn(field, candidates[field])
		}
	}
	r.chooseSizes()
	r.Table.Used.Columns = map[string]string{}
	for field, column := range r.columns {
		r.Table.Used.Columns[string(field)] = strconv.Itoa(column + 1)
	}
	var unused []int
	for _, column := range r.allColumns() {
		if !r.isMapped(column) && len(r.values(column)) > 0 {
			unused = append(unused, column)
		}
	}
	if len(unused) > 0 && r.hasSizes() {
		r.note(Finding{Code: unusedColumns, Values: r.labels(unused), Count: len(unused)})
	}
	return nil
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

// candidates lists for each field the columns that could hold it, of those that the user left free.
func (r *reader) candidates() map[heading.Field][]int {
	found := map[heading.Field][]int{}
	for _, column := range r.allColumns() {
		// The user may take the stops' own numbers as their order.
		if order, given := r.columns[heading.StopOrder]; !r.isMapped(column) || given && order == column && r.header.heading(column).Field == heading.Stop {
			field := r.fieldOf(column)
			found[field] = append(found[field], column)
		}
	}
	for _, side := range sides {
		if _, given := r.columns[side]; !given && len(found[side]) == 0 {
			found[side], found[heading.Depth] = found[heading.Depth], nil
		}
	}
	return found
}

// chooseColumn asks when two columns are headed equally well, differ, and bear on the plan.
func (r *reader) chooseColumn(field heading.Field, columns []int) {
	demerit := func(column int) int {
		h := r.header.heading(column)
		points := 100 * h.Rank
		points += map[heading.Basis]int{heading.Unstated: 10, heading.Either: 20, heading.PerRow: 30}[h.Basis]
		if slices.Contains([]cell.Unit{"in", "ft", "lb", "oz"}, h.Unit) {
			points++
		}
		if len(r.values(column)) == 0 {
			points += 1000
		}
		return points
	}
	best := slices.MinFunc(columns, func(a, b int) int { return cmp.Compare(demerit(a), demerit(b)) })
	r.columns[field] = best
	if field.Kind() == cell.Plain && field != heading.Quantity {
		return
	}
	rivals := slices.DeleteFunc(slices.Clone(columns), func(column int) bool {
		differs := func(row table.Row) bool { return row.Cell(column) != row.Cell(best) }
		return column != best && (demerit(column) > demerit(best) || !slices.ContainsFunc(r.body(), differs))
	})
	if len(rivals) > 1 {
		r.askColumn(whichColumn, field, rivals, strconv.Itoa(best+1))
	}
}

// chooseSizes keeps either three columns or the one that holds all three, and asks for what is lacking.
func (r *reader) chooseSizes() {
	_, together := r.columns[heading.Size]
	lacking := slices.DeleteFunc(slices.Clone(sides[:]), r.has)
	drop := func(fields ...heading.Field) {
		for _, field := range fields {
			delete(r.columns, field)
			r.Questions = slices.DeleteFunc(r.Questions, func(q Finding) bool { return q.Field == string(field) })
		}
	}
	switch {
	case together && (len(lacking) > 0 || r.options.Columns[string(heading.Size)] != "" || len(r.values(r.columns[heading.Length])) == 0):
		drop(sides[:]...)
	case len(lacking) == 0:
		drop(heading.Size)
	default:
		for _, side := range lacking {
			r.askColumn(missingColumn, side, r.allColumns(), "")
		}
	}
}

func (r *reader) askColumn(code string, field heading.Field, columns []int, likely string) {
	question := Finding{Code: code, Field: string(field), Option: optionColumn, Values: r.labels(columns), Likely: likely}
	for _, column := range columns {
		question.Choices = append(question.Choices, strconv.Itoa(column+1))
	}
	r.ask(question)
}

func (r *reader) has(field heading.Field) bool {
	_, mapped := r.columns[field]
	return mapped
}

func (r *reader) hasSizes() bool {
	return r.has(heading.Size) || r.has(heading.Length) && r.has(heading.Width) && r.has(heading.Height)
}

func (r *reader) isMapped(column int) bool {
	for _, mapped := range r.columns {
		if mapped == column {
			return true
		}
	}
	return false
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
	f.Column, f.Header, f.Field = column+1, r.header.text(column), string(field)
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
