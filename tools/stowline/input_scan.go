package main

import (
	"errors"
	"fmt"
	"strings"

	"github.com/spf13/cobra"
	"github.com/spf13/pflag"

	"github.com/stowline/stowline/core/job"
	"github.com/stowline/stowline/core/scanfile"
	"github.com/stowline/stowline/core/voxel"
)

type scanFlags struct {
	// shown is what apply found in the scan, kept since a survey takes a while.
	shown []job.Obstacle

	path    string
	options scanfile.Options
}

func (f *scanFlags) addTo(flags *pflag.FlagSet) {
	flags.StringVar(&f.path, "scan", "", "`FILE` with a scan of the load space: a grid, .npy, .npz, PLY, PCD or XYZ")
	flags.StringVar(&f.options.Unit, "scan-unit", "", "`UNIT` of a point cloud: mm, cm, m or in")
	flags.StringVar(&f.options.Axes, "scan-axes", "", "the file's `AXES` along the vehicle's x, y and z, such as z-xy (default xyz)")
	flags.StringVar(&f.options.Pose, "scan-pose", "", "`POSE` of the camera, as printed for an earlier scan (default: found from the floor and walls)")
	flags.IntVar(&f.options.CellMM, "scan-cell", 0, "cell size in `MM`, from 5 to 50 (default: from the file)")
}

// apply puts the scan file into the job, and says what is made of that scan or of the job's own.
func (f *scanFlags) apply(cmd *cobra.Command, j *job.Job, jobPath string) (notes []string, err error) {
	source := jobPath
	if f.path != "" {
		source = f.path
		if notes, err = f.read(cmd, j); err != nil {
			return nil, inFile(source, err)
		}
	}
	space, err := voxel.Survey(j.Vehicle, j.Scan)
	if err != nil {
		return nil, inFile(source, err)
	}
	f.shown = space.Obstacles
	if cleaned := space.Report.String(); cleaned != "" {
		notes = append(notes, "scan: "+cleaned)
	}
	return notes, nil
}

func (f *scanFlags) read(cmd *cobra.Command, j *job.Job) (notes []string, err error) {
	data, err := readFile(cmd, f.path, scanfile.MaxBytes)
	if err != nil {
		return nil, err
	}
	reading, err := scanfile.Read(data, j.Vehicle, f.options)
	if settled, has := errors.AsType[*scanfile.OptionError](err); has {
		return nil, fmt.Errorf("%w (use --scan-%s)", err, settled.Option)
	} else if err != nil {
		return nil, err
	}
	if j.Scan = reading.Scan; reading.Unit != "" {
		notes = append(notes, fmt.Sprintf("scan: read its points in %s into cells of %d mm", reading.Unit, j.Scan.CellMM))
	}
	if reading.Outside > 0 {
		notes = append(notes, fmt.Sprintf("scan: left out %d points that are outside the vehicle", reading.Outside))
	}
	if c := reading.Camera; c != nil && c.Found {
		notes = append(notes, fmt.Sprintf(warningLabel+"scan: placed by its floor and walls, with the camera %d mm outside the door, %d mm from the left wall and %d mm up, "+
			"looking %d° down; if that is right, --scan-pose %s keeps it", c.OutsideMM, c.LeftMM, c.HeightMM, c.DownDegrees, c.Pose))
		if len(c.Others) > 0 {
			notes = append(notes, "scan: if it is turned over, try --scan-pose "+strings.Join(c.Others, " or "))
		}
	}
	if c := reading.Camera; c != nil && c.CabUnseen {
		notes = append(notes, warningLabel+"scan: it does not show the front wall, so all beyond the furthest surface counts as taken")
	}
	return notes, nil
}
