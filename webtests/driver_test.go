package webtests

import (
	"encoding/json"
	"fmt"
	"os"
	"slices"
	"strings"
	"testing"

	"github.com/stowline/stowline/core/dock"
	"github.com/stowline/stowline/core/job"
	"github.com/stowline/stowline/core/sample"
)

// planJob takes a job through its file to its first plan.
func (p *tab) planJob(j *job.Job) {
	p.t.Helper()
	written, err := json.Marshal(j)
	if err != nil {
		p.t.Fatal(err)
	}
	p.waitFor(".intake")
	p.pickFiles(`input[name="cargo-file"]`, tempFile(p.t, "job.json", written))
	p.tap("dialog .button-primary")
	p.tap("text=Plan the load")
	p.endSearch()
}

// endSearch stops the overview's search, unless it has ended by itself.
func (p *tab) endSearch() {
	p.t.Helper()
	p.waitUntil(`(document.querySelector('[data-action="stop"]')?.click(), document.querySelector('[data-searching="false"]'))`)
}

// overlappingNumbers counts the pairs of numbers in one picture that cover each other.
const overlappingNumbers = `[...document.querySelectorAll(".reports-picture")].flatMap(picture => {
	const boxes = [...picture.querySelectorAll(".reports-label rect")].map(label => label.getBoundingClientRect());
	return boxes.flatMap((a, n) => boxes.slice(0, n).filter(b => a.left < b.right && b.left < a.right && a.top < b.bottom && b.top < a.bottom));
}).length`

func TestTheDriverGetsAFileAndAPrintedUnloadingList(t *testing.T) {
	t.Parallel()
	const markup, parcels = `<img src=x onerror=alert(1)>&amp;`, 120
	j := sample.Delivery(sample.Options{Parcels: parcels, Stops: 4, EnvelopePercent: 20})
	j.ID, j.Stops[0].Name, j.Parcels[0].ID = "</title>"+markup, "</summary>"+markup, markup
	j.Route, j.ShiftS = []string{j.Stops[0].ID, j.Stops[1].ID, j.Stops[2].ID, j.Stops[3].ID}, &job.Window{8 * 3600, 20 * 3600}
	first := &j.Stops[0]
	first.Address, first.Note, first.Phone, first.WindowsS = markup, markup, markup+" 555 0100", &[]job.Window{{0, 7 * 3600}}
	p := openPage(t, startServer(t).URL)
	p.planJob(j)
	p.tap("text=Reports")

	printed := func(name, rows string, numbered int) int {
		p.run(`window.print = () => { window.printed = true }; window.printed = false`)
		p.tap("text=Print")
		p.waitUntil("window.printed")
		p.call("Emulation.setEmulatedMedia", map[string]any{"media": "print"})
		defer p.run(`dispatchEvent(new Event("afterprint"))`)
		defer p.call("Emulation.setEmulatedMedia", map[string]any{"media": ""})
		if numbers, overlaps := p.count(".reports-paper .reports-label"), evaluate[int](p, overlappingNumbers); numbers != numbered || overlaps > 0 {
			t.Errorf("the pictures have %d numbers, and %d pairs overlap", numbers, overlaps)
		}
		p.viewport(718, 1400)
		defer p.viewport(1024, 768)
		p.screenshot(name)
		return p.count(".reports-paper " + rows)
	}
	if rows := printed("printed-sheet", ".reports-list tbody tr", parcels); rows != parcels {
		t.Errorf("the printed load sheet has %d parcels", rows)
	}
	p.tap("text=For the driver")
	if rows := printed("printed-unloading-list", ".round-visit", 0); rows != len(j.Stops) {
		t.Errorf("the printed unloading list has %d stops", rows)
	}

	p.run(`navigator.canShare = () => true; navigator.share = async ({ files }) => { window.shared = await files[0].text() }`)
	p.tap("text=Send to the driver")
	file := p.download("text=Download")
	p.checkScreen("reports-send")
	p.tap("text=Share")
	p.waitGone("dialog")
	if saved, err := os.ReadFile(file); err != nil || string(saved) != evaluate[string](p, "window.shared") {
		t.Errorf("the shared file is not the saved one (%v)", err)
	}

	// The file is in Korean while the screen stays in English.
	p.prefer("paperLanguage", "ko")
	p.tap("text=For the driver")
	p.screenshot("paper-language")
	p.tap("text=Send to the driver")
	korean := p.download("text=Download")
	p.prefer("paperLanguage", "screen")
	p.viewport(360, 740)
	p.tap(`[aria-label="Language"]`)
	p.checkScreen("languages")
	p.tap(`.languages [lang="ko"]`)
	p.waitText("보고서")

	p.viewport(360, 740)
	p.open("file://" + korean)
	p.waitText("길 안내")
	p.screenshot("driver-file-korean")
	p.open("file://" + file)
	p.waitText("Late by")
	p.waitText("from the door")
	p.checkScreen("driver-file")
	for what, holds := range map[string]string{
		"fetches nothing":                         `!document.querySelector("img, link, iframe, [src]")`,
		"links only to itself, a number and maps": `[...document.links].every(a => /^(#|tel:5550100$|geo:|https:..(www.google|maps.apple).com.)/.test(a.getAttribute("href")))`,
		"opens at the first stop":                 `document.querySelector('[href^="tel:"]').getBoundingClientRect().bottom < innerHeight`,
		"lists every parcel":                      fmt.Sprintf(`document.querySelectorAll(".reports-unloading li").length === %d`, parcels),
		"has a part for each stop":                `document.querySelectorAll("article").length === 4`,
		"keeps users' text": fmt.Sprintf(`document.title.startsWith(%q) && [%q, %q].every(text => [...document.querySelectorAll("h3, .round-note")].some(e => e.textContent.trim() === text))`,
			j.ID, j.Stops[0].Name, markup),
	} {
		if !evaluate[bool](p, holds) {
			t.Errorf("it is not so that the driver's file %s", what)
		}
	}
	p.tap("#stop-1 label")
	p.open("about:blank")
	p.open("file://" + file)
	p.waitUntil(`document.querySelector("#done-1").checked && Math.abs(document.querySelector("#stop-2").getBoundingClientRect().top) < 2`)
	p.screenshot("driver-file-stop")
}

