package main

import (
	"bytes"
	"encoding/json"
	"errors"
	"fmt"
	"os"
	"path/filepath"
	"strings"
	"time"

	"github.com/spf13/cobra"
	"github.com/spf13/pflag"
	"github.com/vmihailenco/msgpack/v5"

	"github.com/stowline/stowline/core/job"
	"github.com/stowline/stowline/core/roads"
	"github.com/stowline/stowline/tools/internal/osrm"
)

// roadFlags get a job its table of roads, and keep the job for use offline.
type roadFlags struct{ source, save string }

func (f *roadFlags) addTo(flags *pflag.FlagSet) {
	flags.StringVar(&f.source, "roads", "", "take distances and times from the OSRM server at this `URL`, or from a file of its table answer")
	flags.StringVar(&f.save, "save-job", "", "write the job, with its roads and all that the flags set, to this `file` (JSON, or MessagePack as .msgpack)")
}

// apply completes a valid job, and tells what the user should know. It returns how long that took, which is no part of a search's time.
func (f *roadFlags) apply(cmd *cobra.Command, j *job.Job) (time.Duration, error) {
	started := time.Now()
	if f.source != "" {
		table, name, err := f.table(cmd, j)
		if err != nil {
			return 0, fmt.Errorf("--roads: %w", err)
		}
		table.KeepIn(j, name)
		writeNotes(cmd.ErrOrStderr(), describeRoads(table))
	}
	writeNotes(cmd.ErrOrStderr(), describeGaps(j))
	if f.save != "" {
		if err := saveJob(f.save, j); err != nil {
			return 0, fmt.Errorf("--save-job: %w", err)
		}
	}
	return time.Since(started), nil
}

func (f *roadFlags) table(cmd *cobra.Command, j *job.Job) (t *roads.Table, name string, err error) {
	if !strings.Contains(f.source, "://") {
		data, err := readFile(cmd, f.source, roads.MaxSavedBytes)
		if errors.Is(err, os.ErrNotExist) {
			err = fmt.Errorf("%w; a server's address begins with http:// or https://", err)
		}
		if err == nil {
			t, err = roads.Read(j, data)
		}
		if err != nil {
			return nil, "", inFile(f.source, err)
		}
		return t, filepath.Base(f.source), nil
	}
	server, err := osrm.At(f.source)
	if err != nil {
		return nil, "", err
	}
	if j.Depot == nil {
		return nil, "", errors.New("roads need the depot's position; add --depot lat,lng")
	}
	line := newProgressLine(cmd.ErrOrStderr())
	defer line.clear()
	t, err = server.Table(cmd.Context(), j, func(done float64) {
		if line.terminal != nil {
			line.draw(fmt.Sprintf("[%-*s] roads from %s (Ctrl-C stops)", progressBar, strings.Repeat("#", int(done*progressBar)), server.Name))
		}
	})
	if err != nil {
		return nil, "", fmt.Errorf("%s: %w", server.Name, err)
	}
	return t, server.Name, nil
}

func describeRoads(t *roads.Table) (notes []string) {
	var far []string
	for _, place := range t.FarOff {
		if place.Stop == "" {
			place.Stop = "the depot"
		}
		far = append(far, fmt.Sprintf("%s (%.0f m)", place.Stop, place.Metres))
	}
	if len(far) > 0 {
		notes = append(notes, warningLabel+"far from a road, and the way from it is not counted: "+firstFew(far, ", "))
	}
	if len(t.Unlocated) > 0 {
		notes = append(notes, warningLabel+"stops with no position count as if they were at the depot: "+firstFew(t.Unlocated, ", "))
	}
	if t.Unchecked {
		notes = append(notes, warningLabel+"the table could be checked against these stops only by its size, for want of positions")
	}
	return notes
}

func describeGaps(j *job.Job) (notes []string) {
	cutOff := j.CutOff()
	var ids []string
	for _, s := range j.Stops {
		if cutOff[s.ID] {
			ids = append(ids, s.ID)
		}
	}
	if len(ids) > 0 {
		notes = append(notes, warningLabel+"no road leads from the depot and back, so their cargo stays behind: "+firstFew(ids, ", "))
	}
	if j.Basis().Outdated {
		notes = append(notes, warningLabel+"the table of roads no longer holds, as a stop or the depot has changed; --roads gets a new one")
	}
	return notes
}

// packTightly writes whole metres and seconds as integers, in a third of the bytes.
func packTightly(v any) ([]byte, error) {
	var out bytes.Buffer
	encoder := msgpack.NewEncoder(&out)
	encoder.SetCustomStructTag("json")
	encoder.UseCompactInts(true)
	encoder.UseCompactFloats(true)
	err := encoder.Encode(v)
	return out.Bytes(), err
}

// saveJob writes no file that could not be read again. Indented, a large table would be twice the size.
func saveJob(path string, j *job.Job) error {
	encode := json.Marshal
	if strings.EqualFold(filepath.Ext(path), ".msgpack") {
		encode = packTightly
	}
	data, err := encode(j)
	if err != nil {
		return err
	}
	if len(data) > job.MaxFileBytes {
		return fmt.Errorf("the job takes %d MB, over the limit of %d MB for a file; a name that ends in .msgpack gives the smallest", len(data)>>20, job.MaxFileBytes>>20)
	}
	return os.WriteFile(path, data, 0o666)
}
