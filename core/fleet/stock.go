package fleet

import (
	"context"
	"slices"
	"strconv"
	"strings"

	"github.com/stowline/stowline/core/internal/budget"
	"github.com/stowline/stowline/core/job"
	"github.com/stowline/stowline/core/units"
)

// formingShare is the part of a trip's budget that goes to its totes. The rest makes the load stand.
const formingShare = 0.6

// stock is a job whose pallets and cages are formed, and whose totes are not.
type stock struct {
	*instance
	// listed is the job as it was given, and lineOf the place of each of its pieces' lines.
	listed *job.Job
	lineOf map[string]int
	unitOf map[string]*job.Unit
	loose  []units.Loose
	// nextNumber is beyond that of any id like a unit's.
	nextNumber int
}

func newStock(listed, formed *job.Job, loose []units.Loose) *stock {
	st := &stock{instance: newInstance(formed), listed: listed, lineOf: map[string]int{}, unitOf: map[string]*job.Unit{}, loose: loose, nextNumber: 1}
	for i := range listed.Parcels {
		for _, p := range (&job.Job{Parcels: listed.Parcels[i : i+1]}).Pieces() {
			st.lineOf[p.ID], st.nextNumber = i, max(st.nextNumber, numberAfter(p.ID))
		}
	}
	for i := range formed.Units {
		st.unitOf[formed.Units[i].ID], st.nextNumber = &formed.Units[i], max(st.nextNumber, numberAfter(formed.Units[i].ID))
	}
	return st
}

func numberAfter(id string) int {
	digits, isUnit := strings.CutPrefix(id, "U")
	if n, err := strconv.ParseUint(digits, 10, 30); isUnit && err == nil {
		return int(n) + 1
	}
	return 1
}

// bare returns a piece that asks for no unit.
func (st *stock) bare(p job.Parcel) job.Parcel {
	if st.job.CarrierNamed(p.Carrier) != nil {
		p.Carrier = ""
	}
	return p
}

// listedIn returns the pieces of the given job that one of the stock is or holds.
func (st *stock) listedIn(id string) (ids []string) {
	if _, listed := st.lineOf[id]; listed {
		return []string{id}
	}
	for i := range st.unitOf[id].Contents {
		ids = append(ids, st.unitOf[id].Contents[i].ID)
	}
	return ids
}

// consist is what a trip is to take, and where.
type consist struct {
	kind          *kind
	pieces, route []int32
	// earlier are places worth following, and plan is set if it loads the pieces as they are.
	earlier []job.Placement
	plan    *job.Plan
	// loose says that it goes without totes.
	loose bool
}

// loading forms the totes of one trip after another.
type loading struct {
	*stock
	ctx    context.Context
	number int
	// why has the reason for each line that is known to go loose.
	why map[int]units.Reason
}

func (st *stock) newLoading(ctx context.Context) *loading {
	l := &loading{stock: st, ctx: ctx, number: st.nextNumber, why: map[int]units.Reason{}}
	l.note(st.loose)
	return l
}

// note takes reasons by line or by piece.
func (l *loading) note(loose []units.Loose) {
	for _, one := range loose {
		for _, id := range []string{one.Parcel, one.Parcel + "#1"} {
			if line, known := l.lineOf[id]; known {
				l.why[line] = one.Reason
				break
			}
		}
	}
}

// looseIn lists the lines that name a carrier, and of which some piece goes without.
func (l *loading) looseIn(r *Result) (loose []units.Loose) {
	var lines []int
	for i := range r.Trips {
		for _, pl := range r.Trips[i].Plan.Placements {
			if line, listed := l.lineOf[pl.Parcel]; listed {
				lines = append(lines, line)
			}
		}
	}
	slices.Sort(lines)
	for _, line := range slices.Compact(lines) {
		if p := &l.listed.Parcels[line]; l.listed.CarrierNamed(p.Carrier) != nil {
			reason, known := l.why[line]
			if !known {
				reason = NoRoom
			}
			loose = append(loose, units.Loose{Parcel: p.ID, Carrier: p.Carrier, Reason: reason})
		}
	}
	return loose
}

// load returns the trip with a formed job, or nil if that does not go in.
func (l *loading) load(c consist, o Options, report func(spent float64)) (*Trip, error) {
	j := l.jobFor(c.kind, c.pieces, c.route)
	j.Carriers = l.job.Carriers
	for i := range j.Parcels {
		if u := l.unitOf[j.Parcels[i].ID]; u != nil {
			j.Units = append(j.Units, *u)
		}
		if c.loose {
			j.Parcels[i] = l.bare(j.Parcels[i])
		}
	}
	var totes []job.Unit
	if j.WantsUnits() {
		part := o.part(formingShare)
		formed, err := units.Form(l.ctx, j, units.Options{
			Seed: o.Seed, Effort: part.Effort, Time: part.Time, Now: o.Now, FirstNumber: l.number, Report: func(spent float64) { report(formingShare * spent) },
		})
		if err != nil {
			return nil, err
		}
		l.note(formed.Loose)
		j, totes = &formed.Job, formed.Units
	}
	plan := c.plan
	if plan == nil || len(totes) > 0 {
		var err error
		if plan, err = l.pack(j, c.earlier, o.part(1-formingShare)); plan == nil {
			return nil, err
		}
	}
	for i := range totes {
		l.number = max(l.number, numberAfter(totes[i].ID))
	}
	return l.tripOf(c.kind, j, plan, c.route), nil
}

// pack loads all of a formed job, or returns nil. Only making it stand depends on the budget.
func (l *loading) pack(j *job.Job, earlier []job.Placement, o Options) (*job.Plan, error) {
	d := newInstance(&job.Job{Version: job.Version, Rules: j.Rules, Route: j.Route, Parcels: j.Parcels, Fleet: []job.FleetVehicle{{ID: "own", Vehicle: j.Vehicle}}})
	ample, _ := budget.New(100*moveWork/budget.PerEffort, 0, nil)
	s := newSearch(context.Background(), d, ample, o.Seed, func(*search) {})
	pieces := make([]int32, len(d.pieces))
	for i := range pieces {
		pieces[i] = int32(i)
	}
	earlier = slices.DeleteFunc(slices.Clone(earlier), func(pl job.Placement) bool { _, known := d.pieceNamed[pl.Parcel]; return !known })
	h, _ := s.fit(&d.kinds[0], pieces, d.routeNamed(j.Route), attempt{earlier: d.spotsOf(&job.Plan{Placements: earlier}), work: moveWork / 2})
	if h == nil || s.audited(h) == nil || len(h.spots) < len(pieces) {
		return nil, s.err
	}
	allowed, err := budget.New(o.Effort, o.Time, o.Now)
	if s = newSearch(l.ctx, d, allowed, o.Seed, func(*search) {}); err == nil && s.left > 0 && d.rules.Aim == job.Steady {
		s.steadyOne(h, s.left)
	}
	// A stop whose parcels all lie in an earlier stop's tote is still called at.
	h.trip.Plan.Route = append([]string{}, j.Route...)
	return &h.trip.Plan, err
}
