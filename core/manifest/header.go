package manifest

import (
	"cmp"
	"hash/fnv"
	"slices"
	"strconv"
	"strings"

	"golang.org/x/text/unicode/norm"

	"github.com/stowline/stowline/core/internal/codec/document"
	"github.com/stowline/stowline/core/manifest/internal/cell"
	"github.com/stowline/stowline/core/manifest/internal/heading"
	"github.com/stowline/stowline/core/manifest/internal/table"
)

const (
	headerSearchRows  = 60
	headerSearchCells = 3000
	// previewValues is how many of a column's values are shown.
	previewValues = 5
)

// header is a row of headers, joined with the row above if the two belong together.
type header struct {
	// index is the row's place in the sheet, or -1 if the list has no header.
	index int
	// top is that of its upper row, if it has two.
	top      int
	texts    []string
	headings []heading.Heading
}

func (h header) text(column int) string {
	if column >= 0 && column < len(h.texts) {
		return h.texts[column]
	}
	return ""
}

func (h header) heading(column int) heading.Heading {
	if column >= 0 && column < len(h.headings) {
		return h.headings[column]
	}
	return heading.Heading{}
}

// sides counts the sizes that the header names, of the three needed. A diameter is two.
func (h header) sides() int {
	seen := map[heading.Field]bool{}
	for _, one := range h.headings {
		if one.Field.Kind() == cell.Length && one.Field != heading.Thickness && one.Field != heading.Size && !one.Guess {
			seen[one.Field] = true
		}
	}
	if seen[heading.Diameter] {
		return min(3, len(seen)+1)
	}
	return min(3, len(seen))
}

func (h header) namesSizes() bool {
	return h.sides() == 3 || slices.ContainsFunc(h.headings, func(one heading.Heading) bool { return one.Field == heading.Size && !one.Guess })
}

func (h header) names(fields ...heading.Field) bool {
	return slices.ContainsFunc(h.headings, func(one heading.Heading) bool { return slices.Contains(fields, one.Field) })
}

func (h header) weighsOrCounts() bool {
	return h.names(heading.Weight, heading.Quantity, heading.PalletCount)
}

// isOfCargo tells a table of parcels from a remark on sizes, and from a table of vehicles.
func (h header) isOfCargo() bool {
	return h.namesSizes() && (h.weighsOrCounts() || !h.headings[0].Aside && (h.sides() == 3 || h.names(heading.ID, heading.Name)))
}

// from returns the header as it stands in the part of its sheet that begins at a row.
func (h header) from(start int) header {
	h.index, h.top = h.index-start, h.top-start
	return h
}

// score rises with the fields named and the units given. Sizes count most, and three columns of
// them more than the "Dimensions" that spans them.
func (h header) score() int {
	seen, units := map[heading.Field]bool{"": true}, 0
	for _, one := range h.headings {
		if one.Guess {
			continue
		}
		if !seen[one.Field] && one.Unit != "" {
			units++
		}
		seen[one.Field] = true
	}
	sizes := 4 * h.sides()
	if h.namesSizes() {
		sizes = max(sizes, 8)
	}
	return 2*(len(seen)-1+sizes) + units
}

// findHeader returns the best row of headers near the top.
func findHeader(sheet *table.Sheet) header {
	best, budget := header{index: -1}, headerSearchCells
	// A row that names no sizes is data if one that is more like a header, and as wide, stands over it.
	widestWords, bestWidth := 0, 0
	for i := 0; i < min(len(sheet.Rows), headerSearchRows) && budget > 0; i++ {
		row := &sheet.Rows[i]
		if budget -= len(row.Cells); 2*countNumbers(row) >= countFilled(row) {
			continue
		}
		// One known word may be chance, as in a parcel called "Box".
		h, width := headerFrom(sheet, i), countFilled(row)
		isData := !h.namesSizes() && (width <= bestWidth || hasNumbers(row) && width <= widestWords)
		if h.score() > max(best.score(), 3) && !isData {
			best, bestWidth = h, width
		}
		if !hasNumbers(row) {
			widestWords = max(widestWords, width)
		}
	}
	return best
}

// headerFrom reads the header that begins in a row, with the next row if that goes on with it.
func headerFrom(sheet *table.Sheet, index int) header {
	h := readHeader(sheet, index)
	if next := index + 1; next < len(sheet.Rows) && h.score() > 0 && !hasNumbers(&sheet.Rows[next]) {
		isTerm := func(text string) bool {
			return text != "" && (heading.Qualifies(text) || heading.Parse(text).Field != "" || heading.WindowEnd(text) != "")
		}
		cells := slices.DeleteFunc(slices.Clone(sheet.Rows[next].Cells), cell.IsBlank)
		if both := readHeader(sheet, next); both.top == index && both.score() >= h.score() && len(cells) > 1 && most(cells, isTerm) {
			return both
		}
	}
	return h
}

