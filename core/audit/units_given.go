package audit

import (
	"cmp"
	"reflect"
	"slices"

	"github.com/stowline/stowline/core/job"
)

// CheckWithUnits judges both steps of a plan: its units, and their places in the vehicle. The job may be the one
// whose parcels name carriers, or the formed one. Without any units or carriers it is [Check].
func CheckWithUnits(j *job.Job, p *job.Plan) (Report, error) {
	if err := j.Validate(); err != nil {
		return Report{}, err
	}
	a := newUnitAuditor(j, p.Route)
	a.checkStated(j.Units, j.Parcels)
	fresh, loose := a.shareOut(p.Units)
	formed := *j
	if len(fresh) > 0 {
		formed.Parcels = loose
	}
	sound := true
	for i := range fresh {
		whole, ok := a.whole(&fresh[i])
		formed.Parcels, sound = append(formed.Parcels, whole), sound && ok
	}
	formed.Units = slices.Concat(j.Units, fresh)
	a.checkVisits(formed.Units)
	joinConsignments(formed.Parcels, fresh)
	if !sound || slices.ContainsFunc(a.faults, func(f Fault) bool { return f.Rule == Count }) {
		return Report{Faults: a.faults}, nil
	}
	report, err := Check(&formed, p)
	if err != nil {
		a.fail(Unit, "", "the units make a job that cannot be checked: %v", err)
	}
	report.Faults = append(a.faults, report.Faults...)
	return report, nil
}

// CheckFormed judges the forming of a job's units: those units, and the job that has each as one parcel.
// An error means that the given job is bad.
func CheckFormed(given, formed *job.Job, units []job.Unit) ([]Fault, error) {
	if err := validateAny(given); err != nil {
		return nil, err
	}
	a := newUnitAuditor(given, formed.Route)
	if err := validateAny(formed); err != nil {
		a.fail(Count, "", "the formed job is bad: %v", err)
		return a.faults, nil
	}
	if name := cmp.Or(differingField(formed.Vehicle, given.Vehicle), differingField(formed.Settings(), withAimOf(given, formed))); name != "" {
		a.fail(Vehicle, "", "the formed job differs from the given one in %s", name)
	}
	fresh, loose := a.shareOut(units)
	all, pieces := slices.Concat(given.Units, fresh), formed.Pieces()
	a.checkStated(all, formed.Parcels)
	a.checkVisits(all)
	stated, names := byID(pieces), map[string]string{}
	// follow has the pieces of one consignment end up under one name, which may be another's that shares a unit.
	follow := func(was, is *job.Parcel) {
		if is == nil || was.Consignment == "" {
			return
		}
		if names[was.Consignment] = cmp.Or(names[was.Consignment], is.Consignment); is.Consignment == "" || is.Consignment != names[was.Consignment] {
			a.fail(Consignment, was.ID, "is no longer kept with consignment %q", was.Consignment)
		}
	}
	for i := range loose {
		was, is := &loose[i], stated[loose[i].ID]
		if is == nil {
			a.fail(Count, was.ID, "is neither in a unit nor in the formed job")
		} else if name := differingCargo(*is, *was); name != "" {
			a.fail(Count, was.ID, "differs from the job's in %s", name)
		}
		follow(was, is)
		delete(stated, was.ID)
	}
	for _, u := range fresh {
		for i := range u.Contents {
			follow(&u.Contents[i], stated[u.ID])
		}
		delete(stated, u.ID)
	}
	for i := range pieces {
		if stated[pieces[i].ID] != nil {
			a.fail(Count, pieces[i].ID, "is in the formed job, but is neither a unit nor a loose piece")
		}
	}
	return a.faults, nil
}

// withAimOf allows for a cargo list, which is planned steady and within its axles though it cannot ask for either.
func withAimOf(given, other *job.Job) job.Settings {
	rules, own := given.Settings(), other.Settings()
	rules.Aim, rules.WithinAxles = own.Aim, rules.WithinAxles || own.WithinAxles
	return rules
}

// differingCargo passes over what forming units may change: a piece that goes loose loses its carrier, and consignments are joined.
func differingCargo(is, was job.Parcel) string {
	if is.Consignment = was.Consignment; is.Carrier == "" {
		is.Carrier = was.Carrier
	}
	if reflect.DeepEqual(&is, &was) {
		return ""
	}
	return differingField(is, was)
}

