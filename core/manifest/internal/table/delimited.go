package table

import (
	"fmt"
	"strings"
)

// Delimiters are the field separators that FromText may be tried with.
const Delimiters = "\t;,|"

// DeclaredDelimiter returns the separator that Excel's first line "sep=;" names, or 0.
func DeclaredDelimiter(text string) byte {
	rest, found := strings.CutPrefix(strings.TrimPrefix(text, `"`), "sep=")
	if found && len(rest) > 1 && strings.ContainsAny(rest[1:2], "\r\n\"") {
		return rest[0]
	}
	return 0
}

// FromText splits delimited text, and stops after the given number of rows.
//
// encoding/csv will not do: it knows no lone CR, loses the row numbers that a spreadsheet shows,
// and allocates for every field of a line before a limit can be applied.
func FromText(text string, delimiter byte, rows int) (Sheet, error) {
	sheet := Sheet{Delimiter: delimiter}
	s := splitter{text: text, delimiter: delimiter}
	var cells []string
	for number := 1; s.at < len(text) && len(sheet.Rows) < rows; number++ {
		cells = cells[:0]
		fields := 0
		for more := true; more; fields++ {
			field, closed := s.field()
			if !closed {
				return sheet, fmt.Errorf("row %d: a quote (\") is opened and never closed", number)
			}
			if field != "" {
				if fields >= MaxColumns {
					return sheet, ErrTooManyColumns
				}
				cells = append(append(cells, make([]string, fields-len(cells))...), field)
			}
			more = s.skipSeparator()
		}
		if len(cells) == 0 {
			continue
		}
		if err := sheet.Add(Row{Number: number, Cells: cells, Fields: fields}); err != nil {
			return sheet, err
		}
	}
	return sheet, nil
}

type splitter struct {
	text      string
	at        int
	delimiter byte
}

func (s *splitter) atEndOfField(at int) bool {
	return at == len(s.text) || s.text[at] == s.delimiter || s.text[at] == '\n' || s.text[at] == '\r'
}

func (s *splitter) afterSpaces(at int) int {
	for at < len(s.text) && s.text[at] == ' ' {
		at++
	}
	return at
}

// field reads up to the next separator or line end. A quote in mid-field is an inch mark.
func (s *splitter) field() (field string, closed bool) {
	start := s.afterSpaces(s.at)
	if start < len(s.text) && s.text[start] == '"' {
		end := closingQuote(s.text, start)
		if end < 0 {
			return "", false
		}
		field = s.text[start+1 : end]
		if s.at = s.afterSpaces(end + 1); s.atEndOfField(s.at) {
			return strings.ReplaceAll(field, `""`, `"`), true
		}
		// Text follows the quote, as in "Big" box. Over several lines, that is a stray quote which
		// has swallowed rows.
		if strings.ContainsAny(field, "\r\n") {
			return "", false
		}
	}
	for s.at = start; !s.atEndOfField(s.at); {
		s.at++
	}
	return s.text[start:s.at], true
}

func closingQuote(text string, opening int) int {
	for at := opening + 1; at < len(text); at++ {
		if text[at] != '"' {
			continue
		}
		if at+1 == len(text) || text[at+1] != '"' {
			return at
		}
		at++
	}
	return -1
}

// skipSeparator steps over what ends a field, and reports whether the row goes on.
func (s *splitter) skipSeparator() bool {
	if s.at == len(s.text) {
		return false
	}
	c := s.text[s.at]
	s.at++
	// Python on Windows ends its lines in CR CR LF.
	if rest := s.text[s.at:]; c == '\r' && strings.HasPrefix(rest, "\n") {
		s.at++
	} else if c == '\r' && strings.HasPrefix(rest, "\r\n") {
		s.at += 2
	}
	return c == s.delimiter
}
