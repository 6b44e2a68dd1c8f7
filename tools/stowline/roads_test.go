package main

import (
	"fmt"
	"net/http/httptest"
	"path/filepath"
	"strings"
	"testing"

	"github.com/stowline/stowline/core/job"
	"github.com/stowline/stowline/tools/internal/osrm/osrmtest"
)

const roundWithAnIsland = `{"vehicle": {"length_mm": 3000, "width_mm": 1700, "height_mm": 1700}, "depot": {"lat": 37.5, "lng": 127},
 "stops": [{"id": "A", "lat": 37.51, "lng": 127}, {"id": "isle", "lat": 38.1, "lng": 127}, {"id": "B", "lat": 37.51, "lng": 127.01}],
 "parcels": [{"id": "a", "stop": "A", "length_mm": 400, "width_mm": 300, "height_mm": 200},
  {"id": "i", "stop": "isle", "length_mm": 400, "width_mm": 300, "height_mm": 200},
  {"id": "b", "stop": "B", "length_mm": 400, "width_mm": 300, "height_mm": 200}]}`

func TestRoadsAreFetchedOnceAndThenWorkOffline(t *testing.T) {
	for _, c := range []struct {
		command, file string
		old           bool
	}{{"plan", "job.json", false}, {"fleet", "job.msgpack", false}, {"fleet", "job.json", true}} {
		t.Run(fmt.Sprint(c), func(t *testing.T) {
			server := httptest.NewServer(&osrmtest.Mock{MaxTableSize: 2, Old: c.old})
			kept := filepath.Join(t.TempDir(), c.file)
			online := invoke(t.Context(), roundWithAnIsland, c.command, "-", "--effort", "5", "--roads", server.URL, "--save-job", kept)
			server.Close()
			offline := invoke(t.Context(), "", c.command, kept, "--effort", "5")
			if online.code != 0 || offline.stdout != online.stdout {
				t.Fatalf("online: %s\noffline: %s", online.stderr, offline.stderr)
			}
			for _, want := range []string{"stays behind: isle", "1 with no road to their stop", "by road, from 127.0.0.1"} {
				if !strings.Contains(offline.stderr, want) {
					t.Errorf("no %q in %s", want, offline.stderr)
				}
			}
			if c.command == "plan" {
				if p := offline.plan(t); len(p.Placements) != 2 || p.Unplaced[0] != (job.Unplaced{Parcel: "i", Reason: job.NoRoad}) {
					t.Errorf("want only the island's parcel left: %s", offline.stderr)
				} else if *p.BackS-*p.LeaveS != 454 {
					t.Errorf("the round is not 454 s: %s", asJSON(t, p.Times))
				}
			} else if r, _ := job.DecodeFleetResult([]byte(offline.stdout)); len(r.Trips) != 1 || !c.old && r.Trips[0].DistanceM != 4040 {
				t.Errorf("want one trip of 4040 m: %s", offline.stderr)
			}
			if checked := invoke(t.Context(), offline.stdout, "check", kept, "-"); checked.code != 0 {
				t.Error(checked.stdout, checked.stderr)
			}
			if moved := invoke(t.Context(), "", c.command, kept, "--time", "0", "--depot", "37.4,127"); !strings.Contains(moved.stderr, "no longer holds") {
				t.Errorf("with another depot: %s", moved.stderr)
			}
		})
	}
}

func TestSummariesSayWhatKilometresRestOn(t *testing.T) {
	for flags, want := range map[string]string{
		"plan":                          "km as straight lines",
		"fleet --detour 1.3 --speed 30": "km estimated as straight lines x 1.3; driving times at 30 km/h",
		"plan --detour 0.5":             "detour",
	} {
		if got := invoke(t.Context(), roundWithAnIsland, append(strings.Fields(flags), "-", "--time", "0")...); !strings.Contains(got.stderr, want) {
			t.Errorf("%s: no %q in %s", flags, want, got.stderr)
		}
	}
}
