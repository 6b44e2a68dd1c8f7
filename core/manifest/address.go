package manifest

import (
	"cmp"
	"regexp"
	"slices"
	"strings"

	"github.com/stowline/stowline/core/job"
	"github.com/stowline/stowline/core/manifest/internal/cell"
	"github.com/stowline/stowline/core/manifest/internal/heading"
	"github.com/stowline/stowline/core/manifest/internal/table"
)

// addressFields go from the finest to the coarsest.
var addressFields = []heading.Field{heading.HouseNumber, heading.Street, heading.Postcode, heading.City}

// address is what a row says of its stop.
type address struct {
	// Rows with the same label are one stop unless their branches differ.
	label, branch string
	// name only describes it.
	name string
}

// settlePlaces chooses among the columns that tell where a row goes.
func (r *reader) settlePlaces() {
	if r.isGiven(heading.Stop) {
		r.unmap(addressFields...)
		return
	}
	rankOf := func(field heading.Field) int { return r.header.heading(r.columns[field]).Rank }
	// The buyer's town does not belong to the street that is delivered to.
	for _, field := range addressFields {
		if r.has(field) && (len(r.values(r.columns[field])) == 0 || r.has(heading.Street) && field != heading.HouseNumber && rankOf(field) > max(1, rankOf(heading.Street))) {
			r.unmap(field)
		}
	}
	if !r.has(heading.Street) {
		r.unmap(heading.HouseNumber)
	}
	hasAddress := slices.ContainsFunc(addressFields, r.has)
	others := slices.DeleteFunc(slices.Clone(r.candidates[heading.Stop]), func(column int) bool {
		return column == r.columns[heading.Stop] || len(r.values(column)) == 0 || r.header.heading(column).Rank < heading.RankDestination
	})
	if r.has(heading.Stop) && r.numbersDrops(r.columns[heading.Stop]) && (hasAddress || len(others) > 0) && !r.has(heading.StopOrder) && !r.isGiven(heading.StopOrder) {
		r.columns[heading.StopOrder], r.ordersAreStops = r.columns[heading.Stop], true
		if r.unmap(heading.Stop); len(others) > 0 {
			r.chooseColumn(heading.Stop, others)
		}
	}
	isOneZone := r.has(heading.Stop) && rankOf(heading.Stop) == heading.RankZone && !r.differs(r.columns[heading.Stop])
	if r.has(heading.Stop) && (hasAddress && (rankOf(heading.Stop) == heading.RankRegion || len(r.values(r.columns[heading.Stop])) == 0 || isOneZone) || r.has(heading.Street) && rankOf(heading.Stop) >= heading.RankCustomer) {
		r.unmap(heading.Stop)
	}
	r.stopNames = slices.DeleteFunc(slices.Clone(r.candidates[heading.Stop]), func(column int) bool {
		rank := r.header.heading(column).Rank
		return r.isMapped(column) || slices.Contains(r.options.Ignored, column+1) || len(r.values(column)) == 0 || rank < heading.RankDestination || rank == heading.RankRegion
	})
	slices.SortStableFunc(r.stopNames, func(a, b int) int { return r.header.heading(a).Rank - r.header.heading(b).Rank })
	r.stopNames = r.stopNames[:min(1, len(r.stopNames))]
}

// numbersDrops recognises "Drop no" over 1, 2 and 3. An id, or a number beyond any round's stops, is no order.
func (r *reader) numbersDrops(column int) bool {
	values := r.values(column)
	return r.header.heading(column).Rank == heading.RankStop && !strings.HasSuffix(cell.Letters(r.header.text(column)), "id") && len(values) > 0 &&
		!slices.ContainsFunc(values, func(text string) bool {
			return !isMeasure(text) || !isCount(text) || r.plainNumber(text) > job.MaxStops
		})
}

// placeRow returns the row that says where this one goes: itself, or the first line of its order.
func (r *reader) placeRow(row *table.Row) *table.Row {
	says := func(field heading.Field) bool { return r.text(row, field) != "" }
	if head := r.orderHeads[row]; head != nil && !says(heading.Stop) && !slices.ContainsFunc(addressFields, says) && !says(heading.Lat) && !says(heading.Coordinates) {
		return head
	}
	return row
}

func joined(separator string, parts ...string) string {
	return strings.Join(slices.DeleteFunc(parts, cell.IsBlank), separator)
}

