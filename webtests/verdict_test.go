package webtests

import (
	"strings"
	"testing"

	"github.com/stowline/stowline/core/job"
)

func TestTheVerdictAndTheSecuringReachThePlanTheSheetAndTheDriver(t *testing.T) {
	t.Parallel()
	j := &job.Job{Version: job.Version, ID: "Pallets", Route: []string{"Mill", "Farm"}, Vehicle: job.Vehicle{
		LengthMM: 6000, WidthMM: 2450, HeightMM: 2300,
		Axles: []job.Axle{{XMM: -1000, EmptyKG: 2500, MaxKG: 3400}, {XMM: 3800, EmptyKG: 1500, MaxKG: 5000}},
	}}
	for _, stop := range j.Route {
		j.Parcels = append(j.Parcels, job.Parcel{ID: stop, Stop: stop, Quantity: 3, Packaging: job.Pallet, LengthMM: 1200, WidthMM: 800, HeightMM: 1400, WeightKG: 300})
	}
	p := openPage(t, startServer(t).URL)
	p.planJob(j)
	p.waitText("All 6 pieces fit")
	p.waitText("Axles within their limits")
	p.waitFor(`.overview-load [data-means="bar"]`)
	p.checkScreen("overview-verdict")
	p.scrollTo(".overview-leg-scene")
	atDepot := p.text(".overview-measures")
	p.run(`(leg => { leg.selectedIndex = 1; leg.dispatchEvent(new Event("change", { bubbles: true })) })(document.querySelector('[name="leg"]'))`)
	p.waitUntil(`!document.querySelector(".overview-measures").innerText.includes("Until stop 1 (Mill)")`)
	afterMill := p.text(".overview-measures li:last-child")
	if !strings.Contains(atDepot, "Until stop 1 (Mill)") || !strings.Contains(afterMill, "Bar across") {
		t.Errorf("from the depot: %s\nafter the mill: %s", atDepot, afterMill)
	}
	p.screenshot("overview-securing")

	p.tap("text=Reports")
	for _, text := range []string{"Before leaving the depot", atDepot, "After stop 1 (Mill)", afterMill, "by no securing standard"} {
		p.waitText(text)
	}
	p.waitFor(`.reports-views [data-means="bar"]`)
	p.checkScreen("reports-securing")
	p.tap("text=For the driver")
	p.waitText("Take off first: Bar")
	p.waitText(afterMill)
	p.screenshot("reports-driver-securing")
	p.tap("text=Send to the driver")
	file := p.download("text=Download")

	p.viewport(768, 1024)
	p.prefer("language", "ko")
	p.tap("text=계획")
	p.waitText("축하중 한도 이내")
	p.waitText("고정 바")
	p.checkScreen("overview-verdict-portrait-korean")

	p.viewport(390, 844)
	p.open("file://" + file)
	p.tap("summary")
	p.waitText(atDepot)
	p.screenshot("driver-file-securing")
	p.waitText("Before you drive on")
	p.waitText(afterMill)
}

func TestARuleThatAloneLeavesCargoBehindIsDroppedInOneTap(t *testing.T) {
	t.Parallel()
	p := openPage(t, startServer(t).URL)
	p.planJob(&job.Job{
		Version: job.Version, Vehicle: job.Vehicle{LengthMM: 1200, WidthMM: 800, HeightMM: 500},
		Parcels: []job.Parcel{{ID: "tub", Quantity: 6, LengthMM: 400, WidthMM: 400, HeightMM: 400, WeightKG: 5}},
	})
	p.waitText("Only the room kept for size errors keeps")
	p.checkScreen("overview-waiver")
	p.tap("text=Drop it and load them")
	p.waitText("All 6 pieces fit")
	p.reload()
	p.waitText("All 6 pieces fit")
}
