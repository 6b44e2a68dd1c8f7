package main

import (
	"context"
	"encoding/json"
	"os"
	"path/filepath"
	"strings"
	"testing"

	"github.com/stowline/stowline/core/job"
	"github.com/stowline/stowline/core/sample"
)

type outcome struct {
	code           int
	stdout, stderr string
}

func invoke(ctx context.Context, stdin string, args ...string) outcome {
	var stdout, stderr strings.Builder
	code := run(ctx, args, strings.NewReader(stdin), &stdout, &stderr)
	return outcome{code, stdout.String(), stderr.String()}
}

func (o outcome) plan(t *testing.T) *job.Plan {
	t.Helper()
	plan, err := job.DecodePlan([]byte(o.stdout))
	if o.code != 0 || err != nil {
		t.Fatalf("exit %d, %v: %s", o.code, err, o.stderr)
	}
	return plan
}

func saved(t *testing.T, name, content string) string {
	t.Helper()
	path := filepath.Join(t.TempDir(), name)
	if err := os.WriteFile(path, []byte(content), 0o600); err != nil {
		t.Fatal(err)
	}
	return path
}

func asJSON(t *testing.T, v any) string {
	t.Helper()
	data, err := json.Marshal(v)
	if err != nil {
		t.Fatal(err)
	}
	return string(data)
}

func TestPlanThenCheck(t *testing.T) {
	path := saved(t, "job.json", asJSON(t, sample.Delivery(sample.Options{Parcels: 30})))
	planned := invoke(t.Context(), "", "plan", path, "--effort", "10", "--seed", "3")
	plan := planned.plan(t)
	if !strings.Contains(planned.stderr, "30 of 30 pieces") {
		t.Errorf("summary: %s", planned.stderr)
	}
	if again := invoke(t.Context(), "", "plan", path, "--effort", "10", "--seed", "3"); again.stdout != planned.stdout {
		t.Error("the same effort and seed gave another plan")
	}
	if good := invoke(t.Context(), planned.stdout, "check", path, "-"); good.code != 0 || !strings.Contains(good.stdout, `"placed":30`) {
		t.Errorf("%+v", good)
	}
	plan.Placements[0].XMM = -1
	if bad := invoke(t.Context(), asJSON(t, plan), "check", path, "-"); bad.code != exitBrokenRules || !strings.Contains(bad.stdout, "bounds") {
		t.Errorf("%+v", bad)
	}
}

func TestAnInterruptedSearchPrintsItsBestPlan(t *testing.T) {
	path := saved(t, "job.json", asJSON(t, sample.Delivery(sample.Options{Parcels: 30})))
	ctx, interrupt := context.WithCancel(t.Context())
	interrupt()
	if plan := invoke(ctx, "", "plan", path, "--time", "1h").plan(t); len(plan.Placements) != 30 {
		t.Errorf("placed %d", len(plan.Placements))
	}
}

func TestACargoListTakesItsVehicleAndRulesFromFlags(t *testing.T) {
	list := "id;a;W;H\n007;30;20;10\npole;900;5;5\n"
	result := invoke(t.Context(), list, "plan", "-", "--time", "0", "--vehicle", "1000x1000x1000",
		"--column", "length=B", "--length-unit", "cm", "--rule", "rotations=1")
	plan := result.plan(t)
	if p := plan.Placements[0]; p.Parcel != "007" || p.LengthMM != 300 || p.WidthMM != 200 || p.Orientation != "lwh" {
		t.Errorf("%+v", p)
	}
	for _, want := range []string{"the list has no weights", "1 too large: pole"} {
		if !strings.Contains(result.stderr, want) {
			t.Errorf("no %q in %s", want, result.stderr)
		}
	}
}

func TestTheTemplateCanBePlanned(t *testing.T) {
	list := invoke(t.Context(), "", "template").stdout
	if plan := invoke(t.Context(), list, "plan", "-", "--time", "0", "--vehicle", "transit").plan(t); len(plan.Placements) != 9 {
		t.Errorf("placed %d", len(plan.Placements))
	}
}

func TestBadInputNamesFilePlaceAndCause(t *testing.T) {
	const list = "id,L cm,W cm,H cm\nA,1,1,1\n"
	for _, c := range []struct{ stdin, args, want string }{
		{"", "plan", "plan takes one file"},
		{"", "plan absent.json", "absent.json: "},
		{"", "plan - --colour 1", "unknown flag: --colour"},
		{list, "plan - --strategy best", `--strategy cannot be "best"`},
		{list, "plan -", "standard input: it names no vehicle; add --vehicle"},
		{list, "plan - --vehicle bus", "it can be porter, transit"},
		{list, "plan - --vehicle porter --rule rotation=2", `did you mean "rotations"`},
		{list, "plan - --vehicle porter --rule rotations=3", "must be 1, 2 or 6"},
		{list, "plan - --vehicle porter --length-unit yd", `length unit cannot be "yd"`},
		{list + "B,1,x,1\nC,0,1,1\n", "plan - --vehicle porter", "row 3, column C (W cm): \"x\" is not a number\n  row 4, column B"},
		{"id,L,W,H\nA,40,30,20", "plan - --vehicle porter", "settle it with --length-unit mm|cm|m|in|ft"},
		{`{"vehicle": {"length_mm": 1, "width_mm": 0, "height_mm": 1}}`, "plan -", "vehicle.width_mm: must be from 1"},
		{"", "check - -", "only one of the two files"},
	} {
		got := invoke(t.Context(), c.stdin, strings.Fields(c.args)...)
		if got.code != exitBadInput || got.stdout != "" || !strings.Contains(got.stderr, c.want) {
			t.Errorf("%s: got %+v, want %q", c.args, got, c.want)
		}
	}
}
