package postcode

import (
	"archive/zip"
	"bytes"
	"slices"
	"strings"
	"testing"

	"github.com/stowline/stowline/core/job"
)

// tableText has GeoNames' columns. Its positions are made up.
func tableText() string {
	var text strings.Builder
	for _, line := range []string{
		"US|10001|New York|New York|NY|40|-74", "US|10044|New York|New York|NY|41|-74", "US|77002|Houston|Texas|TX|29|-95",
		"US|02134|Allston|Massachusetts|MA|42|-71", "US|10115|New York|New York|NY|40.8|-74", "DE|10115|Berlin|Berlin|BE|52|13",
		"DE|01067|Dresden|Sachsen|SN|51|13", "DE|80331|München|Bayern|BY|48|11", "DE|54597|Auw|||50|6", "DE|54597|Roth|||51|7",
		"GB|SW1A|London|England|ENG|51.5|0", "GB|B2|Birmingham|England|ENG|52.5|-2", "GB|B3|Birmingham|||52.6|-2", "GB|B4|Birmingham|||52.7|-2",
		"GB|EC1A 1BB|London|||51.6|0", "GB|EC1A|London|||51.7|0", "CA|K1A|Ottawa|Ontario|ON|45|-75", "NL|1012|Amsterdam|||52.3|5",
		"CH|1012|Lausanne|||46|6", "AT|1010|Wien|||48.2|16", "SE|111 22|Stockholm|||59|18", "LV|LV-1050|Rīga|||57|24", "KR|06236|역삼동|서울특별시|11|37|127",
	} {
		cells := strings.Split(line, "|")
		text.WriteString(strings.Join(slices.Concat(cells[:5], make([]string, 4), cells[5:]), "\t") + "\t4\n")
	}
	return text.String()
}

func mustRead(t *testing.T, text string) *Table {
	t.Helper()
	table, err := Read([]byte(text))
	if err != nil {
		t.Fatal(err)
	}
	return table
}

func latitudes(o Outcome) (all []float64) {
	for _, match := range o.Placed {
		all = append(all, match.Place.Lat)
	}
	return all
}

func TestAnAddressFindsItsPostcode(t *testing.T) {
	table := mustRead(t, tableText())
	const none = 0
	for text, want := range map[string]float64{
		"10001 Main Street, Houston, TX 77002": 29, "10001 Main St, New York, NY 10044": 41, "10001 Main Street, Houston": none,
		"10001 Broadway": none, "Suite 5, 77002 Elm Road, Salem": none, "77002 Houston Street, Salem": none, "PO Box 10001, Salem": none,
		"5 Elm St, Boston MA 02134-1010": 42, "5 Elm St, Boston, 021341010": 42, "Boston MA 2134": 42, "Altmarkt 1, 1067 Dresden": 51, "1067": 51,
		"Ring 1010, Graz": none, "Ring 5, 1010 Vienna": 48.2, "Marienplatz 8, D-80331 Munich": 48, "80331 MUNCHEN": 48,
		"10115 Berlin": 52, "1 Elm St, NY 10115": 40.8, "10115": none, "Weg 10 115": none, "54597 Roth": 51, "54597": 50.5,
		"Unit B2, 10 Mall, london sw1a1aa": 51.5, "Unit B2, High Street": none, "ec1a 1bb": 51.6, "EC1A 9ZZ": 51.7, "1 Rue Bay, k1a 0b1": 45,
		"Dam 1, 1012JS": 52.3, "Dam 1, 1012 JS": 52.3, "Rue Haute 1, 1012 Lausanne": 46, "Gatan 1, 11122": 59, "Gatan 1, 111 22 Sthlm": 59,
		"Iela 1, LV-1050": 57, "Riga 1050": 57, "(06236) 서울 강남구 테헤란로 152": 37, "": none,
	} {
		o := table.Locate([]job.Stop{{ID: "a", Address: text}}, nil)
		if got := append(latitudes(o), none)[0]; got != want || len(o.Placed)+len(o.NotFound) != 1 {
			t.Errorf("%q: got %+v, want the latitude %v", text, o, want)
		}
	}
}

func TestTheRestOfTheJobSettlesADoubt(t *testing.T) {
	table := mustRead(t, tableText())
	for name, c := range map[string]struct {
		stops []job.Stop
		depot *job.Location
		want  []float64
	}{
		"the depot's country": {[]job.Stop{{ID: "10115"}}, &job.Location{Lat: 39, Lng: -75}, []float64{40.8}},
		"the others' country": {[]job.Stop{{ID: "10115"}, {ID: "80331"}}, nil, []float64{52, 48}},
		"a located stop":      {[]job.Stop{{ID: "80331", Lat: new(50.0), Lng: new(9.0)}, {ID: "10115"}}, nil, []float64{52}},
		"a name":              {[]job.Stop{{ID: "7", Name: "Altmarkt 1, 01067 Dresden"}}, nil, []float64{51}},
		"numbered stops":      {[]job.Stop{{ID: "B1"}, {ID: "B2"}, {ID: "B3"}, {ID: "B4"}}, nil, nil},
		"customers' numbers":  {[]job.Stop{{ID: "80331"}, {ID: "31234"}, {ID: "99120"}}, nil, nil},
		"an id by an address": {[]job.Stop{{ID: "80331", Address: "High Street"}}, nil, nil},
	} {
		if got := latitudes(table.Locate(c.stops, c.depot)); !slices.Equal(got, c.want) {
			t.Errorf("%s: got %v, want %v", name, got, c.want)
		}
	}
}

func TestATableIsReadAsItIsSaved(t *testing.T) {
	var zipped bytes.Buffer
	archive := zip.NewWriter(&zipped)
	for name, text := range map[string]string{"readme.txt": "About this", "DE.txt": tableText()} {
		file, _ := archive.Create(name)
		_, _ = file.Write([]byte(text))
	}
	_ = archive.Close()
	for name, text := range map[string]string{
		"zip":          zipped.String(),
		"Windows":      "\ufeff" + strings.ReplaceAll(tableText(), "\n", "\r\n"),
		"header":       "country" + strings.Repeat("\tx", 8) + "\tlatitude\tlongitude\n" + tableText(),
		"zero dropped": strings.ReplaceAll(tableText(), "01067", "1067"),
	} {
		if got := latitudes(mustRead(t, text).Locate([]job.Stop{{ID: "01067 Dresden"}}, nil)); !slices.Equal(got, []float64{51}) {
			t.Errorf("%s: got %v", name, got)
		}
	}
	for text, want := range map[string]string{
		"":                    "no postcode",
		"id,length\n":         "line 1: it is not of a GeoNames",
		zipped.String()[:100]: "the zip is damaged",
		strings.Replace(tableText(), "\t41\t", "\t141\t", 1): `line 2: the latitude "141"`,
	} {
		if _, err := Read([]byte(text)); err == nil || !strings.Contains(err.Error(), want) {
			t.Errorf("got %v, want %q", err, want)
		}
	}
}

func TestLandmarksLieOnTheMap(t *testing.T) {
	got := mustRead(t, tableText()).Landmarks(job.Location{Lat: 50.5, Lng: 12}, job.Location{Lat: 53, Lng: 14})
	if want := []Place{{"01067", "Dresden", 51, 13}, {"10115", "Berlin", 52, 13}}; !slices.Equal(got, want) {
		t.Errorf("got %v, want %v", got, want)
	}
}
