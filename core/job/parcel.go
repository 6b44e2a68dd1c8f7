package job

import (
	"cmp"
	"math"
	"slices"
	"strconv"
	"strings"

	"github.com/stowline/stowline/core/geom"
)

// Packaging is what a parcel is wrapped in. The zero value means Box.
type Packaging string

// The kinds of packaging. Only vinyl may rest on vinyl.
// A pallet or a crate stays upright and carries nothing, unless Vertical or MaxLoadKG says otherwise.
const (
	Box       Packaging = "box"
	Styrofoam Packaging = "styrofoam"
	Vinyl     Packaging = "vinyl"
	Pallet    Packaging = "pallet"
	Crate     Packaging = "crate"
)

// Shape is a parcel's form. The zero value means Cuboid.
type Shape string

// The shapes. A cylinder is planned by the box round it, and is never tipped.
// It stands on its end, unless its height and just one other side are equal: then it lies as listed.
const (
	Cuboid   Shape = "box"
	Cylinder Shape = "cylinder"
)

const (
	defaultECT         = 5.6
	defaultThicknessMM = 3
	vinylStrengthKG    = 5
	mcKeeFactor        = 5.87
	newtonsPerKG       = 9.80665
)

// Parcel is one line of a cargo list. An optional field's zero value means its default.
type Parcel struct {
	ID       string `json:"id"`
	Stop     string `json:"stop,omitempty"`
	LengthMM int    `json:"length_mm"`
	WidthMM  int    `json:"width_mm"`
	HeightMM int    `json:"height_mm"`
	// WeightKG is the weight of one piece, or 0 if it is not known.
	WeightKG  float64   `json:"weight_kg,omitempty"`
	Quantity  int       `json:"quantity,omitempty"`
	Packaging Packaging `json:"packaging,omitempty"`
	Shape     Shape     `json:"shape,omitempty"`
	// Vertical lists the parcel's own sides that may stand vertical: "h" is this side up.
	Vertical string `json:"vertical,omitempty"`
	// MaxLoadKG overrides the computed strength; 0 allows no weight on top.
	MaxLoadKG   *float64 `json:"max_load_kg,omitempty"`
	ECTKNM      float64  `json:"ect_kn_m,omitempty"`
	ThicknessMM float64  `json:"thickness_mm,omitempty"`
	Barcode     string   `json:"barcode,omitempty"`
	Name        string   `json:"name,omitempty"`
	// Fragile lets only fragile parcels rest on it.
	Fragile bool `json:"fragile,omitempty"`
	// FloorOnly keeps it off other parcels and obstacles. Parcels may still rest on it.
	FloorOnly bool `json:"floor_only,omitempty"`
	// Consignment names parcels that go on one vehicle, or stay behind together.
	Consignment string `json:"consignment,omitempty"`
	// PurchaseOrder names parcels that a fleet keeps in one vehicle where that costs nothing.
	PurchaseOrder string `json:"purchase_order,omitempty"`
	// Carrier names the pallet, cage or tote that it travels in or on.
	Carrier string `json:"carrier,omitempty" common:"name"`
	// Estimated says that nobody measured the sizes, so that planners keep more room for it.
	Estimated bool `json:"estimated,omitempty"`
}

// Size returns the parcel's own length, width and height.
func (p *Parcel) Size() geom.Size { return geom.Size{X: p.LengthMM, Y: p.WidthMM, Z: p.HeightMM} }

// Forked reports whether the parcel is moved with forks, and so never lifted by hand.
func (p *Parcel) Forked() bool { return p.Packaging == Pallet || p.Packaging == Crate }

// Allows reports whether the parcel may lie in orientation o, for a loader with that many rotations.
func (p *Parcel) Allows(o geom.Orientation, rotations int) bool {
	vertical := p.Vertical
	if vertical == "" && p.Forked() || p.Shape == Cylinder {
		vertical = "h"
	}
	known := geom.Orientations()
	i := slices.Index(known[:], o)
	return i >= 0 && i < rotations && (vertical == "" || strings.Contains(vertical, string(o[2:])))
}

// StrengthKG returns the weight that the parcel can carry when its extents are placed, by the paper's
// reading that any base is as good as the upright one. PlacedStrengthKG follows a job's rules.
func (p *Parcel) StrengthKG(placed geom.Size, environmentFactor float64) float64 {
	if p.MaxLoadKG != nil {
		return *p.MaxLoadKG
	}
	if p.Packaging == Vinyl {
		return vinylStrengthKG
	}
	if p.Forked() {
		return 0
	}
	perimeter := float64(2 * (placed.X + placed.Y))
	newtons := mcKeeFactor * cmp.Or(p.ECTKNM, defaultECT) * math.Sqrt(cmp.Or(p.ThicknessMM, defaultThicknessMM)*perimeter)
	return newtons / newtonsPerKG / environmentFactor
}

// PlacedStrengthKG returns the weight that the parcel can carry in orientation o, under those rules.
func (p *Parcel) PlacedStrengthKG(o geom.Orientation, rules *Settings) float64 {
	// A carton's flutes run up its own height; a stated strength holds however it lies.
	if rules.TippedStrength > 0 && o[2] != 'h' && p.MaxLoadKG == nil && p.Packaging != Vinyl {
		return float64(rules.TippedStrength * p.StrengthKG(p.Size(), rules.EnvironmentFactor))
	}
	return p.StrengthKG(o.Apply(p.Size()), rules.EnvironmentFactor)
}

// Pieces returns one parcel for each physical piece, in list order.
// A quantity n above 1 gives the ids ID#1 to ID#n.
func (j *Job) Pieces() []Parcel {
	pieces := make([]Parcel, 0, len(j.Parcels))
	for _, p := range j.Parcels {
		id, count := p.ID, p.Quantity
		p.Quantity = 0
		if count <= 1 {
			pieces = append(pieces, p)
			continue
		}
		for n := 1; n <= count; n++ {
			p.ID = id + "#" + strconv.Itoa(n)
			pieces = append(pieces, p)
		}
	}
	return pieces
}
