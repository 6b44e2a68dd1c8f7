package audit

import (
	"fmt"

	"github.com/stowline/stowline/core/job"
)

// checkCalls reports whether a schedule, if there is one, lists the route's stops in their order.
func (t *timer) checkCalls(schedule []job.Call) bool {
	if len(schedule) > 0 && len(schedule) != len(t.calls) {
		t.fail(Schedule, "lists %d stops, and the route has %d", len(schedule), len(t.calls))
		return false
	}
	for i, c := range schedule {
		if c.Stop != t.calls[i].ID {
			t.fail(Schedule, "has %q where the route has %q", c.Stop, t.calls[i].ID)
			return false
		}
	}
	return true
}

// follow holds one call to the clock. A schedule may take longer than it must, but never less.
func (t *timer) follow(at *driver, c *call, stated *job.Call, restS float64) {
	if !(stated.ArriveS >= at.now-t.marginS) {
		t.checkReached(fmt.Sprintf("reaches %q", c.ID), stated.ArriveS, at.now, restS)
		at.now = stated.ArriveS // one fault, and not one at every later stop
	}
	if !(stated.StartS >= stated.ArriveS) {
		t.fail(Schedule, "serves %q at %s, before it arrives at %s", c.ID, clockText(stated.StartS), clockText(stated.ArriveS))
	}
	at.idle(stated.StartS - statedS)
	if at.now += c.ServiceS; !(stated.LeaveS >= at.now-t.marginS) {
		t.fail(Schedule, "leaves %q at %s, and its service takes until %s", c.ID, clockText(stated.LeaveS), clockText(at.now))
		at.now = stated.LeaveS
	}
	at.idle(stated.LeaveS - statedS)
}

// checkReached holds the stated end of a leg to the earliest, of which restS is rest.
func (t *timer) checkReached(what string, stated, earliest, restS float64) {
	switch {
	case stated >= earliest-t.marginS:
	case stated >= earliest-restS-t.marginS:
		t.fail(Break, "%s at %s with no rest after %s of driving; with it, that is %s", what, clockText(stated), clockText(t.duty.Break.AfterS), clockText(earliest))
	default:
		t.fail(Schedule, "%s at %s, and the drive takes until %s", what, clockText(stated), clockText(earliest))
	}
}
