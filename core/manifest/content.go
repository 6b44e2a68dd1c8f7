package manifest

import (
	"slices"

	"github.com/stowline/stowline/core/manifest/internal/cell"
	"github.com/stowline/stowline/core/manifest/internal/heading"
)

const (
	contentSample = 20
	// thickestBoardMM is that of triple-wall board. A greater thickness is the product's.
	thickestBoardMM = 15
)

// fieldOf returns what a column holds. The header decides; the values only correct a vague header,
// or speak for a column whose values can be nothing else.
func (r *reader) fieldOf(column int) heading.Field {
	h, values := r.header.heading(column), r.values(column)
	most := func(is func(string) bool) bool {
		return 2*len(slices.DeleteFunc(slices.Clone(values), is)) < len(values)
	}
	refuted := func(is func(string) bool) bool { return len(values) > 0 && !slices.ContainsFunc(values, is) }
	switch {
	case h.Field == "" && most(isSizes):
		return heading.Size
	case (h.Field == "" || h.Field == heading.Quantity || h.Field.Kind() != cell.Plain) && most(isUnitOf(cell.Length)) && !most(isLetter):
		return heading.LengthUnit
	case (h.Field == "" || h.Field == heading.Quantity || h.Field.Kind() != cell.Plain) && most(isUnitOf(cell.Weight)) && r.followsWeight(column):
		return heading.WeightUnit
	case h.Field == "" && most(isUnitOf(cell.Length)) && r.isHeadedUnit(column):
		return heading.LengthUnit
	case (h.Field == heading.ID && h.Rank > 3 || h.Field == heading.Quantity) && most(isPackaging) && refuted(isNumber):
		return heading.Packaging
	case h.Field == heading.Length && cell.Letters(r.header.text(column)) == "long" && r.isHeaded(heading.Lat):
		return heading.Lng
	case h.Field == heading.Size && refuted(isSizes) && (h.Rank > 0 || r.header.sides() == 3),
		h.Field == heading.Quantity && h.Rank != 1 && refuted(isNumber),
		h.Field == heading.Packaging && h.Rank > 0 && !most(isPackaging),
		h.Field == heading.Tiltable && h.Rank > 0 && refuted(isYesNo),
		h.Field == heading.Thickness && (h.Rank > 0 || !most(isBoardThickness)):
		return ""
	}
	return h.Field
}

// values returns the first few values of a column.
func (r *reader) values(column int) []string {
	var values []string
	body := r.body()
	for i := 0; i < len(body) && len(values) < contentSample; i++ {
		if text := body[i].Cell(column); !cell.IsBlank(text) {
			values = append(values, text)
		}
	}
	return values
}

func (r *reader) isHeaded(field heading.Field) bool {
	return slices.ContainsFunc(r.header.headings, func(h heading.Heading) bool { return h.Field == field })
}

func (r *reader) isHeadedUnit(column int) bool { return heading.NamesUnit(r.header.text(column)) }

// followsWeight tells the weight's unit from the unit in which goods are sold, which may be kg too.
func (r *reader) followsWeight(column int) bool {
	return r.header.heading(column).Field == heading.Weight || column > 0 && r.header.heading(column-1).Field == heading.Weight
}

func isSizes(text string) bool {
	_, _, ok := cell.ParseSizes(text)
	return ok && !cell.LooksLikeDate(text)
}

func isNumber(text string) bool {
	_, _, ok := cell.ParseNumber(text)
	return ok
}

func isBoardThickness(text string) bool {
	n, _, ok := cell.ParseNumber(text)
	return ok && n.Value(false) <= thickestBoardMM
}

func isPackaging(text string) bool {
	_, ok := cell.ParsePackaging(text)
	return ok
}

func isYesNo(text string) bool {
	_, ok := cell.ParseYesNo(text)
	return ok || cell.Fold(text) == "x"
}

// isLetter catches the M of S, M and L, which is no metre.
func isLetter(text string) bool { return len(text) == 1 }

func isUnitOf(kind cell.Kind) func(string) bool {
	return func(text string) bool { return cell.ParseUnit(cell.Fold(text)).Kind() == kind }
}
