package audit_test

import (
	"slices"
	"strconv"
	"testing"

	"github.com/stowline/stowline/core/audit"
	"github.com/stowline/stowline/core/geom"
	"github.com/stowline/stowline/core/job"
)

// unitsFor makes a formed job with a unit for each text, which has a cube for each of its letters, the stops.
func unitsFor(carrier string, stops ...string) *job.Job {
	j := &job.Job{Vehicle: job.Vehicle{LengthMM: 6000, WidthMM: 2400, HeightMM: 2400}, Route: []string{"A", "B", "C", "D"}}
	c := j.CarrierNamed(carrier)
	for n, own := range stops {
		u := job.Unit{ID: "U" + strconv.Itoa(n), Carrier: carrier}
		for i, stop := range own {
			id := u.ID + string(stop)
			u.Contents = append(u.Contents, job.Parcel{ID: id, Stop: string(stop), LengthMM: 100, WidthMM: 100, HeightMM: 100})
			u.Plan.Placements = append(u.Plan.Placements, job.Placement{Parcel: id, XMM: 100 * i, LengthMM: 100, WidthMM: 100, HeightMM: 100, Orientation: geom.LWH})
		}
		j.Units, j.Parcels = append(j.Units, u), append(j.Parcels, job.Parcel{
			ID: u.ID, Stop: own[:1], LengthMM: c.LengthMM, WidthMM: c.WidthMM, HeightMM: c.HeightMM, WeightKG: c.TareKG, Vertical: "h", MaxLoadKG: new(0.0), FloorOnly: true,
		})
	}
	return j
}

func TestUnitsKeepToTheirStops(t *testing.T) {
	for name, c := range map[string]struct {
		job  *job.Job
		want []audit.Rule
	}{
		"two totes open":        {unitsFor("tote", "AB", "AC", "B", "CD"), nil},
		"three totes open":      {unitsFor("tote", "AC", "AD", "BC"), []audit.Rule{audit.OpenTotes}},
		"a stop off the route":  {unitsFor("tote", "AE"), []audit.Rule{audit.Route}},
		"a cage for each stop":  {unitsFor("cage", "A", "B"), nil},
		"a cage with two stops": {unitsFor("cage", "AB"), []audit.Rule{audit.UnitStops}},
	} {
		faults, err := audit.CheckUnits(c.job)
		if err != nil || !slices.EqualFunc(faults, c.want, func(f audit.Fault, rule audit.Rule) bool { return f.Rule == rule }) {
			t.Errorf("%s: %v, %v", name, faults, err)
		}
	}
}
