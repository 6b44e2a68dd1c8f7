package workbook

import (
	"bytes"
	"reflect"
	"testing"

	"github.com/xuri/excelize/v2"
)

func TestTextStaysTextAndAnyNameMakesATab(t *testing.T) {
	sheet := Sheet{Name: "'A/B: [a name that is far too long for a tab]'", Rows: [][]Cell{{{Text: "=1+1"}, {Text: "007"}, {Number: new(2.5)}}}}
	data, err := Write([]Sheet{sheet, sheet})
	if err != nil {
		t.Fatal(err)
	}
	book, err := excelize.OpenReader(bytes.NewReader(data))
	if err != nil || book.SheetCount != 2 {
		t.Fatal(err)
	}
	rows, _ := book.GetRows(book.GetSheetName(1))
	if formula, _ := book.GetCellFormula(book.GetSheetName(1), "A1"); formula != "" || !reflect.DeepEqual(rows, [][]string{{"=1+1", "007", "2.5"}}) {
		t.Errorf("got %q, and the formula %q", rows, formula)
	}
}
