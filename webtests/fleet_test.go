package webtests

import (
	"encoding/json"
	"fmt"
	"os"
	"testing"

	"github.com/google/go-cmp/cmp"

	"github.com/stowline/stowline/core/fleet"
	"github.com/stowline/stowline/core/job"
	"github.com/stowline/stowline/core/sample"
)

// threeDistricts has three stops to the north, east and south, with one crate each, and vans that take four.
func threeDistricts() *job.Job {
	van := job.Vehicle{LengthMM: 4300, WidthMM: 1100, HeightMM: 1200}
	j := &job.Job{
		Version: job.Version, ID: "Monday", Depot: &job.Location{Lat: 37.5, Lng: 127},
		Fleet: []job.FleetVehicle{{ID: "van", Vehicle: van, FixedCost: 100, CostPerKM: 2, MaxStops: 4}},
	}
	for d, name := range []string{"North", "East", "South"} {
		for n := range 3 {
			north, east := [3]float64{0.05, 0, -0.05}[d]+0.006*float64(n), [3]float64{0, 0.06, 0}[d]+0.008*float64(n%2)
			id := fmt.Sprint(name, " ", n+1)
			j.Stops = append(j.Stops, job.Stop{ID: id, Lat: new(37.5 + north), Lng: new(127 + east)})
			j.Parcels = append(j.Parcels, job.Parcel{ID: "Crate " + id, Stop: id, LengthMM: 1000, WidthMM: 900, HeightMM: 800, WeightKG: 12})
		}
	}
	return j
}

func jobFile(t *testing.T, j *job.Job) string {
	t.Helper()
	data, err := json.Marshal(j)
	if err != nil {
		t.Fatal(err)
	}
	return tempFile(t, "job.json", data)
}

// tripCards returns what the list says of each trip's cargo.
func (p *tab) tripCards() []string {
	p.t.Helper()
	return evaluate[[]string](p, `[...document.querySelectorAll(".fleet-trip-actions > :first-child")].map((e) => e.textContent)`)
}

func TestAFleetIsSharedOutAndLoaded(t *testing.T) {
	t.Parallel()
	p := openPage(t, startServer(t).URL)
	p.pickFiles(`input[name="cargo-file"]`, jobFile(t, threeDistricts()))
	p.tap("text=Use ")
	p.tap("text=Edit van")
	p.fill("text=How many", "-3")
	p.tap("text=Save")
	p.waitFor(`dialog [aria-invalid="true"]`)
	p.fill("text=How many", "3")
	p.checkScreen("fleet-vehicle")
	p.tap("text=Save")
	p.waitText("van · × 3")
	p.checkScreen("fleet-vehicles")
	p.tap("text=Share out")
	p.waitText("3 vehicles for all 9 pieces")
	p.waitFor(`[data-searching="false"]`) // a better result may number the trips anew
	p.tap(".fleet-map svg")
	p.waitFor(".fleet-picked .button")
	p.checkScreen("fleet-trips")

	p.tap(`[data-trip="2"] .fleet-trip-actions > :first-child`)
	p.checkScreen("fleet-stops")
	p.tap("dialog .fleet-rows .button")
	p.checkScreen("fleet-move")
	before := p.tripCards()
	p.tap("text=3. Monday van 3")
	p.waitGone("dialog")
	moved := p.tripCards()
	if moved[0] != before[0] || moved[1] >= before[1] || moved[2] <= before[2] {
		t.Fatalf("a move from the second trip to the third made %v of %v", moved, before)
	}
	p.reload()
	p.waitFor(`[data-trip="3"]`)
	if got := p.tripCards(); !cmp.Equal(got, moved) {
		t.Fatalf("after a reload the trips are %v, want %v", got, moved)
	}

	file := p.download("text=Save Monday van 1 as a file for another tablet")
	p.waitText("On another tablet")
	if data, err := os.ReadFile(file); err != nil || string(data[:12]) != "stowline run" {
		t.Errorf("the saved trip is no run file: %v", err)
	}

	p.tap(`[data-trip="3"] .button-primary`)
	p.startLoading()
	p.confirmUpTo(1)
	p.tap("text=Problem")
	p.tap("text=Finish loading")
	p.tap("dialog:not(:has(.choice)) .button-primary")
	p.waitText("Monday van 3 leaves")
	p.screenshot("fleet-finished")
	p.tap("text=Put on another vehicle")
	p.waitFor("dialog .choice")
	if choices := p.count("dialog .choice"); choices != 1 {
		t.Errorf("%d vehicles are offered the leftovers, but only one is here and unfinished", choices)
	}
	p.tap("text=2. Monday van 2")
	// It has two stops and may make four, so one of the three is still on offer.
	p.waitText("Monday van 3 leaves 1 piece behind")
	p.tap("text=Fleet")
	p.waitText("Changed")
	p.viewport(768, 1024)
	p.prefer("theme", "dark")
	p.prefer("language", "ko")
	p.waitText("변경됨")
	p.checkScreen("fleet-portrait-dark-korean")
	p.viewport(390, 844)
	p.checkScreen("fleet-phone")
}

