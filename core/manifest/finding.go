package manifest

import (
	"cmp"
	"fmt"
	"slices"
	"strconv"
	"strings"

	"github.com/stowline/stowline/core/internal/codec/document"
)

// Finding is a refusal, a question, a bad cell or a note. Message says it in English; the other
// fields let a screen say it in another language.
type Finding struct {
	Code    string `json:"code"`
	Message string `json:"message"`
	// Sheet is named only for a table of vehicles.
	Sheet string `json:"sheet,omitempty"`
	// Row and Column count from 1, and are 0 where they do not apply.
	Row    int    `json:"row,omitempty"`
	Column int    `json:"column,omitempty"`
	Header string `json:"header,omitempty"`
	Field  string `json:"field,omitempty"`
	Value  string `json:"value,omitempty"`
	// Values are the first few of Count rows, ids or columns.
	Values []string `json:"values,omitempty"`
	Count  int      `json:"count,omitempty"`
	// Option is the JSON name of the option that settles or changes the matter. It is "column" for
	// the entry of Field in Options.Columns, and "field" where the choices are fields for Column.
	Option  string   `json:"option,omitempty"`
	Choices []string `json:"choices,omitempty"`
	// Likely is the choice that the preview goes by.
	Likely string `json:"likely,omitempty"`
	// Part is the row of the headers, if the finding is in a further table of the sheet.
	Part int `json:"part,omitempty"`
	// Serious makes a note a warning: the plan may be wrong unless the user looks at it.
	Serious bool `json:"serious,omitempty"`
}

// RefusalError says why a file or an option is beyond use.
type RefusalError struct{ Finding }

func (e *RefusalError) Error() string { return e.Message }

// Refusals.
const (
	unreadable   = "unreadable"
	unsupported  = "unsupported"
	tooLarge     = "too_large"
	noParcels    = "no_parcels"
	allCancelled = "all_cancelled"
	badJob       = "bad_job"
	badOption    = "bad_option"
)

// Questions.
const (
	whichSheet      = "which_sheet"
	whichEncoding   = "which_encoding"
	missingColumn   = "missing_column"
	whichColumn     = "which_column"
	whichLengthUnit = "which_length_unit"
	whichWeightUnit = "which_weight_unit"
	whichDecimal    = "which_decimal"
	whichWeightPer  = "which_weight_per"
	whichCount      = "which_count"
	whichWeight     = "which_weight"
	whichSizes      = "which_sizes"
	goodsOrCartons  = "goods_or_cartons"
	boxesOrContents = "boxes_or_contents"
	rangesOrIDs     = "ranges_or_ids"
)

// Bad cells.
const (
	missingValue   = "missing_value"
	notNumber      = "not_number"
	notPositive    = "not_positive"
	outOfRange     = "out_of_range"
	notWhole       = "not_whole"
	notSizes       = "not_sizes"
	notYesNo       = "not_yes_no"
	wrongUnit      = "wrong_unit"
	tooLong        = "too_long"
	extraCells     = "extra_cells"
	dateNotNumber  = "date_not_number"
	unsavedFormula = "unsaved_formula"
)

