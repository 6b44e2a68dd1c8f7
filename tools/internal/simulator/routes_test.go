package simulator

import (
	"bytes"
	"net/http"
	"testing"
	"time"

	"github.com/stowline/stowline/core/job"
)

func TestEveryRouteNeedsTheToken(t *testing.T) {
	link := connect(t, Options{Job: smallJob("A"), Token: "secret"})
	for _, path := range []string{"/v1/job", "/v1/scan", "/v1/events", "/v1/placements/A", "/sim/state", "/sim/control"} {
		for _, given := range []string{"", "Bearer ", "Bearer wrong", "secret"} {
			if got := link.send(http.MethodGet, path, nil, "Authorization", given); got.status != http.StatusUnauthorized {
				t.Errorf("%s with %q: %d", path, given, got.status)
			}
		}
	}
	if got := link.send(http.MethodGet, "/v1/job", nil, "Authorization", "Bearer secret"); got.status != http.StatusOK {
		t.Errorf("with the token: %d", got.status)
	}
}

func TestStrangePagesGetInOnlyWhereATokenGuardsTheRobot(t *testing.T) {
	for _, c := range []struct {
		options Options
		origin  string
		allowed bool
	}{
		{Options{}, "http://localhost:8080", true},
		{Options{}, "https://dock.example", false},
		{Options{}, "null", false},
		{Options{Origins: []string{"https://dock.example"}}, "https://dock.example", true},
		{Options{Token: "secret"}, "https://dock.example", true},
	} {
		c.options.Job = smallJob()
		got := connect(t, c.options).send(http.MethodOptions, "/v1/placements/A", nil, "Origin", c.origin)
		allowed := got.status == http.StatusNoContent && got.header.Get("Access-Control-Allow-Origin") == c.origin &&
			got.header.Get("Access-Control-Allow-Private-Network") == "true"
		if allowed != c.allowed {
			t.Errorf("%s: %d %v", c.origin, got.status, got.header)
		}
	}
}

func TestARobotMaySpeakOneFormatOnly(t *testing.T) {
	link := connect(t, Options{Job: smallJob("A"), Format: "msgpack"})
	if got := link.send(http.MethodGet, "/v1/job", nil, "Accept", "application/json"); got.header.Get("Content-Type") != "application/msgpack" {
		t.Errorf("the job came as %s", got.header.Get("Content-Type"))
	}
	if got := link.tryPut(placement("A", 1, planned)); got.status != http.StatusUnsupportedMediaType {
		t.Errorf("JSON: %d", got.status)
	}
	body, _ := job.MarshalMessagePack(placement("A", 1, planned))
	link.send(http.MethodPut, "/v1/placements/A", body, "Content-Type", "application/msgpack")
	if held := link.state().Placements; len(held) != 1 || held[0] != placement("A", 1, planned) {
		t.Errorf("the robot holds %+v", held)
	}
}

func TestAPlacementTakesEffectOnceAndNeverGoesBack(t *testing.T) {
	link := connect(t, Options{Job: smallJob("A")})
	link.put("A", 2, confirmed)
	link.put("A", 2, confirmed)
	link.put("A", 1, planned)
	if s := link.state(); len(s.Placements) != 1 || s.Placements[0].State != confirmed || !s.Done {
		t.Errorf("the robot holds %+v", s.Placements)
	}
}

func TestOddIDsArriveIntact(t *testing.T) {
	ids := []string{"P#1", "a/b", "a/../b", "상자 7", "50%?x=1", "//"}
	link := connect(t, Options{Job: smallJob(append(ids, "..")...)})
	for _, id := range ids {
		link.put(id, 1, confirmed)
	}
	link.send(http.MethodPut, "/v1/placements/%252E%252E", []byte(`{"parcel": "..", "job": "J", "state": "withdrawn"}`))
	if s := link.state(); !s.Done {
		t.Errorf("the robot holds %+v", s.Placements)
	}
}

func TestBadRequestsAreRefusedAndChangeNothing(t *testing.T) {
	link := connect(t, Options{Job: smallJob("A")})
	for _, c := range []struct {
		method, path, body, contentType string
		want                            int
	}{
		{"PUT", "/v1/placements/A", `{"job": "other", "state": "withdrawn"}`, "", 409},
		{"PUT", "/v1/placements/A", `{"job": "J", "state": "lost"}`, "", 400},
		{"PUT", "/v1/placements/A", `{"job": "J", "state": "confirmed"}`, "", 400},
		{"PUT", "/v1/placements/A", `{"job": "J", "state": "withdrawn", "parcel": "B"}`, "", 400},
		{"PUT", "/v1/placements/A", `{"job":`, "", 400},
		{"PUT", "/v1/placements/A", "\xdf\xff\xff\xff\xff", "application/msgpack", 400},
		{"PUT", "/v1/placements/A", string(bytes.Repeat([]byte(" "), maxBodyBytes+1)), "", 413},
		{"GET", "/v1/events?after=soon", "", "", 400},
		{"GET", "/v1/scan", "", "", 404},
		{"POST", "/v1/job", "", "", 405},
		{"POST", "/sim/control", `{"faults": {"drop": 7}}`, "", 400},
	} {
		if got := link.send(c.method, c.path, []byte(c.body), "Content-Type", c.contentType); got.status != c.want {
			t.Errorf("%s %s %.40q: %d %s", c.method, c.path, c.body, got.status, got.body)
		}
	}
	if held := link.state().Placements; len(held) != 0 {
		t.Errorf("the robot holds %+v", held)
	}
}

func TestALongPollWaitsForTheNextEvent(t *testing.T) {
	link := connect(t, Options{Job: smallJob("A", "B"), Belt: BeltListed, Pace: 100 * time.Millisecond, PollTimeout: time.Minute})
	if got := link.events(2); len(got) != 1 || got[0] != "3 parcel B" {
		t.Errorf("got %q", got)
	}
}
