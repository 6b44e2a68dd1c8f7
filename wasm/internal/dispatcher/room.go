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
