package main

import (
	"errors"
	"fmt"
	"io/fs"
	"math"
	"os"
	"path/filepath"
	"slices"
	"strconv"
	"strings"
)

// readTSPLIB reads a folder's instances, and their optima from the lines "name : length" of optima.txt.
func readTSPLIB(dir string) (instances []instance, err error) {
	files, err := filepath.Glob(filepath.Join(dir, "*.*tsp"))
	if err != nil || len(files) == 0 {
		return nil, fmt.Errorf("%s holds no .tsp or .atsp file", dir)
	}
	optima, err := os.ReadFile(filepath.Join(dir, "optima.txt"))
	if err != nil && !errors.Is(err, fs.ErrNotExist) {
		return nil, err
	}
	for _, file := range files {
		in := instance{name: filepath.Base(file)}
		text, err := os.ReadFile(file)
		if err == nil {
			in.distances, err = parseTSPLIB(string(text))
		}
		if err != nil {
			return nil, fmt.Errorf("%s: %w", in.name, err)
		}
		// An instance that is not listed has no known optimum.
		in.optimum, _ = strconv.ParseFloat(valueOf(string(optima), strings.TrimSuffix(in.name, filepath.Ext(file))), 64)
		instances = append(instances, in)
	}
	return instances, nil
}

// valueOf returns the value of the line "key : value", or "".
func valueOf(text, key string) string {
	for line := range strings.Lines(text) {
		if name, value, _ := strings.Cut(line, ":"); strings.TrimSpace(name) == key {
			return strings.TrimSpace(value)
		}
	}
	return ""
}

func parseTSPLIB(text string) ([][]float64, error) {
	_, data, _ := strings.Cut(text, "_SECTION")
	var numbers []float64
	for word := range strings.FieldsSeq(data) {
		number, err := strconv.ParseFloat(word, 64)
		if err != nil {
			break
		}
		numbers = append(numbers, number)
	}
	size, _ := strconv.Atoi(valueOf(text, "DIMENSION"))
	distance := map[string]func(a, b point) float64{"EUC_2D": straightLine, "GEO": onGlobe}[valueOf(text, "EDGE_WEIGHT_TYPE")]
	switch {
	case size > 0 && valueOf(text, "EDGE_WEIGHT_FORMAT") == "FULL_MATRIX" && len(numbers) == size*size:
		return slices.Collect(slices.Chunk(numbers, size)), nil
	case size > 0 && distance != nil && len(numbers) == 3*size:
		var points []point
		for node := range slices.Chunk(numbers, 3) {
			points = append(points, point{node[1], node[2]})
		}
		return distancesOf(points, distance), nil
	}
	return nil, fmt.Errorf("%d numbers are not EUC_2D, GEO or a FULL_MATRIX of dimension %d", len(numbers), size)
}

// onGlobe is TSPLIB's own formula, with its π and its degrees.minutes, on which the published optima rest.
func onGlobe(a, b point) float64 {
	radians := func(angle float64) float64 {
		degrees, minutes := math.Modf(angle)
		return 3.141592 * (degrees + 5*minutes/3) / 180
	}
	q1, q2, q3 := math.Cos(radians(a.y)-radians(b.y)), math.Cos(radians(a.x)-radians(b.x)), math.Cos(radians(a.x)+radians(b.x))
	return math.Floor(6378.388*math.Acos(min(1, ((1+q1)*q2-(1-q1)*q3)/2)) + 1)
}
