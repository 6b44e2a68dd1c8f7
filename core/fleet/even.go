package fleet

import "github.com/stowline/stowline/core/internal/trip"

// evenWeight is the share of its cost that a result counts more for, per unit of the variance of its trips' times
// over their mean squared. So trips that are a tenth off their mean count 3% more.
const evenWeight = 3

// unevenness returns the factor on the cost of trips that take those times, where an even share is wanted.
func unevenness(times []float64) float64 {
	var sum, squares float64
	for _, t := range times {
		sum, squares = sum+t, squares+float64(t*t)
	}
	if sum == 0 {
		return 1
	}
	return 1 + float64(evenWeight*(squares*float64(len(times))/(sum*sum)-1))
}

func (r *router) times() (times []float64) {
	for i := range r.tours {
		if t := &r.tours[i]; len(t.lots) > 0 {
			times = append(times, float64(t.round.Time))
		}
	}
	return times
}

// evenOut prices the time of a tour beyond the present mean, if the job wants that. It sends out no vehicle to that end.
func (r *router) evenOut() {
	if r.unprice(); !r.job.EvenShare {
		return
	}
	var time, cost float64
	for i := range r.tours {
		if t := &r.tours[i]; len(t.lots) > 0 {
			time, cost = time+float64(t.round.Time), cost+t.kind.Cost(t.round)
		}
	}
	if mean := time / float64(max(1, r.sent)); mean > 0 {
		// Only the longer half of the tours pays, so it pays twice.
		r.evenTime, r.evenPrice = trip.Ticks(mean), 2*evenWeight*cost/float64(r.sent)/(mean*mean)
		if len(r.out) == 0 {
			r.mostTours = r.sent
		}
	}
}

// unprice drops the search's own prices on time, and its bound on the tours.
func (r *router) unprice() { r.perTick, r.evenPrice, r.mostTours = 0, 0, len(r.lots) }
