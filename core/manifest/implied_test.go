package manifest_test

import (
	"slices"
	"testing"

	"github.com/stowline/stowline/core/manifest"
)

func TestGlassStandsOnTheFloorOnItsLongEdge(t *testing.T) {
	for row, want := range map[string]string{
		"190;70;5;fragile;":               "1900x700x50 20kg ^w top0 fragile floor",
		"140;4;90;fragile;":               "1400x40x900 20kg ^h top0 fragile floor",
		"70;5;190;fragile;":               "700x50x1900 20kg ^l top0 fragile floor",
		"80;80;3;fragile, do not stack;":  "800x800x30 20kg ^lw top0 fragile floor",
		"190;70;5;fragile;any":            "1900x700x50 20kg fragile",
		"190;70;5;fragile, this side up;": "1900x700x50 20kg ^h fragile",
		"190;70;5;fragile, stackable;":    "1900x700x50 20kg fragile",
		"140;18;90;fragile;":              "1400x180x900 20kg fragile",
		"60;40;3;fragile;":                "600x400x30 20kg fragile",
	} {
		wantCargo(t, want, "Item;kg;L cm;W cm;H cm;Handling;Orientation / A;20;"+row)
	}
	wantCargo(t, "1900x700x50 20kg", "Item;kg;L cm;W cm;H cm / A;20;190;70;5")
}

func TestARollBearsAPileOfItsLike(t *testing.T) {
	for row, want := range map[string]string{
		"360;30;70;":              "3600x300x300 70kg top280 round",
		"360;30;70;stackable":     "3600x300x300 70kg top280 round",
		"360;60;150;":             "3600x600x600 150kg top300 round",
		"360;30;70;max 2 high":    "3600x300x300 70kg top70 round",
		"360;30;70;non-stackable": "3600x300x300 70kg top0 round",
		"360;30;70;fragile":       "3600x300x300 70kg round fragile",
		"100;10;1;":               "1000x100x100 1kg round",
		"120;90;800;":             "1200x900x900 800kg round",
	} {
		wantCargo(t, want, "Item;Length cm;Diameter cm;kg;Handling / A;"+row)
	}
}

func TestImpliedHandlingIsNotedWithItsRows(t *testing.T) {
	r := readRows(t, "Item;L cm;W cm;H cm;Diameter cm;kg;Handling / Fans;60;40;30;;9; / Screen;190;70;5;;20;fragile / Turf;360;;;30;70;", manifest.Options{})
	for code, row := range map[string]string{"panes_on_edge": "3", "rolls_piled": "4"} {
		if !slices.ContainsFunc(r.Notes, func(f manifest.Finding) bool { return f.Code == code && slices.Equal(f.Values, []string{row}) }) {
			t.Errorf("no note %s on row %s: %s", code, row, messages(r.Notes))
		}
	}
}
