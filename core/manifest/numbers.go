package manifest

import (
	"cmp"
	"math"
	"strings"

	"github.com/stowline/stowline/core/job"
	"github.com/stowline/stowline/core/manifest/internal/cell"
	"github.com/stowline/stowline/core/manifest/internal/heading"
	"github.com/stowline/stowline/core/manifest/internal/table"
)

// numbers is how the list's numbers are to be read.
type numbers struct {
	// units has each field's unit, for values that have none of their own.
	units map[heading.Field]cell.Unit
	// comma has the fields in which a number such as 1,200 has a decimal comma.
	comma     map[heading.Field]bool
	weightPer string
	// volumeOfOne says that a row's volume is that of each of its parcels.
	volumeOfOne bool
	// weightShares has each row's share of a weight that is merged over several.
	weightShares map[*table.Row]float64
}

// ceilings gives the fields that hold numbers, each with its limit in mm, kg or its own unit.
var ceilings = map[heading.Field]float64{
	heading.Length: job.MaxLengthMM, heading.Width: job.MaxLengthMM, heading.Height: job.MaxLengthMM, heading.Diameter: job.MaxLengthMM, heading.Size: job.MaxLengthMM,
	heading.Weight: job.MaxWeightKG, heading.MaxLoad: job.MaxWeightKG, heading.Quantity: job.MaxParcels,
	heading.PalletCount: job.MaxParcels, heading.PerPackage: mostGoods, heading.MaxLayers: job.MaxParcels, heading.StopOrder: 1e9, heading.ECT: 1000, heading.Thickness: 100,
}

// mostGoods bounds a count of what is in the parcels.
const mostGoods = 1e9

// settleNumbers goes in this order since each step helps the next: 1,200 mm has no decimals, and
// sizes and counts tell which weights are credible.
func (r *reader) settleNumbers() {
	r.numbers = numbers{units: map[heading.Field]cell.Unit{heading.Thickness: "mm"}, comma: map[heading.Field]bool{}}
	for _, field := range []heading.Field{heading.Thickness, heading.Volume, heading.ECT} {
		if unit := r.header.heading(r.columns[field]).Unit; r.has(field) && unit.Kind() == field.Kind() {
			r.numbers.units[field] = unit
		}
	}
	r.settleStatedUnit(cell.Weight, heading.Weight, heading.MaxLoad)
	if !r.byVolume {
		r.settleLengthUnit()
	}
	r.settleDecimals()
	r.settleCrushUnit()
	r.settleCount()
	r.numbers.volumeOfOne = r.has(heading.Volume) && r.volumesAreOfOne()
	r.settleWeights()
	r.checkVolumes()
}

// written returns the numbers in a cell: three for sizes in one cell, else one. The cause is that
// of a bad cell, or "".
func (r *reader) written(row *table.Row, field heading.Field) (found []cell.Number, cause string) {
	text := r.text(row, field)
	switch {
	case cell.IsBlank(text):
		return nil, missingValue
	case field == heading.Size:
		sizes, letters, ok := cell.ParseSizes(r.sizeText(row))
		if !ok {
			return nil, notSizes
		}
		order, lettered := heading.SideOrder(letters)
		if !lettered {
			order, _ = heading.SideOrder(cmp.Or(r.header.heading(r.columns[field]).Sides, "lwh"))
		}
		found = []cell.Number{sizes[order[0]], sizes[order[1]], sizes[order[2]]}
	default:
		switch {
		case field == heading.ECT:
			text = strings.Trim(strings.Replace(cell.Fold(text), "ect", "", 1), " -#")
		case field == heading.PerPackage && isPerPackage(text):
			text = text[:strings.LastIndexAny(text, "0123456789")+1]
		case field.Kind() == cell.Length:
			text, _ = cell.CutDiameter(text)
		}
		n, word, ok := cell.ParseNumber(text)
		counted, _, _ := strings.Cut(word, "/")
		isCount := (field == heading.Quantity || field == heading.PalletCount || field == heading.PerPackage) && cell.IsCountWord(counted)
		switch {
		case r.isDate(row, field, n):
			return nil, dateNotNumber
		case !ok, word != "" && n.Unit == "" && !isCount && (field.Kind() == cell.Plain || strings.ContainsAny(word, "0123456789")):
			return nil, notNumber
		case word != "" && !isCount && n.Unit.Kind() != field.Kind():
			return nil, wrongUnit
		}
		if stored := row.Stored(r.columns[field]); !math.IsNaN(stored) {
			n = cell.Exactly(stored, n.Unit)
		}
		found = []cell.Number{n}
		if column, added := r.inches[field]; added && r.number(row, column) > 0 {
			found[0] = cell.Exactly(n.Value(false)*inchesPerFoot+r.number(row, column), "in")
		}
	}
	return found, r.addRowUnit(row, field, found)
}

// isDate recognises a number that a spreadsheet has taken for a date: it shows 1.5 or 1/2, and stores a count of days.
func (r *reader) isDate(row *table.Row, field heading.Field, shown cell.Number) bool {
	stored := row.Stored(r.columns[field])
	return stored > firstSerialDay && stored < lastSerialDay && !(math.Abs(shown.Point-stored) < 1 || math.Abs(shown.Comma-stored) < 1) && shown.Unit == ""
}

// addRowUnit gives bare numbers the unit in the row's unit column, if the list has one.
func (r *reader) addRowUnit(row *table.Row, field heading.Field, found []cell.Number) (cause string) {
	unitField := map[cell.Kind]heading.Field{cell.Length: heading.LengthUnit, cell.Weight: heading.WeightUnit}[field.Kind()]
	text := r.text(row, unitField)
	if cell.IsBlank(text) || field == heading.Thickness || r.header.heading(r.columns[field]).Unit != "" {
		return ""
	}
	unit := cell.ParseUnit(cell.Fold(text))
	for i := range found {
		if found[i].Unit = cmp.Or(found[i].Unit, unit); found[i].Unit.Kind() != field.Kind() {
			return wrongUnit
		}
	}
	return ""
}

// value returns a number in millimetres or kilograms, or as it is if it has no unit.
func (r *reader) value(n cell.Number, field heading.Field) float64 {
	return n.Value(r.numbers.comma[field]) * cmp.Or(n.Unit, r.numbers.units[field]).Scale()
}

// eachNumber visits the readable numbers of a field.
func (r *reader) eachNumber(field heading.Field, visit func(*table.Row, cell.Number)) {
	if !r.has(field) {
		return
	}
	for _, row := range r.rows {
		if found, cause := r.written(row, field); cause == "" {
			for _, n := range found {
				visit(row, n)
			}
		}
	}
}
