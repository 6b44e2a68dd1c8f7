package webtests

import (
	"encoding/json"
	"fmt"
	"testing"

	"github.com/google/go-cmp/cmp"

	"github.com/stowline/stowline/core/job"
	"github.com/stowline/stowline/core/sample"
)

// draftJob reads the job being set up from storage, where each edit goes.
func (p *tab) draftJob() job.Job {
	p.t.Helper()
	return decoded[job.Job](p.t, []byte(evaluate[string](p, `new Promise(found => {
		indexedDB.open("stowline").onsuccess = ({target: {result: db}}) => {
			db.transaction("values").objectStore("values").get("draft").onsuccess = e => {
				db.close();
				found(JSON.stringify(e.target.result.job));
			};
		};
	})`)))
}

func TestPalletsAreTypedInFewTapsForASemiTrailer(t *testing.T) {
	t.Parallel()
	p := openPage(t, startServer(t).URL)
	p.tap("text=New job")
	p.tap("text=53 ft trailer")
	p.fill("text=Door height", "270")
	p.tap("text=Semi-trailer")
	for _, entry := range [][2]string{
		{"vehicle.axles[0].x_mm", "90"}, {"wheelbase", "500"}, {"king-pin-lead", "30"}, {"vehicle.axles[1].x_mm", "1300"},
		{"vehicle.tractor.drive.max_kg", "15400"},
	} {
		p.fill(fmt.Sprintf("[name=%q]", entry[0]), entry[1])
	}
	p.checkScreen("setup-axles")
	truck := p.draftJob().Vehicle
	wantTractor := job.Tractor{Steer: job.Axle{XMM: -3800}, Drive: job.Axle{XMM: 1200, MaxKG: 15400}}
	if truck.DoorHeightMM != 2700 || truck.Axles[0].XMM != 900 || truck.Axles[1].XMM != 13000 || *truck.Tractor != wantTractor {
		t.Errorf("the vehicle is %+v with %+v", truck, truck.Tractor)
	}

	p.tap("text=Next: pieces")
	p.checkScreen("setup-quick-empty")
	// Each pallet takes three taps: its kind, which leaves the height ready to be typed, its weight and its stop.
	var want []job.Parcel
	for n, kind := range []struct {
		name          string
		length, width int
	}{{"Euro", 1200, 800}, {"Euro", 1200, 800}, {"Industrial", 1200, 1000}, {"GMA", 1220, 1016}, {"Euro", 1200, 800}} {
		pallet := job.Parcel{
			ID: fmt.Sprint("P", n+1), Stop: fmt.Sprint("Shop ", n), Packaging: job.Pallet,
			LengthMM: kind.length, WidthMM: kind.width, HeightMM: 1000 + 100*n, WeightKG: float64(300 + n),
		}
		p.tap("text=" + kind.name + " pallet")
		p.waitText(pallet.ID + " is added")
		p.keys(fmt.Sprint(pallet.HeightMM / 10))
		p.tap(`.setup-latest [name$=".weight_kg"]`)
		p.keys(fmt.Sprint(pallet.WeightKG))
		p.tap(`.setup-latest [name$=".stop"]`)
		p.keys(pallet.Stop)
		want = append(want, pallet)
	}
	if diff := cmp.Diff(want, p.draftJob().Parcels); diff != "" {
		t.Errorf("after 15 taps:\n%s", diff)
	}
	p.checkScreen("setup-quick")

	p.tap("text=More")
	p.tap("text=Fragile")
	p.tap("text=Stackable")
	p.tap("text=Strength, name and barcode")
	p.fill(`dialog [name$=".name"]`, "Glassware")
	p.checkScreen("setup-pallet")
	p.tap("text=Save")
	p.waitGone("dialog:modal")

	p.tap("text=Rules")
	p.waitFor(`[name="rules.max_reach_mm"][placeholder="90"]`)
	p.checkScreen("setup-loader")
	p.tap("text=A robot")
	p.waitFor(`[name="rules.max_reach_mm"][placeholder="0"]`)
	p.tap("text=Leave room for more cargo")
	p.tap("text=Keep within the axle limits")
	p.fill("text=Sizes may be off by", "50")
	p.waitText("Enter 0 to 10.")
	p.fill("text=Sizes may be off by", "1")
	rules := job.Rules{Loader: job.Robot, Aim: job.Dense, WithinAxles: new(false), ToleranceMM: new(10)}
	if diff := cmp.Diff(rules, p.draftJob().Rules); diff != "" {
		t.Error(diff)
	}
	p.tap("text=Plan the load")
	p.waitText("All 5 pieces fit")

	p.viewport(768, 1024)
	p.prefer("language", "ko")
	p.tap("text=작업")
	p.tap("text=새 작업")
	p.tap("text=다음: 화물")
	p.tap("text=Glassware")
	p.waitText("파손 주의")
	p.checkScreen("setup-own-items-korean")
	again := want[4]
	again.ID, again.Stop, again.Name, again.Fragile, again.MaxLoadKG = "P1", "", "Glassware", true, new(again.WeightKG)
	if diff := cmp.Diff([]job.Parcel{again}, p.draftJob().Parcels); diff != "" {
		t.Errorf("the remembered item:\n%s", diff)
	}
	p.tap("text=품목 지우기")
	p.tap("text=Glassware")
	p.waitUntil(`document.querySelectorAll(".setup-forget").length === 4`)
	p.tap("text=규칙")
	p.waitText("누가 싣나요?")
	p.checkScreen("setup-loader-korean")
}

func TestTheAppPlansAsTheCommandDoesForAPerson(t *testing.T) {
	t.Parallel()
	p := device{fullSearch: true}.openPage(t, startServer(t).URL)
	p.startPlanner()
	for _, j := range []*job.Job{sample.Delivery(sample.Options{Parcels: 120, Preload: sample.PreloadScan}), sample.Freight()} {
		asJSON, err := json.Marshal(j)
		if err != nil {
			t.Fatal(err)
		}
		path := tempFile(t, "job.json", asJSON)
		p.callPlanner("create", map[string]any{"run": j.ID, "job": j})
		first := decoded[*job.Plan](t, runCommand(t, "plan", path, "--loader", "person", "--time", "0"))
		// The overview leaves the spots out, since the page has them; its metrics tell any two plans apart.
		if diff := cmp.Diff(first.Metrics, p.callPlanner("overview", map[string]any{"run": j.ID}).Plan.Metrics); diff != "" {
			t.Errorf("%s: the first plans differ:\n%.1500s", j.ID, diff)
		}

		j.Rules.Loader = job.Person
		task, err := job.MarshalMessagePack(map[string]any{"job": j})
		if err != nil {
			t.Fatal(err)
		}
		slice := p.callPlanner("search_start", map[string]any{"task": task, "effort": 60})
		best := slice.Plan
		for !slice.Done {
			if slice = p.callPlanner("search_step", 200); slice.Plan != nil {
				best = slice.Plan
			}
		}
		searched := decoded[*job.Plan](t, runCommand(t, "plan", path, "--loader", "person", "--effort", "60"))
		if diff := cmp.Diff(searched, best); diff != "" {
			t.Errorf("%s: the searched plans differ:\n%.1500s", j.ID, diff)
		}
	}
}
