package manifest

import (
	"cmp"
	"regexp"
	"slices"
	"strconv"

	"github.com/stowline/stowline/core/manifest/internal/cell"
	"github.com/stowline/stowline/core/manifest/internal/heading"
)

type urgency int

const (
	low urgency = iota - 1
	normal
	high
	urgent
)

// priority is a cell's word or number. An empty cell is normal.
type priority struct {
	word     urgency
	number   int
	isNumber bool
}

var urgencies = cell.Index(map[urgency]string{
	low:    "low lowest economy niedrig gering laag basse bas faible baja baixa bassa niski düşük низкий thấp 낮음 하 低",
	normal: "normal medium med standard regular default mittel normaal gemiddeld normale moyenne media normalny średni orta обычный средний bìnhthường trungbình 보통 일반 중 中 普通 一般 通常",
	high:   "high important priority express x hoch wichtig hoog haute élevée alta wysoki yüksek высокий cao 높음 상 중요 우선 高 重要",
	urgent: "urgent critical highest veryhigh top asap rush vip dringend eilig spoed urgente pilne pilny acil срочно срочный khẩn khẩncấp gấp 긴급 최우선 紧急 加急 緊急 至急",
})

var priorityNumber = regexp.MustCompile(`^(?:p|prio|priority)? ?(\d{1,5})(?:[.,]0+)?(?:$|순위|[ -]+\(?\pL)`)

func parsePriority(text string) (p priority, ok bool) {
	letters := cell.Letters(text)
	if m := priorityNumber.FindStringSubmatch(cell.Fold(text)); m != nil {
		number, _ := strconv.Atoi(m[1])
		return priority{number: number, isNumber: true}, true
	}
	if word, known := urgencies[letters]; known {
		return priority{word: word}, true
	}
	if word, known := map[string]urgency{"a": high, "b": normal, "c": low, "h": high, "m": normal, "l": low}[letters]; known {
		return priority{word: word}, true
	}
	yes, isAnswer := cell.ParseYesNo(text)
	if yes {
		p.word = high
	}
	return p, isAnswer || cell.IsBlank(text)
}

// longestRanking is the most places that people rank from 1. Larger numbers, or a 0, are a score.
const longestRanking = 10

// settlePriorities puts words and numbers on the job's scale, on which the higher is served first and the lowest is 0.
func (r *reader) settlePriorities(lines []*line) {
	var numbers []int
	for _, l := range lines {
		if l.visit.stated.isNumber {
			numbers = append(numbers, l.visit.stated.number)
		}
	}
	top, first := 0, ""
	if len(numbers) > 0 {
		top, first = slices.Max(numbers), highest
		if slices.Min(numbers) > 0 && top <= longestRanking {
			first = lowest
		}
		first = cmp.Or(r.options.Priority, first)
		r.Table.Used.Priority = first
		at := lines[slices.IndexFunc(lines, func(l *line) bool { return l.visit.stated.isNumber })]
		r.note(at.at(nil, heading.Priority, Finding{
			Code: map[string]string{lowest: lowestFirst, highest: highestFirst}[first], Option: optionPriority, Choices: []string{lowest, highest}, Likely: first,
		}))
	}
	floor := 0
	if slices.ContainsFunc(lines, func(l *line) bool { return l.visit.stated.word == low }) {
		floor = 1
	}
	for _, l := range lines {
		switch p := l.visit.stated; {
		case p.isNumber && first == lowest:
			l.visit.priority = floor + top + 1 - p.number
		case p.isNumber:
			l.visit.priority = floor + p.number
		case p.word > normal:
			l.visit.priority = floor + max(top, 1) + int(p.word-high)
		default:
			l.visit.priority = floor + int(p.word)
		}
	}
}
