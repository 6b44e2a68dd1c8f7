package audit

import (
	"math"
	"slices"
)

// nextOpening returns the first time from now on at which a service may start, or now if all its windows are over.
func (t *timer) nextOpening(c *call, now float64) float64 {
	next := math.Inf(1)
	for _, w := range c.Windows() {
		if now <= w[1]+t.marginS {
			next = min(next, max(now, w[0]))
		}
	}
	if math.IsInf(next, 1) {
		return now
	}
	return next
}

// lateness is how long after the last window a service starts, and 0 within the margin.
func (t *timer) lateness(c *call, start float64) (lateS float64) {
	for i, w := range c.Windows() {
		if i == 0 || start-w[1] < lateS {
			lateS = start - w[1]
		}
	}
	if lateS <= t.marginS {
		return 0
	}
	return lateS
}

func (t *timer) checkWindows(d day, namedLate []string) {
	for i, start := range d.starts {
		c := &t.calls[i]
		switch lateS, opening := t.lateness(c, start), t.nextOpening(c, start); {
		case opening > start+t.marginS:
			t.fail(Window, "serves %q at %s, and it opens at %s", c.ID, clockText(start), clockText(opening))
		case lateS > 0 && (!t.mayOverrun || !slices.Contains(namedLate, c.ID)):
			t.fail(Window, "serves %q at %s, and it closes at %s%s", c.ID, clockText(start), clockText(start-lateS), t.unsaid("late"))
		}
	}
}

// unsaid names the field in which a plan could have owned up.
func (t *timer) unsaid(field string) string {
	if !t.mayOverrun {
		return ""
	}
	return "; the plan does not say so in " + field
}
