package main

import (
	"cmp"
	"fmt"
	"math"
	"slices"
	"strings"

	"github.com/stowline/stowline/core/fleet"
	"github.com/stowline/stowline/core/job"
	"github.com/stowline/stowline/core/verdict"
)

const dayS = 24 * 3600

// clock writes 08:30, or 06:00+1 on the day after departure.
func clock(seconds float64) string {
	s := int(seconds)
	text := fmt.Sprintf("%02d:%02d", s%dayS/3600, s%3600/60)
	if s >= dayS {
		text += fmt.Sprint("+", s/dayS)
	}
	return text
}

// span writes 7h05m as the flags take it. Less than a minute is one, so that nothing is late by none.
func span(seconds float64) string {
	minutes := int(max(math.Round(seconds/60), min(1, math.Ceil(seconds))))
	if minutes < 60 {
		return fmt.Sprint(minutes, "m")
	}
	return fmt.Sprintf("%dh%02dm", minutes/60, minutes%60)
}

// hoursOf returns the time from leaving to being back, and how much of it is waiting.
func hoursOf(t job.Times) (outS, waitingS float64) {
	if t.LeaveS == nil {
		return 0, 0
	}
	for _, c := range t.Schedule {
		waitingS += c.StartS - c.ArriveS
	}
	return *t.BackS - *t.LeaveS, waitingS
}

// timeCells are a trip's leaving, return, hours and waiting, for a table.
func timeCells(t job.Times) string {
	if t.LeaveS == nil {
		return "\t\t\t\t"
	}
	outS, waitingS := hoursOf(t)
	return fmt.Sprintf("%s\t%s\t%s\t%s\t", clock(*t.LeaveS), clock(*t.BackS), span(outS), span(waitingS))
}

// day says when one vehicle goes, and what it cannot keep.
func (s summary) day(j *job.Job, t job.Times) {
	if t.LeaveS == nil {
		return
	}
	outS, waitingS := hoursOf(t)
	rests := ""
	if len(t.RestsS) > 0 {
		rests = fmt.Sprintf(", rests: %d", len(t.RestsS))
	}
	s.line("Day", "leaves %s, back %s: %s, with %s of waiting%s", clock(*t.LeaveS), clock(*t.BackS), span(outS), span(waitingS), rests)
	var late []string
	for _, c := range t.Schedule {
		if c.LateS > 0 {
			late = append(late, fmt.Sprintf("%s at %s, by %s", describeStop(j, c.Stop, fleet.Window), clock(c.StartS), span(c.LateS)))
		}
	}
	if len(late) > 0 {
		s.line("LATE", "at %d of %d stops: %s", len(late), len(t.Schedule), firstFew(late, "; "))
	}
	if duty := j.DutyOf(nil); t.OverShiftS > 0 {
		s.line("LATE", "back %s after the shift ends at %s", span(t.OverShiftS), clock(duty.ShiftS[1]))
	}
	if t.OverDurationS > 0 {
		s.line("LATE", "out %s longer than the %s allowed", span(t.OverDurationS), span(j.DutyOf(nil).MaxDurationS))
	}
}

func (s summary) duty(v *verdict.Verdict) {
	if v.LongDayS > 0 {
		s.line("Warning", "the trip takes %s, which is over ten hours; --shift or --vehicle KIND,max_duration=9h sets a limit", span(v.LongDayS))
	}
	var lacks []string
	for _, l := range v.Lacks {
		lacks = append(lacks, fmt.Sprintf("%s, which %s needs", strings.Join(l.Needs, " and "), l.Stop))
	}
	if len(lacks) > 0 {
		s.line("Warning", "the vehicle lacks %s", firstFew(lacks, "; "))
	}
}

// describeStop names a stop with what a reason is about: its needs, or else its windows.
func describeStop(j *job.Job, id string, why fleet.Reason) string {
	var details []string
	if at := slices.IndexFunc(j.Stops, func(s job.Stop) bool { return s.ID == id }); at >= 0 && why == fleet.Skills {
		details = j.Stops[at].Needed()
	} else if at >= 0 {
		for _, w := range j.Stops[at].Windows() {
			details = append(details, clock(w[0])+"-"+clock(w[1]))
		}
	}
	if len(details) == 0 {
		return cmp.Or(id, "no stop")
	}
	return fmt.Sprintf("%s (%s)", id, strings.Join(details, ", "))
}

// namesLeft names what stays behind for a reason: the stops where it is their time or their needs, and else the pieces.
func namesLeft(j *job.Job, ids []string, why fleet.Reason) (names []string) {
	if !slices.Contains([]fleet.Reason{fleet.Skills, fleet.Window, fleet.Shift, fleet.Duration, fleet.NoTime}, why) {
		return ids
	}
	stopOf, named := map[string]string{}, map[string]bool{}
	for _, p := range j.Pieces() {
		stopOf[p.ID] = p.Stop
	}
	for _, id := range ids {
		if stop := stopOf[id]; !named[stop] {
			named[stop], names = true, append(names, describeStop(j, stop, why))
		}
	}
	return names
}
