package main

import (
	"encoding/json"
	"fmt"

	"github.com/spf13/cobra"

	"github.com/stowline/stowline/core/audit"
	"github.com/stowline/stowline/core/job"
)

// formedJob is the output of "stowline units".
type formedJob struct {
	job   *job.Job
	units []job.Unit
}

// decodeFormed returns nil for any other file.
func decodeFormed(data []byte) (*formedJob, error) {
	var parts struct{ Units, Job, Placements json.RawMessage }
	if isFormed := json.Unmarshal(data, &parts) == nil && parts.Units != nil && parts.Job != nil && parts.Placements == nil; !isFormed {
		return nil, nil
	}
	j, err := job.Decode(parts.Job)
	if err != nil {
		return nil, fmt.Errorf("job: %w", err)
	}
	// A plan lists its units in the same way.
	plan, err := job.DecodePlan(fmt.Appendf(nil, `{"placements": [], "units": %s}`, parts.Units))
	if err != nil {
		return nil, err
	}
	return &formedJob{j, plan.Units}, nil
}

func (f *checkFlags) checkFormed(cmd *cobra.Command, jobPath string, formed *formedJob) error {
	j, notes, err := f.load(cmd, jobPath)
	if err != nil {
		return err
	}
	if _, err := f.roads.apply(cmd, j); err != nil {
		return err
	}
	faults, err := audit.CheckFormed(j, formed.job, formed.units)
	if err != nil {
		return inFile(jobPath, err)
	}
	packed := 0
	for i := range formed.units {
		packed += len(formed.units[i].Plan.Placements)
	}
	return writeAudit(cmd, notes, faults, nil, struct {
		Units   int `json:"units"`
		Packed  int `json:"packed"`
		Parcels int `json:"parcels"`
	}{len(formed.units), packed, len(j.Pieces())})
}
