// Package osrmtest is a stand-in for OSRM's table service, for tests. It refuses what osrm-routed refuses.
package osrmtest

import (
	"encoding/json"
	"fmt"
	"math"
	"net/http"
	"strconv"
	"strings"
	"sync/atomic"
)

// IslandLat is the latitude above which no road joins those below.
const IslandLat = 38

// Mock has roads on a grid, on which driving north takes longer than driving south.
type Mock struct {
	// Prefix is the path before the coordinates, by default /table/v1/driving/.
	Prefix string
	// MaxTableSize is the flag of that name, and MaxURL the limit of a proxy in front. 0 is no limit.
	MaxTableSize, MaxURL int
	// Old knows no annotations, as before version 5.18.
	Old bool
	// Snap moves a point to its road. Points are longitude and latitude.
	Snap func([2]float64) [2]float64
	// Busy is the number of first requests that get 503.
	Busy     int32
	Requests atomic.Int32
}

// Leg returns the metres and seconds between two points.
func Leg(from, to [2]float64) (metres, seconds float64) {
	metres = 90_000*math.Abs(to[0]-from[0]) + 112_000*math.Abs(to[1]-from[1])
	return metres, metres/10 + 5000*max(0, to[1]-from[1])
}

func (m *Mock) ServeHTTP(w http.ResponseWriter, r *http.Request) {
	switch {
	case m.Requests.Add(1) <= m.Busy:
		http.Error(w, "busy", http.StatusServiceUnavailable)
	case m.MaxURL > 0 && len(r.RequestURI) > m.MaxURL:
		http.Error(w, "<html>too long</html>", http.StatusRequestURITooLong)
	default:
		answer := m.answer(r.URL.Path, r.URL.RawQuery)
		if answer["code"] != "Ok" {
			w.WriteHeader(http.StatusBadRequest)
		}
		_ = json.NewEncoder(w).Encode(answer)
	}
}

func refusal(code, message string) map[string]any {
	return map[string]any{"code": code, "message": message}
}

func (m *Mock) answer(path, query string) map[string]any {
	prefix := m.Prefix
	if prefix == "" {
		prefix = "/table/v1/driving/"
	}
	list, found := strings.CutPrefix(path, prefix)
	if !found {
		return refusal("InvalidUrl", "URL string malformed")
	}
	var points [][2]float64
	for pair := range strings.SplitSeq(list, ";") {
		var p [2]float64
		if _, err := fmt.Sscanf(pair, "%f,%f", &p[0], &p[1]); err != nil || math.Abs(p[0]) > 180 || math.Abs(p[1]) > 90 {
			return refusal("InvalidOptions", "Coordinates are invalid")
		}
		if m.Snap != nil {
			p = m.Snap(p)
		}
		points = append(points, p)
	}
	options := map[string]string{}
	for option := range strings.SplitSeq(query, "&") {
		name, value, _ := strings.Cut(option, "=")
		options[name] = value
	}
	sources, destinations := chosen(points, options["sources"]), chosen(points, options["destinations"])
	switch {
	case m.Old && options["annotations"] != "":
		return refusal("InvalidQuery", "Query string malformed")
	case len(points) < 2 || sources == nil || destinations == nil:
		return refusal("InvalidOptions", "Number of coordinates needs to be at least two, and indices must be among them")
	case m.MaxTableSize > 0 && len(sources)*len(destinations) > m.MaxTableSize*m.MaxTableSize:
		return refusal("TooBig", "Too many table coordinates")
	}
	answer := map[string]any{"code": "Ok", "sources": waypoints(sources), "destinations": waypoints(destinations)}
	distances, durations := tables(sources, destinations)
	if answer["durations"] = durations; strings.Contains(options["annotations"], "distance") {
		answer["distances"] = distances
	}
	return answer
}

// chosen is nil for an index that is out of range.
func chosen(points [][2]float64, indices string) (some [][2]float64) {
	if indices == "" {
		return points
	}
	for text := range strings.SplitSeq(indices, ";") {
		i, err := strconv.Atoi(text)
		if err != nil || i < 0 || i >= len(points) {
			return nil
		}
		some = append(some, points[i])
	}
	return some
}

func waypoints(points [][2]float64) (list []map[string]any) {
	for _, p := range points {
		list = append(list, map[string]any{"name": "", "location": p})
	}
	return list
}

func tables(sources, destinations [][2]float64) (distances, durations [][]*float64) {
	for _, from := range sources {
		metres, seconds := make([]*float64, len(destinations)), make([]*float64, len(destinations))
		for i, to := range destinations {
			if m, s := Leg(from, to); from[1] > IslandLat == (to[1] > IslandLat) {
				metres[i], seconds[i] = new(math.Round(10*m)/10), new(math.Round(10*s)/10)
			}
		}
		distances, durations = append(distances, metres), append(durations, seconds)
	}
	return distances, durations
}
