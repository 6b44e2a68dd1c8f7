package audit

import (
	"math"

	"github.com/stowline/stowline/core/job"
)

// driver keeps the time, and rests whenever the driving reaches its limit. Service is neither driving nor rest.
type driver struct {
	rule                  *job.Break
	now, drivenS, marginS float64
}

// travel drives one leg, and returns the rest that it takes on the way.
func (d *driver) travel(legS float64) (restS float64) {
	if d.drivenS += legS; d.rule != nil && d.drivenS > d.rule.AfterS+d.marginS {
		rests := math.Ceil((d.drivenS-d.marginS)/d.rule.AfterS) - 1
		d.drivenS, restS = d.drivenS-rests*d.rule.AfterS, rests*d.rule.LengthS
	}
	d.now += legS + restS
	return restS
}

// idle waits until that time. A wait as long as a rest is one.
func (d *driver) idle(until float64) {
	if d.rule != nil && until > d.now && until-d.now >= d.rule.LengthS-statedS-d.marginS {
		d.drivenS = 0
	}
	d.now = max(d.now, until)
}
