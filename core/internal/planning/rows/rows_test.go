package rows_test

import (
	"math/rand/v2"
	"strconv"
	"testing"

	"github.com/stowline/stowline/core/internal/planning/load"
	"github.com/stowline/stowline/core/internal/planning/problem"
	"github.com/stowline/stowline/core/internal/planning/rows"
	"github.com/stowline/stowline/core/job"
	"github.com/stowline/stowline/core/sample"
)

func TestRowsTakeAHalfFullTrailerAndObeyTheRules(t *testing.T) {
	for _, loader := range []job.Loader{"", job.Person} {
		j := sample.Delivery(sample.Options{Parcels: 1500, Stops: 3, Vehicle: &job.Vehicle{LengthMM: 13620, WidthMM: 2460, HeightMM: 2700}})
		j.Rules.Loader = loader
		p, err := problem.New(j)
		if err != nil {
			t.Fatal(err)
		}
		l := load.New(p)
		for _, pl := range rows.Propose(p, l) {
			if broken := l.Check(pl); broken != nil {
				t.Fatalf("loader %q: %+v breaks the %s rule", loader, pl, broken.Name)
			}
			l.Add(pl)
		}
		if l.Len() != len(p.Items) {
			t.Errorf("loader %q: %d of %d are loaded", loader, l.Len(), len(p.Items))
		}
	}
}

// Rows that left some behind would lose to any wall that takes all.
func TestLowRowsRiseUntilSmallStopsAllGoIn(t *testing.T) {
	j, dice := &job.Job{Version: job.Version, Vehicle: job.Vehicle{LengthMM: 6700, WidthMM: 2400, HeightMM: 2400}}, rand.New(rand.NewPCG(1, 0))
	j.Rules.Loader = job.Person
	for i := range 1000 {
		if i%10 == 0 {
			j.Route = append(j.Route, strconv.Itoa(i))
		}
		j.Parcels = append(j.Parcels, job.Parcel{
			ID: strconv.Itoa(i), Stop: j.Route[i/10], LengthMM: 80 + dice.IntN(160), WidthMM: 80 + dice.IntN(160), HeightMM: 80 + dice.IntN(160),
		})
	}
	p, err := problem.New(j)
	if err != nil {
		t.Fatal(err)
	}
	placements, top := rows.Propose(p, load.New(p)), 0
	for _, pl := range placements {
		top = max(top, pl.Box.Z1)
	}
	if len(placements) != len(p.Items) || top > p.Room.Z/2 {
		t.Errorf("%d of %d are loaded, up to %d mm", len(placements), len(p.Items), top)
	}
}
