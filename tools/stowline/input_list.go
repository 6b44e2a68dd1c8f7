package main

import (
	"cmp"
	"context"
	"errors"
	"fmt"
	"os"
	"slices"
	"strconv"
	"strings"

	"github.com/spf13/pflag"

	"github.com/stowline/stowline/core/job"
	"github.com/stowline/stowline/core/manifest"
)

// listFlags settle what a cargo list leaves open. Each is named after its manifest option.
type listFlags struct {
	options                 manifest.Options
	headerRow               string
	columns, vehicleColumns []string
	// vehicles is a file of them, or none. flags tells whether --vehicle stands in for them.
	vehicles string
	flags    *pflag.FlagSet
	carriers carrierFlags
	// forAudit leaves out the rules that only steer a list's planning. Another planner's plan need not keep them.
	forAudit bool
}

func (f *listFlags) addTo(flags *pflag.FlagSet) {
	o := &f.options
	f.flags = flags
	f.carriers.addTo(flags)
	flags.StringVar(&o.LengthUnit, "length-unit", "", "list: the `unit` of its sizes: mm, cm, m, in or ft")
	flags.StringVar(&o.WeightUnit, "weight-unit", "", "list: the `unit` of its weights: kg, g, lb, oz or t")
	flags.StringVar(&o.WeightPer, "weight-per", "", "list: `what` a weight is that of: piece, row, or item for the goods inside")
	flags.StringVar(&o.Decimal, "decimal", "", "list: its decimal `mark`: point or comma")
	flags.StringArrayVar(&f.columns, "column", nil, "list: map `field=column`, by header, letter, number or none; may be repeated")
	flags.IntSliceVar(&o.Ignored, "ignore-column", nil, "list: the `numbers` of unused columns that need no warning")
	flags.StringVar(&o.Remarks, "remarks", "", "list: the `rule` in remarks outside its table: none, not_stackable, upright, fragile or floor_only")
	flags.StringVar(&o.Priority, "priority", "", "list: `which` number is the most urgent: lowest or highest")
	flags.StringVar(&f.vehicles, "vehicles", "", "list: a `file` with a table of vehicles for a fleet, or none to pass over the list's own")
	flags.StringArrayVar(&f.vehicleColumns, "vehicle-column", nil, "list: map `field=column` in the table of vehicles; may be repeated")
	flags.StringVar(&f.headerRow, "header-row", "", "list: the `row` with the headers, or none")
	flags.StringVar(&o.Sheet, "sheet", "", "list: the sheet to read, by `name` or number")
	flags.StringVar(&o.Encoding, "encoding", "", "list: its code `page` if it is not Unicode, such as cp949 or windows-1252")
	flags.StringVar(&o.BadWindows, "bad-windows", "", "list: `note` keeps a stop whose window cannot be read, with no window and the text in its note")
	flags.BoolVar(&o.SkipBadRows, "skip-bad-rows", false, "list: go on with the rows that can be read")
}

func parseColumns(flag, example string, mappings []string) (map[string]string, error) {
	columns := map[string]string{}
	for _, mapping := range mappings {
		field, column, _ := strings.Cut(mapping, "=")
		if columns[field] = column; column == "" {
			return nil, fmt.Errorf("%s %s: write it as field=column, such as %s=F", flag, mapping, example)
		}
	}
	return columns, nil
}

func (f *listFlags) parse() (o manifest.Options, err error) {
	o = f.options
	o.Carriers = f.carriers.ids()
	if o.Columns, err = parseColumns("--column", "weight", f.columns); err != nil {
		return o, err
	}
	if o.VehicleColumns, err = parseColumns("--vehicle-column", "payload", f.vehicleColumns); err != nil {
		return o, err
	}
	if isNamed := f.flags.Changed("vehicle"); isNamed && f.vehicles != "" && f.vehicles != "none" {
		return o, errors.New("give either --vehicle or --vehicles, not both")
	} else if isNamed || f.vehicles == "none" {
		o.Vehicles = "none"
	}
	if f.headerRow == "none" {
		o.HeaderRow = manifest.NoHeader
	} else if o.HeaderRow, err = strconv.Atoi("0" + f.headerRow); err != nil {
		return o, fmt.Errorf("--header-row cannot be %q; it can be a row's number, or none", f.headerRow)
	}
	return o, nil
}

