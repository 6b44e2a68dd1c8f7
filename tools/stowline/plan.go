package main

import (
	"errors"
	"fmt"
	"math"
	"runtime"
	"slices"
	"time"

	"github.com/spf13/cobra"

	"github.com/stowline/stowline/core/job"
	"github.com/stowline/stowline/core/pack"
	"github.com/stowline/stowline/core/units"
	"github.com/stowline/stowline/core/verdict"
)

const maxThreads = 256

func init() { commands = append(commands, newPlanCommand) }

type planFlags struct {
	job      jobFlags
	roads    roadFlags
	strategy string
	time     time.Duration
	effort   int
	threads  int
	seed     uint64
}

func newPlanCommand() *cobra.Command {
	var f planFlags
	cmd := &cobra.Command{
		Use:   "plan FILE",
		Short: "Plan a job or a cargo list",
		Long: `Plan a load. FILE is a job (JSON or MessagePack), a cargo list (a text table, a workbook or JSON), or - for
standard input. The plan goes to standard output as JSON, and a summary to standard error.
Parcels that name a carrier go into units first, which the plan then lists and places.

Ctrl-C ends the search and prints the best plan so far. The exit code is 0, also when some parcels
stay behind, or 2 for bad input.`,
		Example: `  stowline plan job.json > plan.json
  stowline plan cargo.xlsx --vehicle sprinter --loader person --time 10s
  stowline plan cargo.csv --vehicle 4200x2100x2200 --length-unit cm --rule rotations=2
  stowline plan job.json --scan truck.ply --scan-unit m
  stowline plan job.json --effort 1000 --seed 7    the same plan on every machine`,
		Args: files("one file: a job or a cargo list", 1),
		RunE: func(cmd *cobra.Command, args []string) error { return f.run(cmd, args[0]) },
	}
	flags := cmd.Flags()
	flags.StringVar(&f.strategy, "strategy", string(pack.Search), "how to plan, by `name`: search or paper")
	flags.DurationVar(&f.time, "time", 2*time.Second, "limit for the whole command; 0 gives the first plan")
	flags.IntVar(&f.effort, "effort", 0, "work for each thread, in `units` of about a millisecond; alone, it lifts the time limit")
	flags.IntVar(&f.threads, "threads", 0, "`number` of searches at once (default: one for each core, or 1 with --effort)")
	flags.Uint64Var(&f.seed, "seed", 0, "another `number` gives another search")
	f.roads.addTo(flags)
	f.job.addTo(cmd)
	return cmd
}

// begin returns the job, and the moment from which the time limit counts.
func (f *planFlags) begin(cmd *cobra.Command, path string) (*job.Job, time.Time, error) {
	started := time.Now()
	if err := f.settle(cmd); err != nil {
		return nil, started, err
	}
	j, notes, err := f.job.load(cmd, path)
	if err != nil {
		return nil, started, err
	}
	writeNotes(cmd.ErrOrStderr(), notes)
	waited, err := f.roads.apply(cmd, j)
	return j, started.Add(waited), err
}

func (f *planFlags) run(cmd *cobra.Command, path string) error {
	j, started, err := f.begin(cmd, path)
	if err != nil {
		return err
	}
	options := pack.Options{Strategy: pack.Strategy(f.strategy), Seed: f.seed, Effort: f.effort, Now: time.Now}
	formed := &units.Result{}
	if j.WantsUnits() {
		share := formingShare(j)
		if formed, err = f.form(cmd, j, started, share); err != nil {
			return inFile(path, err)
		}
		j, options.Effort = &formed.Job, int(math.Ceil((1-share)*float64(f.effort)))
	}
	if f.time > 0 {
		options.Time = max(time.Nanosecond, f.time-time.Since(started)-reserve(f.time, j)-max(f.waiverTime(j), f.roomTime(j)))
	}
	progress := newProgressLine(cmd.ErrOrStderr())
	plan, err := pack.Plan(cmd.Context(), j, options, f.threads, progress.show)
	progress.clear()
	if err != nil {
		return inFile(path, err)
	}
	plan.Units = j.Units
	if err := writeIndented(cmd.OutOrStdout(), plan); err != nil {
		return fmt.Errorf("writing the plan: %w", err)
	}
	return f.explain(cmd, j, plan, formed.Loose, started)
}

// explain writes the summary. The plan is out by then, so a reader of it need not wait.
func (f *planFlags) explain(cmd *cobra.Command, j *job.Job, plan *job.Plan, loose []units.Loose, started time.Time) error {
	trials := pack.Options{Strategy: pack.Strategy(f.strategy), Seed: f.seed, Previous: plan.Placements, Time: f.waiverTime(j), Now: time.Now}
	if f.time == 0 && f.effort == 0 {
		trials.Effort = 1
	}
	routed := *j
	routed.Route = plan.Route
	waiver, err := pack.FindWaiver(cmd.Context(), &routed, plan.Unplaced, trials)
	if err != nil {
		return err
	}
	surveyed := *j
	surveyed.Scan, surveyed.Vehicle.Obstacles = nil, slices.Concat(j.Vehicle.Obstacles, f.job.scan.shown)
	v, err := verdict.Of(&surveyed, plan)
	if err != nil {
		return err
	}
	more, err := f.roomBeside(cmd.Context(), j, plan, started)
	if err != nil {
		return err
	}
	s := summary{cmd.ErrOrStderr()}
	s.unitTable(j)
	s.units(j)
	s.loose(j, loose)
	s.load(j, plan)
	s.waiver(waiver)
	s.room(more)
	s.verdict(v)
	s.metrics(plan.Metrics)
	s.line("Time", "%.2f s", time.Since(started).Seconds())
	return nil
}

// waiverTime is the part of the time limit kept for finding out whether a loader's rule leaves cargo behind.
func (f *planFlags) waiverTime(j *job.Job) time.Duration {
	if !pack.MayWaive(j) {
		return 0
	}
	return min(f.time/10, 300*time.Millisecond)
}

// settle checks the flags, and fills in the defaults that depend on the machine or on each other.
func (f *planFlags) settle(cmd *cobra.Command) error {
	given := cmd.Flags().Changed
	if f.effort > 0 && !given("time") {
		f.time = 0
	}
	// An effort promises the same plan on every machine, whatever its cores.
	if f.threads == 0 && f.effort > 0 {
		f.threads = 1
	} else if f.threads == 0 {
		f.threads = min(runtime.GOMAXPROCS(0), maxThreads)
	}
	switch strategy := pack.Strategy(f.strategy); {
	case strategy != pack.Search && strategy != pack.Paper:
		return fmt.Errorf("--strategy cannot be %q; it can be search or paper", f.strategy)
	case f.time < 0 || f.effort < 0:
		return errors.New("--time and --effort cannot be negative")
	case f.threads < 1 || f.threads > maxThreads:
		return fmt.Errorf("--threads must be from 1 to %d", maxThreads)
	}
	return nil
}

// reserve is the part of the time limit kept for starting the process, for the search's last slice
// and audit, and for writing and judging the plan.
func reserve(limit time.Duration, j *job.Job) time.Duration {
	const process, perPiece = 30 * time.Millisecond, 45 * time.Microsecond
	return process + min(limit/100, 100*time.Millisecond) + time.Duration(len(j.Pieces()))*perPiece
}
