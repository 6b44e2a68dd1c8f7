package manifest

import (
	"cmp"
	"math"
	"slices"

	"github.com/stowline/stowline/core/manifest/internal/cell"
	"github.com/stowline/stowline/core/manifest/internal/heading"
	"github.com/stowline/stowline/core/manifest/internal/table"
)

// Densities of packed goods in kg/m³: from foam to stone, and the usual.
const lightest, densest, usualDensity = 5, 3000, 150

// settleStatedUnit gives each field the unit that the user or the file states for it: in its header,
// in the header of its fellows, or above the table.
func (r *reader) settleStatedUnit(kind cell.Kind, fields ...heading.Field) {
	option, used, given := optionLengthUnit, &r.Table.Used.LengthUnit, r.options.LengthUnit
	if kind == cell.Weight {
		option, used, given = optionWeightUnit, &r.Table.Used.WeightUnit, r.options.WeightUnit
	}
	own := func(field heading.Field) cell.Unit {
		if unit := r.header.heading(r.columns[field]).Unit; r.has(field) && unit.Kind() == kind {
			return unit
		}
		return ""
	}
	var inHeaders []cell.Unit
	for _, field := range fields {
		inHeaders = append(inHeaders, own(field))
	}
	// A top load in kg says little about a weight that may be in grams.
	if kind == cell.Weight {
		inHeaders = inHeaders[:1]
	}
	shared := cmp.Or(onlyUnit(inHeaders, kind), onlyUnit(r.unitsAbove(), kind))
	for _, field := range fields {
		r.numbers.units[field] = cmp.Or(cell.Unit(given), own(field), shared)
	}
	if stated := cmp.Or(own(fields[0]), shared); given != "" && stated != "" && string(stated) != given {
		r.note(r.at(nil, fields[0], Finding{Code: unitOverridden, Value: given, Values: []string{string(stated)}, Option: option}))
	}
	if kind == cell.Weight {
		r.numbers.units[heading.MaxLoad] = cmp.Or(own(heading.MaxLoad), r.numbers.units[heading.MaxLoad])
	}
	*used = string(r.numbers.units[fields[0]])
}

// onlyUnit returns the one unit of a kind among units, or "" if there are none or several.
func onlyUnit(units []cell.Unit, kind cell.Kind) (only cell.Unit) {
	for _, unit := range units {
		if unit.Kind() == kind && only != "" && unit != only {
			return ""
		} else if unit.Kind() == kind {
			only = unit
		}
	}
	return only
}

// firstBare returns the first row in which a field that has no unit holds a number that has none.
func (r *reader) firstBare(field heading.Field) (first *table.Row) {
	if r.numbers.units[field] == "" {
		r.eachNumber(field, func(row *table.Row, n cell.Number) {
			if first == nil && n.Unit == "" && n.Value(false) != 0 {
				first = row
			}
		})
	}
	return first
}

// settleLengthUnit always asks where nothing is stated: 40 may be a carton in cm or a crate in inches.
func (r *reader) settleLengthUnit() {
	r.settleStatedUnit(cell.Length, r.sizeFields()...)
	for _, field := range r.sizeFields() {
		row := r.firstBare(field)
		if row == nil {
			continue
		}
		likely := r.likelyLengthUnit(field)
		r.ask(r.at(row, field, Finding{Code: whichLengthUnit, Option: optionLengthUnit, Choices: unitNames(cell.Length), Likely: string(likely)}))
		r.Table.Used.LengthUnit = string(likely)
		for _, field := range r.sizeFields() {
			r.numbers.units[field] = cmp.Or(r.numbers.units[field], likely)
		}
	}
}

func (r *reader) likelyLengthUnit(field heading.Field) cell.Unit {
	var values []float64
	r.eachNumber(field, func(_ *table.Row, n cell.Number) {
		if n.Unit == "" {
			values = append(values, n.Value(false))
		}
	})
	switch typical, weightUnit := median(values), r.header.heading(r.columns[heading.Weight]).Unit; {
	case typical < 4:
		return "m"
	case weightUnit == "lb" || weightUnit == "oz":
		return "in"
	case typical < 150:
		return "cm"
	}
	return "mm"
}

func median(values []float64) float64 {
	if len(values) == 0 {
		return math.NaN()
	}
	slices.Sort(values)
	return values[len(values)/2]
}

