package roads_test

import (
	"strings"
	"testing"

	"github.com/google/go-cmp/cmp"

	"github.com/stowline/stowline/core/job"
	"github.com/stowline/stowline/core/roads"
)

func village() *job.Job {
	return &job.Job{Depot: &job.Location{Lat: 50, Lng: 8}, Stops: []job.Stop{
		{ID: "A", Lat: new(50.01), Lng: new(8.0)}, {ID: "nowhere"}, {ID: "B", Lat: new(50.02), Lng: new(8.0)},
	}}
}

// B's road is 445 m north of it.
const sources = `"sources": [{"location": [8, 50], "distance": 0}, {"location": [8, 50.01]}, {"location": [8, 50.024], "distance": 444.9}]`

func TestAGapIsNeverAShortCut(t *testing.T) {
	const x = job.NoWay
	for name, c := range map[string]struct {
		legs string
		want [][]float64
	}{
		"between two stops": {`[[0,10.4,20],[11,0,null],[21,5,0]]`, [][]float64{{0, 10, 0, 20}, {11, 0, 11, 31}, {0, 10, 0, 20}, {21, 5, 21, 0}}},
		"no way back":       {`[[0,10,20],[11,0,4],[null,null,0]]`, [][]float64{{0, 10, 0, x}, {11, 0, 11, x + 11}, {0, 10, 0, x}, {x, x + 10, x, 0}}},
		"a guess":           {`[[0,10,20],[11,0,1],[21,5,0]], "fallback_speed_cells": [[1,2]]`, [][]float64{{0, 10, 0, 20}, {11, 0, 11, 31}, {0, 10, 0, 20}, {21, 5, 21, 0}}},
		"a negative leg":    {`[[0,10,20],[11,0,-3],[21,5,0]]`, [][]float64{{0, 10, 0, 20}, {11, 0, 11, 222}, {0, 10, 0, 20}, {21, 5, 21, 0}}},
	} {
		table, err := roads.Read(village(), []byte(`{"code": "Ok", "durations": `+c.legs+`, `+sources+`}`))
		if err != nil {
			t.Fatal(name, err)
		}
		want := &roads.Table{Durations: c.want, Unlocated: []string{"nowhere"}}
		if c.want[0][3] < x {
			want.FarOff = []roads.FarOff{{Stop: "B", Metres: 445}}
		}
		if diff := cmp.Diff(want, table); diff != "" {
			t.Error(name, diff)
		}
	}
}

func TestASavedTableMustBeForTheseStops(t *testing.T) {
	const legs = `"durations": [[0,1,2],[1,0,1],[2,1,0]]`
	for file, want := range map[string]string{
		`{"durations": [[0,1],[1,0]]}`:                   "it has 2 places",
		`{"durations": [[0,1,2],[1,0],[2,1,0]]}`:         "durations[1] has 2 numbers",
		`{"durations": [[0,"1",2],[1,0,1],[2,1,0]]}`:     "neither a number nor null",
		`{"durations": [[0,null,null],[1,0,1],[2,1,0]]}`: "no road leads from the depot",
		`{"code": "TooBig"}`:                             "TooBig",
		`{"routes": []}`:                                 "no durations",
		`{` + legs:                                       "cut short",
		`{` + legs + `,` + strings.Replace(sources, "50.01", "50.03", 1) + `}`:     `from stop "A"`,
		`{` + legs + `,` + strings.Replace(sources, "444.9", "12", 1) + `}`:        `from stop "B"`,
		`{` + legs + `,` + strings.Replace(sources, "[8, 50]", "[50, 8]", 1) + `}`: "from the depot",
	} {
		if _, err := roads.Read(village(), []byte(file)); err == nil || !strings.Contains(err.Error(), want) {
			t.Errorf("%s: got %v, want %q", file, err, want)
		}
	}
	utf16 := "\xff\xfe" + strings.Join(strings.Split("{"+legs+"}", ""), "\x00") + "\x00"
	if table, err := roads.Read(village(), []byte(utf16)); err != nil || !table.Unchecked {
		t.Errorf("UTF-16 with no waypoints: %+v, %v", table, err)
	}
}

func TestAFailingServerIsTriedAgainAndThenGivenUp(t *testing.T) {
	q, _ := roads.Ask(village())
	var waits []int
	var err error
	for _, reply := range []roads.Reply{{}, {Status: 429, RetryAfterS: 7}, {Status: 502}, {Body: []byte("timed out")}} {
		waits, err = append(waits, q.Next().WaitMS), q.Take(reply)
	}
	if !cmp.Equal(waits, []int{0, 500, 7000, 2000}) || err == nil || !strings.Contains(err.Error(), "timed out") {
		t.Errorf("waited %v ms, and ended with %v", waits, err)
	}
}
