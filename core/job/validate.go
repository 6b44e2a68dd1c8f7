package job

import (
	"fmt"
	"slices"
	"strconv"
	"strings"

	"github.com/stowline/stowline/core/internal/document"
)

// Validate returns the first value that is missing, out of range or beyond a limit, with its place.
// A job may have no parcels: they may yet be measured on the belt.
func (j *Job) Validate() error {
	if err := checkVersion(j.Version); err != nil {
		return err
	}
	var v validator
	v.text("id", j.ID)
	v.vehicle(&j.Vehicle)
	v.rules(&j.Rules)
	v.scan(j.Scan)
	v.parcels(j.Parcels)
	v.stops(j)
	v.distances(j)
	if v.first != nil {
		return v.first
	}
	return nil
}

// validator keeps the first fault. It builds a path only then, since jobs are mostly valid.
type validator struct {
	first *document.Error
	// owner, index and id say which object the checks are about; index is -1 outside a list.
	owner, id string
	index     int
}

func (v *validator) at(owner string, index int, id string) { v.owner, v.index, v.id = owner, index, id }

func (v *validator) fail(field, format string, args ...any) {
	if v.first != nil {
		return
	}
	place := v.owner
	if place != "" && v.index >= 0 {
		place += "[" + strconv.Itoa(v.index) + "]"
	}
	v.first = &document.Error{Place: strings.Trim(place+"."+field, "."), ID: v.id, Cause: fmt.Sprintf(format, args...)}
}

func within[T int | float64](v *validator, field string, n, least, most T) {
	// Written so that NaN fails.
	if n >= least && n <= most {
		return
	}
	plain := func(n T) string { return document.Shorten(strconv.FormatFloat(float64(n), 'f', -1, 64)) }
	v.fail(field, "must be from %s to %s, not %s", plain(least), plain(most), plain(n))
}

func withinIfGiven[T int | float64](v *validator, field string, n *T, least, most T) {
	if n != nil {
		within(v, field, *n, least, most)
	}
}

func oneOf[T ~string](v *validator, field string, word T, allowed ...T) {
	if word != "" && !slices.Contains(allowed, word) {
		v.fail(field, "must be one of %q, not %q", allowed, document.Shorten(string(word)))
	}
}

func (v *validator) text(field, s string) {
	if len(s) > MaxTextBytes {
		v.fail(field, "is longer than the limit of %d bytes", MaxTextBytes)
	}
}

func (v *validator) sizes(length, width, height int) {
	within(v, "length_mm", length, 1, MaxLengthMM)
	within(v, "width_mm", width, 1, MaxLengthMM)
	within(v, "height_mm", height, 1, MaxLengthMM)
}

func (v *validator) vehicle(truck *Vehicle) {
	v.at("vehicle", -1, "")
	if truck.LengthMM == 0 && truck.WidthMM == 0 && truck.HeightMM == 0 {
		v.fail("", "is missing; it needs length_mm, width_mm and height_mm")
	}
	v.text("name", truck.Name)
	v.sizes(truck.LengthMM, truck.WidthMM, truck.HeightMM)
	withinIfGiven(v, "payload_kg", truck.PayloadKG, 0, MaxWeightKG)
	if len(truck.Obstacles) > maxObstacles {
		v.fail("obstacles", "has more than the limit of %d items", maxObstacles)
	}
	if n := len(truck.Axles); n != 0 && (n != 2 || truck.Axles[0].XMM >= truck.Axles[1].XMM) {
		v.fail("axles", "must be the front axle and then the rear axle, which has the greater x_mm")
	}
	for i, a := range truck.Axles {
		v.at("vehicle.axles", i, "")
		within(v, "x_mm", a.XMM, -MaxLengthMM, MaxLengthMM)
		within(v, "empty_kg", a.EmptyKG, 0, MaxWeightKG)
		within(v, "max_kg", a.MaxKG, 0, MaxWeightKG)
	}
	for i, o := range truck.Obstacles {
		v.at("vehicle.obstacles", i, "")
		v.sizes(o.LengthMM, o.WidthMM, o.HeightMM)
		within(v, "x_mm", o.XMM, 0, truck.LengthMM)
		within(v, "y_mm", o.YMM, 0, truck.WidthMM)
		within(v, "z_mm", o.ZMM, 0, truck.HeightMM)
	}
}

