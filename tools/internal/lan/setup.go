package lan

import (
	"embed"
	"encoding/json"
	"html/template"
	"net/http"
	"regexp"
	"strings"

	"golang.org/x/text/language"
)

//go:embed setup.html setup.css
var setupFiles embed.FS

var setupPages = template.Must(template.New("setup.html").Funcs(template.FuncMap{"words": markUp}).ParseFS(setupFiles, "setup.html"))

//go:embed setup.json
var setupJSON []byte

// setupWords has the page's words in each language, English first. All the others are model-made.
var setupWords = func() (words []map[string]string) {
	if err := json.Unmarshal(setupJSON, &words); err != nil {
		panic(err)
	}
	return words
}()

var starred = regexp.MustCompile(`\*(.+?)\*`)

// markUp sets what stands between stars in bold, and puts the certificate's name for NAME.
func markUp(words, name string) template.HTML {
	bold := starred.ReplaceAllString(template.HTMLEscapeString(words), "<b>$1</b>")
	return template.HTML(strings.ReplaceAll(bold, "NAME", template.HTMLEscapeString(name))) //nolint:gosec // both are escaped
}

// SetupPage leads a tablet through trusting the authority. It travels unencrypted, so it holds no secret.
func (a *Authority) SetupPage(origin string) http.Handler {
	mux := http.NewServeMux()
	mux.HandleFunc("GET /{$}", func(w http.ResponseWriter, r *http.Request) {
		w.Header().Set("Content-Type", "text/html; charset=utf-8")
		_ = setupPages.Execute(w, map[string]any{ // fails only if the client has left
			"Words":       wordsFor(r),
			"Languages":   setupWords,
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

func wordsFor(r *http.Request) map[string]string {
	tags := make([]language.Tag, len(setupWords))
	for i, words := range setupWords {
		tags[i] = language.Make(words["code"])
	}
	offered := language.NewMatcher(tags)
	_, choice := language.MatchStrings(offered, r.URL.Query().Get("lang"), r.Header.Get("Accept-Language"))
	return setupWords[choice]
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
