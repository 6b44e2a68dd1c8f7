package manifest

import (
	"errors"
	"slices"
	"strconv"
	"strings"

	"github.com/stowline/stowline/core/manifest/internal/table"
)

// headBytes is how much of a text is looked at to find its delimiter and headers.
const headBytes = 256 << 10

func (r *reader) chooseSheet(f *File) error {
	if f.text != nil {
		text := r.decodeText(f.text)
		delimiter, _ := guessDelimiter(text)
		sheet, err := table.FromText(text, delimiter, table.MaxRows+1)
		if err != nil {
			return refuseTable(err)
		}
		if table.DeclaredDelimiter(text) != 0 && len(sheet.Rows) > 0 {
			sheet.Rows = sheet.Rows[1:]
		}
		r.sheet = &sheet
	} else if err := r.chooseAmong(f.sheets); err != nil {
		return err
	}
	if r.sheet == nil || len(r.sheet.Rows) == 0 {
		return refuse(Finding{Code: noParcels})
	}
	return nil
}

// guessDelimiter returns the delimiter under which the headers make most sense, or failing that the
// one that gives the most even table. The score is that of the headers.
func guessDelimiter(text string) (delimiter byte, score int) {
	candidates := table.Delimiters
	if declared := table.DeclaredDelimiter(text); declared != 0 {
		candidates = string([]byte{declared})
	}
	bestEven, score := -1, -1
	for _, candidate := range []byte(candidates) {
		// An error only ends the trial early; the real reading reports it.
		sheet, err := table.FromText(text[:min(len(text), headBytes)], candidate, headerSearchRows)
		rowsOfWidth, even := map[int]int{}, 0
		if errors.Is(err, table.ErrTooManyColumns) {
			even = 1
		}
		for _, row := range sheet.Rows {
			if row.Fields > 1 {
				rowsOfWidth[row.Fields]++
				even = max(even, rowsOfWidth[row.Fields])
			}
		}
		h := findHeader(&sheet)
		s := h.score()
		// A whole line that was not split is no header, whatever words it has.
		if len(h.texts) == 1 && strings.ContainsAny(h.texts[0], table.Delimiters) {
			s = 0
		}
		if s > score || s == score && even > bestEven {
			delimiter, score, bestEven = candidate, s, even
		}
	}
	return delimiter, score
}

func (r *reader) chooseAmong(sheets []table.Sheet) error {
	var filled, lists []*table.Sheet
	for i := range sheets {
		s := &sheets[i]
		if len(s.Rows) == 0 {
			continue
		}
		r.Table.Sheets = append(r.Table.Sheets, s.Name)
		if _, isOfVehicles := vehiclesFilling(s); s.Hidden || isOfVehicles && len(sheets) > 1 {
			continue
		}
		filled = append(filled, s)
		if h := findHeader(s); h.namesSizes() && h.index+1 < len(s.Rows) && !h.isOfVehicles(s) {
			lists = append(lists, s)
		}
	}
	if len(lists) == 0 {
		lists = filled
	}
	switch want := r.options.Sheet; {
	case want != "":
		at := slices.IndexFunc(sheets, func(s table.Sheet) bool { return strings.EqualFold(s.Name, want) })
		if number, err := strconv.Atoi(want); at < 0 && err == nil && number <= len(sheets) {
			at = number - 1
		}
		if at < 0 {
			return refuse(Finding{Code: badOption, Option: optionSheet, Value: want, Choices: r.Table.Sheets})
		}
		r.sheet = &sheets[at]
	case len(lists) == 0:
		return nil
	case len(lists) > 1:
		r.sheet = slices.MaxFunc(lists, func(a, b *table.Sheet) int { return len(a.Rows) - len(b.Rows) })
		question := Finding{Code: whichSheet, Option: optionSheet, Likely: r.sheet.Name}
		for _, s := range lists {
			question.Choices = append(question.Choices, s.Name)
		}
		r.ask(question)
	default:
		if r.sheet = lists[0]; len(r.Table.Sheets) > 1 {
			r.note(Finding{Code: onlySheet, Value: r.sheet.Name, Option: optionSheet, Choices: r.Table.Sheets})
		}
	}
	r.Table.Used.Sheet = r.sheet.Name
	return nil
}
