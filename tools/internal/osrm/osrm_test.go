package osrm

import (
	"context"
	"fmt"
	"math"
	"net/http"
	"net/http/httptest"
	"strings"
	"testing"

	"github.com/stowline/stowline/core/job"
	"github.com/stowline/stowline/tools/internal/osrm/osrmtest"
)

func serverOf(t *testing.T, handler http.Handler, path string) *Server {
	t.Helper()
	listening := httptest.NewServer(handler)
	t.Cleanup(listening.Close)
	s, err := At(listening.URL + path)
	if err != nil {
		t.Fatal(err)
	}
	return s
}

func town(stops int) (*job.Job, [][2]float64) {
	j, points := &job.Job{Depot: &job.Location{Lat: 37.5, Lng: 127}}, [][2]float64{{127, 37.5}}
	for i := range stops {
		p := [2]float64{127 + float64(i*37%101+1)/1e3, 37.4 + float64(i)/1e3}
		j.Stops, points = append(j.Stops, job.Stop{ID: fmt.Sprint("S", i), Lng: &p[0], Lat: &p[1]}), append(points, p)
	}
	return j, points
}

func TestEveryLegArrivesWhateverTheServersLimit(t *testing.T) {
	for name, c := range map[string]struct {
		mock            *osrmtest.Mock
		path            string
		stops, requests int
	}{
		"one request":     {&osrmtest.Mock{MaxTableSize: 100}, "/", 99, 1},
		"one stop over":   {&osrmtest.Mock{MaxTableSize: 100}, "", 100, 1 + 3},
		"the usual limit": {&osrmtest.Mock{MaxTableSize: 100}, "/table/v1", 230, 1 + 9},
		"an odd limit":    {&osrmtest.Mock{MaxTableSize: 7}, "", 22, 2 + 16},
		"a short URL":     {&osrmtest.Mock{MaxURL: 1200}, "", 60, 0},
		"a profile":       {&osrmtest.Mock{Prefix: "/maps/table/v1/truck/"}, "/maps/route/v1/truck/", 3, 1},
		"an old server":   {&osrmtest.Mock{Old: true}, "", 3, 2},
		"a busy server":   {&osrmtest.Mock{Busy: 1}, "", 3, 2},
	} {
		t.Run(name, func(t *testing.T) {
			j, points := town(c.stops)
			table, err := serverOf(t, c.mock, c.path).Table(t.Context(), j, func(float64) {})
			if err != nil {
				t.Fatal(err)
			}
			if got := int(c.mock.Requests.Load()); c.requests > 0 && got != c.requests || (table.Distances == nil) != c.mock.Old {
				t.Errorf("%d requests, want %d; %d rows of distances", got, c.requests, len(table.Distances))
			}
			for a, from := range points {
				for b, to := range points {
					metres, seconds := osrmtest.Leg(from, to)
					if math.Abs(table.Durations[a][b]-seconds) > 0.6 || !c.mock.Old && math.Abs(table.Distances[a][b]-metres) > 0.6 {
						t.Fatalf("leg %d to %d takes %g s, want %g s and %g m", a, b, table.Durations[a][b], seconds, metres)
					}
				}
			}
		})
	}
}

func TestAServerThatCannotHelpSaysWhy(t *testing.T) {
	j, _ := town(3)
	for want, handler := range map[string]http.Handler{
		"InvalidUrl":              &osrmtest.Mock{Prefix: "/other/"},
		"check the address":       http.NotFoundHandler(),
		"no redirect is followed": http.RedirectHandler("/elsewhere", http.StatusFound),
		"even one leg":            &osrmtest.Mock{MaxURL: 1},
		"the map covers it":       &osrmtest.Mock{Snap: func([2]float64) [2]float64 { return [2]float64{13.4, 52.5} }},
	} {
		if _, err := serverOf(t, handler, "").Table(t.Context(), j, func(float64) {}); err == nil || !strings.Contains(err.Error(), want) {
			t.Errorf("got %v, want %q", err, want)
		}
	}
	ctx, cancel := context.WithCancel(t.Context())
	mock := &osrmtest.Mock{}
	if _, err := serverOf(t, mock, "").Table(ctx, j, func(float64) { cancel() }); err == nil || mock.Requests.Load() > 0 {
		t.Errorf("after a cancel: %v, and %d requests", err, mock.Requests.Load())
	}
}

func TestOnlyTableRequestsArePassedOn(t *testing.T) {
	mock := &osrmtest.Mock{}
	s := serverOf(t, http.HandlerFunc(func(w http.ResponseWriter, r *http.Request) {
		if r.Header.Get("Cookie") != "" {
			t.Error("a cookie crossed")
		}
		mock.ServeHTTP(w, r)
	}), "")
	for request, want := range map[string]int{
		"GET /roads/": 200,
		"GET /roads/table/127,37.5;127.1,37.6?sources=0&destinations=1&annotations=duration,distance&generate_hints=false": 200,
		"PUT /roads/table/127,37.5;127.1,37.6":                  405,
		"GET /roads/route/127,37.5;127.1,37.6":                  404,
		"GET /roads/table/../../route/v1/driving/1,2;3,4":       404,
		"GET /roads/table/127,37.5;127.1,37.6?fallback_speed=9": 404,
	} {
		method, target, _ := strings.Cut(request, " ")
		w, r := httptest.NewRecorder(), httptest.NewRequestWithContext(t.Context(), method, target, nil)
		r.Header.Set("Cookie", "a=b")
		if s.ServeHTTP(w, r); w.Code != want {
			t.Errorf("%s: %d, want %d", request, w.Code, want)
		}
	}
	if got := mock.Requests.Load(); got != 1 {
		t.Errorf("%d requests were passed on, want 1", got)
	}
}
