package jobmix

import (
	"math"

	"github.com/stowline/stowline/core/job"
)

// Cargo is one trade's goods. Its sizes and weights are our own estimates, and come from no data set.
type Cargo struct {
	Name string
	// leastVehicle is the first of vehicles that carries it.
	leastVehicle int
	// goods draws the character of one job, and returns what draws its pieces.
	goods func(dice) func() job.Parcel
}

// The kinds of cargo.
var (
	ShopParcels   = Cargo{"shop parcels", 0, func(d dice) func() job.Parcel { return parcels(d, Range{210, 300}, 0.1) }}
	SmallParcels  = Cargo{"small parcels", 0, func(d dice) func() job.Parcel { return parcels(d, Range{130, 190}, 0.25) }}
	ExportCartons = Cargo{"export cartons", 1, func(d dice) func() job.Parcel { return catalogue(d, Range{1, 30}, exportCarton) }}
	GroceryCases  = Cargo{"grocery cases", 0, func(d dice) func() job.Parcel { return catalogue(d, Range{8, 60}, groceryCase) }}
	Furniture     = Cargo{"furniture", 2, func(d dice) func() job.Parcel { return catalogue(d, Range{5, 60}, furniture) }}
	Pallets       = Cargo{"pallets", 3, func(d dice) func() job.Parcel { return catalogue(d, Range{2, 16}, pallet) }}

	AllCargo = []Cargo{ShopParcels, SmallParcels, ExportCartons, Furniture, Pallets}
)

// parcels are of every size round a typical side, which is that of a cube of their volume.
// Some are in the shop's few own boxes, and up to that share in bags.
func parcels(d dice, typicalMM Range, mostBags float64) func() job.Parcel {
	typical, spread := d.within(typicalMM), d.within(Range{0.2, 0.42})
	free := func() job.Parcel {
		side := min(typical*math.Exp(spread*d.NormFloat64()), 2.6*typical)
		long, flat := d.scale(Range{1, 1.7}), d.scale(Range{1, 2.2})
		if d.chance(0.03) { // a lamp, a mat
			long, flat = d.within(Range{2, 3.5}), 0.6
		}
		return sized(min(side*long, 1400), side*flat/long, side/flat, 5)
	}
	own := catalogue(d, Range{3, 12}, func(dice) job.Parcel { return free() })
	ownShare, bagShare := d.within(Range{0, 0.7}), d.within(Range{0, mostBags})
	return func() job.Parcel {
		p := free()
		if d.chance(ownShare) {
			p = own()
		}
		switch {
		case d.chance(bagShare):
			p.Packaging, p.HeightMM = job.Vinyl, min(p.HeightMM, 100)
		case d.chance(0.05):
			p.Packaging, p.Vertical = job.Styrofoam, "h"
		default:
			p.Fragile = d.chance(0.03)
		}
		return weighed(p, d.scale(Range{35, 400}), 30)
	}
}

// catalogue draws from some number of products, of which the first are the most common.
func catalogue(d dice, kinds Range, product func(dice) job.Parcel) func() job.Parcel {
	products := make([]job.Parcel, int(math.Round(d.scale(kinds))))
	for i := range products {
		products[i] = product(d)
	}
	return func() job.Parcel { return products[int(float64(len(products))*math.Pow(d.Float64(), 1.5))] }
}

func exportCarton(d dice) job.Parcel {
	length := d.scale(Range{320, 1100})
	p := sized(length, min(length*d.within(Range{0.5, 1}), 780), d.scale(Range{180, 700}), pick(d, 1, 5, 10))
	p.Vertical, p.ECTKNM, p.ThicknessMM = pick(d, "", "h", "h", "wh"), 8.4, 6
	return weighed(p, d.scale(Range{60, 350}), 45)
}

// groceryCase is a tray or a case that stays upright and bears a few times its weight.
func groceryCase(d dice) job.Parcel {
	length := d.scale(Range{240, 600})
	p := weighed(sized(length, min(length*d.within(Range{0.4, 0.85}), 400), d.within(Range{100, 310}), 10), d.scale(Range{120, 700}), 15)
	p.Vertical, p.MaxLoadKG = "h", new(math.Round(d.scale(Range{60, 400})))
	return p
}

// furnishings have the ranges of their length, width and height in mm, and of their density in kg/m³.
var furnishings = []struct {
	length, width, height, density Range
	vertical                       string
	fragile                        bool
}{
	{Range{900, 2100}, Range{350, 700}, Range{60, 220}, Range{250, 500}, "", false},    // flat packs
	{Range{1400, 2200}, Range{750, 950}, Range{600, 900}, Range{30, 55}, "hl", true},   // sofas
	{Range{1900, 2050}, Range{900, 1600}, Range{160, 300}, Range{40, 70}, "wh", false}, // mattresses
	{Range{600, 1400}, Range{400, 620}, Range{700, 1750}, Range{60, 120}, "h", false},  // cupboards
	{Range{600, 750}, Range{600, 720}, Range{850, 1750}, Range{90, 200}, "h", false},   // white goods
	{Range{900, 1650}, Range{130, 220}, Range{600, 1000}, Range{70, 130}, "h", true},   // televisions
	{Range{450, 700}, Range{450, 650}, Range{450, 1000}, Range{30, 70}, "", false},     // chairs
	{Range{400, 650}, Range{300, 450}, Range{300, 500}, Range{80, 250}, "h", false},    // removal boxes
}

func furniture(d dice) job.Parcel {
	f := pick(d, furnishings...)
	p := sized(d.within(f.length), d.within(f.width), d.within(f.height), 10)
	p = weighed(p, d.within(f.density), 120)
	p.Vertical, p.Fragile, p.MaxLoadKG = f.vertical, f.fragile, new(math.Round(p.WeightKG*d.within(Range{1, 5})))
	return p
}

func pallet(d dice) job.Parcel {
	base := pick(d, Range{1200, 800}, Range{1200, 800}, Range{1200, 1000}, Range{1100, 1100}, Range{800, 600})
	p := sized(base[0], base[1], d.within(Range{500, 1800}), 10)
	if p.Packaging = job.Pallet; d.chance(0.2) {
		p = sized(d.within(Range{700, 2200}), d.within(Range{600, 1200}), d.within(Range{500, 1400}), 10)
		p.Packaging = job.Crate
	}
	if p = weighed(p, d.scale(Range{90, 600}), 1200); d.chance(0.7) {
		p.MaxLoadKG = new(math.Round(p.WeightKG * d.within(Range{0.8, 3})))
	}
	return p
}

func sized(length, width, height float64, stepMM int) job.Parcel {
	const leastMM = 20
	mm := func(side float64) int { return max(leastMM, stepMM*int(math.Round(side/float64(stepMM)))) }
	return job.Parcel{LengthMM: mm(length), WidthMM: mm(width), HeightMM: mm(height)}
}

func weighed(p job.Parcel, kgPerM3, mostKG float64) job.Parcel {
	p.WeightKG = min(math.Ceil(float64(p.Size().Volume())/1e9*kgPerM3*100)/100, mostKG)
	return p
}
