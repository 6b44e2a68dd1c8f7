package verdict_test

import (
	"testing"

	"github.com/stowline/stowline/core/job"
	"github.com/stowline/stowline/core/verdict"
)

func TestALongDayIsWarnedOfOnlyWithoutALimit(t *testing.T) {
	j := &job.Job{Vehicle: job.Vehicle{LengthMM: 100, WidthMM: 100, HeightMM: 100}, Stops: []job.Stop{{ID: "a", Needs: &[]string{"cold", "crane"}}}}
	j.Skills = []string{"Cold"}
	plan := &job.Plan{Route: []string{"a"}, Times: job.Times{LeaveS: new(0.0), BackS: new(36001.0)}}
	if v, err := verdict.Of(j, plan); err != nil || v.LongDayS != 36001 || len(v.Lacks) != 1 || v.Lacks[0].Needs[0] != "crane" {
		t.Errorf("%+v, %v", v, err)
	}
	j.MaxDurationS = 40000
	if v, _ := verdict.Of(j, plan); v.LongDayS != 0 {
		t.Errorf("within its limit: %+v", v)
	}
}
