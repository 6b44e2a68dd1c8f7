package webtests

import (
	"archive/zip"
	"encoding/json"
	"fmt"
	"os"
	"slices"
	"strings"
	"testing"

	"github.com/stowline/stowline/core/fleet"
	"github.com/stowline/stowline/core/job"
)

// bookedDistricts has an appointment at nine in the north and another in the south, and one before the shift begins.
func bookedDistricts() *job.Job {
	const hour = 3600
	j := threeDistricts()
	j.Fleet[0].ShiftS = &job.Window{8 * hour, 16 * hour}
	for i := range j.Stops {
		j.Stops[i].ServiceS = 1200
	}
	nine := &[]job.Window{{9 * hour, 9*hour + 300}}
	j.Stops[0].WindowsS, j.Stops[6].WindowsS, j.Stops[3].WindowsS = nine, nine, &[]job.Window{{5 * hour, 6 * hour}}
	j.Stops[0].Note = "=1+1"
	return j
}

func TestADispatcherSeesTheDayAndExportsIt(t *testing.T) {
	t.Parallel()
	p := openPage(t, startServer(t).URL)
	p.pickFiles(`input[name="cargo-file"]`, jobFile(t, bookedDistricts()))
	p.tap("text=Use ")
	p.tap("text=Share out")
	p.waitText("No vehicle can be there within its window · window 05:00–06:00")
	p.waitFor(`[data-searching="false"]`)
	p.tap(".timeline-row svg")
	p.waitFor(".fleet-map .fleet-chosen")
	p.waitText("arrives")
	p.checkScreen("fleet-timeline")

	for n := 1; p.count(`[aria-label="Move North 1"]`) == 0; n++ {
		if n > 1 {
			p.tap("text=Close")
		}
		p.tap(fmt.Sprintf(`[data-trip="%d"] .fleet-trip-actions > :first-child`, n))
		p.waitFor("dialog .fleet-rows")
	}
	p.tap("text=Move North 1")
	p.waitUntil(`/(North|South) 1: \d+ min late/.test(document.querySelector("dialog .banner")?.textContent)`)
	p.checkScreen("fleet-prospects")
	p.tap("text=Another van")
	p.waitGone("dialog")
	p.tap("text=Search longer")
	p.tap("text=Search anyway")
	p.waitText("Better trips were found")

	p.tap("text=Print or export")
	p.checkScreen("fleet-export")
	p.printToPDF("fleet")
	p.run(`window.print = () => { window.printed = true }; window.printed = false`)
	p.tap("text=Print the load sheets")
	p.waitUntil("window.printed")
	p.waitUntil(`document.querySelectorAll(".fleet-sheets > .reports-sheet").length === document.querySelectorAll(".fleet-trips > li").length`)
	stops, err := os.ReadFile(p.download("text=Spreadsheet of all stops"))
	if sheet := string(stops); err != nil || strings.Count(sheet, "\r\n") != 10 || !strings.Contains(sheet, `"09:00–09:05",,"'=1+1"`) {
		t.Errorf("the spreadsheet is %s: %v", stops, err)
	}
	p.tap("text=Run files and drivers")
	packed, err := zip.OpenReader(p.download("text=Hand over and save"))
	if err != nil {
		t.Fatal(err)
	}
	defer packed.Close()
	names, trips := []string{}, p.count(".fleet-trips > li")
	for _, f := range packed.File {
		names = append(names, f.Name)
	}
	if len(names) != 2*trips || !slices.Contains(names, "01 Monday van 1.html") || !slices.Contains(names, "01 Monday van 1.stowline") {
		t.Errorf("the zip of %d trips holds %v", trips, names)
	}
	p.waitText("On another tablet")
}

// storeReleasedPlan writes a tablet's one plan as releases with no list of plans did: with no name, date or times.
func (p *tab) storeReleasedPlan(j *job.Job) {
	p.t.Helper()
	result := decoded[*fleet.Result](p.t, runCommand(p.t, "fleet", jobFile(p.t, j), "--effort", "30"))
	for i := range result.Trips {
		result.Trips[i].Times, result.Trips[i].Plan.Times = job.Times{}, job.Times{}
	}
	plan, err := json.Marshal(map[string]any{"id": "released", "revision": 4, "job": j, "result": result, "runs": []any{}})
	if err != nil {
		p.t.Fatal(err)
	}
	p.waitText("Try a depot")
	p.run(`indexedDB.open("stowline").onsuccess = ({ target }) => {
		const tx = target.result.transaction("values", "readwrite");
		tx.objectStore("values").put(` + string(plan) + `, "fleet");
		tx.oncomplete = () => { window.stored = true; };
	}`)
	p.waitUntil("window.stored")
	p.reload()
}

func TestAReleasedFleetPlanJoinsOthersAndAllMoveToANewTablet(t *testing.T) {
	t.Parallel()
	p := openPage(t, startServer(t).URL)
	saveAll := func() string {
		p.tap("text=Settings")
		return p.download("text=Save everything")
	}
	bringIn := func(file string) {
		p.tap("text=Settings")
		p.pickFiles(`dialog input[name="tablet-file"]`, file)
		p.waitGone("dialog")
		p.waitUntil(`document.querySelectorAll(".fleet-plans li").length === 2`)
	}
	p.storeReleasedPlan(threeDistricts())
	p.tap(".fleet-plans li > :last-child")
	p.waitText("3 vehicles for all 9 pieces")
	released := saveAll()

	p.open(startServer(t).URL)
	tuesday := threeDistricts()
	tuesday.ID, tuesday.Parcels = "Tuesday", tuesday.Parcels[:2]
	p.pickFiles(`input[name="cargo-file"]`, jobFile(t, tuesday))
	p.tap("text=Use ")
	p.tap("text=Share out")
	p.waitFor(`[data-searching="false"]`)
	p.tap("text=Jobs")
	bringIn(released)
	p.tap("text=Rename Monday")
	p.fill("dialog input", "Last week")
	p.tap("text=Save the name")
	p.waitText("Last week")
	p.checkScreen("fleet-plans")
	both := saveAll()

	p.open(startServer(t).URL)
	bringIn(both)
	p.waitFor(".home-runs li")
	if runs := p.count(".home-runs li"); runs != 4 {
		t.Errorf("%d runs came along, want the three of one plan and the one of the other", runs)
	}
	p.tap(".fleet-plans li:last-child > :last-child")
	p.waitText("3 vehicles for all 9 pieces")
	p.waitText("Last week")
	p.tap("text=Jobs")
	p.tap("text=Delete the fleet plan Last week")
	p.tap("dialog .button-danger")
	p.waitUntil(`document.querySelectorAll(".fleet-plans li").length === 1`)
	p.reload()
	p.tap(".fleet-plans li > :last-child")
	p.waitText("1 vehicle for all 2 pieces")
}
