package job

import (
	"cmp"
	"errors"
)

// ErrFleetResult is what DecodePlan says of a file that DecodeFleetResult should read.
var ErrFleetResult = errors.New("this is a fleet's result, not a plan")

// FleetResult is a job shared out over its fleet, as any planner may write it.
type FleetResult struct {
	Version  int        `json:"version"`
	Cost     float64    `json:"cost"`
	Trips    []Trip     `json:"trips"`
	Unplaced []Unplaced `json:"unplaced"`
}

// Trip is one vehicle's round trip from the depot.
type Trip struct {
	// Vehicle is the id of its kind in the fleet.
	Vehicle string `json:"vehicle"`
	// DistanceM is 0 in a job with neither distances nor a depot.
	DistanceM float64 `json:"distance_m"`
	Cost      float64 `json:"cost"`
	// Fill is the parcels' volume over the room under the height limit.
	Fill     float64 `json:"fill"`
	WeightKG float64 `json:"weight_kg"`
	Times
	// Job and Plan are ordinary ones for this vehicle. The plan loads all of the job.
	Job  Job  `json:"job"`
	Plan Plan `json:"plan"`
}

// DecodeFleetResult reads a fleet's result in JSON or MessagePack. Whether it is any good is the audit's question.
func DecodeFleetResult(data []byte) (*FleetResult, error) {
	r := &FleetResult{}
	err := read(data, r, newSpeller().inspect)
	if err := cmp.Or(checkVersion(r.Version), err); err != nil {
		return nil, err
	}
	return r, nil
}
