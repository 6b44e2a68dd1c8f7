package belt

import (
	"testing"

	"github.com/stowline/stowline/core/internal/planning/load"
	"github.com/stowline/stowline/core/internal/stability"
	"github.com/stowline/stowline/core/job"
)

func TestASteadyBeltInAHalfFullVanTakesAllAndStands(t *testing.T) {
	falls, onEnd := map[job.Aim]int{}, map[job.Aim]int{}
	for _, aim := range []job.Aim{job.Dense, job.Steady} {
		j := mixed(1, 45)
		j.Rules.Aim = aim
		p := prepared(t, j)
		l := day(t, p, listOrder(p), 1, nil, 0)
		if l.Len() != len(p.Items) {
			t.Errorf("%s: %d of %d are loaded", aim, l.Len(), len(p.Items))
		}
		for _, pl := range l.Placements() {
			if stability.OnEnd(pl.Box.Size()) {
				onEnd[aim]++
			}
		}
		model := driven(p, l.Placements(), l.Len())
		for thirds := 1; thirds <= 3; thirds++ {
			falls[aim] += len(model.Falling(l.Len()*thirds/3, stability.ToDoor))
		}
	}
	if 2*falls[job.Steady] > falls[job.Dense] {
		t.Errorf("falls: %v", falls)
	}
	if 3*onEnd[job.Steady] > 2*onEnd[job.Dense] {
		t.Errorf("on end: %v", onEnd)
	}
}

func TestWithRoomToSpareParcelsAndAllBagsLie(t *testing.T) {
	j := mixed(2, 22)
	j.Rules.Aim = job.Steady
	for i := len(j.Parcels) * 3 / 4; i < len(j.Parcels); i++ {
		j.Parcels[i].Packaging, j.Parcels[i].HeightMM = job.Vinyl, 30
	}
	// With no plan, only a parcel that is still to come tells the belt that it has a list.
	j.Parcels = append(j.Parcels, j.Parcels[len(j.Parcels)-1])
	j.Parcels[len(j.Parcels)-1].ID = "late"
	p := prepared(t, j)
	coming := listOrder(p)[:len(p.Items)-1]
	l, onEnd := day(t, p, coming, 1, nil, 0), 0
	for _, pl := range l.Placements() {
		if stability.OnEnd(pl.Box.Size()) {
			if onEnd++; p.Items[pl.Item].Packaging == job.Vinyl {
				t.Errorf("a bag is on end: %v", pl)
			}
		}
	}
	if l.Len() != len(coming) || 12*onEnd > l.Len() {
		t.Errorf("%d of %d are loaded, %d of them on end", l.Len(), len(coming), onEnd)
	}
}

func TestPricesRiseWithoutAStepAsAListGetsShorter(t *testing.T) {
	j := mixed(1, 45)
	j.Rules.Aim = job.Steady
	f := New(Task{Start: load.New(prepared(t, j))}).front
	f = newFront(f.load, f.cargo, f.model, int32(f.problem.Room.Z))
	at := func(percent int64) aim {
		return aimFor(f, &demand{volume: f.problem.Room.Volume() * percent / 100})
	}
	full, roomy := at(110), at(20)
	if full.manners.habit != 0 || full.lowCeiling != 0 || roomy.fallMM3 < 10*full.fallMM3 {
		t.Fatalf("overfull: %+v, roomy: %+v", full, roomy)
	}
	for percent := int64(110); percent > 20; percent-- {
		if rise := at(percent-1).fallMM3 - at(percent).fallMM3; rise < 0 || rise > roomy.fallMM3/5 {
			t.Errorf("under %d%%, the price of a fall changes by %d of %d", percent, rise, roomy.fallMM3)
		}
	}
}

func TestASlenderColumnCostsBeforeItFalls(t *testing.T) {
	// A column of three of these cubes stands a push of 0.3 g, with a tenth to spare.
	j := jobOf(3000, 1200, 1800)
	j.Rules.Aim, j.Parcels = job.Steady, []job.Parcel{cartons("a", 200, 200, 200, 1)}
	p := New(Task{Start: load.New(prepared(t, j))})
	column := func(cubes float64) int32 {
		var m move
		m.features[gapAhead], m.features[sideTipping], m.features[doorTipping] = bins-1, bins-1, uint8(min(tippingBinsPerG/cubes, bins-1))
		return p.frownAtLean(&m)
	}
	if one, three, five := column(1), column(3), column(5); one != 0 || three <= 0 || five <= three {
		t.Errorf("columns of one, three and five cost %d, %d and %d", one, three, five)
	}
}
