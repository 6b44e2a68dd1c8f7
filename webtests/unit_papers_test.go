package webtests

import (
	"encoding/base64"
	"fmt"
	"regexp"
	"slices"
	"strings"
	"testing"

	"github.com/chromedp/chromedp"

	"github.com/stowline/stowline/core/dock"
	"github.com/stowline/stowline/core/job"
	"github.com/stowline/stowline/core/units"
)

// palletsAndATote has two pallets for Bakery, a mixed one for Corner shop, and one tote for the three stops after them.
func palletsAndATote(t *testing.T) *job.Job {
	t.Helper()
	j := &job.Job{ID: "Tuesday north", Vehicle: job.Vehicle{LengthMM: 6000, WidthMM: 2400, HeightMM: 2300}, Route: []string{"A", "B", "C", "D", "E"}}
	j.ShiftS = &job.Window{8 * 3600, 18 * 3600}
	for i, name := range []string{"Bakery", "Corner shop", "Clinic", "Depot <b>", "Ely Lane"} {
		j.Stops = append(j.Stops, job.Stop{ID: j.Route[i], Name: name, Address: fmt.Sprintf("%d Mill Road, Cambridge CB1 2AD", 10+i), ServiceS: 600})
	}
	add := func(id, stop, carrier string, count, length, width, height int) {
		j.Parcels = append(j.Parcels, job.Parcel{
			ID: id, Stop: stop, Carrier: carrier, Quantity: count, LengthMM: length, WidthMM: width, HeightMM: height, WeightKG: 2, Fragile: id == "glass",
		})
	}
	add("flour", "A", "euro", 70, 390, 290, 240)
	add("tea", "B", "euro", 20, 300, 200, 220)
	add("oil", "B", "euro", 11, 400, 250, 310)
	add("glass", "B", "euro", 3, 350, 260, 180)
	add("broom", "C", "", 1, 1200, 200, 100)
	for _, stop := range []string{"C", "D", "E"} {
		add("for "+stop, stop, "tote", 1, 250, 170, 120)
	}
	add("lost", "D", "tote", 1, 100, 100, 50)
	formed, err := units.Form(t.Context(), j, units.Options{Effort: 20})
	if err != nil {
		t.Fatal(err)
	}
	return &formed.Job
}

// printedPages prints to a PDF, which is kept with the screenshots.
func (p *tab) printedPages(name string) int {
	p.t.Helper()
	pdf := p.printToPDF(name, chromedp.PDFPreferCSSPageSize())
	return len(regexp.MustCompile(`/Type /Page\b`).FindAll(pdf, -1))
}

// readByTheApp gives a picture to the reader that the guide's camera uses.
const readByTheApp = `(async () => {
	const script = document.querySelector("script[type=module]").src;
	const [chunk] = (await (await fetch(script)).text()).match(/detector-\w+\.js/);
	const { readCodes } = await import(new URL(chunk, script));
	return readCodes(await createImageBitmap(new Blob([Uint8Array.from(atob(%q), c => c.charCodeAt(0))])));
})()`

func TestUnitsHaveLabelsSheetsAndAPlaceInTheDriversFile(t *testing.T) {
	t.Parallel()
	j := palletsAndATote(t)
	run, tote := newStoredRun(t, j), j.Units[len(j.Units)-1]
	tote.Contents = slices.DeleteFunc(slices.Clone(tote.Contents), func(p job.Parcel) bool { return p.ID == "lost" })
	tote.Plan.Placements = slices.DeleteFunc(slices.Clone(tote.Plan.Placements), func(pl job.Placement) bool { return pl.Parcel == "lost" })
	tote.Plan.Metrics = job.Metrics{}
	run.do(dock.Action{Type: dock.Built, Built: &dock.BuiltUnit{Unit: tote, Short: []dock.Absent{{Parcel: "lost", Why: "missing"}}}})
	p := openPage(t, startServer(t).URL)
	p.openRun(run)
	choose := func(name, value string) {
		p.run(fmt.Sprintf(`{ const s = document.querySelector("select[name=%s]"); s.value = %q; s.dispatchEvent(new Event("change")) }`, name, value))
	}
	if csv := string(p.saved("Units as CSV")); strings.Count(csv, `"inside"`) != 107 || !strings.Contains(csv, `"lost",,,"D","missing"`) {
		t.Errorf("the units' CSV is\n%s", csv)
	}
	p.tap("text=Load sheet")
	p.waitText("108 pieces: 1 loose, the rest in 3 pallets, 1 tote")
	p.waitText("lost (" + tote.ID + ")")
	p.screenshot("units-load-sheet")

	p.tap("text=Units")
	p.waitText("2 of 2")
	p.checkScreen("unit-labels")
	if pages := p.printedPages("unit-labels-sheet"); pages != 1 {
		t.Errorf("four labels take %d sheets", pages)
	}
	for _, paper := range []string{"a6", "inches"} {
		if choose("label-paper", paper); p.printedPages("unit-labels-"+paper) != len(j.Units) {
			t.Errorf("on %s, a label is not a page", paper)
		}
	}
	p.tap("text=Layers and contents")
	p.waitText("Layers 1, 3")
	p.checkScreen("unit-sheet")
	if pages := p.printedPages("unit-sheets"); pages != len(j.Units) {
		t.Errorf("the sheets of %d units take %d pages", len(j.Units), pages)
	}

	p.tap("text=Labels")
	choose("unit", tote.ID)
	p.waitUntil(`document.querySelectorAll(".unit-label").length === 1`)
	p.run(`dispatchEvent(new Event("beforeprint"))`)
	p.call("Emulation.setEmulatedMedia", map[string]any{"media": "print"})
	picture, err := try(p, chromedp.CaptureScreenshot())
	if err != nil {
		t.Fatal(err)
	}
	p.call("Emulation.setEmulatedMedia", map[string]any{"media": ""})
	codes := evaluate[[]string](p, fmt.Sprintf(readByTheApp, base64.StdEncoding.EncodeToString(picture)))
	if !slices.Equal(codes, []string{tote.Label, tote.Label}) || run.Identify(tote.Label).Parcel != tote.ID {
		t.Errorf("the label of %s reads as %q", tote.Label, codes)
	}

	p.tap("text=For the driver")
	p.printedPages("units-unloading-list")
	p.tap("text=Send to the driver")
	p.open("file://" + p.download("text=Download"))
	p.viewport(390, 800)
	p.run(`location.hash = "stop-4"`)
	p.screenshot("driver-file-tote")
	stops := evaluate[[]string](p, `[...document.querySelectorAll("article")].map(stop => stop.textContent)`)
	open := "Open tote " + tote.ID + ", take 1: "
	for at, want := range []string{"comes off", "comes off (34 pieces)", open + "for C. It stays aboard for stop 4.", "lost", open + "for E. It is then empty."} {
		if at >= len(stops) || !strings.Contains(stops[at], want) || !strings.Contains(stops[at], fmt.Sprintf("08:%d0", at)) {
			t.Fatalf("stop %d lacks its time or %q: %q", at+1, want, stops)
		}
	}
}
