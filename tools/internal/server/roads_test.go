package server

import (
	"net/http"
	"net/http/httptest"
	"testing"
	"testing/fstest"
)

func TestRoadsAreGuardedAsTheRobotIs(t *testing.T) {
	reached := http.HandlerFunc(func(w http.ResponseWriter, _ *http.Request) { w.WriteHeader(http.StatusAccepted) })
	for _, c := range []struct {
		roads        http.Handler
		code, origin string
		want         int
	}{
		{nil, "", "", http.StatusNoContent},
		{reached, "ABCD", "", http.StatusAccepted},
		{reached, "", "", http.StatusUnauthorized},
		{reached, "ABCD", "http://other.example", http.StatusForbidden},
	} {
		handler, err := New(Options{App: fstest.MapFS{}, Roads: c.roads, PairingCode: "ABCD"})
		if err != nil {
			t.Fatal(err)
		}
		w, r := httptest.NewRecorder(), httptest.NewRequestWithContext(t.Context(), http.MethodGet, "http://localhost/roads/", nil)
		r.Header.Set("Authorization", "Bearer "+c.code)
		r.Header.Set("Origin", c.origin)
		if handler.ServeHTTP(w, r); w.Code != c.want {
			t.Errorf("code %q from %q: %d, want %d", c.code, c.origin, w.Code, c.want)
		}
	}
}
