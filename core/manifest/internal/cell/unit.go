// Package cell reads what people write in one cell: numbers, units, sizes, yes and no, packaging.
package cell

import (
	"strings"

	"golang.org/x/text/unicode/norm"
)

// Unit is a unit of length or weight, by its usual symbol. "" is no unit.
type Unit string

// Kind says what a unit measures.
type Kind int

// The kinds of unit.
const (
	Plain Kind = iota
	Length
	Weight
)

var (
	millimetres = map[Unit]float64{"mm": 1, "cm": 10, "m": 1000, "in": 25.4, "ft": 304.8}
	kilograms   = map[Unit]float64{"g": 0.001, "kg": 1, "t": 1000, "lb": 0.45359237, "oz": 0.028349523125}

	unitWords = Index(map[Unit]string{
		"mm": "mm millimeter millimeters millimetre millimetres 밀리 밀리미터 毫米 мм",
		"cm": "cm cms centimeter centimeters centimetre centimetres zentimeter 센티 센치 센티미터 厘米 公分 см",
		"m":  "m meter meters metre metres mtr mtrs 미터 米",
		"in": `in ins inch inches " '' ” “ ′′ 인치 英寸 zoll`,
		"ft": "ft foot feet ' ’ ′ 피트",
		"g":  "g gr gm gms gram grams gramm grammes 그램 克",
		"kg": "kg kgs kgf kilo kilos kilogram kilograms kilogramm kilogrammes 킬로 키로 킬로그램 千克 公斤 кг",
		"t":  "t tonne tonnes 톤 吨",
		"lb": "lb lbs pound pounds 파운드 磅",
		"oz": "oz ounce ounces",
	})
)

// Units returns the units of a kind, the most usual first.
func Units(kind Kind) []Unit {
	if kind == Length {
		return []Unit{"mm", "cm", "m", "in", "ft"}
	}
	return []Unit{"kg", "g", "lb", "oz", "t"}
}

// ParseUnit returns the unit that a folded word names, or "".
func ParseUnit(word string) Unit { return unitWords[strings.Trim(word, ". ()[]")] }

// Kind returns what u measures.
func (u Unit) Kind() Kind {
	switch {
	case millimetres[u] > 0:
		return Length
	case kilograms[u] > 0:
		return Weight
	}
	return Plain
}

// Scale returns how many millimetres or kilograms make u, and 1 for no unit.
func (u Unit) Scale() float64 {
	if u.Kind() == Plain {
		return 1
	}
	return millimetres[u] + kilograms[u]
}

// Fold removes differences of case and of look-alike forms, such as ㎝ and full-width digits.
// No header or value that we know is long, so it cuts long text short.
func Fold(text string) string {
	const longest = 200
	return strings.ToLower(norm.NFKC.String(text[:min(len(text), longest)]))
}

// Index turns lists of words, separated by spaces, into a map from each word to its meaning.
func Index[T comparable](lists map[T]string) map[string]T {
	index := map[string]T{}
	for meaning, words := range lists {
		for word := range strings.FieldsSeq(words) {
			index[word] = meaning
		}
	}
	return index
}
