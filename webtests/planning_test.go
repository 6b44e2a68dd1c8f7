package webtests

import (
	"bytes"
	"fmt"
	"os"
	"slices"
	"strings"
	"testing"

	"github.com/stowline/stowline/core/job"
	"github.com/stowline/stowline/core/sample"
)

func (p *tab) scrollTo(selector string) {
	p.t.Helper()
	p.waitFor(selector)
	p.run(fmt.Sprintf(`document.querySelector(%q).closest(".card").scrollIntoView()`, selector))
}

func TestTheSampleIsPlannedLookedOverAndReported(t *testing.T) {
	t.Parallel()
	p := device{webGL: true}.openPage(t, startServer(t).URL)
	p.waitText("Try a sample")
	p.checkScreen("home")
	p.tap("text=Try a sample")
	p.waitText("All 300 pieces fit")
	p.waitFor(`[data-searching="false"]`)
	p.checkScreen("overview")

	p.tap("text=Crush")
	p.waitText("Nothing on top")
	p.tap("text=One piece fewer")
	p.waitText("299 / 300")
	p.tap("text=Play the loading order")
	p.waitText("300 / 300")
	p.scrollTo(".overview-method")
	p.tap(".overview-method summary")
	p.scrollTo(".overview-metrics")
	p.waitFor(`[data-metric="density"] td:nth-child(2) .lucide`)
	p.screenshot("overview-metrics")

	p.scrollTo(".overview-route")
	p.screenshot("overview-route")
	before := decoded[job.Plan](t, p.saved("Plan as JSON"))
	p.tap("text=Plan")
	p.holdAction("search_start")
	p.tap("text=Reverse")
	p.tap(".banner .button-primary")
	p.waitGone(".banner .button-primary")
	p.tap(`[data-action="stop"]`)
	p.waitFor(`[data-searching="false"]`)
	p.run("release()")
	after := decoded[job.Plan](t, p.saved("Plan as JSON"))
	if slices.Reverse(before.Route); !slices.Equal(before.Route, after.Route) {
		t.Errorf("route %v, want %v", after.Route, before.Route)
	}
	reversed := sample.Delivery(sample.Options{Preload: sample.PreloadScan})
	reversed.Route = after.Route
	mustPassAudit(t, reversed, &after)
	p.checkScreen("reports-files")

	p.tap("text=For the driver")
	p.tap("text=Next stop")
	p.waitText("Take out in this order")
	p.checkScreen("reports-driver")
	p.tap("text=Load sheet")
	p.waitText("Loading order")
	p.checkScreen("reports-sheet")
	p.run(`dispatchEvent(new Event("beforeprint"))`)
	if rows := evaluate[int](p, `document.querySelectorAll(".reports-paper .reports-list tbody tr").length`); rows != 300 {
		t.Errorf("the printed sheet lists %d parcels, want 300", rows)
	}
	p.run(`dispatchEvent(new Event("afterprint"))`)
	if pages := bytes.Count(p.printToPDF("sheet"), []byte("/Type /Page\n")); pages < 8 {
		t.Errorf("the sheet prints on %d pages, too few for 300 parcels", pages)
	}

	p.tap("text=Plan")
	p.viewport(768, 1024)
	p.prefer("theme", "dark")
	p.prefer("language", "ko")
	p.waitText("모두 적재 가능")
	p.checkScreen("overview-portrait-dark-korean")
	p.viewport(390, 844)
	p.checkScreen("overview-phone")
	p.tap("text=작업")
	p.waitText("진행 중인 작업")
	p.checkScreen("home-phone")
}

