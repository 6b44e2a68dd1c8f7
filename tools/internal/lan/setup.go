package lan

import (
	"embed"
	"html/template"
	"net/http"
	"strings"

	"golang.org/x/text/language"
)

//go:embed setup.html setup.css
var setupFiles embed.FS

var setupPages = template.Must(template.ParseFS(setupFiles, "setup.html"))

// SetupPage leads a tablet through trusting the authority. It travels unencrypted, so it holds no secret.
func (a *Authority) SetupPage(origin string) http.Handler {
	mux := http.NewServeMux()
	mux.HandleFunc("GET /{$}", func(w http.ResponseWriter, r *http.Request) {
		w.Header().Set("Content-Type", "text/html; charset=utf-8")
		_ = setupPages.Execute(w, map[string]any{ // fails only if the client has left
			"Korean":      wantsKorean(r),
			"Device":      device(r.UserAgent()),
			"Name":        a.root.Leaf.Subject.CommonName,
			"Fingerprint": a.Fingerprint(),
			"Origin":      origin,
		})
	})
	mux.Handle("GET /setup.css", http.FileServerFS(setupFiles))
	mux.HandleFunc("GET /stowline.crt", func(w http.ResponseWriter, r *http.Request) {
		// Safari offers to install this type. Android would try too, and refuse: there it must be saved first.
		w.Header().Set("Content-Type", "application/x-x509-ca-cert")
		if device(r.UserAgent()) == "android" {
			w.Header().Set("Content-Type", "application/octet-stream")
			w.Header().Set("Content-Disposition", `attachment; filename="stowline.crt"`)
		}
		_, _ = w.Write(a.root.Leaf.Raw)
	})
	return mux
}

func wantsKorean(r *http.Request) bool {
	offered := language.NewMatcher([]language.Tag{language.English, language.Korean})
	_, choice := language.MatchStrings(offered, r.URL.Query().Get("lang"), r.Header.Get("Accept-Language"))
	return choice == 1
}

// device guesses which steps to unfold. An iPad calls itself a Macintosh, and a large Android tablet plain Linux.
func device(userAgent string) string {
	switch {
	case strings.Contains(userAgent, "Windows"):
		return "windows"
	case strings.Contains(userAgent, "Linux"):
		return "android"
	default:
		return "apple"
	}
}
