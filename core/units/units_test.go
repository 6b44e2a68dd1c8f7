package units

import (
	"reflect"
	"slices"
	"strconv"
	"testing"

	"github.com/stowline/stowline/core/internal/testseed"
	"github.com/stowline/stowline/core/job"
	"github.com/stowline/stowline/core/pack"
)

func inTrailer(parcels ...job.Parcel) *job.Job {
	return &job.Job{Vehicle: job.Vehicle{LengthMM: 13600, WidthMM: 2450, HeightMM: 2700}, Parcels: parcels}
}

func cartons(id string, length, width, height, count int) job.Parcel {
	return job.Parcel{ID: id, Carrier: "euro", LengthMM: length, WidthMM: width, HeightMM: height, WeightKG: 5, Quantity: count, Vertical: "h", MaxLoadKG: new(80.0)}
}

// formed also holds the result to having every piece once.
func formed(t *testing.T, j *job.Job, effort int) *Result {
	t.Helper()
	r, err := Form(t.Context(), j, Options{Effort: effort})
	if err != nil {
		t.Fatal(err)
	}
	var want, got []string
	for _, p := range j.Pieces() {
		want = append(want, p.ID)
	}
	for _, u := range r.Units {
		want = append(want, u.ID)
		for _, pl := range u.Plan.Placements {
			got = append(got, pl.Parcel)
		}
	}
	for _, p := range r.Job.Pieces() {
		got = append(got, p.ID)
	}
	slices.Sort(want)
	if slices.Sort(got); !slices.Equal(got, want) || r.Job.Validate() != nil || r.Job.WantsUnits() {
		t.Fatalf("got %v, want %v; %v", got, want, r.Job.Validate())
	}
	return r
}

func heights(r *Result) (mm []int) {
	for _, p := range r.Job.Parcels {
		mm = append(mm, p.HeightMM)
	}
	return mm
}

func TestLikeCartonsGoOnTheFewestPalletsAndThenEvenly(t *testing.T) {
	// Eight make a layer, and six layers a pallet.
	r := formed(t, inTrailer(cartons("C", 400, 300, 250, 64)), 50)
	if got := heights(r); !slices.Equal(got, []int{1144, 1144}) {
		t.Errorf("heights %v", got)
	}
	// The lowest cartons carry three others each.
	if p := r.Job.Parcels[0]; p.WeightKG != 25+32*5 || *p.MaxLoadKG < 8*(80-15)-1 || *p.MaxLoadKG > 8*(80-15) || p.Packaging != job.Pallet {
		t.Errorf("got %+v, which bears %v", p, *p.MaxLoadKG)
	}
}

func TestAFragileCartonMakesItsPalletFragile(t *testing.T) {
	glass := cartons("glass", 400, 300, 250, 8)
	glass.Fragile = true
	r := formed(t, inTrailer(glass, cartons("C", 400, 300, 250, 16)), 0)
	if p := r.Job.Parcels[0]; len(r.Units) != 1 || !p.Fragile || *p.MaxLoadKG != 0 || r.Units[0].Plan.Placements[16].Parcel != "glass#1" {
		t.Errorf("got %+v", r.Job.Parcels)
	}
}

func TestPalletsAreMadeToStackWhereTheFloorIsShort(t *testing.T) {
	j := inTrailer(cartons("C", 400, 300, 250, 4*64))
	j.Vehicle.LengthMM, j.Vehicle.WidthMM = 2450, 1650
	r := formed(t, j, 50)
	plan, err := pack.Plan(t.Context(), &r.Job, pack.Options{Effort: 50}, 1, nil)
	if err != nil || len(r.Units) != 8 || len(plan.Unplaced) > 0 {
		t.Errorf("heights %v, and %v stay behind: %v", heights(r), plan.Unplaced, err)
	}
}

