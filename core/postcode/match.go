package postcode

import (
	"maps"
	"math"
	"slices"
	"strconv"
	"strings"

	"github.com/golang/geo/s2"

	"github.com/stowline/stowline/core/job"
)

// Match is a stop and the middle of its postcode.
type Match struct {
	Stop  string `json:"stop"`
	Place Place  `json:"place"`
}

// Outcome tells of each stop that had no coordinates.
type Outcome struct {
	Placed []Match `json:"placed,omitempty"`
	// NotFound have no postcode of the table, or one that several countries have, with nothing to tell which is meant.
	NotFound []string `json:"not_found,omitempty"`
}

// byCountry holds the places that fit an address equally well.
type byCountry map[string]Place

// Locate looks up the stops that have no coordinates. The depot, which may be nil, and the other stops tell which country is meant.
func (t *Table) Locate(stops []job.Stop, depot *job.Location) (o Outcome) {
	fits := make([]byCountry, len(stops))
	votes := map[string]int{}
	known, idsAreCodes := depot, t.idsAreCodes(stops)
	for i, stop := range stops {
		if stop.Lat != nil && stop.Lng != nil {
			if known == nil {
				known = &job.Location{Lat: *stop.Lat, Lng: *stop.Lng}
			}
			continue
		}
		fits[i] = t.find(split(stop.Address))
		for _, label := range []address{split(stop.Name), split(stop.ID)} {
			if len(fits[i]) == 0 && (len(label) > 1 || idsAreCodes && stop.Address == "") {
				fits[i] = t.find(label)
			}
		}
		for country := range fits[i] {
			votes[country]++
		}
	}
	for i, stop := range stops {
		if place, found := fits[i].choose(known, votes); found {
			o.Placed = append(o.Placed, Match{stop.ID, place})
		} else if stop.Lat == nil {
			o.NotFound = append(o.NotFound, stop.ID)
		}
	}
	return o
}

// idsAreCodes tells stops that are called by their postcodes from those numbered S1, S2, S3, or by their customers' numbers.
func (t *Table) idsAreCodes(stops []job.Stop) bool {
	var bare, found int
	var numbers []int
	for _, stop := range stops {
		id := split(stop.ID)
		if len(id) != 1 || stop.Address != "" {
			continue
		}
		if bare++; len(t.find(id))+len(t.find(split(stop.Name))) > 0 {
			found++
		}
		if number, err := strconv.Atoi(strings.TrimLeft(id[0].text, "ABCDEFGHIJKLMNOPQRSTUVWXYZ")); err == nil && len(t.find(id)) > 0 {
			numbers = append(numbers, number)
		}
	}
	const shortestSeries = 3
	isSeries := len(numbers) >= shortestSeries && slices.Max(numbers)-slices.Min(numbers) < bare
	return 2*found >= bare && !isSeries
}

// choose takes the place nearest to a known one, or else that in the country which fits the most stops.
func (fits byCountry) choose(known *job.Location, votes map[string]int) (best Place, found bool) {
	most := math.Inf(-1)
	for _, country := range slices.Sorted(maps.Keys(fits)) {
		place, merit := fits[country], float64(votes[country])
		if known != nil {
			merit = -s2.LatLngFromDegrees(known.Lat, known.Lng).Distance(s2.LatLngFromDegrees(place.Lat, place.Lng)).Radians()
		}
		if merit >= most {
			best, found, most = place, merit > most, merit
		}
	}
	return best, found
}

// mostWords are in a French code such as "75001 CEDEX 01".
const mostWords = 3

// find returns the places that fit best. Of two postcodes that fit as well, the later in the address is taken.
func (t *Table) find(a address) byCountry {
	var best []row
	var bestScore, bestFrom int
	for from := range a {
		isUnit := from > 0 && a[from-1].part == a[from].part && slices.Contains(unitWords, a[from-1].text)
		isTail := a[from].afterHyphen && isNumber(a.textAt(from-1))
		if isUnit || isTail {
			continue
		}
		for to := from + 1; to <= min(len(a), from+mostWords) && a[to-1].part == a[from].part; to++ {
			if !slices.ContainsFunc(a[from:to], hasDigit) {
				continue
			}
			for _, r := range readingsOf(a[from:to]) {
				for _, row := range t.rowsOf(r.key) {
					score := a.score(from, to, r, row)
					if score > bestScore || score == bestScore && from > bestFrom && score > 0 {
						best, bestScore, bestFrom = nil, score, from
					}
					if score == bestScore && score > 0 {
						best = append(best, row)
					}
				}
			}
		}
	}
	return middles(best)
}

// score is how well a row fits an address whose words from:to are read as its code, or 0 if it does not.
func (a address) score(from, to int, r reading, row row) int {
	cells := cellsOf(row.line)
	country := strings.ToUpper(cells[countryColumn])
	if r.countries != "" && !strings.Contains(r.countries, country) {
		return 0
	}
	// "10 115" is two numbers, unless the country writes its codes in groups.
	if to-from > 1 && r.countries == "" && isNumber(cells[codeColumn]) {
		return 0
	}
	hasPlace := a.names(cells[placeColumn])
	regionCode := cells[regionCodeColumn]
	hasRegion := a.names(cells[regionColumn]) || !isNumber(regionCode) && a.textAt(from-1) == regionCode
	hasCountry := a.textAt(from-1) == country || a.textAt(len(a)-1) == country
	mayBeHouse := a.mayBeHouse(from, to)
	// The name of a whole region does not vouch for a house number: many would be one of its codes.
	isVouchedFor := hasPlace || hasRegion && to == len(a) || a.textAt(from-1) == country || hasRegion && a.textAt(from-1) == regionCode
	if !isVouchedFor && (mayBeHouse || r.isPadded && !a.standsAlone(from, to) && to < len(a)) {
		return 0
	}
	// Each sign outweighs all that follow it.
	score := 1
	for _, sign := range []bool{!mayBeHouse, hasPlace, hasRegion, hasCountry, to-from > 1, !r.isPadded, r.countries == ""} {
		if score *= 2; sign {
			score++
		}
	}
	return score
}

// middles gives each country the mean of its rows, as one postcode may cover several villages.
func middles(rows []row) byCountry {
	fits, counts := byCountry{}, map[string]float64{}
	for _, r := range rows {
		country := cellsOf(r.line)[countryColumn]
		place, has := fits[country]
		if !has {
			place = r.place()
		}
		counts[country]++
		place.Lat += (r.at.Lat - place.Lat) / counts[country]
		place.Lng += (r.at.Lng - place.Lng) / counts[country]
		fits[country] = place
	}
	return fits
}
