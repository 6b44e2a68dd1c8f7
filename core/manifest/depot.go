package manifest

import (
	"slices"

	"github.com/stowline/stowline/core/manifest/internal/cell"
	"github.com/stowline/stowline/core/manifest/internal/heading"
	"github.com/stowline/stowline/core/manifest/internal/table"
)

// dropPlacesWithoutCargo leaves out the rows that a route planner writes for its depot, and for stops with nothing to deliver.
// A row with empty sizes may be a parcel that nobody has measured, so it must be named as the depot.
func (r *reader) dropPlacesWithoutCargo() {
	var depots, empty []int
	all := slices.Clone(r.rows)
	r.rows = slices.DeleteFunc(r.rows, func(row *table.Row) bool {
		isNothing := func(field heading.Field) bool {
			text := r.text(row, field)
			sizes, _, isThree := cell.ParseSizes(text)
			return cell.IsBlank(text) || r.plainNumber(text) == 0 && !isThree || isThree && sizes[0].Point+sizes[1].Point+sizes[2].Point == 0
		}
		if slices.ContainsFunc(append(r.sizeFields(), heading.Weight), func(field heading.Field) bool { return !isNothing(field) }) {
			return false
		}
		l := &line{reader: r, row: row}
		l.readPosition()
		isLocated := l.position != nil && len(l.faults) == 0
		isZeroed := isLocated && r.countSizes(row) > 0 && isNothing(heading.Quantity)
		switch {
		case r.namesDepot(row, all) && (isLocated || isNothing(heading.Quantity)), isZeroed && row == all[0] && (r.text(row, heading.ID) == "0" || r.text(row, heading.Stop) == "0" || r.text(row, heading.StopOrder) == "0"):
			if depots = append(depots, row.Number); isLocated && r.depot == nil {
				r.depot = l.position
			}
			r.BadRows = append(r.BadRows, l.faults...)
			r.readShift(row)
		case isZeroed:
			empty = append(empty, row.Number)
		default:
			return false
		}
		return true
	})
	r.noteRows(Finding{Code: depotRows}, depots)
	r.noteRows(Finding{Code: stopsWithoutCargo, Serious: true}, empty)
}

// readShift takes the depot's window as the time in which vehicles leave and are back.
func (r *reader) readShift(row *table.Row) {
	l := &line{reader: r, row: row}
	if l.readWindows(); len(l.faults) > 0 {
		r.BadRows = append(r.BadRows, l.faults...)
	} else if l.visit.Guesses&unread != 0 {
		r.noteRows(Finding{Code: windowsNoted, Serious: true}, []int{row.Number})
	} else if shift := shiftOf(l.visit.Times); shift != nil && r.shift == nil {
		r.shift = shift
		r.note(Finding{Code: depotShift, Value: clockText(int(shift[0]))[:len("08:00")] + "-" + clockText(int(shift[1]))[:len("08:00")]})
	}
}

// mayBeDepot tells its row from a remark or a total under the table.
func (r *reader) mayBeDepot(row *table.Row) bool {
	return r.countSizes(row) == 0 && r.text(row, heading.Lat)+r.text(row, heading.Coordinates)+r.text(row, heading.Street)+r.text(row, heading.Window)+r.text(row, heading.WindowFrom) != "" && slices.ContainsFunc(row.Cells, cell.IsDepot)
}

// namesDepot passes over a column that names a warehouse for the parcels too.
func (r *reader) namesDepot(row *table.Row, all []*table.Row) bool {
	for column, text := range row.Cells {
		isOfParcels := func(other *table.Row) bool {
			return other.Cell(column) != "" && r.rawSizes(other) != sizeCells{} && cell.IsDepot(other.Cell(column))
		}
		if cell.IsDepot(text) && !slices.ContainsFunc(all[:min(len(all), contentSample)], isOfParcels) {
			return true
		}
	}
	return false
}
