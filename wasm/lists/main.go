//go:build js && wasm

// Lists is the WebAssembly module that reads cargo lists, scan files and postcode tables for the app, and writes its workbooks.
// It is apart from the planner, and loaded only when a file is opened, since it is twice the size.
package main

import (
	"errors"

	"github.com/stowline/stowline/core/job"
	"github.com/stowline/stowline/core/manifest"
	"github.com/stowline/stowline/core/postcode"
	"github.com/stowline/stowline/core/scanfile"
	"github.com/stowline/stowline/core/voxel"
	"github.com/stowline/stowline/wasm/internal/protocol"
	"github.com/stowline/stowline/wasm/internal/workbook"
)

// ListOutcome is a reading, or the reason why there is none.
type ListOutcome struct {
	Reading *manifest.Reading `json:"reading,omitempty"`
	Refusal *manifest.Finding `json:"refusal,omitempty"`
	Choices manifest.Choices  `json:"choices"`
}

type scanArgs struct {
	Vehicle job.Vehicle      `json:"vehicle"`
	Options scanfile.Options `json:"options"`
}

// ScanOutcome is a scan and what it shows, or else why the file cannot be used and the option that would settle it.
type ScanOutcome struct {
	Reading *scanfile.Reading `json:"reading,omitempty"`
	Space   *voxel.Space      `json:"space,omitempty"`
	Refusal string            `json:"refusal,omitempty"`
	Option  string            `json:"option,omitempty" ts:"'unit' | 'axes' | 'cell' | 'pose'"`
}

// openFile is the one file that a worker reads, again whenever the user changes an option.
type openFile struct {
	data      []byte
	list      *manifest.File
	postcodes *postcode.Table
	// vehicles is a second file, which lists them.
	vehicles []byte
}

func main() {
	f := &openFile{}
	protocol.Serve(protocol.Ops{
		"open":      protocol.Op(f.open),
		"vehicles":  protocol.Op(f.addVehicles),
		"list":      protocol.Op(f.readList),
		"scan":      protocol.Op(f.readScan),
		"locate":    protocol.Op(f.locate),
		"landmarks": protocol.Op(f.landmarks),
		"workbook":  protocol.Op(workbook.Write),
		"template":  protocol.Op(func(language string) (string, error) { return string(manifest.Template(language)), nil }),
	})
}

func (f *openFile) open(data []byte) (bool, error) {
	*f = openFile{data: data}
	return true, nil
}

// addVehicles takes them away again if data is empty.
func (f *openFile) addVehicles(data []byte) (bool, error) {
	f.vehicles = data
	return true, nil
}

func (f *openFile) readList(options manifest.Options) (outcome ListOutcome, err error) {
	outcome.Choices = manifest.KnownChoices()
	if f.list == nil {
		f.list, err = manifest.Open(f.data)
	}
	list := f.list
	if err == nil && len(f.vehicles) > 0 {
		var vehicles *manifest.File
		vehicles, err = manifest.Open(f.vehicles)
		list = list.WithVehicles(vehicles)
	}
	if err == nil {
		outcome.Reading, err = list.Read(options)
	}
	if refusal, refused := errors.AsType[*manifest.RefusalError](err); refused {
		outcome.Refusal, err = &refusal.Finding, nil
	}
	return outcome, err
}

func (f *openFile) readScan(a scanArgs) (outcome ScanOutcome, _ error) {
	reading, err := scanfile.Read(f.data, a.Vehicle, a.Options)
	if err == nil {
		outcome.Reading = &reading
		outcome.Space, err = voxel.Survey(a.Vehicle, reading.Scan)
	}
	if err != nil {
		outcome.Refusal = err.Error()
	}
	if settled, has := errors.AsType[*scanfile.OptionError](err); has {
		outcome.Option = settled.Option
	}
	return outcome, nil
}
