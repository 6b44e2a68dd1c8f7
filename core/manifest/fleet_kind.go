package manifest

import (
	"cmp"
	"math"
	"regexp"
	"slices"
	"strconv"
	"strings"
	"unicode"

	"github.com/stowline/stowline/core/job"
	"github.com/stowline/stowline/core/manifest/internal/cell"
	"github.com/stowline/stowline/core/manifest/internal/clock"
	"github.com/stowline/stowline/core/manifest/internal/heading"
)

const (
	// The EU's rule for drivers completes a break of which a table gives only half.
	usualDrivingS, usualRestS = 4.5 * clock.Hour, 45 * clock.Minute
	// No load space is longer, nor any payload heavier, so larger bare numbers are in a smaller unit.
	longestHoldM, heaviestPayloadT = 20, 50
	kmPerMile                      = 1.609344
)

var (
	presetWords = cell.Index(map[string]string{
		"porter": "포터", "sprinter": "스프린터", "transit": "트랜짓", "20ft": "20gp 20dv 20dc 20피트", "40ft": "40gp 40dv 40dc 40피트", "40hc": "40hq 40fthc",
		"7.5t": "75tonne", "18t": "18tonne", "trailer": "semitrailer artic auflieger sattelzug",
	})
	anyNumber = cell.Index(map[bool]string{true: "any unlimited many ∞ beliebig unbegrenzt onbeperkt illimité ilimitado illimitato 무제한 不限 無制限"})
	restAfter = regexp.MustCompile(`^(.+?) ?(?:after|every|nach|na|apres|tras|apos|dopo|после|/) ?(\d.*)$`)
	// figureText parts a number from the currency and the units round it.
	figureText = regexp.MustCompile(`^(?:\p{Sc}|eur|usd|gbp|chf|krw)? ?(\d(?:[\d.,' ]*\d)?) ?([^\d]*)$`)
)

// kindLine is one row of a table of vehicles as it is being read.
type kindLine struct {
	line
	// guesses are the codes of the notes that the row needs.
	guesses []string
}

// presetIn finds a built-in vehicle in a name such as "Sprinter 2" or "40 ft".
func presetIn(text string) (job.Preset, bool) {
	presets := job.Presets()
	words := strings.FieldsFunc(cell.Fold(text), func(c rune) bool { return unicode.IsSpace(c) || strings.ContainsRune("-_()#", c) })
	for _, word := range append([]string{text}, words...) {
		letters := cell.Letters(word)
		if at := slices.IndexFunc(presets, func(p job.Preset) bool {
			return letters == cell.Letters(p.ID) || letters == cell.Letters(p.Vehicle.Name) || presetWords[letters] == p.ID
		}); at >= 0 {
			return presets[at], true
		}
	}
	return job.Preset{}, false
}

func (l *kindLine) preset() (job.Preset, bool) {
	if p, found := presetIn(l.text(l.row, heading.Preset)); found {
		return p, true
	}
	return presetIn(l.text(l.row, heading.Name))
}

// read also reports whether the row has sizes or names a preset.
func (l *kindLine) read() (kind job.FleetVehicle, hasSize bool) {
	for _, field := range heading.VehicleFields() {
		if l.has(field) && slices.Contains(l.row.Unsaved, l.columns[field]) {
			l.fault(field, unsavedFormula)
		}
	}
	name := cmp.Or(l.label(l.row, heading.Name), l.label(l.row, heading.Preset), "V"+strconv.Itoa(l.row.Number))
	if l.checkWidth(); len(l.faults) > 0 {
		return kind, true
	}
	preset, isPreset := l.preset()
	kind = job.FleetVehicle{ID: name, Vehicle: preset.Vehicle, HeightLimitMM: preset.Rules.HeightLimitMM}
	mm, isMeasured := l.holdMM()
	if isMeasured {
		kind.Vehicle, kind.HeightLimitMM = job.Vehicle{LengthMM: mm[0], WidthMM: mm[1], HeightMM: mm[2], PayloadKG: preset.Vehicle.PayloadKG}, 0
	}
	kind.Vehicle.Name = name
	if kg, given := l.payloadKG(); given {
		kind.Vehicle.PayloadKG = &kg
	}
	switch text := l.text(l.row, heading.Count); {
	case cell.IsBlank(text):
		kind.Count, l.guesses = new(1), append(l.guesses, oneVehicleEach)
	case !anyNumber[cell.Fold(text)]:
		kind.Count = new(l.wholeFigure(heading.Count))
	}
	kind.FixedCost, kind.CostPerHour = l.figure(heading.FixedCost), l.figure(heading.CostPerHour)
	kind.CostPerKM = l.figure(heading.CostPerKM) / l.kmIn(heading.CostPerKM)
	kind.MaxKM, kind.MaxStops = l.figure(heading.MaxKM)*l.kmIn(heading.MaxKM), l.wholeFigure(heading.MaxStops)
	kind.SpeedKMH = l.figure(heading.Speed) * l.kmIn(heading.Speed)
	kind.ShiftS = shiftOf(l.window(heading.Shift, heading.ShiftFrom, heading.ShiftTo))
	kind.MaxDurationS, kind.Break, kind.Skills = l.hours(heading.MaxDuration), l.rest(), l.skills(heading.Skills)
	return kind, isMeasured || isPreset
}

