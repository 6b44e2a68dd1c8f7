package manifest

import (
	"cmp"
	"slices"
	"strings"

	"github.com/stowline/stowline/core/manifest/internal/cell"
	"github.com/stowline/stowline/core/manifest/internal/heading"
)

// clues are what a column shows of itself: its header, and its first values.
type clues struct {
	heading.Heading
	reader  *reader
	column  int
	letters string
	values  []string
}

// fieldOf returns what a column holds. The header decides; the values only correct a vague header,
// or speak for a column whose values can be nothing else.
func (r *reader) fieldOf(column int) heading.Field {
	c := clues{r.header.heading(column), r, column, cell.Letters(r.header.text(column)), r.values(column)}
	if c.most(isFormula) {
		// With no results to go by, only the header speaks.
		return c.Field
	}
	if other := cmp.Or(c.asOrderField(), c.asCarrier(), c.asVisit(), c.asAddress(), c.asPackage(), c.asCount(), c.asMeasure()); other != "" {
		return other
	}
	if c.refuteHeader() || c.refuteVisit() {
		return ""
	}
	return c.Field
}

func (c *clues) most(is func(string) bool) bool { return most(c.values, is) }
func (c *clues) some(is func(string) bool) bool { return slices.ContainsFunc(c.values, is) }

// none is false of an empty column, which proves nothing.
func (c *clues) none(is func(string) bool) bool { return len(c.values) > 0 && !c.some(is) }

func (c *clues) counts() bool { return c.Field == heading.Quantity || c.Field == heading.PalletCount }

// unknown reports whether the header says nothing, not even that the column is of no use.
func (c *clues) unknown() bool { return c.Field == "" && !c.Aside }

func (c *clues) asOrderField() heading.Field {
	switch {
	case c.Field == "" && c.reader.cancelsRows(c.column):
		// Whatever its header, a column that says "cancelled" keeps rows off the truck.
		return heading.Status
	case c.Field == heading.Name && c.letters == "name" && c.most(isShopOrder):
		// A web shop's export has its order numbers under "Name".
		return heading.ID
	}
	return ""
}

func (c *clues) asAddress() heading.Field {
	header := c.reader.header
	switch {
	case c.Field == heading.HouseNumber && !header.names(heading.Street) && !c.most(isNumber):
		// As under "Street and no."
		return heading.Street
	case c.letters == "via" && slices.ContainsFunc(header.texts, func(text string) bool { return cell.Letters(text) == "cap" }):
		// Beside an Italian postcode it is the street, and else the carrier.
		return heading.Street
	case header.heading(c.column-1).Field == heading.Street && slices.Contains(wordsForNumber, c.letters):
		// A bare "No." numbers the rows, except straight after the street.
		return heading.HouseNumber
	}
	return ""
}

func (c *clues) asPackage() heading.Field {
	mayMeanBox := c.counts() || c.Field == heading.PerPackage || c.Field == heading.Packaging || c.Field == heading.Weight && c.Unit == ""
	switch {
	case (c.unknown() || mayMeanBox) && c.most(isSizes):
		// "40x30x20" is a size, though it stand under "Carton" or "Package".
		return heading.Size
	case c.Field == heading.PalletCount && c.most(isYesNo) && c.none(isNumber):
		// "Pallet: yes" says what it is, not how many.
		return heading.Packaging
	case c.unknown() && c.most(isPackaging) && c.some(isForked):
		// A pallet must not be taken for a carton for want of a header.
		return heading.Packaging
	}
	return ""
}

func (c *clues) asCount() heading.Field {
	switch {
	case c.counts() && c.Of >= heading.Cartons && c.some(isRange):
		// "1-20" numbers cartons, and no count is written so.
		return heading.CartonNumbers
	case c.counts() && c.Vague && c.runFromOne() && !slices.Contains(countedAlike, c.letters):
		// 1, 2, 3 under "Box" says which box, not how many.
		return heading.CartonNumbers
	case (c.Field == "" || c.Field == heading.Packaging) && c.most(isPerPackage):
		// "12 pcs/ctn" explains itself.
		return heading.PerPackage
	case c.Field == heading.Packaging && strings.HasPrefix(c.letters, "pack") && c.most(isCount):
		// A number under "Packing" is how many are in a pack.
		return heading.PerPackage
	case slices.Contains(numberOrCount, c.letters) && c.most(isCount) && !isRising(c.values) && !c.reader.header.names(heading.Quantity):
		// Row numbers would rise, and nothing else gives the count.
		return heading.Quantity
	case c.Field == heading.CartonNumbers && c.Vague && c.most(isMeasure) && !isRising(c.values):
		// So would the numbers of cartons or pallets.
		if c.Of == heading.Pallets {
			return heading.PalletCount
		}
		return heading.Quantity
	}
	return ""
}

