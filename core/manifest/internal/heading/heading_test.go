package heading

import "testing"

// The app's hints tell the user to add a column of these names.
func TestTheHeadersThatHintsNameAreKnown(t *testing.T) {
	for field, headers := range map[Field][]string{
		MaxLoad:     {"Max load", "Carga máxima", "Max. Auflast", "Charge max. dessus", "Maks. obciążenie od góry", "顶部最大承重", "허용 하중"},
		Orientation: {"Orientation"},
	} {
		for _, header := range headers {
			if got := Parse(header).Field; got != field {
				t.Errorf("%s is read as %v", header, got)
			}
		}
	}
}
