package job

import "github.com/stowline/stowline/core/geom"

// Plan says where each parcel of a job goes. Every piece stands once, placed or unplaced.
type Plan struct {
	Version int `json:"version"`
	// Route is the stop ids in delivery order.
	Route []string `json:"route"`
	// Placements stand in loading order.
	Placements []Placement `json:"placements"`
	Unplaced   []Unplaced  `json:"unplaced"`
	Metrics    Metrics     `json:"metrics"`
	Times
	// Units are those that the planner formed for a job whose parcels name carriers. The placements name them, and not their contents.
	Units []Unit `json:"units,omitempty" common:"name"`
}

// Placement is one parcel's place. Its sizes are extents along x, y and z.
type Placement struct {
	Parcel      string           `json:"parcel"`
	XMM         int              `json:"x_mm"`
	YMM         int              `json:"y_mm"`
	ZMM         int              `json:"z_mm"`
	LengthMM    int              `json:"length_mm"`
	WidthMM     int              `json:"width_mm"`
	HeightMM    int              `json:"height_mm"`
	Orientation geom.Orientation `json:"orientation"`
}

// Box returns the space that the parcel takes.
func (p Placement) Box() geom.Box {
	return geom.BoxAt(geom.Point{X: p.XMM, Y: p.YMM, Z: p.ZMM}, geom.Size{X: p.LengthMM, Y: p.WidthMM, Z: p.HeightMM})
}

// Unplaced is a parcel that stays behind.
type Unplaced struct {
	Parcel string `json:"parcel"`
	Reason Reason `json:"reason"`
}

// Reason says why a parcel stays behind.
type Reason string

// The reasons for leaving a parcel behind.
const (
	// TooLarge: it fits the empty vehicle in none of its allowed orientations.
	TooLarge Reason = "too_large"
	// OverPayload: it would take the load over the payload.
	OverPayload Reason = "payload"
	// WouldCrush: there is a spot, but what lies under it is too weak.
	WouldCrush Reason = "bearing"
	// NoSpace: no reachable, supported spot is left.
	NoSpace Reason = "no_space"
	// OverAxle: wherever the load is put, it would overload an axle.
	OverAxle Reason = "axles"
	// WithConsignment: another parcel of its consignment cannot go.
	WithConsignment Reason = "consignment"
	// NoRoad: the job's table of roads has no way to its stop and back.
	NoRoad Reason = "no_road"
)

// Metrics are the paper's equations 4 to 8 over the placed parcels, and the density, all as fractions.
type Metrics struct {
	// VU is parcel volume over the vehicle's volume.
	VU float64 `json:"vu"`
	// EVU is the load's bounding box from the origin over the room under the height limit.
	EVU float64 `json:"evu"`
	// VPR is the volume hidden from the door over the room under the height limit.
	VPR float64 `json:"vpr"`
	// M2 is the share of parcels that touch something on three or four sides.
	M2 float64 `json:"m2"`
	// DSC is the share of parcels with over 75% of their side area in contact.
	DSC float64 `json:"dsc"`
	// Density is parcel volume over the volume hidden from the door.
	Density float64 `json:"density"`
	// Risk rates a steady load by what would fall and by bad habits; lower is better. A dense load has none.
	Risk float64 `json:"risk,omitempty"`
}
