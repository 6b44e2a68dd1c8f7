package wire

import (
	"fmt"

	"github.com/vmihailenco/msgpack/v5/msgpcode"
)

const (
	maxDepth = 32
	// A one-byte item can decode to a struct of hundreds, so length alone does not bound memory.
	maxItems = 1 << 18
	// The distances and durations of 2,000 stops are eight million values.
	maxValues = 10 << 20
)

// Check reports whether data is exactly one MessagePack value of sane lengths and depth.
// It allocates nothing on good data. It refuses extension types, since the library would look inside one
// for a map, whose header has not been checked.
func Check(data []byte) error { return check(data, false) }

// CheckForeign is Check for a reader that only steps over extension types, such as another program's timestamps.
func CheckForeign(data []byte) error { return check(data, true) }

func check(data []byte, extensions bool) error {
	// owed[d] counts the values still to come at depth d.
	var owed [maxDepth + 1]uint64
	owed[0] = 1
	at := 0
	for depth, values := 0, 0; depth >= 0; {
		if owed[depth] == 0 {
			depth--
			continue
		}
		owed[depth]--
		values++
		h, ok := readHeader(data[at:])
		switch left := uint64(len(data) - at); {
		case !ok:
			return refuse(at, "the data is cut short, or this is no value")
		case !extensions && msgpcode.IsExt(data[at]):
			return refuse(at, "an extension type, such as a timestamp, has no place here")
		case h.bytes+h.items > left:
			return refuse(at, fmt.Sprintf("a header claims %d bytes or items, but only %d bytes follow", h.bytes+h.items, left))
		case h.items > maxItems || values > maxValues:
			return refuse(at, "too many values")
		case h.items > 0 && depth == maxDepth:
			return refuse(at, fmt.Sprintf("nested more than %d deep", maxDepth))
		case h.items > 0:
			depth++
			owed[depth] = h.items
		}
		at += int(h.bytes)
	}
	if at < len(data) {
		return refuse(at, "more data follows the end")
	}
	return nil
}

// Cut returns the first value of data, however deep or odd it is inside, and what follows it.
func Cut(data []byte) (value, rest []byte, whole bool) {
	at := 0
	for owed := uint64(1); owed > 0; owed-- {
		h, ok := readHeader(data[at:])
		if !ok || h.bytes+h.items > uint64(len(data)-at) {
			return nil, nil, false
		}
		at += int(h.bytes)
		owed += h.items
	}
	return data[:at], data[at:], true
}

// Inside returns the values within a whole list or map, one after another.
func Inside(value []byte) []byte {
	h, _ := readHeader(value)
	return value[h.bytes:]
}

func refuse(at int, cause string) error { return fmt.Errorf("MessagePack, byte %d: %s", at, cause) }

// header says how many bytes a value takes itself, and how many values it then contains.
type header struct{ bytes, items uint64 }

func readHeader(data []byte) (header, bool) {
	if len(data) == 0 {
		return header{}, false
	}
	switch c := data[0]; {
	case msgpcode.IsFixedNum(c), c == msgpcode.Nil, c == msgpcode.False, c == msgpcode.True:
		return header{bytes: 1}, true
	case msgpcode.IsFixedMap(c):
		return header{1, 2 * uint64(c&msgpcode.FixedMapMask)}, true
	case msgpcode.IsFixedArray(c):
		return header{1, uint64(c & msgpcode.FixedArrayMask)}, true
	case msgpcode.IsFixedString(c):
		return header{bytes: 1 + uint64(c&msgpcode.FixedStrMask)}, true
	case c == msgpcode.Float, c == msgpcode.Double:
		return header{bytes: 1 + 4<<(c-msgpcode.Float)}, true
	case c >= msgpcode.Uint8 && c <= msgpcode.Int64:
		return header{bytes: 1 + 1<<((c-msgpcode.Uint8)%4)}, true
	case msgpcode.IsFixedExt(c):
		return header{bytes: 2 + 1<<(c-msgpcode.FixExt1)}, true
	default:
		return readSizedHeader(data)
	}
}

// readSizedHeader reads the codes that a length follows.
func readSizedHeader(data []byte) (header, bool) {
	var width, perItem, typeByte uint64
	switch c := data[0]; c {
	case msgpcode.Bin8, msgpcode.Bin16, msgpcode.Bin32:
		width = 1 << (c - msgpcode.Bin8)
	case msgpcode.Str8, msgpcode.Str16, msgpcode.Str32:
		width = 1 << (c - msgpcode.Str8)
	case msgpcode.Ext8, msgpcode.Ext16, msgpcode.Ext32:
		width, typeByte = 1<<(c-msgpcode.Ext8), 1
	case msgpcode.Array16, msgpcode.Array32:
		width, perItem = 2<<(c-msgpcode.Array16), 1
	case msgpcode.Map16, msgpcode.Map32:
		width, perItem = 2<<(c-msgpcode.Map16), 2
	default:
		return header{}, false
	}
	if uint64(len(data)) <= width {
		return header{}, false
	}
	var length uint64
	for _, b := range data[1 : 1+width] {
		length = length<<8 | uint64(b)
	}
	if perItem == 0 {
		return header{bytes: 1 + width + typeByte + length}, true
	}
	return header{1 + width, perItem * length}, true
}
