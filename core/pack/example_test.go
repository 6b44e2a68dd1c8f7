package pack_test

import (
	"context"
	"fmt"
	"log"

	"github.com/stowline/stowline/core/job"
	"github.com/stowline/stowline/core/pack"
)

func Example() {
	j, err := job.Decode([]byte(`{
		"vehicle": {"length_mm": 800, "width_mm": 400, "height_mm": 300},
		"route": ["bakery", "school"],
		"parcels": [
			{"id": "flour", "stop": "bakery", "length_mm": 400, "width_mm": 400, "height_mm": 300, "weight_kg": 12},
			{"id": "books", "stop": "school", "length_mm": 400, "width_mm": 400, "height_mm": 300, "weight_kg": 9},
			{"id": "ladder", "stop": "school", "length_mm": 2000, "width_mm": 400, "height_mm": 100}
		]
	}`))
	if err != nil {
		log.Fatal(err)
	}
	plan, err := pack.Plan(context.Background(), j, pack.Options{Effort: 100}, 1, nil)
	if err != nil {
		log.Fatal(err)
	}
	for _, p := range plan.Placements {
		fmt.Printf("%s at %d mm from the cab wall\n", p.Parcel, p.XMM)
	}
	for _, left := range plan.Unplaced {
		fmt.Printf("%s stays behind: %s\n", left.Parcel, left.Reason)
	}
	// Output:
	// books at 0 mm from the cab wall
	// flour at 400 mm from the cab wall
	// ladder stays behind: too_large
}
