package trip

import (
	"cmp"
	"math"

	"github.com/stowline/stowline/core/job"
)

const (
	// usualStart is when a trip with no shift leaves, unless a window wants it earlier or later.
	usualStart = 8 * Hour
	// cushion is how long before a window closes a trip arrives, if leaving earlier costs nothing.
	cushion = 15 * Minute
	// mostDelays bounds how often the start is put off, each time to the end of a wait or past a window.
	mostDelays = 12
)

// day is a route as it is driven from one start.
type day struct {
	leave, back Ticks
	// waited sums the waits, and slack is how much later it could leave and still meet the same windows.
	waited, slack Ticks
	// late sums by how much windows are missed.
	late Ticks
	// driven is the driving since the last rest.
	driven Ticks
}

func (d day) time() Ticks { return d.back - d.leave }

// drive follows a route stop by stop, and notes the calls and the rests if there is a timetable for them.
func (c *Clock) drive(route []int32, leave Ticks, noted *job.Times) day {
	d, at := day{leave: leave, back: leave, slack: Never}, int32(0)
	for _, stop := range route {
		s := &c.network.Stops[stop]
		to := cmp.Or(s.Place, at)
		c.travel(&d, c.Drive(at, to), noted)
		w := window{0, Never}
		for _, w = range s.windows {
			if d.back <= w.closes {
				break
			}
		}
		arrive, start := d.back, max(d.back, w.opens)
		if c.rest > 0 && start-arrive >= c.rest && d.driven > 0 {
			d.driven = 0
			noteRest(noted, arrive, arrive+c.rest)
		}
		late := max(0, start-w.closes)
		d.waited, d.late, d.back, at = d.waited+start-arrive, d.late+late, start+s.service, to
		d.slack = min(d.slack, d.waited+max(0, w.closes-start))
		if noted != nil {
			noted.Schedule = append(noted.Schedule, job.Call{Stop: s.ID, ArriveS: whole(arrive), StartS: whole(start), LeaveS: whole(d.back), LateS: math.Ceil(late.Seconds())})
		}
	}
	c.travel(&d, c.Drive(at, 0), noted)
	return d
}

// travel drives one leg, and rests on the way wherever the driving reaches its limit.
func (c *Clock) travel(d *day, leg Ticks, noted *job.Times) {
	for c.rest > 0 && d.driven+leg > c.restAfter {
		first := c.restAfter - d.driven
		noteRest(noted, d.back+first, d.back+first+c.rest)
		d.back, d.driven, leg = d.back+first+c.rest, 0, leg-first
	}
	d.back, d.driven = d.back+leg, d.driven+leg
}

func noteRest(noted *job.Times, from, to Ticks) {
	if noted != nil {
		noted.RestsS = append(noted.RestsS, job.Window{whole(from), whole(to)})
	}
}

func whole(t Ticks) float64 { return math.Round(t.Seconds()) }

// shortest returns the route as driven from the start at which it takes the least time, and is no later for that.
func (c *Clock) shortest(route []int32) day {
	best := c.drive(route, c.opens, nil)
	for d, n := best, 0; n < mostDelays && d.waited > 0 && (d.slack > 0 || c.Inexact); n++ {
		d = c.drive(route, d.leave+cmp.Or(min(d.slack, d.waited), Second), nil)
		if d.late > best.late || d.back > max(c.closes, best.back) {
			break
		}
		if d.time() < best.time() {
			best = d
		}
	}
	return best
}

// Time sets what a round knows of time, by driving its route.
func (c *Clock) Time(round *Stretch, route []int32) {
	d := c.shortest(route)
	round.Time, round.Late, round.Overtime = d.time(), d.late > 0, d.back > c.closes
}

// Lateness returns by how much a route misses its windows in all, and by how much it overruns its shift and its longest duration.
func (c *Clock) Lateness(route []int32) (late, over Ticks) {
	d := c.shortest(route)
	return d.late, max(0, d.back-c.closes) + max(0, d.time()-c.longest)
}

// Timetable returns the times of a route, late or not. Where that costs nothing, it leaves on a whole minute
// and with a cushion before each window's end.
func (c *Clock) Timetable(route []int32) job.Times {
	// The middle of the stops, which stands for a missing depot, is another for a trip than for its fleet.
	if !c.network.Measured && len(c.network.durations) == 0 {
		c = new(*c)
		c.noDepot = true
	}
	best := c.shortest(route)
	wanted := best.leave
	if !c.hasShift {
		wanted = max(wanted, usualStart)
	}
	wanted = min(wanted, best.leave+best.slack-cushion)
	leave := best.leave
	for _, other := range [...]Ticks{max(c.opens, wanted/Minute*Minute), best.leave / Second * Second, (best.leave/Second + 1) * Second} {
		d := c.drive(route, other, nil)
		if other >= c.opens && d.late <= best.late && d.back <= max(c.closes, best.back) &&
			(d.time() <= best.time() || !c.isPaid && d.time() <= c.longest) {
			leave = other
			break
		}
	}
	var times job.Times
	d := c.drive(route, leave, &times)
	times.LeaveS, times.BackS = new(leave.Seconds()), new(whole(d.back))
	times.OverShiftS, times.OverDurationS = math.Ceil(max(0, d.back-c.closes).Seconds()), math.Ceil(max(0, d.time()-c.longest).Seconds())
	for _, call := range times.Schedule {
		if call.LateS > 0 {
			times.Late = append(times.Late, call.Stop)
		}
	}
	return times
}
