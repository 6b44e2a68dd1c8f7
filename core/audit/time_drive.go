package audit

import (
	"math"

	"github.com/stowline/stowline/core/job"
)

// day is a route as it is driven from one start.
type day struct {
	leave, back float64
	// starts are those of the services, and lateS sums by how much they miss their windows.
	starts []float64
	lateS  float64
	// lastRestS is the rest on the way back to the depot.
	lastRestS float64
}

// drive follows the route as early as the rules allow, but nowhere ahead of a schedule.
// Its own clock runs on beside the stated one, so that no second is gained at each stop.
func (t *timer) drive(leave float64, schedule []job.Call) day {
	d, at := day{leave: leave, starts: make([]float64, len(t.calls))}, driver{rule: t.duty.Break, marginS: t.marginS, now: leave}
	for i := range t.calls {
		c := &t.calls[i]
		restS := at.travel(c.driveS)
		if len(schedule) == 0 {
			at.idle(t.nextOpening(c, at.now))
			d.starts[i], at.now = at.now, at.now+c.ServiceS
		} else {
			t.follow(&at, c, &schedule[i], restS)
			d.starts[i] = schedule[i].StartS
		}
		d.lateS += t.lateness(c, d.starts[i])
	}
	d.lastRestS = at.travel(t.homeS)
	d.back = at.now
	return d
}

// shortestDay drives from the start that takes the least time, and is no later than the earliest.
// That is the shift's start, or one at which some stop is reached without a wait just as a window opens or closes.
func (t *timer) shortestDay() day {
	opens, closes := t.shift()
	best := t.drive(opens, nil)
	if t.duty.CostPerHour == 0 && (t.duty.MaxDurationS == 0 || best.back-best.leave <= t.duty.MaxDurationS) {
		return best
	}
	lateS, closes := best.lateS, math.Max(closes, best.back)
	unhindered := driver{rule: t.duty.Break, marginS: t.marginS}
	for i := range t.calls {
		unhindered.travel(t.calls[i].driveS)
		for _, w := range t.calls[i].Windows() {
			for _, edge := range w {
				if edge-unhindered.now <= opens {
					continue
				}
				if d := t.drive(edge-unhindered.now, nil); d.lateS <= lateS && d.back <= closes+t.marginS && d.back-d.leave < best.back-best.leave {
					best = d
				}
			}
		}
		unhindered.now += t.calls[i].ServiceS
	}
	return best
}
