package job

import (
	"cmp"
	"fmt"
	"math"
	"slices"

	"github.com/stowline/stowline/core/internal/codec/document"
)

// Decode reads and validates a job in JSON or MessagePack. Its errors name the place and the cause.
// The job may give a fleet in place of a vehicle.
func Decode(data []byte) (*Job, error) {
	j, _, err := Parse(data)
	if err != nil {
		return nil, err
	}
	validate := j.Validate
	if j.ForFleet() {
		validate = j.ValidateFleet
	}
	if err := validate(); err != nil {
		return nil, err
	}
	return j, nil
}

// Parse is Decode without Validate, for a caller that first completes the job, say with a vehicle.
// It also returns the names of the fields that it passed over as another program's own.
func Parse(data []byte) (j *Job, ignored []string, err error) {
	j = &Job{}
	names := newSpeller()
	err = read(data, j, names.inspect)
	if newer := checkVersion(j.Version); newer != nil {
		// A newer format explains any other fault.
		return nil, nil, newer
	}
	if err != nil {
		return nil, nil, err
	}
	if err := cmp.Or(j.checkRouteNames(), j.checkPinNames()); err != nil {
		return nil, nil, err
	}
	j.Version = Version
	return j, names.ignored, nil
}

// DecodePlan reads a plan in JSON or MessagePack. Whether the plan is any good is the audit's question.
func DecodePlan(data []byte) (*Plan, error) {
	p, names := &Plan{}, newSpeller()
	err := read(data, p, names.inspect)
	if p.Placements == nil && slices.Contains(names.ignored, "trips") {
		return nil, ErrFleetResult
	}
	if err := cmp.Or(checkVersion(p.Version), err); err != nil {
		return nil, err
	}
	p.Version = Version
	return p, nil
}

// inspect settles each object of a file as it is read, or refuses it.
func (s *speller) inspect(o document.Object) *document.Error {
	roundSafely(o)
	return cmp.Or(s.check(o), checkStated(o), checkPlacement(o))
}

func read(data []byte, v any, inspect func(document.Object) *document.Error) error {
	if len(data) > MaxFileBytes {
		return fmt.Errorf("the file is larger than the limit of %d MB", MaxFileBytes>>20)
	}
	return document.Read(data, v, document.Policy{MaxItems: maxItems, Inspect: inspect})
}

func checkVersion(version int) error {
	if version < 0 || version > Version {
		return &document.Error{Place: "version", Cause: fmt.Sprintf("is %d, but this Stowline reads version %d; update Stowline", version, Version)}
	}
	return nil
}

// checkStated refuses what a struct could not tell from a default: a required field that is left
// out, and a 0 that is written out where only a positive number makes sense.
func checkStated(o document.Object) *document.Error {
	var required, positive []string
	switch v := o.Value.(type) {
	case *Parcel:
		required = []string{"id", "length_mm", "width_mm", "height_mm"}
		positive = []string{"quantity", "ect_kn_m", "thickness_mm"}
	case *Vehicle, *Obstacle:
		required = []string{"length_mm", "width_mm", "height_mm"}
		positive = []string{"door_width_mm", "door_height_mm"}
	case *Tractor:
		required = o.Known
	case *FleetVehicle:
		required = []string{"id", "vehicle"}
		positive = []string{"max_stops", "max_km", "max_duration_s", "speed_kmh"}
	case *Rules:
		for _, s := range settings {
			if s.refusesZero {
				positive = append(positive, s.Name)
			}
		}
	case *Trip:
		required = []string{"vehicle", "job", "plan"}
	case *Carrier:
		required = []string{"id", "kind", "length_mm", "width_mm", "height_mm"}
	case *Break:
		required = o.Known
	case *Location:
		required = []string{"lat", "lng"}
	case *Scan:
		required = []string{"cell_mm", "size", "bits"}
	case *Placement:
		required = o.Known
	case *Plan:
		if slices.Contains(o.Unknown, "parcels") && slices.Contains(o.Unknown, "vehicle") && len(v.Placements) == 0 {
			return &document.Error{Cause: "this is a job, not a plan"}
		}
	case *Job:
		if _, given := o.Given["parcels"]; !given && slices.Contains(o.Unknown, "placements") {
			return &document.Error{Cause: "this is a plan, not a job"}
		}
	}
	for _, name := range required {
		if _, given := o.Given[name]; !given {
			return &document.Error{Place: name, Cause: "is missing"}
		}
	}
	for _, name := range positive {
		if n, given := o.Given[name]; given && n == 0 {
			return &document.Error{Place: name, Cause: "must be more than 0"}
		}
	}
	return nil
}

func checkPlacement(o document.Object) *document.Error {
	if _, is := o.Value.(*Placement); !is {
		return nil
	}
	for _, name := range []string{"x_mm", "y_mm", "z_mm", "length_mm", "width_mm", "height_mm"} {
		if n := o.Given[name]; n != math.Trunc(n) || math.Abs(n) > 10*MaxLengthMM {
			return &document.Error{Place: name, Cause: fmt.Sprintf("must be whole millimetres within ±%d, not %v", 10*MaxLengthMM, n)}
		}
	}
	return nil
}

// roundSafely turns fractions of a millimetre so that things grow and room shrinks.
// The reader has rounded everything up, which is right for parcels and the clearance.
func roundSafely(o document.Object) {
	down := func(name string) int { return -int(document.RoundUp(-o.Given[name])) }
	span := func(start, size string) (int, int) {
		return down(start), int(document.RoundUp(o.Given[start]+o.Given[size])) - down(start)
	}
	switch v := o.Value.(type) {
	case *Vehicle:
		v.LengthMM, v.WidthMM, v.HeightMM = down("length_mm"), down("width_mm"), down("height_mm")
		v.DoorWidthMM, v.DoorHeightMM = down("door_width_mm"), down("door_height_mm")
	case *FleetVehicle:
		v.HeightLimitMM = down("height_limit_mm")
	case *Obstacle:
		v.XMM, v.LengthMM = span("x_mm", "length_mm")
		v.YMM, v.WidthMM = span("y_mm", "width_mm")
		v.ZMM, v.HeightMM = span("z_mm", "height_mm")
	case *Rules:
		for _, s := range settings {
			if value, stated := s.statedIn(v); stated && s.Room {
				value.SetInt(int64(down(s.Name)))
			}
		}
	}
}
