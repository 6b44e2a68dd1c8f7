package main

import (
	"strings"
	"testing"

	"github.com/stowline/stowline/core/sample"
)

func (o outcome) says(t *testing.T, wants ...string) {
	t.Helper()
	for _, want := range wants {
		if !strings.Contains(o.stderr, want) {
			t.Errorf("no %q in:\n%s", want, o.stderr)
		}
	}
}

func TestTheLoaderFlagBindsThePlanAndTheCheck(t *testing.T) {
	freight := saved(t, "job.json", asJSON(t, sample.Freight()))
	careless := invoke(t.Context(), "", "plan", freight, "--effort", "10")
	careless.says(t, "Axle     front", "of 7100 kg", "OVERLOADED")
	if got := invoke(t.Context(), careless.stdout, "check", freight, "-", "--loader", "person"); got.code != exitBrokenRules || !strings.Contains(got.stdout, "axles: front") {
		t.Errorf("%+v", got)
	}
	careful := invoke(t.Context(), "", "plan", freight, "--effort", "30", "--loader", "person")
	careful.says(t, "17 of 17 pieces", "Secure   before leaving", "until Samseong: straps over the top", "lightest")
	if strings.Contains(careful.stderr, "OVERLOADED") {
		t.Error(careful.stderr)
	}
	invoke(t.Context(), "", "plan", freight, "--loader", "crane").says(t, `--loader cannot be "crane"`)
}

func TestTheSummaryNamesTheOneRuleThatLeavesCargoBehind(t *testing.T) {
	const list = "id,L mm,W mm,H mm,qty\nA,400,400,400,2\n"
	args := strings.Fields("plan - --vehicle 800x500x500 --loader person --effort 5")
	invoke(t.Context(), list, args...).says(t, "1 of 2 pieces", "only tolerance_mm keeps 1 out: --rule tolerance_mm=0 loads them")
	invoke(t.Context(), list, append(args, "--rule", "tolerance_mm=0")...).says(t, "2 of 2 pieces")
}

func TestAListIsPlannedToStandUnlessToldToLeaveRoom(t *testing.T) {
	const list = "id,L mm,W mm,H mm,kg\nwardrobe,1500,600,120,38\nlamp,310,290,450,2\n"
	args := strings.Fields("plan - --vehicle porter --effort 20")
	steady := invoke(t.Context(), list, args...)
	steady.says(t, "Stands   yes")
	if dense := invoke(t.Context(), list, append(args, "--rule", "aim=dense")...); steady.plan(t).Metrics.Risk == 0 || dense.plan(t).Metrics.Risk != 0 {
		t.Error("only the steady plan should be rated for risk")
	}
}

func TestTheSummarySaysWhereToSecure(t *testing.T) {
	const list = "id,L mm,W mm,H mm,kg\nwardrobe,200,600,1500,38\n"
	invoke(t.Context(), list, strings.Fields("plan - --vehicle 2000x650x1600 --rule rotations=1 --time 0")...).
		says(t, "not unless secured: 1 may fall", "before leaving: a bar 0.20 m from the front wall, 1.00 m up")
}
