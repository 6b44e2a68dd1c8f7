package scanfile

import (
	"encoding/binary"
	"errors"
	"fmt"
	"slices"
	"strconv"
	"strings"

	"github.com/stowline/stowline/core/job"
)

const npyMagic = "\x93NUMPY"

// array is a NumPy array of one byte a cell.
type array struct {
	shape, stride [3]int
	cells         []byte
}

func readNPY(data []byte, f frame, cellMM int) (*job.Scan, error) {
	a, err := parseNPY(data)
	if err != nil {
		return nil, err
	}
	var size, stride [3]int
	first := 0
	for axis, source := range f.source {
		size[axis], stride[axis] = a.shape[source], a.stride[source]
		if f.flipped[axis] {
			first, stride[axis] = first+(size[axis]-1)*stride[axis], -stride[axis]
		}
	}
	if cellMM == 0 {
		if cellMM = cellFor(size, f); cellMM == 0 {
			return nil, shapeMismatch(a.shape, f)
		}
	}
	c, err := newCanvas(size, cellMM)
	if err != nil {
		return nil, err
	}
	bit := 0
	for z := range size[2] {
		for y := range size[1] {
			for x, at := 0, first+y*stride[1]+z*stride[2]; x < size[0]; x, at, bit = x+1, at+stride[0], bit+1 {
				if a.cells[at] != 0 {
					c.set(bit)
				}
			}
		}
	}
	return c.Scan, nil
}

// cellFor returns the cell size at which a grid covers the vehicle to within two cells, or 0.
func cellFor(size [3]int, f frame) int {
	cellMM := (f.sizeMM[0] + size[0]/2) / size[0]
	for axis, mm := range f.sizeMM {
		if off := size[axis]*cellMM - mm; max(off, -off) > 2*cellMM || cellMM < job.MinCellMM || cellMM > job.MaxCellMM {
			return 0
		}
	}
	return cellMM
}

func shapeMismatch(shape [3]int, f frame) error {
	for _, axes := range []string{"xyz", "xzy", "yxz", "yzx", "zxy", "zyx"} {
		if cellFor([3]int{shape[axes[0]-'x'], shape[axes[1]-'x'], shape[axes[2]-'x']}, f) != 0 {
			return optionError("axes", "the array's shape %v matches the vehicle's %s only with its axes in another order, such as %s", shape, f, axes)
		}
	}
	return fmt.Errorf("the array's shape %v does not match the vehicle's %s with any cells of %d to %d mm", shape, f, job.MinCellMM, job.MaxCellMM)
}

func parseNPY(data []byte) (a array, err error) {
	if len(data) < 12 {
		return a, errors.New("the NumPy header is cut short")
	}
	start, length := 10, int64(binary.LittleEndian.Uint16(data[8:]))
	if data[6] > 1 {
		start, length = 12, int64(binary.LittleEndian.Uint32(data[8:]))
	}
	if length > int64(min(len(data)-start, longestLine)) {
		return a, fmt.Errorf("the NumPy header claims %d bytes, more than there can be", length)
	}
	header := strings.NewReplacer(" ", "", `"`, "'").Replace(string(data[start : start+int(length)]))
	a.cells = data[start+int(length):]

	if kind := strings.TrimLeft(between(header, "'descr':'", "'"), "|<>="); !slices.Contains([]string{"b1", "u1", "i1", "?"}, kind) {
		return a, fmt.Errorf("the array's type is %q: save it as bool or uint8", kind)
	}
	shape := between(header, "'shape':(", ")")
	sides := strings.Split(strings.TrimSuffix(shape, ","), ",")
	if len(sides) != 3 {
		return a, fmt.Errorf("the array's shape is (%s), but a scan has three dimensions", shape)
	}
	cells := int64(1)
	for i, side := range sides {
		if a.shape[i], err = strconv.Atoi(strings.TrimSuffix(side, "L")); err != nil || a.shape[i] < 1 || a.shape[i] > job.MaxLengthMM {
			return a, fmt.Errorf("the array's shape (%s) is not that of a load space", shape)
		}
		cells *= int64(a.shape[i])
	}
	if cells > int64(len(a.cells)) {
		return a, fmt.Errorf("the shape (%s) needs %d bytes, but the file has %d", shape, cells, len(a.cells))
	}
	a.stride = [3]int{a.shape[1] * a.shape[2], a.shape[2], 1}
	if strings.Contains(header, "'fortran_order':True") {
		a.stride = [3]int{1, a.shape[0], a.shape[0] * a.shape[1]}
	}
	return a, nil
}

func between(text, before, after string) string {
	_, rest, _ := strings.Cut(text, before)
	value, _, _ := strings.Cut(rest, after)
	return value
}
