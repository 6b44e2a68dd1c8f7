//go:build js && wasm

package main

import (
	"github.com/stowline/stowline/core/job"
	"github.com/stowline/stowline/core/postcode"
)

type locateArgs struct {
	Stops []job.Stop    `json:"stops"`
	Depot *job.Location `json:"depot"`
}

func (f *openFile) postcodeTable() (_ *postcode.Table, err error) {
	if f.postcodes == nil {
		f.postcodes, err = postcode.Read(f.data)
	}
	return f.postcodes, err
}

func (f *openFile) locate(a locateArgs) (postcode.Outcome, error) {
	table, err := f.postcodeTable()
	if err != nil {
		return postcode.Outcome{}, err
	}
	return table.Locate(a.Stops, a.Depot), nil
}

func (f *openFile) landmarks(corners [2]job.Location) ([]postcode.Place, error) {
	table, err := f.postcodeTable()
	if err != nil {
		return nil, err
	}
	return table.Landmarks(corners[0], corners[1]), nil
}
