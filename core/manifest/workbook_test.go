package manifest_test

import (
	"archive/zip"
	"bytes"
	"strings"
	"testing"

	"github.com/xuri/excelize/v2"

	"github.com/stowline/stowline/core/manifest"
)

type workbook struct {
	*excelize.File
	t *testing.T
}

func (w workbook) must(err error) {
	w.t.Helper()
	if err != nil {
		w.t.Fatal(err)
	}
}

func (w workbook) add(sheet string, rows ...[]any) {
	_, err := w.NewSheet(sheet)
	w.must(err)
	for i, row := range rows {
		start, err := excelize.CoordinatesToCellName(2, i+3)
		w.must(err)
		w.must(w.SetSheetRow(sheet, start, &row))
	}
}

func (w workbook) format(cell, code string) {
	style, err := w.NewStyle(&excelize.Style{CustomNumFmt: &code})
	w.must(err)
	w.must(w.SetCellStyle("Cargo", cell, cell, style))
}

func (w workbook) saved() string {
	data, err := w.WriteToBuffer()
	w.must(err)
	return data.String()
}

func TestWorkbookCellsAreReadAsStoredAndAsShown(t *testing.T) {
	w := workbook{excelize.NewFile(), t}
	w.add("Read me", []any{"Fill in the next sheet"})
	w.add("Cargo",
		[]any{"ID", "Stop", "L (cm)", "W (cm)", "H (cm)", "Weight (kg)", "Stackable"},
		[]any{7, "North", 40.44, 0.3, "20,5", 1.234, false},
		[]any{int64(8801234567890), nil, 40, 30, 20, 1234, true},
	)
	w.format("B4", "000")
	w.format("D4", "0")
	w.format("E4", `0.0" m"`)
	w.format("G5", "#,##0")
	w.must(w.MergeCell("Cargo", "C4", "C5"))
	r := read(t, w.saved(), manifest.Options{})
	if got, want := brief(r), "007 405x300x205 1.234kg @North top0; 8801234567890 400x300x200 1234kg @North"; got != want {
		t.Errorf("got %s, want %s", got, want)
	}
}

func TestASizeThatBecameADateIsABadCell(t *testing.T) {
	w := workbook{excelize.NewFile(), t}
	w.add("Cargo", []any{"ID", "L (mm)", "W (mm)", "H (mm)"}, []any{"A", 45413, 1, 1})
	w.format("C4", "yyyy-mm-dd")
	if got := brief(read(t, w.saved(), manifest.Options{})); !strings.Contains(got, `row 4, column C (L (mm)): "2024-05-01" is not a number`) {
		t.Errorf("a size that became a date gave %s", got)
	}
}

func TestSeveralListsInAWorkbookAreAQuestion(t *testing.T) {
	w := workbook{excelize.NewFile(), t}
	for _, day := range []string{"Mon", "Tue", "Old"} {
		w.add(day, []any{"ID", "Size (cm)"}, []any{day, "1x2x3"})
	}
	w.must(w.SetSheetVisible("Old", false))
	if got := brief(read(t, w.saved(), manifest.Options{})); got != "several sheets could be the cargo list: Mon, Tue" {
		t.Error(got)
	}
	if got := brief(read(t, w.saved(), manifest.Options{Sheet: "tue"})); got != "Tue 10x20x30" {
		t.Error(got)
	}
}

func TestWorkbooksThatUnpackTooFarAreRefused(t *testing.T) {
	for want, part := range map[string]struct {
		name, content string
		declared      uint64
	}{
		"unpacks to more than": {"xl/worksheets/sheet1.xml", "x", 4 << 30},
		"damaged":              {"xl/worksheets/sheet1.xml", "more than it declares", 1},
		"more than 40000 rows": {"xl/worksheets/sheet1.xml", strings.Repeat("<row><c><v>1</v></c></row>", 50000), 0},
		"beyond any real one":  {"xl/styles.xml", strings.Repeat("<xf/>", 400000), 0},
		"nested too deeply":    {"xl/worksheets/sheet1.xml", strings.Repeat("<a>", 100), 0},
		"no .xlsx workbook":    {"content.xml", "<ods/>", 0},
	} {
		var data bytes.Buffer
		archive, w := zip.NewWriter(&data), workbook{t: t}
		create := archive.CreateHeader
		if part.declared > 0 {
			create = archive.CreateRaw
		}
		file, err := create(&zip.FileHeader{Name: part.name, UncompressedSize64: part.declared, CompressedSize64: uint64(len(part.content))})
		w.must(err)
		_, err = file.Write([]byte(part.content))
		w.must(err)
		w.must(archive.Close())
		if _, err := manifest.Open(data.Bytes()); err == nil || !strings.Contains(err.Error(), want) {
			t.Errorf("got %v, want %q", err, want)
		}
	}
}
