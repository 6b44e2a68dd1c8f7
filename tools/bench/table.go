package main

import (
	"fmt"
	"os"
	"slices"
	"strings"
)

// table is a Markdown table.
type table struct{ strings.Builder }

func newTable(columns ...string) *table {
	t := &table{}
	t.row("%s", strings.Join(columns, " | "))
	t.row("---%s", strings.Repeat(" | ---", len(columns)-1))
	return t
}

// row takes its cells as one format, with " | " between them.
func (t *table) row(format string, args ...any) { fmt.Fprintf(t, "| "+format+" |\n", args...) }

// times adds a row of the median, the 95th percentile and the worst of some milliseconds.
func (t *table) times(what string, ms []float64, goal string) {
	t.row("%s | %d | %.1f | %.1f | %.1f | %s", what, len(ms), percentile(ms, 50), percentile(ms, 95), percentile(ms, 100), goal)
}

func newTimesTable() *table {
	return newTable("What", "Samples", "Median ms", "95% ms", "Worst ms", "Goal ms")
}

// percentile returns the least value that this share of the values do not exceed.
func percentile(values []float64, percent int) float64 {
	return slices.Sorted(slices.Values(values))[(len(values)*percent+99)/100-1]
}

// rewrite replaces what stands between a section's marks in a Markdown file.
func rewrite(page, name string, t *table) error {
	text, err := os.ReadFile(page)
	if err != nil {
		return err
	}
	opening, closing := "<!-- bench "+name+" -->\n", "<!-- end -->"
	before, rest, opened := strings.Cut(string(text), opening)
	_, after, closed := strings.Cut(rest, closing)
	if !opened || !closed {
		return fmt.Errorf("%s has no %q followed by %q", page, opening, closing)
	}
	return os.WriteFile(page, []byte(before+opening+t.String()+closing+after), 0o644)
}
