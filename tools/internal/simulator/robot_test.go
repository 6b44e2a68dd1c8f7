package simulator

import (
	"bytes"
	"encoding/json"
	"fmt"
	"io"
	"net/http"
	"net/http/httptest"
	"net/url"
	"testing"
	"time"

	"github.com/stowline/stowline/core/geom"
	"github.com/stowline/stowline/core/job"
)

// tablet talks to a robot over real HTTP.
type tablet struct {
	*testing.T
	server *httptest.Server
}

func connect(t *testing.T, o Options) tablet {
	t.Helper()
	if o.PollTimeout == 0 {
		o.PollTimeout = time.Millisecond
	}
	robot, err := New(o)
	if err != nil {
		t.Fatal(err)
	}
	server := httptest.NewServer(robot)
	t.Cleanup(server.Close)
	return tablet{t, server}
}

func smallJob(ids ...string) *job.Job {
	j := &job.Job{ID: "J", Vehicle: job.Vehicle{LengthMM: 1000, WidthMM: 500, HeightMM: 500}}
	for _, id := range ids {
		j.Parcels = append(j.Parcels, job.Parcel{ID: id, LengthMM: 100, WidthMM: 100, HeightMM: 100})
	}
	return j
}

type response struct {
	status int
	header http.Header
	body   []byte
}

// send returns status 0 if the robot hangs up. Headers are names and values in turn.
func (t tablet) send(method, path string, body []byte, headers ...string) response {
	t.Helper()
	req, err := http.NewRequestWithContext(t.Context(), method, t.server.URL+path, bytes.NewReader(body))
	if err != nil {
		t.Fatal(err)
	}
	// A reused connection would let the client retry a dropped request by itself.
	req.Close = true
	for i := 0; i < len(headers); i += 2 {
		req.Header.Set(headers[i], headers[i+1])
	}
	got, err := t.server.Client().Do(req)
	if err != nil {
		return response{}
	}
	defer func() { _ = got.Body.Close() }()
	data, err := io.ReadAll(got.Body)
	if err != nil {
		t.Fatal(err)
	}
	return response{got.StatusCode, got.Header, data}
}

func get[T any](t tablet, path string) (value T) {
	t.Helper()
	got := t.send(http.MethodGet, path, nil)
	if err := json.Unmarshal(got.body, &value); err != nil {
		t.Fatalf("GET %s: %d %s: %v", path, got.status, got.body, err)
	}
	return value
}

func (t tablet) state() state { return get[state](t, "/sim/state") }

// events returns each event after seq as its type and parcel id.
func (t tablet) events(seq int) []string {
	t.Helper()
	names := []string{}
	for _, e := range get[[]event](t, fmt.Sprint("/v1/events?after=", seq)) {
		if e.Parcel != nil {
			e.ID = e.Parcel.ID
		}
		names = append(names, fmt.Sprint(e.Seq, " ", e.Type, " ", e.ID+e.Message))
	}
	return names
}

func placement(id string, revision int64, state string) record {
	at := job.Placement{Parcel: id, XMM: 200, LengthMM: 100, WidthMM: 100, HeightMM: 100, Orientation: geom.LWH}
	return record{at, "J", revision, state}
}

func (t tablet) tryPut(p record) response {
	t.Helper()
	body, err := json.Marshal(p)
	if err != nil {
		t.Fatal(err)
	}
	return t.send(http.MethodPut, placementsPath+url.PathEscape(p.Parcel), body)
}

func (t tablet) put(id string, revision int64, state string) {
	t.Helper()
	if got := t.tryPut(placement(id, revision, state)); got.status != http.StatusNoContent {
		t.Fatalf("PUT %s: %d %s", id, got.status, got.body)
	}
}

func (t tablet) control(command string) {
	t.Helper()
	if got := t.send(http.MethodPost, "/sim/control", []byte(command)); got.status != http.StatusNoContent {
		t.Fatalf("%s: %d %s", command, got.status, got.body)
	}
}

func (t tablet) eventually(what string, holds func() bool) {
	t.Helper()
	for deadline := time.Now().Add(30 * time.Second); !holds(); time.Sleep(10 * time.Millisecond) {
		if time.Now().After(deadline) {
			t.Fatal("never happened:", what)
		}
	}
}

func TestTheDemoIsAListAndTheScanOfAPartlyLoadedTruck(t *testing.T) {
	link := connect(t, Options{})
	for _, format := range []string{"application/json", "application/msgpack"} {
		got := link.send(http.MethodGet, "/v1/job", nil, "Accept", format)
		j, err := job.Decode(got.body)
		if err != nil || got.header.Get("Content-Type") != format || j.ID == "" || len(j.Parcels) != 300 {
			t.Fatalf("%s: %s, %v", format, got.header.Get("Content-Type"), err)
		}
	}
	if scan := get[job.Scan](link, "/v1/scan"); scan.CellMM != 10 || scan.Size != [3]int{283, 167, 180} || scan.Bits[0] == 0 {
		t.Errorf("the scan has %d mm cells and size %v", scan.CellMM, scan.Size)
	}
}

func TestBadOptionsAreRefused(t *testing.T) {
	for _, o := range []Options{
		{Belt: "fast"}, {Format: "xml"}, {Parcels: -1}, {NoiseMM: -1}, {Swap: 2}, {Pace: -1},
		{Faults: Faults{"fire": 0.1}}, {Faults: Faults{"drop": 0.6, "slow": 0.6}},
	} {
		if _, err := New(o); err == nil {
			t.Errorf("%+v was accepted", o)
		}
	}
}