func hasNumbers(row *table.Row) bool { return slices.ContainsFunc(row.Cells, isMeasure) }

func countFilled(row *table.Row) int {
	return countWhere(row.Cells, func(text string) bool { return text != "" })
}

func countNumbers(row *table.Row) int { return countWhere(row.Cells, isMeasure) }

func isMeasure(text string) bool {
	if !hasDigit(text) {
		return false
	}
	n, word, isNumber := cell.ParseNumber(text)
	_, _, isSizes := cell.ParseSizes(text)
	return isNumber && (word == "" || n.Unit != "") || isSizes
}

// readHeader reads a row as headers. Under another row of headers it may hold only units, or only
// the parts of a header that spans several columns.
func readHeader(sheet *table.Sheet, index int) header {
	own := &sheet.Rows[index]
	above := &table.Row{}
	if index > 0 && sheet.Rows[index-1].Number == own.Number-1 && countNumbers(own) == 0 {
		above = &sheet.Rows[index-1]
	}
	h, known := header{index: index, top: index}, 0
	upper := make([]heading.Heading, max(len(own.Cells), len(above.Cells)))
	for i, text := range above.Cells {
		if upper[i] = heading.Parse(text); upper[i].Field != "" {
			known++
		}
	}
	if known >= 2 {
		h.top--
	}
	var spanning heading.Heading
	for i := range upper {
		text := own.Cell(i)
		if known >= 2 && cell.IsBlank(text) {
			text = above.Cell(i)
		} else if known >= 2 && cell.ParseUnit(cell.Fold(text)) != "" {
			text = strings.TrimSpace(above.Cell(i) + " " + text)
		}
		if heading.WindowEnd(text) != "" && (upper[i].Field == heading.Window || above.Cell(i) == "" && spanning.Field == heading.Window) {
			// "From" and "To" under "Time window".
			text = cmp.Or(above.Cell(i), above.Cell(i-1)) + " " + text
		}
		one := heading.Parse(text)
		if known >= 2 && upper[i].Field != "" && one.Field == "" && upper[i].Field.Kind() == cell.Plain {
			// A remark under a header, such as "Y/N" or "deg".
			text, one = above.Cell(i), upper[i]
		}
		if above.Cell(i) != "" {
			spanning = upper[i]
		}
		if one.Unit == "" && one.Field.Kind() == spanning.Unit.Kind() {
			one.Unit = spanning.Unit
		}
		if unit := cell.ParseUnit(cell.Fold(above.Cell(i))); one.Unit == "" && one.Field.Kind() == unit.Kind() {
			one.Unit = unit
		}
		h.texts, h.headings = append(h.texts, text), append(h.headings, one)
	}
	if !hasNumbers(above) && (countFilled(above) > 1 || above.Cell(0) == "") {
		h.qualify(above, own)
	}
	h.pairLongitudes()
	return h
}

// pairLongitudes reads "Long" or "Longitud" as the longitude that a latitude lacks: the nearest, should the length be headed so too.
func (h *header) pairLongitudes() {
	paired := map[int]bool{}
	for _, one := range h.headings {
		paired[one.Rank] = paired[one.Rank] || one.Field == heading.Lng
	}
	for lat, one := range h.headings {
		if one.Field != heading.Lat {
			continue
		}
		for away := 1; away < len(h.texts) && !paired[one.Rank]; away++ {
			for _, column := range []int{lat + away, lat - away} {
				if lng, may := heading.AsLongitude(h.text(column)); may && lng.Field == heading.Lng && lng.Rank == one.Rank && !paired[one.Rank] {
					h.headings[column], paired[one.Rank] = lng, true
				}
			}
		}
		paired[one.Rank] = true
	}
}