func TestAJobIsSetUpByHandAndItsLeftoversGoToTheNextTruck(t *testing.T) {
	t.Parallel()
	p := openPage(t, startServer(t).URL)
	p.tap("text=New job")
	p.waitText("Typical figures")
	p.checkScreen("setup-vehicle")
	p.fill(`[name="vehicle.length_mm"]`, "50")
	p.fill(`[name="vehicle.width_mm"]`, "40")
	p.fill(`[name="vehicle.height_mm"]`, "40")
	p.fill("text=Vehicle name", "Cargo bike")
	p.tap("text=Save vehicle")
	p.tap("text=Next: pieces")
	p.tap("text=Add piece")
	p.tap("text=Save")
	p.waitFor(`dialog [aria-invalid="true"]`)
	p.tap("text=No. 5")
	p.fill("text=Quantity", "3")
	p.checkScreen("setup-parcel")
	p.tap("text=Save")
	p.waitText("No weight for 3 pieces")
	p.checkScreen("setup-parcels")
	p.tap("text=Rules")
	p.checkScreen("setup-rules")

	p.reload()
	p.tap("text=Rules")
	p.fill("text=Reach over others by at most", "30")
	p.screenshot("setup-stacking")
	p.tap("text=Plan the load")
	p.waitText("2 pieces will not be on this vehicle")
	p.waitText("No spot left")
	p.checkScreen("overview-left-behind")
	p.tap("text=Plan for the next vehicle")
	p.waitText("Cargo bike")
	p.tap("text=Plan the load")
	p.waitText("1 of 2 pieces fit")

	p.tap("text=Jobs")
	p.waitUntil(`document.querySelectorAll(".home-runs li").length === 2`)
	p.checkScreen("home-with-jobs")
	p.tap("text=Delete (next truck)")
	p.tap("text=Delete")
	p.waitUntil(`document.querySelectorAll(".home-runs li").length === 1`)
}

func TestAListAndAScanComeFromFilesAndUsersTextStaysText(t *testing.T) {
	t.Parallel()
	p := openPage(t, startServer(t).URL)
	p.waitFor(".intake")
	list := "Id;L (cm);W (cm);H (cm);Weight (kg)\r\n=1+1;40;30;20;1,5\r\n<b>x</b>;40;30;20;2\r\n007;40;oops;20;2\r\n"
	p.pickFiles(`input[name="cargo-file"]`, tempFile(t, "list.csv", []byte(list)))
	p.waitText("1 row cannot be read")
	p.checkScreen("intake-list")
	p.tap("text=Leave this row out")
	p.tap("text=Use 2 pieces")

	p.waitText("Cargo already on board")
	p.pickFiles(`input[name="scan-file"]`, tempFile(t, "notes.txt", []byte("1 2 3\nno points here\n")))
	p.waitText("line 2")
	p.tap("text=Cancel")
	var cloud strings.Builder
	for u := range 60 {
		for v := range 60 {
			fmt.Fprintf(&cloud, "%.3f %.3f 0.595\n0.595 %.3[1]f %.3[2]f\n", float64(u)/100+0.005, float64(v)/100+0.005)
		}
	}
	p.pickFiles(`input[name="scan-file"]`, tempFile(t, "cargo.xyz", []byte(cloud.String())))
	p.waitText("It shows surfaces only")
	p.checkScreen("intake-scan")
	p.tap("text=Use this scan")
	p.tap("text=Plan the load")
	p.startLoading()
	p.confirmUpTo(2)

	for _, title := range []string{"Plan as CSV", "Confirmation log as CSV"} {
		if csv := string(p.saved(title)); !strings.Contains(csv, `"'=1+1"`) || !strings.Contains(csv, `"<b>x</b>"`) {
			t.Errorf("%s does not keep the ids as text:\n%s", title, csv)
		}
	}
	for _, pl := range decoded[job.Plan](t, p.saved("Plan as JSON")).Placements {
		if pl.XMM < 600 && pl.YMM < 600 && pl.ZMM < 600 {
			t.Errorf("%+v lies in the scanned cargo", pl)
		}
	}
	p.tap("text=Load sheet")
	p.waitText("<b>x</b>")

	p.tap("text=Jobs")
	template, err := os.ReadFile(p.download("text=Template"))
	if err != nil {
		t.Fatal(err)
	}
	runCommand(t, "plan", tempFile(t, "template.csv", template), "--vehicle", "porter", "--strategy", "paper")
}
