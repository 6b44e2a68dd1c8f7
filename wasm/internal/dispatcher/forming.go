package dispatcher

import (
	"context"
	"errors"
	"iter"
	"slices"
	"strings"
	"time"

	"github.com/stowline/stowline/core/dock"
	"github.com/stowline/stowline/core/job"
	"github.com/stowline/stowline/core/sample"
	"github.com/stowline/stowline/core/units"
	"github.com/stowline/stowline/wasm/internal/protocol"
)

// Forming gets a second and a little for each piece, up to what somebody waits for at a screen.
const (
	formingMS, formingMSPerPiece = 1000, 1
	longestFormingMS             = 30_000
)

// Form asks for the units of a job for one vehicle.
type Form struct {
	Job job.Job `json:"job"`
	// FromRobot counts work and not time, since each tablet that takes a robot's job must form the same units.
	FromRobot bool `json:"from_robot,omitempty"`
}

// FormSlice reports on forming. The last has the job and its Formed, unless the job wants no units.
type FormSlice struct {
	Done     bool     `json:"done"`
	Progress float64  `json:"progress"`
	Job      *job.Job `json:"job,omitempty"`
	Formed   *Formed  `json:"formed,omitempty"`
}

// Formed is what forming did that the formed job does not tell.
type Formed struct {
	// Earlier counts the units that the job already had.
	Earlier int           `json:"earlier,omitempty"`
	Loose   []units.Loose `json:"loose,omitempty"`
	// Routed says that the job had no route until its totes needed one.
	Routed bool `json:"routed,omitempty"`
	// Consignments are those of the loose lines, by id, that were joined with another.
	Consignments map[string]string `json:"consignments,omitempty"`
}

// Unform asks for the list that a job was formed from.
type Unform struct {
	Job    job.Job `json:"job"`
	Formed Formed  `json:"formed"`
	// Keep are the ids of units that stay as they are.
	Keep []string `json:"keep,omitempty"`
}

// former forms one job's units in short slices.
type former struct {
	now  func() time.Time
	next func() (float64, bool)
	last FormSlice
	err  error
}

// UnitOps returns the ops that form units.
func UnitOps(now func() time.Time) protocol.Ops {
	f := &former{now: now}
	return protocol.Ops{
		"sample_cartons": protocol.Op(func(struct{}) (*job.Job, error) { return sample.Cartons(), nil }),
		"form_start":     protocol.Op(f.start),
		"form_step":      protocol.Op(f.step),
		"unform":         protocol.Op(unform),
	}
}

func (f *former) start(a Form) (FormSlice, error) {
	if f.next != nil {
		return FormSlice{}, errors.New("units are being formed")
	}
	if !a.Job.WantsUnits() {
		return FormSlice{Done: true, Progress: 1}, nil
	}
	// The units obey the rules that the run will have.
	a.Job.Rules = dock.AtDock(a.Job.Rules, a.FromRobot)
	ms := formingMS
	for i := range a.Job.Parcels {
		if p := &a.Job.Parcels[i]; p.Carrier != "" {
			ms = min(ms+formingMSPerPiece*max(1, p.Quantity), longestFormingMS)
		}
	}
	options := units.Options{Time: time.Duration(ms) * time.Millisecond, Now: f.now}
	if a.FromRobot {
		const msPerEffort = 4 // in a tablet's browser
		options = units.Options{Effort: ms / msPerEffort}
	}
	// Forming that is no longer wanted ends with its worker.
	f.next, _ = iter.Pull(func(yield func(float64) bool) {
		options.Report = func(spent float64) { yield(spent) }
		var result *units.Result
		if result, f.err = units.Form(context.Background(), &a.Job, options); f.err == nil {
			f.last = finished(&a.Job, result)
		}
	})
	return FormSlice{}, nil
}

func (f *former) step(milliseconds int) (FormSlice, error) {
	if f.next == nil {
		return FormSlice{}, errors.New("no units are being formed")
	}
	for end := f.now().Add(time.Duration(milliseconds) * time.Millisecond); ; {
		spent, running := f.next()
		if !running {
			f.next = nil
			return f.last, f.err
		}
		if !f.now().Before(end) {
			return FormSlice{Progress: spent}, nil
		}
	}
}

