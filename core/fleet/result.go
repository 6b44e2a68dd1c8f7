package fleet

import (
	"cmp"
	"fmt"
	"math"
	"slices"

	"github.com/stowline/stowline/core/internal/trip"
	"github.com/stowline/stowline/core/job"
	"github.com/stowline/stowline/core/units"
)

// Result says which vehicles go and what each takes. Every piece stands once, on a trip or unplaced.
type Result struct {
	Version  int        `json:"version"`
	Cost     float64    `json:"cost"`
	Trips    []Trip     `json:"trips"`
	Unplaced []Unplaced `json:"unplaced"`
	// Loose are the lines that name a carrier, and of which some piece goes without.
	Loose []units.Loose `json:"loose,omitempty"`
}

// Trip is one vehicle's round trip from the depot.
type Trip = job.Trip

// Unplaced is a piece that no vehicle takes.
type Unplaced struct {
	Parcel string `json:"parcel"`
	Reason Reason `json:"reason"`
}

// Reason says why a piece cannot go.
type Reason string

// The reasons.
const (
	// TooLarge: it fits no vehicle on hand, in any allowed orientation.
	TooLarge Reason = "too_large"
	// OverPayload: it is too heavy for each vehicle that it fits, alone or with what that already carries.
	OverPayload Reason = "payload"
	// TooFar: its stop is beyond the kilometres of each vehicle that could take it, alone or with its other stops.
	TooFar Reason = "too_far"
	// NoRoad: the job's table of roads has no way to its stop and back.
	NoRoad Reason = "no_road"
	// Skills: no vehicle that could take it has all that its stop needs.
	Skills Reason = "skills"
	// Window: its stop cannot be reached within a window. For a piece that is left behind, not even by going straight there.
	Window Reason = "window"
	// Shift: the vehicle would be back after the end of its shift.
	Shift Reason = "shift"
	// Duration: the trip would take longer than its max_duration_s.
	Duration Reason = "duration"
	// NoTime: a vehicle has room for it, but none has the time.
	NoTime Reason = "no_time"
	// TooManyStops: the vehicle may make no more stops.
	TooManyStops Reason = "max_stops"
	// Consignment: its consignment cannot go whole.
	Consignment Reason = "consignment"
	// NoSpace: the vehicles on hand have no room left for it, or for the rest of its stop.
	NoSpace Reason = "no_space"
)

// Better reports whether a is a better result than b for the same job: it serves more stops of the highest priority
// at which they differ, or else loads more volume of goods, or else leaves fewer lines without their totes,
// or else costs less (with more for uneven times, if the job wants an even share),
// or else uses fewer vehicles, or else drives less, or else uses smaller vehicles,
// or else parts fewer purchase orders. Under a steady aim it then parts fewer products, or else is spread more evenly.
// Any result is better than nil.
func Better(a, b *Result) bool {
	if a == nil || b == nil {
		return a != nil
	}
	return slices.Compare(a.Rank(), b.Rank()) < 0
}

// Rank returns the numbers that Better compares in turn. Lower is better.
func (r *Result) Rank() []float64 {
	var volume int64
	var metres, room, uneven float64
	var times []float64
	for i := range r.Trips {
		if t := &r.Trips[i]; t.Job.EvenShare && t.LeaveS != nil && t.BackS != nil {
			times = append(times, *t.BackS-*t.LeaveS)
		}
		metres, room = metres+r.Trips[i].DistanceM, room+roomOf(&r.Trips[i].Job)
		if t := &r.Trips[i]; t.Job.Settings().Aim == job.Steady {
			uneven += float64(t.Fill * t.Fill)
		}
		inside := map[string]int64{}
		for _, u := range r.Trips[i].Job.Units {
			for _, pl := range u.Plan.Placements {
				inside[u.ID] += pl.Box().Size().Volume()
			}
		}
		for _, pl := range r.Trips[i].Plan.Placements {
			volume += cmp.Or(inside[pl.Parcel], pl.Box().Size().Volume())
		}
	}
	parted, factor := r.parted(), unevenness(times)
	return append(r.priorities(), -float64(volume), float64(r.withoutTotes()), r.Cost*factor, float64(len(r.Trips)), rounded(metres*factor), room, parted[0], parted[1], rounded(uneven))
}

// priorities has a number for each stop served that has a priority, the highest first. Each is lower than any volume's rank.
func (r *Result) priorities() (ranks []float64) {
	const beyondVolume = 1e20
	seen := map[string]bool{}
	for i := range r.Trips {
		for _, s := range r.Trips[i].Job.Stops {
			if s.Priority > 0 && !seen[s.ID] {
				seen[s.ID], ranks = true, append(ranks, -beyondVolume*float64(s.Priority))
			}
		}
	}
	slices.Sort(ranks)
	return ranks
}

// roomOf returns the volume of a job's vehicle under its height limit.
func roomOf(j *job.Job) float64 {
	v := &j.Vehicle
	return float64(int64(v.LengthMM) * int64(v.WidthMM) * int64(min(cmp.Or(j.Rules.HeightLimitMM, v.HeightMM), v.HeightMM)))
}

// rounded drops the dust that summing leaves, which would else decide between equal results.
func rounded(n float64) float64 { return math.Round(n*1e6) / 1e6 }

