package manifest

import (
	"cmp"
	"fmt"
	"math"
	"slices"
	"strconv"
	"strings"

	"golang.org/x/text/unicode/norm"

	"github.com/stowline/stowline/core/job"
	"github.com/stowline/stowline/core/manifest/internal/clock"
	"github.com/stowline/stowline/core/manifest/internal/heading"
)

// Rows of one name are one stop within these distances of its first: a yard's width, and a zone's.
const sameSiteKM, sameZoneKM = 0.2, 2

// place gathers what the rows say about one stop.
type place struct {
	address
	id string
	// order is the least that its rows give, or +Inf.
	order     float64
	positions []job.Location
	// respelt is set if a row writes the label in another way.
	respelt bool
	lines   []*line
	// windows suit all its rows. isRepeat is set if they alone part it from an earlier place.
	windows  []job.Window
	isRepeat bool
}

// takes reports whether a row with the place's label and branch also goes there.
func (p *place) takes(l *line) bool {
	reach := sameSiteKM
	if rank := l.header.heading(l.columns[heading.Stop]).Rank; l.has(heading.Stop) && (rank == heading.RankZone || rank == heading.RankRegion) {
		reach = sameZoneKM
	}
	return (!l.ordersAreStops || l.stopOrder == nil || math.IsInf(p.order, 1) || *l.stopOrder == p.order) &&
		(l.position == nil || len(p.positions) == 0 || kmBetween(p.positions[0], *l.position) <= reach)
}

// gatherPlaces lists the stops as first mentioned. A row with no stop but with an order or a position
// gets a stop named after that. It gives up once there are more than a job may have.
func gatherPlaces(lines []*line) (places []*place) {
	byKey := map[[2]string][]*place{}
	plain := func(n float64) string { return strconv.FormatFloat(n, 'f', -1, 64) }
	for _, l := range lines {
		at := l.address
		switch {
		case at.label != "":
		case l.stopOrder != nil:
			at.label = plain(*l.stopOrder)
		case l.position != nil:
			at.label = plain(l.position.Lat) + ", " + plain(l.position.Lng)
		default:
			continue
		}
		key := [2]string{stopKey(at.label), stopKey(at.branch)}
		found := slices.IndexFunc(byKey[key], func(p *place) bool {
			_, suits := clock.Common(p.windows, l.visit.Windows)
			return suits && p.takes(l)
		})
		if found < 0 {
			if found = len(byKey[key]); found > job.MaxStops {
				break
			}
			places = append(places, &place{address: at, order: math.Inf(1), isRepeat: slices.ContainsFunc(byKey[key], func(p *place) bool { return p.takes(l) })})
			byKey[key] = append(byKey[key], places[len(places)-1])
		}
		p := byKey[key][found]
		p.respelt, p.lines = p.respelt || at.label != p.label, append(p.lines, l)
		p.windows, _ = clock.Common(p.windows, l.visit.Windows)
		if at.name != p.name && at.name != "" {
			p.name = ""
		}
		if l.stopOrder != nil {
			p.order = min(p.order, *l.stopOrder)
		}
		if l.position != nil {
			p.positions = append(p.positions, *l.position)
		}
	}
	return places
}

// namePlaces tells those with one label apart by their branches, or else by numbers, and returns such labels.
func namePlaces(places []*place) (shared []string) {
	uses, taken, repeats := map[string]int{}, map[string]bool{}, map[string]int{}
	for _, p := range places {
		if p.isRepeat {
			continue
		}
		if uses[stopKey(p.label)]++; uses[stopKey(p.label)] == 2 {
			shared = append(shared, p.label)
		}
	}
	for _, p := range places {
		base := p.label
		if uses[stopKey(p.label)] > 1 && p.branch != "" {
			base = cutToFit(p.label + ", " + p.branch)
		} else {
			p.name = cutToFit(joined(", ", p.name, p.branch))
		}
		for p.id = base; taken[p.id]; {
			repeats[base]++
			p.id = fmt.Sprintf("%s (%d)", base, repeats[base]+1)
		}
		taken[p.id] = true
	}
	return shared
}

func (r *reader) addStops(j *job.Job, lines []*line) {
	places := gatherPlaces(lines)
	parted := namePlaces(places)
	var averaged, respelt, merged, repeated []string
	for _, p := range places {
		for _, l := range p.lines {
			l.parcel.Stop = p.id
		}
		stop, spread := p.stop()
		if p.describeVisit(&stop) {
			merged = append(merged, p.id)
		}
		if p.isRepeat {
			repeated = append(repeated, p.id)
		}
		if j.Stops = append(j.Stops, stop); spread {
			averaged = append(averaged, p.id)
		}
		if p.respelt {
			respelt = append(respelt, p.id)
		}
	}
	for _, f := range []Finding{
		{Code: stopsJoined, Values: respelt}, {Code: stopsParted, Values: parted}, {Code: stopsAveraged, Values: averaged},
		{Code: visitsMerged, Values: merged}, {Code: visitsRepeated, Values: repeated, Serious: true},
	} {
		if f.Count = len(f.Values); f.Count > 0 {
			r.note(f)
		}
	}
	r.addRoute(j, places)
}

// stopKey is the same for North, NORTH and "North.", which would else be loaded as three stops.
func stopKey(id string) string {
	return strings.TrimRight(strings.Join(strings.Fields(strings.ToLower(norm.NFKC.String(id))), " "), ".,")
}

// stop also reports whether its rows give different positions, as those of a zone do.
func (p *place) stop() (stop job.Stop, spread bool) {
	stop.ID, stop.Name = p.id, p.name
	if len(p.positions) == 0 {
		return stop, false
	}
	first := p.positions[0]
	var north, east float64
	for _, at := range p.positions {
		spread = spread || at != first
		north += at.Lat - first.Lat
		east += math.Remainder(at.Lng-first.Lng, 360)
	}
	count := float64(len(p.positions))
	stop.Lat, stop.Lng = new(first.Lat+north/count), new(math.Remainder(first.Lng+east/count, 360))
	return stop, spread
}

func (r *reader) addRoute(j *job.Job, places []*place) {
	if slices.ContainsFunc(places, func(p *place) bool { return !math.IsInf(p.order, 1) }) {
		slices.SortStableFunc(places, func(a, b *place) int { return cmp.Compare(a.order, b.order) })
		for _, p := range places {
			j.Route = append(j.Route, p.id)
		}
		return
	}
	// Stops called 3, 1 and 2 may be zones, or the order of delivery.
	var numbers []int
	for _, p := range places {
		number, err := strconv.Atoi(p.id)
		if err != nil || len(p.positions) > 0 {
			return
		}
		numbers = append(numbers, number)
	}
	if !slices.IsSorted(numbers) && r.has(heading.Stop) {
		column := strconv.Itoa(r.columns[heading.Stop] + 1)
		r.warn(Finding{Code: stopsAsMentioned, Option: optionColumn, Field: string(heading.StopOrder), Choices: []string{column}})
	}
}
