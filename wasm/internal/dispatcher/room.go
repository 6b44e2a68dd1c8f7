package dispatcher

import (
	"context"

	"github.com/stowline/stowline/core/job"
	"github.com/stowline/stowline/core/room"
)

// Beside asks what else would fit beside a plan, of which the first so many placements are loaded.
type Beside struct {
	Job    job.Job  `json:"job"`
	Plan   job.Plan `json:"plan"`
	Loaded int      `json:"loaded,omitempty"`
}

func roomBeside(a Beside) ([]room.More, error) {
	return room.For(context.Background(), &a.Job, &a.Plan, a.Loaded)
}

// roomBesideRun takes the question as the planner module has packed it, since the page would take long over a large job.
func roomBesideRun(packed []byte) ([]room.More, error) {
	var a Beside
	if err := job.UnmarshalMessagePack(packed, &a); err != nil {
		return nil, err
	}
	return roomBeside(a)
}
