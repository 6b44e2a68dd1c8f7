package cell

import (
	"strings"
	"unicode"

	"golang.org/x/text/unicode/norm"

	"github.com/stowline/stowline/core/job"
)

var (
	yesOrNo = Index(map[bool]string{
		true:  "y yes true t ok on ja j wahr waar oui vrai si sí sim o ○ ◯ ● v ✓ ✔ ☑ √ 예 네 유 있음 가능 가 허용 참 是 可 可以 はい",
		false: "n no false f off nein nee falsch onwaar non faux não × ✗ ✘ ☐ 아니오 아니요 무 없음 불가 불가능 금지 거짓 否 不可 不可以 いいえ",
	})
	packagings = Index(map[job.Packaging]string{
		job.Box: "box boxes bx carton cartons ctn ctns cardboard cardboardbox cartonbox corrugated case cases parcel package " +
			"pallet pallets plt skid crate crates woodencase woodencrate woodenbox drum tote " +
			"박스 상자 종이 종이박스 종이상자 골판지 골판지박스 카톤 팔레트 파렛트 파레트 doos karton kiste palette caja 纸箱 木箱 托盘 箱",
		job.Styrofoam: "styrofoam styrofoambox styro foam foambox eps polystyrene icebox coolbox cooler styropor piepschuim " +
			"스티로폼 스치로폼 스티로폴 스티로폼박스 스티로폼상자 아이스박스 泡沫箱",
		job.Vinyl: "vinyl vinylbag bag bags polybag poly polymailer mailer plastic plasticbag pouch sack satchel soft softpack envelope " +
			"비닐 비닐백 비닐봉투 비닐팩 비닐포장 봉투 택배봉투 폴리백 파우치 포대 마대 zak beutel tüte sac bolsa 袋 袋装 塑料袋",
	})
	blanks     = Index(map[bool]string{true: "- -- – — ? n/a na n.a. null none nil #n/a unknown tbd 미상 미정 해당없음"})
	totalWords = Index(map[bool]string{
		true: "total totals subtotal grandtotal sum ttl totaal summe gesamt gesamtsumme totale 합계 총계 소계 계 총합 총합계 合计 总计 小计 合計",
	})
	countWords = Index(map[bool]string{
		true: "pc pcs piece pieces ea each unit units box boxes ctn ctns carton cartons pkg pkgs x st stk stuks 개 박스 상자 件 箱 个",
	})

	uprightPhrases = strings.Fields("thissideup thiswayup thisendup upright donottilt donottip notilt ↑ ⬆ 천지무용 세워 눕힘금지 눕히지 상하주의 向上")
	noStackPhrases = strings.Fields("donotstack dontstack nostack nonstack notstack unstackable toponly toploadonly nothingontop 적재금지 적재불가 상적금지 쌓지 禁止堆")
	anyWayWords    = Index(map[bool]string{true: "any all free anyway tiltable 자유 무관"})
)

// Letters keeps only the folded letters, digits and arrows of text.
func Letters(text string) string {
	return strings.Map(func(r rune) rune {
		if unicode.IsLetter(r) || unicode.IsDigit(r) || r == '↑' || r == '⬆' {
			return r
		}
		return -1
	}, Fold(text))
}

// IsBlank reports whether text is empty or says that there is no value.
func IsBlank(text string) bool { return text == "" || len(text) < 16 && blanks[Fold(text)] }

// ParseYesNo reads a truth value. It does not know "x", which is a tick in Europe and a no in Korea.
func ParseYesNo(text string) (yes, ok bool) {
	folded := Fold(text)
	if n, word, isNumber := ParseNumber(folded); isNumber && word == "" {
		return n.Value(false) == 1, n.Value(false) == 0 || n.Value(false) == 1
	}
	yes, ok = yesOrNo[folded]
	return yes, ok
}

// ParsePackaging reads a kind of packaging. Pallets, crates and other rigid things count as boxes.
func ParsePackaging(text string) (job.Packaging, bool) {
	if packaging, known := packagings[Letters(text)]; known {
		return packaging, true
	}
	// In "EPS box" or "padded bag, small", the word that is not a box decides.
	var found job.Packaging
	for word := range strings.FieldsFuncSeq(Fold(text), func(r rune) bool { return !unicode.IsLetter(r) }) {
		if packaging := packagings[word]; packaging != "" && word != "plastic" && word != "soft" && (found == "" || found == job.Box) {
			found = packaging
		}
	}
	return found, found != ""
}

// IsTotal reports whether text is the label of a totals row, such as "Total:", "합 계" or "Total (12 items)".
func IsTotal(text string) bool {
	words := strings.FieldsFunc(Fold(text), func(r rune) bool { return !unicode.IsLetter(r) })
	return len(words) > 0 && (totalWords[words[0]] || totalWords[words[len(words)-1]] || totalWords[strings.Join(words, "")])
}

// IsCountWord reports whether a folded word may follow a quantity, as in "12 pcs".
func IsCountWord(word string) bool { return countWords[strings.TrimRight(word, ".")] }

// SaysUpright reports whether a remark asks that the parcel stay this side up.
func SaysUpright(text string) bool { return mentions(text, uprightPhrases) }

// SaysNoStacking reports whether a remark forbids weight on top of the parcel.
func SaysNoStacking(text string) bool { return mentions(text, noStackPhrases) }

// SaysAnyWay reports whether text lets the parcel lie on any side.
func SaysAnyWay(text string) bool { return anyWayWords[Letters(text)] }

func mentions(text string, phrases []string) bool {
	letters := Letters(text)
	for _, phrase := range phrases {
		if strings.Contains(letters, phrase) {
			return true
		}
	}
	return false
}

// OneLine composes accents and Hangul as keyboards and scanners do, and turns line breaks and other
// control characters into spaces.
func OneLine(text string) string {
	return norm.NFC.String(strings.Join(strings.FieldsFunc(text, unicode.IsControl), " "))
}
