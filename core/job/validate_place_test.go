package job

import "testing"

func TestAFaultOfTheJobsOwnFieldsIsNotPlacedInItsRules(t *testing.T) {
	j := Job{Version: 1, Vehicle: Vehicle{LengthMM: 1, WidthMM: 1, HeightMM: 1}, Duty: Duty{ShiftS: &Window{7200, 3600}}}
	if faults := j.Faults(); len(faults) != 1 || faults[0].Place != "shift_s" {
		t.Errorf("got %+v, want one fault at shift_s", faults)
	}
}
