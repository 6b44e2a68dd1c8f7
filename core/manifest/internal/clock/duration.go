package clock

import (
	"cmp"
	"math"
	"regexp"
	"strconv"
	"strings"

	"github.com/stowline/stowline/core/manifest/internal/cell"
)

var units = cell.Index(map[float64]string{
	1:      "s sec secs second seconds sek sekunden seconden secondes seg segundos secondi saniye сек giây 초 秒",
	Minute: "m min mins mn minute minutes minuten minutos minuti minut minuty dk dakika мин минут phút 분 分 分钟 分間 '",
	Hour:   "h hr hrs hour hours std stunde stunden u uur heure heures hora horas ore godz saat ч час часа часов giờ 시간 小时 時間",
})

// Unit returns the seconds in the unit that a folded word names, or 0.
func Unit(word string) float64 { return units[word] }

var (
	colonDuration = regexp.MustCompile(`^(\d{1,3}):([0-5]\d)(?::([0-5]\d))?$`)
	durationPart  = regexp.MustCompile(`^(\d+(?:[.,]\d+)?) ?([\pL']*)\.? ?`)
)

// Duration reads "10", "10 min", "1h30", "0:10" or "PT10M" as seconds. A bare number is in the given unit.
func Duration(text string, unit float64) (seconds float64, ok bool) {
	text = strings.TrimPrefix(cell.Fold(text), "pt")
	if m := colonDuration.FindStringSubmatch(text); m != nil {
		if seconds = float64(number(m[1])*Hour + number(m[2])*Minute + number(m[3])); unit == 1 && m[3] == "" {
			seconds /= 60
		}
		return seconds, true
	}
	for ok = text != ""; text != ""; {
		m := durationPart.FindStringSubmatch(text)
		if m == nil || m[2] != "" && Unit(m[2]) == 0 || m[2] == "" && len(m[0]) < len(text) {
			return 0, false
		}
		n, _ := strconv.ParseFloat(strings.Replace(m[1], ",", ".", 1), 64)
		unit = cmp.Or(Unit(m[2]), unit)
		seconds, unit, text = seconds+n*unit, unit/60, text[len(m[0]):]
	}
	return math.Round(seconds), ok
}