func finished(given *job.Job, r *units.Result) FormSlice {
	formed := &Formed{Earlier: len(given.Units), Loose: r.Loose, Consignments: map[string]string{}}
	if slices.ContainsFunc(r.Units, func(u job.Unit) bool { return r.Job.CarrierNamed(u.Carrier).Kind == job.Tote }) {
		formed.Routed = len(given.Route) == 0
	} else {
		r.Job.Route = given.Route
	}
	before := map[string]string{}
	for i := range given.Parcels {
		before[given.Parcels[i].ID] = given.Parcels[i].Consignment
	}
	for i := range r.Job.Parcels {
		p := &r.Job.Parcels[i]
		if own, listed := before[p.ID]; listed && own != p.Consignment {
			formed.Consignments[p.ID] = own
		}
	}
	return FormSlice{Done: true, Progress: 1, Job: &r.Job, Formed: formed}
}

// unform puts each new unit's contents in its place, with the pieces of a line as one line again.
func unform(a Unform) (*job.Job, error) {
	j, earlier := &a.Job, max(0, min(a.Formed.Earlier, len(a.Job.Units)))
	kept, opened := slices.Clone(j.Units[:earlier]), map[string]bool{}
	var lines []job.Parcel
	lineAt := map[string]int{}
	split := linesKept(j.Units, a.Keep)
	for _, u := range j.Units[earlier:] {
		if slices.Contains(a.Keep, u.ID) {
			kept = append(kept, u)
			continue
		}
		opened[u.ID] = true
		for _, p := range u.Contents {
			p.Carrier = u.Carrier
			id, numbered := lineOf(p.ID)
			like := p
			like.ID = id
			switch at, seen := lineAt[id]; {
			case !numbered || split[id]:
				lines = append(lines, p)
			case !seen:
				lineAt[id], lines = len(lines), append(lines, p)
			case alike(lines[at], p):
				like.Quantity = max(1, lines[at].Quantity) + 1
				lines[at] = like
			default:
				lines = append(lines, p)
			}
		}
	}
	slices.SortStableFunc(lines, func(a, b job.Parcel) int { return strings.Compare(a.ID, b.ID) })
	wanted := map[string]string{}
	for _, loose := range a.Formed.Loose {
		wanted[loose.Parcel] = loose.Carrier
	}
	for _, p := range j.Parcels {
		if own, joined := a.Formed.Consignments[p.ID]; joined {
			p.Consignment = own
		}
		if carrier, loose := wanted[p.ID]; loose {
			p.Carrier = carrier
		}
		if !opened[p.ID] {
			lines = append(lines, p)
		}
	}
	j.Parcels, j.Units = lines, kept
	j.Pins = slices.DeleteFunc(j.Pins, func(pin job.Placement) bool { return opened[pin.Parcel] })
	if a.Formed.Routed {
		j.Route = nil
	}
	return j, nil
}

// linesKept returns the lines with a piece in a unit that is kept. Their other pieces keep their numbers, or two would share one.
func linesKept(all []job.Unit, keep []string) map[string]bool {
	lines := map[string]bool{}
	for i := range all {
		if !slices.Contains(keep, all[i].ID) {
			continue
		}
		for n := range all[i].Contents {
			id, _ := lineOf(all[i].Contents[n].ID)
			lines[id] = true
		}
	}
	return lines
}

// lineOf returns the line of a piece such as "TEA#3".
func lineOf(piece string) (id string, numbered bool) {
	at := strings.LastIndexByte(piece, '#')
	if at < 1 || at == len(piece)-1 || strings.Trim(piece[at+1:], "0123456789") != "" {
		return piece, false
	}
	return piece[:at], true
}

func alike(a, b job.Parcel) bool {
	if a.MaxLoadKG != nil && b.MaxLoadKG != nil && *a.MaxLoadKG == *b.MaxLoadKG {
		a.MaxLoadKG = b.MaxLoadKG
	}
	a.ID, a.Quantity = b.ID, b.Quantity
	return a == b
}
