package webtests

import "testing"

func TestCartonsGoOntoPalletsAndComeBackAsAList(t *testing.T) {
	t.Parallel()
	p := openPage(t, startServer(t).url)
	p.tap("Try cartons on pallets")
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

	p.tap("Edit job")
	p.tap("Parcels")
	p.waitText("NOODLE-3")
	p.waitUntil(`document.querySelector("[name=carrier]").value === "euro"`)
	p.screenshot("units-choice")
	p.tap("Own carrier")
	p.fill("dialog [name$='.id']", "Shop cage")
	p.tap("Cage")
	p.fill("dialog [name$='.wall_mm']", "2")
	p.screenshot("units-own")
	p.tap("Save")
	p.waitUntil(`document.querySelector("[name=carrier]").value === "Shop cage"`)
	p.tap("Plan the load")
	p.waitText("· Shop cage")
	p.screenshot("units-cages")
}
