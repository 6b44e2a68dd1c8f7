package clock

import (
	"fmt"
	"regexp"
	"strings"

	"github.com/stowline/stowline/core/manifest/internal/cell"
)

var months = cell.Index(map[int]string{
	1: "jan janv ene gen sty oca янв", 2: "feb févr fev lut şub фев", 3: "mar mär mrz mrt mars мар", 4: "apr avr abr kwi nis апр",
	5: "may mai mei mag maj май", 6: "jun juin giu cze haz июн", 7: "jul juil lug lip tem июл", 8: "aug août ago sie ağu авг",
	9: "sep sept set wrz eyl сен", 10: "oct okt out ott paź eki окт", 11: "nov lis kas ноя", 12: "dec dez déc dic gru ara дек",
})

var shortDate = regexp.MustCompile(`^(?:(\d\d?)[-./ ]+(\pL+)\.?|(\pL+)[-./ ]+(\d\d?)|(\d\d?)[월月] ?(\d\d?)[일日])$`)

// Undate returns the window that a spreadsheet has made a date of, from the date as shown: "8-12" for "12-Aug".
func Undate(text string) (window string, ok bool) {
	m := shortDate.FindStringSubmatch(strings.TrimSpace(cell.Fold(text)))
	if m == nil {
		return "", false
	}
	return HoursOf(months[m[2]+m[3]]+number(m[5]), number(m[1]+m[4]+m[6]))
}

// HoursOf returns the window that was typed, where a spreadsheet read a month and another number in an order that is lost.
func HoursOf(month, other int) (window string, ok bool) {
	from, to := min(month, other), max(month, other)
	if from < firstMorningHour && to >= lastAfternoonHour && to <= 12 {
		from, to = to, from // 9-5 is likelier than 5-9
	}
	return fmt.Sprintf("%d-%d", from, to), from > 0 && to > 0 && from != to && max(from, to) <= 24
}