// named returns a result of the trips, each with a name.
func (d *instance) named(trips []Trip) *Result {
	r := &Result{Version: job.Version, Trips: append([]Trip{}, trips...), Unplaced: []Unplaced{}}
	taken := map[string]bool{}
	for i := range r.Trips {
		taken[r.Trips[i].Job.ID] = true
	}
	numbers := map[string]int{}
	for i := range r.Trips {
		t := &r.Trips[i]
		for t.Job.ID == "" {
			if numbers[t.Vehicle]++; !taken[d.tripName(t.Vehicle, numbers[t.Vehicle])] {
				t.Job.ID = d.tripName(t.Vehicle, numbers[t.Vehicle])
			}
		}
		r.Cost = rounded(r.Cost + t.Cost)
	}
	return r
}

// resultOf names the trips, and lists the pieces that are on none.
func (d *instance) resultOf(trips []Trip, why map[int32]Reason) *Result {
	r, aboard := d.named(trips), make([]bool, len(d.pieces))
	for i := range trips {
		for _, pl := range trips[i].Plan.Placements {
			aboard[d.pieceNamed[pl.Parcel]] = true
		}
	}
	left := make([]trip.Cargo, len(d.Stops))
	for i := range d.pieces {
		if p := &d.pieces[i]; !aboard[i] && p.barred == "" {
			left[p.stop] = left[p.stop].Plus(trip.Cargo{Volume: p.volume, KG: p.WeightKG})
		}
	}
	type alike struct {
		stop  int32
		kinds kindSet
	}
	lacks := map[alike]Reason{}
	for i := range d.pieces {
		if p := &d.pieces[i]; !aboard[i] {
			key := alike{p.stop, p.kinds}
			if lacks[key] == "" {
				lacks[key] = d.lack(p, left[p.stop], r.Trips)
			}
			r.Unplaced = append(r.Unplaced, Unplaced{p.ID, cmp.Or(p.barred, why[int32(i)], lacks[key])})
		}
	}
	return r
}

// lack says what the trips lack for a piece and the rest of its stop: room, unless some trip has that.
// Time is named before other limits, as a trip that lacks only time comes nearest.
func (d *instance) lack(p *piece, stop trip.Cargo, trips []Trip) Reason {
	var limit Reason
	for i := range trips {
		t, k := &trips[i], d.kindNamed(trips[i].Vehicle)
		if !p.kinds.has(k) || t.Fill+stop.Volume/k.Volume >= sureFill {
			continue
		}
		cargo := trip.Cargo{KG: t.WeightKG + stop.KG, Stops: len(t.Plan.Route)}
		isNew := p.stop != trip.NoStop && !slices.Contains(t.Plan.Route, p.Stop)
		if isNew {
			cargo.Stops++
		}
		switch {
		case !k.Carries(cargo):
			limit = cmp.Or(limit, Reason(k.Refusal(cargo, trip.Depot)))
		case isNew && k.MaxKM > 0 && k.tooFarWith(d.routeNamed(t.Plan.Route), p.stop):
			limit = cmp.Or(limit, TooFar)
		case isNew && k.Clock.Binds && (k.Clock.Allowed() < trip.Never || d.HasWindows()):
			return NoTime
		}
	}
	return cmp.Or(limit, NoSpace)
}

// tooFarWith reports whether a stop takes a route over the kilometres, wherever it is put in.
func (k *kind) tooFarWith(route []int32, stop int32) bool {
	for at := range len(route) + 1 {
		if Reason(k.Refusal(trip.Cargo{}, k.Round(slices.Insert(slices.Clone(route), at, stop)...))) != TooFar {
			return false
		}
	}
	return true
}

func (d *instance) tripName(vehicle string, number int) string {
	names := []string{fmt.Sprintf("%s %s %d", d.job.ID, vehicle, number), fmt.Sprintf("%s %d", vehicle, number), fmt.Sprint(number)}
	if d.job.ID == "" {
		names = names[1:]
	}
	return names[slices.IndexFunc(names, func(name string) bool { return len(name) <= job.MaxTextBytes })]
}

// tripOf completes a job and its plan, which loads all of it, as a trip.
func (d *instance) tripOf(k *kind, j *job.Job, plan *job.Plan, route []int32) *Trip {
	t := &Trip{Vehicle: k.ID, Job: *j, Plan: *plan}
	if d.Measured {
		t.DistanceM = rounded(d.Round(route...).Metres)
	}
	var seconds float64
	if k.Clock.TellsTime(d.job) {
		t.Times = k.Clock.Timetable(route)
		t.Plan.Times, seconds = t.Times, *t.BackS-*t.LeaveS
	}
	t.Cost = rounded(k.Price(t.DistanceM, seconds))
	var volume float64
	for i := range j.Parcels {
		volume, t.WeightKG = volume+float64(j.Parcels[i].Size().Volume()), rounded(t.WeightKG+j.Parcels[i].WeightKG)
	}
	t.Fill = rounded(volume / k.Volume)

	t.Job.Depot, t.Job.Detour, t.Job.Duty, t.Job.EvenShare = d.job.Depot, d.job.Detour, k.Duty, d.job.EvenShare
	rows := []int32{0}
	for _, at := range route {
		if listed := d.Stops[at].Listed; listed >= 0 {
			t.Job.Stops, rows = append(t.Job.Stops, d.job.Stops[listed]), append(rows, listed+1)
		}
	}
	t.Job.Distances, t.Job.Durations = trip.Matrix(d.job.Distances).Among(rows), trip.Matrix(d.job.Durations).Among(rows)
	t.Job.RoadSource = d.job.RoadSource
	return t
}
