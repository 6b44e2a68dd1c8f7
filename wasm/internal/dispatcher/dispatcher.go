// Package dispatcher offers package fleet as protocol ops. It decides nothing itself.
package dispatcher

import (
	"context"
	"errors"
	"iter"
	"time"

	"github.com/stowline/stowline/core/audit"
	"github.com/stowline/stowline/core/dock"
	"github.com/stowline/stowline/core/fleet"
	"github.com/stowline/stowline/core/job"
	"github.com/stowline/stowline/core/sample"
	"github.com/stowline/stowline/core/verdict"
	"github.com/stowline/stowline/wasm/internal/protocol"
)

// Start begins a search. With neither a time nor an effort, it takes as long as the job is worth.
type Start struct {
	Job    job.Job `json:"job"`
	Seed   uint64  `json:"seed"`
	TimeMS int     `json:"time_ms,omitempty"`
	Effort int     `json:"effort,omitempty"`
	// Longer counts the times that the dispatcher has asked for a longer search.
	Longer int `json:"longer,omitempty"`
}

// Each longer search takes some times as long as the one before, up to what a tablet is left alone for.
const (
	longerFactor  = 3
	longestSearch = 10 * time.Minute
)

// Reroute asks what a trip would come to on another route.
type Reroute struct {
	Job   job.Job    `json:"job"`
	Trip  fleet.Trip `json:"trip"`
	Route []string   `json:"route"`
}

// Slice reports on a search. It has a result if that is new, with the numbers by which results are compared.
type Slice struct {
	Done     bool          `json:"done"`
	Progress float64       `json:"progress"`
	Result   *fleet.Result `json:"result,omitempty"`
	Rank     []float64     `json:"rank,omitempty"`
}

// Move asks for a transfer.
type Move struct {
	Job      job.Job        `json:"job"`
	Result   fleet.Result   `json:"result"`
	Transfer fleet.Transfer `json:"transfer"`
}

// Moved has the new result, or else why there is none.
type Moved struct {
	Result  *fleet.Result `json:"result,omitempty"`
	Refusal fleet.Reason  `json:"refusal,omitempty"`
	// Times is what the trip would be at best, if time is the reason.
	Times *job.Times `json:"times,omitempty"`
}

// Judged is what a run's overview would say of a trip.
type Judged struct {
	Verdict verdict.Verdict `json:"verdict"`
	Weights audit.Weights   `json:"weights"`
}

// dispatcher runs one search in short slices, since a busy module hears nothing.
type dispatcher struct {
	now func() time.Time
	// next lets the search run to its next report, and ends once it is over.
	next func() (fleet.Progress, bool)
	err  error
}

// Ops returns the ops of one worker.
func Ops(now func() time.Time) protocol.Ops {
	d := &dispatcher{now: now}
	return protocol.Ops{
		"sample":    protocol.Op(func(struct{}) (*job.Job, error) { return sample.Depot(0), nil }),
		"more_of":   protocol.Op(func(j job.Job) (*job.Job, error) { return fleet.MoreOf(&j) }),
		"at_dock":   protocol.Op(func(r job.Rules) (job.Rules, error) { return dock.AtDock(r, false), nil }),
		"faults":    protocol.Op(func(j job.Job) ([]job.Fault, error) { return append([]job.Fault{}, j.FleetFaults()...), nil }),
		"coverage":  protocol.Op(func(j job.Job) (fleet.Coverage, error) { return fleet.CoverageOf(&j), nil }),
		"first":     protocol.Op(first),
		"judge":     protocol.Op(judge),
		"room":      protocol.Op(roomBeside),
		"run_room":  protocol.Op(roomBesideRun),
		"start":     protocol.Op(d.start),
		"step":      protocol.Op(d.step),
		"move":      protocol.Op(move),
		"prospects": protocol.Op(func(a Move) ([]fleet.Prospect, error) { return fleet.Prospects(&a.Job, &a.Result, a.Transfer.Parcel) }),
		"reroute":   protocol.Op(func(a Reroute) (fleet.Prospect, error) { return fleet.Reroute(&a.Job, &a.Trip, a.Route) }),
		"rank":      protocol.Op(func(r fleet.Result) ([]float64, error) { return r.Rank(), nil }),
		"zip":       protocol.Op(func(files []File) ([]byte, error) { return archive(files, now()) }),
	}
}

func (d *dispatcher) start(a Start) (Slice, error) {
	if d.next != nil {
		return Slice{}, errors.New("a search is under way")
	}
	options := fleet.Options{Seed: a.Seed, Effort: a.Effort, Time: time.Duration(a.TimeMS) * time.Millisecond, Now: d.now}
	if a.Effort == 0 && a.TimeMS == 0 {
		options.Time = fleet.TimeFor(&a.Job)
		for n := 0; n < a.Longer && options.Time < longestSearch; n++ {
			options.Time = min(longerFactor*options.Time, longestSearch)
		}
	}
	// A search that is no longer wanted ends with its worker.
	d.next, _ = iter.Pull(func(yield func(fleet.Progress) bool) {
		_, d.err = fleet.Plan(context.Background(), &a.Job, options, 1, func(p fleet.Progress) { yield(p) })
	})
	return Slice{}, nil
}

func (d *dispatcher) step(milliseconds int) (slice Slice, _ error) {
	if d.next == nil {
		return slice, errors.New("no search is under way")
	}
	for end := d.now().Add(time.Duration(milliseconds) * time.Millisecond); ; {
		p, running := d.next()
		if !running {
			d.next, slice.Done, slice.Progress = nil, true, 1
			return slice, d.err
		}
		if slice.Progress = p.Fraction; p.Improved {
			slice.Result, slice.Rank = p.Best, p.Best.Rank()
		}
		if p.Improved || !d.now().Before(end) {
			return slice, nil
		}
	}
}

// first gives the first answer, with no search beyond it.
func first(j job.Job) (Slice, error) {
	result, err := fleet.Plan(context.Background(), &j, fleet.Options{}, 1, nil)
	if err != nil {
		return Slice{}, err
	}
	return Slice{Done: true, Progress: 1, Result: result, Rank: result.Rank()}, nil
}

func judge(t fleet.Trip) (Judged, error) {
	v, err := verdict.Of(&t.Job, &t.Plan)
	if err != nil {
		return Judged{}, err
	}
	return Judged{v, audit.Balance(&t.Job, t.Plan.Placements)}, nil
}

func move(a Move) (Moved, error) {
	result, err := fleet.Move(&a.Job, &a.Result, a.Transfer)
	if refusal, refused := errors.AsType[*fleet.RefusalError](err); refused {
		return Moved{Refusal: refusal.Reason, Times: refusal.Times}, nil
	}
	return Moved{Result: result}, err
}
