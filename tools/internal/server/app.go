package server

import (
	"bytes"
	"compress/gzip"
	"crypto/sha256"
	"fmt"
	"io"
	"io/fs"
	"net/http"
	"path"
	"strconv"
	"strings"
	"time"
)

// contentTypes does not ask the system, whose table on Windows may call a script plain text.
var contentTypes = map[string]string{
	".html":        "text/html; charset=utf-8",
	".js":          "text/javascript; charset=utf-8",
	".css":         "text/css; charset=utf-8",
	".txt":         "text/plain; charset=utf-8",
	".wasm":        "application/wasm",
	".png":         "image/png",
	".webmanifest": "application/manifest+json",
}

// app serves the built files by their URL paths.
type app map[string]appFile

type appFile struct {
	gzipped     []byte
	contentType string
	hash        string
}

func newApp(files fs.FS) (app, error) {
	a := app{}
	err := fs.WalkDir(files, ".", func(stored string, _ fs.DirEntry, err error) error {
		name, ok := strings.CutSuffix(stored, ".gz")
		if err != nil || !ok {
			return err
		}
		data, err := fs.ReadFile(files, stored)
		a["/"+name] = appFile{data, contentTypes[path.Ext(name)], fmt.Sprintf("%.8x", sha256.Sum256(data))}
		return err
	})
	a["/"] = a["/index.html"]
	return a, err
}

func (a app) ServeHTTP(w http.ResponseWriter, r *http.Request) {
	h := w.Header()
	if r.Method != http.MethodGet && r.Method != http.MethodHead {
		h.Set("Allow", "GET, HEAD")
		http.Error(w, "the app's files can only be read", http.StatusMethodNotAllowed)
		return
	}
	file, ok := a[r.URL.Path]
	if !ok {
		http.NotFound(w, r)
		return
	}
	h.Set("Content-Type", file.contentType)
	h.Set("Vary", "Accept-Encoding")
	h.Set("Cache-Control", "no-cache")
	if strings.HasPrefix(r.URL.Path, "/assets/") {
		h.Set("Cache-Control", "public, max-age=31536000, immutable") // named by their content
	}
	if acceptsGzip(r) {
		h.Set("Content-Encoding", "gzip")
		h.Set("ETag", `"`+file.hash+`"`)
		http.ServeContent(w, r, "", time.Time{}, bytes.NewReader(file.gzipped))
		return
	}
	// Every browser takes gzip, so the rare other client is served as a stream, at no cost in memory.
	plain, err := gzip.NewReader(bytes.NewReader(file.gzipped))
	if err != nil {
		http.Error(w, err.Error(), http.StatusInternalServerError)
		return
	}
	_, _ = io.Copy(w, plain) // fails only if the client has left
}

func acceptsGzip(r *http.Request) bool {
	for offer := range strings.SplitSeq(r.Header.Get("Accept-Encoding"), ",") {
		name, weight, _ := strings.Cut(strings.ReplaceAll(offer, " ", ""), ";q=")
		if name == "gzip" {
			q, err := strconv.ParseFloat(weight, 64)
			return err != nil || q > 0
		}
	}
	return false
}
