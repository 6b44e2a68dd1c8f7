package manifest

import (
	"cmp"
	"math"
	"slices"
	"strconv"
	"strings"

	"github.com/stowline/stowline/core/internal/codec/document"
	"github.com/stowline/stowline/core/job"
	"github.com/stowline/stowline/core/manifest/internal/cell"
	"github.com/stowline/stowline/core/manifest/internal/heading"
	"github.com/stowline/stowline/core/manifest/internal/table"
)

// line is one row as it is being read.
type line struct {
	*reader
	row    *table.Row
	faults []Finding

	parcel  job.Parcel
	address address
	visit   visit
	// position and stopOrder are nil unless the row gives them.
	position  *job.Location
	stopOrder *float64
	// stackable is set where the list says so.
	stackable bool
	// implied is the code of the note on handling that the row's form implies, if any.
	implied string
}

func (l *line) fault(field heading.Field, code string, limit ...string) {
	l.faults = append(l.faults, worded(l.at(l.row, field, Finding{Code: code, Values: limit})))
}

func (l *line) read(crossMeansNo map[heading.Field]bool) {
	l.checkFormulas()
	if l.checkWidth(); len(l.faults) > 0 {
		return
	}
	p := &l.parcel
	p.ID, p.Name, p.Barcode = l.label(l.row, heading.ID), cutToFit(l.text(l.row, heading.Name)), l.label(l.row, heading.Barcode)
	l.readAddress()
	l.readSizes()
	p.Consignment, p.PurchaseOrder = l.label(l.row, heading.Consignment), l.label(l.row, heading.Purchase)
	l.optional(heading.Weight)
	count := l.count()
	if p.WeightKG = toMilligrams(l.weightOfRow(l.row, l.numbers.weightPer) / count); p.WeightKG > job.MaxWeightKG && len(l.faults) == 0 {
		l.fault(heading.Weight, outOfRange, strconv.Itoa(job.MaxWeightKG)+" kg")
	}
	if count > 1 {
		p.Quantity = int(count)
	}
	p.ECTKNM, _ = l.optional(heading.ECT)
	p.ThicknessMM, _ = l.optional(heading.Thickness)
	if packaging := l.packaging(); packaging != job.Box {
		p.Packaging = packaging
	}
	l.readCarrier()
	if p.Estimated && p.Packaging == job.Pallet {
		standOnPallet(p)
	}
	l.readHandling(crossMeansNo)
	l.readShape()
	l.implyHandling()
	l.readPosition()
	l.readVisit()
	if order, given := l.optional(heading.StopOrder); given {
		l.stopOrder = &order
	}
}

// count returns the row's parcels, and finds fault with the cells that say so.
func (l *line) count() float64 {
	if !l.has(heading.PerPackage) {
		l.whole(heading.Quantity)
	} else if _, cause := l.written(l.row, heading.Quantity); cause != "" && cause != missingValue {
		l.fault(heading.Quantity, cause)
	}
	l.optional(heading.PerPackage)
	l.optional(heading.PalletCount)
	if !l.has(heading.Quantity) && l.has(heading.CartonNumbers) && l.isDate(l.row, heading.CartonNumbers, cell.Number{Point: l.plainNumber(l.text(l.row, heading.CartonNumbers))}) {
		l.fault(heading.CartonNumbers, dateNotNumber)
	}
	return min(l.parcelsIn(l.row), job.MaxParcels+1)
}

// A crate up to this length and weight is carried like a carton.
const handCrateMM, handCrateKG = 600, 30

// packaging goes by its own column, then by what is counted, as in "2 pallets", then by the name.
func (l *line) packaging() job.Packaging {
	p := &l.parcel
	text := l.text(l.row, heading.Packaging)
	if yes, _ := cell.ParseYesNo(text); yes {
		text = l.header.text(l.columns[heading.Packaging])
	}
	stated, _ := cell.ParsePackaging(text)
	_, countWord, _ := cell.ParseNumber(l.text(l.row, heading.Quantity))
	counted, _ := cell.ParsePackaging(countWord)
	if counted == "" && l.has(heading.Quantity) && l.levelOf(heading.Quantity) == heading.Cartons {
		counted, _ = cell.ParsePackaging(l.header.text(l.columns[heading.Quantity]))
	}
	named, _ := cell.ParsePackaging(p.Name)
	switch packaging := cmp.Or(stated, counted); {
	case l.isPalletised(l.row), packaging == "" && named == job.Pallet && isPalletSize(l.sizesMM(l.row)):
		return job.Pallet
	case packaging == job.Crate && max(p.LengthMM, p.WidthMM, p.HeightMM) <= handCrateMM && p.WeightKG <= handCrateKG:
		return job.Box
	default:
		return packaging
	}
}

