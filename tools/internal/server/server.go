// Package server answers the tablet: it hands out the app and lets its own pages, and no one else, reach the robot.
package server

import (
	"context"
	"errors"
	"io"
	"io/fs"
	"log"
	"net"
	"net/http"
	"strings"
	"time"

	"github.com/stowline/stowline/tools/internal/policy"
)

const (
	maxHeaderBytes  = 16 << 10
	maxRequestBytes = 64 << 10 // a placement is a few hundred bytes

	// longPoll outlasts the app's own wait for events.
	longPoll = time.Minute
	// promptReply is shorter than the app's own wait for a job's progress.
	promptReply = 2 * time.Second
	// slowDownload lets the largest file cross a bad wireless link.
	slowDownload = 5 * time.Minute
)

// Options say what a server offers, and to whom.
type Options struct {
	// App holds the app's files, each gzipped under its name plus ".gz".
	App fs.FS
	// Robot answers the robot link. Nil means that there is no robot.
	Robot http.Handler
	// Roads answers under /roads/, behind the same guards. Nil means that no routing server was named.
	Roads http.Handler
	// PairingCode, if set, must come with every request to the robot or for roads.
	PairingCode string
	// Origins, if set, lets pages from this server's earlier addresses reach the robot too, with the pairing code.
	Origins Origins
	// Names are the host names that the server answers to, besides localhost and its addresses.
	Names []string
}

// Origins remembers where paired tablets have opened the app.
type Origins interface {
	Knows(origin string) bool
	Add(origin string)
}

// New returns the handler of the app's origin.
func New(o Options) (http.Handler, error) {
	app, err := newApp(o.App)
	if err != nil {
		return nil, err
	}
	robot := http.Handler(http.HandlerFunc(func(w http.ResponseWriter, _ *http.Request) {
		http.Error(w, "this server has no robot: start it with --robot URL or --demo", http.StatusNotFound)
	}))
	if o.Robot != nil {
		robot = guardRobot(o.Robot, o.PairingCode, o.Origins)
	}
	// No content, and not an error, since the app asks whenever it shows its Roads panel.
	roads := http.Handler(http.HandlerFunc(func(w http.ResponseWriter, _ *http.Request) { w.WriteHeader(http.StatusNoContent) }))
	if o.Roads != nil {
		roads = guardRobot(o.Roads, o.PairingCode, o.Origins)
	}
	// No ServeMux: it would clean and redirect paths, and a parcel's id may hold any character.
	return Guard(o.Names, http.HandlerFunc(func(w http.ResponseWriter, r *http.Request) {
		if strings.HasPrefix(r.URL.Path, "/v1/") || strings.HasPrefix(r.URL.Path, "/sim/") {
			robot.ServeHTTP(w, r)
			return
		}
		if strings.HasPrefix(r.URL.Path, "/roads/") {
			roads.ServeHTTP(w, r)
			return
		}
		app.ServeHTTP(w, r)
	})), nil
}

// Guard refuses requests for a foreign host name, and gives every reply the headers that confine a page.
func Guard(names []string, next http.Handler) http.Handler {
	return http.HandlerFunc(func(w http.ResponseWriter, r *http.Request) {
		h := w.Header()
		h.Set("Content-Security-Policy", policy.Header)
		h.Set("X-Content-Type-Options", "nosniff")
		h.Set("Referrer-Policy", "no-referrer")
		if r.TLS != nil { // on plain HTTP, browsers only complain of it
			h.Set("Cross-Origin-Opener-Policy", "same-origin")
		}
		h.Set("Cross-Origin-Resource-Policy", "same-origin")
		h.Set("Permissions-Policy", "camera=(self), screen-wake-lock=(self), microphone=(), geolocation=()")
		h.Set("Cache-Control", "no-store")
		if !isOwnHost(r.Host, names) {
			http.Error(w, "this server does not answer to that host name: start it with --name to add one", http.StatusMisdirectedRequest)
			return
		}
		next.ServeHTTP(w, r)
	})
}

// Serve answers on the listener, with bounds on every wait, until ctx ends.
func Serve(ctx context.Context, listener net.Listener, handler http.Handler) error {
	server := &http.Server{
		Handler:           handler,
		ReadHeaderTimeout: 10 * time.Second,
		ReadTimeout:       longPoll + 10*time.Second,
		WriteTimeout:      slowDownload,
		IdleTimeout:       2 * time.Minute,
		MaxHeaderBytes:    maxHeaderBytes,
		// Each tablet that does not trust the certificate yet would log a line and scroll the QR codes away.
		ErrorLog: log.New(withoutHandshakes{log.Writer()}, "", log.LstdFlags),
	}
	// Closing at once is safe: the app repeats whatever was not acknowledged.
	defer context.AfterFunc(ctx, func() { _ = server.Close() })()
	if err := server.Serve(listener); !errors.Is(err, http.ErrServerClosed) {
		return err
	}
	return nil
}

type withoutHandshakes struct{ io.Writer }

func (w withoutHandshakes) Write(line []byte) (int, error) {
	if strings.Contains(string(line), "TLS handshake error") {
		return len(line), nil
	}
	return w.Writer.Write(line)
}
