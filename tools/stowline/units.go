package main

import (
	"fmt"
	"math"
	"time"

	"github.com/spf13/cobra"

	"github.com/stowline/stowline/core/job"
	"github.com/stowline/stowline/core/units"
)

func init() { commands = append(commands, newUnitsCommand) }

func newUnitsCommand() *cobra.Command {
	f := planFlags{strategy: "search"}
	cmd := &cobra.Command{
		Use:   "units FILE",
		Short: "Put cartons onto pallets, and parcels into cages and totes",
		Long: `Form the units of a job or a cargo list, read as "stowline plan" reads it. The units, and the job with each
of them as one parcel, go to standard output as JSON, and a summary to standard error. "plan" and "fleet"
take this step by themselves.

Ctrl-C ends the search and prints the best units so far. The exit code is 0, also when some parcels
go loose, or 2 for bad input.`,
		Example: `  stowline units job.json > units.json
  stowline units cargo.xlsx --vehicle 40hc --carrier euro,height=180cm`,
		Args: files("one file: a job or a cargo list", 1),
		RunE: func(cmd *cobra.Command, args []string) error { return f.runUnits(cmd, args[0]) },
	}
	flags := cmd.Flags()
	flags.DurationVar(&f.time, "time", 2*time.Second, "limit for the whole command, once it has a first answer; 0 gives that answer")
	flags.IntVar(&f.effort, "effort", 0, "work, in `units` of about a millisecond; alone, it lifts the time limit")
	flags.IntVar(&f.threads, "threads", 0, "a `number`, taken so that the flags of \"stowline plan\" can be repeated; one thread forms the units")
	flags.Uint64Var(&f.seed, "seed", 0, "another `number` gives another search")
	f.roads.addTo(flags)
	f.job.addTo(cmd)
	return cmd
}

func (f *planFlags) runUnits(cmd *cobra.Command, path string) error {
	j, started, err := f.begin(cmd, path)
	if err != nil {
		return err
	}
	if !j.WantsUnits() {
		writeNotes(cmd.ErrOrStderr(), []string{"no piece names a carrier, so there are no new units (--carrier changes that)"})
	}
	formed, err := f.form(cmd, j, started, 1)
	if err != nil {
		return inFile(path, err)
	}
	if err := writeIndented(cmd.OutOrStdout(), formed); err != nil {
		return fmt.Errorf("writing the units: %w", err)
	}
	s := summary{cmd.ErrOrStderr()}
	s.unitTable(&formed.Job)
	s.units(&formed.Job)
	s.loose(j, formed.Loose)
	s.line("Time", "%.2f s", time.Since(started).Seconds())
	return nil
}

// form makes the units with a share of the effort, or of the time that is left.
func (f *planFlags) form(cmd *cobra.Command, j *job.Job, started time.Time, share float64) (*units.Result, error) {
	progress := newProgressLine(cmd.ErrOrStderr())
	defer progress.clear()
	options := units.Options{Seed: f.seed, Effort: int(math.Ceil(share * float64(f.effort))), Now: time.Now, Report: progress.showUnits}
	if f.time > 0 {
		options.Time = max(time.Nanosecond, time.Duration(share*float64(f.time-time.Since(started)-reserve(f.time, j))))
	}
	formed, err := units.Form(cmd.Context(), j, options)
	if err == nil && len(formed.Units) == 0 && len(formed.Loose) > 0 && !formed.Job.WantsUnits() {
		c := j.CarrierNamed(formed.Loose[0].Carrier)
		progress.clear()
		writeNotes(cmd.ErrOrStderr(), []string{fmt.Sprintf("%sno unit was formed, so everything goes loose; the carrier %q is %d x %d x %d mm (--carrier changes that)",
			warningLabel, c.ID, c.LengthMM, c.WidthMM, c.HeightMM)})
	}
	return formed, err
}

// formingShare is the part of a plan's budget that goes to its units. It grows with the share of the pieces that
// go into them, and the vehicle keeps some even if all do.
func formingShare(j *job.Job) float64 {
	const least, most = 0.2, 0.7
	var carried, all int
	for i := range j.Parcels {
		count := max(1, j.Parcels[i].Quantity)
		if all += count; j.Parcels[i].Carrier != "" && j.CarrierNamed(j.Parcels[i].Carrier) != nil {
			carried += count
		}
	}
	return max(least, most*float64(carried)/float64(all))
}
