package manifest

import (
	"cmp"
	"fmt"
	"strings"

	"github.com/stowline/stowline/core/job"
	"github.com/stowline/stowline/core/manifest/internal/heading"
)

// Summary counts the pieces of a list by their packaging and by their rules.
type Summary struct {
	// Parcels are the boxes that the list does not call cartons.
	Parcels int `json:"parcels"`
	Cartons int `json:"cartons"`
	Pallets int `json:"pallets"`
	Crates  int `json:"crates"`
	Bags    int `json:"bags"`

	Upright      int `json:"upright"`
	NothingOnTop int `json:"nothing_on_top"`
	Fragile      int `json:"fragile"`
	FloorOnly    int `json:"floor_only"`
	// InUnits counts the pieces that name a carrier.
	InUnits int `json:"in_units"`
	// Consignments counts the groups of parcels that stay together.
	Consignments int `json:"consignments"`
}

func (t *Table) sumUp(lines []*line) {
	s, consignments := &t.Summary, map[string]bool{"": true}
	for _, l := range lines {
		p := &l.parcel
		pieces := max(1, p.Quantity)
		t.WeightKG += p.WeightKG * float64(pieces)
		t.VolumeM3 += float64(p.Size().Volume()) / 1e9 * float64(pieces)
		kinds := map[job.Packaging]*int{job.Pallet: &s.Pallets, job.Crate: &s.Crates, job.Vinyl: &s.Bags}
		if l.levelOf(heading.Quantity) == heading.Cartons || l.sizeLevel() == heading.Cartons || l.has(heading.CartonNumbers) || l.has(heading.PerPackage) {
			kinds[""] = &s.Cartons
		}
		*cmp.Or(kinds[p.Packaging], &s.Parcels) += pieces
		count := func(counter *int, holds bool) {
			if holds {
				*counter += pieces
			}
		}
		count(&s.Upright, p.Vertical == thisSideUp || p.Vertical == "" && p.Forked())
		count(&s.NothingOnTop, p.StrengthKG(p.Size(), 1) == 0)
		count(&s.Fragile, p.Fragile)
		count(&s.FloorOnly, p.FloorOnly)
		count(&s.InUnits, p.Carrier != "" && p.Carrier != job.NoCarrier)
		consignments[p.Consignment] = true
	}
	s.Consignments = len(consignments) - 1
}

// Understood says in English what the list comes to: "13 cartons, 141 kg, 0.9 m³; 4 must stay upright".
func (t *Table) Understood() string {
	var parts []string
	say := func(count int, one, many string) {
		if count == 1 {
			parts = append(parts, "1 "+one)
		} else if count > 1 {
			parts = append(parts, fmt.Sprintf("%d %s", count, many))
		}
	}
	s := t.Summary
	say(s.Pallets, "pallet", "pallets")
	say(s.Crates, "crate", "crates")
	say(s.Cartons, "carton", "cartons")
	say(s.Parcels, "parcel", "parcels")
	say(s.Bags, "bag", "bags")
	if t.WeightKG > 0 {
		parts = append(parts, rounded(t.WeightKG)+" kg")
	}
	parts = []string{strings.Join(append(parts, rounded(t.VolumeM3)+" m³"), ", ")}
	say(s.Upright, "must stay upright", "must stay upright")
	say(s.NothingOnTop, "carries nothing", "carry nothing")
	say(s.Fragile, "is fragile", "are fragile")
	say(s.FloorOnly, "stands on the floor", "stand on the floor")
	say(s.InUnits, "goes on a pallet or into a cage or tote", "go on pallets or into cages or totes")
	say(s.Consignments, "consignment stays together", "consignments each stay together")
	return strings.Join(parts, "; ")
}
