package main

import (
	"errors"
	"fmt"
	"os"
	"path/filepath"
	"time"

	"github.com/spf13/cobra"

	"github.com/stowline/stowline/core/fleet"
	"github.com/stowline/stowline/core/job"
)

func init() { commands = append(commands, newFleetCommand) }

type fleetFlags struct {
	budget   planFlags
	vehicles []string
	job      jobFlags
	out      string
}

func newFleetCommand() *cobra.Command {
	f := fleetFlags{budget: planFlags{strategy: "search"}}
	cmd := &cobra.Command{
		Use:   "fleet FILE",
		Short: "Share a job or a cargo list out over several vehicles",
		Long: `Choose which vehicles go, which stops each serves and in what order, and load each of them.
FILE is a job, a cargo list, or - for standard input. The vehicles are those of --vehicle, else the job's
fleet, else any number of the job's one vehicle. The trips go to standard output as JSON, and a summary
to standard error.

Ctrl-C ends the search and prints the best result so far. The exit code is 0, also when some parcels
stay behind, or 2 for bad input.`,
		Example: `  stowline fleet depot.json > trips.json
  stowline fleet cargo.xlsx --vehicle sprinter:2 --vehicle porter --depot 37.4979,127.0276 --out trips
  stowline fleet cargo.csv --vehicle 20ft,fixed_cost=1900 --vehicle 40hc,fixed_cost=3100
  stowline fleet cargo.xlsx --vehicle sprinter:4,shift=08:00-18:00,break=4h30m/45m --service 5m --even
  stowline fleet depot.json --effort 10000 --seed 7    the same trips on every machine`,
		Args: files("one file: a job or a cargo list", 1),
		RunE: func(cmd *cobra.Command, args []string) error { return f.run(cmd, args[0]) },
	}
	flags := cmd.Flags()
	flags.SortFlags = false
	flags.StringArrayVar(&f.vehicles, "vehicle", nil, "a kind of vehicle as `KIND[:COUNT][,name=value]`; may be repeated. KIND is LxWxH in mm or one of\n "+
		presetNames()+". With no COUNT there are any number. The names:\n "+vehicleOptionNames())
	flags.StringVar(&f.out, "out", "", "also write each trip's job and plan to this `folder`")
	flags.DurationVar(&f.budget.time, "time", 10*time.Second, "limit for the whole command, once it has a first answer; 0 gives that answer")
	flags.IntVar(&f.budget.effort, "effort", 0, "work for each thread, in `units` of about a millisecond; alone, it lifts the time limit")
	flags.IntVar(&f.budget.threads, "threads", 0, "`number` of searches at once (default: one for each core, or 1 with --effort)")
	flags.Uint64Var(&f.budget.seed, "seed", 0, "another `number` gives another search")
	f.budget.roads.addTo(flags)
	flags.BoolVar(&f.job.vehicle.hours.even, "even", false, "drive a little further, so that the trips take about equally long")
	f.job.vehicle.addCommonTo(flags)
	f.job.postcodes.addTo(flags)
	f.job.list.addTo(flags)
	return cmd
}

func (f *fleetFlags) run(cmd *cobra.Command, path string) error {
	started := time.Now()
	if err := f.budget.settle(cmd); err != nil {
		return err
	}
	j, notes, err := f.job.loadFleet(cmd, path, f.vehicles)
	if err != nil {
		return inFile(path, err)
	}
	if err := f.prepareFolder(); err != nil {
		return err
	}
	writeNotes(cmd.ErrOrStderr(), notes)
	waited, err := f.budget.roads.apply(cmd, j)
	if err != nil {
		return err
	}
	started = started.Add(waited)
	options := fleet.Options{Seed: f.budget.seed, Effort: f.budget.effort, Now: time.Now}
	if limit := f.budget.time; limit > 0 {
		options.Time = max(time.Nanosecond, limit-time.Since(started)-reserve(limit, j))
	}
	progress := newProgressLine(cmd.ErrOrStderr())
	result, err := fleet.Plan(cmd.Context(), j, options, f.budget.threads, progress.showFleet)
	progress.clear()
	if err != nil {
		return inFile(path, err)
	}
	if err := writeIndented(cmd.OutOrStdout(), result); err != nil {
		return fmt.Errorf("writing the trips: %w", err)
	}
	if err := f.writeTrips(result); err != nil {
		return err
	}
	return writeFleetSummary(cmd.ErrOrStderr(), j, result, started)
}

// loadFleet is load for a fleet of the given kinds, or else the job's own.
func (f *jobFlags) loadFleet(cmd *cobra.Command, path string, kinds []string) (*job.Job, []string, error) {
	data, err := readFile(cmd, path, job.MaxFileBytes)
	if err != nil {
		return nil, nil, err
	}
	j, notes, err := f.list.read(data)
	if err == nil {
		err = errors.Join(f.vehicle.applyRules(j), f.vehicle.applyDepot(j), f.vehicle.hours.apply(j))
	}
	if err == nil {
		notes, err = f.postcodes.apply(cmd, j, notes)
	}
	if err == nil {
		j, err = withFleet(j, kinds)
	}
	if err != nil {
		return nil, nil, err
	}
	if err := j.ValidateFleet(); err != nil {
		return nil, nil, err
	}
	return j, append(notes, describeCoverage(fleet.CoverageOf(j))...), nil
}

func describeCoverage(c fleet.Coverage) (notes []string) {
	if c.NeedsDepot {
		notes = append(notes, "there is no depot, so kilometres are neither counted nor limited (--depot changes that)")
	}
	if len(c.Unlocated) > 0 {
		notes = append(notes, warningLabel+"stops with no position are served, but add no kilometres: "+firstFew(c.Unlocated, ", "))
	}
	return append(notes, describeFarDepot(c.FarDepot)...)
}

func describeFarDepot(far *fleet.FarDepot) []string {
	if far == nil {
		return nil
	}
	advice := "check its position"
	if at := far.Swapped; at != nil {
		advice = fmt.Sprintf("its latitude and longitude seem to be swapped: try --depot=%v,%v", at.Lat, at.Lng)
	}
	return []string{fmt.Sprintf("%sthe depot is %.0f km from the nearest stop; %s", warningLabel, far.NearestKM, advice)}
}

// prepareFolder fails before the search, and not after it. Trips of an earlier search must not be
// left among the new ones, where their parcels would be loaded twice.
func (f *fleetFlags) prepareFolder() error {
	if f.out == "" {
		return nil
	}
	if err := os.MkdirAll(f.out, 0o777); err != nil {
		return fmt.Errorf("--out: %w", err)
	}
	if _, err := os.Stat(tripFile(f.out, 0, "job")); err == nil {
		return fmt.Errorf("--out: %s holds trips already; remove them, or name another folder", f.out)
	}
	return nil
}

func tripFile(folder string, index int, what string) string {
	return filepath.Join(folder, fmt.Sprintf("trip-%02d.%s.json", index+1, what))
}

func (f *fleetFlags) writeTrips(result *fleet.Result) error {
	for i := 0; i < len(result.Trips) && f.out != ""; i++ {
		for what, value := range map[string]any{"job": &result.Trips[i].Job, "plan": &result.Trips[i].Plan} {
			file, err := os.Create(tripFile(f.out, i, what))
			if err == nil {
				err = errors.Join(writeIndented(file, value), file.Close())
			}
			if err != nil {
				return fmt.Errorf("--out: %w", err)
			}
		}
	}
	return nil
}
