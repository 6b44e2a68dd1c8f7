package route

import (
	"math"
	"math/rand/v2"
	"slices"
	"strconv"
	"testing"

	"github.com/stowline/stowline/core/internal/trip"
	"github.com/stowline/stowline/core/job"
)

// plantedDay has windows of that width round the times of a random order, so some route is on time.
func plantedDay(stops int, widthS float64, seed uint64) *job.Job {
	random, j := rand.New(rand.NewPCG(seed, 0)), &job.Job{}
	points := make([][2]float64, stops+1)
	for i := range points {
		points[i] = [2]float64{300 * random.Float64(), 300 * random.Float64()}
	}
	for _, a := range points {
		var row []float64
		for _, b := range points {
			row = append(row, math.Round(math.Hypot(a[0]-b[0], a[1]-b[1])*(1+random.Float64()/5)))
		}
		j.Durations = append(j.Durations, row)
	}
	j.Stops = make([]job.Stop, stops)
	at, now := 0, 3600.0
	for _, i := range random.Perm(stops) {
		now += j.Durations[at][i+1]
		opens := max(0, now-widthS*random.Float64())
		j.Stops[i] = job.Stop{ID: strconv.Itoa(i), ServiceS: 30, WindowsS: &[]job.Window{{opens, opens + widthS}}}
		at, now = i+1, now+30
	}
	return j
}

func ordered(t testing.TB, j *job.Job) []string {
	order, err := Order(j)
	if err != nil || len(order) != len(j.Stops) {
		t.Fatal(order, err)
	}
	return order
}

func TestWindowsAreKeptWhereSomeRouteDoes(t *testing.T) {
	for seed, c := range [][2]int{{12, 300}, {30, 200}, {30, 2000}, {60, 900}} {
		j := plantedDay(c[0], float64(c[1]), uint64(seed))
		if late := Times(j, ordered(t, j)).Late; len(late) > 0 {
			t.Errorf("%d stops with windows of %d s: late at %v", c[0], c[1], late)
		}
	}
}

func TestNoOrderOfFewStopsIsBetter(t *testing.T) {
	for seed := range uint64(24) {
		j := plantedDay(6, 400, seed)
		j.Stops[0].WindowsS = &[]job.Window{{3600, 3700}, {4300, 4400}}
		j.Duty = [...]job.Duty{{}, {CostPerHour: 30}, {MaxDurationS: 900}, {ShiftS: &job.Window{3800, 5000}, Break: &job.Break{AfterS: 600, LengthS: 60}}}[seed%4]
		n := trip.NewNetwork(j)
		judge := newTimed(j, n, n.NewClock(j.Duty), n.Legs())
		var tour []int32
		for _, id := range ordered(t, j) {
			i, _ := strconv.Atoi(id)
			tour = append(tour, int32(i+1))
		}
		found := judge.driven(tour)
		var try func(head []int32)
		try = func(head []int32) {
			if len(head) == len(tour) && judge.driven(head).beats(found) {
				t.Fatalf("seed %d: %v beats %v", seed, head, tour)
			}
			for _, place := range tour {
				if !slices.Contains(head, place) {
					try(append(head, place))
				}
			}
		}
		try(nil)
	}
}

func TestDurationsAloneGiveTheOrderAndTheLateAreNamed(t *testing.T) {
	j := &job.Job{Stops: []job.Stop{{ID: "a"}, {ID: "b"}}, Durations: [][]float64{{0, 900, 60}, {60, 0, 900}, {900, 60, 0}}}
	if order := ordered(t, j); !slices.Equal(order, []string{"b", "a"}) {
		t.Errorf("the order is %v", order)
	}
	j.Stops[0].WindowsS = &[]job.Window{{0, 100}}
	if times := Times(j, ordered(t, j)); !slices.Equal(times.Late, []string{"a"}) || times.Schedule[1].LateS != 20 {
		t.Errorf("the times are %+v", times)
	}
}

func BenchmarkOrderWithWindows(b *testing.B) {
	for _, c := range [][2]int{{200, 600}, {200, 7200}, {2000, 7200}} {
		b.Run(strconv.Itoa(c[0])+" stops, "+strconv.Itoa(c[1])+" s", func(b *testing.B) {
			j := plantedDay(c[0], float64(c[1]), 1)
			for b.Loop() {
				b.ReportMetric(float64(len(Times(j, ordered(b, j)).Late)), "late")
			}
		})
	}
}
