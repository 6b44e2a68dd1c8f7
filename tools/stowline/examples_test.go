package main

import (
	"archive/zip"
	"context"
	"encoding/csv"
	"encoding/json"
	"fmt"
	"maps"
	"os"
	"path/filepath"
	"regexp"
	"slices"
	"strings"
	"testing"

	"github.com/xuri/excelize/v2"

	"github.com/stowline/stowline/core/fleet"
	"github.com/stowline/stowline/core/job"
	"github.com/stowline/stowline/core/robotlink"
	"github.com/stowline/stowline/core/sample"
)

// fenced returns the docs' code blocks in a language, by file and line.
func fenced(t *testing.T, language string) map[string]string {
	t.Helper()
	pages, _ := filepath.Glob("../../docs/*.md")
	blocks, fence := map[string]string{}, regexp.MustCompile("(?s)```"+language+"\n(.*?)```")
	for _, page := range append(pages, "../../README.md") {
		text, err := os.ReadFile(page)
		if err != nil {
			t.Fatal(err)
		}
		for _, at := range fence.FindAllSubmatchIndex(text, -1) {
			blocks[fmt.Sprintf("%s:%d", filepath.Base(page), 1+strings.Count(string(text[:at[0]]), "\n"))] = string(text[at[2]:at[3]])
		}
	}
	return blocks
}

// succeed runs a command up to its first answer, or a simulator until it listens.
func succeed(t *testing.T, stdin string, args ...string) string {
	t.Helper()
	ctx, interrupt := context.WithCancel(t.Context())
	defer interrupt()
	switch args[0] {
	case "plan", "fleet":
		args = append(slices.Clone(args), "--time", "0", "--effort", "0", "--threads", "1")
	case "robot":
		args = append(slices.Clone(args), "--addr", "127.0.0.1:0")
		interrupt()
	}
	got := invoke(ctx, stdin, args...)
	if got.code != 0 {
		t.Fatalf("%q: exit %d: %s%s", args, got.code, got.stderr, got.stdout)
	}
	return got.stdout
}

// throughEveryCommand plans a file alone and as a fleet, in its own vehicles and in presets, and checks each plan.
func throughEveryCommand(t *testing.T, content string) {
	path, porter := saved(t, "input", content), []string{"--vehicle", "porter"}
	alone, shared := porter, [][]string{porter}
	if j, err := job.Decode([]byte(content)); err == nil && j.ForFleet() {
		shared = [][]string{nil}
	} else if err == nil {
		if alone, shared = nil, [][]string{nil}; j.Scan == nil { // a scan shows its own vehicle only
			shared = append(shared, porter)
		}
		succeed(t, "", "robot", "--job", path)
	}
	plan := succeed(t, "", append([]string{"plan", path}, alone...)...)
	succeed(t, plan, append([]string{"check", path, "-"}, alone...)...)
	for _, flags := range shared {
		folder := t.TempDir()
		var result fleet.Result
		if err := json.Unmarshal([]byte(succeed(t, "", append([]string{"fleet", path, "--out", folder}, flags...)...)), &result); err != nil {
			t.Fatal(err)
		}
		for i := range result.Trips {
			succeed(t, "", "check", tripFile(folder, i, "job"), tripFile(folder, i, "plan"))
		}
	}
}

func TestEverySampleAndTemplateGoesThroughEveryCommand(t *testing.T) {
	inputs := fenced(t, "csv")
	maps.Copy(inputs, map[string]string{
		"template":        succeed(t, "", "template"),
		"Korean template": succeed(t, "", "template", "--language", "ko"),
		"delivery":        asJSON(t, sample.Delivery(sample.Options{Preload: sample.PreloadScan})),
		"freight":         asJSON(t, sample.Freight()),
		"depot":           asJSON(t, sample.Depot(0)),
	})
	for name, content := range inputs {
		t.Run(name, func(t *testing.T) { throughEveryCommand(t, content) })
	}
}

func TestEveryJSONExampleIsReadAsWhatItShows(t *testing.T) {
	const parcels = `"parcels": [{"id": "A", "length_mm": 400, "width_mm": 300, "height_mm": 200, "weight_kg": 9, "quantity": 3}]`
	for place, example := range fenced(t, "json") {
		t.Run(place, func(t *testing.T) {
			switch {
			case example[0] == '[':
				events, err := robotlink.DecodeEvents([]byte(example))
				if err != nil || len(events) != strings.Count(example, `"seq"`) {
					t.Errorf("got %+v, %v", events, err)
				}
				return
			case strings.Contains(example, `"trips"`):
				strict := json.NewDecoder(strings.NewReader(example))
				strict.DisallowUnknownFields()
				if err := strict.Decode(&fleet.Result{}); err != nil {
					t.Error(err)
				}
				return
			case example[0] == '"': // some fields of a vehicle
				example = `{"vehicle": {"length_mm": 13620, "width_mm": 2460, "height_mm": 2700, ` + example + `}}`
			}
			if !strings.Contains(example, `"parcels"`) {
				example = "{" + parcels + "," + example[1:]
			}
			if _, ignored, err := job.Parse([]byte(example)); err != nil || len(ignored) > 0 {
				t.Fatalf("it is no job: %v, with unknown fields %v", err, ignored)
			}
			throughEveryCommand(t, example)
		})
	}
}

