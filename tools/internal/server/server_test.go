package server_test

import (
	"bytes"
	"compress/gzip"
	"net/http"
	"net/http/httptest"
	"strings"
	"testing"
	"testing/fstest"

	"github.com/stowline/stowline/tools/internal/server"
)

const pairingCode = "ABCD-EFGH"

// dock is a server in front of a mock robot, which notes the last request that reached it.
func dock(t *testing.T, robot http.HandlerFunc) (handler http.Handler, reached **http.Request) {
	t.Helper()
	reached = new(*http.Request)
	mock := httptest.NewServer(http.HandlerFunc(func(w http.ResponseWriter, r *http.Request) {
		*reached = r
		robot(w, r)
	}))
	t.Cleanup(mock.Close)
	forward, err := server.Forward(mock.URL, "robot-secret")
	if err != nil {
		t.Fatal(err)
	}
	var page bytes.Buffer
	packer := gzip.NewWriter(&page)
	if _, err := packer.Write([]byte("<!doctype html>")); err != nil || packer.Close() != nil {
		t.Fatal(err)
	}
	handler, err = server.New(server.Options{App: fstest.MapFS{"index.html.gz": {Data: page.Bytes()}}, Robot: forward, PairingCode: pairingCode})
	if err != nil {
		t.Fatal(err)
	}
	return handler, reached
}

func ask(handler http.Handler, method, path, body string, change func(*http.Request)) *httptest.ResponseRecorder {
	r := httptest.NewRequest(method, path, strings.NewReader(body))
	r.Host = "localhost:8470"
	r.Header.Set("Authorization", "Bearer "+pairingCode)
	if change != nil {
		change(r)
	}
	w := httptest.NewRecorder()
	handler.ServeHTTP(w, r)
	return w
}

func header(name, value string) func(*http.Request) {
	return func(r *http.Request) { r.Header.Set(name, value) }
}

func TestOnlyAPairedPageOfThisOriginReachesTheRobotLink(t *testing.T) {
	for name, c := range map[string]struct {
		method, path, body string
		change             func(*http.Request)
		want               int
	}{
		"a paired page":       {"GET", "/v1/job", "", header("Origin", "http://localhost:8470"), 200},
		"a code typed by eye": {"GET", "/v1/job", "", header("Authorization", "Bearer abcd efgh"), 200},
		"no code":             {"GET", "/v1/job", "", header("Authorization", ""), 401},
		"a wrong code":        {"PUT", "/v1/placements/P1", "{}", header("Authorization", "Bearer ABCD-EFGX"), 401},
		"another origin":      {"GET", "/v1/job", "", header("Origin", "http://localhost:9"), 403},
		"another host name":   {"GET", "/v1/job", "", func(r *http.Request) { r.Host = "other.test" }, 421},
		"a huge body":         {"PUT", "/v1/placements/P1", strings.Repeat("x", 1<<17), nil, 413},
		"another method":      {"DELETE", "/v1/job", "", nil, 405},
		"outside the link":    {"GET", "/v1/%2e%2e/settings", "", nil, 404},
		"the simulator":       {"GET", "/sim/state", "", nil, 404},
	} {
		handler, reached := dock(t, func(http.ResponseWriter, *http.Request) {})
		if got := ask(handler, c.method, c.path, c.body, c.change).Code; got != c.want || (*reached != nil) != (c.want == 200) {
			t.Errorf("%s: status %d, want %d; reached the robot: %v", name, got, c.want, *reached != nil)
		}
	}
}

func TestTheRobotGetsItsOwnTokenAndTheIDAsItWasSent(t *testing.T) {
	handler, reached := dock(t, func(http.ResponseWriter, *http.Request) {})
	ask(handler, "PUT", "/v1/placements/A%2FB%232", "{}", header("Cookie", "a=b"))
	r := *reached
	if r.URL.EscapedPath() != "/v1/placements/A%2FB%232" || r.Header.Get("Authorization") != "Bearer robot-secret" || r.Header.Get("Cookie") != "" {
		t.Errorf("the robot got %s with %v", r.URL, r.Header)
	}
}

func TestARobotCanNeitherRedirectNorServeAPage(t *testing.T) {
	handler, reached := dock(t, func(w http.ResponseWriter, r *http.Request) {
		if r.URL.Path == "/v1/job" {
			http.Redirect(w, r, "/v1/scan", http.StatusFound)
		}
		w.Header().Set("Content-Type", "text/html")
	})
	if w := ask(handler, "GET", "/v1/job", "", nil); w.Code != http.StatusBadGateway || (*reached).URL.Path != "/v1/job" {
		t.Errorf("a redirect gave %d", w.Code)
	}
	if kind := ask(handler, "GET", "/v1/scan", "", nil).Header().Get("Content-Type"); !strings.HasPrefix(kind, "text/plain") {
		t.Errorf("a robot's page is served as %s", kind)
	}
}

func TestThePageComesUnderItsPolicyWithOrWithoutGzip(t *testing.T) {
	handler, _ := dock(t, func(http.ResponseWriter, *http.Request) {})
	plain, packed := ask(handler, "GET", "/", "", nil), ask(handler, "GET", "/", "", header("Accept-Encoding", "gzip"))
	if plain.Body.String() != "<!doctype html>" || packed.Header().Get("Content-Encoding") != "gzip" {
		t.Errorf("plain %q, packed with %v", plain.Body, packed.Header())
	}
	if policy := plain.Header().Get("Content-Security-Policy"); !strings.Contains(policy, "default-src 'none'") || strings.Contains(policy, "'unsafe-") {
		t.Errorf("the policy is %q", policy)
	}
}
