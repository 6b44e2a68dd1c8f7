package main

import (
	"slices"
	"strings"
	"testing"

	"github.com/spf13/cobra"
	"github.com/spf13/pflag"
)

func TestCheckTakesEveryFlagThatChangesTheJob(t *testing.T) {
	ofTheSearch := []string{"strategy", "time", "effort", "threads", "seed", "out"}
	check := newCheckCommand().Flags()
	for _, cmd := range []*cobra.Command{newPlanCommand(), newFleetCommand()} {
		cmd.Flags().VisitAll(func(flag *pflag.Flag) {
			if check.Lookup(flag.Name) == nil && !slices.Contains(ofTheSearch, flag.Name) {
				t.Errorf("check lacks --%s of %s", flag.Name, cmd.Name())
			}
		})
	}
}

func TestCheckCompletesTheJobAsItWasPlanned(t *testing.T) {
	list := saved(t, "list.csv", "id,length_mm,width_mm,height_mm,street,postcode,city,time window\nA,400,300,200,Weg 1,1067,Dresden,ring first\n")
	for flag, table := range map[string]string{
		"--postcodes": "DE\t01067\tDresden\t\t\t\t\t\t\t51.1\t13.7\t4\n",
		"--roads":     `{"code":"Ok","durations":[[0,900],[900,0]],"distances":[[0,17000],[17000,0]]}`,
	} {
		flags := []string{"--vehicle", "porter", "--depot", "51,13.7", "--bad-windows", "note", flag, saved(t, "table.txt", table)}
		for _, command := range []string{"plan", "fleet"} {
			made := invoke(t.Context(), "", append([]string{command, list, "--time", "0"}, flags...)...)
			check := append([]string{"check", list, "-"}, flags...)
			if done := invoke(t.Context(), made.stdout, check...); made.code != 0 || done.code != 0 {
				t.Errorf("%s %s: %s%s%s", command, flag, made.stderr, done.stdout, done.stderr)
			}
			check[len(check)-1] += ".missing"
			if done := invoke(t.Context(), made.stdout, check...); done.code != 2 || !strings.Contains(done.stderr, flag) {
				t.Errorf("%s %s with no file: exit %d, %s", command, flag, done.code, done.stderr)
			}
		}
	}
	if done := invoke(t.Context(), "", "fleet", list, "--vehicle", "porter"); done.code != 2 || !strings.Contains(done.stderr, "--bad-windows note") {
		t.Errorf("no offer to keep the stop: %s", done.stderr)
	}
}

func TestBothCommandsWarnOfASwappedDepot(t *testing.T) {
	const list = "id,length_mm,width_mm,height_mm,stop,lat,lng\nA,400,300,200,Mill,51.1,13.7\n"
	for _, command := range []string{"plan", "fleet"} {
		if done := invoke(t.Context(), list, command, "-", "--vehicle", "porter", "--depot", "13.7,51", "--time", "0"); !strings.Contains(done.stderr, "try --depot=51,13.7") {
			t.Errorf("%s: %s", command, done.stderr)
		}
	}
}
