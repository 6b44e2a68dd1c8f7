// Package ods reads the sheets of an OpenDocument spreadsheet.
package ods

import (
	"archive/zip"
	"bytes"
	"cmp"
	"encoding/xml"
	"errors"
	"fmt"
	"io"
	"math"
	"strconv"
	"strings"
	"time"

	"github.com/stowline/stowline/core/manifest/internal/table"
)

const (
	maxUnpackedBytes = 128 << 20
	// A sheet ends with a million empty rows, written as one that is repeated.
	mostRepeats = 1 << 24
	// Real content of the largest size has about half as many tags and texts.
	mostTokens   = 10_000_000
	maxCellBytes = 1 << 20
)

// Is reports whether data is an OpenDocument archive, which names its kind in its first bytes.
func Is(data []byte) bool {
	if bytes.Contains(data[:min(len(data), 200)], []byte("vnd.oasis.opendocument")) {
		return true
	}
	archive, err := zip.NewReader(bytes.NewReader(data), int64(len(data)))
	return err == nil && find(archive, "content.xml") != nil && find(archive, "META-INF/manifest.xml") != nil
}

func find(archive *zip.Reader, name string) *zip.File {
	for _, file := range archive.File {
		if file.Name == name {
			return file
		}
	}
	return nil
}

// Read returns every sheet of the archive.
func Read(data []byte) ([]table.Sheet, error) {
	archive, err := zip.NewReader(bytes.NewReader(data), int64(len(data)))
	if err != nil {
		return nil, table.Damaged(err)
	}
	file := find(archive, "content.xml")
	switch {
	case file == nil && find(archive, "encrypted-package") != nil:
		return nil, table.ErrPassword
	case file == nil:
		return nil, table.Damaged(errors.New("it has no content"))
	case file.UncompressedSize64 > maxUnpackedBytes:
		return nil, fmt.Errorf("%w: the workbook unpacks to more than %d MB", table.ErrTooLarge, maxUnpackedBytes>>20)
	}
	content, err := file.Open()
	if err != nil {
		return nil, table.Damaged(err)
	}
	defer content.Close()
	sheets, err := readXML(content, len(data))
	// Content that is encrypted is stored as it is, since it no longer packs.
	if err != nil && len(sheets) == 0 && file.Method == zip.Store && !errors.Is(err, table.ErrTooLarge) {
		return nil, table.ErrPassword
	}
	return sheets, err
}

// ReadFlat reads the XML of a spreadsheet, as a .fods file holds it.
func ReadFlat(data []byte) ([]table.Sheet, error) { return readXML(bytes.NewReader(data), len(data)) }

// rationed keeps the decoder from gathering one endless tag or text.
type rationed struct {
	io.Reader
	left int
}

func (r *rationed) Read(into []byte) (int, error) {
	if r.left < 0 {
		return 0, table.ErrLongElement
	}
	n, err := r.Reader.Read(into)
	r.left -= n
	return n, err
}

func readXML(content io.Reader, fileBytes int) ([]table.Sheet, error) {
	p := parser{styles: styles{hidden: map[string]bool{}, numberStyle: map[string]string{}, units: map[string]string{}}}
	source := &rationed{Reader: content}
	decoder := xml.NewDecoder(source)
	for range mostTokens {
		// A picture may be one text, but is then hardly larger than the file.
		source.left = maxCellBytes + 2*fileBytes
		token, err := decoder.RawToken()
		switch {
		case errors.Is(err, io.EOF) && p.ended:
			return p.Sheets, nil
		case errors.Is(err, io.EOF):
			return nil, errors.New("the document is no spreadsheet, or is cut short")
		case errors.Is(err, table.ErrTooLarge):
			return nil, err
		case err != nil:
			return p.Sheets, table.Damaged(err)
		}
		if err := p.take(token); err != nil {
			return nil, err
		}
	}
	return nil, table.ErrTooManyCells
}

type parser struct {
	table.Book
	styles styles
	inBody bool
	ended  bool

	// inAside is the depth within something whose text is not the cell's, and inParagraph that within the cell's own.
	inAside, inParagraph int
	rowRepeats           int
	columnStyles         []string
	// cell is the one that is open, and column its place.
	cell                 xml.StartElement
	inCell, hasParagraph bool
	column               int
	text                 strings.Builder
}

func (p *parser) take(token xml.Token) error {
	switch t := token.(type) {
	case xml.StartElement:
		if p.inAside > 0 || p.isAside(t.Name) {
			p.inAside++
		} else {
			p.start(t)
		}
	case xml.EndElement:
		if p.inAside == 0 {
			return p.end(t.Name.Local)
		}
		p.inAside--
	case xml.CharData:
		if !p.inBody {
			p.styles.text(t)
		} else if p.inParagraph > 0 && p.inAside == 0 {
			p.text.Write(t)
		}
	}
	if p.text.Len() > maxCellBytes {
		return table.ErrLongElement
	}
	return nil
}

