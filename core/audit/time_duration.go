package audit

func (t *timer) checkDuration(d day, statedOverS float64) {
	if most := t.duty.MaxDurationS; most > 0 && t.overruns(d.back-d.leave-most, statedOverS) {
		t.fail(Duration, "takes %s, and may take %s%s", clockText(d.back-d.leave), clockText(most), t.unsaid("over_duration_s"))
	}
}
