package dock

import (
	"cmp"
	"fmt"
	"reflect"
	"slices"

	"github.com/stowline/stowline/core/audit"
	"github.com/stowline/stowline/core/internal/unit"
	"github.com/stowline/stowline/core/job"
)

const (
	// Built takes a unit as its own run has built it. No undo takes it back, and repeating it changes nothing.
	Built Type = "built"
	// Short is a line of the log, and no action: a parcel did not go into its unit.
	Short Type = "short"
)

// BuiltUnit is what the run that builds a unit tells the run that loads it.
type BuiltUnit struct {
	// Unit has only what went in, and Short are the parcels that did not.
	Unit  job.Unit `json:"unit"`
	Short []Absent `json:"short,omitempty"`
	// Revision is the length of the log that says so.
	Revision int `json:"revision"`
}

// BuildRecord is what a truck's run keeps of that, besides the unit.
type BuildRecord struct {
	Unit     string   `json:"unit"`
	Short    []Absent `json:"short,omitempty"`
	Revision int      `json:"revision"`
	// Late says that it differs from the unit that had been loaded. Its weight is corrected, and its spot stays.
	Late bool `json:"late,omitempty"`
}

// UnitState is one of a truck's units, in brief.
type UnitState struct {
	ID    string `json:"id"`
	Label string `json:"label,omitempty"`
	// Carrier is the id of its carrier, and Name and Kind are that one's.
	Carrier string          `json:"carrier"`
	Name    string          `json:"name,omitempty"`
	Kind    job.CarrierKind `json:"kind"`
	Pieces  int             `json:"pieces"`
	Built   bool            `json:"built,omitempty"`
	// Stops name those that it is for, in the order of delivery.
	Stops []string `json:"stops,omitempty"`
	// Record is nil for one that was not built for this run.
	Record *BuildRecord `json:"record,omitempty"`
	// Lacks are the record's short parcels that have not been taken loose since.
	Lacks []Absent `json:"lacks,omitempty"`
}

// units is what a run knows of the units that it loads, or of the one that it builds.
type units struct {
	// formedUnder are the rules that the run opened with.
	formedUnder job.Rules
	builds      map[string]BuildRecord
	// leftOver are the parcels that building has taken out of their units, the latest first.
	leftOver []job.Parcel
	// rebuilt has the event at which a unit's parcel was last changed by its building.
	rebuilt map[string]int
	// robotNames are the ids by which a belt has brought units.
	robotNames map[string]string

	building *Building
	formed   []slot
}

func (r *Run) unit(id string) *job.Unit {
	for i := range r.job.Units {
		if u := &r.job.Units[i]; u.ID == id && r.piece(id) != nil {
			return u
		}
	}
	return nil
}

func (r *Run) unitState(u *job.Unit) UnitState {
	c := r.job.CarrierNamed(u.Carrier)
	state := UnitState{ID: u.ID, Label: u.Label, Carrier: c.ID, Name: c.Name, Kind: c.Kind, Pieces: len(u.Contents), Built: u.Built, Stops: r.stopsOf(u)}
	if record, known := r.builds[u.ID]; known {
		state.Record, state.Lacks = &record, r.lacks(u.ID)
	}
	return state
}

// lacks returns what is short of a unit, and is no loose parcel of the run either.
func (r *Run) lacks(id string) []Absent {
	return without(r.builds[id].Short, func(a Absent) bool { return r.piece(a.Parcel) != nil })
}

func (r *Run) stopsOf(u *job.Unit) (names []string) {
	served := map[string]bool{}
	for i := range u.Contents {
		served[u.Contents[i].Stop] = true
	}
	for _, id := range r.route {
		if !served[id] {
			continue
		}
		if at := slices.IndexFunc(r.job.Stops, func(s job.Stop) bool { return s.ID == id }); at >= 0 {
			id = cmp.Or(r.job.Stops[at].Name, id)
		}
		names = append(names, id)
	}
	return names
}

// unitStates leaves out those that another truck has.
func (r *Run) unitStates() (states []UnitState) {
	for i := range r.job.Units {
		if u := &r.job.Units[i]; r.piece(u.ID) != nil && r.heldAs(u.ID).Why != heldHanded {
			states = append(states, r.unitState(u))
		}
	}
	return states
}

// withUnits gives a job the units that are among its parcels.
func (r *Run) withUnits(j *job.Job) *job.Job {
	if len(r.job.Units) > 0 {
		j.Carriers, j.Units = r.job.Carriers, r.unitsOf(j.Parcels)
	}
	return j
}

func (r *Run) unitsOf(pieces []job.Parcel) []job.Unit {
	has := map[string]bool{}
	for i := range pieces {
		has[pieces[i].ID] = true
	}
	return without(r.job.Units, func(u job.Unit) bool { return !has[u.ID] })
}

// Contents returns a job with only what Receive needs to know of those parcels: their units, and the carriers.
func (r *Run) Contents(ids []string) *job.Job {
	wanted := setOf(ids)
	return r.withUnits(&job.Job{Version: job.Version, Parcels: without(r.pieces, func(p job.Parcel) bool { return !wanted[p.ID] })})
}

