package job

import "github.com/stowline/stowline/core/geom"

// Vehicle is the inside of a load space.
type Vehicle struct {
	Name     string `json:"name,omitempty"`
	LengthMM int    `json:"length_mm"`
	WidthMM  int    `json:"width_mm"`
	HeightMM int    `json:"height_mm"`
	// PayloadKG is nil when the weight is not limited.
	PayloadKG *float64   `json:"payload_kg,omitempty"`
	Obstacles []Obstacle `json:"obstacles,omitempty"`
	// Axles is empty, or the front and the rear axle (group).
	Axles []Axle `json:"axles,omitempty"`
}

// Axle is an axle, an axle group or a king pin.
type Axle struct {
	// XMM is negative for an axle ahead of the cab wall.
	XMM int `json:"x_mm"`
	// EmptyKG is what the axle carries with no cargo.
	EmptyKG float64 `json:"empty_kg,omitempty"`
	// MaxKG is the most it may carry, or 0 if that is not known.
	MaxKG float64 `json:"max_kg,omitempty"`
}

// Obstacle is something in the load space that stays: a wheel arch, a chiller, earlier cargo.
type Obstacle struct {
	XMM      int `json:"x_mm"`
	YMM      int `json:"y_mm"`
	ZMM      int `json:"z_mm"`
	LengthMM int `json:"length_mm"`
	WidthMM  int `json:"width_mm"`
	HeightMM int `json:"height_mm"`
	// Stackable says whether parcels may rest on it; nil means that they may.
	Stackable *bool `json:"stackable,omitempty"`
}

// Box returns the space that the obstacle takes.
func (o Obstacle) Box() geom.Box {
	return geom.BoxAt(geom.Point{X: o.XMM, Y: o.YMM, Z: o.ZMM}, geom.Size{X: o.LengthMM, Y: o.WidthMM, Z: o.HeightMM})
}

// Bears reports whether parcels may rest on the obstacle.
func (o Obstacle) Bears() bool { return o.Stackable == nil || *o.Stackable }
