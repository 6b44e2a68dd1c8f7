package webtests

import (
	"testing"

	"github.com/stowline/stowline/core/job"
)

const brightOutline = `document.querySelector(".guide-view .scene-current path").getAttribute("d")`

func TestGuideSurvivesWhatReallyHappens(t *testing.T) {
	t.Parallel()
	j := cartonJob(5)
	j.Parcels = append(j.Parcels, job.Parcel{ID: "<b>x</b>", LengthMM: 3000, WidthMM: 300, HeightMM: 200})
	p := openGuide(t, j)

	p.tap("text=Set aside")
	p.wantGuide(cartonID(2), 0)
	p.problem("It is missing")
	p.wantGuide(cartonID(3), 0)
	p.tap("text=Problem")
	p.checkScreen("guide-problem")
	p.tap("text=It is damaged")
	p.wantGuide(cartonID(4), 0)

	refused := evaluate[string](p, brightOutline)
	p.problem("It doesn't fit there")
	p.wantGuide(cartonID(4), 0)
	if evaluate[string](p, brightOutline) == refused {
		t.Error("the refused spot is offered again")
	}

	p.problem("The sizes are wrong")
	p.fill("text=Length", "47")
	p.fill("text=Weight", "24")
	p.tap("text=Save")
	p.waitText("Heavy: lift with help")
	p.waitUntil(`[...document.querySelectorAll(".guide-dimension")].some(e => e.textContent === "47")`)
	p.tap(".guide-confirm")
	p.wantGuide(cartonID(5), 1)

	p.problem("Extra piece")
	p.fill("text=Id or barcode", cartonID(4))
	for _, side := range []string{"Length", "Width", "Height"} {
		p.fill("text="+side, "20")
	}
	p.tap("text=Save")
	p.waitFor(`[name="parcels[0].id"][aria-invalid="true"]`)
	p.checkScreen("guide-extra")
	p.fill("text=Id or barcode", "EXTRA")
	p.tap("text=Save")
	p.wantGuide("EXTRA", 1)
	p.keys("\r")
	p.wantGuide(cartonID(5), 2)

	p.tap("text=Pieces")
	p.checkScreen("guide-list")
	p.tap("text=Found it")
	p.wantGuide(cartonID(2), 2)
	p.keys("\r")
	p.wantGuide(cartonID(5), 3)
	p.keys("\r")
	p.waitText("1 piece set aside")
	p.checkScreen("guide-aside")
	p.tap("text=Bring back")
	p.wantGuide(cartonID(1), 4)

	p.problem("Finish loading")
	p.waitText("2 pieces not loaded")
	p.tap("dialog:not(:has(.choice)) .button-primary")
	p.waitFor(`.guide-finished[data-loaded="4"]`)
	p.waitText("<b>x</b>")
	p.checkScreen("guide-finished")
	p.tap("text=Next vehicle: 2 pieces")
	p.waitFor(`[data-screen="setup"]`)
}

func TestGuideSaysWhatAParcelOutOfTurnWillCost(t *testing.T) {
	t.Parallel()
	// One lane, one parcel high: whatever goes in early is buried.
	j := cartonJob(4)
	j.Vehicle.WidthMM, j.Vehicle.HeightMM, j.Rules.Rotations, j.Route = 320, 300, 1, []string{"first", "last"}
	j.Rules.MaxLiftMM = new(0)
	for i, stop := range []string{"last", "last", "first", "first"} {
		j.Parcels[i].Stop = stop
	}
	p := openGuide(t, j)

	p.keys("LABEL-3\r")
	p.waitText("It will be buried by 2 pieces for later stops: …0001 (Stop 2), …0002 (Stop 2)")
	p.checkScreen("guide-out-of-turn")
	p.tap("text=Set aside")
	p.wantGuide(cartonID(1), 0)
	p.waitFor(".guide-count")

	p.tap("text=Pieces")
	p.fill("text=Find by id", "0002")
	p.tap("text=Load now")
	p.waitText("will block nothing")
	p.tap("text=Load it now")
	p.wantGuide(cartonID(2), 0)
	p.tap(".guide-confirm")
	p.wantGuide(cartonID(1), 1)
	p.wantWords("In front of the one you just loaded")

	p.keys("LABEL-4\r")
	p.tap("text=Load it anyway")
	p.wantGuide(cartonID(4), 1)
	p.waitText("Out of turn")

	// One that is brought back after its stop is closed goes in only once the worker has heard the cost.
	p.tap(".guide-confirm")
	p.wantGuide(cartonID(1), 2)
	p.problem("It is missing")
	p.tap("text=Pieces")
	p.tap(`[data-row="KR700001"] button`)
	p.waitText("It will block 1 piece that must come out before it: …0004")
	p.tap("text=Load it anyway")
	p.wantGuide(cartonID(1), 2)
	p.waitText("It will block 1 piece at delivery")
}

func TestGuideWaitsForTheBeltOrGoesOnByTheList(t *testing.T) {
	t.Parallel()
	p := linked(t, startRobot(t, "--belt", "listed", "--parcels", "5", "--ahead", "1", "--pace", "1h"))
	p.startLoading()
	p.tap(".guide-confirm") // The belt brings one parcel before its long pause.
	p.waitText("Waiting for the belt")
	p.checkScreen("guide-waiting")
	p.tap("text=Go on by the list")
	p.waitFor("[data-parcel]")
}

func TestGuideHidesTheOldInstructionWhileItWaitsForTheNext(t *testing.T) {
	t.Parallel()
	p := openGuide(t, cartonJob(3))
	p.wantGuide(cartonID(1), 0)
	p.holdAction("set_aside")
	p.tap("text=Set aside")
	p.waitText("One moment")
	p.checkScreen("guide-wait")
	p.run("release()")
	p.wantGuide(cartonID(2), 0)
	p.waitGone(".guide-wait")
}
