package manifest_test

import (
	"fmt"
	"strings"
	"testing"

	"github.com/stowline/stowline/core/manifest"
)

// kinds writes a reading's fleet, or else what stands in its way.
func kinds(r *manifest.Reading) string {
	if r.Job == nil {
		return brief(r)
	}
	var all []string
	for _, k := range r.Job.Fleet {
		count := "any"
		if k.Count != nil {
			count = fmt.Sprint(*k.Count)
		}
		text := fmt.Sprintf("%s %s %dx%dx%d", count, k.ID, k.Vehicle.LengthMM, k.Vehicle.WidthMM, k.Vehicle.HeightMM)
		if k.Vehicle.PayloadKG != nil {
			text += fmt.Sprintf(" %gkg", *k.Vehicle.PayloadKG)
		}
		for _, value := range []any{k.FixedCost, k.CostPerKM, k.CostPerHour, k.ShiftS, k.MaxDurationS, k.Break, k.Skills, k.SpeedKMH} {
			if s := fmt.Sprint(value); s != "0" && s != "<nil>" && s != "[]" {
				text += " " + s
			}
		}
		all = append(all, text)
	}
	return strings.Join(all, "; ")
}

const pumpsWithLift = "Stop;Needs;Size cm;kg\nA;tail lift;80x60x50;40\n"

func TestATableOfVehiclesGivesTheFleet(t *testing.T) {
	for vehicles, want := range map[string]string{
		"Fahrzeug;Anzahl;Länge;Breite;Höhe;Nutzlast;Fixkosten;Kosten/km;Schichtbeginn;Schichtende;Hebebühne\nLkw;2;6,1;2,45;2,3;2.800;110 €;0,70;6:00;16:00;ja": "2 Lkw 6100x2450x2300 2800kg 110 0.7 &[21600 57600] [tail lift]",
		"Vehicle;Qty;Break;Max hours\nSprinter;any;30 min after 4 h;9\nSprinter;;;":                                                                             "any Sprinter 4343x1778x2007 1200kg 32400 &{14400 1800}; 1 Sprinter (2) 4343x1778x2007 1200kg",
		"Truck;Load space (cm);Payload (t)\nOld;400x200x190;1.5\nUnknown;;2":                                                                                    "1 Old 4000x2000x1900 1500kg",
		"Vehicle;Count;Shift\nporter;2;early": `row 5, column C (Shift): "early" is not a time window, such as 8-12, 8:30-12:00, before 10 or AM`,
	} {
		if got := kinds(read(t, pumpsWithLift+"\n"+vehicles, manifest.Options{})); got != want {
			t.Errorf("%s:\n got %s\nwant %s", vehicles, got, want)
		}
		if r := read(t, pumpsWithLift+"\n"+vehicles, manifest.Options{Vehicles: "none"}); len(r.Job.Fleet) > 0 || len(r.Job.Parcels) != 1 {
			t.Errorf("%s, passed over: %+v", vehicles, r.Job)
		}
	}
}

func TestVehiclesInAFileOfTheirOwn(t *testing.T) {
	cargo, _ := manifest.Open([]byte(pumpsWithLift))
	for language, want := range map[string]string{
		"en": "2 Van 4343x1778x2007 1200kg 60 0.4 25 &[25200 61200] 32400 40; 1 Box truck 6100x2450x2300 2800kg 110 0.7 30 &[21600 57600] 32400 &{16200 2700} [tail lift] 35",
		"ko": "2 1톤 탑차 2830x1670x1800 1000kg 60000 400 15000 &[25200 61200] 32400 40; 1 윙바디 6100x2450x2300 2800kg 110000 700 20000 &[21600 57600] 32400 &{14400 1800} [tail lift] 35",
	} {
		vehicles, _ := manifest.Open(manifest.VehicleTemplate(language))
		r, err := cargo.WithVehicles(vehicles).Read(manifest.Options{})
		if err != nil {
			t.Fatal(err)
		}
		if got := kinds(r); got != want {
			t.Errorf("%s:\n got %s\nwant %s", language, got, want)
		}
		if _, err := vehicles.Read(manifest.Options{}); err == nil {
			t.Errorf("%s: vehicles were read as cargo", language)
		}
	}
	if _, err := cargo.WithVehicles(cargo).Read(manifest.Options{}); err == nil {
		t.Error("cargo was read as vehicles")
	}
}
