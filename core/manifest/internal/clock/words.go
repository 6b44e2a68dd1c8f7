package clock

import (
	"regexp"
	"strings"
	"unicode"
	"unicode/utf8"

	"github.com/stowline/stowline/core/job"
	"github.com/stowline/stowline/core/manifest/internal/cell"
)

// A token's kind is a letter, so that the forms of a window can be written as patterns.
const (
	kindTime    = 'T'
	kindDayPart = 'P'
	kindAnyTime = 'A'
	kindDash    = '-'
	kindList    = ','
	kindAnd     = '&'
	kindBetween = 'B'
	kindSoonest = 'S'
	// The capitals stand before their time, and the small letters after it.
	kindFrom, kindUntil           = 'F', 'U'
	kindFromAfter, kindUntilAfter = 'f', 'u'
	kindExcept, kindExceptAfter   = 'X', 'x'

	kindFiller = ' '
	// These become times and parts of the day.
	kindNoon, kindMidnight                  = 'n', 'm'
	kindMorning, kindAfternoon, kindEvening = '1', '2', '3'
)

// An underscore stands for a space.
var words = cell.Index(map[byte]string{
	kindDash:    "- – — − ‐ ~ 〜 ー .. 至 到",
	kindList:    ", ; / | + 、 ，",
	kindAnd:     "& and or und oder en of et ou y o e i lub oraz ve veya и или và hoặc 및 또는 和 或 または",
	kindBetween: "between zwischen tussen entre tra fra między между",
	kindFrom: "from after not_before no_earlier_than earliest > >= ≥ ab nach von frühestens van vanaf na de dès après à_partir_de desde después_de a_partir_de a_partir_das após depois_das das " +
		"dalle dopo od po с после от từ sau",
	kindUntil: "to until till til thru before by pre latest no_later_than not_after < <= ≤ bis vor spätestens tot voor uiterlijk à avant jusqu'à jusqu’à hasta antes antes_de antes_das até às " +
		"alle entro prima_delle fino_alle do przed до đến trước",
	kindFromAfter:  "onwards onward or_later 부터 에서 이후 후 から 以降 以後 以后 之后 后 後 sonra itibaren",
	kindUntilAfter: "or_earlier at_the_latest 까지 이전 전 まで 迄 以前 之前 前 önce kadar",
	kindFiller: "h hr hrs hours o'clock o’clock oclock at only in the uhr um uur u heures horas hs las la les le ore godz saat arası ч часов giờ 시 時 时 点 點 사이 에 중 경 中 に 頃 之间 间 . ( ) " +
		"'dan 'den 'tan 'ten 'a 'e 'ya 'ye",
	kindAnyTime: "any anytime any_time all_day allday flexible open no_preference whenever 24/7 24h jederzeit ganztags ganztägig egal hele_dag altijd toute_la_journée indifférent todo_el_día cualquier_hora " +
		"qualquer_hora dia_todo tutto_il_giorno qualsiasi cały_dzień dowolna tüm_gün farketmez любое любое_время весь_день cả_ngày bất_kỳ 무관 상관없음 종일 하루종일 언제나 아무때나 상시 없음 全天 任意 不限 随时 指定なし 指定無し 終日 いつでも",
	kindSoonest: "asap a.s.a.p as_soon_as_possible urgent urgently immediately rush sofort schnellstmöglich dringend eilig zsm z.s.m spoed dès_que_possible au_plus_vite urgente lo_antes_posible cuanto_antes " +
		"al_più_presto pilne acil срочно gấp 긴급 즉시 최대한_빨리 가능한_빨리 尽快 加急 至急",
	kindExcept: "not but_not not_during not_in closed closed_for_lunch shut except excluding avoid nicht außer geschlossen niet behalve gesloten sauf pas fermé excepto salvo cerrado exceto fechado " +
		"tranne chiuso oprócz кроме trừ",
	kindExceptAfter: "제외 불가 以外 除外 不可 hariç",
	kindNoon:        "noon midday mittag midi mediodía meio-dia mezzogiorno полудня 정오 正午",
	kindMidnight:    "midnight mitternacht middernacht minuit medianoche meia-noite mezzanotte полуночи 자정",
	kindMorning: "am a.m morning mornings forenoon vormittag vormittags morgens ochtend voormiddag 's_ochtends matin matinée mañana por_la_mañana manhã mattina mattino rano przed_południem sabah öğleden_önce " +
		"утро утром утра до_обеда sáng buổi_sáng 오전 아침 上午 早上 午前 朝",
	kindAfternoon: "pm p.m afternoon afternoons nachmittag nachmittags middag namiddag 's_middags après-midi après_midi tarde por_la_tarde à_tarde pomeriggio po_południu popołudnie öğleden_sonra " +
		"днем дня после_обеда chiều buổi_chiều 오후 下午 午後",
	kindEvening: "evening evenings abend abends avond 's_avonds soir soirée noche noite sera wieczór wieczorem akşam вечер вечером вечера tối buổi_tối 저녁 晚上 傍晚 夕方 夜間 夜",
})