// isAside recognises comments, shapes and pictures, which may be anchored to a sheet, a cell or its text,
// and the tables that only keep old or linked values.
func (p *parser) isAside(name xml.Name) bool {
	switch name.Local {
	case "annotation", "shapes", "frame", "note", "ruby-text", "tracked-changes", "dde-links", "content-validations":
		return true
	case "p", "h", "list", "list-item":
		return false
	}
	return name.Space == "draw" || name.Space == "dr3d" || p.inCell && p.inParagraph == 0
}

func attribute(e xml.StartElement, name string) string {
	for _, a := range e.Attr {
		if a.Name.Local == name {
			return a.Value
		}
	}
	return ""
}

func times(e xml.StartElement, name string) int {
	n, _ := strconv.Atoi(attribute(e, name))
	return max(1, min(n, mostRepeats))
}

func (p *parser) start(e xml.StartElement) {
	if !p.inBody {
		p.styles.start(e)
		p.inBody = e.Name.Local == "spreadsheet"
		return
	}
	switch e.Name.Local {
	case "p", "h":
		if p.inParagraph++; p.text.Len() > 0 {
			p.text.WriteByte('\n')
		}
		p.hasParagraph = true
	case "s", "tab", "line-break":
		p.text.WriteByte(' ')
	case "table":
		p.BeginSheet(attribute(e, "name"), p.styles.hidden[attribute(e, "style-name")])
		p.columnStyles = p.columnStyles[:0]
	case "table-column":
		for range min(times(e, "number-columns-repeated"), table.MaxColumns-len(p.columnStyles)) {
			p.columnStyles = append(p.columnStyles, attribute(e, "default-cell-style-name"))
		}
	case "table-row":
		p.Row.Hidden = cmp.Or(attribute(e, "visibility"), "visible") != "visible"
		p.rowRepeats, p.column = times(e, "number-rows-repeated"), 0
	case "table-cell", "covered-table-cell":
		p.cell, p.inCell, p.hasParagraph = e.Copy(), true, false
		p.text.Reset()
	}
}

func (p *parser) end(name string) error {
	if !p.inBody {
		p.styles.end(name)
		return nil
	}
	switch name {
	case "p", "h":
		p.inParagraph--
	case "spreadsheet":
		p.inBody, p.ended = false, true
	case "table":
		return p.EndSheet()
	case "table-row":
		return p.EndRow(p.rowRepeats)
	case "table-cell", "covered-table-cell":
		return p.endCell(name != "table-cell")
	}
	return nil
}

func (p *parser) endCell(isCovered bool) error {
	text, exact := p.value()
	first, formula := p.column, attribute(p.cell, "formula")
	p.column, p.inCell = first+times(p.cell, "number-columns-repeated"), false
	// A spreadsheet writes a paragraph for every result, even an empty one. Programs write none, or a bare 0.
	isUnsaved := formula != "" && (!p.hasParagraph && exact == 0 || text == "" && (!p.hasParagraph || attribute(p.cell, "value-type") == "float"))
	for column := first; !isCovered && (isUnsaved || table.Tidy(text) != "") && column < min(p.column, first+table.MaxColumns+1); column++ {
		if isUnsaved {
			p.Row.PutUnsaved(column, strings.TrimPrefix(formula, "of:"))
		} else if err := p.Put(column, text, exact, times(p.cell, "number-rows-spanned")); err != nil {
			return err
		}
	}
	return nil
}

// value returns the open cell as it is shown, and as it is stored if that is a number, a date or a time.
func (p *parser) value() (text string, exact float64) {
	text = p.text.String()
	if date := attribute(p.cell, "date-value"); date != "" {
		day, _ := time.Parse(time.DateOnly, date[:min(len(date), len(time.DateOnly))])
		if moment, err := time.Parse("2006-01-02T15:04:05", date); err == nil {
			day = moment
		}
		return cmp.Or(text, date), day.Sub(table.DayZero).Hours() / 24
	}
	if span, err := time.ParseDuration(strings.ToLower(strings.TrimPrefix(attribute(p.cell, "time-value"), "PT"))); err == nil {
		if !strings.Contains(text, ":") {
			text = fmt.Sprintf("%02d:%02d", int(span.Hours()), int(span.Minutes())%60)
		}
		return text, span.Hours() / 24
	}
	if truth := attribute(p.cell, "boolean-value"); truth != "" {
		return truth, math.NaN()
	}
	stored, err := strconv.ParseFloat(attribute(p.cell, "value"), 64)
	if err != nil || math.IsInf(stored, 0) {
		return cmp.Or(text, attribute(p.cell, "string-value")), math.NaN()
	}
	text = table.Legible(text, stored)
	// Programs write the bare number, and leave it to the spreadsheet to add what its style says.
	if _, err := strconv.ParseFloat(text, 64); err == nil {
		style := attribute(p.cell, "style-name")
		if style == "" && p.column < len(p.columnStyles) {
			style = p.columnStyles[p.column]
		}
		text += p.styles.unit(style)
	}
	return text, stored
}
