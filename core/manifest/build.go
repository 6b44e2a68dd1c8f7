package manifest

import (
	"cmp"
	"fmt"
	"math"
	"slices"
	"strconv"
	"strings"

	"github.com/stowline/stowline/core/job"
	"github.com/stowline/stowline/core/manifest/internal/cell"
	"github.com/stowline/stowline/core/manifest/internal/heading"
	"github.com/stowline/stowline/core/manifest/internal/table"
)

// idSuffixBytes is kept free in an id for the number that makes it unique.
const idSuffixBytes = 16

func (r *reader) buildJob(parts []*reader) error {
	j := &job.Job{Version: job.Version}
	var lines []*line
	for _, part := range parts {
		own, err := part.readLines()
		if err != nil {
			return err
		}
		part.warnOfEstimates(own)
		part.noteGaps(own)
		part.noteImplied(own)
		part.warnOfCarriers(own)
		part.reportRemarks()
		part.reportUnused()
		lines = append(lines, own...)
		j.Depot, j.ShiftS = cmp.Or(j.Depot, part.depot), cmp.Or(j.ShiftS, part.shift)
	}
	lines = r.settleCalls(lines)
	if len(lines) == 0 && len(r.BadRows) == 0 && len(r.Questions) == 0 {
		if slices.ContainsFunc(parts, func(part *reader) bool { return part.cancelled > 0 }) {
			return refuse(Finding{Code: allCancelled})
		}
		return refuse(Finding{Code: noParcels})
	}
	r.nameParcels(lines)
	r.addStops(j, lines)
	r.warnOfStrays(j)
	r.stateDetour(j)
	r.giveFleet(j)
	r.spellSkillsAlike(j)
	for _, l := range lines {
		j.Parcels = append(j.Parcels, l.parcel)
	}
	r.Table.sumUp(lines)
	r.checkTotals(parts)
	r.Table.Sample = append(r.Table.Sample, j.Parcels[:min(len(j.Parcels), sampleRows)]...)
	if len(j.Stops) > job.MaxStops {
		return refuse(Finding{Code: tooLarge, Value: fmt.Sprintf("the list has %d stops, more than the limit of %d", len(j.Stops), job.MaxStops)})
	}
	if len(r.Questions) == 0 && len(lines) > 0 && (len(r.BadRows) == 0 || r.options.SkipBadRows) {
		r.Job = j
	}
	return nil
}

// readLines returns the good rows, and lists the bad ones.
func (r *reader) readLines() ([]*line, error) {
	var lines []*line
	var none []int
	crossMeansNo, whole := r.crossesMeaningNo(), r.Reading.Table
	r.findWordColumns()
	for _, row := range r.rows {
		if found, cause := r.written(row, heading.Quantity); cause == "" && found[0].Value(false) == 0 && r.first(row, heading.PalletCount) == 0 ||
			!r.has(heading.Quantity) && r.has(heading.PalletCount) && r.text(row, heading.PalletCount) == "0" {
			none = append(none, row.Number)
			continue
		}
		l := &line{reader: r, row: row}
		if l.read(crossMeansNo); len(l.faults) > 0 {
			slices.SortStableFunc(l.faults, func(a, b Finding) int { return a.Column - b.Column })
			r.BadRows = append(r.BadRows, l.faults...)
			continue
		}
		// While a question is open, a quantity of 1.000 may yet turn out to be 1.
		if whole.Pieces += max(1, l.parcel.Quantity); whole.Pieces > job.MaxParcels && len(r.Questions) == 0 {
			return nil, refuse(Finding{Code: tooLarge, Row: row.Number, Value: fmt.Sprintf("the list passes the limit of %d parcels here", job.MaxParcels)})
		} else if whole.Pieces <= job.MaxParcels {
			lines = append(lines, l)
		}
	}
	r.noteRows(Finding{Code: zeroQuantity}, none)
	return lines, nil
}