// dayParts are the hours at which somebody expects a delivery "in the morning", and so on.
var dayParts = map[byte]job.Window{kindMorning: {6 * Hour, 12 * Hour}, kindAfternoon: {12 * Hour, 18 * Hour}, kindEvening: {17 * Hour, 21 * Hour}}

type token struct {
	kind byte
	// part is the kind of a part of the day, and leads is set if its language puts it before the hour.
	part   byte
	leads  bool
	moment moment
}

var (
	// As in 8시 30분, 8点半 and 8h30.
	spokenMinutes = regexp.MustCompile(`(\d) ?(?:[시時时点點] ?(\d\d?) ?[분分]|[시時时点點hug](\d\d)\b)`)
	spokenHalf    = regexp.MustCompile(`(\d) ?[시時时点點] ?[반半]`)
)

func tokensOf(text string) (tokens []token, ok bool) {
	text = strings.Join(strings.Fields(strings.ReplaceAll(cell.Fold(text), "\n", ",")), " ")
	text = spokenMinutes.ReplaceAllString(spokenHalf.ReplaceAllString(text, "$1:30"), "$1:$2$3")
	for rest := text; rest != ""; rest = strings.TrimLeft(rest, " ") {
		kind, length := wordAt(rest)
		// "24h" is all day only by itself.
		if unicode.IsDigit(rune(rest[0])) && length != len(text) {
			m, after, isTime := cutMoment(rest)
			if !isTime {
				return nil, false
			}
			tokens, rest = append(tokens, token{kind: kindTime, moment: m}), after
			continue
		}
		switch first, _ := utf8.DecodeRuneInString(rest); kind {
		case 0:
			return nil, false
		case kindFiller:
		case kindNoon, kindMidnight:
			if last := len(tokens) - 1; last >= 0 && tokens[last].kind == kindTime && tokens[last].moment.s == 12*Hour {
				tokens = tokens[:last]
			}
			tokens = append(tokens, token{kind: kindTime, moment: moment{s: map[byte]float64{kindNoon: 12 * Hour}[kind], sure: true}})
		case kindMorning, kindAfternoon, kindEvening:
			tokens = append(tokens, token{kind: kindDayPart, part: kind, leads: isUnspaced(first)})
		default:
			tokens = append(tokens, token{kind: kind})
		}
		rest = rest[length:]
	}
	return bindDayParts(tokens), true
}

// wordAt returns the longest word that text begins with.
func wordAt(text string) (kind byte, length int) {
	const longestWord = 32
	for length = min(len(text), longestWord); length > 0; length-- {
		kind, known := words[strings.ReplaceAll(text[:length], " ", "_")]
		last, _ := utf8.DecodeLastRuneInString(text[:length])
		next, _ := utf8.DecodeRuneInString(text[length:])
		if known && (!unicode.IsLetter(last) || !unicode.IsLetter(next) || isUnspaced(last) || isUnspaced(next)) {
			return kind, length
		}
	}
	return 0, 0
}

func isUnspaced(r rune) bool { return r >= 0x2e80 }

// bindDayParts makes one time of "2 pm", and of "오후 2시".
func bindDayParts(tokens []token) (bound []token) {
	for i, t := range tokens {
		last := len(bound) - 1
		follows := last >= 0 && bound[last].kind == kindTime
		leads := i+1 < len(tokens) && tokens[i+1].kind == kindTime
		switch {
		case t.kind == kindDayPart && leads && (t.leads || !follows):
			tokens[i+1].moment.setHalf(t.part != kindMorning)
		case t.kind == kindDayPart && follows:
			bound[last].moment.setHalf(t.part != kindMorning)
		default:
			bound = append(bound, t)
		}
	}
	return bound
}
