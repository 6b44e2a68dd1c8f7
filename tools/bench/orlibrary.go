package main

import (
	"fmt"
	"strings"

	"github.com/stowline/stowline/core/job"
)

// instancesPerFile keeps a file of a hundred instances to seconds.
const instancesPerFile = 5

// containerJob has the rules of the container-loading literature: full support, and no limit on lifting.
func containerJob(lengthMM, widthMM, heightMM int) *job.Job {
	return &job.Job{
		Version: job.Version,
		Vehicle: job.Vehicle{LengthMM: lengthMM, WidthMM: widthMM, HeightMM: heightMM},
		Rules:   job.Rules{MinSupport: new(1.0), SupportGapMM: new(0), MaxLiftMM: &heightMM},
	}
}

// parseORLibrary reads the first instances of a container-loading file, whose sizes are centimetres.
func parseORLibrary(text string) (jobs []*job.Job, err error) {
	lines, number := strings.Split(text, "\n"), 0
	read := func(values ...any) {
		for number < len(lines) && strings.TrimSpace(lines[number]) == "" {
			number++
		}
		if err == nil {
			line := strings.Join(lines[number:min(number+1, len(lines))], "")
			number++
			_, err = fmt.Sscan(line, values...)
		}
	}
	var instances, id, kinds int
	var size, upright [3]int
	read(&instances)
	for len(jobs) < min(instances, instancesPerFile) && err == nil {
		read(&id)
		read(&size[0], &size[1], &size[2])
		j := containerJob(10*size[0], 10*size[1], 10*size[2])
		for read(&kinds); len(j.Parcels) < kinds && err == nil; {
			var p job.Parcel
			read(&p.ID, &size[0], &upright[0], &size[1], &upright[1], &size[2], &upright[2], &p.Quantity)
			p.LengthMM, p.WidthMM, p.HeightMM = 10*size[0], 10*size[1], 10*size[2]
			for side, letter := range "lwh" {
				if upright[side] != 0 {
					p.Vertical += string(letter)
				}
			}
			j.Parcels = append(j.Parcels, p)
		}
		if jobs = append(jobs, j); err == nil {
			err = j.Validate()
		}
	}
	if err != nil {
		return nil, fmt.Errorf("line %d: %w", number, err)
	}
	return jobs, nil
}