// nameParcels gives each parcel an id of its own: its barcode, name or place in the list if it has
// none, and a number in brackets if an earlier parcel has the same.
func (r *reader) nameParcels(lines []*line) {
	taken, repeats := map[string]bool{}, map[string]int{}
	var repeated []string
	for i, l := range lines {
		p := &l.parcel
		base := cmp.Or(strings.TrimSpace(p.ID), p.Barcode, nameAsID(p.Name), "P"+strconv.Itoa(i+1))
		for p.ID = base; slices.ContainsFunc(pieceIDs(p), func(id string) bool { return taken[id] }); {
			if repeats[base]++; repeats[base] == 1 {
				repeated = append(repeated, base)
			}
			p.ID = fmt.Sprintf("%s (%d)", base, repeats[base]+1)
		}
		for _, id := range pieceIDs(p) {
			taken[id] = true
		}
	}
	if len(repeated) > 0 {
		r.note(Finding{Code: repeatedIDs, Values: repeated, Count: len(repeated)})
	}
}

// nameAsID cuts a long description at a word, so that the id can be read at a glance.
func nameAsID(name string) string {
	const longest = 40
	letters := []rune(name)
	if len(letters) <= longest {
		return name
	}
	start := string(letters[:longest])
	if space := strings.LastIndexByte(start, ' '); space > len(start)/2 {
		start = start[:space]
	}
	return strings.TrimRight(start, " ,;:-(")
}

// pieceIDs returns the parcel's own id, and then those of its pieces.
func pieceIDs(p *job.Parcel) []string {
	ids := []string{p.ID}
	for n := range p.Quantity {
		ids = append(ids, p.ID+"#"+strconv.Itoa(n+1))
	}
	return ids
}

// noteGaps says where a default stands in for something that the list leaves out.
func (r *reader) noteGaps(lines []*line) {
	rowsWhere := func(field heading.Field, is func(l *line, text string) bool) (rows []int) {
		for _, l := range lines {
			if r.has(field) && is(l, r.text(l.row, field)) {
				rows = append(rows, l.row.Number)
			}
		}
		return rows
	}
	weightless := rowsWhere(heading.Weight, func(l *line, _ string) bool { return l.parcel.WeightKG == 0 })
	isAsked := slices.ContainsFunc(r.Questions, func(q Finding) bool { return q.Code == whichWeight })
	if !r.has(heading.Weight) && !isAsked || len(weightless) == len(lines) && len(lines) > 0 {
		r.warn(Finding{Code: noWeights, Field: string(heading.Weight), Option: optionColumn})
	} else {
		r.noteRows(Finding{Code: rowsWithoutWeight, Serious: true}, weightless)
	}
	r.noteRows(Finding{Code: blankQuantity}, rowsWhere(heading.Quantity, func(l *line, text string) bool {
		return cell.IsBlank(text) && l.parcel.Quantity == 0
	}))
	r.noteRows(r.at(nil, heading.PerPackage, Finding{Code: blankPerPackage, Serious: true}), rowsWhere(heading.PerPackage, func(l *line, _ string) bool {
		return l.first(l.row, heading.PerPackage) == 0 && l.parcel.Quantity > 1
	}))
	for _, field := range []heading.Field{heading.Stackable, heading.Tiltable} {
		r.noteRows(r.at(nil, field, Finding{Code: blankFlag}), rowsWhere(field, func(l *line, text string) bool {
			return cell.IsBlank(text) && !l.parcel.Forked()
		}))
	}
	var unknown []string
	for _, l := range lines {
		if text := r.text(l.row, heading.Packaging); !cell.IsBlank(text) && !isPackaging(text) && !isYesNo(text) && len(unknown) < contentSample && !slices.Contains(unknown, text) {
			unknown = append(unknown, text)
		}
	}
	if len(unknown) > 0 {
		r.note(r.at(nil, heading.Packaging, Finding{Code: unknownPackaging, Values: unknown}))
	}
	for _, field := range []heading.Field{heading.ID, heading.Barcode} {
		if at := slices.IndexFunc(lines, func(l *line) bool { return r.isRounded(l.row, field) }); at >= 0 {
			r.warn(r.at(lines[at].row, field, Finding{Code: damagedIDs}))
		}
	}
}

// isRounded recognises a long number that a spreadsheet has cut to 6 digits for show, or to the 15 that it keeps.
func (r *reader) isRounded(row *table.Row, field heading.Field) bool {
	const longID, keptDigits = 1e11, 1e15
	text, stored := r.text(row, field), row.Stored(r.columns[field])
	if text != "" && stored >= longID {
		return stored >= keptDigits || math.Mod(stored, longID/1e5) == 0
	}
	return strings.Contains(strings.ToUpper(text), "E+") && isMeasure(text)
}
