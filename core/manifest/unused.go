package manifest

import (
	"regexp"
	"slices"
	"strconv"
	"strings"
	"unicode"

	"github.com/stowline/stowline/core/manifest/internal/cell"
	"github.com/stowline/stowline/core/manifest/internal/heading"
	"github.com/stowline/stowline/core/manifest/internal/remark"
)

// unknownColumns returns the unused columns of numbers whose headers mean nothing to us, and that pass a test.
func (r *reader) unknownColumns(passes func(column int) bool) []int {
	return slices.DeleteFunc(slices.Clone(r.candidates[""]), func(column int) bool {
		return r.isMapped(column) || isBesideThePoint(r.header.heading(column)) || !most(r.cells(column), isMeasure) || !passes(column)
	})
}

// reportUnused warns of each unused column that could change the plan, and names the rest in a note.
func (r *reader) reportUnused() {
	var quiet []int
	warnedOfAddress := false
	for _, column := range r.freeColumns() {
		values := r.cells(column)
		if len(values) == 0 || r.ruleColumns[column] || slices.Contains(r.statusColumns(), column) {
			continue
		}
		code, fields := r.doubtsOver(column, values)
		// One warning will do for all the columns of an address.
		isAddress := slices.Equal(fields, []heading.Field{heading.Stop})
		isRepeated := isAddress && warnedOfAddress
		if warnedOfAddress = warnedOfAddress || isAddress; code == "" || isRepeated || r.isAsked(column) || slices.Contains(r.options.Ignored, column+1) {
			quiet = append(quiet, column)
			continue
		}
		doubt := Finding{Code: code, Column: column + 1, Header: r.header.text(column), Values: distinct(values, previewValues), Option: optionField}
		for _, field := range fields {
			if !r.has(field) || field == heading.Stop || field == heading.Quantity || field == heading.Weight || field == heading.Size {
				doubt.Choices = append(doubt.Choices, string(field))
			}
		}
		r.warn(doubt)
	}
	if len(quiet) > 0 {
		r.note(Finding{Code: unusedColumns, Values: r.labels(quiet), Count: len(quiet)})
	}
	for _, field := range heading.Fields() {
		if r.has(field) && !r.isGiven(field) && r.header.heading(r.columns[field]).Guess && r.header.heading(r.columns[field]).Field == field && field.Rule() == 0 {
			r.warn(r.doubtOver(field, Finding{Code: columnGuessed}))
		}
	}
}

// doubtsOver returns what an unused column might be, or no code if it cannot matter.
func (r *reader) doubtsOver(column int, values []string) (code string, fields []heading.Field) {
	h, text := r.header.heading(column), r.header.text(column)
	field := r.fieldOf(column)
	onHandling := remark.OnHandling(text)
	if fields := r.placeDoubt(column, values); fields != nil {
		return unusedPlaces, fields
	}
	if fields := r.visitDoubt(column, values); fields != nil {
		return unusedTimes, fields
	}
	switch isFlag := most(values, isYesNo); {
	case h.OfSender, field == heading.Needs, onHandling && field == "" && heading.NamesService(text), field == "" && most(values, isPriced):
		return "", nil
	case field == "" && !onHandling && heading.Qualifies(text) && (isFlag && !most(values, isMeasure) || h.Unit == "" && r.has(heading.Weight) && most(values, inCents.MatchString)):
		// A header such as "Picked" or "Total", whose words are all known and name no measure.
		return "", nil
	case r.isGiven(field), field == "" && most(values, isMeasure) && (r.isDeclined(heading.Quantity) || r.isDeclined(heading.Weight)):
		return "", nil
	case field.Rule() != 0, isFlag && (onHandling || field == "" && !h.Aside && !most(values, isMeasure)):
		return unusedFlags, heading.Flags()
	case field != "":
		return "", nil
	case most(values, isSizes):
		return unusedNumbers, []heading.Field{heading.Size}
	case onHandling && most(values, isMeasure):
		return unusedNumbers, []heading.Field{heading.MaxLoad, heading.MaxLayers}
	case onHandling:
		return unusedWords, []heading.Field{heading.Handling}
	case isBesideThePoint(h) || !most(values, isMeasure) || isNumbering(values):
		return "", nil
	case r.holdsCounts(column):
		return unusedNumbers, []heading.Field{heading.Quantity, heading.PerPackage, heading.Weight}
	case h.Unit.Kind() == cell.Length:
		return unusedNumbers, sides[:]
	case r.plainNumber(values[0]) < mostInAList:
		return unusedNumbers, []heading.Field{heading.Weight, heading.MaxLoad}
	}
	return "", nil
}

// isBesideThePoint reports whether numbers under a header are no counts or weights. Under "Material" or "Type" they are codes.
func isBesideThePoint(h heading.Heading) bool {
	return h.Aside || h.OfPlace || h.Field == heading.Packaging && h.Of == heading.Unnamed
}

var inCents = regexp.MustCompile(`\d[.,]\d\d$`)

func isPriced(text string) bool {
	return hasDigit(text) && strings.ContainsFunc(text, func(c rune) bool { return unicode.Is(unicode.Sc, c) })
}

// mostInAList is beyond any count or weight; a larger number is a code.
const mostInAList = 100_000

func (r *reader) isDeclined(field heading.Field) bool { return r.isGiven(field) && !r.has(field) }

func (r *reader) isAsked(column int) bool {
	return slices.ContainsFunc(r.Questions, func(q Finding) bool {
		return q.Option == optionColumn && q.Part == r.part && slices.Contains(q.Choices, strconv.Itoa(column+1))
	})
}

// distinct returns the first few different values.
func distinct(values []string, few int) (first []string) {
	for _, text := range values {
		if len(first) < few && !slices.Contains(first, text) {
			first = append(first, text)
		}
	}
	return first
}
