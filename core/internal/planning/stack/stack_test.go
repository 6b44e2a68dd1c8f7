package stack

import (
	"testing"

	"github.com/stowline/stowline/core/job"
	"github.com/stowline/stowline/tools/fit/jobmix"
)

func always() bool { return true }

func TestTheLoadAcceptsEveryPile(t *testing.T) {
	jobs := jobmix.Sort{
		Cargo: []jobmix.Cargo{jobmix.GroceryCases, jobmix.SmallParcels, jobmix.ExportCartons}, Fill: jobmix.Range{0.5, 1.3}, MostPieces: 40, FromAbove: true,
		Rules: []job.Rules{{MinSupport: new(0.75), HeavyKG: new(5.0), HeavyBaseMM: new(400)}, {MinSupport: new(0.5), TippedStrength: new(0.6), EnvironmentFactor: 20}},
	}
	for n := range 120 {
		s, o := orderOf(jobs.Job(1, n), n%2 == 0)
		s.Layers(o, 0.3)
		if placed := s.Fill(o, 2, always); s.refused > 0 || len(placed) == 0 && len(o.Kinds) > 0 {
			t.Fatalf("job %d: %d placed, and %d piles refused", n, len(placed), s.refused)
		}
	}
}

func onPallet(length, width int, cartons ...job.Parcel) (*Stacker, Order) {
	j := &job.Job{Vehicle: job.Vehicle{LengthMM: length, WidthMM: width, HeightMM: 1500}, Parcels: cartons}
	j.Rules.MinSupport, j.Rules.MaxLiftMM = new(0.75), new(1500)
	return orderOf(j, true)
}

func upright(length, width, height, count int) job.Parcel {
	return job.Parcel{ID: "C", LengthMM: length, WidthMM: width, HeightMM: height, WeightKG: 5, Quantity: count, Vertical: "h", MaxLoadKG: new(200.0)}
}

func TestAColumnEndsWhereItWouldTip(t *testing.T) {
	// 160 mm over 0.165 is 970 mm.
	s, o := onPallet(400, 160, upright(400, 160, 100, 15))
	if placed := s.Fill(o, 1, nil); len(placed) != 9 {
		t.Errorf("%d are stacked", len(placed))
	}
}

func TestTiedLayersGoHigherThanColumns(t *testing.T) {
	s, o := onPallet(1200, 800, upright(400, 160, 100, 300))
	placed := s.Layers(o, 0)
	if len(placed) != 15*15 {
		t.Errorf("%d are stacked", len(placed))
	}
}

func TestTheStrongerLayersAreBelow(t *testing.T) {
	weak, strong := upright(400, 400, 300, 12), upright(600, 400, 300, 8)
	weak.MaxLoadKG = new(10.0)
	s, o := onPallet(1200, 800, weak, strong)
	if placed := s.Layers(o, 0.8); len(placed) != 20 || placed[7].Kind.LengthMM != 600 {
		t.Errorf("%d are stacked", len(placed))
	}
}
