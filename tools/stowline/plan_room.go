package main

import (
	"context"
	"fmt"
	"time"

	"github.com/stowline/stowline/core/job"
	"github.com/stowline/stowline/core/room"
)

// roomTime is the part of the time limit kept for finding out what else would fit.
func (f *planFlags) roomTime(j *job.Job) time.Duration {
	if !room.HasProducts(j) {
		return 0
	}
	return min(f.time/10, 200*time.Millisecond)
}

// roomBeside counts within what is left of the time limit.
func (f *planFlags) roomBeside(ctx context.Context, j *job.Job, plan *job.Plan, started time.Time) ([]room.More, error) {
	if f.time > 0 {
		var cancel context.CancelFunc
		ctx, cancel = context.WithDeadline(ctx, started.Add(f.time-reserve(f.time, j)/2))
		defer cancel()
	}
	return room.For(ctx, j, plan, 0)
}

func (s summary) room(all []room.More) {
	label, lead := "Room", "for"
	for _, more := range all {
		if more.Count == 0 {
			continue
		}
		text := fmt.Sprintf("%d more %s", more.Count, more.Product)
		if more.AtLeast {
			text = "at least " + text
		}
		if more.Units > 0 {
			text += fmt.Sprintf(", %d to a unit", more.Count/more.Units)
		}
		if more.Stop != "" {
			text += ", to " + more.Stop
		}
		s.line(label, "%s %s", lead, text)
		label, lead = "", "or instead"
	}
}