// shareOut divides the job's pieces between new units and the loose ones. It returns those units with the job's own pieces as contents.
func (a *unitAuditor) shareOut(units []job.Unit) (fresh []job.Unit, loose []job.Parcel) {
	pieces := a.job.Pieces()
	listed, packed, named := byID(pieces), map[string]bool{}, map[string]bool{}
	known := unitsByID(a.job.Units)
	for _, u := range units {
		switch had := known[u.ID]; {
		case had != nil && (had.Carrier != u.Carrier || !slices.Equal(had.Plan.Placements, u.Plan.Placements)):
			a.fail(Unit, u.ID, "differs from the job's own unit")
		case had != nil:
		case named[u.ID] || listed[u.ID] != nil:
			a.fail(Count, u.ID, "names a unit, and something else too")
		default:
			named[u.ID], fresh = true, append(fresh, a.filled(u, listed))
			for _, p := range fresh[len(fresh)-1].Contents {
				if packed[p.ID] {
					a.fail(Count, p.ID, "is in more than one unit")
				}
				packed[p.ID] = true
			}
		}
	}
	loose = slices.DeleteFunc(pieces, func(p job.Parcel) bool { return packed[p.ID] })
	for _, p := range loose {
		// A fleet's totes wait until its trips are routed.
		if !a.job.ForFleet() || p.Carrier != "" && !isTote(a.job.CarrierNamed(p.Carrier)) {
			a.checkLoose(p)
		}
	}
	return fresh, loose
}

func isTote(c *job.Carrier) bool { return c != nil && c.Kind == job.Tote }

func unitsByID(units []job.Unit) map[string]*job.Unit {
	named := make(map[string]*job.Unit, len(units))
	for i := range units {
		named[units[i].ID] = &units[i]
	}
	return named
}

// filled gives a unit the job's pieces that its plan places. What it states as its contents, if anything, must be those.
func (a *unitAuditor) filled(u job.Unit, listed map[string]*job.Parcel) job.Unit {
	stated, placed := u.Contents, map[string]bool{}
	u.Contents = nil
	for _, pl := range u.Plan.Placements {
		p := listed[pl.Parcel]
		if p == nil || placed[p.ID] {
			continue // the audit of its plan says so
		}
		if placed[p.ID], u.Contents = true, append(u.Contents, *p); p.Carrier != u.Carrier {
			a.fail(Unit, p.ID, "is in unit %q of %q, but names the carrier %q", u.ID, u.Carrier, p.Carrier)
		}
	}
	for _, p := range stated {
		if !placed[p.ID] {
			a.fail(Count, p.ID, "is among the contents of unit %q, but is no piece of the job that it places", u.ID)
		} else if name := differingCargo(p, *listed[p.ID]); name != "" {
			a.fail(Count, p.ID, "differs from the job's in %s", name)
		}
	}
	if len(u.Plan.Placements) == 0 || len(stated) > 0 && len(stated) < len(u.Contents) {
		a.fail(Count, u.ID, "is an empty unit, or lists only some of its contents")
	}
	return u
}

// checkVisits keeps the job's own order among the stops inside totes, which no parcel of a formed job may name.
func (a *unitAuditor) checkVisits(units []job.Unit) {
	if len(units) == 0 {
		return
	}
	last := -1
	for _, stop := range a.job.Route {
		if turn, visited := a.turn[stop]; visited && turn < last {
			a.fail(Route, "", "serves %q before %q, against the job's order", stop, a.route[last])
			return
		} else if visited {
			last = turn
		}
	}
}

// joinConsignments names each unit's parcel after the consignments in it, and those that share a unit alike.
func joinConsignments(parcels []job.Parcel, units []job.Unit) {
	if len(units) == 0 {
		return
	}
	parent, stated := map[string]string{}, byID(parcels)
	root := func(name string) string {
		for next, has := parent[name]; has; next, has = parent[name] {
			name = next
		}
		return name
	}
	for _, u := range units {
		for i := 0; i < len(u.Contents) && stated[u.ID] != nil; i++ {
			whole, name := stated[u.ID], root(u.Contents[i].Consignment)
			if whole.Consignment == "" {
				whole.Consignment = name
			} else if name != "" && name != whole.Consignment {
				parent[name] = whole.Consignment
			}
		}
	}
	for i := range parcels {
		parcels[i].Consignment = root(parcels[i].Consignment)
	}
}
