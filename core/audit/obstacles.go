package audit

import (
	"errors"

	"github.com/stowline/stowline/core/job"
)

func obstaclesOf(j *job.Job) ([]job.Obstacle, error) {
	if j.Scan != nil {
		return nil, errors.New("scan: give the audit what it shows as vehicle obstacles")
	}
	return j.Vehicle.Obstacles, nil
}
