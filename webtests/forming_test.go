package webtests

import "testing"

func TestCartonsGoOntoPalletsAndComeBackAsAList(t *testing.T) {
	t.Parallel()
	p := openPage(t, startServer(t).URL)
	p.tap("text=Try cartons on pallets")
	p.waitText("All 342 parcels fit")
	p.waitFor(".overview-units")
	p.screenshot("units-plan")
	p.fill("[name=find-unit]", "tuna-1#3")
	p.waitText("1 found")
	p.screenshot("units-found")
	p.tap(".overview-units .choice")
	p.waitText("Tinned tuna")
	p.screenshot("units-contents")
	p.tap("dialog .dialog-head button")

	p.tap("text=Edit job")
	p.tap("text=Parcels")
	p.waitText("NOODLE-3")
	p.waitUntil(`document.querySelector("[name=carrier]").value === "euro"`)
	p.screenshot("units-choice")
	p.tap("text=Own carrier")
	p.fill("dialog [name$='.id']", "Shop cage")
	p.tap("text=Cage")
	p.fill("dialog [name$='.wall_mm']", "2")
	p.screenshot("units-own")
	p.tap("text=Save")
	p.waitUntil(`document.querySelector("[name=carrier]").value === "Shop cage"`)
	p.tap("text=Plan the load")
	p.waitText("· Shop cage")
	p.screenshot("units-cages")
}
