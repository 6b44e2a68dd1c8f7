package job

import (
	"fmt"
	"reflect"
	"slices"
	"strings"
	"unicode"

	"github.com/stowline/stowline/core/internal/codec/document"
)

const (
	maxIgnoredNames = 20
	maxUnknownNames = 2000
)

// speller judges the unknown keys of one document. It looks at each name once, since a name that
// is on one parcel is mostly on all.
type speller struct {
	meant map[keyIn]string
	// ignored has the first few names that were passed over as another program's.
	ignored []string
}

type keyIn struct {
	owner reflect.Type
	key   string
}

func newSpeller() *speller { return &speller{meant: map[keyIn]string{}} }

// otherWords are names that people reach for, by the stem of the field that they mean.
var otherWords = map[string]string{
	"qty": "quantity", "count": "quantity", "mass": "weight", "latitude": "lat", "lon": "lng", "long": "lng",
	"longitude": "lng", "stopid": "stop", "maxweight": "payload", "maxpayload": "payload", "maxheight": "heightlimit",
	"thissideup": "vertical", "upright": "vertical", "stackable": "maxload", "ect": "ectknm", "distancematrix": "distances",
}

// check tells a slip from another program's field. A key is a slip if it resembles a field
// that the object lacks, or is a rule in the wrong place. Among the rules every unknown key is
// one, since a rule that we pass over is a rule that we break. Keys that begin with x_, x-, _ or $
// are always another program's, and go unmentioned.
func (s *speller) check(o document.Object) *document.Error {
	_, inRules := o.Value.(*Rules)
	for _, key := range o.Unknown {
		if isMarkedForeign(key) {
			continue
		}
		at := keyIn{reflect.TypeOf(o.Value), key}
		meant, seen := s.meant[at]
		if !seen {
			meant = closest(key, o.Known)
			s.meant[at] = meant
		}
		_, alsoGiven := o.Given[meant]
		key = document.Shorten(key)
		switch {
		case len(s.meant) > maxUnknownNames:
			return &document.Error{Cause: fmt.Sprintf("takes the file over the limit of %d unknown field names", maxUnknownNames)}
		case meant != "" && (inRules || !alsoGiven):
			return &document.Error{Place: key, Cause: fmt.Sprintf("is not a known name; did you mean %q? (Begin a field of your own with x_.)", meant)}
		case inRules:
			return &document.Error{Place: key, Cause: "is not a known rule; the rules are " + strings.Join(ruleNames, ", ")}
		case isMisplacedRule(o, key):
			return &document.Error{Place: key, Cause: `is a rule; move it into "rules"`}
		case !seen && len(s.ignored) < maxIgnoredNames && !slices.Contains(s.ignored, key):
			s.ignored = append(s.ignored, key)
		}
	}
	return nil
}

func isMarkedForeign(key string) bool {
	return slices.ContainsFunc([]string{"x_", "x-", "_", "$"}, func(prefix string) bool {
		return strings.HasPrefix(key, prefix) && key != "x_cm" && key != "x_m"
	})
}

func isMisplacedRule(o document.Object, key string) bool {
	switch o.Value.(type) {
	case *Job:
		// A job may well carry a sales order's number, or the name of who loads it.
		return slices.Contains(ruleNames, key) && !slices.Contains([]string{"order", "loader", "aim", "choice"}, key)
	case *Vehicle:
		return key == "height_limit_mm"
	}
	return false
}

// closest returns the known name that key most resembles, or "" if it resembles none.
func closest(key string, known []string) string {
	if len(key) > 40 {
		return ""
	}
	whole, stem := squash(key), squash(withoutUnit(key))
	if word, listed := otherWords[stem]; listed {
		stem = word
	}
	best, least := "", 3
	for _, name := range known {
		nameWhole, nameStem := squash(name), squash(withoutUnit(name))
		slips := min(editDistance(whole, nameWhole), editDistance(stem, nameStem), editDistance(stem, nameWhole))
		// Short words lie close to each other: "shop" is no slip for "stop", though "stpo" is.
		allowed := min(2, (len(nameStem)-1)/4)
		if len(nameStem) == 4 && (sameLetters(stem, nameStem) || stem == nameStem+"s") {
			allowed = 1
		}
		if slips <= allowed && slips < least {
			best, least = name, slips
		}
	}
	return best
}

func withoutUnit(name string) string {
	lower := strings.ToLower(name)
	for _, unit := range []string{"mm", "cm", "m", "in", "inch", "kg", "kgs", "g", "lb", "lbs", "t", "min", "sec"} {
		stem, found := strings.CutSuffix(lower, unit)
		if found && stem != "" && len(lower) == len(name) && (strings.ContainsAny(stem[len(stem)-1:], "_- ") || unicode.IsUpper(rune(name[len(stem)]))) {
			return stem
		}
	}
	return name
}

// squash drops case and separators.
func squash(name string) string {
	return strings.Map(func(r rune) rune {
		if r == '_' || r == '-' || r == ' ' {
			return -1
		}
		return unicode.ToLower(r)
	}, name)
}

func sameLetters(a, b string) bool {
	x, y := []byte(a), []byte(b)
	slices.Sort(x)
	slices.Sort(y)
	return slices.Equal(x, y)
}

// editDistance counts the insertions, deletions, changes and swaps of neighbours between a and b.
// It is exact up to 2.
func editDistance(a, b string) int { return editsWithin(a, b, 2) }

func editsWithin(a, b string, most int) int {
	for a != "" && b != "" && a[0] == b[0] {
		a, b = a[1:], b[1:]
	}
	if a == "" || b == "" {
		return len(a) + len(b)
	}
	if most == 0 || max(len(a)-len(b), len(b)-len(a)) > most {
		return most + 1
	}
	rest := min(editsWithin(a[1:], b, most-1), editsWithin(a, b[1:], most-1), editsWithin(a[1:], b[1:], most-1))
	if len(a) > 1 && len(b) > 1 && a[0] == b[1] && a[1] == b[0] {
		rest = min(rest, editsWithin(a[2:], b[2:], most-1))
	}
	return 1 + rest
}
