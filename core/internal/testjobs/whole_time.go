package testjobs

import (
	"pgregory.net/rapid"

	"github.com/stowline/stowline/core/job"
)

const hour = 3600.0

// anyTimes gives the listed stops their hours and the job its durations, which need obey no triangle.
func anyTimes(t *rapid.T, j *job.Job) {
	j.Detour = pick(t, 0, 0, 1.3)
	for _, fill := range []func(*job.Stop){
		func(s *job.Stop) {
			s.WindowsS = &[]job.Window{}
			for range pick(t, 1, 1, 2, 3) {
				opens := pick(t, 8*hour, 8.5*hour, 9*hour+0.3, 13*hour, 0, 26*hour)
				*s.WindowsS = append(*s.WindowsS, job.Window{opens, opens + pick(t, 4*hour, hour, 600.7, 0)})
			}
		},
		func(s *job.Stop) { s.ServiceS = pick(t, 300, 1800, 90.4) },
		func(s *job.Stop) { s.Priority = pick(t, 1, 2, 9) },
		func(s *job.Stop) { s.Needs = new(pick(t, []string{"tail lift"}, []string{"Cold", "tail lift "})) },
		func(s *job.Stop) { s.Address = text(t, "1 High Street") },
		func(s *job.Stop) { s.ByPostcode = true },
		func(s *job.Stop) { s.Contact = text(t, "goods in") },
		func(s *job.Stop) { s.Phone = "+44 20 7946 0000" },
		func(s *job.Stop) { s.Note = text(t, "ring twice") },
	} {
		column(t, j.Stops, fill)
	}
	if !oneIn(t, 3) {
		return
	}
	for from := range len(j.Stops) + 1 {
		j.Durations = append(j.Durations, make([]float64, len(j.Stops)+1))
		for to := range j.Durations[from] {
			if to != from {
				j.Durations[from][to] = pick(t, 300, 612.37, 1800, 2*hour, 0)
			}
		}
	}
}

// anyDuties are often empty, since a job, a kind and a vehicle may each have one.
func anyDuties(t *rapid.T, count int) []job.Duty {
	duties := make([]job.Duty, count)
	if oneIn(t, 2) {
		return duties
	}
	for _, fill := range []func(*job.Duty){
		func(d *job.Duty) {
			d.ShiftS = &job.Window{pick(t, 8*hour, 6*hour+0.5), pick(t, 18*hour, 10*hour, 30*hour)}
		},
		func(d *job.Duty) { d.MaxDurationS = pick(t, 8*hour, 2*hour, 1800) },
		func(d *job.Duty) { d.CostPerHour = pick(t, 30, 25_000.0) },
		func(d *job.Duty) {
			d.Break = &job.Break{AfterS: pick(t, 600, 1800, 4.5*hour), LengthS: pick(t, 2700, 300.5)}
		},
		func(d *job.Duty) { d.Skills = pick(t, []string{"Tail Lift", "cold"}, []string{"tail lift"}) },
		func(d *job.Duty) { d.SpeedKMH = pick(t, 25, 70, 7.5) },
	} {
		column(t, duties, fill)
	}
	return duties
}
