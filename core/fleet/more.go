package fleet

import (
	"cmp"
	"slices"

	"github.com/stowline/stowline/core/internal/unit"
	"github.com/stowline/stowline/core/job"
	"github.com/stowline/stowline/core/voxel"
)

// MoreOf turns a job for one vehicle into one for any number of its kind. Its pins lapse, and its totes are emptied. What its scan
// shows is in one vehicle alone, so that one is a kind of its own, which is the first to go.
func MoreOf(j *job.Job) (*job.Job, error) {
	if err := j.Validate(); err != nil {
		return nil, err
	}
	more := *unit.Untote(j)
	more.Vehicle, more.Scan, more.Pins = job.Vehicle{}, nil, nil
	more.Fleet = []job.FleetVehicle{{ID: cmp.Or(j.Vehicle.Name, "truck"), Vehicle: j.Vehicle, Duty: j.DutyOf(nil)}}
	if j.Scan == nil {
		return &more, nil
	}
	space, err := voxel.Survey(j.Vehicle, j.Scan)
	if err != nil {
		return nil, err
	}
	scanned := job.FleetVehicle{ID: "scanned", Vehicle: j.Vehicle, Count: new(1), Duty: j.DutyOf(nil)}
	scanned.Vehicle.Obstacles = slices.Concat(j.Vehicle.Obstacles, space.Obstacles)
	if more.Fleet[0].FixedCost = 1; more.Fleet[0].ID == scanned.ID {
		more.Fleet[0].ID = "truck"
	}
	more.Fleet = slices.Insert(more.Fleet, 0, scanned)
	return &more, nil
}
