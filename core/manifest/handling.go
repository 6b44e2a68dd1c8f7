package manifest

import (
	"slices"
	"strings"
	"unicode"

	"github.com/stowline/stowline/core/manifest/internal/cell"
	"github.com/stowline/stowline/core/manifest/internal/heading"
)

const thisSideUp = "h"

// readHandling reads which way up a parcel goes and what it may carry. Where columns disagree, the
// stricter one holds.
func (l *line) readHandling(crossMeansNo map[heading.Field]bool) {
	says := func(field heading.Field, answer bool) bool {
		yes, given := l.flag(field, crossMeansNo[field])
		return given && yes == answer
	}
	remark := l.text(l.row, heading.Handling)
	p := &l.parcel
	p.Vertical = l.orientation()
	if upright, fixed := says(heading.Upright, true), says(heading.Tiltable, false); upright || fixed || cell.SaysUpright(remark) {
		p.Vertical = thisSideUp
	}
	limit := func(kg float64) {
		if p.MaxLoadKG == nil || kg < *p.MaxLoadKG {
			p.MaxLoadKG = &kg
		}
	}
	if kg, given := l.optional(heading.MaxLoad); given {
		limit(kg)
	}
	if layers, given := l.whole(heading.MaxLayers); given && (layers == 1 || layers > 1 && p.WeightKG > 0) {
		limit(toMilligrams(float64(layers-1) * p.WeightKG))
	}
	if weak, forbidden := says(heading.Stackable, false), says(heading.NotStackable, true); weak || forbidden || cell.SaysNoStacking(remark) {
		limit(0)
	}
}

func (l *line) flag(field heading.Field, crossMeansNo bool) (yes, given bool) {
	text := l.text(l.row, field)
	if cell.IsBlank(text) {
		return false, false
	}
	if yes, ok := cell.ParseYesNo(text); ok {
		return yes, true
	}
	switch {
	case cell.Fold(text) == "x":
		return !crossMeansNo, true
	case cell.SaysUpright(text) && (field == heading.Upright || field == heading.Tiltable):
		return field == heading.Upright, true
	case cell.SaysNoStacking(text) && (field == heading.NotStackable || field == heading.Stackable):
		return field == heading.NotStackable, true
	case heading.Parse(text).Field == field:
		return true, true
	}
	l.fault(field, notYesNo)
	return false, false
}

// crossesMeaningNo finds the columns in which X is the opposite of O or Y, and not a tick.
func (r *reader) crossesMeaningNo() map[heading.Field]bool {
	found := map[heading.Field]bool{}
	for _, field := range []heading.Field{heading.Upright, heading.Tiltable, heading.Stackable, heading.NotStackable} {
		if !r.has(field) {
			continue
		}
		found[field] = strings.ContainsFunc(r.header.text(r.columns[field]), func(c rune) bool { return unicode.In(c, unicode.Hangul, unicode.Han) })
		for _, row := range r.rows {
			yes, _ := cell.ParseYesNo(r.text(row, field))
			found[field] = found[field] || yes
		}
	}
	return found
}

// orientation reads the job format's own letters, words, or the codes of Cargo-Planner's sheets, in
// which 63 allows every turn. Its other codes are taken as upright, which is always safe.
func (l *line) orientation() string {
	text := l.text(l.row, heading.Orientation)
	letters := cell.Letters(text)
	yes, isFlag := cell.ParseYesNo(text)
	switch {
	case cell.IsBlank(text), cell.SaysAnyWay(text), letters == "63", isFlag && !yes:
		return ""
	case letters != "" && len(letters) <= 3 && strings.Trim(letters, "lwh") == "":
		if sorted := slices.Sorted(slices.Values([]byte(letters))); string(sorted) == "hlw" {
			return ""
		}
		return letters
	case isFlag, isMeasure(text), cell.SaysUpright(text), letters == "up", letters == "vertical", letters == "fixed":
		return thisSideUp
	}
	l.fault(heading.Orientation, notYesNo)
	return ""
}