func TestAnOverfullTruckGetsMoreVehiclesAndTheDepotSampleOpens(t *testing.T) {
	t.Parallel()
	p, j := device{fullSearch: true}.openPage(t, startServer(t).URL), threeDistricts()
	j.Vehicle, j.Fleet = j.Fleet[0].Vehicle, nil
	p.pickFiles(`input[name="cargo-file"]`, jobFile(t, j))
	p.tap("text=Use ")
	p.tap("text=Plan the load")
	p.tap("text=Use more vehicles")
	p.waitText("3 vehicles for all 9 pieces")
	p.tap("text=Jobs")
	p.waitText("3 vehicles")
	p.checkScreen("home-with-fleet")
	if runs := p.count(".home-runs li"); runs != 0 {
		t.Errorf("%d runs still hold the fleet's parcels", runs)
	}
	p.tap("text=Try a depot")
	p.waitText("for all 1,100 pieces")
	p.tap("text=Stop")
	p.waitFor(`[data-searching="false"]`)
	p.tap(".timeline-row svg")
	p.checkScreen("fleet-sample")
}

// failOnDemand makes the op named by window.failingOp unknown, and the writes of the fleet plan fail while window.diskFull.
const failOnDemand = `{
	const post = Worker.prototype.postMessage, put = IDBObjectStore.prototype.put;
	Worker.prototype.postMessage = function (request, ...rest) {
		if (window.failingOp && request instanceof Uint8Array) {
			const at = String.fromCharCode(...request.subarray(0, 24)).indexOf(window.failingOp);
			if (at >= 0) request[at]++;
		}
		return post.call(this, request, ...rest);
	};
	IDBObjectStore.prototype.put = function (value, key) {
		if (window.diskFull && key === "fleet") throw new DOMException("full", "QuotaExceededError");
		return put.apply(this, arguments);
	};
}`

func TestAFleetThatFailsLosesNoRunAndLeavesNoError(t *testing.T) {
	t.Parallel()
	p, j := openPage(t, startServer(t).URL), threeDistricts()
	j.Vehicle, j.Fleet = j.Fleet[0].Vehicle, nil
	j.Vehicle.Axles = []job.Axle{{XMM: -500, EmptyKG: 900, MaxKG: 1500}, {XMM: 3000, EmptyKG: 700, MaxKG: 1800}}
	j.Stops[4].Lat, j.Stops[4].Lng = nil, nil
	p.run(failOnDemand)
	p.planJob(j)
	for _, failure := range []string{`window.failingOp = "first"`, `window.failingOp = ""; window.diskFull = true`} {
		p.run(failure)
		p.tap("text=Use more vehicles")
		p.waitUntil(`document.querySelector(".toast")?.textContent.length > 0 && document.querySelector(".toast").textContent !== window.said`)
		p.run(`window.said = document.querySelector(".toast").textContent`)
		p.tap("text=Jobs")
		p.tap(".home-runs li button:last-child")
	}
	p.run(`window.diskFull = false`)
	p.tap("text=Use more vehicles")
	p.waitText("3 vehicles for all 9 pieces")
	p.waitText("Served, but counted in no distance: East 2")
	p.waitUntil(`[...document.querySelectorAll(".fleet-verdict")].filter((e) => e.textContent.includes("Rear axle")).length === 3`)
	p.checkScreen("fleet-verdicts")

	p.tap("text=Change vehicles")
	p.tap("text=Drop the trips")
	p.run(`window.failingOp = "start"`)
	p.tap("text=Share out")
	p.waitText("The job could not be shared out")
	p.tap("text=Jobs")
	j.Vehicle.Name, j.Vehicle.LengthMM = "Long van", 5000
	p.pickFiles(`input[name="cargo-file"]`, jobFile(t, j))
	p.tap("text=Use ")
	p.tap("text=Several vehicles")
	p.waitText("Long van · any number")
	p.waitText("1 stop with no position")
	if p.count(".banner.tone-danger") > 0 {
		t.Error("the last job's failure is shown on this one")
	}
	p.checkScreen("fleet-chosen-vehicle")
	p.tap("text=Use the vehicles of the last plan instead")
	p.waitText("truck · any number")
}

func TestWASMAndNativeGiveIdenticalTrips(t *testing.T) {
	t.Parallel()
	p := device{fullSearch: true}.openPage(t, startServer(t).URL)
	p.startModule("fleet")
	many := sample.Depot(2)
	many.Parcels = many.Parcels[:150]
	few, containers := *many, *many
	many.Fleet = []job.FleetVehicle{{ID: "cart", Vehicle: job.Vehicle{LengthMM: 1400, WidthMM: 1100, HeightMM: 1000}, CostPerKM: 1}}
	few.Fleet = []job.FleetVehicle{{ID: "bike", Vehicle: job.Vehicle{LengthMM: 950, WidthMM: 500, HeightMM: 500}, CostPerKM: 1}}
	containers.Fleet, containers.Parcels = few.Fleet, []job.Parcel{
		{ID: "A", LengthMM: 310, WidthMM: 240, HeightMM: 200, Quantity: 40}, {ID: "B", LengthMM: 400, WidthMM: 300, HeightMM: 220, Quantity: 30},
	}
	type slice struct {
		Done   bool          `json:"done"`
		Result *fleet.Result `json:"result"`
	}
	for name, j := range map[string]*job.Job{"many to a vehicle": many, "few to a vehicle": &few, "containers": &containers} {
		native := decoded[*fleet.Result](t, runCommand(t, "fleet", jobFile(t, j), "--seed", "7", "--effort", "150"))
		var inBrowser *fleet.Result
		for s := callModule[slice](p, "start", map[string]any{"job": j, "seed": 7, "effort": 150}); !s.Done; {
			if s = callModule[slice](p, "step", 200); s.Result != nil {
				inBrowser = s.Result
			}
		}
		if diff := cmp.Diff(native, inBrowser); diff != "" {
			t.Errorf("%s: the trips differ:\n%.1500s", name, diff)
		}
	}
}
