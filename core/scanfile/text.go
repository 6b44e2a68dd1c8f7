package scanfile

import (
	"bytes"
	"strconv"
	"strings"

	"golang.org/x/text/encoding/unicode"
)

// asText takes off what editors add to a text file: a byte order mark, UTF-16, and leading blank space.
func asText(data []byte) []byte {
	if bytes.HasPrefix(data, []byte{0xff, 0xfe}) || bytes.HasPrefix(data, []byte{0xfe, 0xff}) {
		if decoded, err := unicode.UTF16(unicode.LittleEndian, unicode.UseBOM).NewDecoder().Bytes(data); err == nil {
			data = decoded
		}
	}
	return bytes.TrimLeft(bytes.TrimPrefix(data, []byte("\xef\xbb\xbf")), " \t\r\n")
}

// longestLine keeps a file with no line ends from being copied whole.
const longestLine = 1 << 16

// lines reads text with any line ends, and knows where it is.
type lines struct {
	rest   []byte
	number int
}

// next returns the next line that is not blank.
func (l *lines) next() (line string, ok bool) {
	for len(l.rest) > 0 {
		end := bytes.IndexAny(l.rest[:min(len(l.rest), longestLine)], "\r\n")
		if end < 0 {
			end = min(len(l.rest), longestLine)
		}
		line = strings.TrimSpace(string(l.rest[:end]))
		if bytes.HasPrefix(l.rest[end:], []byte("\r\n")) {
			end++
		}
		l.rest, l.number = l.rest[min(end+1, len(l.rest)):], l.number+1
		if line != "" {
			return line, true
		}
	}
	return "", false
}

// pointAt reads the fields in those three columns.
func pointAt(fields []string, columns [3]int) (p point, ok bool) {
	for axis, column := range columns {
		if column >= len(fields) {
			return p, false
		}
		value, err := strconv.ParseFloat(strings.Trim(fields[column], `" `), 32)
		if err != nil {
			return p, false
		}
		p[axis] = float32(value)
	}
	return p, true
}

func excerpt(line string) string {
	return strconv.Quote(line[:min(len(line), 40)])
}
