package verdict

import (
	"slices"
	"strings"

	"github.com/stowline/stowline/core/job"
)

// usualDayS is the longest trip that passes without a warning, where the job sets no limit of its own.
const usualDayS = 10 * 3600

// Lack is a stop that needs skills which the vehicle does not have.
type Lack struct {
	Stop  string   `json:"stop"`
	Needs []string `json:"needs"`
}

func longDayS(j *job.Job, t job.Times) float64 {
	if d := j.DutyOf(nil); d.ShiftS != nil || d.MaxDurationS > 0 || t.LeaveS == nil || t.BackS == nil || *t.BackS-*t.LeaveS <= usualDayS {
		return 0
	}
	return *t.BackS - *t.LeaveS
}

func lacks(j *job.Job, route []string) (found []Lack) {
	skills := j.DutyOf(nil).Skills
	has := func(need string) bool {
		return slices.ContainsFunc(skills, func(skill string) bool { return strings.EqualFold(strings.TrimSpace(skill), strings.TrimSpace(need)) })
	}
	for i := range j.Stops {
		s := &j.Stops[i]
		if needs := slices.DeleteFunc(slices.Clone(s.Needed()), has); len(needs) > 0 && slices.Contains(route, s.ID) {
			found = append(found, Lack{s.ID, needs})
		}
	}
	return found
}
