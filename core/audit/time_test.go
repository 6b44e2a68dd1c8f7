package audit_test

import (
	"slices"
	"testing"

	"github.com/stowline/stowline/core/audit"
	"github.com/stowline/stowline/core/job"
)

func opens(windows ...job.Window) *[]job.Window { return &windows }

// At 36 km/h the first trip drives 100 s to a, 100 s to b and 200 s back, and spends 60 s at a.
func timedDepot() *depot {
	d := newDepot()
	d.SpeedKMH, d.Stops[0].ServiceS = 36, 60
	d.trip(1).Times = job.Times{LeaveS: new(1000.0), BackS: new(1460.0), Schedule: []job.Call{
		{Stop: "a", ArriveS: 1100, StartS: 1100, LeaveS: 1160}, {Stop: "b", ArriveS: 1260, StartS: 1260, LeaveS: 1260},
	}}
	return d
}

func TestEachRuleOfTime(t *testing.T) {
	const valid = audit.Rule("")
	unstated := func(d *depot) { d.trip(1).Times = job.Times{} }
	// At half the speed the trip drives 800 s, and so must rest once on its way back.
	resting := func(backS float64) func(*depot) {
		return func(d *depot) {
			d.SpeedKMH, d.Break, d.trip(1).Times = 18, &job.Break{AfterS: 600, LengthS: 100}, job.Times{LeaveS: new(0.0), BackS: &backS}
		}
	}
	for name, c := range map[string]struct {
		change func(d *depot)
		want   audit.Rule
	}{
		"as built":           {func(*depot) {}, valid},
		"too fast":           {func(d *depot) { d.trip(1).Schedule[1].ArriveS -= 3 }, audit.Schedule},
		"a short service":    {func(d *depot) { d.Stops[0].ServiceS += 3 }, audit.Schedule},
		"back too soon":      {func(d *depot) { *d.trip(1).BackS -= 3 }, audit.Schedule},
		"another stop":       {func(d *depot) { d.trip(1).Schedule[1].Stop = "c" }, audit.Schedule},
		"slower roads":       {func(d *depot) { d.Durations = d.Distances }, audit.Schedule},
		"just in its window": {func(d *depot) { d.Stops[1].WindowsS = opens(job.Window{0, 1260}) }, valid},
		"late, and says so": {func(d *depot) {
			d.Stops[1].WindowsS, d.trip(1).Late = opens(job.Window{0, 1250}), []string{"b"}
		}, audit.Window},
		"between windows": {func(d *depot) { d.Stops[1].WindowsS = opens(job.Window{1300, 1400}, job.Window{0, 1200}) }, audit.Window},
		"late from its start": {func(d *depot) {
			d.Stops[1].WindowsS, d.trip(1).Times = opens(job.Window{0, 1250}), job.Times{LeaveS: new(1000.0)}
		}, audit.Window},
		"late from any start": {func(d *depot) { unstated(d); d.Stops[1].WindowsS = opens(job.Window{0, 250}) }, audit.Window},
		"a start that spares the wait": {func(d *depot) {
			unstated(d)
			d.Stops[1].WindowsS, d.MaxDurationS = opens(job.Window{9000, 9100}), 600
		}, valid},
		"a wait that no start spares": {func(d *depot) {
			unstated(d)
			d.Stops[0].WindowsS, d.Stops[1].WindowsS, d.MaxDurationS = opens(job.Window{0, 200}), opens(job.Window{9000, 9100}), 600
		}, audit.Duration},
		"before its shift":        {func(d *depot) { d.ShiftS = &job.Window{1010, 9000} }, audit.Shift},
		"after its shift":         {func(d *depot) { d.Fleet[0].ShiftS = &job.Window{0, 1450} }, audit.Shift},
		"with its rest":           {resting(960), valid},
		"without its rest":        {resting(860), audit.Break},
		"a skill that it has":     {func(d *depot) { d.Stops[0].Needs, d.Skills = &[]string{"Cold "}, []string{"cold"} }, valid},
		"a skill that it lacks":   {func(d *depot) { d.Stops[0].Needs = &[]string{"cold"} }, audit.Skills},
		"hours that are not paid": {func(d *depot) { d.CostPerHour = 36 }, audit.Cost},
		"hours that are paid": {func(d *depot) {
			d.CostPerHour, d.trip(1).Cost, d.trip(2).Cost, d.result.Cost = 36, 14+4.6, 16+6, 40.6
		}, valid},
	} {
		d := timedDepot()
		c.change(d)
		report, err := audit.CheckFleet(&d.Job, &d.result)
		other := slices.ContainsFunc(report.Faults, func(f audit.TripFault) bool { return f.Rule != c.want })
		if err != nil || other || (len(report.Faults) == 0) != (c.want == valid) {
			t.Errorf("%s: want %q, got %v, %v", name, c.want, report.Faults, err)
		}
	}
}

func TestOneVehicleMayBeLateIfItsPlanSaysSo(t *testing.T) {
	d := timedDepot()
	j, plan := d.trip(1).Job, d.trip(1).Plan
	j.Stops, j.Distances, j.Duty, plan.Times = d.Stops, d.Distances, d.Duty, d.trip(1).Times
	j.Stops[1].WindowsS, j.ShiftS = opens(job.Window{0, 1200}), &job.Window{0, 1400}
	if report, err := audit.Check(&j, &plan); err != nil || len(report.Faults) != 2 {
		t.Errorf("unsaid: %v, %v", report.Faults, err)
	}
	plan.Late, plan.OverShiftS = []string{"b"}, 60
	if report, err := audit.Check(&j, &plan); err != nil || len(report.Faults) > 0 {
		t.Errorf("said: %v, %v", report.Faults, err)
	}
}
