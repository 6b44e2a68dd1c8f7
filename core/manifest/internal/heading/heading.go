// Package heading tells what a column holds, and in which unit, from the words of its header.
package heading

import (
	"slices"
	"strings"
	"unicode"

	"github.com/stowline/stowline/core/manifest/internal/cell"
	"github.com/stowline/stowline/core/manifest/internal/remark"
)

// Basis says whether a header speaks of one piece or of a whole row.
type Basis int

// The bases.
const (
	Unstated Basis = iota
	PerPiece
	PerRow
	// Either is a word such as 총중량, which means both "gross weight" and "total weight".
	Either
)

// Level is what a measure is that of: the goods, their cartons or the cartons' pallets.
type Level int

// The levels.
const (
	Unnamed Level = iota
	Goods
	Cartons
	Pallets
)

// Heading is the meaning of a header. Field is "" if it has none that we know.
type Heading struct {
	Field Field
	// Rank is 0 for the field's best names, and rises for vaguer ones.
	Rank  int
	Unit  cell.Unit
	Basis Basis
	Of    Level
	// Sides is the order of three sizes in one cell, such as "wdh", if the header gives it.
	Sides string
	// Round is that of a cylinder's two, such as "dh".
	Round string
	// Gross and Shipped mark the weight and the count that are loaded, of several.
	Gross, Shipped bool
	// Due marks the count that is still to ship.
	Due bool
	// Guess is set if the header has unknown words too, and Vague if it may count cartons or number them.
	Guess, Vague bool
	// Aside is set for a header of something that does not bear on a plan, such as a price.
	Aside bool
	// OfPlace is set if a header with no field has a word for a part of an address, and OfSender if that is where cargo comes from.
	OfPlace, OfSender bool
	// EastFirst is set for coordinates that begin with the longitude.
	EastFirst bool
}

// IsNet reports whether the heading is that of a weight without the packaging.
func (h Heading) IsNet() bool { return h.Field == Weight && h.Rank%rankGuess == rankNet }

// Parse reads a header.
func Parse(text string) Heading {
	if len(text) > 200 {
		return Heading{}
	}
	words, unit := split(spellDiameter(text))
	if round, known := roundOf(words, unit); known {
		return round
	}
	m, named := meanings[strings.Join(words, "")]
	if place, known := placeOf(words); known && !named && unit == "" {
		return place
	}
	if visit, known := visitOf(text); known && !named {
		return visit
	}
	h := newPhrase(words).measure(unit)
	if !named && (h.Field == "" || h.Guess) {
		if m, named = lookUp(words); !named {
			m, named = lookUpParts(text)
		}
	}
	if named && unit.Kind() == cell.Weight && (m.field == MaxLayers || m.field == Stackable) {
		m.field = MaxLoad
	}
	switch sides := sidesOf(words); {
	case sides != "" && !h.Aside || sides != "" && h.Field != "":
		h.Field, h.Sides, h.Rank, h.Guess = Size, sides, 0, false
	case named:
		if h = (Heading{Field: m.field, Rank: m.rank, Unit: unit, Of: h.Of}); m.field == Thickness && unit == "mm" {
			h.Rank = 0
		}
	case h.Field == "" || h.Guess:
		if flag := flagOf(text, unit); flag != "" {
			h = Heading{Field: flag, Rank: rankGuess, Guess: true, Unit: unit}
		} else if part := measureInPart(text); part.Field != "" {
			part.Unit = unit
			h = part
		}
	}
	if unit != "" && h.Field != "" && unit.Kind() != h.Field.Kind() {
		if h.Unit = ""; h.Field.Kind() != cell.Plain {
			return Heading{Unit: unit}
		}
	}
	if h.Field == "" && unit == "" {
		return unmeasured(text, words, h)
	}
	return h
}

// unmeasured reads what is left: a status, or an address whose header goes on with a remark or in a second language.
func unmeasured(text string, words []string, h Heading) Heading {
	if statuses.isIn(text) && !remark.OnHandling(text) || NamesCancellation(text) {
		return Heading{Field: Status, Aside: true}
	}
	first, _, _ := strings.Cut(strings.NewReplacer("（", "(", "[", "(", "/", "(", "\n", "(").Replace(text), "(")
	eastAsian := slices.DeleteFunc(slices.Clone(words), func(word string) bool { return !isEastAsian([]rune(word)[0]) })
	for _, part := range [][]string{tokens(first), eastAsian} {
		if place, known := placeOf(part); known {
			return place
		}
	}
	h.OfPlace = hintsAtPlace(words)
	return h
}

