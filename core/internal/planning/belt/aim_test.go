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
		model := load.Stability(p, l.Placements())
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

func TestWithRoomToSpareTheFaceStepsDownAndStands(t *testing.T) {
	fallen, aboard := 0, 0
	for seed := range uint64(3) {
		j := mixed(seed, 42)
		j.Vehicle.LengthMM, j.Rules.Loader = 2100, job.Person
		p := prepared(t, j)
		l := day(t, p, listOrder(p), 1, nil, 0)
		for n := 10; n <= l.Len(); n += 10 {
			fallen, aboard = fallen+falls(p, l.Placements()[:n], n), aboard+n
		}
		if risk := load.Stability(p, l.Placements()).Risk(); l.Len() < len(p.Items) || risk > 0.6 {
			t.Errorf("seed %d: %d of %d are loaded, at a risk of %.2f", seed, l.Len(), len(p.Items), risk)
		}
	}
	if 25*fallen > aboard {
		t.Errorf("%d of %d would fall on the way", fallen, aboard)
	}
}

func TestTheLessRoomThereIsTheLessAFallCosts(t *testing.T) {
	j := mixed(1, 45)
	j.Rules.Aim = job.Steady
	f := New(Task{Start: load.New(prepared(t, j))}).front
	at := func(percent int64) aim { return aimFor(f, &demand{volume: f.problem.Room.Volume() * percent / 100}) }
	roomy, middling, full := at(40), at(62), at(90)
	if roomy.roomFor == nil || middling.roomFor != nil || roomy.fallMM3 <= middling.fallMM3 || middling.fallMM3 <= full.fallMM3 || full.manners != (manners{}) {
		t.Errorf("roomy: %+v, middling: %+v, full: %+v", roomy, middling, full)
	}
}
