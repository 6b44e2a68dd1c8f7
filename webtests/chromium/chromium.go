// Package chromium finds and configures the browser that Stowline's own tests and benchmarks drive.
// It is a tool of this repository, and no part of Stowline's public interface.
package chromium

import (
	"errors"
	"os"
	"os/exec"
	"path/filepath"
	"runtime"
	"slices"

	"github.com/chromedp/chromedp"
)

// InsecureHost is a name for this computer on which the browser grants no secure context, as on a plain-HTTP dock.
const InsecureHost = "dock.test"

// Find returns the browser named by $STOWLINE_CHROMIUM, else an installed one, else the one that "make browser" fetched.
func Find() (string, error) {
	if chosen := os.Getenv("STOWLINE_CHROMIUM"); chosen != "" {
		return exec.LookPath(chosen)
	}
	_, source, _, _ := runtime.Caller(0)
	for _, name := range []string{
		"/usr/lib/chromium/chromium-headless-shell", // Debian's script for it would take a kill in its place
		"chromium", "chromium-browser", "google-chrome", "google-chrome-stable", "chrome", "microsoft-edge",
		"/Applications/Google Chrome.app/Contents/MacOS/Google Chrome",
		"/Applications/Chromium.app/Contents/MacOS/Chromium",
		filepath.Join(os.Getenv("ProgramFiles"), "Google", "Chrome", "Application", "chrome.exe"),
		filepath.Join(filepath.Dir(source), "..", "..", ".cache", "browser", "start"),
	} {
		if path, err := exec.LookPath(name); err == nil {
			return path, nil
		}
	}
	return "", errors.New(`no Chromium found: run "make browser", install Chromium or Chrome, or set STOWLINE_CHROMIUM to its path`)
}

// Options start that browser headless, with WebGL in software and no host but this computer in reach.
// chromedp turns the sandbox off for root alone, for whom Chromium would not start otherwise.
func Options() ([]chromedp.ExecAllocatorOption, error) {
	path, err := Find()
	return append(slices.Clone(chromedp.DefaultExecAllocatorOptions[:]),
		chromedp.ExecPath(path),
		chromedp.Flag("disable-component-update", true),
		chromedp.Flag("disable-quic", true),
		chromedp.Flag("no-proxy-server", true),
		chromedp.Flag("host-resolver-rules", "MAP "+InsecureHost+" 127.0.0.1, MAP * ~NOTFOUND, EXCLUDE 127.0.0.1, EXCLUDE localhost"),
		chromedp.Flag("use-angle", "swiftshader"),
		chromedp.Flag("enable-unsafe-swiftshader", true),
		// Only WebGL goes through the emulated GPU; drawing the whole page there is several times slower.
		chromedp.Flag("disable-gpu-compositing", true),
		chromedp.Flag("disable-gpu-rasterization", true),
		chromedp.Flag("mute-audio", true),
		// Each start would otherwise load parts of the browser's own window, which nobody sees.
		chromedp.Flag("disable-features", "Translate,WebUIOmniboxPopup,WebUIOmniboxAimPopup,PreloadTopChromeWebUI,InitialWebUI,SpareRendererForSitePerProcess"),
	), err
}
