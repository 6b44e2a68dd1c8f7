package job_test

import (
	"encoding/json"
	"fmt"
	"math"
	"strings"
	"testing"

	"github.com/google/go-cmp/cmp"
	"golang.org/x/text/encoding/unicode"

	"github.com/stowline/stowline/core/job"
)

const (
	truck  = `"vehicle": {"length_mm": 2000, "width_mm": 1000, "height_mm": 1500}`
	carton = `"length_mm": 340, "width_mm": 250, "height_mm": 210`
)

func withParcel(fields string) string { return `{` + truck + `, "parcels": [{` + fields + `}]}` }

func withFields(fields string) string {
	return `{` + truck + `, ` + fields + `, "parcels": [{"id": "A", "stop": "Z", ` + carton + `}]}`
}

func fullJob() *job.Job {
	return &job.Job{
		Version: 1, ID: "트럭 \"7\"",
		Vehicle: job.Vehicle{
			LengthMM: 20, WidthMM: 20, HeightMM: 20, PayloadKG: new(0.0),
			Obstacles: []job.Obstacle{{XMM: 1, LengthMM: 2, WidthMM: 3, HeightMM: 4, Stackable: new(false)}},
			Axles:     []job.Axle{{XMM: -900, MaxKG: 1500}, {XMM: 10}},
		},
		Scan:  &job.Scan{CellMM: 10, Size: [3]int{2, 2, 2}, Bits: []byte{0xfb}},
		Rules: job.Rules{MinSupport: new(0.0), SupportGapMM: new(0), MaxLiftMM: new(0), MaxReachMM: new(0), Rotations: 2, Order: job.Listed},
		Depot: &job.Location{Lat: 37.5, Lng: -127},
		Stops: []job.Stop{{ID: "Z", Lat: new(1.5), Lng: new(2.0)}}, Route: []string{"Z"},
		Distances: [][]float64{{0, 1.5}, {2, 0}},
		Parcels: []job.Parcel{{
			ID: "007", Stop: "Z", LengthMM: 1, WidthMM: 2, HeightMM: 3, WeightKG: 2.4, Quantity: 3,
			Packaging: job.Vinyl, Vertical: "h", MaxLoadKG: new(0.0),
		}},
	}
}

func must[T any](value T, err error) T {
	if err != nil {
		panic(err)
	}
	return value
}

func TestEveryFormGivesTheSameJob(t *testing.T) {
	text := must(json.MarshalIndent(fullJob(), "", "\t"))
	forms := map[string][]byte{
		"JSON":        text,
		"marked":      append([]byte("\ufeff"), text...),
		"UTF-16":      must(unicode.UTF16(unicode.LittleEndian, unicode.UseBOM).NewEncoder().Bytes(text)),
		"bare UTF-16": must(unicode.UTF16(unicode.BigEndian, unicode.IgnoreBOM).NewEncoder().Bytes(text)),
		"MessagePack": must(job.MarshalMessagePack(fullJob())),
	}
	for name, data := range forms {
		if diff := cmp.Diff(fullJob(), must(job.Decode(data))); diff != "" {
			t.Errorf("%s: %s", name, diff)
		}
	}
}

