package manifest

import (
	"cmp"
	"maps"
	"slices"
	"strings"

	"github.com/stowline/stowline/core/manifest/internal/cell"
	"github.com/stowline/stowline/core/manifest/internal/heading"
)

// Options settle what a list leaves open. The zero value leaves everything to the reader.
type Options struct {
	// Sheet is the name or number of a workbook's sheet, or the key of a list in JSON.
	Sheet string `json:"sheet,omitempty"`
	// Encoding is the code page of text that is not Unicode, such as cp949 or windows-1252.
	Encoding string `json:"encoding,omitempty"`
	// HeaderRow is the number of the row with the headers, or NoHeader.
	HeaderRow int `json:"header_row,omitempty"`
	// Columns maps a field (see Choices) to a column's number, header or letter, or to "none".
	// For a further table with other headers, the field is followed by the row of those: "weight@12".
	Columns map[string]string `json:"columns,omitempty"`
	// LengthUnit and WeightUnit hold for every value that has no unit in its own cell or row.
	LengthUnit string `json:"length_unit,omitempty"`
	WeightUnit string `json:"weight_unit,omitempty"`
	// Decimal is the decimal mark: "point" or "comma".
	Decimal string `json:"decimal,omitempty"`
	// WeightPer says what a weight is that of: one "piece", the whole "row", or each "item" inside.
	WeightPer string `json:"weight_per,omitempty"`
	// Remarks is "none" to pass over the remarks outside the table, or a rule for all the cargo:
	// not_stackable, upright, fragile or floor_only.
	Remarks string `json:"remarks,omitempty"`
	// Priority says which number is the most urgent: the "lowest" or the "highest".
	Priority string `json:"priority,omitempty"`
	// Vehicles is "none" to pass over the tables of vehicles. VehicleColumns is Columns for the first of them.
	Vehicles       string            `json:"vehicles,omitempty"`
	VehicleColumns map[string]string `json:"vehicle_columns,omitempty"`
	// Ignored has the numbers of columns that are no field's own, and are known not to matter.
	Ignored []int `json:"ignored,omitempty"`
	// BadWindows is "note" to keep a row whose times cannot be read, with no window and the text in its stop's note.
	BadWindows string `json:"bad_windows,omitempty"`
	// SkipBadRows gives a job of the good rows. The others are still listed.
	SkipBadRows bool `json:"skip_bad_rows,omitempty"`
	// Carriers are the ids of the user's own pallets, cages and totes, which a column may name besides the presets.
	Carriers []string `json:"carriers,omitempty"`
}

// Choices are the values that options take.
type Choices struct {
	Fields      []string `json:"fields"`
	LengthUnits []string `json:"length_units"`
	WeightUnits []string `json:"weight_units"`
	// Encodings are the usual ones. Any name that a browser knows will do.
	Encodings []string `json:"encodings"`
	// VehicleFields are those of a table of vehicles.
	VehicleFields []string `json:"vehicle_fields"`
}

// KnownChoices returns the values that options take, each list in the order that people expect.
func KnownChoices() Choices {
	return Choices{
		Fields: namesOf(heading.Fields()), LengthUnits: namesOf(cell.Units(cell.Length)), WeightUnits: namesOf(cell.Units(cell.Weight)), Encodings: slices.Clone(codePages),
		VehicleFields: namesOf(heading.VehicleFields()),
	}
}

// NoHeader is the HeaderRow of a list that begins with its first parcel.
const NoHeader = -1

// The names by which findings refer to options, and the options' values.
const (
	optionSheet      = "sheet"
	optionEncoding   = "encoding"
	optionHeaderRow  = "header_row"
	optionColumn     = "column"
	optionLengthUnit = "length_unit"
	optionWeightUnit = "weight_unit"
	optionDecimal    = "decimal"
	optionWeightPer  = "weight_per"
	optionRemarks    = "remarks"
	optionPriority   = "priority"
	optionVehicles   = "vehicles"
	optionBadWindows = "bad_windows"
	// optionField is optionColumn the other way round: the choices are fields for the finding's column.
	optionField = "field"

	point, comma              = "point", "comma"
	perPiece, perRow, perItem = "piece", "row", "item"
	lowest, highest           = "lowest", "highest"
	asNote                    = "note"
	noColumn                  = "none"
)

func (o Options) check() error {
	known := KnownChoices()
	err := cmp.Or(
		checkChoice(optionLengthUnit, o.LengthUnit, known.LengthUnits),
		checkChoice(optionWeightUnit, o.WeightUnit, known.WeightUnits),
		checkChoice(optionDecimal, o.Decimal, []string{point, comma}),
		checkChoice(optionWeightPer, o.WeightPer, []string{perPiece, perRow, perItem}),
		checkChoice(optionRemarks, o.Remarks, append(namesOf(remarkFlags), noColumn)),
		checkChoice(optionPriority, o.Priority, []string{lowest, highest}),
		checkChoice(optionBadWindows, o.BadWindows, []string{asNote}),
		checkChoice(optionVehicles, o.Vehicles, []string{noColumn}),
	)
	for _, field := range slices.Sorted(maps.Keys(o.VehicleColumns)) {
		err = cmp.Or(err, checkChoice("vehicle_column", cmp.Or(field, "?"), known.VehicleFields))
	}
	for _, key := range slices.Sorted(maps.Keys(o.Columns)) {
		field, _, _ := strings.Cut(key, "@")
		err = cmp.Or(err, checkChoice(optionColumn, cmp.Or(field, "?"), known.Fields))
	}
	if o.Encoding != "" && codePage(o.Encoding) == nil {
		err = cmp.Or(err, checkChoice(optionEncoding, o.Encoding, codePages))
	}
	return err
}

func checkChoice(option, value string, choices []string) error {
	if value == "" || slices.Contains(choices, value) {
		return nil
	}
	return refuse(Finding{Code: badOption, Option: option, Value: value, Choices: choices})
}

func namesOf[T ~string](all []T) (names []string) {
	for _, one := range all {
		names = append(names, string(one))
	}
	return names
}
