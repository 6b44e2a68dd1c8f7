package planner

import (
	"errors"
	"fmt"
	"slices"

	"github.com/stowline/stowline/core/dock"
	"github.com/stowline/stowline/core/job"
	"github.com/stowline/stowline/core/pack"
	"github.com/stowline/stowline/wasm/internal/protocol"
)

// runHolder keeps the open run, and one more that it hands parcels to or takes them from. The latest used is first.
// Each op names the run that it means, so one can never reach another.
type runHolder struct{ runs [2]heldRun }

type heldRun struct {
	id  string
	run *dock.Run
}

func (h *runHolder) keep(id string, run *dock.Run) {
	if h.runs[0].id != id {
		h.runs[1] = h.runs[0]
	}
	h.runs[0] = heldRun{id, run}
}

// update is a run's view, with what changed and the event to store.
type update struct {
	dock.Change
	Event []byte    `json:"event,omitempty"`
	View  dock.View `json:"view"`
}

// updateOf leaves out of a change the long lists that the page can do without.
func updateOf(r *dock.Run, c dock.Change, event []byte) update {
	if c.RestSteps != nil {
		c.RestAdded = []job.Placement{}
	}
	if c.Unplaced != nil {
		*c.Unplaced = slices.DeleteFunc(*c.Unplaced, func(u job.Unplaced) bool { return u.Reason == pack.ToCome })
	}
	return update{c, event, r.View()}
}

type createArgs struct {
	Run       string    `json:"run"`
	Job       job.Job   `json:"job"`
	Plan      *job.Plan `json:"plan"`
	Live      bool      `json:"live"`
	FromRobot bool      `json:"from_robot"`
	Time      int64     `json:"time"`
	// Building is set for the run that builds a unit, which has its Plan.
	Building *dock.Building `json:"building"`
}

// actArgs may have the action's plan as a search packed it, so that the page need not read it.
type actArgs struct {
	dock.Action
	Packed []byte `json:"packed"`
}

type openArgs struct {
	Run    string   `json:"run"`
	Events [][]byte `json:"events"`
}

type jobAndPlan struct {
	Job  *job.Job  `json:"job"`
	Plan *job.Plan `json:"plan"`
}

func (h *runHolder) ops() protocol.Ops {
	return protocol.Ops{
		"create":       protocol.Op(h.create),
		"open":         protocol.Op(h.open),
		"resume":       protocol.Op(resume),
		"act":          onRun(h, act),
		"risks":        onRun(h, (*dock.Run).Risks),
		"likely_spots": onRun(h, (*dock.Run).LikelySpots),
		"in_way":       onRun(h, (*dock.Run).InWay),
		"current_job":  onRun(h, func(r *dock.Run, _ nothing) (*job.Job, error) { return r.Job(), nil }),
		"preview":      onRun(h, (*dock.Run).Preview),
		"snap":         onRun(h, (*dock.Run).Snap),
		"identify":     onRun(h, func(r *dock.Run, code string) (dock.Identity, error) { return r.Identify(code), nil }),
		"overview":     onRun(h, overview),
		"departure":    onRun(h, func(r *dock.Run, _ nothing) (dock.Departure, error) { return r.Departure() }),
		"leftover":     onRun(h, func(r *dock.Run, _ nothing) (*job.Job, error) { return r.Leftover(), nil }),
		"log":          onRun(h, func(r *dock.Run, _ nothing) ([]dock.LogEntry, error) { return r.Log(), nil }),
		"unit_task":    onRun(h, func(r *dock.Run, id string) (*dock.UnitTask, error) { return r.UnitTask(id, h.runs[0].id) }),
		"built":        onRun(h, func(r *dock.Run, _ nothing) (*dock.BuiltUnit, error) { return r.Built(), nil }),
		"contents":     onRun(h, func(r *dock.Run, ids []string) (*job.Job, error) { return r.Contents(ids), nil }),
		"as_loaded": onRun(h, func(r *dock.Run, _ nothing) (jobAndPlan, error) {
			j, plan := r.AsLoaded()
			return jobAndPlan{j, plan}, nil
		}),
		"paper_task": onRun(h, func(r *dock.Run, _ nothing) ([]byte, error) {
			return job.MarshalMessagePack(task{Job: *r.Job(), Strategy: pack.Paper})
		}),
		"room_task": onRun(h, roomTask),
		"search_task": onRun(h, func(r *dock.Run, _ nothing) ([]byte, error) {
			j, o := r.SearchTask()
			return job.MarshalMessagePack(task{Job: *j, Loaded: o.Loaded, Refused: o.Refused, Previous: o.Previous, Belt: o.Belt})
		}),
	}
}

