package main

import (
	"encoding/json"
	"path/filepath"
	"slices"
	"strings"
	"testing"

	"github.com/stowline/stowline/core/job"
	"github.com/stowline/stowline/core/units"
)

const carriedList = `id,L cm,W cm,H cm,kg,Quantity,Stop,Carrier,Fragile
tins,40,30,25,6,16,A,,
glass,30,20,20,2,3,B,,yes
pole,200,10,10,4,1,A,,
rug,60,30,30,5,1,B,loose,
pens,20,15,10,1,2,A,tote,
ink,20,15,10,1,2,C,tote,
`

var carriedFlags = strings.Fields("--vehicle 18t --carrier euro,height=120cm")

func withCarriers(t *testing.T, stdin string, args ...string) outcome {
	t.Helper()
	return invoke(t.Context(), stdin, slices.Concat(args, carriedFlags)...)
}

func TestPlanTakesBothStepsAndCheckJudgesBoth(t *testing.T) {
	list, kept := saved(t, "cargo.csv", carriedList), filepath.Join(t.TempDir(), "job.json")
	planned := withCarriers(t, "", "plan", list, "--effort", "10", "--save-job", kept)
	plan := planned.plan(t)
	if len(plan.Units) != 3 || len(plan.Placements) != 5 || !strings.Contains(planned.stderr, "once on it: pole") {
		t.Fatalf("%d units, %d placements: %s", len(plan.Units), len(plan.Placements), planned.stderr)
	}
	for _, got := range []outcome{withCarriers(t, planned.stdout, "check", list, "-"), invoke(t.Context(), planned.stdout, "check", kept, "-")} {
		if got.code != 0 {
			t.Errorf("%+v", got)
		}
	}
	loose := invoke(t.Context(), "", "plan", list, "--time", "0", "--vehicle", "18t")
	if got := withCarriers(t, loose.stdout, "check", list, "-"); got.code != exitBrokenRules || !strings.Contains(got.stdout, `loose: parcel "tins#1"`) {
		t.Errorf("%+v", got)
	}
}

func TestCheckFindsWhatIsWrongWithUnits(t *testing.T) {
	list := saved(t, "cargo.csv", carriedList)
	formed := withCarriers(t, "", "units", list, "--effort", "5")
	if got := withCarriers(t, formed.stdout, "check", list, "-"); got.code != 0 || !strings.Contains(got.stdout, `"units":3,"packed":23`) {
		t.Fatalf("%+v\n%s", got, formed.stderr)
	}
	var r units.Result
	holding := func(line string) (*job.Unit, *job.Parcel) {
		u := &r.Units[slices.IndexFunc(r.Units, func(u job.Unit) bool { return strings.Contains(asJSON(t, u), line+"#1") })]
		return u, &r.Job.Parcels[slices.IndexFunc(r.Job.Parcels, func(p job.Parcel) bool { return p.ID == u.ID })]
	}
	for _, c := range []struct {
		line, want string
		spoil      func(*job.Unit, *job.Parcel)
	}{
		{"tins", "measures", func(_ *job.Unit, p *job.Parcel) { p.HeightMM-- }},
		{"tins", "weighs", func(_ *job.Unit, p *job.Parcel) { p.WeightKG -= 25 }},
		{"tins", "can carry", func(_ *job.Unit, p *job.Parcel) { *p.MaxLoadKG += 5 }},
		{"tins", "upright", func(_ *job.Unit, p *job.Parcel) { p.Vertical = "lwh" }},
		{"tins", "bounds", func(u *job.Unit, _ *job.Parcel) { u.Plan.Placements[0].XMM = 1000 }},
		{"tins", "differs from the job's in weight_kg", func(u *job.Unit, _ *job.Parcel) { u.Contents[0].WeightKG = 1 }},
		{"tins", "is in no unit", func(u *job.Unit, _ *job.Parcel) { u.Contents, u.Plan.Placements = nil, u.Plan.Placements[:15] }},
		{"glass", "fragile", func(_ *job.Unit, p *job.Parcel) { p.Fragile = false }},
		{"pens", `first needed at stop "A"`, func(_ *job.Unit, p *job.Parcel) { p.Stop = "C" }},
	} {
		r = units.Result{}
		if err := json.Unmarshal([]byte(formed.stdout), &r); err != nil {
			t.Fatal(err)
		}
		c.spoil(holding(c.line))
		if got := withCarriers(t, asJSON(t, r), "check", list, "-"); got.code != exitBrokenRules || !strings.Contains(got.stdout, c.want) {
			t.Errorf("want %q, got %+v", c.want, got)
		}
	}
}

