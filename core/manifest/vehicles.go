package manifest

import (
	"cmp"
	"slices"

	"github.com/stowline/stowline/core/manifest/internal/cell"
	"github.com/stowline/stowline/core/manifest/internal/heading"
	"github.com/stowline/stowline/core/manifest/internal/table"
)

// The load space of the smallest van is longer, and wider and higher, than this.
const shortestHoldMM, narrowestHoldMM = 1400, 900

// takeVehicles returns the file's tables of vehicles, and takes them out of the sheet of cargo.
func (r *reader) takeVehicles(f *File) ([]vehicleTable, error) {
	others := vehicleSheets(f.sheets, r.sheet)
	tables, kept, hasCargo := cutVehicles(r.sheet, r.options.HeaderRow)
	switch {
	case len(tables) == 0:
		return others, nil
	case hasCargo:
		r.sheet = &table.Sheet{Name: r.sheet.Name, Delimiter: r.sheet.Delimiter, Rows: kept}
		return append(tables, others...), nil
	case len(kept) == 0 && !tables[0].header.weighs():
		return nil, refuse(Finding{Code: onlyVehicles})
	}
	return others, nil
}

// cutVehicles parts a sheet's tables of vehicles from its other rows. The header in cargoRow is of cargo, whatever it says.
func cutVehicles(sheet *table.Sheet, cargoRow int) (tables []vehicleTable, kept []table.Row, hasCargo bool) {
	rows, start := sheet.Rows, 0
	goesOn := func(i int) bool {
		return i < len(rows) && rows[i].Number == rows[i-1].Number+1 && (hasNumbers(&rows[i]) || slices.ContainsFunc(rows[i].Cells, namesPreset))
	}
	for i, tried := 0, 0; i < len(rows) && tried < mostHeaders; i++ {
		if hasNumbers(&rows[i]) || countFilled(&rows[i]) < 2 {
			continue
		}
		tried += headerCost(&rows[i])
		h := headerFrom(sheet, i)
		if !h.isOfVehicles(sheet) || rows[h.index].Number == cargoRow {
			hasCargo = hasCargo || h.namesSizes() || h.names(heading.Volume) && h.weighsOrCounts()
			continue
		}
		if i > start && countFilled(&rows[i-1]) == 1 && heading.NamesVehicles(rows[i-1].Cell(0)) {
			i--
		}
		end := h.index + 2
		for goesOn(end) {
			end++
		}
		kept, tables = append(kept, rows[start:i]...), append(tables, vehicleTable{rowsOf(sheet, i, end), h.from(i)})
		start, i = end, end-1
	}
	if start == 0 {
		return nil, rows, hasCargo
	}
	return tables, append(kept, rows[start:]...), hasCargo
}

// namesDuty recognises a header that no table of cargo has.
func namesDuty(text string) bool {
	return slices.Contains([]heading.Field{heading.CostPerKM, heading.CostPerHour, heading.MaxDuration, heading.BreakAfter, heading.Speed, heading.MaxStops}, heading.OfVehicles(text)) ||
		heading.OfVehicles(text) == heading.Shift && heading.Parse(text).Field == ""
}

func namesPreset(text string) bool {
	_, found := presetIn(text)
	return found
}

func (h header) weighs() bool {
	return slices.ContainsFunc(h.headings, func(one heading.Heading) bool { return one.Field == heading.Weight && !one.Guess })
}

// isOfVehicles wants two signs of three: a word for vehicles, a payload, and sizes like a load space's. A preset's name will do for the last two.
// A table that weighs its rows is of cargo, though that be cars.
func (h header) isOfVehicles(sheet *table.Sheet) bool {
	weighs, hasPayload := h.weighs(), slices.ContainsFunc(h.texts, heading.NamesPayload)
	if h.index < 0 || h.index+1 >= len(sheet.Rows) || weighs && !hasPayload {
		return false
	}
	first := &sheet.Rows[h.index+1]
	isNamed := heading.NamesVehicles(h.text(0)) || heading.NamesVehicles(sheet.Name) ||
		h.top > 0 && countFilled(&sheet.Rows[h.top-1]) == 1 && heading.NamesVehicles(sheet.Rows[h.top-1].Cell(0))
	var mm []float64
	for column, one := range h.headings {
		if sizes, _, ok := cell.ParseSizes(first.Cell(column)); ok && one.Field == heading.Size {
			for _, n := range sizes {
				mm = append(mm, longestMM(n, one.Unit))
			}
		} else if n, _, ok := cell.ParseNumber(first.Cell(column)); ok && one.Field.Kind() == cell.Length && !namesDuty(h.text(column)) && (!one.Guess || heading.OfVehicles(h.text(column)) == one.Field) {
			mm = append(mm, longestMM(n, one.Unit))
		}
	}
	isLarge := len(mm) >= len(sides) && slices.Min(mm) >= narrowestHoldMM && slices.Max(mm) >= shortestHoldMM
	if isNamed && len(mm) == 0 && !h.names(heading.Stop, heading.Street, heading.Volume) && slices.ContainsFunc(first.Cells, namesPreset) {
		return true
	}
	if !hasNumbers(first) {
		return false
	}
	if weighs {
		return isNamed && isLarge
	}
	return hasPayload && (isNamed || isLarge) || isLarge && (isNamed || heading.NamesVehicles(first.Cell(0))) && (h.names(heading.MaxLoad) || isNamed && (!h.names(heading.Name) || slices.ContainsFunc(h.texts, namesDuty)))
}

// longestMM reads a size as large as it can be meant, and one with no unit in centimetres.
func longestMM(n cell.Number, inHeader cell.Unit) float64 {
	return max(n.Value(false), n.Value(true)) * cmp.Or(n.Unit, inHeader, "cm").Scale()
}
