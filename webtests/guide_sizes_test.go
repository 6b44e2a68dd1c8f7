package webtests

import "testing"

func TestSizeIsPickedInOneTapAndAMeasuredOneRemembered(t *testing.T) {
	t.Parallel()
	const code = "4006381333931"
	p := openGuide(t, cartonJob(2))

	p.tap("text=Settings")
	p.tap("text=Parcel sizes")
	p.checkScreen("sizes-settings")
	p.tap("text=Medium")
	p.fill("text=Name", "Tote")
	p.fill("text=Length", "45")
	p.tap("text=Save")
	p.waitText("45×30×30")
	p.reload()
	p.wantGuide(cartonID(1), 0)

	p.keys(code + "\r")
	p.tap("text=Add as extra piece")
	p.tap("text=Fragile")
	p.checkScreen("sizes-pick")
	p.viewport(820, 1180)
	p.checkScreen("sizes-pick-portrait")
	p.viewport(1180, 820)
	p.tap("text=Tote")
	p.wantGuide(code, 0)
	p.reload()
	p.waitText("Estimated size")
	p.waitText("Fragile")
	p.checkScreen("sizes-estimated")

	p.problem("The sizes are wrong")
	p.fill("text=Height", "28")
	p.tap("text=Save")
	p.wantGuide(code, 0)
	p.waitUntil(`!document.body.textContent.includes("Estimated size")`)

	p.guideThrough(cartonJob(3))
	p.keys("0" + code + "\r")
	p.waitText("45 × 30 × 28")
	p.checkScreen("sizes-remembered")
	p.tap("text=Add it as measured before")
	p.wantGuide("0"+code, 0)
}
