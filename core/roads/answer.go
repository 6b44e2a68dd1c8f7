package roads

import (
	"bytes"
	"encoding/binary"
	"encoding/json"
	"errors"
	"fmt"
	"math"
	"strconv"
	"unicode/utf16"

	"github.com/stowline/stowline/core/internal/codec/document"
	"github.com/stowline/stowline/core/job"
)

// answer is what OSRM's table service says.
type answer struct {
	Code         string     `json:"code"`
	Message      string     `json:"message"`
	Durations    [][]leg    `json:"durations"`
	Distances    [][]leg    `json:"distances"`
	Sources      []waypoint `json:"sources"`
	Destinations []waypoint `json:"destinations"`
	// Guessed are the legs with no way, which the server filled in at a fallback speed.
	Guessed [][2]int `json:"fallback_speed_cells"`
}

// waypoint is the point of a road that stands for a place.
type waypoint struct {
	// Location is the longitude, and then the latitude.
	Location []float64 `json:"location"`
	// Distance is the metres to the point that was asked for. Old servers leave it out.
	Distance *float64 `json:"distance"`
}

// leg reads null as no way, where a plain number would read it as 0.
type leg float64

func (l *leg) UnmarshalJSON(text []byte) error {
	if string(text) == "null" {
		*l = job.NoWay
		return nil
	}
	value, err := strconv.ParseFloat(string(text), 64)
	if err != nil {
		return fmt.Errorf("a table holds %s, which is neither a number nor null", document.Shorten(string(text)))
	}
	*l = leg(min(value, job.NoWay))
	return nil
}

func decodeAnswer(data []byte) (*answer, error) {
	a := &answer{}
	err := json.Unmarshal(asUTF8(data), a)
	if syntax, is := errors.AsType[*json.SyntaxError](err); is {
		return nil, fmt.Errorf("it is not JSON, or is cut short: at byte %d, %w", syntax.Offset, err)
	}
	if wrong, is := errors.AsType[*json.UnmarshalTypeError](err); is {
		return nil, fmt.Errorf("it is not an answer of OSRM's table service: at byte %d, %s is out of place", wrong.Offset, wrong.Value)
	}
	return a, err
}

// asUTF8 undoes what Windows does to a saved answer: Notepad adds a byte order mark, and PowerShell writes UTF-16.
func asUTF8(data []byte) []byte {
	var order binary.ByteOrder
	switch {
	case bytes.HasPrefix(data, []byte{0xFF, 0xFE}):
		order = binary.LittleEndian
	case bytes.HasPrefix(data, []byte{0xFE, 0xFF}):
		order = binary.BigEndian
	default:
		return bytes.TrimPrefix(data, []byte("\uFEFF"))
	}
	units := make([]uint16, len(data)/2-1)
	for i := range units {
		units[i] = order.Uint16(data[2+2*i:])
	}
	return []byte(string(utf16.Decode(units)))
}

func (a *answer) refusal() error {
	const longest = 200
	return fmt.Errorf("the server refused: %.*s: %.*s", longest, a.Code, longest, a.Message)
}

// settle checks that the answer is a table of that size, and takes the server's guesses out of it.
func (a *answer) settle(rows, columns int) error {
	if len(a.Durations) == 0 {
		return errors.New("it has no durations; ask the table service for annotations=duration,distance")
	}
	if err := errors.Join(checkSize("durations", a.Durations, rows, columns), checkSize("distances", a.Distances, rows, columns)); err != nil {
		return err
	}
	if len(a.Sources) != 0 && len(a.Sources) != rows || len(a.Destinations) != 0 && len(a.Destinations) != columns {
		return fmt.Errorf("it has %d sources and %d destinations for a table of %d by %d", len(a.Sources), len(a.Destinations), rows, columns)
	}
	for _, cell := range a.Guessed {
		if from, to := cell[0], cell[1]; from >= 0 && from < rows && to >= 0 && to < columns {
			a.Durations[from][to] = job.NoWay
		}
	}
	return nil
}

func checkSize(name string, table [][]leg, rows, columns int) error {
	if len(table) != 0 && len(table) != rows {
		return fmt.Errorf("%s has %d rows, not %d", name, len(table), rows)
	}
	for i, row := range table {
		if len(row) != columns {
			return fmt.Errorf("%s[%d] has %d numbers, not %d", name, i, len(row), columns)
		}
	}
	return nil
}

// metresTo is 0 for a waypoint that has no location.
func (w waypoint) metresTo(place job.Location) float64 {
	if len(w.Location) < 2 {
		return 0
	}
	return math.Round(straightM(place, job.Location{Lng: w.Location[0], Lat: w.Location[1]}))
}
