package sample_test

import (
	"math/bits"
	"testing"

	"github.com/google/go-cmp/cmp"

	"github.com/stowline/stowline/core/job"
	"github.com/stowline/stowline/core/sample"
)

func TestThreeHundredParcelsTakeAboutHalfAPorter(t *testing.T) {
	for seed := range uint64(20) {
		j := sample.Delivery(sample.Options{Seed: seed})
		var volume int64
		var weight float64
		kinds := map[job.Packaging]int{}
		for _, p := range j.Parcels {
			volume += p.Size().Volume()
			weight += p.WeightKG
			kinds[p.Packaging]++
		}
		share := float64(volume) / (2830 * 1670 * 1600)
		t.Logf("seed %d: %.2f of the room, %.0f kg, %v", seed, share, weight, kinds)
		if len(j.Parcels) != 300 || share < 0.42 || share > 0.58 || weight > *j.Vehicle.PayloadKG {
			t.Errorf("seed %d: %d parcels take %.2f of the room and weigh %.0f kg", seed, len(j.Parcels), share, weight)
		}
		if kinds[job.Vinyl] == 0 || kinds[job.Styrofoam] == 0 {
			t.Errorf("seed %d lacks a kind of packaging: %v", seed, kinds)
		}
	}
}

func TestTheSeedDecidesTheJob(t *testing.T) {
	options := sample.Options{Seed: 7, RoughMM: 3, Preload: sample.PreloadObstacles}
	first := sample.Delivery(options)
	if diff := cmp.Diff(first, sample.Delivery(options)); diff != "" {
		t.Errorf("one seed gave two jobs:\n%s", diff)
	}
	options.Seed++
	if cmp.Equal(first.Parcels, sample.Delivery(options).Parcels) {
		t.Error("two seeds gave the same parcels")
	}
}

func TestEveryAddressGetsAParcelAndEnvelopesStayThin(t *testing.T) {
	j := sample.Delivery(sample.Options{Stops: 150, RoughMM: 4, EnvelopePercent: 20})
	served, ids, envelopes := map[string]bool{}, map[string]bool{}, 0
	for _, p := range j.Parcels {
		served[p.Stop], ids[p.ID], ids[p.Barcode] = true, true, true
		if p.HeightMM == 2 {
			envelopes++
		}
	}
	if len(served) != 150 || len(ids) != 600 || envelopes < 40 || envelopes > 80 {
		t.Errorf("%d stops served, %d distinct ids and barcodes, %d envelopes", len(served), len(ids), envelopes)
	}
}

func TestBothFormsOfPreloadShowTheSameCargo(t *testing.T) {
	var listed, scanned int64
	for _, o := range sample.Delivery(sample.Options{Preload: sample.PreloadObstacles}).Vehicle.Obstacles {
		listed += o.Box().Size().Volume()
	}
	for _, b := range sample.Delivery(sample.Options{Preload: sample.PreloadScan}).Scan.Bits {
		scanned += int64(bits.OnesCount8(b)) * 1000
	}
	if listed == 0 || listed != scanned {
		t.Errorf("obstacles take %d mm³, the scan %d", listed, scanned)
	}
}