// runFromOne takes a mere 1 and 2 as a numbering only in a list of what each box contains.
func (c *clues) runFromOne() bool {
	return isNumbering(c.values) || slices.Equal(c.values, []string{"1", "2"}) && c.reader.listsContents()
}

func (c *clues) asMeasure() heading.Field {
	isBareMeasurement := c.Field == heading.Size && c.Sides == "" && c.Unit == "" && strings.HasPrefix(c.letters, "meas")
	switch {
	case isBareMeasurement && c.most(isMeasure) && c.none(isSizes):
		// In shipping papers a "Measurement" of one number is the volume.
		return heading.Volume
	case c.mayHoldUnits() && c.most(isUnitOf(cell.Length)) && !c.most(isLetter):
		// A column of "cm" gives each row its unit.
		return heading.LengthUnit
	case c.mayHoldUnits() && c.most(isUnitOf(cell.Weight)) && c.reader.followsWeight(c.column):
		// So does one of "kg", if it is the weight's.
		return heading.WeightUnit
	case c.Field == "" && c.most(isUnitOf(cell.Length)) && c.reader.isHeadedUnit(c.column):
		// Under "Unit" even a lone M is a metre.
		return heading.LengthUnit
	case (c.Field == heading.ID && c.Rank > 3 || c.counts()) && c.most(isPackaging) && c.none(isNumber):
		// "Box" and "Pallet" neither count nor name a parcel: they are what it is counted in.
		return heading.Packaging
	}
	return ""
}

func (c *clues) mayHoldUnits() bool {
	if c.Field != "" {
		return c.Field == heading.Quantity || c.Field.Kind() == cell.Length || c.Field.Kind() == cell.Weight
	}
	// IN, CM and KG are countries too, so such codes need a header that speaks of units, or none.
	return c.letters == "" || c.reader.isHeadedUnit(c.column) || !c.Aside && !c.most(isCode)
}

// refuteHeader reports whether the values show that the column is not what its header seemed to say.
func (c *clues) refuteHeader() bool {
	// A header with unknown words needs values of the right kind: flags for a rule, and else numbers.
	if isRule := c.Field.Rule() != 0; c.Guess && (isRule && !c.most(isFlagValue) || !isRule && c.Field != heading.Size && !c.most(isNumber)) {
		return true
	}
	switch c.Field {
	case heading.Size:
		// A size such as XL or 42 is the product's. One that is merely mistyped stays, to be reported, if no other column has sizes.
		return c.none(isSizes) && (c.reader.header.sides() == 3 || !c.some(hasDigit) || c.reader.hasOtherSizes(c.column))
	case heading.Quantity, heading.PalletCount:
		// Words count nothing, and nor do the ticks under a far-fetched name for a count.
		onlyTicks := !c.some(func(text string) bool { return !isYesNo(text) })
		return c.Rank != 1 && c.none(isNumber) || c.Field == heading.Quantity && c.Rank > 2 && onlyTicks
	case heading.PerPackage:
		// What is in a pack is a small whole number.
		return c.none(isNumber) || !c.most(isCount) && !c.most(isPerPackage)
	case heading.Volume:
		// Words are no volume.
		return c.none(isNumber)
	case heading.MaxLoad:
		// Yes or no is no weight.
		return c.most(isYesNo) && c.none(isNumber)
	case heading.Lat, heading.Lng:
		// A vague name needs fractions of degrees under it.
		return c.Vague && !c.most(isDegrees)
	case heading.Coordinates:
		// A position needs both its numbers.
		return c.none(isPair)
	case heading.Postcode:
		// Every postcode has a digit.
		return c.none(hasDigit)
	case heading.Street:
		// An address may be for e-mail.
		return c.most(isEmail)
	case heading.Consignment:
		// A list that is all one consignment would stay behind whole for one parcel too many.
		return !c.reader.differs(c.column)
	case heading.Packaging:
		// A vague name needs kinds of packaging under it.
		return c.Rank > 0 && !c.most(isPackaging)
	case heading.Tiltable:
		// A vague name needs a yes or a no under it.
		return c.Rank > 0 && c.none(isYesNo)
	case heading.Thickness:
		// Unless it is plainly the board's, it is the product's.
		return c.Rank > 0 || !c.most(isBoardThickness)
	}
	return false
}
