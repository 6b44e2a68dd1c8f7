package audit

import (
	"math"

	"github.com/stowline/stowline/core/job"
)

// Warning is something about the weight of a load that the driver should know.
type Warning string

// The warnings. All but the first are advice, and no fault of a plan.
const (
	OverPayload   Warning = "over_payload"
	FrontAxleOver Warning = "front_axle_over"
	RearAxleOver  Warning = "rear_axle_over"
	// FrontAxleLight: under a fifth of the laden vehicle's weight is on the front axle.
	FrontAxleLight Warning = "front_axle_light"
	// OffCentre: the centre of gravity is over a tenth of the width from the middle.
	OffCentre Warning = "off_centre"
	// TopHeavy: the centre of gravity is in the upper half of the load space.
	TopHeavy Warning = "top_heavy"
)

const (
	leastFrontShare = 0.2
	mostSideOffset  = 0.1
	// tellingShare is the share of the payload below which it hardly matters where the weight sits.
	tellingShare = 0.25
)

// Weights says how heavy a load is, and where the weight sits.
type Weights struct {
	TotalKG float64 `json:"total_kg"`
	// Unweighed counts the placed parcels with no weight, which the figures leave out.
	Unweighed int `json:"unweighed"`
	// Centre is the parcels' centre of gravity, or nil if they weigh nothing.
	Centre *Centre `json:"centre,omitempty"`
	// Axles is empty, or matches the vehicle's.
	Axles    []AxleLoad `json:"axles"`
	Warnings []Warning  `json:"warnings"`
}

// Centre is a centre of gravity.
type Centre struct {
	XMM int `json:"x_mm"`
	YMM int `json:"y_mm"`
	ZMM int `json:"z_mm"`
}

// AxleLoad is the weight on one axle. Cargo beyond the other axle lifts it, so CargoKG may be negative.
type AxleLoad struct {
	CargoKG float64 `json:"cargo_kg"`
	// TotalKG adds what the axle carries when the vehicle is empty.
	TotalKG float64 `json:"total_kg"`
	// MaxKG is 0 if it is not known.
	MaxKG float64 `json:"max_kg"`
}

// Balance weighs the placed parcels of a valid job, each at its middle. Obstacles have no known weight.
func Balance(j *job.Job, placements []job.Placement) Weights {
	weightOf := map[string]float64{}
	for _, p := range j.Pieces() {
		weightOf[p.ID] = p.WeightKG
	}
	w := Weights{Axles: []AxleLoad{}, Warnings: []Warning{}}
	var x, y, z float64
	for _, pl := range placements {
		kg, b := weightOf[pl.Parcel], pl.Box()
		if kg == 0 {
			w.Unweighed++
		}
		w.TotalKG += kg
		x += float64(kg * float64(b.X0+b.X1) / 2)
		y += float64(kg * float64(b.Y0+b.Y1) / 2)
		z += float64(kg * float64(b.Z0+b.Z1) / 2)
	}
	if w.TotalKG > 0 {
		mean := func(moment float64) int { return int(math.Round(moment / w.TotalKG)) }
		w.Centre = &Centre{mean(x), mean(y), mean(z)}
		w.judgeCargo(&j.Vehicle)
	}
	if axles := j.Vehicle.Axles; len(axles) == 2 {
		w.loadAxles(axles[0], axles[1], x)
	}
	return w
}

func (w *Weights) warn(when bool, warning Warning) {
	if when {
		w.Warnings = append(w.Warnings, warning)
	}
}

func (w *Weights) judgeCargo(v *job.Vehicle) {
	if v.PayloadKG != nil {
		w.warn(w.TotalKG > *v.PayloadKG+roundingKG, OverPayload)
		if w.TotalKG < *v.PayloadKG*tellingShare {
			return
		}
	}
	w.warn(math.Abs(float64(w.Centre.YMM)/float64(v.WidthMM)-0.5) > mostSideOffset, OffCentre)
	w.warn(2*w.Centre.ZMM > v.HeightMM, TopHeavy)
}

// loadAxles shares the cargo by the lever rule, given its moment about the cab wall.
func (w *Weights) loadAxles(front, rear job.Axle, moment float64) {
	rearKG := (moment - float64(w.TotalKG*float64(front.XMM))) / float64(rear.XMM-front.XMM)
	frontKG := w.TotalKG - rearKG
	f := AxleLoad{frontKG, frontKG + front.EmptyKG, front.MaxKG}
	r := AxleLoad{rearKG, rearKG + rear.EmptyKG, rear.MaxKG}
	w.Axles = []AxleLoad{f, r}
	w.warn(f.MaxKG > 0 && f.TotalKG > f.MaxKG+roundingKG, FrontAxleOver)
	w.warn(r.MaxKG > 0 && r.TotalKG > r.MaxKG+roundingKG, RearAxleOver)
	w.warn(front.EmptyKG > 0 && f.TotalKG < leastFrontShare*(f.TotalKG+r.TotalKG), FrontAxleLight)
}