// qualify reads each header together with the one that spans it, as L under "Carton size" or Net under "Weight".
func (h *header) qualify(above, own *table.Row) {
	// Where headers of one column stand in the lower row too, nothing shows where a span ends.
	spansAreClear := false
	for i := range h.texts {
		spansAreClear = spansAreClear || above.Cell(i) != "" && (own.Cell(i) == "" || own.Cell(i) == above.Cell(i))
	}
	span := ""
	for i := range h.texts {
		if above.Cell(i) != "" || own.Cell(i) == "" {
			span = above.Cell(i)
		}
		if cell.IsBlank(own.Cell(i)) || own.Cell(i) == span || !heading.Qualifies(span) {
			continue
		}
		text := span + " " + own.Cell(i)
		alone, both := heading.Parse(own.Cell(i)), heading.Parse(text)
		// "Pcs" or "Ctn" may say what the header above is of.
		isLevel := slices.Contains([]heading.Field{heading.Quantity, heading.PalletCount, heading.PerPackage}, alone.Field) && alone.Of != heading.Unnamed && (spansAreClear || above.Cell(i) != "")
		if both.Field == "" || both.Guess || both.Field != alone.Field && !isLevel && (alone.Field != "" || !heading.Qualifies(own.Cell(i))) {
			continue
		}
		both.Unit = cmp.Or(alone.Unit, both.Unit, h.headings[i].Unit)
		if both != h.headings[i] {
			h.texts[i], h.headings[i], h.top = text, both, h.index-1
		}
	}
}

func (r *reader) chooseHeader() error {
	rows := r.sheet.Rows
	switch want := r.options.HeaderRow; {
	case want < 0:
		r.header = header{index: -1}
	case want > 0:
		at := slices.IndexFunc(rows, func(row table.Row) bool { return row.Number == want })
		if at < 0 {
			return refuse(Finding{Code: badOption, Option: optionHeaderRow, Value: strconv.Itoa(want), Choices: []string{"the number of a row that is not empty"}})
		}
		r.header = readHeader(r.sheet, at)
	default:
		if r.header = findHeader(r.sheet); r.header.index < 0 {
			r.header = r.unknownHeader()
		} else {
			r.header = firstHeader(r.sheet, r.header)
		}
	}
	if len(r.body()) == 0 {
		return refuse(Finding{Code: noParcels})
	}
	return nil
}

// unknownHeader takes the row of words just above the first numbers as headers in another language.
func (r *reader) unknownHeader() header {
	rows := r.sheet.Rows[:min(len(r.sheet.Rows), headerSearchRows)]
	first := slices.IndexFunc(rows, func(row table.Row) bool {
		return countNumbers(&row) >= min(3, len(row.Cells)-1) && countNumbers(&row) > 0
	})
	if first < 0 {
		first = slices.IndexFunc(rows, func(row table.Row) bool { return hasNumbers(&row) })
	}
	if first < 1 || countFilled(&rows[first-1]) < min(2, len(rows[first].Cells)) {
		return header{index: -1}
	}
	return readHeader(r.sheet, first-1)
}

// body returns the rows under the header.
func (r *reader) body() []table.Row { return r.sheet.Rows[r.header.index+1:] }

func (r *reader) describeColumns() {
	width := len(r.header.texts)
	for _, row := range r.body() {
		width = max(width, len(row.Cells))
	}
	for i := range width {
		column := Column{Number: i + 1, Header: document.Shorten(r.header.text(i))}
		for _, row := range r.body()[:min(len(r.body()), previewValues)] {
			column.Values = append(column.Values, document.Shorten(row.Cell(i)))
		}
		r.Table.Columns = append(r.Table.Columns, column)
	}
	if r.header.index < 0 {
		r.Table.Used.HeaderRow = NoHeader
		return
	}
	r.Table.Used.HeaderRow = r.sheet.Rows[r.header.index].Number
	// Units stated above the table are part of its layout: an answer for one is none for another.
	key := fnv.New64a()
	for i, text := range r.header.texts {
		_, _ = key.Write([]byte(strings.ToLower(norm.NFKC.String(text)) + string(r.header.headings[i].Unit) + "\x00"))
	}
	for _, unit := range r.unitsAbove() {
		_, _ = key.Write([]byte(unit))
	}
	r.Table.Layout = strconv.FormatUint(key.Sum64(), 36)
}

// titleRows returns the rows over the header.
func (r *reader) titleRows() (rows []*table.Row) {
	for i := max(0, r.header.top-headerSearchRows); i < r.header.top; i++ {
		rows = append(rows, &r.sheet.Rows[i])
	}
	return rows
}

// unitsAbove returns the units that the title rows announce.
func (r *reader) unitsAbove() []cell.Unit {
	var units []cell.Unit
	for _, row := range r.sheet.Rows[max(0, r.header.index-headerSearchRows):max(0, r.header.index)] {
		for i, text := range row.Cells {
			if isCode(text) {
				// Its label tells a unit from a country.
				text = row.Cell(i-1) + " " + text
			}
			units = append(units, heading.StatedUnits(text)...)
		}
	}
	slices.Sort(units)
	return slices.Compact(units)
}