func TestTheDriverIsNotSentToACancelledStop(t *testing.T) {
	t.Parallel()
	j := sample.Delivery(sample.Options{Parcels: 60, Stops: 3})
	j.Route, j.Stops[1].Name = []string{j.Stops[0].ID, j.Stops[1].ID, j.Stops[2].ID}, "Corner shop"
	for i := range j.Parcels {
		j.Parcels[i].Name = "ארון\u202e"
	}
	run := newStoredRun(t, j)
	run.do(dock.Action{Type: dock.Start})
	run.confirm(len(j.Parcels))
	run.do(dock.Action{Type: dock.CancelStop, Stop: j.Route[1]})
	p := openPage(t, startServer(t).URL)
	p.openRun(run)

	const notice = "Cancelled, do not drive there: 2 (Corner shop)"
	if log := string(p.saved("Confirmation log as CSV")); !strings.Contains(log, `"cancel_stop",,,,,,,,,"`+j.Route[1]) {
		t.Errorf("the log names no cancelled stop:\n%s", log)
	}
	p.tap("text=Load sheet")
	p.waitText(notice)
	p.screenshot("cancelled-sheet")
	p.tap("text=For the driver")
	p.tap(`[aria-label="Next stop"]`)
	p.waitText("stow them on the floor")
	p.checkScreen("cancelled-driver")
	p.tap("text=Send to the driver")
	p.open("file://" + p.download("text=Download"))
	p.waitText(notice)
	p.viewport(390, 1400)
	p.screenshot("cancelled-driver-file")
	stops := evaluate[[]string](p, `[...document.querySelectorAll("article .overview-chip")].map(chip => chip.textContent)`)
	if !slices.Equal(stops, []string{"1", "3", "×"}) {
		t.Errorf("the driver's file has the stops %v", stops)
	}
	if line := evaluate[string](p, `document.querySelector(".reports-unloading .muted").textContent`); !strings.HasPrefix(line, "\u2067ארון\u2069 · ") {
		t.Errorf("a Hebrew name is not set apart from the sizes: %+q", line)
	}
}
