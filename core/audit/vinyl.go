package audit

import "github.com/stowline/stowline/core/job"

func (a *auditor) checkVinyl(i int, under []solid) {
	if a.parcel(i).Packaging == job.Vinyl {
		return
	}
	for _, s := range under {
		if !s.isObstacle() && a.parcel(s.id).Packaging == job.Vinyl {
			a.failAt(Vinyl, i, "is rigid and rests on the vinyl parcel %s", a.name(s))
			return
		}
	}
}
