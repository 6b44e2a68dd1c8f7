package webtests

import (
	"context"
	"testing"

	"github.com/stowline/stowline/core/job"
	"github.com/stowline/stowline/core/units"
)

func TestAPalletIsBuiltOneShortAndLoadedSo(t *testing.T) {
	t.Parallel()
	formed, err := units.Form(context.Background(), &job.Job{
		Version: job.Version, ID: "Juice", Vehicle: job.Vehicle{LengthMM: 4000, WidthMM: 2000, HeightMM: 2000},
		Stops:   []job.Stop{{ID: "s", Name: "Hill Shop"}},
		Parcels: []job.Parcel{{ID: "C", Name: "Apple juice", Stop: "s", Carrier: "euro", Quantity: 17, LengthMM: 400, WidthMM: 300, HeightMM: 250, WeightKG: 5, Vertical: "h"}},
	}, units.Options{})
	if err != nil {
		t.Fatal(err)
	}
	p := openPage(t, startServer(t).URL)
	p.openRun(newStoredRun(t, &formed.Job))
	p.tap(`[data-action="units"]`)
	p.waitFor(`[data-stage="toBuild"]`)
	p.waitText("For Hill Shop")
	p.screenshot("units-list")
	p.tap(`[data-unit="U1"] .button`)
	p.waitText("Layer 1 of 3")
	p.tap("text=One is short")
	p.waitText("Layer 1 of 2")
	p.tap("text=Confirm layer")
	p.waitText("Layer 2 of 2")
	p.reload()
	p.waitText("Layer 2 of 2")
	p.waitText("Place them as in the picture")
	p.waitText("Each ")
	p.waitText("For Hill Shop")
	p.waitUntil(`document.querySelector(".guide-label h2").textContent === "Apple juice"`)
	p.waitUntil(`![...document.querySelectorAll(".tab")].some((tab) => tab.textContent === "Reports")`)
	p.screenshot("unit-layer")
	p.tap("text=Confirm layer")
	p.waitFor(`[data-told="built"]`)
	p.screenshot("unit-built")
	p.tap("text=Found it")
	p.waitText("On top")
	p.screenshot("unit-piece")
	p.tap("text=Missing")
	p.waitFor(`[data-told="built"]`)
	p.tap("text=To the truck")
	p.waitText("16 of 17")
	p.waitText("Label out of date: U1")
	p.screenshot("unit-short-plan")
	p.startLoading()
	p.waitText("Euro pallet U1, 16 cartons")
	p.waitText("105")
	p.screenshot("unit-at-truck")
	p.keys("C#1\r")
	p.waitText("C#1 was short when U1 was built")
	p.screenshot("unit-short-found")
	p.tap("text=Take it loose")
	p.waitUntil(`!document.querySelector(".units-bar").textContent.includes("short")`)
}
