package simulator

import (
	"math/bits"
	"slices"
	"testing"

	"github.com/stowline/stowline/core/job"
	"github.com/stowline/stowline/core/route"
)

func (t tablet) expectEvents(after int, want ...string) {
	t.Helper()
	if got := t.events(after); !slices.Equal(got, want) {
		t.Fatalf("events after %d are %q, not %q", after, got, want)
	}
}

func TestTheBeltStopsUntilAParcelIsSettled(t *testing.T) {
	link := connect(t, Options{Job: smallJob("A", "B", "C", "D"), Belt: BeltUnlisted, Ahead: 2})
	if listed := get[job.Job](link, "/v1/job").Parcels; len(listed) != 0 {
		t.Errorf("the job lists %v", listed)
	}
	link.expectEvents(0, "1 job ", "2 parcel A", "3 parcel B")
	link.put("A", 1, planned)
	link.expectEvents(3)
	link.put("A", 2, confirmed)
	link.put("B", 3, withdrawn)
	link.expectEvents(3, "4 parcel C", "5 parcel D")
}

func TestTheLastStopComesDownTheBeltFirst(t *testing.T) {
	link := connect(t, Options{Belt: BeltListed})
	j := get[job.Job](link, "/v1/job")
	want, err := route.Order(&j)
	if err != nil {
		t.Fatal(err)
	}
	slices.Reverse(want)
	var got []string
	for _, p := range link.state().Parcels {
		got = append(got, p.Stop)
	}
	if got = slices.Compact(got); !slices.Equal(got, want) {
		t.Errorf("stops come as %v, not %v", got, want)
	}
}

func TestMeasuredParcelsDifferFromTheList(t *testing.T) {
	link := connect(t, Options{Belt: BeltListed, NoiseMM: 3, Swap: 0.1, Damage: 0.1})
	listed, s := get[job.Job](link, "/v1/job").Parcels, link.state()
	moved, resized := 0, 0
	for i, p := range s.Parcels {
		at := slices.IndexFunc(listed, func(q job.Parcel) bool { return q.ID == p.ID })
		noise := p.LengthMM - listed[at].LengthMM
		if noise < -3 || noise > 3 {
			t.Errorf("%s is %d mm off", p.ID, noise)
		}
		if at != i {
			moved++
		}
		if noise != 0 {
			resized++
		}
	}
	if moved < 20 || moved > 100 || resized < 200 || len(s.Damaged) < 10 || len(s.Damaged) > 50 {
		t.Errorf("%d moved, %d resized, %d damaged", moved, resized, len(s.Damaged))
	}
}

func TestTheArmPlacesOneParcelAndWaitsForItsConfirmation(t *testing.T) {
	link := connect(t, Options{Job: smallJob("A", "B"), Places: true})
	link.put("B", 1, planned)
	link.put("A", 2, planned)
	link.expectEvents(1, "2 placed B")
	link.put("B", 3, confirmed)
	link.expectEvents(2, "3 placed A")
}

func TestARescanShowsWhatIsInTheTruck(t *testing.T) {
	link := connect(t, Options{Job: smallJob("A", "B"), RescanEvery: 1})
	litres := func() (cells int) {
		for _, b := range get[job.Scan](link, "/v1/scan").Bits {
			cells += bits.OnesCount8(b)
		}
		return cells / 1000
	}
	link.put("A", 1, confirmed)
	link.expectEvents(1, "2 scan ")
	withParcel := litres()
	link.control(`{"stray": {"x_mm": 500, "length_mm": 200, "width_mm": 100, "height_mm": 100}, "rescan": true}`)
	withStray := litres()
	link.control(`{"remove": "A", "rescan": true}`)
	if got := []int{withParcel, withStray, litres()}; !slices.Equal(got, []int{1, 3, 2}) {
		t.Errorf("the scans show %v litres", got)
	}
}

func TestTheNextJobFollowsAndLateRepeatsAreStillTaken(t *testing.T) {
	link := connect(t, Options{Job: smallJob("A"), NextJob: true})
	link.put("A", 1, confirmed)
	link.put("A", 1, confirmed)
	link.expectEvents(1, "2 job ")
	if s := link.state(); s.Job != "J (2)" || len(s.Placements) != 0 {
		t.Errorf("the robot is at %+v", s)
	}
}
