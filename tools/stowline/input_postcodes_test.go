package main

import (
	"strings"
	"testing"
)

func TestBothCommandsPlaceStopsByPostcode(t *testing.T) {
	const list = "id,length_mm,width_mm,height_mm,street,postcode,city\nA,400,300,200,Weg 1,1067,Dresden\nB,400,300,200,Weg 2,99999,Nirgends\n"
	table := saved(t, "DE.txt", "DE\t01067\tDresden\t\t\t\t\t\t\t51.1\t13.7\t4\n")
	for _, command := range []string{"plan", "fleet"} {
		done := invoke(t.Context(), list, command, "-", "--vehicle", "porter", "--depot", "51,13.7", "--time", "0", "--postcodes", table)
		for _, want := range []string{"(01067 Dresden)", "not found in the postcode table: Weg 2"} {
			if done.code != 0 || !strings.Contains(done.stderr, want) {
				t.Errorf("%s: exit %d, want %q in:\n%s", command, done.code, want, done.stderr)
			}
		}
		if command == "fleet" && strings.Count(done.stdout, `"by_postcode"`) != 1 {
			t.Error("the trip's job must mark the one stop that was placed by postcode")
		}
		// A tenth of a degree north, and back.
		if command == "fleet" && int(done.trips(t).Trips[0].DistanceM/1000) < 22 {
			t.Errorf("the trip does not reach the postcode:\n%s", done.stderr)
		}
	}
}
