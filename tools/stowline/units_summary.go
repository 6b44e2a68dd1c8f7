package main

import (
	"cmp"
	"fmt"
	"slices"
	"strings"
	"text/tabwriter"
	"time"

	"github.com/stowline/stowline/core/fleet"
	"github.com/stowline/stowline/core/job"
	"github.com/stowline/stowline/core/units"
)

// looseReasons are in the order in which the summary lists them.
var looseReasons = []struct {
	reason units.Reason
	words  string
}{
	{units.TooLarge, "too large for the carrier, or for the vehicle once on it"},
	{units.TooHeavy, "too heavy for the carrier, or for the vehicle once on it"},
	{units.Pinned, "pinned to a place in the vehicle"},
	{fleet.NoRoom, "their trip has no room for their totes"},
}

func (l *progressLine) showUnits(spent float64) {
	if l.terminal != nil && time.Since(l.drawn) >= progressEvery {
		l.drawn = time.Now()
		l.draw(fmt.Sprintf("[%-*s] forming units (Ctrl-C stops)", progressBar, strings.Repeat("#", int(min(1, spent)*progressBar))))
	}
}

// unitTable has a row for each unit of a formed job.
func (s summary) unitTable(j *job.Job) {
	if len(j.Units) == 0 {
		return
	}
	pieces := map[string]*job.Parcel{}
	for i := range j.Parcels {
		pieces[j.Parcels[i].ID] = &j.Parcels[i]
	}
	table := tabwriter.NewWriter(s.out, 0, 0, 2, ' ', 0)
	_, _ = fmt.Fprintln(table, "Unit\tCarrier\tStop\tPieces\tHeight mm\tkg\tOn top")
	for i := range j.Units {
		u := &j.Units[i]
		if p := pieces[u.ID]; p != nil {
			_, _ = fmt.Fprintf(table, "%s\t%s\t%s\t%d\t%d\t%.1f\t%s\n", printable(u.ID), printable(u.Carrier), printable(describeStops(p, u)),
				len(u.Plan.Placements), p.HeightMM, p.WeightKG, describeTop(p))
		}
	}
	_ = table.Flush()
}

func describeStops(p *job.Parcel, u *job.Unit) string {
	others := map[string]bool{}
	for i := range u.Contents {
		if stop := u.Contents[i].Stop; stop != p.Stop {
			others[stop] = true
		}
	}
	if len(others) == 0 {
		return cmp.Or(p.Stop, "-")
	}
	return fmt.Sprintf("%s and %d more", p.Stop, len(others))
}

func describeTop(p *job.Parcel) string {
	switch {
	case p.Fragile:
		return "fragile"
	case p.MaxLoadKG != nil && *p.MaxLoadKG > 0:
		return fmt.Sprintf("%.0f kg", *p.MaxLoadKG)
	case p.MaxLoadKG == nil && !p.Forked():
		return "as a carton"
	}
	return "nothing"
}

// cargo counts some pieces of a formed job: its units, the parcels packed in them, and the others.
type cargo struct{ units, packed, loose int }

func cargoOf(j *job.Job, ids []string) (c cargo) {
	inside := map[string]int{}
	for i := range j.Units {
		inside[j.Units[i].ID] = len(j.Units[i].Plan.Placements)
	}
	for _, id := range ids {
		if count, isUnit := inside[id]; isUnit {
			c.units, c.packed = c.units+1, c.packed+count
		} else {
			c.loose++
		}
	}
	return c
}

func cargoAboard(j *job.Job, plan *job.Plan) cargo {
	ids := make([]string, len(plan.Placements))
	for i := range plan.Placements {
		ids[i] = plan.Placements[i].Parcel
	}
	return cargoOf(j, ids)
}

func (c cargo) goods() int { return c.packed + c.loose }

// packing follows a count of goods, and is empty if none is in a unit.
func (c cargo) packing() string {
	if c.units == 0 {
		return ""
	}
	in := fmt.Sprintf("in %d units", c.units)
	if c.units == 1 {
		in = "in 1 unit"
	}
	if c.loose == 0 {
		return " (" + in + ")"
	}
	return fmt.Sprintf(" (%d %s)", c.packed, in)
}

// units counts the units of formed jobs, by carrier.
func (s summary) units(jobs ...*job.Job) {
	var names []string
	count, pieces := map[string]int{}, map[string]int{}
	for _, j := range jobs {
		for i := range j.Units {
			u := &j.Units[i]
			name := cmp.Or(j.CarrierNamed(u.Carrier).Name, u.Carrier)
			if !slices.Contains(names, name) {
				names = append(names, name)
			}
			count[name]++
			pieces[name] += len(u.Plan.Placements)
		}
	}
	for _, name := range names {
		s.line("Units", "%d x %s, with %d pieces", count[name], name, pieces[name])
	}
}

func (s summary) tripUnits(j *job.Job, r *fleet.Result) {
	jobs := make([]*job.Job, len(r.Trips))
	for i := range r.Trips {
		jobs[i] = &r.Trips[i].Job
	}
	s.units(jobs...)
	s.loose(j, r.Loose)
}

func (s summary) loose(j *job.Job, lines []units.Loose) {
	names := map[string]string{}
	for i := range j.Parcels {
		if p := &j.Parcels[i]; !strings.HasPrefix(p.ID, p.Name) {
			names[p.ID] = " " + p.Name
		}
	}
	for _, why := range looseReasons {
		var ids []string
		for _, l := range lines {
			if l.Reason == why.reason {
				ids = append(ids, l.Parcel+names[l.Parcel])
			}
		}
		if len(ids) > 0 {
			s.line("Loose", "%s: %s", why.words, firstFew(ids, ", "))
		}
	}
}