func TestAFormedJobIsPlannedAndCheckedAsItIs(t *testing.T) {
	var r units.Result
	if err := json.Unmarshal([]byte(withCarriers(t, carriedList, "units", "-", "--time", "0").stdout), &r); err != nil {
		t.Fatal(err)
	}
	path := saved(t, "formed.json", asJSON(t, r.Job))
	if got := invoke(t.Context(), invoke(t.Context(), "", "plan", path, "--time", "0").stdout, "check", path, "-"); got.code != 0 {
		t.Errorf("%+v", got)
	}
}

const shopsList = `id,Name,L cm,W cm,H cm,kg,Quantity,Stop,Packaging
A,Rice,40,30,20,9,40,North,box
B,Rail,230,10,10,4,1,South,box
C,Soap,30,20,20,6,32,South,box
D,Water,120,80,100,300,1,South,pallet
`

func TestSummariesCountGoodsAndUnits(t *testing.T) {
	for _, c := range [][2]string{
		{"plan - --vehicle 7.5t --carrier euro", "74 of 74 pieces (72 in 2 units)"},
		{"plan - --vehicle 7.5t --carrier euro", "once on it: B Rail"},
		{"fleet - --vehicle 7.5t --carrier euro", "74 (72 in 2 units)"},
		{"units - --vehicle 7.5t --carrier euro,height=30cm", "warning: no unit was formed"},
	} {
		if got := invoke(t.Context(), shopsList, strings.Fields(c[0]+" --time 0")...); !strings.Contains(got.stderr, c[1]) {
			t.Errorf("%s: want %q in %s", c[0], c[1], got.stderr)
		}
	}
}

func TestFreightStaysOnAFloorWithRoomToSpare(t *testing.T) {
	for _, seed := range []string{"1", "2", "3"} {
		planned := invoke(t.Context(), shopsList, strings.Fields("plan - --vehicle 7.5t --carrier euro --loader person --effort 20 --seed "+seed)...)
		for _, p := range planned.plan(t).Placements {
			if p.Parcel != "B" && p.ZMM > 0 {
				t.Errorf("seed %s: %s stands %d mm up", seed, p.Parcel, p.ZMM)
			}
		}
	}
}

func TestBadCarriersAreNamed(t *testing.T) {
	for flag, want := range map[string]string{
		"sledge": "it can be euro,", "euro,height=tall": "180cm", "euro,colour=red": "is not one of height", "800x600x900": "kind=pallet", "tote,max_kg=1": "gross weight",
		"euro,height=180": "write centimetres as 180cm", "euro,height=10cm": "own floor of 144 mm", "cage,height=200": "a bare number is in mm",
		"120x80x150,kind=pallet": "LxWxH is in mm", "euro,max_kg=-5": `max_kg cannot be "-5"`, "tote,wall=30cm": "walls of 300 mm", "euro,kind=sack": "kind cannot be",
	} {
		if got := invoke(t.Context(), carriedList, "units", "-", "--vehicle", "18t", "--carrier", flag); got.code != exitBadInput || !strings.Contains(got.stderr, want) {
			t.Errorf("%s: %+v", flag, got)
		}
	}
}

func TestAFleetTakesBothStepsAndCheckJudgesBoth(t *testing.T) {
	list := saved(t, "cargo.csv", carriedList)
	shared := withCarriers(t, "", "fleet", list, "--time", "0")
	if !strings.Contains(shared.stderr, "2 x Euro pallet, with 19 pieces") || !strings.Contains(shared.stderr, "once on it: pole") {
		t.Fatalf("%d: %s", shared.code, shared.stderr)
	}
	if got := withCarriers(t, shared.stdout, "check", list, "-"); got.code != 0 {
		t.Errorf("%+v", got)
	}
	stronger := strings.ReplaceAll(shared.stdout, `"max_load_kg": 0`, `"max_load_kg": 900`)
	if got := withCarriers(t, stronger, "check", list, "-"); got.code != exitBrokenRules || !strings.Contains(got.stdout, "trip 1: unit") {
		t.Errorf("%+v", got)
	}
}