func (v *validator) rules(r *Rules) {
	v.at("rules", -1, "")
	within(v, "height_limit_mm", r.HeightLimitMM, 0, MaxLengthMM)
	withinIfGiven(v, "min_support", r.MinSupport, 0, 1)
	withinIfGiven(v, "support_gap_mm", r.SupportGapMM, 0, MaxLengthMM)
	within(v, "clearance_mm", r.ClearanceMM, 0, MaxLengthMM)
	withinIfGiven(v, "max_lift_mm", r.MaxLiftMM, 0, 10*MaxLengthMM)
	if !slices.Contains([]int{0, 1, 2, 6}, r.Rotations) {
		v.fail("rotations", "must be 1, 2 or 6, not %d", r.Rotations)
	}
	oneOf(v, "order", r.Order, Planned, Listed, Arrival)
	oneOf(v, "vinyl_last", r.VinylLast, VinylLastInStop, VinylLastInLoad)
	if r.EnvironmentFactor != 0 {
		within(v, "environment_factor", r.EnvironmentFactor, 0.001, 1e6)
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
		v.fail("size", "makes %d cells, more than the limit of %d; use larger cells", cells, MaxScanCells)
	}
	if want := (cells + 7) / 8; int64(len(s.Bits)) != want {
		v.fail("bits", "has %d bytes, but a grid of %d×%d×%d cells needs %d", len(s.Bits), s.Size[0], s.Size[1], s.Size[2], want)
	}
}

func (v *validator) parcels(parcels []Parcel) {
	pieces := 0
	listedAt := make(map[string]int, min(len(parcels), MaxParcels))
	for i := range parcels {
		p := &parcels[i]
		v.at("parcels", i, p.ID)
		v.parcel(p)
		if pieces += max(1, p.Quantity); pieces > MaxParcels {
			v.fail("", "takes the job over the limit of %d parcels", MaxParcels)
		}
		if v.first != nil {
			return
		}
		for n := range max(1, p.Quantity) {
			id := p.ID
			if p.Quantity > 1 {
				id += "#" + strconv.Itoa(n+1)
			}
			if earlier, taken := listedAt[id]; taken {
				v.fail("id", "%q already names a piece of parcels[%d]", document.Shorten(id), earlier)
			}
			listedAt[id] = i
		}
	}
}

func (v *validator) parcel(p *Parcel) {
	if strings.TrimSpace(p.ID) == "" {
		v.fail("id", "is missing")
	}
	// The piece of a parcel with the longest id must be valid too.
	v.text("id", strings.TrimRight(p.ID, "#0123456789"))
	if len(p.ID) > 2*MaxTextBytes {
		v.text("id", p.ID)
	}
	v.text("stop", p.Stop)
	v.text("barcode", p.Barcode)
	v.text("name", p.Name)
	v.sizes(p.LengthMM, p.WidthMM, p.HeightMM)
	within(v, "weight_kg", p.WeightKG, 0, MaxWeightKG)
	if p.Quantity != 0 {
		within(v, "quantity", p.Quantity, 1, MaxParcels)
	}
	oneOf(v, "packaging", p.Packaging, Box, Styrofoam, Vinyl)
	if len(p.Vertical) > 3 || strings.Trim(p.Vertical, "lwh") != "" {
		v.fail("vertical", `must be made of the letters l, w and h ("h" is this side up), not %q`, document.Shorten(p.Vertical))
	}
	withinIfGiven(v, "max_load_kg", p.MaxLoadKG, 0, 1e6*MaxWeightKG)
	within(v, "ect_kn_m", p.ECTKNM, 0, 1e6)
	within(v, "thickness_mm", p.ThicknessMM, 0, MaxLengthMM)
}
