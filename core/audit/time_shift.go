package audit

import "math"

func (t *timer) shift() (opens, closes float64) {
	if s := t.duty.ShiftS; s != nil {
		return s[0], s[1]
	}
	return 0, math.Inf(1)
}

func (t *timer) checkShift(d day, statedOverS float64) {
	opens, closes := t.shift()
	if !(d.leave >= opens-t.marginS) {
		t.fail(Shift, "leaves at %s, and may from %s", clockText(d.leave), clockText(opens))
	}
	if t.overruns(d.back-closes, statedOverS) {
		t.fail(Shift, "is back at %s, and the shift ends at %s%s", clockText(d.back), clockText(closes), t.unsaid("over_shift_s"))
	}
}

// overruns reports whether a limit is passed by more than is allowed.
func (t *timer) overruns(byS, statedS float64) bool {
	if t.mayOverrun {
		byS -= max(0, statedS)
	}
	return byS > t.marginS
}
