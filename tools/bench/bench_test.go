package main

import (
	"os"
	"path/filepath"
	"reflect"
	"strings"
	"testing"

	"github.com/stowline/stowline/core/job"
)

func TestORLibraryCentimetresAndUprightSides(t *testing.T) {
	const file = " 1\r\n 1 99\r\n 500 200 210\r\n 1\r\n 7 40 0 30 1 20 1 12\r\n"
	jobs, err := parseORLibrary(file)
	want := []job.Parcel{{ID: "7", LengthMM: 400, WidthMM: 300, HeightMM: 200, Vertical: "wh", Quantity: 12}}
	if err != nil || len(jobs) != 1 || jobs[0].Vehicle.HeightMM != 2100 || !reflect.DeepEqual(jobs[0].Parcels, want) {
		t.Errorf("got %+v, %v", jobs, err)
	}
	if _, err := parseORLibrary(file[:len(file)-6]); err == nil || !strings.Contains(err.Error(), "line 5") {
		t.Errorf("a file cut short gives %v", err)
	}
}

func TestTSPLIBDistances(t *testing.T) {
	for header, want := range map[string][2]float64{
		"EDGE_WEIGHT_TYPE : EUC_2D\nNODE_COORD_SECTION\n1 0 0\n2 3 4.2":    {5, 5},
		"EDGE_WEIGHT_TYPE: GEO\nNODE_COORD_SECTION\n1 0 0\n2 0 1.30":       {167, 167},
		"EDGE_WEIGHT_FORMAT: FULL_MATRIX\nEDGE_WEIGHT_SECTION\n99 3\n8 99": {3, 8},
	} {
		got, err := parseTSPLIB("DIMENSION: 2\n" + header + "\nEOF\n")
		if err != nil || [2]float64{got[0][1], got[1][0]} != want {
			t.Errorf("%q: got %v, %v, want %v", header, got, err, want)
		}
	}
}

func TestEachMarkedTableOfTheManualIsASection(t *testing.T) {
	manual, err := os.ReadFile("../../docs/performance.md")
	page := filepath.Join(t.TempDir(), "page.md")
	if err != nil || os.WriteFile(page, manual, 0o600) != nil {
		t.Fatal("copying the manual:", err)
	}
	for _, s := range sections {
		if err := rewrite(page, s.name, newTable("new")); (err == nil) != strings.Contains(string(manual), "<!-- bench "+s.name+" ") {
			t.Error(s.name, err)
		}
	}
	if text, _ := os.ReadFile(page); strings.Count(string(text), "-->\n| new |\n| --- |\n<!--") != strings.Count(string(manual), "<!-- bench ") {
		t.Errorf("the tables were not all replaced:\n%s", text)
	}
}
