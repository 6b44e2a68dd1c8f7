package xlsx

import (
	"bytes"
	"encoding/xml"
	"math"
	"path"
	"slices"
	"strings"

	"github.com/xuri/excelize/v2"

	"github.com/stowline/stowline/core/manifest/internal/table"
)

type listedSheet struct {
	Name     string `xml:"name,attr"`
	State    string `xml:"state,attr"`
	Relation string `xml:"id,attr"`
	merged   []string
}

// sheets lists the worksheets with their merged ranges. excelize gives those only after decoding
// a whole sheet into memory.
func (c *contents) sheets() []listedSheet {
	var book struct {
		Sheets []listedSheet `xml:"sheets>sheet"`
	}
	var relations struct {
		All []struct {
			ID     string `xml:"Id,attr"`
			Target string `xml:"Target,attr"`
		} `xml:"Relationship"`
	}
	// A part that does not decode lists no sheets, and the caller says so.
	_ = xml.Unmarshal(c.parts["xl/workbook.xml"], &book)
	_ = xml.Unmarshal(c.parts["xl/_rels/workbook.xml.rels"], &relations)
	parts := map[string]string{}
	for _, r := range relations.All {
		if target := strings.ToLower(r.Target); strings.Contains(target, "worksheets/") {
			parts[r.ID] = "xl/worksheets/" + path.Base(target)
		}
	}
	var sheets []listedSheet
	for _, sheet := range book.Sheets {
		name := parts[sheet.Relation]
		if part := c.parts[name]; part != nil {
			sheet.merged = mergedRanges(part)
			sheets = append(sheets, sheet)
			delete(c.parts, name)
		}
	}
	return sheets
}

func mergedRanges(sheet []byte) (ranges []string) {
	for len(ranges) < table.MaxCells/10 {
		var found bool
		if _, sheet, found = bytes.Cut(sheet, []byte(`mergeCell ref="`)); !found {
			break
		}
		ref, _, _ := bytes.Cut(sheet[:min(len(sheet), 24)], []byte(`"`))
		ranges = append(ranges, string(ref))
	}
	return ranges
}

// fillMerged repeats a merged cell down its first column, as when one stop spans several parcels.
func fillMerged(sheet *table.Sheet, ranges []string) {
	budget := table.MaxCells
	for _, ref := range ranges {
		first, last, _ := strings.Cut(ref, ":")
		column, top, err := excelize.CellNameToCoordinates(first)
		_, bottom, lastErr := excelize.CellNameToCoordinates(last)
		at, found := slices.BinarySearchFunc(sheet.Rows, top, func(r table.Row, number int) int { return r.Number - number })
		if column--; err != nil || lastErr != nil || !found || sheet.Rows[at].Cell(column) == "" {
			continue
		}
		source := &sheet.Rows[at]
		for i := at + 1; i < len(sheet.Rows) && sheet.Rows[i].Number <= bottom && budget > 0; i++ {
			row := &sheet.Rows[i]
			budget -= 1 + max(0, column-len(row.Cells))
			for len(row.Cells) <= column {
				row.Cells = append(row.Cells, "")
			}
			for len(row.Exact) <= column {
				row.Exact = append(row.Exact, math.NaN())
			}
			if row.Cells[column] = source.Cells[column]; column < len(source.Exact) {
				row.Exact[column] = source.Exact[column]
			}
			row.Continued = append(row.Continued, column)
		}
	}
}
