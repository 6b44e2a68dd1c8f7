package job

import (
	"strconv"
	"strings"

	"github.com/stowline/stowline/core/internal/codec/document"
)

// Validate returns the first fault of a job for one vehicle, with its place and cause.
// A job may have no parcels: they may yet be measured on the belt.
func (j *Job) Validate() error { return j.firstOf(j.Faults()) }

func (j *Job) firstOf(faults []Fault) error {
	if err := checkVersion(j.Version); err != nil || len(faults) == 0 {
		return err
	}
	return &document.Error{Place: faults[0].Place, ID: faults[0].ID, Cause: faults[0].Cause}
}

// Faults returns the first hundred values that are missing, out of range or beyond a limit.
func (j *Job) Faults() []Fault {
	var v validator
	if j.ForFleet() {
		v.fail("vehicle", missing, "is missing: this job has a fleet in its place; share it out with stowline fleet, or choose one vehicle")
	} else {
		v.vehicle("vehicle", &j.Vehicle)
	}
	v.scan(j.Scan)
	v.cargo(j)
	v.pins(j.Pins)
	return v.faults
}

// cargo checks what jobs for one vehicle and for a fleet have in common.
func (v *validator) cargo(j *Job) {
	v.at("", -1, "")
	v.text("id", j.ID)
	v.rules(&j.Rules)
	v.at("", -1, "")
	within(v, "expected_parcels", j.ExpectedParcels, 0, MaxParcels)
	v.duty(&j.Duty)
	v.text("road_source", j.RoadSource)
	if j.Detour != 0 {
		within(v, "detour", j.Detour, 1, maxDetour)
	}
	v.parcels(j.Parcels)
	v.carriers(j)
	v.units(j)
	v.stops(j)
	v.matrix("distances", j.Distances, len(j.Stops))
	v.matrix("durations", j.Durations, len(j.Stops))
}

func (v *validator) vehicle(owner string, truck *Vehicle) {
	v.at(owner, -1, "")
	if truck.unstated() {
		v.fail("", missing, "is missing; it needs length_mm, width_mm and height_mm")
		return
	}
	v.text("name", truck.Name)
	v.sizes(truck.LengthMM, truck.WidthMM, truck.HeightMM)
	withinIfGiven(v, "payload_kg", truck.PayloadKG, 0, MaxWeightKG)
	if len(truck.Obstacles) > maxObstacles {
		v.fail("obstacles", tooMany, "has more than the limit of %d items", maxObstacles)
	}
	within(v, "door_width_mm", truck.DoorWidthMM, 0, MaxLengthMM)
	within(v, "door_height_mm", truck.DoorHeightMM, 0, MaxLengthMM)
	v.duty(&truck.Duty)
	v.axles(owner, truck)
	for i, o := range truck.Obstacles {
		v.at(owner+".obstacles", i, "")
		v.sizes(o.LengthMM, o.WidthMM, o.HeightMM)
		within(v, "x_mm", o.XMM, 0, truck.LengthMM)
		within(v, "y_mm", o.YMM, 0, truck.WidthMM)
		within(v, "z_mm", o.ZMM, 0, truck.HeightMM)
	}
}

func (v *validator) scan(s *Scan) {
	if s == nil {
		return
	}
	v.at("scan", -1, "")
	within(v, "cell_mm", s.CellMM, MinCellMM, MaxCellMM)
	cells := int64(1)
	for _, n := range s.Size {
		within(v, "size", n, 1, MaxLengthMM/MinCellMM)
		cells *= int64(n)
	}
	if cells > MaxScanCells {
		v.fail("size", tooMany, "makes %d cells, more than the limit of %d; use larger cells", cells, MaxScanCells)
	}
	if want := (cells + 7) / 8; int64(len(s.Bits)) != want {
		v.fail("bits", invalid, "has %d bytes, but a grid of %d×%d×%d cells needs %d", len(s.Bits), s.Size[0], s.Size[1], s.Size[2], want)
	}
}

func (v *validator) parcels(parcels []Parcel) {
	pieces := 0
	listedAt := make(map[string]int, min(len(parcels), MaxParcels))
	for i := range parcels {
		p := &parcels[i]
		v.at("parcels", i, p.ID)
		v.parcel(p)
		if p.Quantity > MaxParcels {
			continue
		}
		if pieces += max(1, p.Quantity); pieces > MaxParcels {
			v.fail("", tooMany, "takes the job over the limit of %d parcels", MaxParcels)
			return
		}
		for n := range max(1, p.Quantity) {
			id := p.ID
			if p.Quantity > 1 {
				id += "#" + strconv.Itoa(n+1)
			}
			if earlier, taken := listedAt[id]; taken {
				v.fail("id", duplicate, "%q already names a piece of parcels[%d]", document.Shorten(id), earlier)
				break
			}
			listedAt[id] = i
		}
	}
}

func (v *validator) parcel(p *Parcel) {
	if strings.TrimSpace(p.ID) == "" {
		v.fail("id", missing, "is missing")
	}
	// The piece of a parcel with the longest id must be valid too.
	v.text("id", strings.TrimRight(p.ID, "#0123456789"))
	if len(p.ID) > 2*MaxTextBytes {
		v.text("id", p.ID)
	}
	v.text("stop", p.Stop)
	v.text("barcode", p.Barcode)
	v.text("name", p.Name)
	v.text("carrier", p.Carrier)
	v.text("consignment", p.Consignment)
	v.text("purchase_order", p.PurchaseOrder)
	v.sizes(p.LengthMM, p.WidthMM, p.HeightMM)
	within(v, "weight_kg", p.WeightKG, 0, MaxWeightKG)
	if p.Quantity != 0 {
		within(v, "quantity", p.Quantity, 1, MaxParcels)
	}
	oneOf(v, "packaging", p.Packaging, Box, Styrofoam, Vinyl, Pallet, Crate)
	oneOf(v, "shape", p.Shape, Cuboid, Cylinder)
	if len(p.Vertical) > 3 || strings.Trim(p.Vertical, "lwh") != "" {
		v.fail("vertical", invalid, `must be made of the letters l, w and h ("h" is this side up), not %q`, document.Shorten(p.Vertical))
	}
	withinIfGiven(v, "max_load_kg", p.MaxLoadKG, 0, 1e6*MaxWeightKG)
	within(v, "ect_kn_m", p.ECTKNM, 0, 1e6)
	within(v, "thickness_mm", p.ThicknessMM, 0, MaxLengthMM)
}
