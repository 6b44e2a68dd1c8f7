package manifest_test

import (
	"strings"
	"testing"

	"github.com/stowline/stowline/core/manifest"
)

func TestAColumnSaysWhatEachLineGoesOn(t *testing.T) {
	const carton, pallet = "40,30,20,", "120,80,150,"
	for _, c := range []struct{ header, rows, want, warning string }{
		{"Carrier", carton + "Euro pallet;" + carton + "EPAL;" + carton + "tote;" + carton + "Roll cage;" + carton + "loose;" + carton, "euro euro tote cage loose -", ""},
		{"Ladungsträger", carton + "Europalette;" + carton + "Rollbehälter;" + carton + "lose", "euro cage loose", ""},
		{"운반구", carton + "팔레트;" + carton + "롤테이너;" + carton + "토트", "euro cage tote", ""},
		{"Pack on", carton + "Half;" + carton + "GMA;" + carton + "sledge", "half gma -", "sledge"},
		{"Carrier", carton + "DHL;" + carton + "UPS;" + carton + "Palletways", "- - -", ""},
		{"Packaging", carton + "Euro pallet;" + carton + "tote", "pallet -", ""},
		{"Load carrier", pallet + "EPAL;" + carton + "EPAL", "pallet euro", ""},
	} {
		list := "Weight kg,L cm,W cm,H cm," + c.header + "\n9," + strings.ReplaceAll(c.rows, ";", "\n9,")
		reading := read(t, list, manifest.Options{Carriers: []string{"half"}})
		var got []string
		for _, p := range reading.Table.Sample {
			if got = append(got, p.Carrier+string(p.Packaging)); got[len(got)-1] == "" {
				got[len(got)-1] = "-"
			}
		}
		if notes := messages(reading.Notes); strings.Join(got, " ") != c.want || !strings.Contains(notes, c.warning) {
			t.Errorf("%s: got %v, want %s; %s", c.header, got, c.want, notes)
		}
	}
}
