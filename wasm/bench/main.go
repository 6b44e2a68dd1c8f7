//go:build js && wasm

// The benchmark's module. It times the steps that the planner module runs only as part of a plan.
package main

import (
	"time"

	"github.com/stowline/stowline/core/job"
	"github.com/stowline/stowline/core/voxel"
	"github.com/stowline/stowline/wasm/internal/protocol"
)

func main() { protocol.Serve(protocol.Ops{"corners": protocol.Op(corners)}) }

// corners returns the milliseconds from a raw scan to its candidate points.
func corners(j job.Job) (float64, error) {
	start := time.Now()
	space, err := voxel.Survey(j.Vehicle, j.Scan)
	if err == nil {
		space.Corners()
	}
	return time.Since(start).Seconds() * 1000, err
}