func TestFaultsNamePlaceAndCause(t *testing.T) {
	manyParcels := `{` + truck + `, "parcels": [` + strings.Repeat(`{"id": "A", `+carton+`},`, job.MaxParcels) + `{}]}`
	for _, c := range []struct{ input, want string }{
		{"", "the file is empty"},
		{"{\n \"id\": \"é\" 5}", "line 2, column 12: not valid JSON"},
		{`{"parcels": [1,]}`, "line 1, column 16: JSON allows no comma"},
		{`{"parcels": [`, "may be cut short"},
		{"{\"id\": \"caf\xe9\"}", "line 1, column 12: is not UTF-8"},
		{strings.Repeat("[", 20000), "nested too deeply"},
		{`[]`, "must be an object, not a list"},
		{`{"parcels": []}`, "vehicle: is missing"},
		{`{"placements": []}`, "this is a plan, not a job"},
		{`{"vehicle": 5, "version": 2}`, "version: is 2"},
		{withParcel(`"width_mm": "wide", "id": "P7"`), `parcels[0].width_mm (id "P7"): must be a number, not the text "wide"`},
		{withParcel(`"id": "A", "length_mm": 1, "width_mm": 1`), `parcels[0].height_mm (id "A"): is missing`},
		{withParcel(`"id": "A", "length_mm": -1, "width_mm": 1, "height_mm": 1`), "must be from 1 to 50000, not -1"},
		{withParcel(`"id": "A", "length_mm": 1e999`), "must be a finite number"},
		{withParcel(`"id": "A", "length_mm": NaN`), "NaN and Infinity"},
		{withParcel(`"id": "A", "id": "B"`), "is given twice"},
		{withParcel(`"id": "A", "quantity": 0, ` + carton), "quantity (id \"A\"): must be more than 0"},
		{withParcel(`"id": "A", "quantity": 1.5, ` + carton), "must be a whole number"},
		{withParcel(`"id": "A", "quantity": 1000000000000, ` + carton), "must be from 1 to 20000"},
		{withParcel(`"id": "A", "packaging": "bag", ` + carton), `not "bag"`},
		{withParcel(`"id": "A", "vertical": "z", ` + carton), "letters l, w and h"},
		{withParcel(`"id": "A", "quantity": 2, ` + carton + `}, {"id": "A#2", ` + carton), `"A#2" already names a piece of parcels[0]`},
		{withParcel(`"id": "A", "quantity": 20000, ` + carton + `}, {"id": "B", ` + carton), "over the limit of 20000 parcels"},
		{manyParcels, "parcels: has more than the limit of 20000"},
		{withParcel(`"id": "A", "wieght_kg": 2, ` + carton), `did you mean "weight_kg"`},
		{withParcel(`"id": "A", "weight_lb": 2, ` + carton), `did you mean "weight_kg"`},
		{withParcel(`"id": "A", "maxLoadKg": 2, ` + carton), `did you mean "max_load_kg"`},
		{withParcel(`"id": "A", "qty": 2, ` + carton), `did you mean "quantity"`},
		{withFields(`"rules": {"min_suport": 1}`), `rules.min_suport: is not a known name; did you mean "min_support"`},
		{withFields(`"rules": {"heavy_low": true}`), "rules.heavy_low: is not a known rule"},
		{withFields(`"rule": {"rotations": 1}`), `did you mean "rules"`},
		{withFields(`"rotations": 1`), `move it into "rules"`},
		{withFields(`"rules": {"rotations": 3}`), "must be 1, 2 or 6"},
		{withFields(`"rules": {"min_support": 80}`), "must be from 0 to 1"},
		{withFields(`"stops": [{"id": "Z"}], "route": ["Z", "Y"]`), `route[1]: "Y" is not one of the stops`},
		{withFields(`"route": ["Y"]`), `"Z" is not on the route`},
		{withFields(`"route": ["Z", "Z"]`), `visits "Z" again`},
		{withFields(`"stops": [{"id": "Z"}, {"id": "Z"}]`), "is also the id of stops[0]"},
		{withFields(`"stops": [{"id": "Z", "lat": 1}]`), "needs both lat and lng"},
		{withFields(`"stops": [{"id": "Z", "lat": 127, "lng": 37}]`), `stops[0].lat (id "Z"): must be from -90 to 90`},
		{withFields(`"stops": [{"id": "Z"}], "distances": [[0]]`), "distances: has 1 rows"},
		{withFields(`"stops": [{"id": "Z"}], "distances": [[0, 1], [1]]`), "distances[1]: has 1 numbers"},
		{withFields(`"stops": [{"id": "Z"}], "distances": [[0, 1], [-1, 0]]`), "distances[1][0]: must be from 0"},
		{withFields(`"scan": {"cell_mm": 10, "size": [4, 4, 4], "bits": "AA=="}`), "scan.bits: has 1 bytes, but a grid of 4×4×4 cells needs 8"},
		{withFields(`"scan": {"cell_mm": 10, "size": [9999, 9999, 9999], "bits": ""}`), "use larger cells"},
		{withFields(`"scan": {"cell_mm": 10, "size": [1, 1], "bits": ""}`), "scan.size: must have 3 items"},
		{"\xdf\xff\xff\xff\xff", "is not UTF-8"},
		{"\x81\xa7parcels\xdd\xff\xff\xff\xff", "a header claims"},
		{"\x81\x01\x01", "has a key that is not text"},
	} {
		if _, err := job.Decode([]byte(c.input)); err == nil || !strings.Contains(err.Error(), c.want) {
			t.Errorf("%.90q: got %v, want %q", c.input, err, c.want)
		}
	}
}

func TestOtherProgramsMayAddFields(t *testing.T) {
	input := `{` + truck + `, "order": "SO-1", "rules": {"x_mine": 1}, "parcels": [
		{"id": 17, "shop": "7", "note": {"a": [1, "]"]}, "x_weight": 1, "length_cm": 34, "stop": null, ` + carton + `}]}`
	j, ignored, err := job.Parse([]byte(input))
	if err != nil {
		t.Fatal(err)
	}
	if diff := cmp.Diff([]string{"shop", "note", "length_cm", "order"}, ignored); diff != "" || j.Parcels[0].ID != "17" {
		t.Errorf("id %q, ignored: %s", j.Parcels[0].ID, diff)
	}
}

