// Build makes what the Go compiler alone cannot. The Makefile runs it from the repository's root.
//
//	build site VERSION    the app, in site/dist
//	build dist VERSION    the release archives, in dist
//	build unit            the app's unit tests, bundled for Node.js in .cache/unit
//	build browser         a Chromium for the browser tests, unless there is one
package main

import (
	"errors"
	"fmt"
	"os"
	"os/exec"
	"strings"
)

const (
	siteDir  = "site"
	builtDir = "site/dist"
	cacheDir = ".cache"
)

func main() {
	if err := run(os.Args[1:]); err != nil {
		fmt.Fprintln(os.Stderr, "build:", err)
		os.Exit(1)
	}
}

func run(args []string) error {
	switch {
	case len(args) == 2 && args[0] == "site":
		return buildSite(args[1])
	case len(args) == 2 && args[0] == "dist":
		return buildDist(args[1])
	case len(args) == 1 && args[0] == "browser":
		return provideBrowser()
	case len(args) == 1 && args[0] == "unit":
		return bundleUnitTests()
	}
	return errors.New("usage: build site VERSION | dist VERSION | browser | unit")
}

// goCommand runs the go command with extra environment variables and returns what it printed.
func goCommand(env []string, args ...string) (string, error) {
	cmd := exec.Command("go", args...)
	cmd.Env = append(os.Environ(), env...)
	cmd.Stderr = os.Stderr
	out, err := cmd.Output()
	if err != nil {
		return "", fmt.Errorf("go %s: %w", strings.Join(args, " "), err)
	}
	return strings.TrimSpace(string(out)), nil
}
