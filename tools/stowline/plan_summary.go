package main

import (
	"fmt"
	"io"
	"strings"

	"github.com/stowline/stowline/core/job"
)

var reasonWords = map[job.Reason]string{
	job.NoRoad:          "with no road to their stop",
	job.TooLarge:        "too large",
	job.OverPayload:     "over the payload",
	job.WouldCrush:      "would crush others",
	job.NoSpace:         "no space left",
	job.OverAxle:        "would overload an axle",
	job.WithConsignment: "with the rest of their consignment",
}

func writeNotes(out io.Writer, notes []string) {
	for _, note := range notes {
		if !strings.HasPrefix(note, warningLabel) && !strings.HasPrefix(note, understoodLabel) {
			note = "note: " + note
		}
		_, _ = fmt.Fprintln(out, printable(note))
	}
}

// summary writes labelled lines for a person to read.
type summary struct{ out io.Writer }

func (s summary) line(label, format string, args ...any) {
	_, _ = fmt.Fprintf(s.out, "%-9s%s\n", label, printable(fmt.Sprintf(format, args...)))
}

func (s summary) load(j *job.Job, plan *job.Plan) {
	v := j.Vehicle
	s.line("Vehicle", "%s", strings.TrimLeft(fmt.Sprintf("%s, %d x %d x %d mm", v.Name, v.LengthMM, v.WidthMM, v.HeightMM), ", "))
	if len(plan.Route) > 0 {
		s.line("Route", "%s", firstFew(plan.Route, " > "))
		if basis := describeBasis(j); basis != "" {
			s.line("Roads", "%s", basis)
		}
	}
	s.day(j, plan.Times)
	aboard, left := cargoAboard(j, plan), make([]string, len(plan.Unplaced))
	for i, u := range plan.Unplaced {
		left[i] = u.Parcel
	}
	s.line("Loaded", "%d of %d pieces%s, %s", aboard.goods(), aboard.goods()+cargoOf(j, left).goods(), aboard.packing(), describeWeight(j, plan))
	s.leftBehind(j, plan.Unplaced)
}

func (s summary) metrics(m job.Metrics) {
	s.line("Space", "density %s, VU %s, EVU %s, VPR %s", percent(m.Density), percent(m.VU), percent(m.EVU), percent(m.VPR))
	s.line("Bracing", "M2 %s, DSC %s", percent(m.M2), percent(m.DSC))
}

// leftBehind lists the unplaced parcels by reason, in the order in which the reasons first come up.
func (s summary) leftBehind(j *job.Job, left []job.Unplaced) {
	var reasons []job.Reason
	ids := map[job.Reason][]string{}
	for _, u := range left {
		if ids[u.Reason] == nil {
			reasons = append(reasons, u.Reason)
		}
		ids[u.Reason] = append(ids[u.Reason], u.Parcel)
	}
	for _, r := range reasons {
		words, known := reasonWords[r]
		if !known {
			words = "for the rule " + string(r)
		}
		c := cargoOf(j, ids[r])
		s.line("Left", "%d%s %s: %s", c.goods(), c.packing(), words, firstFew(ids[r], ", "))
	}
}

func describeWeight(j *job.Job, plan *job.Plan) string {
	weights := map[string]float64{}
	for _, p := range j.Pieces() {
		weights[p.ID] = p.WeightKG
	}
	var total float64
	for _, p := range plan.Placements {
		total += weights[p.Parcel]
	}
	if j.Vehicle.PayloadKG == nil {
		return fmt.Sprintf("%.1f kg", total)
	}
	return fmt.Sprintf("%.1f of %.0f kg", total, *j.Vehicle.PayloadKG)
}

func percent(share float64) string { return fmt.Sprintf("%.1f%%", 100*share) }

func firstFew(names []string, separator string) string {
	const few = 8
	if len(names) <= few {
		return strings.Join(names, separator)
	}
	return fmt.Sprintf("%s and %d more", strings.Join(names[:few], separator), len(names)-few)
}