type addressed[Args any] struct {
	Run  string `json:"run"`
	Args Args   `json:"args"`
}

func onRun[Args, Result any](h *runHolder, answer func(*dock.Run, Args) (Result, error)) protocol.Handler {
	return protocol.Op(func(a addressed[Args]) (result Result, err error) {
		at := slices.IndexFunc(h.runs[:], func(held heldRun) bool { return held.run != nil && held.id == a.Run })
		if at < 0 {
			return result, &protocol.Error{Code: "closed", Message: "the run is not open"}
		}
		h.keep(a.Run, h.runs[at].run)
		switch result, err = answer(h.runs[0].run, a.Args); {
		case errors.Is(err, dock.ErrStale):
			err = &protocol.Error{Code: "stale", Message: err.Error()}
		case errors.Is(err, dock.ErrRefused):
			err = &protocol.Error{Code: "refused", Message: err.Error()}
		}
		return result, err
	})
}

func (h *runHolder) create(a createArgs) (update, error) {
	if a.Plan == nil {
		a.Job.Rules = dock.AtDock(a.Job.Rules, a.FromRobot)
	}
	e, err := dock.NewWithPlan(&a.Job, a.Plan, a.Live, a.Time)
	if err != nil {
		return update{}, err
	}
	e.Opening.Building = a.Building
	h.keep(a.Run, &dock.Run{})
	return apply(h.runs[0].run, e)
}

func (h *runHolder) open(a openArgs) (update, error) {
	events, err := unpack(a.Events)
	if err != nil {
		return update{}, err
	}
	run, err := dock.Replay(events)
	if err != nil {
		return update{}, err
	}
	h.keep(a.Run, run)
	return updateOf(run, run.Whole(), nil), nil
}

func unpack(stored [][]byte) ([]dock.Event, error) {
	events := make([]dock.Event, len(stored))
	for i := range stored {
		if err := job.UnmarshalMessagePack(stored[i], &events[i]); err != nil {
			return nil, fmt.Errorf("event %d: %w", i, err)
		}
	}
	return events, nil
}

func act(r *dock.Run, a actArgs) (update, error) {
	if a.Packed != nil {
		if err := job.UnmarshalMessagePack(a.Packed, &a.Plan); err != nil {
			return update{}, err
		}
	}
	e, err := r.Decide(a.Action)
	if err != nil {
		return update{}, err
	}
	if e == nil {
		return updateOf(r, r.Unchanged(), nil), nil
	}
	return apply(r, e)
}

func apply(r *dock.Run, e *dock.Event) (update, error) {
	stored, err := job.MarshalMessagePack(e)
	if err != nil {
		return update{}, err
	}
	change, err := r.Apply(e)
	if err != nil {
		return update{}, &protocol.Error{Code: "crash", Message: err.Error()}
	}
	return updateOf(r, change, stored), nil
}

// roomTask packs what the fleet module needs to tell what else would fit.
func roomTask(r *dock.Run, _ nothing) ([]byte, error) {
	whole := r.Whole()
	return job.MarshalMessagePack(struct {
		Job    *job.Job `json:"job"`
		Plan   job.Plan `json:"plan"`
		Loaded int      `json:"loaded"`
	}{
		r.Job(),
		job.Plan{Version: job.Version, Route: r.View().Route, Placements: slices.Concat(whole.LoadedAdded, whole.RestAdded), Unplaced: *whole.Unplaced},
		len(whole.LoadedAdded),
	})
}