// holdMM reads the load space. Where no unit is given, its longest side tells metres from centimetres and millimetres.
func (l *kindLine) holdMM() (mm [3]int, given bool) {
	fields := sides[:]
	if isSizes(l.text(l.row, heading.Size)) {
		fields = []heading.Field{heading.Size}
	} else if !slices.ContainsFunc(fields, func(field heading.Field) bool { return !cell.IsBlank(l.text(l.row, field)) }) {
		return mm, false
	}
	var sizes []cell.Number
	var stated cell.Unit
	for _, field := range fields {
		found, cause := l.written(l.row, field)
		if !l.has(field) {
			return mm, false
		} else if cause != "" {
			l.fault(field, cause)
			return mm, true
		}
		for _, n := range found {
			n.Unit = cmp.Or(n.Unit, l.header.heading(l.columns[field]).Unit)
			sizes, stated = append(sizes, n), cmp.Or(stated, n.Unit)
		}
	}
	if stated = cmp.Or(stated, onlyUnit(l.unitsAbove(), cell.Length)); stated == "" {
		longest := max(inUnit(sizes[0], ""), inUnit(sizes[1], ""), inUnit(sizes[2], ""))
		if stated, l.guesses = "mm", append(l.guesses, vehicleUnits); longest <= longestHoldM {
			stated = "m"
		} else if longest <= 100*longestHoldM && min(inUnit(sizes[1], ""), inUnit(sizes[2], "")) < narrowestHoldMM {
			stated = "cm"
		}
	}
	for i, n := range sizes {
		// A load space is rounded down, where a parcel is rounded up.
		mm[i] = int(min(math.Floor(inUnit(n, stated)+1e-6), job.MaxLengthMM+1))
	}
	return mm, true
}

// inUnit returns millimetres or kilograms. A vehicle's 1,200 has a decimal mark only if it is in a large unit.
func inUnit(n cell.Number, otherwise cell.Unit) float64 {
	unit := cmp.Or(n.Unit, otherwise)
	if unit == "m" || unit == "t" || unit == "ft" || unit == "cm" || unit == "in" {
		return min(n.Value(false), n.Value(true)) * unit.Scale()
	}
	return max(n.Value(false), n.Value(true)) * unit.Scale()
}

func (l *kindLine) payloadKG() (kg float64, given bool) {
	found, cause := l.written(l.row, heading.Payload)
	if cause != "" {
		if cause != missingValue {
			l.fault(heading.Payload, cause)
		}
		return 0, false
	}
	unit := cmp.Or(found[0].Unit, heading.UnitIn(l.header.text(l.columns[heading.Payload])))
	if unit.Kind() != cell.Weight {
		if unit, l.guesses = "kg", append(l.guesses, vehicleUnits); inUnit(found[0], unit) <= heaviestPayloadT {
			unit = "t"
		}
	}
	return toMilligrams(inUnit(found[0], unit)), true
}

// figure reads a number with any currency or unit. In 1,200 the mark parts thousands, but a cost by the kilometre may be 0.455.
func (l *kindLine) figure(field heading.Field) float64 {
	text := l.text(l.row, field)
	if cell.IsBlank(text) {
		return 0
	}
	if m := figureText.FindStringSubmatch(cell.Fold(text)); m != nil && !strings.ContainsAny(m[2], "만천万千") && m[2] != "k" {
		if stored := l.row.Stored(l.columns[field]); !math.IsNaN(stored) {
			return stored
		}
		if n, _, ok := cell.ParseNumber(m[1]); ok && m[1][0] == '0' {
			return min(n.Value(false), n.Value(true))
		} else if ok {
			return inUnit(n, "")
		}
	}
	l.fault(field, notNumber)
	return 0
}

func (l *kindLine) wholeFigure(field heading.Field) int {
	n := l.figure(field)
	if n != math.Trunc(n) {
		l.fault(field, notWhole)
	}
	return int(min(n, job.MaxParcels+1))
}

var inMiles = regexp.MustCompile(`(?i)(?:^|[^a-z])(?:mi|miles?|mph)(?:$|[^a-z])`)

// kmIn returns the kilometres in the field's unit of distance.
func (l *kindLine) kmIn(field heading.Field) float64 {
	if l.has(field) && inMiles.MatchString(l.header.text(l.columns[field])+" "+l.text(l.row, field)) {
		return kmPerMile
	}
	return 1
}

// hours reads a duration whose bare number is in hours, or in minutes if it is more than a day has hours.
func (l *kindLine) hours(field heading.Field) float64 {
	if l.plainNumber(l.text(l.row, field)) > clock.Day/clock.Hour {
		return l.duration(field, clock.Minute)
	}
	return l.duration(field, clock.Hour)
}

// rest reads two columns, or one that says "45 min after 4.5 h".
func (l *kindLine) rest() *job.Break {
	if m := restAfter.FindStringSubmatch(cell.Fold(l.text(l.row, heading.BreakLength))); m != nil {
		length, isLength := clock.Duration(m[1], clock.Minute)
		if after, isAfter := clock.Duration(m[2], clock.Hour); isLength && isAfter {
			return &job.Break{AfterS: max(after, length), LengthS: min(after, length)}
		}
	}
	after, length := l.hours(heading.BreakAfter), l.duration(heading.BreakLength, clock.Minute)
	if length == 0 && (after == 0 || hasDigit(l.text(l.row, heading.BreakLength))) {
		return nil
	}
	if after == 0 || length == 0 {
		l.guesses = append(l.guesses, breakCompleted)
	}
	return &job.Break{AfterS: cmp.Or(after, usualDrivingS), LengthS: cmp.Or(length, usualRestS)}
}
