// Package workbook writes tables as XLSX.
package workbook

import (
	"cmp"
	"errors"
	"fmt"
	"strings"
	"unicode/utf8"

	"github.com/xuri/excelize/v2"
)

// Sheet is a table with a head. Its Title lines stand above that, and its last row is bold if it is a total.
type Sheet struct {
	Name     string   `json:"name"`
	Title    []string `json:"title"`
	Rows     [][]Cell `json:"rows"`
	HasTotal bool     `json:"has_total"`
}

// Cell is a number, or else text. Text is stored as such, so no spreadsheet runs it.
type Cell struct {
	Text   string   `json:"text,omitempty"`
	Number *float64 `json:"number,omitempty"`
}

// Write returns the file.
func Write(sheets []Sheet) ([]byte, error) {
	book := excelize.NewFile()
	bold, err := book.NewStyle(&excelize.Style{Font: &excelize.Font{Bold: true}})
	for n, s := range sheets {
		name := tabName(n+1, s.Name)
		if n == 0 {
			err = errors.Join(err, book.SetSheetName(book.GetSheetName(0), name))
		} else if _, failed := book.NewSheet(name); failed != nil {
			return nil, failed
		}
		err = errors.Join(err, s.fill(book, name, bold))
	}
	file, failed := book.WriteToBuffer()
	if err := cmp.Or(err, failed); err != nil {
		return nil, err
	}
	return file.Bytes(), nil
}

func (s *Sheet) fill(book *excelize.File, name string, bold int) (err error) {
	const leastWidth, mostWidth = 10, 50
	for i, line := range s.Title {
		err = errors.Join(err, book.SetCellStr(name, fmt.Sprint("A", i+1), line))
	}
	head, widths := 1+len(s.Title)+min(1, len(s.Title)), map[string]int{}
	for r, row := range s.Rows {
		for c, cell := range row {
			column, _ := excelize.ColumnNumberToName(c + 1)
			at := fmt.Sprint(column, head+r)
			if widths[column] = max(widths[column], utf8.RuneCountInString(cell.Text)+2); cell.Number != nil {
				err = errors.Join(err, book.SetCellFloat(name, at, *cell.Number, -1, 64))
			} else if cell.Text != "" {
				err = errors.Join(err, book.SetCellStr(name, at, cell.Text))
			}
			if r == 0 || s.HasTotal && r == len(s.Rows)-1 {
				err = errors.Join(err, book.SetCellStyle(name, at, at, bold))
			}
		}
	}
	for column, width := range widths {
		err = errors.Join(err, book.SetColWidth(name, column, column, float64(max(leastWidth, min(width, mostWidth)))))
	}
	return err
}

// tabName is numbered, which keeps names apart however they are cut. Excel allows 31 UTF-16 units, and not every sign.
func tabName(number int, name string) string {
	const mostRunes = 24
	allowed := []rune(strings.Map(func(r rune) rune {
		if strings.ContainsRune(`:\/?*[]'`, r) || r < ' ' || r > 0xffff {
			return ' '
		}
		return r
	}, name))
	return strings.TrimSpace(fmt.Sprint(number, " ", string(allowed[:min(len(allowed), mostRunes)])))
}