func (f *listFlags) open(data []byte) (*manifest.File, error) {
	file, err := manifest.Open(data)
	if err != nil || f.vehicles == "" || f.vehicles == "none" {
		return file, err
	}
	var vehicles *manifest.File
	if data, err = readStream(context.Background(), os.Stdin, f.vehicles, job.MaxFileBytes+1); err == nil {
		vehicles, err = manifest.Open(data)
	}
	if err != nil {
		return nil, fmt.Errorf("--vehicles %s: %w", f.vehicles, err)
	}
	return file.WithVehicles(vehicles), nil
}

// read returns the file's job, or one error that lists all that stands in its way.
func (f *listFlags) read(data []byte) (*job.Job, []string, error) {
	options, err := f.parse()
	if err != nil {
		return nil, nil, err
	}
	file, err := f.open(data)
	if err != nil {
		return nil, nil, err
	}
	reading, err := file.Read(options)
	if err != nil {
		return nil, nil, err
	}
	if reading.Job == nil {
		return nil, nil, obstacles(reading)
	}
	var notes []string
	if reading.Table != nil {
		// A list can state no rules, and is cargo for a real road.
		if !f.forAudit {
			reading.Job.Rules.Aim, reading.Job.Rules.WithinAxles = job.Steady, new(true)
		}
		notes = append(notes, describeTable(reading.Table))
	}
	// Warnings come last, where the eye rests.
	var warnings []string
	for _, bad := range reading.BadRows {
		warnings = append(warnings, warningLabel+"skipped "+bad.Message)
	}
	for _, note := range reading.Notes {
		if note.Option != "" {
			note.Message += " (" + flagFor(note) + " changes that)"
		}
		if note.Serious {
			warnings = append(warnings, warningLabel+note.Message)
		} else {
			notes = append(notes, note.Message)
		}
	}
	if reading.Table != nil {
		notes = append(notes, understoodLabel+reading.Table.Understood())
	}
	return reading.Job, append(notes, warnings...), f.carriers.apply(reading.Job)
}

// A note that begins with one of these is printed under that label.
const warningLabel, understoodLabel = "warning: ", "understood: "

func obstacles(reading *manifest.Reading) error {
	var lines []string
	for _, q := range reading.Questions {
		line := q.Message + "; settle it with " + flagFor(q)
		if q.Likely != "" {
			line += fmt.Sprintf(" (%q is likely)", q.Likely)
		}
		lines = append(lines, printable(line))
	}
	for _, bad := range reading.BadRows {
		lines = append(lines, printable(bad.Message))
	}
	if at := slices.IndexFunc(reading.BadRows, func(bad manifest.Finding) bool { return bad.Option == "bad_windows" }); at >= 0 {
		lines = append(lines, "to keep these stops with no window, and the text in their notes, add "+flagFor(reading.BadRows[at]))
	}
	if len(reading.BadRows) > 0 && (reading.Table == nil || len(reading.Table.Sample) > 0) {
		lines = append(lines, "mend these rows, or leave them out with --skip-bad-rows")
	}
	if len(lines) == 1 {
		return errors.New(lines[0])
	}
	return errors.New("the list cannot be read as it stands:\n  " + strings.Join(lines, "\n  "))
}

// flagFor returns the flag for a finding's option, with the values that it may take.
func flagFor(f manifest.Finding) string {
	values := strings.Join(f.Choices, "|")
	part := ""
	if f.Part > 0 {
		part = "@" + strconv.Itoa(f.Part)
	}
	switch {
	case f.Option == "field":
		return fmt.Sprintf("--column %s%s=%d", cmp.Or(values, "FIELD"), part, f.Column)
	case f.Option == "column" && (values == "" || f.Code == "missing_column"):
		values = f.Field + part + "=COLUMN"
	case f.Option == "column":
		values = f.Field + part + "=" + values
	case f.Option == "sheet":
		values = "NAME"
	}
	return "--" + strings.ReplaceAll(f.Option, "_", "-") + " " + values
}

// describeTable shows the mapping, as the app's preview does.
func describeTable(t *manifest.Table) string {
	var parts []string
	for _, field := range manifest.KnownChoices().Fields {
		if number, err := strconv.Atoi(t.Used.Columns[field]); err == nil {
			source := "column " + strconv.Itoa(number)
			if header := t.Columns[number-1].Header; header != "" {
				source = strconv.Quote(header)
			}
			parts = append(parts, field+" = "+source)
		}
	}
	return "read " + strings.Join(parts, ", ")
}
