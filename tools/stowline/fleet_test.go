package main

import (
	"context"
	"encoding/json"
	"path/filepath"
	"strings"
	"testing"

	"github.com/stowline/stowline/core/fleet"
)

const crates = `id,stop,lat,lng,length_mm,width_mm,height_mm,weight_kg,quantity
A,North,37.53,127.02,1200,800,1500,90,4
B,South,37.46,127.03,1200,800,1500,90,3
C,East,37.50,127.09,1200,800,1500,90,4
Mast,East,37.50,127.09,9000,100,100,30,1
`

func (o outcome) trips(t *testing.T) (r fleet.Result) {
	t.Helper()
	if err := json.Unmarshal([]byte(o.stdout), &r); o.code != 0 || err != nil {
		t.Fatalf("exit %d, %v: %s", o.code, err, o.stderr)
	}
	return r
}

func TestFleetFromAListAndFlags(t *testing.T) {
	folder := filepath.Join(t.TempDir(), "trips")
	args := []string{"fleet", "-", "--vehicle", "porter:2,fixed_cost=100", "--vehicle", "porter,fixed_cost=300,id=hired",
		"--depot", "37.4979,127.0276", "--effort", "20", "--out", folder}
	done := invoke(t.Context(), crates, args...)
	r := done.trips(t)
	if len(r.Trips) != 3 || r.Cost != 500 || r.Trips[2].Vehicle != "hired" || r.Trips[0].Job.Rules.HeightLimitMM != 1600 {
		t.Fatalf("want two own Porters and a hired one:\n%s", done.stderr)
	}
	if !strings.Contains(done.stderr, "1 too large for every vehicle: Mast") {
		t.Errorf("summary:\n%s", done.stderr)
	}
	for i := range r.Trips {
		if checked := invoke(t.Context(), "", "check", tripFile(folder, i, "job"), tripFile(folder, i, "plan")); checked.code != 0 {
			t.Errorf("trip %d: %s%s", i+1, checked.stdout, checked.stderr)
		}
	}
	if again := invoke(t.Context(), crates, args...); again.code != exitBadInput || !strings.Contains(again.stderr, "holds trips already") {
		t.Errorf("into the same folder: exit %d, %s", again.code, again.stderr)
	}
}

func TestAnInterruptedFleetPrintsItsFirstAnswer(t *testing.T) {
	ctx, cancel := context.WithCancel(t.Context())
	cancel()
	if r := invoke(ctx, "", "fleet", saved(t, "crates.csv", crates), "--vehicle", "porter", "--time", "1h").trips(t); len(r.Unplaced) != 1 {
		t.Errorf("left: %v", r.Unplaced)
	}
}

func TestBadFleets(t *testing.T) {
	for spec, want := range map[string]string{
		"":                     "names no vehicles",
		"bus:2":                `cannot be "bus"`,
		"porter:two":           `count must be a whole number, not "two"`,
		"porter,price=3":       `"price" is none of`,
		"porter,fixed_cost=-1": "fixed_cost",
	} {
		args := []string{"fleet", "-"}
		if spec != "" {
			args = append(args, "--vehicle", spec)
		}
		if o := invoke(t.Context(), crates, args...); o.code != exitBadInput || !strings.Contains(o.stderr, want) {
			t.Errorf("%q: exit %d, %s", spec, o.code, o.stderr)
		}
	}
}

func TestFleetSaysWhichStopsHaveNoPosition(t *testing.T) {
	list := "id,stop,lat,lng,length_mm,width_mm,height_mm\nA,Quay,,,600,400,300\nB,North,37.53,127.02,600,400,300\n"
	done := invoke(t.Context(), list, "fleet", "-", "--vehicle", "porter", "--time", "0")
	if r := done.trips(t); len(r.Trips) != 1 || len(r.Unplaced) > 0 {
		t.Errorf("%d trips leave %v", len(r.Trips), r.Unplaced)
	}
	for _, want := range []string{"note: there is no depot", "warning: stops with no position are served, but add no kilometres: Quay\n"} {
		if !strings.Contains(done.stderr, want) {
			t.Errorf("no %q in:\n%s", want, done.stderr)
		}
	}
}

// tiles overload a trailer's drive axle if they stand against the cab wall.
const tiles = "id,packaging,length_mm,width_mm,height_mm,weight_kg,quantity\nTiles,pallet,1200,1000,900,1400,14\n"

func TestAxleLimitsSteerACargoList(t *testing.T) {
	for _, command := range []string{"plan", "fleet"} {
		args := []string{command, "-", "--vehicle", "trailer", "--time", "0"}
		said := invoke(t.Context(), tiles, args...).stderr
		if !strings.Contains(said, "Axle     drive") || strings.Contains(said, "OVERLOADED") || strings.Contains(said, "Left") {
			t.Errorf("%s:\n%s", command, said)
		}
		if said := invoke(t.Context(), tiles, append(args, "--rule", "within_axles=false")...).stderr; !strings.Contains(said, "of 11500 kg: OVERLOADED") {
			t.Errorf("%s without the rule:\n%s", command, said)
		}
	}
}

func TestCheckHoldsAListToItsAxlesOnlyIfAsked(t *testing.T) {
	plan := invoke(t.Context(), tiles, "plan", "-", "--vehicle", "trailer", "--time", "0", "--rule", "within_axles=false").stdout
	args := []string{"check", saved(t, "tiles.csv", tiles), "-", "--vehicle", "trailer"}
	if o := invoke(t.Context(), plan, args...); o.code != 0 {
		t.Errorf("exit %d: %s%s", o.code, o.stdout, o.stderr)
	}
	if o := invoke(t.Context(), plan, append(args, "--rule", "within_axles=true")...); !strings.Contains(o.stdout, "drive carries") {
		t.Errorf("with the rule, exit %d: %s%s", o.code, o.stdout, o.stderr)
	}
}

func TestEveryTripHasItsVerdict(t *testing.T) {
	done := invoke(t.Context(), tiles, "fleet", "-", "--vehicle", "trailer,payload_kg=17000", "--time", "0", "--rule", "within_axles=false")
	if trips := len(done.trips(t).Trips); trips != 2 || strings.Count(done.stderr, "\nStands ") != trips || !strings.Contains(done.stderr, "AXLE OVERLOADED") {
		t.Errorf("%d trips:\n%s", trips, done.stderr)
	}
}

func TestTallPiecesStandSoThatTheRestFitsASmallContainer(t *testing.T) {
	list := "id,length_mm,width_mm,height_mm,weight_kg,quantity\nCabinet,1200,1000,2150,450,23\n"
	done := invoke(t.Context(), list, "fleet", "-", "--vehicle", "40hc", "--vehicle", "20ft", "--effort", "20")
	if r := done.trips(t); len(r.Trips) != 2 || r.Trips[1].Vehicle != "20ft" {
		t.Errorf("want one of each:\n%s", done.stderr)
	}
}

func TestUnevenTripsAreToldOfTheFlagThatEvensThem(t *testing.T) {
	list := "id,stop,lat,lng,length_mm,width_mm,height_mm,weight_kg\nA,Near,37.50,127.03,600,400,300,700\nB,Far,37.70,127.03,600,400,300,700\n"
	args := []string{"fleet", "-", "--vehicle", "porter", "--depot", "37.4979,127.0276", "--time", "0"}
	for hinted, args := range map[bool][]string{true: args, false: append(args, "--even")} {
		if said := invoke(t.Context(), list, args...).stderr; strings.Contains(said, "--even shares") != hinted {
			t.Errorf("%v:\n%s", args, said)
		}
	}
}
