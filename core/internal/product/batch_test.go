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

func TestProductsThatAlternateAreToldByWhereEachLies(t *testing.T) {
	// Twenty walls, each of three kettles and then two toasters.
	var placements []job.Placement
	for n := range 100 {
		line := map[bool]string{true: "kettles", false: "toasters"}[n%5 < 3]
		placements = append(placements, job.Placement{Parcel: line + "#1", XMM: n / 5 * 400, YMM: n % 5 * 300, LengthMM: 400, WidthMM: 300, HeightMM: 200})
	}
	stopOf := func(int) string { return "" }
	piece := func(i int) *job.Parcel { return &job.Parcel{ID: placements[i].Parcel, Stop: stopOf(i)} }
	parts := product.Layout(placements, piece, product.Batches(placements, piece))
	if len(parts) != 2 || !reflect.DeepEqual(parts[1].Batch, product.Batch{From: 3, To: 100, Blocks: []product.Block{{First: 3, Across: 2, High: 1, Deep: 20}}}) ||
		len(parts[1].Pieces) != 40 || parts[0].Pieces[3] != 5 {
		t.Errorf("got %+v", parts)
	}
	if parts := product.Layout(placements[:70], piece, nil); parts != nil {
		t.Errorf("two pages of pieces are told as %+v", parts)
	}
	stopOf = func(i int) string { return map[bool]string{true: "far", false: "near"}[i < 50] }
	if parts := product.Layout(placements, piece, nil); parts != nil {
		t.Errorf("two stops, whose order matters, are told as %+v", parts)
	}
}
