package audit

import "github.com/stowline/stowline/core/job"

func (a *auditor) checkSequence() {
	visit := make(map[string]int, len(a.plan.Route)+1)
	for n, stop := range a.plan.Route {
		visit[stop] = n
	}
	visit[""] = len(a.plan.Route)
	for i := a.loaded + 1; i < len(a.listed); i++ {
		if why := a.outOfTurn(i-1, i, visit); why != "" {
			a.fail(Sequence, a.parcel(i-1).ID, "is loaded before %q, %s", a.parcel(i).ID, why)
		}
	}
}

// outOfTurn says why placement next should have gone in before placement first, if it should.
func (a *auditor) outOfTurn(first, next int, visit map[string]int) string {
	p, q := a.parcel(first), a.parcel(next)
	grouped := a.rules.Order != job.Arrival
	sameStop := p.Stop == q.Stop
	sameWrap := (p.Packaging == job.Vinyl) == (q.Packaging == job.Vinyl)
	switch {
	case grouped && !sameWrap && (sameStop || a.rules.VinylLast == job.VinylLastInLoad):
		if p.Packaging == job.Vinyl {
			return "but vinyl goes after rigid parcels"
		}
	case grouped && !sameStop:
		if visit[p.Stop] < visit[q.Stop] {
			return "which is delivered later"
		}
	case a.rules.Order != job.Planned && a.listed[first] > a.listed[next]:
		return "which comes first in the list"
	}
	return ""
}
