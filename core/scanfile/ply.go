package scanfile

import (
	"encoding/binary"
	"errors"
	"fmt"
	"strconv"
	"strings"
)

var plyTypes = map[string]field{
	"char": {"", 'I', 1}, "uchar": {"", 'U', 1}, "short": {"", 'I', 2}, "ushort": {"", 'U', 2},
	"int": {"", 'I', 4}, "uint": {"", 'U', 4}, "float": {"", 'F', 4}, "double": {"", 'F', 8},
	"int8": {"", 'I', 1}, "uint8": {"", 'U', 1}, "int16": {"", 'I', 2}, "uint16": {"", 'U', 2},
	"int32": {"", 'I', 4}, "uint32": {"", 'U', 4}, "float32": {"", 'F', 4}, "float64": {"", 'F', 8},
}

// mostFields bounds the numbers that one point may have.
const mostFields = 1024

// parsePLY reads the vertices, which must come first. Faces are passed over.
func parsePLY(text []byte) ([]point, error) {
	var vertices records
	format, elements := "", 0
	for l := (lines{rest: text}); ; {
		line, ok := l.next()
		if !ok {
			return nil, errors.New("the PLY header has no end_header")
		}
		switch words := append(strings.Fields(line), "", ""); words[0] {
		case "format":
			format = words[1]
		case "element":
			if elements++; elements > 1 {
				continue
			}
			var err error
			if vertices.count, err = strconv.Atoi(words[2]); err != nil || vertices.count < 0 || words[1] != "vertex" {
				return nil, fmt.Errorf("line %d: the first element must be vertex with its count, not %s", l.number, excerpt(line))
			}
		case "property":
			if elements != 1 {
				continue
			}
			f, known := plyTypes[words[1]]
			if f.name = words[2]; !known || len(vertices.fields) == mostFields {
				return nil, fmt.Errorf("line %d: a vertex cannot have %s", l.number, excerpt(line))
			}
			vertices.fields = append(vertices.fields, f)
		case "end_header":
			switch format {
			case "ascii":
				return vertices.readText(&l)
			case "binary_little_endian":
				return vertices.readBinary(l.rest, binary.LittleEndian, false)
			case "binary_big_endian":
				return vertices.readBinary(l.rest, binary.BigEndian, false)
			}
			return nil, fmt.Errorf("the PLY format %s is unknown", excerpt(format))
		}
	}
}
