package roads

import (
	"errors"
	"fmt"
	"math"
	"slices"
	"strconv"
	"strings"

	"github.com/stowline/stowline/core/job"
)

const (
	// firstSide is the most sources, and the most destinations, of a request. Its URL then stays under 12 kB.
	firstSide = 200
	// usualSide is osrm-routed's default --max-table-size. A refusal does not say what the limit is.
	usualSide = 100
	// safeURLBytes is a length that every proxy takes. Some refuse a longer one with a plain 400.
	safeURLBytes = 2000
	// A request that fails for a passing cause is tried mostTries times, after a wait that doubles.
	mostTries, firstWaitMS, longestWaitMS = 4, 500, 60_000
)

// Request is the next thing to ask.
type Request struct {
	// Path follows the server's /table/v1/{profile}/. It is empty once all is known.
	Path string `json:"path"`
	// WaitMS is how long to wait first.
	WaitMS int `json:"wait_ms"`
	// Progress is the share of the legs that is known.
	Progress float64 `json:"progress"`
}

// Reply is what came back.
type Reply struct {
	// Status is that of HTTP, or 0 if there was no answer. Body then says why.
	Status int    `json:"status"`
	Body   []byte `json:"body"`
	// RetryAfterS is the header of that name, if there was one.
	RetryAfterS int `json:"retry_after_s,omitempty"`
}

// Inquiry gets a job's table from a server, one block at a time.
type Inquiry struct {
	grid
	// pending is a stack, whose top is being asked for.
	pending            []block
	side, tries, known int
	waitMS             int
}

// span is the points from one up to another, and block the legs from one span to another.
type (
	span  struct{ from, to int }
	block struct{ sources, destinations span }
)

func (s span) len() int { return s.to - s.from }

// Ask begins an inquiry. Stops that share a position are asked for once.
func Ask(j *job.Job) (*Inquiry, error) {
	if j.Depot == nil {
		return nil, errNoDepot
	}
	q := &Inquiry{grid: grid{stops: j.Stops, points: []*job.Location{j.Depot}, pointOf: []int{0}}}
	seen := map[job.Location]int{*j.Depot: 0}
	for _, s := range j.Stops {
		point := 0
		if at := positionOf(s); at != nil {
			if _, known := seen[*at]; !known {
				seen[*at], q.points = len(q.points), append(q.points, at)
			}
			point = seen[*at]
		}
		q.pointOf = append(q.pointOf, point)
	}
	size := len(q.points)
	switch {
	case size == 1:
		return nil, errors.New("roads need a stop with a position away from the depot")
	case len(j.Stops) > job.MaxStops:
		return nil, fmt.Errorf("the job has more than the limit of %d stops", job.MaxStops)
	}
	q.offRoadM, q.durations, q.distances = make([]float64, size), square(size), square(size)
	q.side, q.pending = min(size, firstSide), []block{{span{0, size}, span{0, size}}}
	return q, nil
}

func square(size int) [][]leg {
	return slices.Collect(slices.Chunk(make([]leg, size*size), size))
}

// Next returns the request to make, whose reply goes to Take.
func (q *Inquiry) Next() Request {
	for len(q.pending) > 0 {
		b := q.pending[len(q.pending)-1]
		alone := b.sources == b.destinations && b.sources.len() == 1 // OSRM wants two coordinates
		if !alone && max(b.sources.len(), b.destinations.len()) <= q.side {
			return Request{q.path(b), q.waitMS, float64(q.known) / float64(len(q.points)*len(q.points))}
		}
		q.pending = q.pending[:len(q.pending)-1]
		if !alone {
			q.split(b)
		}
	}
	return Request{Progress: 1}
}

// split cuts sources and destinations alike, so that they are either the same points or have none in common.
func (q *Inquiry) split(b block) {
	var parts []block
	for from := b.sources.from; from < b.sources.to; from += q.side {
		for to := b.destinations.from; to < b.destinations.to; to += q.side {
			parts = append(parts, block{span{from, min(from+q.side, b.sources.to)}, span{to, min(to+q.side, b.destinations.to)}})
		}
	}
	slices.Reverse(parts)
	q.pending = append(q.pending, parts...)
}

