package gowasm

import (
	"bytes"
	"errors"
	"math/rand/v2"
	"os"
	"os/exec"
	"path/filepath"
	"slices"
	"strings"
	"testing"
)

func output(t *testing.T, name string, args ...string) string {
	t.Helper()
	cmd := exec.Command(name, args...)
	// Go's WebAssembly runtime refuses a long environment.
	if name == "node" {
		cmd.Env = []string{}
	}
	said, err := cmd.CombinedOutput()
	if err != nil {
		t.Fatalf("%s: %v\n%s", name, err, said)
	}
	return string(said)
}

func TestAStraightenedProgramGivesTheNativeResults(t *testing.T) {
	const program = "./testdata/exercise"
	linked, built := filepath.Join(t.TempDir(), "linked.wasm"), filepath.Join(t.TempDir(), "built.wasm")
	module, err := Build(program, linked)
	if err = errors.Join(err, os.WriteFile(built, module, 0o600)); err != nil {
		t.Fatal(err)
	}
	runner := filepath.Join(strings.TrimSpace(output(t, "go", "env", "GOROOT")), "lib", "wasm", "wasm_exec_node.js")
	if got, want := output(t, "node", "--stack-size=7000", runner, built), output(t, "go", "run", program); got != want {
		t.Errorf("in WebAssembly:\n%s\nnatively:\n%s", got, want)
	}

	if !conventionsKnown() {
		return
	}
	plain, err := os.ReadFile(linked)
	if err != nil || bytes.Equal(plain, module) {
		t.Errorf("the module was not rewritten (%v)", err)
	}
	if _, err := rewriteBodies(plain[:len(plain)/3], straighten); !errors.Is(err, errTruncated) {
		t.Errorf("a third of a module gave %v", err)
	}
}

func TestAnUnfamiliarBodyIsLeftAlone(t *testing.T) {
	for name, body := range map[string][]byte{
		"no table":            {0, opLoop, noResult, opBr, 0, opEnd, opEnd},
		"unknown instruction": {0, opLoop, noResult, opBlock, noResult, opLocalGet, 0, opBrTable, 0, 0, opEnd, 0xfd, 0, opEnd, opUnreachable, opEnd},
		"reads the pc":        {0, opLoop, noResult, opBlock, noResult, opLocalGet, 0, opBrTable, 0, 0, opEnd, opLocalGet, 0, opReturn, opEnd, opUnreachable, opEnd},
		"cut short":           {0, opLoop, noResult, opBlock, noResult, opLocalGet, 0, opBrTable, 0, 0, opEnd, opIf, noResult},
	} {
		if got := straighten(body); !bytes.Equal(got, body) {
			t.Errorf("%s: became % x", name, got)
		}
	}
}

func TestEachJumpGoesForwardOrToTheHeadOfItsLoop(t *testing.T) {
	rng := rand.New(rand.NewPCG(1, 0))
	for range 2000 {
		segments := make([]segment, 1+rng.IntN(14))
		for i := range segments {
			segments[i].resumable = rng.IntN(5) == 0
			for range rng.IntN(3) {
				segments[i].next = append(segments[i].next, rng.IntN(len(segments)))
			}
		}
		whole := part{loop: arrange(segments)}
		order := whole.segments()
		if len(slices.Compact(slices.Sorted(slices.Values(order)))) != len(order) {
			t.Fatalf("%+v: order %v repeats a segment", segments, order)
		}
		var check func(p part, heads []int)
		check = func(p part, heads []int) {
			for _, inner := range p.loop {
				if inner.loop != nil {
					check(inner, append(slices.Clone(heads), inner.head))
					continue
				}
				for _, to := range segments[inner.head].next {
					if slices.Index(order, to) <= slices.Index(order, inner.head) && !slices.Contains(heads, to) {
						t.Fatalf("%+v: in order %v, %d jumps back to %d", segments, order, inner.head, to)
					}
				}
			}
		}
		check(whole, nil)
	}
}