// settleWeights settles their unit, and whether they are those of a piece or of a row.
func (r *reader) settleWeights() {
	basis := r.header.heading(r.columns[heading.Weight]).Basis
	r.numbers.weightPerRow = r.options.WeightPer == perRow || r.options.WeightPer == "" && basis == heading.PerRow
	for _, field := range []heading.Field{heading.Weight, heading.MaxLoad} {
		if row := r.firstBare(field); row != nil {
			r.settleBareWeights(row, field)
		}
	}
	if !r.has(heading.Weight) {
		return
	}
	several := slices.IndexFunc(r.rows, func(row *table.Row) bool {
		return r.first(row, heading.Quantity) > 1 && r.first(row, heading.Weight) > 0
	})
	if several >= 0 && r.options.WeightPer == "" {
		r.settleBasis(r.rows[several], basis)
	}
	r.Table.Used.WeightPer = map[bool]string{false: perPiece, true: perRow}[r.numbers.weightPerRow]
}

// settleBareWeights takes kilograms, with a note, only beside metric sizes and where grams would make
// the cargo lighter than any packed goods.
func (r *reader) settleBareWeights(row *table.Row, field heading.Field) {
	doubt := Finding{Code: whichWeightUnit, Option: optionWeightUnit, Choices: unitNames(cell.Weight), Likely: "kg"}
	sizes, _ := r.written(row, r.sizeFields()[0])
	lengthUnit := r.numbers.units[r.sizeFields()[0]]
	if len(sizes) > 0 {
		lengthUnit = cmp.Or(sizes[0].Unit, lengthUnit)
	}
	switch density := r.density(r.numbers.weightPerRow); {
	case lengthUnit == "in" || lengthUnit == "ft":
		doubt.Likely = "lb"
	case field == heading.Weight && density > densest:
		if r.density(true) > densest {
			doubt.Likely = "g"
		}
	case field == heading.Weight && density < 1:
		doubt.Likely = "t"
	default:
		doubt.Code, row = kilogramsTaken, nil
	}
	if doubt = r.at(row, field, doubt); doubt.Code == kilogramsTaken {
		r.note(doubt)
	} else {
		r.ask(doubt)
	}
	r.Table.Used.WeightUnit = doubt.Likely
	for _, field := range []heading.Field{heading.Weight, heading.MaxLoad} {
		r.numbers.units[field] = cmp.Or(r.numbers.units[field], cell.Unit(doubt.Likely))
	}
}

func (r *reader) settleBasis(row *table.Row, basis heading.Basis) {
	doubt := Finding{Code: whichWeightPer, Option: optionWeightPer, Choices: []string{perPiece, perRow}, Likely: perPiece}
	ofPiece, ofRow := r.density(false), r.density(true)
	switch {
	case basis == heading.PerRow:
		doubt.Code, doubt.Likely = weightPerRow, perRow
		r.note(r.at(nil, heading.Weight, doubt))
	case basis == heading.PerPiece:
	case basis == heading.Either, ofPiece > densest && ofRow > lightest && ofRow < densest:
		if math.Abs(math.Log(ofRow/usualDensity)) < math.Abs(math.Log(ofPiece/usualDensity)) {
			doubt.Likely, r.numbers.weightPerRow = perRow, true
		}
		r.ask(r.at(row, heading.Weight, doubt))
	default:
		doubt.Code = weightPerPiece
		r.note(r.at(nil, heading.Weight, doubt))
	}
}

// density returns that of the median row, in kg/m³, or NaN if no row has all that it takes.
func (r *reader) density(perRow bool) float64 {
	const enough = 500
	var densities []float64
	for _, row := range r.rows[:min(len(r.rows), enough)] {
		volume := 1e-9
		for _, field := range r.sizeFields() {
			found, cause := r.written(row, field)
			if cause != "" {
				volume = 0
			}
			for _, n := range found {
				volume *= r.value(n, field)
			}
		}
		if perRow {
			volume *= max(1, r.first(row, heading.Quantity))
		}
		if weight := r.first(row, heading.Weight); weight > 0 && volume > 0 {
			densities = append(densities, weight/volume)
		}
	}
	return median(densities)
}

// first returns a cell's value, or 0 if it has none.
func (r *reader) first(row *table.Row, field heading.Field) float64 {
	if found, cause := r.written(row, field); cause == "" {
		return r.value(found[0], field)
	}
	return 0
}
