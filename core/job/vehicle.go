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
	// DoorWidthMM and DoorHeightMM are the door's opening, each 0 if it is no smaller than the load space.
	DoorWidthMM  int `json:"door_width_mm,omitempty"`
	DoorHeightMM int `json:"door_height_mm,omitempty"`
	// Axles is empty, or the front and the rear axle (group). A semi-trailer's are its king pin and its axle group.
	Axles []Axle `json:"axles,omitempty"`
	// Tractor is what carries a semi-trailer's king pin.
	Tractor *Tractor `json:"tractor,omitempty"`
	// Duty holds unless the job or the fleet's kind states its own.
	Duty
}

func (v *Vehicle) unstated() bool { return v.LengthMM == 0 && v.WidthMM == 0 && v.HeightMM == 0 }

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
