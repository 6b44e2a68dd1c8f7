// Package jobmix generates jobs from seeds, over a wide mix of cargo and vehicles, for fitting weights on.
//
// It is outside an internal folder only so that the engines' tests can import it, and its names are no promise.
package jobmix

import (
	"fmt"
	"math"
	"math/rand/v2"
	"slices"
	"strconv"

	"github.com/stowline/stowline/core/job"
)

// Range is from one number to another.
type Range [2]float64

// Order is how much choice of the next parcel a planner has.
type Order int

// The orders.
const (
	OneStop Order = iota
	// Free has a few large stops.
	Free
	// Fixed has one to three pieces a stop.
	Fixed
	Either
)

// piecesPerFreeStop is enough for a planner to have all the choice that it can use.
const piecesPerFreeStop = 25

// Sort is a family of jobs.
type Sort struct {
	// Cargo is taken in turn, job by job.
	Cargo []Cargo
	// Fill is the cargo's volume, as a share of the room.
	Fill  Range
	Order Order
	// Rules are drawn from.
	Rules []job.Rules
	// MostPieces bounds the cost of a job. A vehicle that would take more is cut short, or gives way to a smaller one.
	MostPieces int
	// FromAbove has bins and pallets for vehicles.
	FromAbove bool
}

// vehicles and bins are typical insides, from the least room to the most. A job's is up to 5% larger each way.
var (
	vehicles = []job.Vehicle{
		{Name: "small van", LengthMM: 1750, WidthMM: 1250, HeightMM: 1150},
		{Name: "1 t box truck", LengthMM: 2750, WidthMM: 1600, HeightMM: 1550},
		{Name: "large van", LengthMM: 3600, WidthMM: 1720, HeightMM: 1850},
		{Name: "3.5 t box truck", LengthMM: 4200, WidthMM: 2050, HeightMM: 2100},
		{Name: "20 ft container", LengthMM: 5750, WidthMM: 2300, HeightMM: 2330},
		{Name: "18 t truck", LengthMM: 7200, WidthMM: 2400, HeightMM: 2400},
		{Name: "40 ft container", LengthMM: 11750, WidthMM: 2300, HeightMM: 2620},
		{Name: "trailer", LengthMM: 13300, WidthMM: 2420, HeightMM: 2650},
	}
	bins = []job.Vehicle{
		{Name: "tote", LengthMM: 560, WidthMM: 360, HeightMM: 380},
		{Name: "half pallet", LengthMM: 800, WidthMM: 600, HeightMM: 800},
		{Name: "roll cage", LengthMM: 800, WidthMM: 700, HeightMM: 1600},
		{Name: "pallet box", LengthMM: 1150, WidthMM: 950, HeightMM: 1000},
		{Name: "pallet", LengthMM: 1200, WidthMM: 1000, HeightMM: 1700},
		{Name: "air container", LengthMM: 1950, WidthMM: 1450, HeightMM: 1550},
	}
)

// CargoOf returns the cargo of job n.
func (s Sort) CargoOf(n int) Cargo { return s.Cargo[n%len(s.Cargo)] }

// Job returns job n of a seed. Its parcels are listed in loading order of their stops.
func (s Sort) Job(seed uint64, n int) *job.Job {
	d := dice{rand.New(rand.NewPCG(seed, uint64(n)+1))}
	cargo, fill := s.CargoOf(n), d.within(s.Fill)
	j := &job.Job{Version: job.Version, ID: fmt.Sprintf("seed %d, job %d", seed, n), Rules: pick(d, s.Rules...)}
	choices := vehicles[cargo.leastVehicle:]
	if s.FromAbove {
		choices = bins[cargo.leastVehicle:]
	}
	next := cargo.goods(d)
	var volume float64
	for range s.MostPieces {
		p := next()
		j.Parcels, volume = append(j.Parcels, p), volume+float64(p.Size().Volume())
	}
	j.Vehicle = vehicleFor(d, choices, volume/fill)
	v := &j.Vehicle
	if s.FromAbove {
		j.Rules.MaxLiftMM = new(v.HeightMM)
	} else if d.chance(0.3) && v.WidthMM < 2000 && v.LengthMM > 1500 {
		for _, y := range []int{0, v.WidthMM - 170} { // wheel arches
			v.Obstacles = append(v.Obstacles, job.Obstacle{XMM: v.LengthMM - 1200, YMM: y, LengthMM: 750, WidthMM: 170, HeightMM: 300})
		}
	}
	left := fill * room(*v)
	for i := range j.Parcels {
		if left <= 0 {
			j.Parcels = j.Parcels[:i]
			break
		}
		j.Parcels[i].ID, left = "P"+strconv.Itoa(i), left-float64(j.Parcels[i].Size().Volume())
	}
	s.deliver(d, j)
	return j
}

func room(v job.Vehicle) float64 {
	return float64(v.LengthMM) * float64(v.WidthMM) * float64(v.HeightMM)
}

// vehicleFor draws one with no more than that room. It may be cut short until it is square, and the smallest is then scaled down.
func vehicleFor(d dice, choices []job.Vehicle, mostRoom float64) job.Vehicle {
	for i := d.IntN(len(choices)); ; i-- {
		v := choices[i]
		for _, side := range []*int{&v.LengthMM, &v.WidthMM, &v.HeightMM} {
			*side += d.IntN(*side / 20)
		}
		v.LengthMM = max(v.WidthMM, int(float64(v.LengthMM)*min(1, mostRoom/room(v))))
		if room(v) <= mostRoom {
			return v
		}
		if by := math.Cbrt(mostRoom / room(v)); i == 0 {
			for _, side := range []*int{&v.LengthMM, &v.WidthMM, &v.HeightMM} {
				*side = int(float64(*side) * by)
			}
			return v
		}
	}
}

// deliver shares the parcels out over stops, and puts equal ones of a stop side by side, as a list has them.
func (s Sort) deliver(d dice, j *job.Job) {
	order, perStop := s.Order, len(j.Parcels)
	if order == Either {
		order = pick(d, Free, Fixed)
	}
	if order == Free {
		perStop = 1 + len(j.Parcels)/(1+d.IntN(max(1, min(10, len(j.Parcels)/piecesPerFreeStop))))
	}
	for rest := j.Parcels; len(rest) > 0; {
		if order == Fixed {
			perStop = pick(d, 1, 1, 2, 3)
		}
		stop, lot := "S"+strconv.Itoa(len(j.Route)), rest[:min(perStop, len(rest))]
		slices.SortStableFunc(lot, func(a, b job.Parcel) int { return int(b.Size().Volume() - a.Size().Volume()) })
		for i := range lot {
			lot[i].Stop = stop
		}
		j.Route, rest = append(j.Route, stop), rest[len(lot):]
	}
	slices.Reverse(j.Route)
}

type dice struct{ *rand.Rand }

func (d dice) chance(share float64) bool { return d.Float64() < share }

func (d dice) within(r Range) float64 { return r[0] + d.Float64()*(r[1]-r[0]) }

// scale draws evenly in the logarithm, so that small values are the more common.
func (d dice) scale(r Range) float64 { return r[0] * math.Pow(r[1]/r[0], d.Float64()) }

func pick[T any](d dice, from ...T) T { return from[d.IntN(len(from))] }