func TestFractionsGrowThingsAndShrinkRoom(t *testing.T) {
	j := must(job.Decode([]byte(`{
		"vehicle": {"length_mm": 999.9, "width_mm": 1000, "height_mm": 1e3, "obstacles": [{"x_mm": 0.6, "length_mm": 10, "width_mm": 1, "height_mm": 1}]},
		"rules": {"height_limit_mm": 900.9, "clearance_mm": 0.1},
		"parcels": [{"id": "A", "length_mm": 100.01, "width_mm": 340.00000000000006, "height_mm": 0.2}]}`)))
	o, p := j.Vehicle.Obstacles[0], j.Parcels[0]
	got := []int{j.Vehicle.LengthMM, o.XMM, o.LengthMM, j.Rules.HeightLimitMM, j.Rules.ClearanceMM, p.LengthMM, p.WidthMM, p.HeightMM}
	if diff := cmp.Diff([]int{999, 0, 11, 900, 1, 101, 340, 1}, got); diff != "" {
		t.Error(diff)
	}
}

func TestFaultsListsEachWithItsBounds(t *testing.T) {
	j := fullJob()
	j.Parcels[0].WeightKG = math.NaN()
	j.Parcels = append(j.Parcels, job.Parcel{ID: "007#1", LengthMM: 1, WidthMM: 1})
	var got []string
	for _, f := range j.Faults() {
		got = append(got, fmt.Sprint(f.Place, " ", f.Code, " ", f.Least, f.Most))
	}
	want := []string{"parcels[0].weight_kg range 0 1e+06", "parcels[1].height_mm range 1 50000", "parcels[1].id duplicate 0 0"}
	if diff := cmp.Diff(want, got); diff != "" {
		t.Error(diff)
	}
}

func TestDecodePlan(t *testing.T) {
	want := &job.Plan{Version: 1, Route: []string{"Z"}, Metrics: job.Metrics{VU: 0.5},
		Placements: []job.Placement{{Parcel: "A", XMM: -1, LengthMM: 1, WidthMM: 2, HeightMM: 3, Orientation: "lwh"}},
		Unplaced:   []job.Unplaced{{Parcel: "B", Reason: job.TooLarge}}}
	text := string(must(json.Marshal(want)))
	for _, data := range [][]byte{[]byte(text), must(job.MarshalMessagePack(want))} {
		if diff := cmp.Diff(want, must(job.DecodePlan(data))); diff != "" {
			t.Error(diff)
		}
	}
	for input, cause := range map[string]string{
		strings.Replace(text, `"x_mm":-1`, `"x_mm":0.5`, 1): "placements[0].x_mm: must be whole millimetres",
		strings.Replace(text, `"x_mm":-1,`, "", 1):          "placements[0].x_mm: is missing",
		withParcel(""): "this is a job, not a plan",
	} {
		if _, err := job.DecodePlan([]byte(input)); err == nil || !strings.Contains(err.Error(), cause) {
			t.Errorf("got %v, want %q", err, cause)
		}
	}
}

func TestPresets(t *testing.T) {
	gaps := map[string]int{"transit": 1392, "sprinter": 1346}
	for _, preset := range job.Presets() {
		var j job.Job
		preset.Apply(&j)
		if err := j.Validate(); err != nil {
			t.Errorf("%s: %v", preset.ID, err)
		}
		if gap, van := gaps[preset.ID]; van && -j.Vehicle.Obstacles[0].Box().SharedY(j.Vehicle.Obstacles[1].Box()) != gap {
			t.Errorf("%s: the arches are not %d mm apart", preset.ID, gap)
		}
		if limited := j.Rules.HeightLimitMM == 1600; limited != (preset.ID == "porter") {
			t.Errorf("%s: height limit %d", preset.ID, j.Rules.HeightLimitMM)
		}
	}
}

// Whatever Decode accepts must survive being written and read again.
func FuzzDecode(f *testing.F) {
	f.Add(must(json.Marshal(fullJob())))
	f.Add(must(job.MarshalMessagePack(fullJob())))
	f.Fuzz(func(t *testing.T, data []byte) {
		_, _ = job.DecodePlan(data)
		j, err := job.Decode(data)
		if err != nil {
			return
		}
		if diff := cmp.Diff(j, must(job.Decode(must(job.MarshalMessagePack(j))))); diff != "" {
			t.Error(diff)
		}
	})
}