// Notes.
const (
	foreignFields        = "foreign_fields"
	parcelsWithoutWeight = "parcels_without_weight"
	noWeights            = "no_weights"
	rowsWithoutWeight    = "rows_without_weight"
	onlySheet            = "only_sheet"
	encodingTaken        = "encoding_taken"
	strayBytes           = "stray_bytes"
	stopsJoined          = "stops_joined"
	unusedColumns        = "unused_columns"
	skippedRows          = "skipped_rows"
	hiddenRows           = "hidden_rows"
	zeroQuantity         = "zero_quantity"
	blankQuantity        = "blank_quantity"
	blankFlag            = "blank_flag"
	kilogramsTaken       = "kilograms_taken"
	unitOverridden       = "unit_overridden"
	pointTaken           = "point_taken"
	weightPerPiece       = "weight_per_piece"
	weightPerRow         = "weight_per_row"
	weightShared         = "weight_shared"
	unknownCarriers      = "unknown_carriers"
	unknownPackaging     = "unknown_packaging"
	repeatedIDs          = "repeated_ids"
	damagedIDs           = "damaged_ids"
	stopsAveraged        = "stops_averaged"
	stopsAsMentioned     = "stops_as_mentioned"
	secondHeader         = "second_header"
	weightPerItem        = "weight_per_item"
	unitByVolume         = "unit_by_volume"
	ectInPounds          = "ect_in_pounds"
	columnGuessed        = "column_guessed"
	countBorneOut        = "count_borne_out"
	countedByNumbers     = "counted_by_numbers"
	goodsDivided         = "goods_divided"
	blankPerPackage      = "blank_per_package"
	contentsCounted      = "contents_counted"
	boxesCounted         = "boxes_counted"
	contentRows          = "content_rows"
	looseCartons         = "loose_cartons"
	panesOnEdge          = "panes_on_edge"
	rollsPiled           = "rolls_piled"
	productSizes         = "product_sizes"
	numbersDiffer        = "numbers_differ"
	volumesDiffer        = "volumes_differ"
	estimatedFromRow     = "estimated_from_row"
	estimatedFromOne     = "estimated_from_one"
	totalDiffers         = "total_differs"
	unusedNumbers        = "unused_numbers"
	unusedFlags          = "unused_flags"
	unusedWords          = "unused_words"
	remarksUnused        = "remarks_unused"
	remarkUnknown        = "remark_unknown"
	remarkApplied        = "remark_applied"
	cancelledRows        = "cancelled_rows"
	heldRows             = "held_rows"
	depotRows            = "depot_rows"
	stopsWithoutCargo    = "stops_without_cargo"
	stopsParted          = "stops_parted"
	stopsAstray          = "stops_astray"
	tooManyAddresses     = "too_many_addresses"
	unusedPlaces         = "unused_places"
)

