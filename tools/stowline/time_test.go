package main

import (
	"strings"
	"testing"
)

// timedJob has stops ten minutes apart. Nobody can be at Dawn in time from 08:00, and Yard needs a crane.
const timedJob = `{"vehicle": {"length_mm": 2000, "width_mm": 1000, "height_mm": 1000},
"stops": [{"id": "Noon", "windows_s": [["12:00", "13:00"]]}, {"id": "Dawn", "windows_s": [["06:00", "07:00"]]}, {"id": "Yard", "needs": ["crane"]}],
"durations": [[0, 600, 600, 600], [600, 0, 600, 600], [600, 600, 0, 600], [600, 600, 600, 0]],
"parcels": [{"id": "A", "stop": "Noon", "length_mm": 300, "width_mm": 300, "height_mm": 200},
{"id": "B", "stop": "Dawn", "length_mm": 300, "width_mm": 300, "height_mm": 200},
{"id": "C", "stop": "Yard", "length_mm": 300, "width_mm": 300, "height_mm": 200}]}`

func TestSummariesSayWhatTheDayCannotHold(t *testing.T) {
	file := saved(t, "job.json", timedJob)
	for flags, wants := range map[string][]string{
		"plan --shift 08:00-12:00":                 {"leaves 08:00, back 12:10", "Dawn (06:00-07:00) at 08:10, by 1h10m", "10m after the shift ends", "lacks crane, which Yard needs"},
		"plan --vehicle porter,max_duration=1h":    {"longer than the 1h00m allowed"},
		"plan --service 4h":                        {"over ten hours"},
		"fleet --shift 8-18":                       {"within its window: Dawn (06:00-07:00)", "needs: Yard (crane)", "Leave", "20m"},
		"fleet --vehicle porter,shift=22:00-06:00": {"Noon (12:00-13:00)"},
		"fleet --vehicle porter,skills=crane+cold,break=4h30m/45m,cost_per_hour=30,speed_kmh=50 --service 5m": {"Back"},
	} {
		command, rest, _ := strings.Cut(flags, " ")
		done := invoke(t.Context(), "", append([]string{command, file, "--time", "0"}, strings.Fields(rest)...)...)
		for _, want := range wants {
			if !strings.Contains(done.stderr, want) {
				t.Errorf("%s: no %q in:\n%s", flags, want, done.stderr)
			}
		}
		if o := invoke(t.Context(), done.stdout, append([]string{"check", file, "-"}, strings.Fields(rest)...)...); o.code != 0 {
			t.Errorf("%s: check says %s%s", flags, o.stdout, o.stderr)
		}
	}
}

func TestBadHours(t *testing.T) {
	for flag, want := range map[string]string{
		"--shift=8":                       "08:00-18:00",
		"--shift=08:60-18:00":             "08:00-18:00",
		"--service=5":                     "5m",
		"--vehicle=porter,break=45m":      "4h30m/45m",
		"--vehicle=porter,max_duration=8": "8h",
		"--vehicle=porter,hours=8":        `"hours" is none of`,
	} {
		for _, command := range []string{"plan", "fleet"} {
			if o := invoke(t.Context(), timedJob, command, "-", flag); o.code != exitBadInput || !strings.Contains(o.stderr, want) {
				t.Errorf("%s %s: exit %d, %s", command, flag, o.code, o.stderr)
			}
		}
	}
}