func (q *Inquiry) path(b block) string {
	var coordinates, options []string
	add := func(s span) string {
		var indices []string
		for _, p := range q.points[s.from:s.to] {
			indices, coordinates = append(indices, strconv.Itoa(len(coordinates))), append(coordinates, degrees(p.Lng)+","+degrees(p.Lat))
		}
		return strings.Join(indices, ";")
	}
	if sources := add(b.sources); b.sources != b.destinations {
		options = append(options, "sources="+sources, "destinations="+add(b.destinations))
	}
	if len(q.distances) > 0 {
		options = append(options, "annotations=duration,distance", "generate_hints=false")
	}
	return strings.TrimSuffix(strings.Join(coordinates, ";")+"?"+strings.Join(options, "&"), "?")
}

// degrees has OSRM's own precision, and never an exponent.
func degrees(d float64) string { return strconv.FormatFloat(math.Round(d*1e6)/1e6, 'f', -1, 64) }

// Take reads the reply to the last request. An error ends the inquiry.
func (q *Inquiry) Take(r Reply) error {
	request := q.Next()
	if request.Path == "" {
		return errors.New("nothing was asked")
	}
	b := q.pending[len(q.pending)-1]
	a, unreadable := decodeAnswer(r.Body)
	if unreadable != nil {
		a = &answer{}
	}
	q.waitMS = 0
	switch {
	case r.Status == 200 && a.Code == "Ok":
		return q.keep(b, a)
	case a.Code == "TooBig", r.Status == 413, r.Status == 414, r.Status == 431, r.Status == 400 && a.Code == "" && len(request.Path) > safeURLBytes:
		return q.shrink(b)
	case (a.Code == "InvalidQuery" || a.Code == "NotImplemented") && len(q.distances) > 0:
		q.distances = nil // Before 5.18, OSRM knows only durations.
		return nil
	case r.Status == 0, r.Status == 408, r.Status == 429, r.Status >= 500:
		if q.tries++; q.tries == mostTries {
			return fmt.Errorf("%s (tried %d times)", r.complaint(), mostTries)
		}
		q.waitMS = min(max(firstWaitMS<<(q.tries-1), 1000*min(r.RetryAfterS, longestWaitMS)), longestWaitMS)
		return nil
	case a.Code != "":
		return a.refusal()
	}
	return fmt.Errorf("this is no answer of an OSRM table service; check the address: %s", r.complaint())
}

func (r Reply) complaint() string {
	const longest = 160
	said := strings.Join(strings.Fields(strings.ToValidUTF8(string(r.Body[:min(len(r.Body), longest)]), "")), " ")
	if r.Status == 0 {
		return "no answer: " + said
	}
	return strings.TrimSuffix(fmt.Sprintf("HTTP %d: %s", r.Status, said), ": ")
}

func (q *Inquiry) shrink(b block) error {
	side := max(b.sources.len(), b.destinations.len())
	switch {
	case side == 1:
		return errors.New("the server refuses even one leg as too big")
	case side > usualSide:
		q.side = usualSide
	default:
		q.side = (side + 1) / 2
	}
	return nil
}

func (q *Inquiry) keep(b block, a *answer) error {
	if err := a.settle(b.sources.len(), b.destinations.len()); err != nil {
		return fmt.Errorf("the server's answer is not the table that was asked for: %w", err)
	}
	if len(a.Distances) == 0 {
		q.distances = nil
	}
	for i, row := range a.Durations {
		copy(q.durations[b.sources.from+i][b.destinations.from:], row)
		if len(q.distances) > 0 {
			copy(q.distances[b.sources.from+i][b.destinations.from:], a.Distances[i])
		}
	}
	for i, w := range a.Sources {
		p := b.sources.from + i
		q.offRoadM[p] = max(q.offRoadM[p], w.metresTo(*q.points[p]))
	}
	q.pending, q.tries, q.known = q.pending[:len(q.pending)-1], 0, q.known+b.sources.len()*b.destinations.len()
	if q.offRoadM[0] > offMapM {
		q.pending = nil // Table will refuse, so the rest need not be asked.
	}
	return nil
}

// Table returns the result, once Next has nothing more to ask.
func (q *Inquiry) Table() (*Table, error) {
	if q.Next().Path != "" {
		return nil, errors.New("the table is not complete")
	}
	return q.table()
}
