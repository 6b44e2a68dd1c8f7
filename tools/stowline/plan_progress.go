package main

import (
	"fmt"
	"io"
	"os"
	"strings"
	"time"

	"golang.org/x/term"

	"github.com/stowline/stowline/core/pack"
)

const (
	progressEvery = 100 * time.Millisecond
	progressBar   = 20
)

// progressLine redraws one line on a terminal, and is silent anywhere else.
type progressLine struct {
	terminal io.Writer
	drawn    time.Time
	width    int
}

func newProgressLine(out io.Writer) *progressLine {
	if file, ok := out.(*os.File); ok && term.IsTerminal(int(file.Fd())) {
		return &progressLine{terminal: out}
	}
	return &progressLine{}
}

func (l *progressLine) show(p pack.Progress) {
	if l.terminal == nil || p.Best == nil || time.Since(l.drawn) < progressEvery {
		return
	}
	l.drawn = time.Now()
	done := int(p.Fraction * progressBar)
	l.draw(fmt.Sprintf("[%-*s] %d of %d loaded, density %s (Ctrl-C stops)", progressBar, strings.Repeat("#", done),
		len(p.Best.Placements), len(p.Best.Placements)+len(p.Best.Unplaced), percent(p.Best.Metrics.Density)))
}

func (l *progressLine) clear() {
	if l.width > 0 {
		// Two more spaces cover the ^C that the terminal may have echoed.
		l.width += 2
		l.draw("")
		_, _ = io.WriteString(l.terminal, "\r")
	}
}

// draw pads with spaces, since not every Windows console knows the code that clears a line.
func (l *progressLine) draw(text string) {
	l.width = max(l.width, len(text))
	_, _ = fmt.Fprintf(l.terminal, "\r%-*s", l.width, text)
}
