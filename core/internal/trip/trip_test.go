package trip

import (
	"math/rand/v2"
	"slices"
	"strconv"
	"testing"

	loading "github.com/stowline/stowline/core/internal/planning/rule"
	"github.com/stowline/stowline/core/internal/testseed"
	"github.com/stowline/stowline/core/job"
)

func TestEachRuleAllowsItsLimitAndNoMore(t *testing.T) {
	j := &job.Job{
		Vehicle:   job.Vehicle{LengthMM: 10, WidthMM: 10, HeightMM: 10, PayloadKG: new(100.0)},
		Stops:     []job.Stop{{ID: "A"}, {ID: "B"}, {ID: "C"}},
		Route:     []string{"A", "B", "C"},
		Distances: [][]float64{{0, 1000, 1000, 1501}, {1000, 0, 1000, 9}, {1000, 1000, 0, 9}, {1500, 9, 9, 0}},
	}
	n := NewNetwork(j)
	v := n.NewVehicle(j, &job.FleetVehicle{Vehicle: j.Vehicle, MaxStops: 2, MaxKM: 3}, loading.NewBook(j, nil), 1000)
	for want, c := range map[string]struct {
		cargo Cargo
		route []int32
	}{
		"":          {Cargo{Volume: 1000, KG: 100, Stops: 2}, []int32{1, 2}},
		"max_stops": {Cargo{Stops: 3}, nil},
		"too_far":   {Cargo{}, []int32{3}},
		"payload":   {Cargo{KG: 100.001}, nil},
		"order":     {Cargo{}, []int32{2, 1}},
		"no_space":  {Cargo{Volume: 1001}, nil},
	} {
		round := n.Round(c.route...)
		if got := v.Refusal(c.cargo, round); got != want || (v.Carries(c.cargo) && v.Drives(round)) != (want == "") {
			t.Errorf("%+v over %v: refused for %q, want %q", c.cargo, c.route, got, want)
		}
	}
}

// drawDay draws stops with roads between them, of which about half have that many windows.
func drawDay(random *rand.Rand, stops, windows int) *job.Job {
	j := &job.Job{}
	for i := range stops + 1 {
		j.Distances, j.Durations = append(j.Distances, make([]float64, stops+1)), append(j.Durations, make([]float64, stops+1))
		for to := range stops + 1 {
			j.Distances[i][to], j.Durations[i][to] = float64(random.IntN(1000)), float64(60*random.IntN(30))
		}
	}
	for i := range stops {
		var within []job.Window
		for range windows * random.IntN(2) {
			opens := float64(60 * random.IntN(300))
			within = append(within, job.Window{opens, opens + float64(60*random.IntN(240/windows))})
		}
		j.Stops = append(j.Stops, job.Stop{ID: strconv.Itoa(i), WindowsS: &within, ServiceS: float64(60 * random.IntN(10))})
	}
	return j
}

func TestSplitsAgreeWithDrivingTheWholeTour(t *testing.T) {
	const stops = 6
	random, onTime := testseed.Rand(1), 0
	for range 300 {
		n := NewNetwork(drawDay(random, stops, 1))
		c := n.NewClock(job.Duty{ShiftS: &job.Window{600, 6 * 3600}})
		var visits []Stretch
		var spans []Span
		for i := range int32(stops + 1) {
			visits, spans = append(visits, n.Visit(i)), append(spans, n.Stops[i].Span())
		}
		var splits Splits
		var tour []int32
		for _, i := range random.Perm(stops) {
			at, stop := random.IntN(len(tour)+1), int32(i+1)
			splits.Lay(&n.Roads, visits, tour)
			splits.Insert(&n.Roads, at, &visits[stop])
			tour = slices.Insert(tour, at, stop)
			splits.Lay(&n.Roads, visits, tour)
			splits.Time(&c, spans, tour)
			want, metres := n.Round(tour...), 0.0
			c.Time(&want, tour)
			for _, gap := range splits.Gaps {
				metres += gap.Metres
			}
			got, late := splits.Whole(&c), want.Late || want.Overtime
			if metres != want.Metres || (got.Late > 0) != late || !late && got.Time != want.Time {
				t.Fatalf("%v: got %v m and %+v, want %+v", tour, metres, got, want)
			}
			if !late {
				onTime++
			}
		}
	}
	if onTime < 300 {
		t.Errorf("only %d tours were on time", onTime)
	}
}

func TestNoOtherStartMakesATripShorter(t *testing.T) {
	random := testseed.Rand(2)
	for range 300 {
		n := NewNetwork(drawDay(random, 3, 2))
		c, route := n.NewClock(job.Duty{}), []int32{1, 2, 3}
		got := c.shortest(route)
		for leave := Ticks(0); leave < 9*Hour; leave += Minute {
			if d := c.drive(route, leave, nil); d.late == 0 && (got.late > 0 || d.time() < got.time()) {
				t.Fatalf("%+v: got %+v, but there is %+v", n.Stops, got, d)
			}
		}
	}
}

func TestTimetable(t *testing.T) {
	const hour = 3600
	from := func(opens, closes float64) *[]job.Window { return &[]job.Window{{opens * hour, closes * hour}} }
	rest := &job.Break{AfterS: 2.5 * hour, LengthS: hour}
	for name, c := range map[string]struct {
		duty        job.Duty
		a, b        *[]job.Window
		leave, back float64
		rests       []job.Window
		late        []string
	}{
		"with no shift it leaves at eight":    {leave: 8, back: 11},
		"a shift starts it":                   {duty: job.Duty{ShiftS: &job.Window{6 * hour, 18 * hour}}, leave: 6, back: 9},
		"it leaves later and does not wait":   {b: from(14, 16), leave: 12, back: 15},
		"it keeps a cushion before a close":   {a: from(7, 8), b: from(14, 16), leave: 6.75, back: 15},
		"paid by the hour it keeps none":      {duty: job.Duty{CostPerHour: 1}, a: from(7, 8), b: from(14, 16), leave: 7, back: 15},
		"it rests where the driving is up":    {duty: job.Duty{Break: rest}, leave: 8, back: 12, rests: []job.Window{{10.5 * hour, 11.5 * hour}}},
		"a long wait is its rest":             {duty: job.Duty{Break: rest}, a: from(7, 8), b: from(14, 16), leave: 6.75, back: 15, rests: []job.Window{{8.75 * hour, 9.75 * hour}}},
		"a stop that cannot be kept is named": {duty: job.Duty{ShiftS: &job.Window{8 * hour, 18 * hour}}, b: from(7, 9), leave: 8, back: 11, late: []string{"B"}},
	} {
		n := NewNetwork(&job.Job{
			Stops:     []job.Stop{{ID: "A", WindowsS: c.a}, {ID: "B", WindowsS: c.b}},
			Durations: [][]float64{{0, hour, hour}, {hour, 0, hour}, {hour, hour, 0}},
		})
		clock := n.NewClock(c.duty)
		got := clock.Timetable([]int32{1, 2})
		if *got.LeaveS != c.leave*hour || *got.BackS != c.back*hour || !slices.Equal(got.RestsS, c.rests) || !slices.Equal(got.Late, c.late) {
			t.Errorf("%s: out from %v to %v h, rests %v, late %v", name, *got.LeaveS/hour, *got.BackS/hour, got.RestsS, got.Late)
		}
	}
}