// Qualifies reports whether text can stand over other headers and say what they are of, as "Carton size
// (cm)" does over L, W and H.
func Qualifies(text string) bool {
	words, unit := split(text)
	p := newPhrase(words)
	return !p.has(unknown|aside) && (p.all&^neutral != 0 || unit != "")
}

// flagOf reads a header such as "Can be stacked?" as it would a remark.
func flagOf(text string, unit cell.Unit) Field {
	rules := remark.Parse(strings.ReplaceAll(text, "?", ""))
	if rules.Layers == 2 {
		return Stackable
	}
	if unit.Kind() == cell.Weight && remark.OnHandling(text) {
		return MaxLoad
	}
	for _, flag := range Flags() {
		if rules.Rule == flag.Rule() {
			return flag
		}
	}
	return ""
}

// measureInPart reads a header such as "Weight (see note)" by its first part.
func measureInPart(text string) Heading {
	parts := strings.FieldsFunc(text, func(r rune) bool { return strings.ContainsRune("([{（/\n\r", r) })
	if len(parts) < 2 {
		return Heading{}
	}
	words, unit := split(parts[0])
	if h := newPhrase(words).measure(unit); !h.Guess && h.Field.Kind() != cell.Plain {
		return h
	}
	return Heading{}
}

// UnitIn returns the unit that a header names, whatever else it says.
func UnitIn(text string) cell.Unit {
	_, unit := split(text)
	return unit
}

// split returns the words of a header, and takes out its unit.
func split(text string) (words []string, unit cell.Unit) {
	all := tokens(text)
	for i, word := range all {
		found := cell.ParseUnit(word)
		// In "length in cm" the first unit is none, and "t" is a unit only at the end.
		if found == "" || (word == "in" || len(word) == 1 && word != `"`) && i < len(all)-1 && !slices.Contains([]string{"l", "per"}, all[i+1]) {
			words = append(words, word)
		} else if unit == "" || unit == "in" {
			unit = found
		}
	}
	if len(words) == 1 && unit == "" {
		for _, u := range []cell.Unit{"mm", "cm", "kg", "lb", "in", "m", "g"} {
			if stem, found := strings.CutSuffix(words[0], string(u)); found && senseOfWord(words[0]) == 0 && meanings[words[0]].field == "" {
				if h := newPhrase([]string{stem}).measure(u); stem != "" && !h.Guess && h.Field.Kind() == u.Kind() || meanings[stem].field.Kind() == u.Kind() {
					return []string{stem}, u
				}
			}
		}
	}
	return words, unit
}

// shorthands are written with strokes, dots or digits, which part other words.
var shorthands = strings.NewReplacer("lb/in", " lbin ", "lbs/in", " lbin ", "lbf/in", " lbin ", "k n/m", " knm ", "kn/m", " knm ", "n/mm", " knm ",
	"dm3", " cdm ", "cm3", " ccm ", "m3", " cbm ", "m^3", " cbm ", "м3", " cbm ", "ft3", " cuft ", "cu ft", " cuft ", "cu. ft", " cuft ", "cu.ft", " cuft ",
	"cubic feet", " cuft ", "in3", " cuin ", "g/w", " gw ", "n/w", " nw ", "c/no", " cno ", "c/t", " ctn ", "(s)", "s")

// tokens cuts at anything but letters, between scripts, and inside camelCase. A stroke is "per".
func tokens(text string) []string {
	var spaced strings.Builder
	previous := ' '
	for _, r := range text {
		if unicode.IsLower(previous) && unicode.IsUpper(r) {
			spaced.WriteByte(' ')
		}
		spaced.WriteRune(r)
		previous = r
	}
	var words []string
	var word []rune
	for _, r := range shorthands.Replace(cell.Fold(spaced.String())) + " " {
		if len(word) > 0 && (!unicode.IsLetter(r) || isEastAsian(r) != isEastAsian(word[0])) {
			words, word = append(words, string(word)), word[:0]
		}
		switch {
		case unicode.IsLetter(r):
			word = append(word, r)
		case r == '#' && len(words) == 0, r == '"':
			words = append(words, string(r))
		case r == '#':
			words = append(words, "no")
		case r == '/':
			words = append(words, "per")
		}
	}
	return words
}

func isEastAsian(r rune) bool { return r >= 0x1100 }

