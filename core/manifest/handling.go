package manifest

import (
	"slices"
	"strconv"
	"strings"

	"github.com/stowline/stowline/core/job"
	"github.com/stowline/stowline/core/manifest/internal/cell"
	"github.com/stowline/stowline/core/manifest/internal/heading"
	"github.com/stowline/stowline/core/manifest/internal/remark"
	"github.com/stowline/stowline/core/manifest/internal/table"
)

const thisSideUp = "h"

// readHandling reads which way up a parcel goes and what it may carry. Where columns disagree, the
// stricter one holds.
func (l *line) readHandling(crossMeansNo map[heading.Field]bool) {
	rules := l.rulesIn(l.row)
	for _, field := range heading.Flags() {
		rules = rules.With(l.flag(field, crossMeansNo[field]))
	}
	p := &l.parcel
	if p.Vertical = l.orientation(); rules.Has(remark.Upright) {
		p.Vertical = thisSideUp
	}
	p.Fragile, p.FloorOnly = rules.Has(remark.Fragile), rules.Has(remark.FloorOnly)
	limit := func(kg float64) {
		if p.MaxLoadKG == nil || kg < *p.MaxLoadKG {
			p.MaxLoadKG = &kg
		}
	}
	if kg, given := l.optional(heading.MaxLoad); given {
		limit(kg)
	}
	if rules.TopLoadKG > 0 {
		limit(min(toMilligrams(rules.TopLoadKG), job.MaxWeightKG))
	}
	layers := l.whole(heading.MaxLayers)
	if layers = rules.With(remark.Rules{Layers: layers}).Layers; layers == 1 || layers > 1 && p.WeightKG > 0 {
		limit(min(toMilligrams(float64(layers-1)*p.WeightKG), job.MaxWeightKG))
	}
	if rules.Has(remark.NoStack) {
		limit(0)
	}
	l.stackable = rules.Has(remark.Stackable) || layers > 1
}

// flag reads a yes or a no, or the rule written out, as in a column "Stacking" that says "max 2 high".
func (l *line) flag(field heading.Field, crossMeansNo bool) remark.Rules {
	text := l.text(l.row, field)
	if cell.IsBlank(text) {
		return remark.Rules{}
	}
	yes, isAnswer := cell.ParseYesNo(text)
	if cell.Fold(text) == "x" {
		yes, isAnswer = !crossMeansNo, true
	}
	layers, _ := strconv.Atoi(text)
	switch {
	case isAnswer:
	case field == heading.Stackable && layers > 1:
		return remark.Rules{Layers: layers}
	case remark.Parse(text) != remark.Rules{}:
		return remark.Parse(text)
	case heading.Parse(text).Field == field:
		yes = true
	case remark.Denies(text):
	default:
		l.fault(field, notYesNo)
	}
	if yes {
		return remark.Rules{Rule: field.Rule()}
	}
	return remark.Rules{Rule: remark.Opposite(field.Rule())}
}

// crossesMeaningNo finds the columns in which X is the opposite of O or Y, and not a tick.
func (r *reader) crossesMeaningNo() map[heading.Field]bool {
	found := map[heading.Field]bool{}
	for _, field := range heading.Flags() {
		found[field] = r.has(field) && r.crossMeansNo(r.columns[field])
	}
	return found
}

func (r *reader) crossMeansNo(column int) bool {
	if _, known := r.crosses[column]; !known {
		r.crosses[column] = strings.ContainsFunc(r.header.text(column), isEastAsian) || slices.ContainsFunc(r.rows, func(row *table.Row) bool {
			yes, _ := cell.ParseYesNo(row.Cell(column))
			return yes
		})
	}
	return r.crosses[column]
}

// orientation reads the job format's own letters, words, or the codes of Cargo-Planner's sheets, in
// which 63 allows every turn. Its other codes are taken as upright, which is always safe.
func (l *line) orientation() string {
	text := l.text(l.row, heading.Orientation)
	letters := cell.Letters(text)
	yes, isFlag := cell.ParseYesNo(text)
	anyWay := ""
	if l.parcel.Forked() {
		anyWay = "lwh"
	}
	switch {
	case cell.IsBlank(text), isFlag && !yes:
		return ""
	case cell.SaysAnyWay(text), letters == "63":
		return anyWay
	case letters != "" && len(letters) <= 3 && strings.Trim(letters, "lwh") == "":
		if sorted := slices.Sorted(slices.Values([]byte(letters))); string(sorted) == "hlw" {
			return anyWay
		}
		return letters
	case isFlag, isMeasure(text), remark.Parse(text).Has(remark.Upright), letters == "up", letters == "vertical", letters == "fixed":
		return thisSideUp
	}
	l.fault(heading.Orientation, notYesNo)
	return ""
}
