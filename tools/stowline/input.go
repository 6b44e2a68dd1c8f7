package main

import (
	"context"
	"errors"
	"fmt"
	"io"
	"io/fs"
	"os"

	"github.com/spf13/cobra"

	"github.com/stowline/stowline/core/fleet"
	"github.com/stowline/stowline/core/job"
)

const standardInput = "-"

// jobFlags are the flags with which plan, fleet and check make a job of a file.
type jobFlags struct {
	vehicle   vehicleFlags
	list      listFlags
	scan      scanFlags
	postcodes postcodeFlag
}

func (f *jobFlags) addTo(cmd *cobra.Command) {
	cmd.Flags().SortFlags = false
	f.vehicle.addTo(cmd.Flags())
	f.scan.addTo(cmd.Flags())
	f.postcodes.addTo(cmd.Flags())
	f.list.addTo(cmd.Flags())
}

// load reads a job or a cargo list, and completes it from the flags. It also returns what the user
// should know of how that went.
func (f *jobFlags) load(cmd *cobra.Command, path string) (j *job.Job, notes []string, err error) {
	data, err := readFile(cmd, path, job.MaxFileBytes)
	if err == nil {
		j, notes, err = f.list.read(data)
	}
	if err == nil {
		err = f.vehicle.apply(j)
	}
	if err == nil {
		notes, err = f.postcodes.apply(cmd, j, notes)
	}
	if err == nil {
		err = j.Validate()
	}
	if err != nil {
		return nil, nil, inFile(path, err)
	}
	notes = append(notes, describeFarDepot(fleet.CoverageOf(j).FarDepot)...)
	scanNotes, err := f.scan.apply(cmd, j, path)
	return j, append(notes, scanNotes...), err
}

func inFile(path string, err error) error {
	if path == standardInput {
		path = "standard input"
	}
	return fmt.Errorf("%s: %w", path, err)
}

// readFile refuses a file beyond the limit without reading it.
func readFile(cmd *cobra.Command, path string, limit int64) (data []byte, err error) {
	tooLarge := fmt.Errorf("the file is larger than the limit of %d MB", limit>>20)
	if info, statErr := os.Stat(path); path != standardInput && statErr == nil && info.Mode().IsRegular() {
		if info.Size() > limit {
			return nil, tooLarge
		}
		data, err = os.ReadFile(path)
	} else if data, err = readStream(cmd.Context(), cmd.InOrStdin(), path, limit+1); int64(len(data)) > limit {
		return nil, tooLarge
	}
	if pathErr, ok := errors.AsType[*fs.PathError](err); ok {
		return nil, pathErr.Err
	}
	return data, err
}

// readStream reads a pipe or a terminal, which may stay silent until the user presses Ctrl-C.
func readStream(ctx context.Context, in io.Reader, path string, limit int64) (data []byte, err error) {
	if path != standardInput {
		file, err := os.Open(path)
		if err != nil {
			return nil, err
		}
		defer func() { _ = file.Close() }()
		in = file
	}
	type result struct {
		data []byte
		err  error
	}
	done := make(chan result, 1)
	go func() {
		data, err := io.ReadAll(io.LimitReader(in, limit))
		done <- result{data, err}
	}()
	select {
	case r := <-done:
		return r.data, r.err
	case <-ctx.Done():
		return nil, errors.New("interrupted")
	}
}
