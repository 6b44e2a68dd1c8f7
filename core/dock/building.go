package dock

import (
	"fmt"
	"slices"

	"github.com/stowline/stowline/core/geom"
	"github.com/stowline/stowline/core/internal/unit"
	"github.com/stowline/stowline/core/job"
	"github.com/stowline/stowline/core/pack"
)

// displacedSupport is the share of its base by which a piece is held once it has lost its formed spot.
// Nothing checks that it would not tip there, so it is asked to stand almost wholly on others.
const displacedSupport = 0.9

// Building says which unit a run builds.
type Building struct {
	// Truck names the run that loads the unit.
	Truck   string      `json:"truck"`
	Unit    string      `json:"unit"`
	Label   string      `json:"label,omitempty"`
	Carrier job.Carrier `json:"carrier"`
	// Contents are as the truck's job has them, with their stops. A view leaves them out.
	Contents []job.Parcel `json:"contents,omitempty"`
	// Stops name those that it is for, in the order of delivery.
	Stops []string `json:"stops,omitempty"`
}

// UnitTask is all that the run which builds a unit begins with: give its Job and Plan to [NewWithPlan],
// and put its Building into the opening of that event.
type UnitTask struct {
	Job      job.Job  `json:"job"`
	Plan     job.Plan `json:"plan"`
	Building Building `json:"building"`
}

// buildingActions are those that make sense at a unit. The others are about a vehicle, or would give up the formed plan.
var buildingActions = []Type{Start, Finish, Reopen, Confirm, ConfirmRow, Undo, Redo, Missing, Damaged, BringBack, NoFit, TakeNow, Correct}

// slot is a spot of the formed plan, with the piece that it was made for.
type slot struct {
	job.Placement
	piece job.Parcel
}

// UnitTask returns the task of building one of the run's units. Truck is the name that this run goes by.
func (r *Run) UnitTask(id, truck string) (*UnitTask, error) {
	u := r.unit(id)
	if u == nil {
		return nil, fmt.Errorf("building unit %q %w", id, ErrStale)
	}
	outer := r.job
	outer.Rules = r.formedUnder
	carrier := outer.CarrierNamed(u.Carrier)
	task := &UnitTask{*unit.Inside(&outer, carrier, u.Contents), u.Plan, Building{truck, id, u.Label, *carrier, u.Contents, r.stopsOf(u)}}
	task.Job.ID = id
	return task, nil
}

// keepFormed notes the plan that a unit's run opens with.
func (r *Run) keepFormed() {
	for _, pl := range r.rest {
		if piece := r.piece(pl.Parcel); piece != nil {
			r.formed = append(r.formed, slot{pl, *piece})
		}
	}
}

// layer returns what is left of the instruction's layer, if that is all twins, and else nothing.
func (r *Run) layer() []job.Placement {
	first, n := r.rest[0], 1
	for n < len(r.rest) && r.rest[n].ZMM == first.ZMM && isTwin(r.piece(r.rest[n].Parcel), r.piece(first.Parcel)) {
		n++
	}
	if n == 1 || slices.ContainsFunc(r.rest[n:], func(pl job.Placement) bool { return pl.ZMM == first.ZMM }) {
		n = 0
	}
	return listOf(r.rest[:n])
}

// mendUnit plans what is left of a unit. Like pieces move up into each other's slots, so that a missing one comes
// off the top and the layers stay tied. Only a piece with no slot left is given a new spot.
func (r *Run) mendUnit() (plan, error) {
	kept, undisturbed := r.refill()
	j := r.activeJob()
	around := func(o pack.Options) (plan, error) {
		o.Refused = r.refused
		planner, err := pack.NewPlanner(j, o)
		if err != nil {
			return plan{}, err
		}
		return plan{rest: planner.Best().Placements[len(r.loaded):], unplaced: planner.Best().Unplaced}, nil
	}
	if !undisturbed {
		return around(pack.Options{Loaded: r.loaded, Previous: kept})
	}
	if len(r.loaded)+len(kept) == len(j.Parcels) {
		return plan{rest: kept}, nil
	}
	j.Rules.MinSupport = new(displacedSupport)
	firm, err := around(pack.Options{Loaded: slices.Concat(r.loaded, kept)})
	if err != nil || len(firm.unplaced) == 0 {
		return firm, err
	}
	j.Rules = r.job.Rules
	fuller, err := around(pack.Options{Loaded: r.loaded, Previous: kept})
	if err != nil || len(fuller.unplaced) < len(firm.unplaced) {
		return fuller, err
	}
	return firm, nil
}

// refill gives the open slots to the pieces that are left, as far as each still has all that it was to rest on.
// The unit is undisturbed if every loaded piece is in a slot.
func (r *Run) refill() (kept []job.Placement, undisturbed bool) {
	left := without(r.pieces, func(p job.Parcel) bool { return r.isGone(p.ID) })
	filled, book, inSlots := map[geom.Box]*job.Parcel{}, r.book(), 0
	for _, pl := range r.loaded {
		filled[pl.Box()] = r.piece(pl.Parcel)
	}
	var empty []geom.Box
	for _, s := range r.formed {
		b := s.Box()
		if in := filled[b]; in != nil && alike(in, &s.piece) {
			inSlots++
			continue
		}
		at := slices.IndexFunc(left, func(p job.Parcel) bool { return p.ID == s.Parcel && alike(&p, &s.piece) })
		if at < 0 {
			at = slices.IndexFunc(left, func(p job.Parcel) bool { return alike(&p, &s.piece) })
		}
		if at < 0 || slices.ContainsFunc(empty, func(under geom.Box) bool { return book.RestsOn(&b, &under) }) ||
			slices.ContainsFunc(r.refused, func(pl job.Placement) bool { return pl.Box().Overlaps(b) }) {
			empty = append(empty, b)
			continue
		}
		s.Parcel = left[at].ID
		kept, left = append(kept, s.Placement), slices.Delete(left, at, at+1)
	}
	return kept, inSlots == len(r.loaded)
}

// Built returns the unit as it now stands, for its truck's run. It is nil for any other run.
func (r *Run) Built() *BuiltUnit {
	b := r.building
	if b == nil {
		return nil
	}
	built := &BuiltUnit{Unit: job.Unit{ID: b.Unit, Carrier: b.Carrier.ID, Label: b.Label}, Revision: r.events, Short: r.absent()}
	j, plan := r.AsLoaded()
	listed := map[string]job.Parcel{}
	for _, p := range b.Contents {
		listed[p.ID] = p
	}
	for _, p := range j.Parcels {
		was := listed[p.ID]
		p.Stop, p.Carrier, p.Consignment = was.Stop, was.Carrier, was.Consignment
		built.Unit.Contents = append(built.Unit.Contents, p)
	}
	built.Unit.Plan = *plan
	return built
}
