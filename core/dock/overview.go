package dock

import (
	"cmp"
	"slices"

	"github.com/stowline/stowline/core/audit"
	"github.com/stowline/stowline/core/internal/product"
	"github.com/stowline/stowline/core/job"
	"github.com/stowline/stowline/core/route"
	"github.com/stowline/stowline/core/verdict"
	"github.com/stowline/stowline/core/voxel"
)

// Overview is the whole plan, confirmed parcels first, with its figures. Held parcels are not in it.
type Overview struct {
	Plan job.Plan `json:"plan"`
	// CarriedKG and StrengthKG are given for each placement.
	CarriedKG  []float64     `json:"carried_kg"`
	StrengthKG []float64     `json:"strength_kg"`
	Weights    audit.Weights `json:"weights"`
	ScanReport *voxel.Report `json:"scan_report,omitempty"`
	// RouteChosen says that the job or the user gave the route, so it may not be the shortest.
	RouteChosen bool `json:"route_chosen"`
	// Verdict takes the cargo of cancelled stops to stay aboard to the end.
	Verdict verdict.Verdict `json:"verdict"`
	// InWay says at which stop each piece of it must be lifted off the load and stowed on the floor, in the order of the route.
	InWay []InWayAt `json:"in_way"`
	Round Round     `json:"round"`
	// Batches are the runs of like pieces in the loading order, as a load sheet tells them.
	Batches []product.Batch `json:"batches,omitempty"`
	// Layout, if there is one, tells the load far more briefly than those.
	Layout []product.Part `json:"layout,omitempty"`
}

// InWayAt names the parcels of cancelled stops that stand between a stop's own parcels and the door.
type InWayAt struct {
	Stop    string   `json:"stop"`
	Parcels []string `json:"parcels"`
}

// Overview measures and judges the run's plan.
func (r *Run) Overview() (Overview, error) {
	j := r.activeJob()
	o, err := r.measured(j)
	if err == nil {
		o.Batches, o.Layout = batchesOf(j, o.Plan.Placements)
		o.InWay, o.Round = r.cancelledInWay(o.Plan.Placements), r.round()
		j.Stops, j.Duty, o.Plan.Times = o.Round.Stops, r.job.Duty, o.Round.Times
		o.Verdict, err = r.verdictAsDriven(j, o.Plan, o.InWay)
		// The plan is that of the whole route, as the job's file has it.
		o.Plan.Times = route.Times(&r.job, r.route)
		o.Verdict.Left = len(r.unplaced) + min(r.short, r.toComeCount())
	}
	return o, err
}

func batchesOf(j *job.Job, placements []job.Placement) ([]product.Batch, []product.Part) {
	pieces, named := j.Pieces(), map[string]*job.Parcel{}
	for i := range pieces {
		named[pieces[i].ID] = &pieces[i]
	}
	piece := func(i int) *job.Parcel { return named[placements[i].Parcel] }
	batches := product.Batches(placements, piece)
	return batches, product.Layout(placements, piece, batches)
}

// measured is the overview of the active job without its verdict, which takes longer.
func (r *Run) measured(j *job.Job) (Overview, error) {
	plan := job.Plan{Version: job.Version, Route: listOf(r.route), Placements: append(listOf(r.loaded), r.rest...), Unplaced: r.withoutSpot()}
	report, err := audit.CheckOnward(j, &plan, len(plan.Placements))
	plan.Metrics = report.Metrics
	rerouted := func(e LogEntry) bool { return e.Type == Route }
	return Overview{
		Plan: plan, CarriedKG: listOf(report.CarriedKG), StrengthKG: listOf(report.StrengthKG), Weights: audit.Balance(j, plan.Placements),
		ScanReport: r.scanReport, RouteChosen: len(r.job.Route) > 0 || slices.ContainsFunc(r.log, rerouted),
	}, err
}

// verdictAsDriven leaves out the cancelled stops. What is lifted off the load no longer stands in it, but still weighs.
func (r *Run) verdictAsDriven(j *job.Job, plan job.Plan, inWay []InWayAt) (verdict.Verdict, error) {
	plan.Route = without(r.route, func(stop string) bool { return slices.Contains(r.cancelled, stop) })
	aboard, err := verdict.Of(j, &plan)
	if err != nil || len(inWay) == 0 {
		return aboard, err
	}
	liftedAt, lifted := map[string]string{}, *j
	for _, at := range inWay {
		for _, id := range at.Parcels {
			liftedAt[id] = at.Stop
		}
	}
	lifted.Parcels = slices.Clone(j.Parcels)
	for i, p := range lifted.Parcels {
		lifted.Parcels[i].Stop = cmp.Or(liftedAt[p.ID], p.Stop)
	}
	standing, err := verdict.Of(&lifted, &plan)
	standing.Axles = aboard.Axles
	return standing, err
}

// cancelledInWay finds for each parcel of a cancelled stop the first stop at which something behind or under it comes out.
func (r *Run) cancelledInWay(placements []job.Placement) []InWayAt {
	book, cancelled, never := r.book(), setOf(r.cancelled), len(r.route)
	leaves, byVisit := make([]int, len(placements)), map[int][]string{}
	for i, pl := range placements {
		if leaves[i] = r.mark(pl.Parcel).visit; !cancelled[r.piece(pl.Parcel).Stop] {
			continue
		}
		if driven := notAmong(r.deliveredAt(pl.Parcel), r.cancelled); len(driven) > 0 {
			// A tote is first reached for at the next of its stops.
			if leaves[i] = slices.IndexFunc(r.route, func(stop string) bool { return slices.Contains(driven, stop) }); leaves[i] < 0 {
				leaves[i] = never
			}
			continue
		}
		leaves[i] = never
		for k, behind := range placements[:i] {
			if leaves[k] < leaves[i] && book.Hinders(new(pl.Box()), new(behind.Box())) != nil {
				leaves[i] = leaves[k]
			}
		}
		byVisit[leaves[i]] = append(byVisit[leaves[i]], pl.Parcel)
	}
	found := []InWayAt{}
	for visit, stop := range r.route {
		if ids := byVisit[visit]; len(ids) > 0 {
			found = append(found, InWayAt{stop, ids})
		}
	}
	return found
}