// receiveUnits adds the contents of received pieces to an event. A carrier whose id means another here gets a new one.
func (r *Run) receiveUnits(e *Event, a Action, ids []string) error {
	giver := job.Job{Version: job.Version, Vehicle: r.job.Vehicle, Carriers: a.Carriers, Units: a.Units}
	if err := giver.Validate(); err != nil {
		return err
	}
	for _, u := range a.Units {
		if !slices.Contains(ids, u.ID) {
			continue
		}
		c := *giver.CarrierNamed(u.Carrier)
		own := job.Job{Carriers: slices.Concat(r.job.Carriers, e.Facts.Carriers)}
		for own.CarrierNamed(c.ID) != nil && !reflect.DeepEqual(own.CarrierNamed(c.ID), &c) {
			c.ID += "+"
		}
		if own.CarrierNamed(c.ID) == nil {
			e.Facts.Carriers = append(e.Facts.Carriers, c)
		}
		u.Carrier = c.ID
		e.Facts.Units = append(e.Facts.Units, u)
	}
	return nil
}

func (r *Run) decideBuilt(e *Event, a Action) (*Event, error) {
	if a.Built == nil {
		return nil, fmt.Errorf("%s needs a unit", e.Type)
	}
	u, id := a.Built.Unit, a.Built.Unit.ID
	was := r.unit(id)
	if was == nil || was.Label != u.Label || r.heldAs(id).Why == heldHanded {
		return nil, stale(e, id)
	}
	u.Carrier, u.Built = was.Carrier, true
	outer := r.job
	outer.Route, outer.Rules = r.route, r.formedUnder
	report, err := audit.CheckOnward(unit.Inside(&outer, outer.CarrierNamed(u.Carrier), u.Contents), &u.Plan, len(u.Plan.Placements))
	if err == nil && len(report.Faults) > 0 {
		err = fmt.Errorf("unit %q cannot be as it is told: %v", id, report.Faults[0])
	}
	if err != nil {
		return nil, err
	}
	u.Plan.Metrics = report.Metrics
	record := BuildRecord{Unit: id, Short: slices.Clone(a.Built.Short), Revision: a.Built.Revision}
	for i := range record.Short {
		record.Short[i].Unit = id
	}
	last, known := r.builds[id]
	if known && last.Revision == record.Revision && slices.Equal(last.Short, record.Short) && slices.Equal(was.Plan.Placements, u.Plan.Placements) {
		return nil, nil
	}
	e.Parcel, e.Facts.Units, e.Facts.Built = id, []job.Unit{u}, &record

	// What the worker or the belt has said of the parcel stands, unless the building has changed it.
	piece, now, before := *r.piece(id), unit.Piece(&outer, &u), unit.Piece(&outer, was)
	if reflect.DeepEqual(now, before) {
		record.Late = last.Late
		return e, nil
	}
	piece.WeightKG = now.WeightKG
	w := r.wish()
	switch {
	case r.isLoaded(id):
		record.Late = true
	case len(u.Contents) == 0:
		e.Facts.Held = holding(heldMissing, id)
	default:
		piece.HeightMM, piece.MaxLoadKG, piece.Fragile = now.HeightMM, now.MaxLoadKG, now.Fragile
		// A tote that lacks all of its first stop goes to the next, unless that stop has been loaded.
		if later := slices.Index(r.route, now.Stop); now.Stop != before.Stop && !slices.ContainsFunc(slices.Concat(r.loaded, r.rest[:r.shownCount()]),
			func(pl job.Placement) bool { return pl.Parcel != id && r.mark(pl.Parcel).visit < later }) {
			piece.Stop = now.Stop
		}
		w.retry, w.previous = id, listOf(r.rest)
		if at := position(w.previous, id); at >= 0 && w.previous[at].Orientation[2] == 'h' {
			w.previous[at].HeightMM = piece.HeightMM
		}
	}
	if err := r.stating(e, &piece); err != nil {
		return nil, err
	}
	if len(was.Contents) == 0 && r.heldAs(id).Why == heldMissing {
		r.release(e)
		return r.inTurn(e)
	}
	if r.status() == statusFinished {
		e.Facts.Finished = new(true)
	}
	return r.planned(e, w)
}

// takeUnits folds in what an event says of units. The event is in the log by now.
func (r *Run) takeUnits(e *Event, f *Facts) error {
	if e.Type == Create && r.building != nil {
		r.keepFormed()
	}
	if f.RobotName != "" {
		r.robotNames[e.Parcel] = f.RobotName
	}
	r.job.Carriers = append(slices.Clip(r.job.Carriers), f.Carriers...)
	for _, u := range f.Units {
		if r.job.CarrierNamed(u.Carrier) == nil {
			return fmt.Errorf("unit %q has no carrier", u.ID)
		}
		r.job.Units = listOf(r.job.Units)
		if known := r.unit(u.ID); known != nil {
			r.leftOver = slices.Concat(without(known.Contents, func(p job.Parcel) bool { return position(u.Plan.Placements, p.ID) >= 0 }), r.leftOver)
			*known = u
		} else {
			r.job.Units = append(r.job.Units, u)
		}
	}
	if b := f.Built; b != nil {
		if r.builds[b.Unit] = *b; e.Outcome != nil {
			r.rebuilt[b.Unit] = r.events
		}
		r.log[len(r.log)-1].Built = b
		for _, short := range b.Short {
			r.log = append(r.log, LogEntry{Time: e.Time, Type: Short, Parcel: short.Parcel, Why: cmp.Or(short.Why, heldLeftOut), Unit: b.Unit})
		}
	}
	return nil
}
