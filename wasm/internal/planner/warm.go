package planner

import (
	"github.com/stowline/stowline/core/job"
	"github.com/stowline/stowline/core/pack"
	"github.com/stowline/stowline/core/sample"
)

// warmUp plans a sample and throws the plans away. A browser optimises only the code that it has seen
// run, so this makes the first real plan several times faster.
func warmUp(nothing) (bool, error) {
	var j job.Job
	encoded, err := job.MarshalMessagePack(sample.Delivery(sample.Options{Parcels: 200, Stops: 20, Preload: sample.PreloadScan}))
	if err == nil {
		err = job.UnmarshalMessagePack(encoded, &j)
	}
	for _, strategy := range []pack.Strategy{pack.Search, pack.Paper} {
		if err == nil {
			_, err = pack.NewPlanner(&j, pack.Options{Strategy: strategy})
		}
	}
	return true, err
}
