package job

import (
	"slices"
	"strconv"

	"github.com/stowline/stowline/core/internal/codec/document"
)

// CarrierKind is what sort of thing a carrier is.
type CarrierKind string

// The kinds of carrier. A pallet or a cage holds one stop, and a tote stops that follow each other.
const (
	PalletCarrier CarrierKind = "pallet"
	Cage          CarrierKind = "cage"
	Tote          CarrierKind = "tote"
)

// NoCarrier is the carrier of a parcel that stays loose, though the rest of its list is put on one.
const NoCarrier = "loose"

// Carrier is a kind of pallet, cage or tote, of which there are any number. Its sizes are outside ones.
type Carrier struct {
	ID       string      `json:"id"`
	Name     string      `json:"name,omitempty"`
	Kind     CarrierKind `json:"kind"`
	LengthMM int         `json:"length_mm"`
	WidthMM  int         `json:"width_mm"`
	// HeightMM is a pallet's limit with its load, and the height of any other carrier.
	HeightMM int `json:"height_mm"`
	// DeckMM is the height of its floor. With none, that is as thick as a wall.
	DeckMM int     `json:"deck_mm,omitempty"`
	WallMM int     `json:"wall_mm,omitempty"`
	TareKG float64 `json:"tare_kg,omitempty"`
	// MaxKG bounds the gross weight, or is 0 for no limit.
	MaxKG float64 `json:"max_kg,omitempty"`
	// MaxLoadKG is what a tote or a cage can carry on top. On a pallet it only caps what the cartons can.
	MaxLoadKG *float64 `json:"max_load_kg,omitempty"`
}

// Unit is one carrier with what is in or on it.
type Unit struct {
	// ID is also that of the parcel which stands for it in a vehicle.
	ID      string `json:"id"`
	Carrier string `json:"carrier"`
	// Label is the code on its label, and its parcel's barcode. With none, the label bears its id.
	Label string `json:"label,omitempty" common:"name"`
	// Built says that somebody has built it, and that its contents are what went in.
	Built bool `json:"built,omitempty" common:"name"`
	// Contents are single pieces. Plan places them all, from the inside corner of the deck.
	Contents []Parcel `json:"contents,omitempty"`
	Plan     Plan     `json:"plan"`
}

// CarrierPresets returns the built-in carriers. A tote's and a cage's figures are typical ones.
func CarrierPresets() []Carrier {
	return []Carrier{
		{ID: "euro", Name: "Euro pallet", Kind: PalletCarrier, LengthMM: 1200, WidthMM: 800, HeightMM: 1800, DeckMM: 144, TareKG: 25, MaxKG: 1000},
		{ID: "industrial", Name: "Industrial pallet", Kind: PalletCarrier, LengthMM: 1200, WidthMM: 1000, HeightMM: 1800, DeckMM: 162, TareKG: 35, MaxKG: 1250},
		{ID: "gma", Name: "GMA pallet", Kind: PalletCarrier, LengthMM: 1219, WidthMM: 1016, HeightMM: 1800, DeckMM: 140, TareKG: 20, MaxKG: 1130},
		{ID: "cage", Name: "Roll cage", Kind: Cage, LengthMM: 800, WidthMM: 720, HeightMM: 1800, DeckMM: 170, WallMM: 20, TareKG: 30, MaxKG: 500},
		{ID: "tote", Name: "600 × 400 tote", Kind: Tote, LengthMM: 600, WidthMM: 400, HeightMM: 400, WallMM: 15, TareKG: 1.5, MaxKG: 20, MaxLoadKG: new(80.0)},
	}
}

// CarrierNamed returns the job's carrier with that id, or else the preset, or nil.
func (j *Job) CarrierNamed(id string) *Carrier {
	for _, carriers := range [...][]Carrier{j.Carriers, CarrierPresets()} {
		if at := slices.IndexFunc(carriers, func(c Carrier) bool { return c.ID == id }); at >= 0 {
			return &carriers[at]
		}
	}
	return nil
}

// WantsUnits reports whether some parcel is yet to go into a unit. In a job that lists no carriers,
// a name that is no preset's is taken for a haulier's, and means nothing.
func (j *Job) WantsUnits() bool {
	return slices.ContainsFunc(j.Parcels, func(p Parcel) bool { return p.Carrier != "" && j.CarrierNamed(p.Carrier) != nil })
}

const maxCarriers = 200

func (v *validator) carriers(j *Job) {
	if len(j.Carriers) > maxCarriers {
		v.at("carriers", -1, "")
		v.fail("", tooMany, "has more than the limit of %d items", maxCarriers)
		return
	}
	listedAt := map[string]int{}
	for i := range j.Carriers {
		c := &j.Carriers[i]
		v.at("carriers", i, c.ID)
		v.uniqueID(listedAt)
		v.text("name", c.Name)
		if oneOf(v, "kind", c.Kind, PalletCarrier, Cage, Tote); c.Kind == "" {
			v.fail("kind", missing, "is missing; it is pallet, cage or tote")
		}
		v.sizes(c.LengthMM, c.WidthMM, c.HeightMM)
		within(v, "deck_mm", c.DeckMM, 0, max(0, c.HeightMM-1))
		within(v, "wall_mm", c.WallMM, 0, max(0, min((c.LengthMM-1)/2, (c.WidthMM-1)/2, c.HeightMM-1)))
		within(v, "tare_kg", c.TareKG, 0, MaxWeightKG)
		if within(v, "max_kg", c.MaxKG, 0, MaxWeightKG); c.MaxKG > 0 && c.MaxKG <= c.TareKG {
			v.fail("max_kg", invalid, "is the gross weight, so it must be more than tare_kg")
		}
		withinIfGiven(v, "max_load_kg", c.MaxLoadKG, 0, MaxWeightKG)
	}
	known := map[string]bool{"": true, NoCarrier: true}
	for i := range j.Parcels {
		if p := &j.Parcels[i]; !known[p.Carrier] {
			if known[p.Carrier] = true; j.CarrierNamed(p.Carrier) == nil && len(j.Carriers) > 0 {
				v.at("parcels", i, p.ID)
				v.fail("carrier", invalid, "%q is not one of the carriers", document.Shorten(p.Carrier))
			}
		}
	}
}

func (v *validator) units(j *Job) {
	listedAt := map[string]int{}
	for i := range j.Units {
		u := &j.Units[i]
		v.at("units", i, u.ID)
		if v.uniqueID(listedAt); j.CarrierNamed(u.Carrier) == nil {
			v.fail("carrier", invalid, "%q is not one of the carriers", document.Shorten(u.Carrier))
		}
		v.text("label", u.Label)
		for n := range u.Contents {
			v.at("units["+strconv.Itoa(i)+"].contents", n, u.Contents[n].ID)
			v.parcel(&u.Contents[n])
		}
	}
}