func TestEveryCommandLineInTheDocsAndTheHelpRuns(t *testing.T) {
	root, scripts := newRootCommand(), fenced(t, "sh")
	for _, cmd := range append(root.Commands(), root) {
		scripts[cmd.Name()+" --help"] = cmd.Example
	}
	files := filesThatExamplesName(t)
	// A remark follows two spaces, or a hash sign.
	commandLine := regexp.MustCompile(`(?m)^ *(stowline .*?)(?:  .*| #.*| &)?$`)
	for place, script := range scripts {
		lines := commandLine.FindAllStringSubmatch(script, -1)
		if len(lines) == 0 {
			continue
		}
		t.Run(place, func(t *testing.T) {
			t.Chdir(t.TempDir())
			for name, content := range files {
				write(t, name, content)
			}
			for _, line := range lines {
				runLine(t, line[1])
			}
		})
	}
}

// runLine follows pipes and redirection as a shell does. Of serve, which needs the built app,
// and of a command that names a server, it only reads the flags.
func runLine(t *testing.T, line string) {
	line, file, redirected := strings.Cut(line, " > ")
	output := ""
	for command := range strings.SplitSeq(line, " | ") {
		args := strings.Fields(command)[1:]
		if args[0] == "serve" || strings.Contains(command, "://") {
			args = append(args, "--help")
		}
		output = succeed(t, output, args...)
	}
	if redirected {
		write(t, file, output)
	}
}

func write(t *testing.T, name, content string) {
	t.Helper()
	if err := os.WriteFile(name, []byte(content), 0o600); err != nil {
		t.Fatal(err)
	}
}

func filesThatExamplesName(t *testing.T) map[string]string {
	list, book := succeed(t, "", "template"), excelize.NewFile()
	rows, err := csv.NewReader(strings.NewReader(strings.TrimPrefix(list, "\ufeff"))).ReadAll()
	for i := 0; i < len(rows) && err == nil; i++ {
		err = book.SetSheetRow("Sheet1", fmt.Sprint("A", i+1), &rows[i])
	}
	var workbook strings.Builder
	if err != nil || book.Write(&workbook) != nil {
		t.Fatal("the workbook cannot be made: ", err)
	}
	round, depot := sample.Delivery(sample.Options{Parcels: 12}), sample.Depot(0)
	depot.Parcels = depot.Parcels[:20]
	var postcodes strings.Builder
	archive := zip.NewWriter(&postcodes)
	table, _ := archive.Create("DE.txt")
	fmt.Fprintln(table, "DE\t10115\tBerlin\t\t\t\t\t\t\t52.53\t13.38\t6")
	if err := archive.Close(); err != nil {
		t.Fatal(err)
	}
	legs := slices.Repeat([][]int{slices.Repeat([]int{600}, len(round.Stops)+1)}, len(round.Stops)+1)
	return map[string]string{
		"DE.zip": postcodes.String(), "table.json": asJSON(t, map[string]any{"code": "Ok", "durations": legs, "distances": legs}),
		"cargo.csv": list, "cargo.xlsx": workbook.String(), "depot.json": asJSON(t, depot), "day.json": asJSON(t, depot), "truck.ply": emptyTruck(round.Vehicle),
		"job.json": asJSON(t, round), "plan.json": succeed(t, asJSON(t, round), "plan", "-"),
	}
}

// emptyTruck is a point cloud, in metres, of a vehicle's floor, cab wall and sides.
func emptyTruck(v job.Vehicle) string {
	const stepMM = 40
	var points []string
	add := func(x, y, z int) {
		points = append(points, fmt.Sprintln(float64(x)/1000, float64(y)/1000, float64(z)/1000))
	}
	for along := 0; along <= v.LengthMM; along += stepMM {
		for across := 0; across <= v.WidthMM; across += stepMM {
			add(along, across, 0)
			add(0, across, along*v.HeightMM/v.LengthMM)
			add(along, 0, across*v.HeightMM/v.WidthMM)
			add(along, v.WidthMM, across*v.HeightMM/v.WidthMM)
		}
	}
	const header = "ply\nformat ascii 1.0\nelement vertex %d\nproperty float x\nproperty float y\nproperty float z\nend_header\n"
	return fmt.Sprintf(header, len(points)) + strings.Join(points, "")
}
