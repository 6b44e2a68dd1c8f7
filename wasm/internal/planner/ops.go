// Package planner offers the core's jobs, runs and searches as protocol ops. It decides nothing itself.
package planner

import (
	"maps"
	"time"

	"github.com/stowline/stowline/core/job"
	"github.com/stowline/stowline/core/robotlink"
	"github.com/stowline/stowline/core/sample"
	"github.com/stowline/stowline/core/voxel"
	"github.com/stowline/stowline/wasm/internal/protocol"
)

type nothing struct{}

// Ops returns the ops of one worker, which holds at most one run and one search.
func Ops(now func() time.Time) protocol.Ops {
	ops := protocol.Ops{
		"presets":        protocol.Op(func(nothing) ([]job.Preset, error) { return job.Presets(), nil }),
		"carriers":       protocol.Op(func(nothing) ([]job.Carrier, error) { return job.CarrierPresets(), nil }),
		"rule_form":      protocol.Op(describeRules),
		"sample_freight": protocol.Op(func(nothing) (*job.Job, error) { return sample.Freight(), nil }),
		"sample": protocol.Op(func(nothing) (*job.Job, error) {
			return sample.Delivery(sample.Options{Preload: sample.PreloadScan}), nil
		}),
		"find_waiver":     protocol.Op(findWaiver),
		"validate":        protocol.Op(func(j job.Job) ([]job.Fault, error) { return append([]job.Fault{}, j.Faults()...), nil }),
		"survey":          protocol.Op(func(j job.Job) (*voxel.Space, error) { return voxel.Survey(j.Vehicle, j.Scan) }),
		"basis":           protocol.Op(func(j job.Job) (job.Basis, error) { return j.Basis(), nil }),
		"warm_up":         protocol.Op(warmUp),
		"decode_job":      protocol.Op(decodeJob),
		"decode_scan":     protocol.Op(job.DecodeScan),
		"decode_events":   protocol.Op(robotlink.DecodeEvents),
		"decode_log":      protocol.Op(robotlink.DecodeLog),
		"decode_progress": protocol.Op(robotlink.DecodeProgress),
	}
	maps.Copy(ops, (&runHolder{}).ops())
	maps.Copy(ops, (&searcher{now: now}).ops())
	return ops
}

func decodeJob(data []byte) (*job.Job, error) {
	j, err := job.Decode(data)
	if err == nil && j.Parcels == nil {
		j.Parcels = []job.Parcel{}
	}
	return j, err
}
