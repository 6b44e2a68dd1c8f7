package postcode

import (
	"regexp"
	"slices"
	"strings"
	"unicode"

	"golang.org/x/text/unicode/norm"
)

// word is a run of letters and digits, in capitals and without accents.
type word struct {
	text string
	// part counts the commas and line ends before it.
	part        int
	afterHyphen bool
}

type address []word

func split(text string) (words address) {
	var next word
	var letters []rune
	for _, c := range norm.NFKD.String(strings.ReplaceAll(text, "ß", "ss")) + " " {
		if unicode.IsLetter(c) || unicode.IsDigit(c) {
			letters = append(letters, unicode.ToUpper(c))
			continue
		}
		if unicode.Is(unicode.Mn, c) {
			continue
		}
		if len(letters) > 0 {
			next.text, letters = string(letters), letters[:0]
			words = append(words, next)
			next.afterHyphen = unicode.Is(unicode.Dash, c)
		}
		if strings.ContainsRune(",;\n()[]·|", c) {
			next.part++
		}
	}
	return words
}

// keyOf is a code without its case, spaces and hyphens.
func keyOf(code string) string {
	return strings.Map(func(c rune) rune {
		if unicode.IsLetter(c) || unicode.IsDigit(c) {
			return unicode.ToUpper(c)
		}
		return -1
	}, code)
}

func (a address) String() string {
	var text strings.Builder
	for i, w := range a {
		if i > 0 && w.afterHyphen {
			text.WriteByte('-')
		} else if i > 0 {
			text.WriteByte(' ')
		}
		text.WriteString(w.text)
	}
	return text.String()
}

// textAt is empty beyond either end.
func (a address) textAt(i int) string {
	if i < 0 || i >= len(a) {
		return ""
	}
	return a[i].text
}

var (
	// streetWords follow a house number and a name, as in "10001 Main Street".
	streetWords = strings.Fields("STREET ST ROAD RD AVENUE AVE BOULEVARD BLVD DRIVE DR LANE LN WAY HIGHWAY HWY PARKWAY PKWY COURT CT RUE ROUTE CHEMIN")
	// unitWords come before a number that is not a postcode.
	unitWords = strings.Fields("UNIT SUITE STE APT FLAT ROOM FLOOR BOX POSTFACH POSTBUS BP NO NR GATE DOCK BAY BLOCK STORE STOP TEL")
)

// names reports whether the address has a place's name, other than as the name of a street.
func (a address) names(place string) bool {
	name := split(place)
	for i := 0; len(name) > 0 && i+len(name) <= len(a); i++ {
		end := i + len(name)
		isStreet := end < len(a) && a[end].part == a[i].part && slices.Contains(streetWords, a[end].text)
		if !isStreet && slices.EqualFunc(a[i:end], name, func(x, y word) bool { return x.text == y.text }) {
			return true
		}
	}
	return false
}

func hasDigit(w word) bool { return strings.ContainsFunc(w.text, unicode.IsDigit) }

func isNumber(text string) bool { return strings.Trim(text, "0123456789") == "" }

// standsAlone reports whether a[from:to] has a part of the address to itself.
func (a address) standsAlone(from, to int) bool {
	return (from == 0 || a[from-1].part != a[from].part) && (to == len(a) || a[to].part != a[from].part)
}

// mayBeHouse reports whether a[from:to] stands where the number of a house does.
func (a address) mayBeHouse(from, to int) bool {
	switch {
	case a.standsAlone(from, to):
		// As in "1200, rue Peel".
		return slices.Contains(streetWords, a.textAt(to)) && !slices.ContainsFunc(a[:from], hasDigit)
	case !unicode.IsDigit(rune(a[from].text[0])):
		// "B2" is a district of Birmingham, and many a building.
		return to < len(a) && len(a[from:to].String()) <= len("SW1A")
	}
	// A street's word that comes straight after a postcode, with a name to follow, is the "St" of a saint.
	isStreet := slices.ContainsFunc(a[min(to+1, len(a)):], func(w word) bool {
		return w.part == a[from].part && slices.Contains(streetWords, w.text)
	})
	return isStreet || !slices.ContainsFunc(a[:from], hasDigit)
}

// shortForms give the part of a full postcode that GeoNames lists for a country.
var shortForms = []struct {
	countries string
	full      *regexp.Regexp
	listed    string
}{
	{"GB IM GG JE", regexp.MustCompile(`^([A-Z]{1,2}\d[A-Z\d]?)[ -]?\d[A-Z]{2}$`), "$1"},
	{"CA", regexp.MustCompile(`^([A-Z]\d[A-Z])[ -]?\d[A-Z]\d$`), "$1"},
	{"NL", regexp.MustCompile(`^(\d{4}) ?[A-Z]{2}$`), "$1"},
	{"IE", regexp.MustCompile(`^([A-Z]\d[\dW]) ?[A-Z\d]{4}$`), "$1"},
	{"MT", regexp.MustCompile(`^([A-Z]{3}) ?\d{4}$`), "$1"},
	{"US PR", regexp.MustCompile(`^(\d{5})[ -]?\d{4}$`), "$1"},
	{"US", regexp.MustCompile(`^(\d{4})-?\d{4}$`), "0$1"},
	{"BR", regexp.MustCompile(`^(\d{5})-?\d{3}$`), "${1}000"},
}

// reading is one way to take some words of an address as a postcode.
type reading struct {
	key string
	// countries are those in which it can be meant, or else any.
	countries string
	// isPadded marks one whose leading zeros a spreadsheet has dropped, from the list or from the table.
	isPadded bool
}

func readingsOf(words address) []reading {
	text := words.String()
	readings := []reading{{key: keyOf(text)}}
	for _, form := range shortForms {
		if form.full.MatchString(text) {
			readings = append(readings, reading{key: form.full.ReplaceAllString(text, form.listed), countries: form.countries})
		}
	}
	if isNumber(text) && len(text) >= len("501") {
		for _, key := range []string{"0" + text, "00" + text, strings.TrimLeft(text, "0")} {
			if key != text {
				readings = append(readings, reading{key: key, isPadded: true})
			}
		}
	}
	return readings
}
