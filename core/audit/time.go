package audit

import (
	"cmp"
	"fmt"
	"math"
	"reflect"
	"slices"

	"github.com/stowline/stowline/core/job"
)

// The rules of time. Skills binds only a fleet, which has a choice of vehicles.
const (
	Schedule Rule = "schedule"
	Window   Rule = "window"
	Shift    Rule = "shift"
	Duration Rule = "duration"
	Break    Rule = "break"
	Skills   Rule = "skills"
)

const (
	// statedS allows for times in whole seconds, and perStopS for a planner that rounds each leg and service up.
	statedS, perStopS = 1, 0.002
)

// timer judges the times of one route.
type timer struct {
	job   *job.Job
	duty  job.Duty
	calls []call
	// homeS is the drive from the last stop to the depot.
	homeS, marginS float64
	// mayOverrun lets a plan be late or too long, if it says so.
	mayOverrun bool
	fail       func(rule Rule, format string, args ...any)
}

// call is a stop of the route, with the drive that leads to it.
type call struct {
	job.Stop
	driveS float64
}

func newTimer(j *job.Job, stops map[string]stop, duty job.Duty, route []string) *timer {
	t := &timer{job: j, duty: duty, calls: make([]call, len(route)), marginS: statedS + perStopS*float64(len(route)+1)}
	from := 0
	for i, id := range route {
		s := stops[id]
		to := cmp.Or(s.place, from)
		t.calls[i], from = call{*cmp.Or(s.listed, &job.Stop{ID: id}), t.legS(from, to)}, to
	}
	t.homeS = t.legS(from, 0)
	return t
}

// legS is the job's own duration, or else the distance over the speed.
func (t *timer) legS(from, to int) float64 {
	const kmhPerMetrePerSecond = 3.6
	if len(t.job.Durations) > 0 && from != to {
		return t.job.Durations[from][to]
	}
	return legM(t.job, from, to) * kmhPerMetrePerSecond / cmp.Or(t.duty.SpeedKMH, job.DefaultSpeedKMH)
}

// isBound reports whether any time could break a rule.
func (t *timer) isBound() bool {
	return t.duty.ShiftS != nil || t.duty.MaxDurationS > 0 || slices.ContainsFunc(t.calls, func(c call) bool { return len(c.Windows()) > 0 })
}

// judge holds a route to every rule of time, and returns how long it takes. What is not stated is found by driving.
func (t *timer) judge(stated job.Times) (seconds float64) {
	if !t.checkCalls(stated.Schedule) {
		stated.Schedule = nil
	}
	var d day
	switch {
	case stated.LeaveS != nil:
		d = t.drive(*stated.LeaveS, stated.Schedule)
	case len(stated.Schedule) > 0:
		first := driver{rule: t.duty.Break, marginS: t.marginS}
		first.travel(t.calls[0].driveS)
		d = t.drive(stated.Schedule[0].ArriveS-first.now, stated.Schedule)
	default:
		d = t.shortestDay()
	}
	if stated.BackS != nil {
		t.checkReached("is back", *stated.BackS, d.back, d.lastRestS)
		d.back = *stated.BackS
	}
	t.checkWindows(d, stated.Late)
	t.checkShift(d, stated.OverShiftS)
	t.checkDuration(d, stated.OverDurationS)
	return d.back - d.leave
}

// checkTimes lets a plan's schedule pass over the stops for which nothing is loaded.
func (a *auditor) checkTimes() {
	cutOff, stated := a.job.CutOff(), a.plan.Times
	route := slices.DeleteFunc(slices.Clone(a.plan.Route), func(id string) bool { return cutOff[id] })
	if len(stated.Schedule) > 0 && len(stated.Schedule) < len(route) {
		visited := map[string]bool{}
		for _, c := range stated.Schedule {
			visited[c.Stop] = true
		}
		for i := a.loaded; i < len(a.listed); i++ {
			visited[a.parcel(i).Stop] = true
		}
		route = slices.DeleteFunc(slices.Clone(route), func(id string) bool { return !visited[id] })
	}
	duty := a.job.DutyOf(nil)
	hasWindows := slices.ContainsFunc(a.job.Stops, func(s job.Stop) bool { return len(s.Windows()) > 0 })
	if !hasWindows && duty.ShiftS == nil && duty.MaxDurationS == 0 && !statesTimes(stated) {
		return
	}
	t := newTimer(a.job, stopsOf(a.job), duty, route)
	t.mayOverrun, t.fail = true, func(rule Rule, format string, args ...any) { a.fail(rule, "", format, args...) }
	t.judge(stated)
}

// checkTimes judges what a trip and its plan state by the whole job, and returns how long the trip takes.
func (a *fleetAuditor) checkTimes(t trip) (seconds float64) {
	clock := newTimer(a.job, a.stops, a.job.DutyOf(t.kind), t.Plan.Route)
	clock.fail = func(rule Rule, format string, args ...any) { a.fail(t.number, rule, "", format, args...) }
	if !statesTimes(t.Times) {
		return clock.judge(t.Plan.Times)
	}
	if statesTimes(t.Plan.Times) && !reflect.DeepEqual(t.Times, t.Plan.Times) {
		clock.judge(t.Plan.Times)
	}
	return clock.judge(t.Times)
}

func statesTimes(t job.Times) bool { return t.LeaveS != nil || t.BackS != nil || len(t.Schedule) > 0 }

// clockText writes a time as a job may.
func clockText(seconds float64) string {
	if !(seconds >= 0 && seconds <= 2*job.MaxTimeS) {
		return fmt.Sprintf("%.10g s", seconds)
	}
	s := int(math.Round(seconds))
	return fmt.Sprintf("%02d:%02d:%02d", s/3600, s/60%60, s%60)
}