func TestWhatFitsNoCarrierGoesLoose(t *testing.T) {
	heavy := cartons("lathe", 400, 300, 250, 1)
	heavy.WeightKG = 990
	r := formed(t, inTrailer(cartons("pole", 2000, 100, 100, 2), heavy, cartons("U1", 400, 300, 250, 1)), 0)
	if want := []Loose{{"pole", "euro", TooLarge}, {"lathe", "euro", TooHeavy}}; !slices.Equal(r.Loose, want) || r.Units[0].ID != "U2" {
		t.Errorf("got %v and %v", r.Loose, r.Units)
	}
}

func TestTotesFollowTheRouteWithTwoOpenAtMost(t *testing.T) {
	random, j := testseed.Rand(1), inTrailer()
	for i := range 90 {
		stop := strconv.Itoa(min(i, 30+random.IntN(10)))
		p := job.Parcel{ID: strconv.Itoa(i), Stop: stop, Carrier: "tote", LengthMM: 120 + random.IntN(200), WidthMM: 100 + random.IntN(150), HeightMM: 40 + random.IntN(150), WeightKG: 3 * random.Float64()}
		if i%7 == 0 {
			p.Packaging = job.Vinyl
		}
		j.Parcels = append(j.Parcels, p)
	}
	r := formed(t, j, 100)
	open := make([]int, len(r.Job.Route))
	for i, u := range r.Units {
		var turns []int
		for _, p := range u.Contents {
			turns = append(turns, slices.Index(r.Job.Route, p.Stop))
		}
		first, last := slices.Min(turns), slices.Max(turns)
		for turn := first; turn <= last && first < last; turn++ {
			open[turn]++
		}
		if p := r.Job.Parcels[i]; p.Stop != r.Job.Route[first] || p.WeightKG > 20 {
			t.Errorf("%+v holds turns %v", p, turns)
		}
	}
	if slices.Max(open) > 2 || len(r.Units) > 12 {
		t.Errorf("%d totes, open by stop %v", len(r.Units), open)
	}
	if again := formed(t, j, 100); !reflect.DeepEqual(again, r) {
		t.Error("one seed and effort gave other units")
	}
}

func TestNoShapeIsLeftWithoutAUnit(t *testing.T) {
	random, j := testseed.Rand(2), inTrailer()
	side := func(most int) int { return 10 + random.IntN(1+random.IntN(most)) }
	for i := range 600 {
		p := job.Parcel{ID: strconv.Itoa(i), Carrier: []string{"euro", "cage", "tote"}[i%3], LengthMM: side(1200), WidthMM: side(800), HeightMM: side(60), WeightKG: 1}
		if i%5 == 0 {
			p.WidthMM, p.HeightMM, p.Vertical = p.HeightMM, p.WidthMM, "h"
		}
		j.Parcels = append(j.Parcels, p)
	}
	formed(t, j, 20)
}

func TestCartonsAreTippedOnlyToSaveAPallet(t *testing.T) {
	// Upright, a pallet takes five layers of twelve, and lying eight of eight.
	for count, tipped := range map[int]bool{48: false, 64: true, 100: false} {
		c := cartons("C", 400, 200, 300, count)
		c.Vertical = ""
		r := formed(t, inTrailer(c), 20)
		if got := slices.ContainsFunc(r.Units[0].Plan.Placements, func(pl job.Placement) bool { return pl.HeightMM != 300 }); got != tipped {
			t.Errorf("%d cartons on %d pallets: tipped is %v", count, len(r.Units), got)
		}
	}
}

func TestHeavyFragileGoodsGoOnTheDeck(t *testing.T) {
	wine, crisps := cartons("wine", 400, 200, 300, 4), cartons("crisps", 400, 400, 300, 12)
	wine.Fragile, wine.WeightKG, crisps.WeightKG = true, 16, 2
	for _, pl := range formed(t, inTrailer(crisps, wine), 20).Units[0].Plan.Placements {
		if pl.Parcel[0] == 'w' && pl.ZMM > 0 {
			t.Errorf("%+v", pl)
		}
	}
}
