// Package postcode places stops by the postcodes in their addresses, from a table in GeoNames' format.
package postcode

import (
	"archive/zip"
	"bytes"
	"cmp"
	"errors"
	"fmt"
	"io"
	"math"
	"path"
	"slices"
	"strconv"
	"strings"
	"unicode/utf8"

	"github.com/stowline/stowline/core/internal/codec/unitext"
	"github.com/stowline/stowline/core/job"
)

// MaxBytes bounds a table, and the text inside its zip.
const MaxBytes = 256 << 20

// The columns that are used, of GeoNames' twelve. The last, the accuracy, may be left out.
const (
	countryColumn, codeColumn, placeColumn = 0, 1, 2
	regionColumn, regionCodeColumn         = 3, 4
	latColumn, lngColumn                   = 9, 10
)

// Table is a set of postcodes, of one country or of several.
type Table struct {
	// rows are in the order of their keys.
	rows []row
}

// row keeps its line uncut, since a table has up to two million and a job looks at few.
type row struct {
	key, line string
	at        job.Location
}

// Place is where a postcode lies.
type Place struct {
	Code string  `json:"code"`
	Name string  `json:"name"`
	Lat  float64 `json:"lat"`
	Lng  float64 `json:"lng"`
}

// Read takes tab-separated text, or a zip of it. Its errors name the line.
func Read(data []byte) (*Table, error) {
	t := &Table{}
	add := t.addText
	if bytes.HasPrefix(data, []byte("PK\x03\x04")) {
		add = t.addZip
	}
	if err := add(data); err != nil {
		return nil, err
	}
	if len(t.rows) == 0 {
		return nil, errors.New("there is no postcode with a position in it")
	}
	slices.SortFunc(t.rows, func(a, b row) int {
		return cmp.Or(strings.Compare(a.key, b.key), strings.Compare(a.line, b.line))
	})
	return t, nil
}

func (t *Table) addZip(data []byte) error {
	archive, err := zip.NewReader(bytes.NewReader(data), int64(len(data)))
	if err != nil {
		return fmt.Errorf("the zip is damaged: %w", err)
	}
	room := uint64(MaxBytes)
	for _, file := range archive.File {
		name := strings.ToLower(path.Base(file.Name))
		if !slices.Contains([]string{".txt", ".csv", ".tsv"}, path.Ext(name)) || strings.HasPrefix(name, "readme") || name[0] == '.' {
			continue
		}
		if file.UncompressedSize64 > room {
			return fmt.Errorf("%s: the text is larger than the limit of %d MB", file.Name, MaxBytes>>20)
		}
		room -= file.UncompressedSize64
		text, err := unzip(file)
		if err == nil {
			err = t.addText(text)
		}
		if err != nil {
			return fmt.Errorf("%s: %w", file.Name, err)
		}
	}
	return nil
}

// unzip reads to the end, where the library checks the stated size and the checksum.
func unzip(file *zip.File) ([]byte, error) {
	content, err := file.Open()
	if err != nil {
		return nil, err
	}
	text := bytes.NewBuffer(make([]byte, 0, file.UncompressedSize64+bytes.MinRead))
	_, err = io.Copy(text, content)
	return text.Bytes(), errors.Join(err, content.Close())
}

func (t *Table) addText(data []byte) error {
	text := strings.ReplaceAll(strings.ReplaceAll(string(unitext.ToUTF8(data)), "\r\n", "\n"), "\r", "\n")
	number, isFirst := 0, true
	for line := range strings.SplitSeq(text, "\n") {
		if number++; strings.TrimSpace(line) == "" {
			continue
		}
		cells := cellsOf(line)
		isHeader := isFirst && strings.HasPrefix(strings.ToLower(cells[latColumn]), "lat")
		if isFirst = false; isHeader {
			continue
		}
		if err := t.addLine(line, &cells); err != nil {
			return fmt.Errorf("line %d: %w", number, err)
		}
	}
	return nil
}

func (t *Table) addLine(line string, cells *[lngColumn + 1]string) error {
	if strings.Count(line, "\t") < lngColumn || len(cells[countryColumn]) != 2 {
		return errors.New("it is not of a GeoNames postcode table, which has 12 columns with tabs between them: " +
			"first a country's two letters, the postcode and the place, and last the latitude, longitude and accuracy")
	}
	if !utf8.ValidString(line) {
		return errors.New("the text is not UTF-8; save it as that")
	}
	key := keyOf(cells[codeColumn])
	if key == "" || cells[latColumn]+cells[lngColumn] == "" {
		return nil
	}
	lat, latErr := degrees("latitude", cells[latColumn], 90)
	lng, lngErr := degrees("longitude", cells[lngColumn], 180)
	if err := cmp.Or(latErr, lngErr); err != nil {
		return err
	}
	at := job.Location{Lat: lat, Lng: lng}
	t.rows = append(t.rows, row{key, line, at})
	// The table has "LV-1001" and "L-1009", which people also write without the country.
	if prefix, rest, has := strings.Cut(cells[codeColumn], "-"); has && strings.HasPrefix(cells[countryColumn], prefix) {
		t.rows = append(t.rows, row{keyOf(rest), line, at})
	}
	return nil
}

func cellsOf(line string) (cells [lngColumn + 1]string) {
	for i := range cells {
		cells[i], line, _ = strings.Cut(line, "\t")
		cells[i] = strings.Trim(cells[i], "\" \u00a0")
	}
	return cells
}

func degrees(name, text string, most float64) (float64, error) {
	value, err := strconv.ParseFloat(strings.Replace(text, ",", ".", 1), 64)
	if err != nil || math.IsNaN(value) || math.Abs(value) > most {
		return 0, fmt.Errorf("the %s %.40q is not a number from -%g to %g", name, text, most, most)
	}
	return value, nil
}

func (t *Table) rowsOf(key string) []row {
	from, _ := slices.BinarySearchFunc(t.rows, key, func(r row, key string) int { return strings.Compare(r.key, key) })
	to := from
	for to < len(t.rows) && t.rows[to].key == key {
		to++
	}
	return t.rows[from:to]
}

func (r row) place() Place {
	cells := cellsOf(r.line)
	return Place{cells[codeColumn], cells[placeColumn], r.at.Lat, r.at.Lng}
}

// Landmarks returns postcodes between two corners of a map: one for each cell of a grid, so that their names can be read.
func (t *Table) Landmarks(southWest, northEast job.Location) []Place {
	const across, up = 5, 8
	var grid [across * up]*row
	for i := range t.rows {
		r := &t.rows[i]
		x := (r.at.Lng - southWest.Lng) / (northEast.Lng - southWest.Lng)
		y := (r.at.Lat - southWest.Lat) / (northEast.Lat - southWest.Lat)
		if x >= 0 && x < 1 && y >= 0 && y < 1 {
			cell := &grid[int(y*up)*across+int(x*across)]
			*cell = cmp.Or(*cell, r)
		}
	}
	places := []Place{}
	for _, r := range grid {
		if r != nil {
			places = append(places, r.place())
		}
	}
	return places
}
