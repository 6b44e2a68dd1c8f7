package webtests

import (
	"bytes"
	"fmt"
	"os"
	"os/exec"
	"path/filepath"
	"regexp"
	"slices"
	"sync"
	"testing"
	"time"

	"github.com/stowline/stowline/webtests/chromium"
)

// patience bounds every wait. It is generous, since only a failing test waits it out.
const patience = 60 * time.Second

var binary = filepath.Join("..", "bin", "stowline")

// TestMain builds the app, so that a plain "go test" never runs against a stale or missing one.
func TestMain(m *testing.M) {
	if os.Getenv("MAKELEVEL") == "" {
		if out, err := exec.Command("make", "-C", "..", "build").CombinedOutput(); err != nil {
			fmt.Fprintf(os.Stderr, "%smake build: %v\n", out, err)
			os.Exit(1)
		}
	}
	if _, err := chromium.Find(); err != nil {
		fmt.Fprintln(os.Stderr, err)
		os.Exit(1)
	}
	os.Exit(m.Run())
}

// runCommand runs stowline to its end and returns its standard output. Any exit code but 0 fails the test.
func runCommand(t *testing.T, args ...string) []byte {
	t.Helper()
	var stderr bytes.Buffer
	cmd := exec.CommandContext(t.Context(), binary, args...)
	cmd.Stderr = &stderr
	out, err := cmd.Output()
	if err != nil {
		t.Fatalf("stowline %v: %v\n%s%s", args, err, out, &stderr)
	}
	return out
}

// tempFile writes a file that lasts as long as the test, and returns its path.
func tempFile(t *testing.T, name string, content []byte) string {
	t.Helper()
	path := filepath.Join(t.TempDir(), name)
	if err := os.WriteFile(path, content, 0o600); err != nil {
		t.Fatal(err)
	}
	return path
}

// process is a running "stowline serve" or "stowline robot". It ends with the test.
type process struct {
	// URL has no slash at its end.
	URL string

	t    *testing.T
	stop func()

	mu      sync.Mutex
	printed bytes.Buffer
}

func startServer(t *testing.T, flags ...string) *process {
	t.Helper()
	return startProcess(t, append([]string{"serve", "--state", t.TempDir()}, flags...))
}

func startRobot(t *testing.T, flags ...string) *process {
	t.Helper()
	return startProcess(t, append([]string{"robot"}, flags...))
}

func startProcess(t *testing.T, args []string) *process {
	t.Helper()
	s := &process{t: t}
	s.start(args)
	return s
}

func (s *process) start(args []string) {
	s.t.Helper()
	cmd := exec.Command(binary, slices.Concat(args, []string{"--addr", "127.0.0.1:0"})...)
	cmd.Stdout, cmd.Stderr = s, s
	if err := cmd.Start(); err != nil {
		s.t.Fatal(err)
	}
	s.stop = sync.OnceFunc(func() {
		_ = cmd.Process.Kill()
		_ = cmd.Wait()
	})
	s.t.Cleanup(s.stop)
	s.URL = s.waitPrinted(`(https?://127\.0\.0\.1:\d+)\D`)
}

func (s *process) Write(p []byte) (int, error) {
	s.mu.Lock()
	defer s.mu.Unlock()
	return s.printed.Write(p)
}

// waitPrinted returns the pattern's first group, once the process has printed it.
func (s *process) waitPrinted(pattern string) string {
	s.t.Helper()
	var printed string
	var match []string
	if !poll(func() bool {
		s.mu.Lock()
		defer s.mu.Unlock()
		printed = s.printed.String()
		match = regexp.MustCompile(pattern).FindStringSubmatch(printed)
		return match != nil
	}) {
		s.t.Fatalf("stowline never printed %s, but:\n%s", pattern, printed)
	}
	return match[1]
}

// eventually waits for a condition outside the page.
func eventually(t *testing.T, what string, holds func() bool) {
	t.Helper()
	if !poll(holds) {
		t.Fatalf("gave up waiting for %s", what)
	}
}

func poll(holds func() bool) bool {
	deadline := time.Now().Add(patience)
	for pause := 2 * time.Millisecond; !holds(); pause = min(2*pause, 50*time.Millisecond) {
		if time.Now().After(deadline) {
			return false
		}
		time.Sleep(pause)
	}
	return true
}
