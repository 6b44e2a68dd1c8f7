package sample

import (
	"strconv"

	"github.com/stowline/stowline/core/job"
)

// Cartons returns a wholesaler's round for the truck of [Freight], with every carton to go onto a Euro pallet.
// One stop takes whole pallets of one product, and the others mixed orders.
func Cartons() *job.Job {
	j := Freight()
	j.ID, j.Parcels = "Grocery round", nil
	products := []struct {
		id, name              string
		length, width, height int
		kg, bearsKG           float64
		byStop                [3]int
	}{
		{"WATER", "Bottled water", 390, 260, 250, 12.5, 120, [3]int{9, 18, 108}},
		{"TUNA", "Tinned tuna", 300, 200, 150, 7.2, 150, [3]int{16, 32, 0}},
		{"OIL", "Cooking oil", 330, 250, 300, 11, 90, [3]int{6, 10, 0}},
		{"NOODLE", "Instant noodles", 400, 300, 200, 4.8, 45, [3]int{16, 24, 64}},
		{"TEA", "Barley tea", 300, 200, 200, 2.4, 35, [3]int{10, 14, 0}},
		{"SNACK", "Rice crackers", 400, 400, 300, 2.1, 20, [3]int{6, 9, 0}},
	}
	for _, p := range products {
		for stop, quantity := range p.byStop {
			if quantity == 0 {
				continue
			}
			j.Parcels = append(j.Parcels, job.Parcel{
				ID: p.id + "-" + strconv.Itoa(stop+1), Name: p.name, Stop: j.Route[stop], Quantity: quantity, Carrier: "euro",
				LengthMM: p.length, WidthMM: p.width, HeightMM: p.height, WeightKG: p.kg, MaxLoadKG: new(p.bearsKG), Vertical: "h",
			})
		}
	}
	return j
}
