package sample

import (
	"cmp"
	"fmt"
	"slices"

	"github.com/stowline/stowline/core/geom"
	"github.com/stowline/stowline/core/job"
)

// postBoxes are Korea Post's six sizes; a size stands as often as it is common.
var postBoxes = [][3]int{
	{220, 190, 90}, {220, 190, 90}, {220, 190, 90}, {220, 190, 90}, {220, 190, 90},
	{270, 180, 150}, {270, 180, 150}, {270, 180, 150}, {270, 180, 150}, {270, 180, 150},
	{350, 250, 100}, {350, 250, 100}, {350, 250, 100}, {350, 250, 100},
	{340, 250, 210}, {340, 250, 210}, {340, 250, 210},
	{410, 310, 280}, {410, 310, 280},
	{480, 380, 340},
}

var coolBoxes = [][3]int{{260, 200, 160}, {260, 200, 160}, {310, 240, 200}, {310, 240, 200}, {400, 300, 220}}

var (
	boxedGoods  = []string{"Books", "Kitchenware", "Toys", "Shoes", "Cosmetics", "Snacks", "Stationery", "Electronics", "Pet supplies", "Toiletries"}
	cooledGoods = []string{"Kimchi", "Seafood", "Fruit", "Meal kit"}
	baggedGoods = []string{"Clothes", "Towels", "Socks", "Pillow cover"}
)

func parcels(o Options, stops []job.Stop) []job.Parcel {
	goods, addresses, roughness := newDice(o.Seed, 3), newDice(o.Seed, 4), newDice(o.Seed, 5)
	rough := func(mm int) int { return max(1, mm+roughness.between(-max(0, o.RoughMM), max(0, o.RoughMM))) }
	all := make([]job.Parcel, max(0, cmp.Or(o.Parcels, 300)))
	serial := addresses.between(1000, 5000)
	for i := range all {
		var p job.Parcel
		if goods.percent(o.EnvelopePercent) {
			p = envelope(goods)
		} else {
			p = parcel(goods)
			p.HeightMM = rough(p.HeightMM)
		}
		p.LengthMM, p.WidthMM = rough(p.LengthMM), rough(p.WidthMM)
		serial += addresses.between(1, 12)
		p.ID = fmt.Sprintf("KR%06d", 700000+serial)
		p.Barcode = withCheckDigit(fmt.Sprintf("200%09d", 700000+serial))
		p.Stop = stops[addresses.between(0, len(stops)-1)].ID
		all[i] = p
	}
	// A stop with no parcel would be no stop, so random parcels are dealt out, one to each.
	order := make([]int, len(all))
	for i := range order {
		other := addresses.between(0, i)
		order[i] = order[other]
		order[other] = i
	}
	for s, i := range order[:min(len(order), len(stops))] {
		all[i].Stop = stops[s].ID
	}
	return all
}

func parcel(d dice) job.Parcel {
	switch kind := d.between(1, 100); {
	case kind <= 42:
		return filled(d, pick(d, postBoxes), boxedGoods, 50, 300)
	case kind <= 77:
		return filled(d, shopCarton(d), boxedGoods, 50, 300)
	case kind <= 79:
		long := [3]int{d.between(60, 90) * 10, d.between(12, 22) * 10, d.between(8, 12) * 10}
		return filled(d, long, []string{"Lamp stand", "Yoga mat", "Blind"}, 80, 250)
	case kind <= 80:
		p := filled(d, [3]int{420, 300, 240}, []string{"Rice", "Drinks", "Cat litter"}, 550, 720)
		p.ECTKNM, p.ThicknessMM = 8.4, 6
		return p
	case kind <= 87:
		p := filled(d, pick(d, coolBoxes), cooledGoods, 150, 350)
		p.Packaging, p.Vertical = job.Styrofoam, "h"
		return p
	default:
		p := filled(d, [3]int{d.between(22, 40) * 10, d.between(16, 22) * 10, d.mostlyLow(3, 10) * 10}, baggedGoods, 80, 220)
		p.Packaging = job.Vinyl
		return p
	}
}

// shopCarton is a shop's own box: any proportions, in steps of 5 mm, more often small than large.
func shopCarton(d dice) [3]int {
	length := d.mostlyLow(40, 106)
	size := []int{length * 5, length * d.between(55, 90) / 100 * 5, length * d.between(28, 70) / 100 * 5}
	slices.Sort(size)
	return [3]int{size[2], size[1], size[0]}
}

func envelope(d dice) job.Parcel {
	size := pick(d, [][2]int{{330, 245}, {260, 190}, {230, 160}})
	return job.Parcel{Name: "Documents", LengthMM: size[0], WidthMM: size[1], HeightMM: 2, WeightKG: float64(d.between(3, 15)) / 100}
}

// filled returns a parcel whose contents weigh from light to heavy grams a litre.
func filled(d dice, size [3]int, names []string, light, heavy int) job.Parcel {
	volume := geom.Size{X: size[0], Y: size[1], Z: size[2]}.Volume()
	grams := 50 + volume*int64(d.mostlyLow(light, heavy))/1e6
	return job.Parcel{Name: pick(d, names), LengthMM: size[0], WidthMM: size[1], HeightMM: size[2], WeightKG: float64(grams/10) / 100}
}

func pick[T any](d dice, from []T) T { return from[d.between(0, len(from)-1)] }

// withCheckDigit completes an EAN-13 code. Codes that start with 200 are for a firm's own use.
func withCheckDigit(digits string) string {
	sum := 0
	for i, digit := range digits {
		sum += int(digit-'0') * (1 + 2*(i%2))
	}
	return fmt.Sprint(digits, (10-sum%10)%10)
}
