// Package sample generates realistic delivery jobs from a seed.
//
// It draws with integers only, so a seed gives the same job on every platform.
package sample

import (
	"cmp"
	"fmt"
	"math/rand/v2"

	"github.com/stowline/stowline/core/job"
)

// Preload says how cargo that is already in the vehicle is given.
type Preload string

// The forms of a preload. The zero value is an empty vehicle.
const (
	PreloadObstacles Preload = "obstacles"
	// PreloadScan is a scan with 1 cm cells.
	PreloadScan Preload = "scan"
)

// Options shape a job. The zero value gives 300 parcels for 8 zones in an empty Porter, which they half fill.
type Options struct {
	Seed    uint64
	Parcels int
	Stops   int
	// Vehicle replaces the Porter and its height limit.
	Vehicle *job.Vehicle
	Order   job.Order
	// RoughMM moves each size by up to this much, as measuring does.
	RoughMM int
	// EnvelopePercent is the share of parcels that are 2 mm thick.
	EnvelopePercent int
	Preload         Preload
}

// Delivery returns one vehicle's round of parcels, listed in no order of stops.
func Delivery(o Options) *job.Job {
	j := &job.Job{
		Version: job.Version,
		ID:      fmt.Sprintf("Gangnam round %d", o.Seed+1),
		Rules:   job.Rules{Order: o.Order},
		Depot:   &job.Location{Lat: degrees(depotLat), Lng: degrees(depotLng)},
		Stops:   stops(newDice(o.Seed, 1), max(1, cmp.Or(o.Stops, 8))),
	}
	if o.Vehicle != nil {
		j.Vehicle = *o.Vehicle
	} else {
		j.Vehicle = job.Vehicle{Name: "Porter II", LengthMM: 2830, WidthMM: 1670, HeightMM: 1800, PayloadKG: new(1000.0)}
		j.Rules.HeightLimitMM = 1600
	}
	j.Parcels = parcels(o, j.Stops)
	preload(newDice(o.Seed, 2), j, o.Preload)
	return j
}

// dice is one stream of draws. Each aspect of a job has its own, so that changing one option leaves the rest alone.
type dice struct{ source *rand.PCG }

func newDice(seed, stream uint64) dice { return dice{rand.NewPCG(seed, stream)} }

// between returns a number from low to high, both included.
func (d dice) between(low, high int) int { return low + int(d.source.Uint64()%uint64(high-low+1)) }

// mostlyLow is between, with small numbers likelier than large ones.
func (d dice) mostlyLow(low, high int) int { return min(d.between(low, high), d.between(low, high)) }

func (d dice) percent(chance int) bool { return d.between(1, 100) <= chance }