// postalAddress joins the parts of an address, which is cut to leave room for a name beside it.
func (r *reader) postalAddress(row *table.Row) string {
	street := r.text(row, heading.Street)
	// Its further lines only tell the flats of a house apart, unless the first has no number.
	for _, column := range r.candidates[heading.Street] {
		if own := r.columns[heading.Street]; r.has(heading.Street) && !r.has(heading.HouseNumber) && column == own+1 && !hasDigit(street) && r.header.heading(column) == r.header.heading(own) {
			street = joined(", ", street, row.Cell(column))
		}
	}
	return joined(", ", joined(" ", street, r.text(row, heading.HouseNumber)), joined(" ", r.text(row, heading.Postcode), r.text(row, heading.City)))
}

func (l *line) readAddress() {
	row := l.placeRow(l.row)
	stop, postal := l.label(row, heading.Stop), cutToFit(l.postalAddress(row))
	l.address, l.visit.postal = address{label: cmp.Or(stop, postal)}, postal
	for _, column := range l.stopNames {
		l.address.name = cutToFit(joined("", row.Cell(column)))
	}
	switch {
	case l.address.label == "":
		l.address = address{label: l.address.name}
	case stop == "":
	case l.isGiven(heading.Stop) || l.header.heading(l.columns[heading.Stop]).Rank > heading.RankZone:
		l.address.branch = postal
	default:
		l.address.name = cutToFit(joined(", ", l.address.name, postal))
	}
}

// coarsenAddresses goes by postcodes or towns where the streets would make more stops than a job may have.
func (r *reader) coarsenAddresses() {
	tooMany := func() bool {
		seen := map[string]bool{}
		for _, row := range r.rows {
			seen[stopKey(r.postalAddress(row))] = true
		}
		return len(seen) > job.MaxStops
	}
	if r.has(heading.Stop) && r.header.heading(r.columns[heading.Stop]).Rank <= heading.RankZone {
		return
	}
	var dropped []int
	for _, field := range addressFields {
		if r.has(field) && !r.isGiven(field) && len(r.rows) > job.MaxStops && tooMany() {
			dropped = append(dropped, r.columns[field])
			r.unmap(field)
		}
	}
	if len(dropped) > 0 {
		r.warn(Finding{Code: tooManyAddresses, Values: r.labels(dropped), Count: job.MaxStops})
	}
}

// fineDegrees has more decimals than a weight or a price.
var fineDegrees = regexp.MustCompile(`^-?\d{1,3}[.,]\d{4,}$`)

func isFinePosition(text string) bool {
	lat, lng := cell.SplitPair(text)
	return fineDegrees.MatchString(strings.TrimSpace(lat)) && fineDegrees.MatchString(strings.TrimSpace(lng))
}

// placeDoubt returns the fields that an unused column may hold, if the list has no stops or no positions without it.
func (r *reader) placeDoubt(column int, values []string) []heading.Field {
	h := r.header.heading(column)
	isUnknown := h.Field == "" && !h.OfSender || slices.Contains([]heading.Field{heading.Lat, heading.Lng, heading.Coordinates}, h.Field) && r.fieldOf(column) == "" && most(values, hasDigit)
	isSettled := func(field heading.Field) bool {
		return r.isGiven(field) || r.has(field) && len(r.cells(r.columns[field])) > 0
	}
	hasDegrees := func(column int) bool { return most(r.cells(column), fineDegrees.MatchString) }
	switch {
	case isUnknown && heading.NamesSequence(r.header.text(column)) && !isSettled(heading.StopOrder) && most(values, isCount) && !isRising(values):
		return []heading.Field{heading.StopOrder}
	case !isUnknown || len(distinct(values, 2)) < 2, isSettled(heading.Coordinates), isSettled(heading.Lat) && isSettled(heading.Lng):
	case most(values, isFinePosition):
		return []heading.Field{heading.Coordinates}
	case hasDegrees(column) && (h.OfPlace || !h.Aside && (hasDegrees(column-1) || hasDegrees(column+1))):
		return []heading.Field{heading.Lat, heading.Lng}
	case isSettled(heading.Stop), isSettled(heading.StopOrder), slices.ContainsFunc(addressFields, isSettled):
	case h.OfPlace, h.Field != "", most(values, cell.LooksLikeStreet):
		return []heading.Field{heading.Stop}
	}
	return nil
}
