package main

import (
	"cmp"
	"fmt"
	"io"
	"math"
	"slices"
	"strconv"
	"strings"
	"text/tabwriter"
	"time"

	"github.com/stowline/stowline/core/fleet"
	"github.com/stowline/stowline/core/job"
	"github.com/stowline/stowline/core/verdict"
)

// fleetReasons are in the order in which the summary lists them.
var fleetReasons = []struct {
	reason fleet.Reason
	words  string
}{
	{fleet.TooLarge, "too large for every vehicle"},
	{fleet.OverPayload, "over the payload of the vehicles on hand"},
	{fleet.NoRoad, "with no road to their stop"},
	{fleet.TooFar, "beyond the distance that the vehicles may drive"},
	{fleet.Skills, "as no vehicle has what the stop needs"},
	{fleet.Window, "as no vehicle can be at the stop within its window"},
	{fleet.Shift, "as no vehicle would be back before its shift ends"},
	{fleet.Duration, "as the way there and back takes longer than a trip may"},
	{fleet.NoTime, "as the vehicles have room, but no time for the stop"},
	{fleet.TooManyStops, "as no vehicle may make another stop"},
	{fleet.Consignment, "of a consignment that cannot go whole"},
	{fleet.NoSpace, "with no room in the vehicles on hand"},
}

func (l *progressLine) showFleet(p fleet.Progress) {
	if l.terminal == nil || time.Since(l.drawn) < progressEvery {
		return
	}
	l.drawn = time.Now()
	state := "loading the first trips"
	if r := p.Best; r != nil {
		state = fmt.Sprintf("%d trips, cost %s, %d left (Ctrl-C stops)", len(r.Trips), amount(r.Cost), len(r.Unplaced))
	}
	l.draw(fmt.Sprintf("[%-*s] %s", progressBar, strings.Repeat("#", int(p.Fraction*progressBar)), state))
}

// writeFleetSummary gives each trip's verdict, and then all of them in a table, where the eye rests.
func writeFleetSummary(out io.Writer, j *job.Job, r *fleet.Result, started time.Time) error {
	verdicts := make([]verdict.Verdict, len(r.Trips))
	for i := range r.Trips {
		var err error
		if verdicts[i], err = verdict.Of(&r.Trips[i].Job, &r.Trips[i].Plan); err != nil {
			return fmt.Errorf("trip %d: %w", i+1, err)
		}
		summary{out}.line(fmt.Sprint("Trip ", i+1), "%s", r.Trips[i].Vehicle)
		summary{out}.units(&r.Trips[i].Job)
		summary{out}.verdict(verdicts[i])
		_, _ = fmt.Fprintln(out)
	}
	table := tabwriter.NewWriter(out, 0, 0, 2, ' ', 0)
	timed := func(cells string) string {
		if slices.ContainsFunc(r.Trips, func(t fleet.Trip) bool { return t.LeaveS != nil }) {
			return cells
		}
		return ""
	}
	_, _ = fmt.Fprintf(table, "Trip\tVehicle\tStops\tPieces\tFill\tkg\tkm\t%sCost\tVerdict\n", timed("Leave\tBack\tHours\tWaiting\t"))
	var stops int
	var all cargo
	var fill, kg, metres, outS, waitingS float64
	for i := range r.Trips {
		t := &r.Trips[i]
		aboard := cargoAboard(&t.Job, &t.Plan)
		_, _ = fmt.Fprintf(table, "%d\t%s\t%d\t%d%s\t%s\t%.0f\t%.1f\t%s%s\t%s\n", i+1, printable(t.Vehicle), len(t.Plan.Route), aboard.goods(), aboard.packing(),
			percent(t.Fill), t.WeightKG, t.DistanceM/1000, timed(timeCells(t.Times)), amount(t.Cost), inBrief(&verdicts[i]))
		tripS, waitS := hoursOf(t.Times)
		outS, waitingS = outS+tripS, waitingS+waitS
		stops, all = stops+len(t.Plan.Route), cargo{all.units + aboard.units, all.packed + aboard.packed, all.loose + aboard.loose}
		fill, kg, metres = fill+t.Fill/float64(len(r.Trips)), kg+t.WeightKG, metres+t.DistanceM
	}
	_, _ = fmt.Fprintf(table, "All\t\t%d\t%d%s\t%s\t%.0f\t%.1f\t%s%s\t\n", stops, all.goods(), all.packing(), percent(fill), kg, metres/1000,
		timed("\t\t"+span(outS)+"\t"+span(waitingS)+"\t"), amount(r.Cost))
	_ = table.Flush()
	summary{out}.tripUnits(j, r)
	if !j.EvenShare && isUneven(r.Trips) {
		_, _ = fmt.Fprintln(out, "Even  these are the cheapest trips; --even shares the work out, for a little more driving")
	}
	if basis := describeBasis(j); basis != "" {
		_, _ = fmt.Fprintln(out, "Roads", basis)
	}
	for _, why := range fleetReasons {
		var ids []string
		for _, u := range r.Unplaced {
			if u.Reason == why.reason {
				ids = append(ids, u.Parcel)
			}
		}
		if len(ids) > 0 {
			_, _ = fmt.Fprintf(out, "Left  %d %s: %s\n", len(ids), why.words, printable(firstFew(namesLeft(j, ids, why.reason), ", ")))
		}
	}
	_, _ = fmt.Fprintf(out, "Time  %.2f s\n", time.Since(started).Seconds())
	return nil
}

// isUneven reports whether one trip takes two fifths longer than another, or has that many more stops where nothing tells time.
func isUneven(trips []fleet.Trip) bool {
	var work []float64
	for i := range trips {
		tripS, _ := hoursOf(trips[i].Times)
		work = append(work, cmp.Or(tripS, float64(len(trips[i].Plan.Route))))
	}
	return len(work) > 1 && trips[0].DistanceM > 0 && slices.Max(work) > 1.4*slices.Min(work)
}

// inBrief names the gravest part of a verdict.
func inBrief(v *verdict.Verdict) string {
	switch {
	case slices.ContainsFunc(v.Axles, func(a verdict.AxlePeak) bool { return a.Over }):
		return "AXLE OVERLOADED"
	case slices.ContainsFunc(v.Axles, func(a verdict.AxlePeak) bool { return a.Light }):
		return "AXLE TOO LIGHT"
	case v.LongDayS > 0:
		return "OVER TEN HOURS"
	case v.Standing == verdict.SecureNow:
		return "secure before leaving"
	case v.Standing == verdict.SecureEnRoute:
		return "secure on the way"
	case len(v.Securing) > 0:
		return "secure the heavy or tall pieces"
	}
	return "stands in ordinary driving"
}

func amount(cost float64) string { return strconv.FormatFloat(math.Round(100*cost)/100, 'f', -1, 64) }
