package product_test

import (
	"reflect"
	"testing"

	"github.com/stowline/stowline/core/internal/product"
	"github.com/stowline/stowline/core/job"
)

func TestABatchIsToldInWholeBlocksAndARest(t *testing.T) {
	var placements []job.Placement
	add := func(line string, x, y, z int) {
		placements = append(placements, job.Placement{Parcel: line + "#1", XMM: x, YMM: y, ZMM: z, LengthMM: 400, WidthMM: 300, HeightMM: 200})
	}
	// Four walls of five by three, a row of two before them, and one by itself.
	for n := range 62 {
		add("kettles", n/15*400, n%5*305, n/5%3*200)
	}
	add("kettles", 2500, 900, 0)
	for n := range 5 {
		add("toasters", 3000, n*300, 0)
	}
	got := product.Batches(placements, func(i int) *job.Parcel { return &job.Parcel{ID: placements[i].Parcel} })
	want := []product.Batch{{To: 63, Rest: 1, Blocks: []product.Block{{Across: 5, High: 3, Deep: 4}, {First: 60, Across: 2, High: 1, Deep: 1}}}}
	if !reflect.DeepEqual(got, want) {
		t.Errorf("got %+v", got)
	}
}
