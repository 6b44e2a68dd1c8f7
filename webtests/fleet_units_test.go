package webtests

import (
	"archive/zip"
	"io/fs"
	"strings"
	"testing"

	"github.com/stowline/stowline/core/job"
)

func TestADayOfPalletsAndTotesIsSharedOut(t *testing.T) {
	t.Parallel()
	j := bookedDistricts()
	j.Parcels = []job.Parcel{{ID: "Pole", Stop: "North 2", Carrier: "tote", LengthMM: 900, WidthMM: 100, HeightMM: 100, WeightKG: 2}}
	for n, s := range j.Stops {
		j.Parcels = append(j.Parcels, job.Parcel{ID: "Packet " + s.ID, Stop: s.ID, Carrier: "tote", Quantity: 2, LengthMM: 220, WidthMM: 180, HeightMM: 150, WeightKG: 1})
		if n%3 == 0 {
			j.Parcels = append(j.Parcels, job.Parcel{ID: "Case " + s.ID, Stop: s.ID, Carrier: "euro", Quantity: 16, LengthMM: 400, WidthMM: 300, HeightMM: 250, WeightKG: 5})
		}
	}
	p := openPage(t, startServer(t).URL)
	p.pickFiles(`input[name="cargo-file"]`, jobFile(t, j))
	p.tap("text=Use ")
	p.tap("text=Share out")
	p.waitText("for 49 of 67 pieces")
	p.waitText("48 pieces in 2 pallets + ")
	p.waitText("Too large for its carrier: Pole")
	p.waitFor(`[data-searching="false"]`)
	p.checkScreen("fleet-units")
	p.scrollTo(".fleet-trip-head")
	p.checkScreen("fleet-units-trips")

	p.tap(`[data-trip="1"] .fleet-trip-actions > :first-child`)
	p.tap("dialog .fleet-rows li:last-child button")
	p.tap("text=Another van")
	p.waitGone("dialog")
	p.waitText("3 vehicles for 49 of 67 pieces")

	p.tap("text=Print or export")
	packed, err := zip.OpenReader(p.download("text=Drivers' files"))
	if err != nil {
		t.Fatal(err)
	}
	defer packed.Close()
	if labels, err := fs.ReadFile(packed, "01 Monday van 1 labels.html"); err != nil || !strings.Contains(string(labels), `<div class="unit-label">`) {
		t.Errorf("the first trip has no labels: %v", err)
	}
	p.tap("text=Close")
	p.waitGone("dialog")

	p.tap(`[data-trip="3"] .fleet-trip-actions > :last-child`)
	p.waitGone(".fleet-trips")
	p.waitText("Start loading")
	p.checkScreen("fleet-units-run")
}
