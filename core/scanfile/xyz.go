package scanfile

import (
	"fmt"
	"slices"
	"strings"
)

// parseXYZ reads a point a line: its first three numbers, or the columns that a header calls x, y and z.
func parseXYZ(text []byte) (points []point, err error) {
	const mostHeaderLines = 5
	columns, headers := [3]int{0, 1, 2}, 0
	for l := (lines{rest: text}); ; {
		line, ok := l.next()
		if !ok {
			return points, nil
		}
		fields := splitXYZ(line)
		if p, ok := pointAt(fields, columns); ok {
			points = append(points, p)
			continue
		}
		if strings.Trim(line, ",; \t") == "" || len(points) > 0 && line[0] == '#' {
			continue
		}
		if headers++; len(points) > 0 || headers > mostHeaderLines && line[0] != '#' {
			return nil, fmt.Errorf("line %d: %s is not three coordinates, and the file is no grid, .npy, PLY or PCD", l.number, excerpt(line))
		}
		if named, ok := columnsNamed(splitXYZ(strings.ToLower(strings.TrimLeft(line, "/# ")))); ok {
			columns = named
		}
	}
}

// splitXYZ takes commas as decimal marks where something else parts the fields.
func splitXYZ(line string) []string {
	switch {
	case strings.Contains(line, ";"):
		return strings.Split(strings.ReplaceAll(line, ",", "."), ";")
	case strings.Contains(line, ", ") || !strings.ContainsAny(line, " \t") || strings.Contains(line, ",") && strings.Contains(line, "."):
		return strings.Split(line, ",")
	}
	return strings.Fields(strings.ReplaceAll(line, ",", "."))
}

// columnsNamed finds x, y and z among the names of fields.
func columnsNamed(names []string) (columns [3]int, ok bool) {
	for axis, wanted := range [...]string{"x", "y", "z"} {
		if columns[axis] = slices.IndexFunc(names, func(name string) bool { return strings.Trim(name, `" `) == wanted }); columns[axis] < 0 {
			return columns, false
		}
	}
	return columns, true
}
