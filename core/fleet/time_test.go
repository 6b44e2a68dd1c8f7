package fleet

import (
	"fmt"
	"maps"
	"slices"
	"strconv"
	"testing"

	"github.com/stowline/stowline/core/internal/testseed"
	"github.com/stowline/stowline/core/job"
)

const hour = 3600

// timedLine is onALine, driven at a kilometre a minute from eight o'clock to six.
func timedLine(kind job.FleetVehicle, kilometres ...int) *job.Job {
	kind.SpeedKMH, kind.ShiftS = 60, &job.Window{8 * hour, 18 * hour}
	return onALine(kind, kilometres...)
}

func between(from, to float64) *[]job.Window { return &[]job.Window{{from * hour, to * hour}} }

// eachMethod runs a test with cargo that fills the vehicles, and with cargo that leaves them nearly empty by weight.
func eachMethod(t *testing.T, test func(t *testing.T, plan func(*job.Job) *Result)) {
	t.Run("few pieces", func(t *testing.T) { test(t, func(j *job.Job) *Result { return planned(t, j, 60) }) })
	t.Run("in bulk", func(t *testing.T) {
		test(t, func(j *job.Job) *Result {
			for i := range j.Fleet {
				j.Fleet[i].Vehicle.PayloadKG = new(float64(j.Fleet[i].Vehicle.LengthMM / 100))
			}
			for i := range j.Parcels {
				j.Parcels[i].HeightMM = 10
			}
			return planned(t, j, 60)
		})
	})
}

func TestWindowsDecideTheOrder(t *testing.T) {
	eachMethod(t, func(t *testing.T, plan func(*job.Job) *Result) {
		j := timedLine(slots("van", 3, 100), 10, 20, 30)
		j.Stops[0].WindowsS, j.Stops[1].WindowsS, j.Stops[2].WindowsS = between(10, 11), between(8, 9), between(12, 13)
		if r := plan(j); len(r.Trips) != 1 || !slices.Equal(r.Trips[0].Plan.Route, []string{"20", "10", "30"}) {
			t.Errorf("got %+v", r.Trips)
		}
	})
}

func TestWhatCannotBeServedSaysWhy(t *testing.T) {
	eachMethod(t, func(t *testing.T, plan func(*job.Job) *Result) {
		kind := slots("van", 9, 0)
		kind.Count, kind.MaxDurationS, kind.Skills = new(1), 6*hour, []string{"Tail lift"}
		j := timedLine(kind, 61, 301, 181, 5, 6, 100, -100)
		j.Stops[0].WindowsS = between(8, 9)
		j.Stops[3].Needs, j.Stops[4].Needs = &[]string{"crane"}, &[]string{" tail lift"}
		j.Stops[5].Priority = 1
		want := map[string]Reason{"61": Window, "301": Shift, "181": Duration, "5": Skills, "-100": NoTime}
		if got := reasons(plan(j)); !maps.Equal(got, want) {
			t.Errorf("got %v", got)
		}
	})
}

func TestAHigherPriorityGoesBeforeAnyLower(t *testing.T) {
	eachMethod(t, func(t *testing.T, plan func(*job.Job) *Result) {
		kind := slots("van", 3, 0)
		kind.Count = new(1)
		j := timedLine(kind, 1, 2, 3, 4)
		j.Parcels[0].Quantity, j.Parcels[2].Quantity = 3, 2
		j.Stops[1].Priority, j.Stops[2].Priority, j.Stops[3].Priority = 5, 1, 2
		if got := plan(j).Trips[0].Plan.Route; !slices.Equal(slices.Sorted(slices.Values(got)), []string{"2", "4"}) {
			t.Errorf("serves %v", got)
		}
	})
}

func TestAnUrgentStopIsNotThePackersToEject(t *testing.T) {
	random := testseed.Rand(1)
	kind := slots("van", 2, 0)
	kind.Count = new(1)
	var kilometres []int
	for km := range 90 {
		kilometres = append(kilometres, km+1)
	}
	j := onALine(kind, kilometres...)
	for i := range j.Parcels {
		p := &j.Parcels[i]
		p.LengthMM, p.WidthMM, p.HeightMM, p.WeightKG = 200+random.IntN(250), 200+random.IntN(200), 150+random.IntN(200), 1
		j.Stops[i].Priority = i % 2
	}
	r := planned(t, j, 0)
	for _, u := range r.Unplaced {
		if km, _ := strconv.Atoi(u.Parcel); km%2 == 0 {
			t.Errorf("%s stays behind", u.Parcel)
		}
	}
	if len(r.Unplaced) == 0 || len(r.Unplaced) == 45 {
		t.Errorf("%d stay behind", len(r.Unplaced))
	}
}

func TestAWaitThatCostsMoreThanAVehicleIsNotMade(t *testing.T) {
	for perHour, want := range map[float64]string{1: "1 trips for 106", 60: "2 trips for 260"} {
		eachMethod(t, func(t *testing.T, plan func(*job.Job) *Result) {
			kind := slots("van", 2, 100)
			kind.CostPerHour = perHour
			j := timedLine(kind, 15, -15)
			j.Stops[0].WindowsS, j.Stops[1].WindowsS = between(8, 9), between(14.5, 16)
			if r := plan(j); fmt.Sprintf("%d trips for %v", len(r.Trips), r.Cost) != want {
				t.Errorf("%d trips for %v, want %s", len(r.Trips), r.Cost, want)
			}
		})
	}
}

func TestARestCanCostAVehicle(t *testing.T) {
	eachMethod(t, func(t *testing.T, plan func(*job.Job) *Result) {
		j := timedLine(slots("van", 2, 100), 145, -145)
		if r := plan(j); len(r.Trips) != 1 {
			t.Fatalf("%d trips with no rest", len(r.Trips))
		}
		j.Fleet[0].Break = &job.Break{AfterS: 4.5 * hour, LengthS: 0.75 * hour}
		if r := plan(j); len(r.Trips) != 2 || !slices.Equal(r.Trips[0].RestsS, []job.Window{{12.5 * hour, 13.25 * hour}}) {
			t.Errorf("got %+v", r.Trips)
		}
	})
}

func TestAnEvenShareMovesStopsToTheShorterTrip(t *testing.T) {
	eachMethod(t, func(t *testing.T, plan func(*job.Job) *Result) {
		kind := slots("van", 8, 100)
		kind.CostPerKM = 1
		j := timedLine(kind, 1, 2, 3, 4, 5, 6, 7, 8, 9, 10)
		for i := range j.Stops {
			j.Stops[i].ServiceS = hour / 2
		}
		for even, want := range map[bool]int{false: 8, true: 5} {
			if j.EvenShare = even; len(plan(j).Trips[0].Plan.Route) != want {
				t.Errorf("even %v: the longer trip has not %d stops", even, want)
			}
		}
	})
}
