package osrm

import (
	"encoding/json"
	"net/http"
	"regexp"
	"strconv"
	"strings"
)

// tableRequest is all that may be passed on: coordinates, and the options that package roads sets.
var tableRequest = regexp.MustCompile(`^[-\d.]+,[-\d.]+(;[-\d.]+,[-\d.]+)+` +
	`(\?(&?((sources|destinations)=[\d;]+|annotations=duration,distance|generate_hints=false))+)?$`)

// ServeHTTP gives the app the server's name at /roads/, and passes /roads/table/… on. No header of the tablet's crosses.
func (s *Server) ServeHTTP(w http.ResponseWriter, r *http.Request) {
	path, isTable := strings.CutPrefix(r.URL.RequestURI(), "/roads/table/")
	switch {
	case r.Method != http.MethodGet:
		w.Header().Set("Allow", http.MethodGet)
		http.Error(w, "roads are only read", http.StatusMethodNotAllowed)
	case r.URL.Path == "/roads/":
		w.Header().Set("Content-Type", "application/json")
		_ = json.NewEncoder(w).Encode(map[string]string{"server": s.Name})
	case !isTable || !tableRequest.MatchString(path):
		http.Error(w, "only table requests are passed on", http.StatusNotFound)
	default:
		reply := s.get(r.Context(), path)
		switch {
		case reply.Status < http.StatusOK:
			reply.Status = http.StatusBadGateway
		case reply.Status == http.StatusUnauthorized:
			reply.Status = http.StatusForbidden // Passed on, it would ask for a pairing code, which cannot help.
		}
		if reply.RetryAfterS > 0 {
			w.Header().Set("Retry-After", strconv.Itoa(reply.RetryAfterS))
		}
		w.Header().Set("Content-Type", "text/plain; charset=utf-8")
		w.WriteHeader(reply.Status)
		_, _ = w.Write(reply.Body)
	}
}
