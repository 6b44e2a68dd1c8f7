package webtests

import (
	"bytes"
	"io/fs"
	"net/http"
	"net/http/httptest"
	"os"
	"regexp"
	"strings"
	"sync/atomic"
	"testing"

	"github.com/chromedp/chromedp"

	"github.com/stowline/stowline/webtests/chromium"
)

func insecure(url string) string { return strings.Replace(url, "127.0.0.1", chromium.InsecureHost, 1) }

func (p *tab) waitStored() {
	p.t.Helper()
	p.tap("text=Settings")
	p.waitText("Starts without the network")
	p.waitUntil("navigator.serviceWorker.controller")
	p.tap("text=Close")
}

func TestAColdStartWithEveryServerStopped(t *testing.T) {
	t.Parallel()
	server := startServer(t)
	profile, _ := newProfile(t)
	p := device{offline: true}.openPage(t, server.URL, profile)
	p.waitStored()
	// A browser that is killed may not have written its service worker down yet.
	if err := chromedp.Cancel(p.ctx); err != nil {
		t.Fatal(err)
	}
	server.stop()

	p = device{offline: true}.openPage(t, "", profile)
	p.expectError("ERR_CONNECTION_REFUSED")
	p.expectError("fetching the script")
	p.open(server.URL)
	p.guideThrough(cartonJob(5))
	p.confirmUpTo(5)
	foreign := evaluate[[]string](p, `performance.getEntriesByType("resource").map((r) => r.name).filter((url) => !url.startsWith(location.origin))`)
	if len(foreign) > 0 {
		t.Errorf("the page asked other hosts for %v", foreign)
	}
}

// staticHost serves the built site under a sub-path. Once updated, it serves the same files as another build.
func staticHost(t *testing.T) (url string, updated *atomic.Bool) {
	site := os.DirFS("../site/dist")
	page, err := fs.ReadFile(site, "index.html")
	if err != nil {
		t.Fatal(err)
	}
	build := regexp.MustCompile(`name="stowline-build" content="([^"]+)"`).FindSubmatch(page)[1]
	updated = &atomic.Bool{}
	server := httptest.NewServer(http.StripPrefix("/docks/stowline/", http.HandlerFunc(func(w http.ResponseWriter, r *http.Request) {
		w.Header().Set("Cache-Control", "no-store")
		name, kind := r.URL.Path, map[string]string{"": "text/html", "sw.js": "text/javascript"}[r.URL.Path]
		if kind == "" {
			http.ServeFileFS(w, r, site, "/"+name)
			return
		}
		data := page
		if name != "" {
			data, _ = fs.ReadFile(site, name)
		}
		if updated.Load() {
			data = bytes.ReplaceAll(data, build, []byte("newer"))
		}
		w.Header().Set("Content-Type", kind)
		_, _ = w.Write(data)
	})))
	t.Cleanup(server.Close)
	return server.URL + "/docks/stowline/", updated
}

func TestOnAStaticHostAnUpdateWaitsForTheJobToFinish(t *testing.T) {
	t.Parallel()
	const isNewer = `document.querySelector('meta[name="stowline-build"]').content === "newer"`
	url, updated := staticHost(t)
	p := device{offline: true}.openPage(t, url)
	p.waitStored()
	p.guideThrough(cartonJob(3))
	p.confirmUpTo(1)

	updated.Store(true)
	p.reload()
	p.tap("text=Settings")
	p.waitText("A new version is waiting")
	if p.reload(); p.loadedCount() != 1 || evaluate[bool](p, isNewer) {
		t.Fatal("the update took over in the middle of a job")
	}
	p.confirmUpTo(3)
	p.tap("text=Jobs")
	p.tap("text=Update now")
	p.waitUntil(isNewer)
	p.waitText("3 of 3 pieces loaded")
}

func TestPlainHTTPSaysWhatIsUnavailable(t *testing.T) {
	t.Parallel()
	p := device{offline: true}.openPage(t, insecure(startServer(t, "--name", chromium.InsecureHost).URL))
	p.waitText("This address is plain HTTP")
	p.checkScreen("plain-http")
}

func TestOnTheNetworkATabletPairsOverHTTPS(t *testing.T) {
	t.Parallel()
	robot := startRobot(t, "--parcels", "5", "--token", "robot-secret")
	server := startServer(t, "--lan", "--state", t.TempDir(), "--robot", robot.URL, "--robot-token", "robot-secret")
	pairing := server.waitPrinted(`Then open (https://\S+)`)
	p := device{offline: true}.openPage(t, strings.Replace(server.URL, "https:", "http:", 1), chromedp.IgnoreCertErrors)
	p.expectError("401")
	p.waitText("certificate")
	p.checkScreen("lan-setup")

	p.open(server.URL)
	if status := evaluate[int](p, `fetch("v1/job").then((reply) => reply.status)`); status != http.StatusUnauthorized {
		t.Errorf("a request without the pairing code got %d", status)
	}
	p.open("about:blank")
	p.open(pairing)
	p.tap("text=Take this job")
	p.startLoading()
	if address := evaluate[string](p, "location.href"); strings.Contains(address, "token") {
		t.Errorf("the pairing code stays in the address %s", address)
	}
}