// lookUp tries the whole header, and then the header without its fillers.
func lookUp(words []string) (meaning, bool) {
	words = slices.DeleteFunc(slices.Clone(words), func(w string) bool { return w == "line" || w == "per" })
	if len(words) > 1 && words[0] == "#" {
		words[0] = "no"
	}
	if m, known := meanings[strings.Join(words, "")]; known {
		return m, true
	}
	bare := strings.Join(slices.DeleteFunc(words, func(w string) bool { return fillers[w] }), "")
	for _, affix := range joinedFillers {
		if m, known := meanings[bare]; known {
			return m, true
		}
		bare = strings.TrimSuffix(strings.TrimPrefix(bare, affix), affix)
	}
	m, known := meanings[bare]
	return m, known
}

// lookUpParts reads a header that goes on with a remark, or repeats itself in a second language.
func lookUpParts(text string) (meaning, bool) {
	parts := strings.FieldsFunc(text, func(r rune) bool { return strings.ContainsRune("([{（/\n\r:,", r) })
	if len(parts) > 1 {
		words, _ := split(parts[0])
		if m, known := lookUp(words); known {
			return m, true
		}
	}
	words, _ := split(text)
	for _, eastAsian := range []bool{false, true} {
		own := slices.DeleteFunc(slices.Clone(words), func(w string) bool { return isEastAsian([]rune(w)[0]) != eastAsian })
		// A lone letter beside other words is too little to go by.
		if m, known := lookUp(own); known && len(strings.Join(own, "")) > 2 && (eastAsian || len(parts) > 1) {
			return m, true
		}
	}
	return meaning{}, false
}

// sidesOf finds three sizes named in one header: LxWxH, "W*D*H" or 가로x세로x높이.
func sidesOf(words []string) string {
	letters := map[sense]string{length: "l", width: "w", height: "h", depth: "d"}
	sides := ""
	for _, word := range words {
		if letter := letters[senses[word]&anySide]; letter != "" && word != "en" {
			sides += letter
		} else if bare := strings.ReplaceAll(word, "x", ""); strings.Trim(bare, "lwhdb") == "" {
			sides += strings.ReplaceAll(bare, "b", "w")
		} else if word == "长宽高" || word == "장폭고" || word == "가로세로높이" {
			sides += "lwh"
		}
	}
	if _, ok := SideOrder(sides); !ok {
		return ""
	}
	return sides
}

// SideOrder returns where the length, width and height stand among three letters such as "wdh".
func SideOrder(sides string) (order [3]int, ok bool) {
	for i, letter := range []string{"l", "w", "h"} {
		if order[i] = strings.Index(sides, letter); order[i] < 0 {
			order[i] = strings.Index(sides, "d")
		}
	}
	return order, len(sides) == 3 && min(order[0], order[1], order[2]) == 0 && order[0]+order[1]+order[2] == 3 && max(order[0], order[1], order[2]) == 2
}

// StatedUnits returns the units that a cell outside the table announces, as in "Dimensions in cm",
// "(단위: mm, kg)" or just "Inches". A unit after a number belongs to that number.
func StatedUnits(text string) []cell.Unit {
	var units []cell.Unit
	others := 0
	folded := cell.Fold(text)
	words := tokens(folded)
	for i, word := range words {
		unit := cell.ParseUnit(word)
		isWord := word == "in" && i+1 < len(words) && words[i+1] != "per" && !strings.Contains(folded, "in,") && !strings.Contains(folded, "in)")
		if unit == "" || isWord || word == `"` || word == "t" && len(words) > 1 {
			if word != "per" && word != "in" {
				others++
			}
		} else if !followsNumber(folded, word) {
			units = append(units, unit)
		}
	}
	labelled := slices.ContainsFunc(unitLabels, func(label string) bool { return strings.Contains(folded, label) })
	if !labelled && strings.Contains(text, "IN") {
		// That is India or Indiana, as in "Mumbai (IN)".
		units = slices.DeleteFunc(units, func(unit cell.Unit) bool { return unit == "in" && !strings.Contains(folded, "inch") })
	}
	if others > 0 && !labelled && !strings.Contains(folded, "(") {
		return nil
	}
	return units
}

func followsNumber(text, word string) bool {
	before := strings.TrimRight(text[:max(0, strings.LastIndex(text, word))], " ")
	return before != "" && unicode.IsDigit(rune(before[len(before)-1]))
}

// NamesContents reports whether a header says that its column lists what is in each box.
func NamesContents(text string) bool {
	letters := cell.Letters(text)
	return slices.ContainsFunc(contentWords, func(word string) bool { return strings.Contains(letters, word) })
}
