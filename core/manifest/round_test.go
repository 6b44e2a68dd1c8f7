package manifest_test

import (
	"strings"
	"testing"

	"github.com/stowline/stowline/core/manifest"
)

func TestADiameterMakesACylinder(t *testing.T) {
	const drum = "580x580x900 180kg round"
	for _, header := range []string{
		"Diameter (cm)", "Dia. cm", "Dia", "Diam", "Ø (cm)", "ø", "⌀ cm", "Φ(cm)", "OD (cm)", "Outer diameter", "Drum diameter", "Durchmesser", "Außendurchmesser cm",
		"Diamètre", "Diámetro", "Średnica", "Çap (cm)", "Диаметр, см", "Đường kính", "지름(cm)", "직경", "외경", "直径", "DiameterCm",
	} {
		wantCargo(t, drum, "Item;"+header+";Height (cm);Weight (kg) / Glue;58;90;180")
	}
	wantCargo(t, drum,
		"Item;Ø (mm);H (m);kg / Glue;580;0,9;180",
		"Item;L cm;W cm;H cm;Ø cm;kg / Glue;0;-;90;58;180",
		"Item;L cm;W cm;H cm;Ø cm;kg / Glue;58;58;90;58;180",
		"Item;L cm;W cm;H cm;Ø cm;kg / Glue;58;;90;58;180",
		"Item;L cm;W cm;H cm;kg / Glue;Ø58;;90;180",
		"Item;L cm;W cm;H cm;kg / Glue;Ø 58;58 dia;90;180",
		"Item;Packing;L cm;W cm;H cm;kg / Glue;steel drum;58;58;90;180",
		"Item;Packing;Length cm;Diameter cm;kg / Glue;barrel;90;58;180",
		"Item;Ø x H (cm);kg / Glue;58x90;180",
		"Item;Height x diameter (cm);kg / Glue;90 x 58;180",
	)
	for _, size := range []string{"Ø58x90", "ø 58 × 90 cm", "90 x ⌀58", "D58*H90", "dia 58 x 90", "58 dia. x 90 H", "φ580×900mm", "58cm Ø x 90cm"} {
		wantCargo(t, drum, "Item;Dimensions (cm);Weight (kg) / Glue;"+size+";180")
	}
}

func TestARollLiesAlongItsLength(t *testing.T) {
	wantCargo(t, "3000x250x250 40kg top160 round; 600x400x300 9kg",
		"Item;L cm;W cm;H cm;Diameter cm;kg / Lino;300;;;25;40 / Fans;60;40;30;;9 / Total;;;;;49",
		"Item;L cm;W cm;H cm;Diameter cm;kg / Lino;300;;;25;40 / Fans;60;40;30;;9 / Total;360;40;30;25;49",
		"Item;Size (cm);kg / Lino;Ø25x300;40 / Fans;60x40x30;9",
		"Item;Size (cm);kg / Lino;L300 x D25;40 / Fans;60x40x30;9",
	)
}

func TestTheDiameterOfWhatIsInABoxLeavesItABox(t *testing.T) {
	wantCargo(t, "600x400x400 9kg", under("Plates;60;40;40;28;9",
		"Item;L cm;W cm;H cm;Diameter cm;kg", "Item;L cm;W cm;H cm;Dia;kg", "Item;L cm;W cm;H cm;Inner diameter cm;kg")...)
}

func TestACylinderThatLacksASizeIsABadRow(t *testing.T) {
	for list, column := range map[string]string{
		"Item;Ø cm;Height cm;kg / A;58;;9":                    "Height cm",
		"Item;Ø cm;Height cm;kg / A;58;90;9 / B;;90;9":        "Ø cm",
		"Item;Ø cm;Height cm;kg / A;58;90;9 / B;-58;90;9":     "Ø cm",
		"Item;L cm;W cm;H cm;Ø cm;kg / A;100;;50;30;9":        "W cm",
		"Item;L cm;H cm;Ø cm;kg / A;;90;58;9 / B;100;50;30;9": "Ø cm",
	} {
		r := read(t, strings.ReplaceAll(list, " / ", "\n"), manifest.Options{})
		if len(r.BadRows) != 1 || r.BadRows[0].Header != column {
			t.Errorf("%s: %s, want one fault under %s", list, brief(r), column)
		}
	}
}