// checkWidth catches a row that an unquoted separator has shifted, since every cell after it is wrong.
func (l *line) checkWidth() {
	if l.header.index < 0 || l.sheet.Delimiter == 0 {
		return
	}
	if width := max(l.sheet.Rows[l.header.index].Fields, len(l.header.texts)); len(l.row.Cells) > width {
		last := len(l.row.Cells) - 1
		if !l.isMapped(last) {
			l.faults = append(l.faults, worded(Finding{Code: extraCells, Sheet: l.sheetName, Row: l.row.Number, Column: last + 1, Value: l.row.Cells[last]}))
		}
	}
}

// label reads text that names something, on one line.
func (l *line) label(row *table.Row, field heading.Field) string {
	text := l.text(row, field)
	if len(text) > job.MaxTextBytes-idSuffixBytes {
		l.fault(field, tooLong)
		return ""
	}
	if text == "-" {
		return ""
	}
	return cell.OneLine(text)
}

// cutToFit cuts a long description short, where an id would be refused.
func cutToFit(text string) string {
	if most := job.MaxTextBytes - idSuffixBytes - len("…"); len(text) > most {
		text = strings.ToValidUTF8(text[:most], "") + "…"
	}
	return cell.OneLine(text)
}

func (l *line) readSizes() {
	if l.isEstimated(l.row) {
		l.estimateSizes()
		return
	}
	var sizes []int
	fields := l.sizeFieldsOf(l.row)
	for i, field := range fields {
		found, cause := l.written(l.row, field)
		for _, n := range found {
			mm := document.RoundUp(l.value(n, field))
			if cause == "" && mm < 1 {
				cause = notPositive
			} else if cause == "" && mm > job.MaxLengthMM {
				cause = outOfRange
			}
			sizes = append(sizes, int(min(mm, job.MaxLengthMM)))
		}
		if slices.Index(fields, field) < i {
			continue // a diameter is at fault once
		}
		if cause == outOfRange {
			l.fault(field, cause, strconv.Itoa(job.MaxLengthMM)+" mm")
		} else if cause != "" {
			l.fault(field, cause)
		}
	}
	if len(sizes) == len(sides) {
		l.parcel.LengthMM, l.parcel.WidthMM, l.parcel.HeightMM = sizes[0], sizes[1], sizes[2]
	}
}

// optional reads a number from 0 up to the field's limit, which the row may leave out.
func (l *line) optional(field heading.Field) (value float64, given bool) {
	found, cause := l.written(l.row, field)
	if cause != "" {
		if cause != missingValue {
			l.fault(field, cause)
		}
		return 0, false
	}
	switch value = l.value(found[0], field); {
	case value < 0:
		l.fault(field, notPositive)
	case value > ceilings[field]:
		unit := map[cell.Kind]string{cell.Length: " mm", cell.Weight: " kg"}[field.Kind()]
		l.fault(field, outOfRange, strconv.FormatFloat(ceilings[field], 'f', -1, 64)+unit)
	default:
		return toMilligrams(value), true
	}
	return 0, false
}

// toMilligrams rounds off the noise of converting, so that 2400 g and 2.4 kg are the same.
func toMilligrams(kg float64) float64 { return math.Round(kg*1e6) / 1e6 }

func (l *line) whole(field heading.Field) int {
	value, _ := l.optional(field)
	if value != math.Trunc(value) {
		l.fault(field, notWhole)
		return 0
	}
	return int(value)
}

func (l *line) readPosition() {
	latField, lngField := heading.Lat, heading.Lng
	lat, lng := l.degreesText(latField), l.degreesText(lngField)
	if both := l.text(l.placeRow(l.row), heading.Coordinates); !cell.IsBlank(both) {
		latField, lngField = heading.Coordinates, heading.Coordinates
		if lat, lng = cell.SplitPair(both); lng == "" {
			l.fault(latField, notNumber)
			return
		}
		if l.header.heading(l.columns[heading.Coordinates]).EastFirst {
			lat, lng = lng, lat
		}
	}
	if cell.IsBlank(lat) && cell.IsBlank(lng) {
		return
	}
	l.position = &job.Location{Lat: l.degrees(latField, lat, 90), Lng: l.degrees(lngField, lng, 180)}
}

// degreesText prefers the stored number, since a column may be too narrow to show all its digits.
func (l *line) degreesText(field heading.Field) string {
	row := l.placeRow(l.row)
	if stored := row.Stored(l.columns[field]); l.text(row, field) != "" && !math.IsNaN(stored) {
		return strconv.FormatFloat(stored, 'f', -1, 64)
	}
	return l.text(row, field)
}

func (l *line) degrees(field heading.Field, text string, most float64) float64 {
	degrees, ok := cell.ParseDegrees(text)
	switch {
	case !l.has(field):
		l.faults = append(l.faults, worded(Finding{Code: missingValue, Row: l.row.Number, Field: string(field)}))
	case cell.IsBlank(text):
		l.fault(field, missingValue)
	case !ok:
		l.fault(field, notNumber)
	case math.Abs(degrees) > most:
		l.fault(field, outOfRange, strconv.Itoa(int(most))+"°")
	}
	return degrees
}