var messages = map[string]string{
	unreadable:   "{detail}",
	tooLarge:     "{detail}",
	badJob:       "{detail}",
	unsupported:  "this is {detail}, which Stowline cannot read; save the list as .xlsx or CSV",
	noParcels:    "the file lists no parcels",
	allCancelled: "all the rows of the list are cancelled",
	badOption:    "{option} cannot be {value}; it can be {choices}",

	whichSheet:      "several sheets could be the cargo list: {choices}",
	whichEncoding:   "the text is not Unicode, and its code page is not clear",
	missingColumn:   "no column is headed as the {field}; the columns are {values}",
	whichColumn:     "several columns could be the {field}: {values}",
	whichLengthUnit: "the list does not say in which unit {value} is",
	whichWeightUnit: "the list does not say in which unit {value} is",
	whichDecimal:    "{value} may have a decimal mark or a thousands separator",
	whichWeightPer:  "{value} may be the weight of one piece or of the whole row",
	whichCount:      "it is not clear what counts the parcels; it may be {values}",
	whichWeight:     "no column is headed as the weight, but it may be {values}",
	whichSizes:      "{values} has larger sizes than the length, width and height, and may be the packed size",
	goodsOrCartons:  "{values} may count goods, to be divided by this column, or cartons",
	boxesOrContents: "this may count boxes, or what is in each numbered box",
	rangesOrIDs:     "{value} may be a range of carton numbers or one carton's id",

	missingValue:   "the {field} is missing",
	notNumber:      "{value} is not a number",
	notPositive:    "{value} is too small: it must be more than 0",
	outOfRange:     "{value} is beyond the limit of {values}",
	notWhole:       "{value} is not a whole number",
	notSizes:       "{value} is not three sizes, such as 40x30x20",
	notYesNo:       "{value} is neither yes nor no",
	wrongUnit:      "{value} is not in a known unit for the {field}",
	tooLong:        "{value} is too long",
	extraCells:     "{value} stands beyond the last column; a separator inside a cell may have shifted the row",
	dateNotNumber:  "{value} is not a number but a date, which a spreadsheet may have made of one",
	unsavedFormula: "{value} is a formula with no saved result; open the file in a spreadsheet, have it calculated, and save it",

	foreignFields:        "fields that are not Stowline's were passed over: {values}",
	parcelsWithoutWeight: "no weight for {count} of the parcels ({values}): crush and payload checks count them as 0 kg",
	noWeights:            "the list has no weights, so nothing is checked for crushing or payload",
	rowsWithoutWeight:    "no weight in {rows}: crush and payload checks count them as 0 kg",
	onlySheet:            "read the sheet {value}, the only one that looks like a cargo list",
	encodingTaken:        "read the text as {detail}",
	strayBytes:           "some bytes are not UTF-8, as the rest is; they are shown as \uFFFD",
	stopsJoined:          "stops that differ only in case or spacing were taken as one: {values}",
	unusedColumns:        "columns not used: {values}",
	skippedRows:          "left out {rows} as totals, headers or remarks",
	hiddenRows:           "included {rows}, hidden in the spreadsheet",
	zeroQuantity:         "left out {rows}, where the quantity is 0",
	blankQuantity:        "no quantity in {rows}: counted as 1",
	blankFlag:            "empty in {rows}: taken as yes",
	kilogramsTaken:       "no unit is given: taken as kg",
	unitOverridden:       "the list says {values}, but was read in {detail} as asked",
	pointTaken:           "the point in {value} was taken as a decimal mark",
	weightPerPiece:       "taken as the weight of one piece",
	weightPerRow:         "taken as the weight of the whole row, and divided by the quantity",
	weightShared:         "merged over {rows}: taken as the weight of all their parcels together, and shared by volume",
	unknownCarriers:      "these are no known pallet, cage or tote, so their lines name no carrier: {values}",
	unknownPackaging:     "unknown packaging was taken as a box: {values}",
	repeatedIDs:          "repeated ids were numbered to tell them apart: {values}",
	damagedIDs:           "a spreadsheet has rounded long numbers such as {value}; they will not match their labels",
	stopsAveraged:        "stops with several positions were put at their middle: {values}",
	stopsAsMentioned:     "the stops are delivered in the order in which the list first names them, not by their numbers",
	secondHeader:         "a table with other headers begins here, and is read by them",
	weightPerItem:        "taken as the weight of each of the goods inside, and multiplied by their count",
	unitByVolume:         "the sizes have no unit, but the list's volumes show them to be in {detail}",
	ectInPounds:          "taken as lb/in, since no board is that strong in kN/m",
	columnGuessed:        "taken as the {field}, though its header is only partly known",
	countBorneOut:        "taken as the count of parcels, since the list's own volumes or totals agree with it",
	countedByNumbers:     "the parcels were counted by these numbers",
	goodsDivided:         "{values} was taken to count goods, and divided by this column to count the cartons",
	blankPerPackage:      "empty in {rows}: each of the goods counts as a parcel",
	contentsCounted:      "taken as the count of what is in each numbered box, so a number is one parcel",
	boxesCounted:         "taken as a count of boxes, though each row has one box number",
	contentRows:          "took {rows} as more contents of the carton above, not as parcels",
	looseCartons:         "the sizes in {rows} are not a pallet's, so that cargo is planned loose",
	panesOnEdge:          "fragile and thin in {rows}: taken as glass, which stands on the floor on its long edge and carries nothing; give an orientation to change that",
	rollsPiled:           "no strength for the rolls or pipes in {rows}: taken to bear a pile of their like; give a max load to change that",
	productSizes:         "these are the sizes of the product, but the list counts cartons and gives no size for them",
	numbersDiffer:        "in {rows} the count is not that of the carton numbers",
	volumesDiffer:        "in {rows} the volume is not what the sizes and the count come to",
	estimatedFromRow:     "no sizes in {rows}: they are estimated from the volume, taken as that of the whole row; the real cargo may not fit as planned",
	estimatedFromOne:     "no sizes in {rows}: they are estimated from the volume, taken as that of one parcel; the real cargo may not fit as planned",
	totalDiffers:         "the list gives its total {field} as {detail}, but its rows were read as {values}",
	unusedNumbers:        "not used, but its numbers ({values}) may be counts, weights or sizes",
	unusedFlags:          "not used, but its yes and no ({values}) may be about stacking or handling",
	unusedWords:          "not used, but it may be about stacking or handling: {values}",
	remarksUnused:        "no rule was made of: {values}",
	remarkUnknown:        "no rule was made of the remark {value}",
	remarkApplied:        "the remark {value} was applied to {count} of the rows",
	cancelledRows:        "left out {rows} as cancelled",
	heldRows:             "included {rows}, though the status may mean that the order is not to go",
	depotRows:            "took {rows} as the depot, not as cargo",
	stopsWithoutCargo:    "left out {rows}, with a position but sizes of 0",
	stopsParted:          "rows that share a name but go to different places were taken as separate stops: {values}",
	stopsAstray:          "stops far from all the rest: {values}; look for a position of 0, 0, or a swapped latitude and longitude",
	tooManyAddresses:     "the addresses would make more than {count} stops, so these were not used: {values}",
	unusedPlaces:         "not used, but it may say where the parcels go ({values}), and so in which order to load them",
}

