package job

import "cmp"

// Order says who decides the loading order.
type Order string

// The loading orders.
const (
	// Planned loads stop by stop, and the planner orders the parcels of each.
	Planned Order = "planned"
	// Listed loads stop by stop, each in list order.
	Listed Order = "listed"
	// Arrival loads in list order, whatever the stop or packaging.
	Arrival Order = "arrival"
)

// VinylLast says which rigid parcels go before a vinyl one.
type VinylLast string

// The two readings of the paper's rule that vinyl goes last.
const (
	VinylLastInStop VinylLast = "stop"
	VinylLastInLoad VinylLast = "load"
)

// Rules are the loading rules as a job states them. A nil or zero field takes its default.
type Rules struct {
	HeightLimitMM     int       `json:"height_limit_mm,omitempty"`
	MinSupport        *float64  `json:"min_support,omitempty"`
	SupportGapMM      *int      `json:"support_gap_mm,omitempty"`
	ClearanceMM       int       `json:"clearance_mm,omitempty"`
	MaxLiftMM         *int      `json:"max_lift_mm,omitempty"`
	MaxReachMM        *int      `json:"max_reach_mm,omitempty"`
	Rotations         int       `json:"rotations,omitempty"`
	Order             Order     `json:"order,omitempty"`
	VinylLast         VinylLast `json:"vinyl_last,omitempty"`
	EnvironmentFactor float64   `json:"environment_factor,omitempty"`
}

// Settings are Rules with every default filled in.
type Settings struct {
	// HeightLimitMM is never above the vehicle's height.
	HeightLimitMM int     `json:"height_limit_mm"`
	MinSupport    float64 `json:"min_support"`
	SupportGapMM  int     `json:"support_gap_mm"`
	ClearanceMM   int     `json:"clearance_mm"`
	MaxLiftMM     int     `json:"max_lift_mm"`
	// MaxReachMM is 0 where reach is not limited.
	MaxReachMM        int       `json:"max_reach_mm"`
	Rotations         int       `json:"rotations"`
	Order             Order     `json:"order"`
	VinylLast         VinylLast `json:"vinyl_last"`
	EnvironmentFactor float64   `json:"environment_factor"`
}

// Settings returns the rules in force for the job.
func (j *Job) Settings() Settings {
	r, roof := j.Rules, j.Vehicle.HeightMM
	return Settings{
		HeightLimitMM:     min(cmp.Or(r.HeightLimitMM, roof), roof),
		MinSupport:        valueOr(r.MinSupport, 0.8),
		SupportGapMM:      valueOr(r.SupportGapMM, 5),
		ClearanceMM:       r.ClearanceMM,
		MaxLiftMM:         valueOr(r.MaxLiftMM, 200),
		MaxReachMM:        valueOr(r.MaxReachMM, 0),
		Rotations:         cmp.Or(r.Rotations, 6),
		Order:             cmp.Or(r.Order, Planned),
		VinylLast:         cmp.Or(r.VinylLast, VinylLastInStop),
		EnvironmentFactor: cmp.Or(r.EnvironmentFactor, 5),
	}
}

func valueOr[T any](stated *T, fallback T) T {
	if stated == nil {
		return fallback
	}
	return *stated
}
