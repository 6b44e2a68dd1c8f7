package main

import (
	"fmt"

	"github.com/spf13/cobra"
	"github.com/spf13/pflag"

	"github.com/stowline/stowline/core/job"
	"github.com/stowline/stowline/core/postcode"
)

// postcodeFlag names a table that places the stops which have no coordinates.
type postcodeFlag struct{ path string }

func (f *postcodeFlag) addTo(flags *pflag.FlagSet) {
	flags.StringVar(&f.path, "postcodes", "", "place stops with no coordinates from this GeoNames postcode `file`, text or zip")
}

// apply returns the notes, with which stops it has placed and which it has not.
func (f *postcodeFlag) apply(cmd *cobra.Command, j *job.Job, notes []string) ([]string, error) {
	if f.path == "" {
		return notes, nil
	}
	var table *postcode.Table
	data, err := readFile(cmd, f.path, postcode.MaxBytes)
	if err == nil {
		table, err = postcode.Read(data)
	}
	if err != nil {
		return nil, fmt.Errorf("--postcodes %w", inFile(f.path, err))
	}
	index := map[string]int{}
	for i, stop := range j.Stops {
		index[stop.ID] = i
	}
	// A table of distances or durations has no row for a stop that only parcels name.
	for _, parcel := range j.Parcels {
		if _, listed := index[parcel.Stop]; !listed && parcel.Stop != "" && len(j.Distances)+len(j.Durations) == 0 {
			index[parcel.Stop] = len(j.Stops)
			j.Stops = append(j.Stops, job.Stop{ID: parcel.Stop})
		}
	}
	outcome := table.Locate(j.Stops, j.Depot)
	var placed []string
	for _, match := range outcome.Placed {
		stop := &j.Stops[index[match.Stop]]
		stop.Lat, stop.Lng, stop.ByPostcode = &match.Place.Lat, &match.Place.Lng, true
		placed = append(placed, fmt.Sprintf("%s (%s %s)", stop.ID, match.Place.Code, match.Place.Name))
	}
	if len(placed) > 0 {
		notes = append(notes, "placed only by postcode, at its middle: "+firstFew(placed, "; "))
	}
	if len(outcome.NotFound) > 0 {
		notes = append(notes, warningLabel+"not found in the postcode table: "+firstFew(outcome.NotFound, "; "))
	}
	return notes, nil
}
