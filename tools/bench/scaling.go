package main

import (
	"errors"
	"slices"

	"github.com/stowline/stowline/core/job"
)

// scaling shows how speed changes with the platform, the threads and the parcels.
func (b *bench) scaling() (*table, error) {
	t := newTable("What", "Where", "Ratio", "Goal")
	for _, s := range []suite{{"dock", b.dockJobs(3)}, {"cartons", []*job.Job{b.cartonJob(8), b.cartonJob(20), b.cartonJob(40)}}} {
		ratios, err := each(s.jobs, b.wasmOverNative)
		if err != nil {
			return nil, err
		}
		t.row("Time for the same work and plan, %s | Chromium over native | %.2f | at most 2.5", s.name, percentile(ratios, 50))
	}
	for _, p := range b.planners() {
		var work [2]int64
		for i := range work {
			// The first search only warms the workers up.
			for _, timeMS := range []int64{300, 2000} {
				o, err := p.plan(b.dockJobs(1)[0], request{TimeMS: timeMS, Workers: i + 1})
				if err != nil {
					return nil, err
				}
				work[i] = o.Work
			}
		}
		t.row("Work of two threads or workers over one | %s | %.2f | at least 1.7", p.name, float64(work[1])/float64(work[0]))
	}
	for _, p := range b.planners() {
		few, errFew := timesOf(p.plan, b.trailerJobs(5, 300, ""), request{})
		many, errMany := timesOf(p.plan, b.trailerJobs(3, 3000, ""), request{})
		if err := errors.Join(errFew, errMany); err != nil {
			return nil, err
		}
		small, large := percentile(few, 50), percentile(many, 50)
		t.row("First plan in a trailer, 3000 parcels (%.0f ms) over 300 (%.0f ms) | %s | %.1f | at most 15", large, small, p.name, large/small)
	}
	return t, nil
}

func (b *bench) wasmOverNative(j *job.Job) (float64, error) {
	r := request{Effort: 600}
	native, errNative := planNatively(j, r)
	wasm, errWASM := b.planInBrowser(j, r)
	if err := errors.Join(errNative, errWASM); err != nil {
		return 0, err
	}
	if native.Work != wasm.Work || !slices.Equal(native.Plan.Placements, wasm.Plan.Placements) {
		return 0, errors.New("the same seed and effort gave different plans natively and in Chromium")
	}
	return wasm.MS / native.MS, nil
}
