package sample

import (
	"slices"

	"github.com/stowline/stowline/core/geom"
	"github.com/stowline/stowline/core/job"
	"github.com/stowline/stowline/core/voxel"
)

const scanCellMM = 10

func preload(d dice, j *job.Job, form Preload) {
	switch form {
	case PreloadScan:
		j.Scan = voxel.Draw(j.Vehicle, scanCellMM, earlierCargo(d, j))
	case PreloadObstacles:
		j.Vehicle.Obstacles = slices.Clone(j.Vehicle.Obstacles)
		for _, b := range earlierCargo(d, j) {
			size := b.Size()
			j.Vehicle.Obstacles = append(j.Vehicle.Obstacles,
				job.Obstacle{XMM: b.X0, YMM: b.Y0, ZMM: b.Z0, LengthMM: size.X, WidthMM: size.Y, HeightMM: size.Z})
		}
	}
}

// earlierCargo returns stacks of cartons along the cab wall, which step down towards the right.
func earlierCargo(d dice, j *job.Job) []geom.Box {
	var stacks []geom.Box
	width, limit := j.Vehicle.WidthMM, j.Settings().HeightLimitMM
	for y := 0; ; {
		size := geom.Size{
			X: min(d.between(34, 56)*scanCellMM, j.Vehicle.LengthMM/4/scanCellMM*scanCellMM),
			Y: d.between(31, 48) * scanCellMM,
			Z: limit * (d.between(55, 75) - 45*y/width) / 100 / scanCellMM * scanCellMM,
		}
		stack := geom.BoxAt(geom.Point{Y: y}, size)
		if stack.Y1 > width || size.Volume() == 0 {
			return stacks
		}
		if !slices.ContainsFunc(j.Vehicle.Obstacles, func(o job.Obstacle) bool { return o.Box().Overlaps(stack) }) {
			stacks = append(stacks, stack)
		}
		y = stack.Y1
	}
}
