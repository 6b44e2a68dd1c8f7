package main

import (
	"encoding/json"
	"errors"
	"fmt"
	"slices"

	"github.com/spf13/cobra"
	"github.com/spf13/pflag"

	"github.com/stowline/stowline/core/audit"
	"github.com/stowline/stowline/core/job"
)

func init() { commands = append(commands, newCheckCommand) }

type checkFlags struct {
	jobFlags
	vehicles everyValue
	roads    roadFlags
}

// everyValue remembers each value of a flag that keeps only its last.
type everyValue struct {
	pflag.Value
	all []string
}

func (v *everyValue) Set(text string) error {
	v.all = append(v.all, text)
	return v.Value.Set(text)
}

func newCheckCommand() *cobra.Command {
	f := checkFlags{jobFlags: jobFlags{list: listFlags{forAudit: true}}}
	cmd := &cobra.Command{
		Use:   "check JOB PLAN",
		Short: "Audit a plan or a fleet's trips against the job",
		Long: `Audit a plan, from Stowline or any other planner. JOB is read as "stowline plan" reads it, so give
the same flags. PLAN may also be the result of "stowline fleet" or "stowline units", with that command's flags.
Either file may be - for standard input.

The exit code is 0 with the metrics as JSON, 1 with a line for each broken rule, or 2 for bad input.`,
		Example: `  stowline check job.json plan.json
  stowline plan cargo.csv --vehicle porter | stowline check cargo.csv - --vehicle porter
  stowline fleet cargo.csv --vehicle porter:2 | stowline check cargo.csv - --vehicle porter:2`,
		Args: files("two files: a job and its plan", 2),
		RunE: func(cmd *cobra.Command, args []string) error { return f.run(cmd, args[0], args[1]) },
	}
	f.addTo(cmd)
	f.roads.addTo(cmd.Flags())
	cmd.Flags().BoolVar(&f.vehicle.hours.even, "even", false, "taken so that the flags of \"stowline fleet\" can be repeated; an even share is no rule")
	vehicle := cmd.Flags().Lookup("vehicle")
	f.vehicles.Value, vehicle.Value = vehicle.Value, &f.vehicles
	vehicle.Usage += "; for a fleet's result, each kind as that command takes it"
	return cmd
}

func (f *checkFlags) run(cmd *cobra.Command, jobPath, planPath string) error {
	if jobPath == standardInput && planPath == standardInput {
		return errors.New("only one of the two files can be standard input")
	}
	var plan *job.Plan
	data, planErr := readFile(cmd, planPath, job.MaxFileBytes)
	if formed, err := decodeFormed(data); err != nil {
		return inFile(planPath, err)
	} else if formed != nil {
		return f.checkFormed(cmd, jobPath, formed)
	}
	if planErr == nil {
		plan, planErr = job.DecodePlan(data)
	}
	if errors.Is(planErr, job.ErrFleetResult) {
		result, err := job.DecodeFleetResult(data)
		if err != nil {
			return inFile(planPath, err)
		}
		return f.checkFleet(cmd, jobPath, result)
	}
	j, notes, err := f.load(cmd, jobPath)
	if err != nil {
		return err
	}
	if planErr != nil {
		return inFile(planPath, planErr)
	}
	if _, err := f.roads.apply(cmd, j); err != nil {
		return err
	}
	report, err := audit.CheckWithUnits(j, plan)
	if faults := report.Faults; err == nil && len(faults) > 0 && forgetDoor(&j.Vehicle, f.vehicle.vehicle) {
		if doorless, err := audit.CheckWithUnits(j, plan); err == nil && len(doorless.Faults) == 0 {
			report.Faults, report.Tight = nil, slices.Concat(faults, doorless.Tight)
		}
	}
	if err != nil {
		return inFile(jobPath, err)
	}
	return writeAudit(cmd, notes, report.Faults, report.Tight, struct {
		job.Metrics
		Placed  int `json:"placed"`
		Parcels int `json:"parcels"`
	}{report.Metrics, len(plan.Placements), len(plan.Placements) + len(plan.Unplaced)})
}

func (f *checkFlags) checkFleet(cmd *cobra.Command, jobPath string, result *job.FleetResult) error {
	if f.scan.path != "" || f.vehicle.payloadKG != 0 {
		return errors.New("--scan and --payload are for one vehicle, and this is a fleet's result; a kind takes --vehicle KIND,payload_kg=N")
	}
	j, notes, err := f.loadFleet(cmd, jobPath, f.vehicles.all)
	if err != nil {
		return inFile(jobPath, err)
	}
	if _, err := f.roads.apply(cmd, j); err != nil {
		return err
	}
	forgetFleetDoors(j, result, f.vehicles.all)
	report, err := audit.CheckFleet(j, result)
	if err != nil {
		return inFile(jobPath, err)
	}
	pieces := len(j.Pieces())
	return writeAudit(cmd, notes, report.Faults, report.Tight, struct {
		Trips     int     `json:"trips"`
		Cost      float64 `json:"cost"`
		DistanceM float64 `json:"distance_m"`
		Placed    int     `json:"placed"`
		Parcels   int     `json:"parcels"`
	}{len(result.Trips), result.Cost, report.DistanceM, pieces - len(result.Unplaced), pieces})
}

// writeAudit prints each fault, or else the figures.
func writeAudit[Fault fmt.Stringer](cmd *cobra.Command, notes []string, faults, tight []Fault, figures any) error {
	var warnings []string
	for _, fault := range tight {
		warnings = append(warnings, fault.String())
	}
	if len(warnings) > 0 {
		notes = append(notes, warningLabel+firstFew(warnings, "; "))
	}
	writeNotes(cmd.ErrOrStderr(), notes)
	for _, fault := range faults {
		_, _ = fmt.Fprintln(cmd.OutOrStdout(), printable(fault.String()))
	}
	if len(faults) > 0 {
		return errBrokenRules
	}
	return json.NewEncoder(cmd.OutOrStdout()).Encode(figures)
}