// worded cuts the user's text to a sane length and fills in the message.
func worded(f Finding) Finding {
	const mostValues = 12
	detail := f.Value
	f.Sheet, f.Header, f.Value = document.Shorten(f.Sheet), document.Shorten(f.Header), document.Shorten(f.Value)
	var values []string
	for _, value := range f.Values[:min(len(f.Values), mostValues)] {
		values = append(values, document.Shorten(value))
	}
	if len(f.Values) > mostValues {
		values = append(values, "…")
	}
	f.Values = values
	f.Message = f.place() + fill(cmp.Or(messages[f.Code], tripMessages[f.Code]), func(name string) string {
		switch name {
		case "detail":
			return detail
		case "value":
			return strconv.Quote(f.Value)
		case "field":
			return strings.ReplaceAll(f.Field, "_", " ")
		case "option":
			return strings.ReplaceAll(f.Option, "_", " ")
		case "count":
			return strconv.Itoa(f.Count)
		case "choices":
			return strings.Join(f.Choices, ", ")
		case "rows":
			if len(values) == 1 {
				return "row " + values[0]
			}
			return fmt.Sprintf("%d rows (%s)", f.Count, strings.Join(values, ", "))
		}
		return strings.Join(values, ", ")
	})
	return f
}

func fill(template string, valueOf func(name string) string) string {
	before, rest, found := strings.Cut(template, "{")
	if !found {
		return template
	}
	name, after, _ := strings.Cut(rest, "}")
	return before + valueOf(name) + fill(after, valueOf)
}

func (f *Finding) place() string {
	var parts []string
	if f.Sheet != "" {
		parts = append(parts, "sheet "+strconv.Quote(f.Sheet))
	}
	if f.Row > 0 {
		parts = append(parts, "row "+strconv.Itoa(f.Row))
	}
	if f.Column > 0 {
		parts = append(parts, "column "+columnLabel(f.Column-1, f.Header))
	}
	if parts == nil {
		return ""
	}
	return strings.Join(parts, ", ") + ": "
}

// columnLabel gives a column as a spreadsheet does, with its header: C (Width).
func columnLabel(index int, header string) string {
	if header == "" {
		return columnLetter(index)
	}
	return columnLetter(index) + " (" + strings.Join(strings.Fields(header), " ") + ")"
}

func columnLetter(index int) string {
	if index < 26 {
		return string(rune('A' + index))
	}
	return columnLetter(index/26-1) + columnLetter(index%26)
}

func refuse(f Finding) error { return &RefusalError{worded(f)} }

// ask asks once what one answer settles for all the tables of a sheet.
func (r *reader) ask(f Finding) {
	if f.Part = r.part; r.part == 0 || f.Option == optionColumn || !slices.ContainsFunc(r.Questions, func(q Finding) bool { return q.Code == f.Code }) {
		r.Questions = append(r.Questions, worded(f))
	}
}

func (r *reader) note(f Finding) {
	f.Part = r.part
	r.Notes = append(r.Notes, worded(f))
}

func (r *reader) warn(f Finding) {
	f.Serious = true
	r.note(f)
}

// noteRows adds a note about some rows, if there are any.
func (r *reader) noteRows(f Finding, rows []int) {
	for _, number := range rows {
		f.Values = append(f.Values, strconv.Itoa(number))
	}
	if f.Count = len(rows); f.Count > 0 {
		r.note(f)
	}
}
