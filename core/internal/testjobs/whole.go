package testjobs

import (
	"strconv"

	"pgregory.net/rapid"

	"github.com/stowline/stowline/core/geom"
	"github.com/stowline/stowline/core/job"
	"github.com/stowline/stowline/core/voxel"
)

// DrawWhole returns a small valid job over every field of the format. Each optional field is given or absent, and
// in a list it is given for none, some or all. The job has a vehicle, a fleet or both.
// A test fails for a field of the job's types that is not drawn so.
func DrawWhole(t *rapid.T) *job.Job {
	j := &job.Job{Version: job.Version, ID: maybe(t, text(t, "round")), Rules: anyRules(t)}
	stops := anyStops(t, j)
	j.Parcels = anyParcels(t, stops)
	if oneIn(t, 3) {
		anyCarriers(t, j)
	}
	j.Duty, j.EvenShare = anyDuties(t, 1)[0], oneIn(t, 4)
	if j.EvenShare {
		j.ProductOrder = []string{"kettles"}
	}
	j.ExpectedParcels = pick(t, 0, 0, 4, 300)
	if oneIn(t, 2) {
		j.Fleet = anyFleet(t)
	}
	if len(j.Fleet) > 0 && oneIn(t, 2) {
		return j
	}
	j.Vehicle = anyVehicles(t, 1)[0]
	if oneIn(t, 4) {
		j.Scan = anyScan(t, j.Vehicle)
	}
	if oneIn(t, 3) {
		j.Pins = anyPins(t, j.Pieces())
	}
	return j
}

// maybe returns the value or leaves it out.
func maybe[T any](t *rapid.T, value T) (absent T) { return pick(t, absent, value) }

// column fills one optional field in none, some or all of a list's items.
func column[T any](t *rapid.T, items []T, fill func(*T)) {
	given := pick(t, "none", "none", "some", "some", "all")
	for i := range items {
		if given == "all" || given == "some" && oneIn(t, 2) {
			fill(&items[i])
		}
	}
}

// text is a name as users write them.
func text(t *rapid.T, stem string) string {
	return pick(t, "", "", "", "상자 ", "תיבה ", `=1+"<b>/`, "#") + stem
}

func anyRules(t *rapid.T) job.Rules {
	if oneIn(t, 4) {
		return job.Rules{Loader: pick(t, "", job.Person, job.Robot)}
	}
	return job.Rules{
		HeightLimitMM:     pick(t, 0, 0, 250, 5000),
		MinSupport:        maybe(t, new(pick(t, 0.5, 1, 0))),
		SupportGapMM:      maybe(t, new(pick(t, 0, 30))),
		ClearanceMM:       pick(t, 0, 0, 3, 20),
		MaxLiftMM:         maybe(t, new(pick(t, 0, 50, 5000))),
		MaxReachMM:        maybe(t, new(pick(t, 0, 150, 400))),
		Rotations:         pick(t, 0, 6, 2, 1),
		Order:             pick(t, "", job.Planned, job.Listed, job.Arrival),
		VinylLast:         pick(t, "", job.VinylLastInStop, job.VinylLastInLoad),
		EnvironmentFactor: pick(t, 0, 1.0, 40),
		Loader:            pick(t, "", job.Person, job.Robot),
		Aim:               pick(t, "", job.Steady, job.Dense),
		ToleranceMM:       maybe(t, new(pick(t, 0, 2, 20))),
		HeavyKG:           maybe(t, new(pick(t, 3.0, 15))),
		HeavyBaseMM:       maybe(t, new(pick(t, 0, 100, 300))),
		TippedStrength:    maybe(t, new(pick(t, 0.1, 1))),
		MaxTippedKG:       maybe(t, new(pick(t, 3.0, 0))),
		WithinAxles:       maybe(t, new(oneIn(t, 2))),
		Choice:            pick(t, 0, 1, 3),
		Friction:          pick(t, 0, 0.2, 0.6),
		StrapTensionDaN:   pick(t, 0, 250.0),
	}
}

// anyStops gives the job its depot, stops, distances and route, and returns the stops that parcels may name.
// The job need not list them all.
func anyStops(t *rapid.T, j *job.Job) (ids []string) {
	degrees := func(near float64) float64 { return near + float64(between(t, 0, 5))/50 }
	j.Depot = maybe(t, &job.Location{Lat: degrees(37), Lng: degrees(127)})
	for i := range between(t, 0, 5) {
		ids = append(ids, text(t, "S"+strconv.Itoa(i)))
	}
	listed := pick(t, len(ids), len(ids), len(ids)/2, 0)
	for _, id := range ids[:listed] {
		j.Stops = append(j.Stops, job.Stop{ID: id})
	}
	column(t, j.Stops, func(s *job.Stop) { s.Name = text(t, "shop") })
	column(t, j.Stops, func(s *job.Stop) { s.Lat, s.Lng = new(degrees(37)), new(degrees(127)) })
	if oneIn(t, 3) {
		for from := range listed + 1 {
			j.Distances = append(j.Distances, make([]float64, listed+1))
			for to := range listed + 1 {
				if to != from {
					j.Distances[from][to] = pick(t, 1000.0, 2500, 7000, 0)
				}
			}
		}
	}
	if len(j.Distances) > 0 && oneIn(t, 2) {
		j.RoadSource = text(t, "osrm")
	}
	anyTimes(t, j)
	if len(ids) > 0 && oneIn(t, 3) {
		// Beside a list of stops, a route may name no others.
		if listed > 0 {
			ids = ids[:listed]
		}
		j.Route = rapid.Permutation(ids).Draw(t, "route")
	}
	return ids
}

func anyParcels(t *rapid.T, stops []string) []job.Parcel {
	parcels := make([]job.Parcel, pick(t, 5, 8, 3, 12, 2, 1, 0))
	side := func() int { return pick(t, 100, 200, 150, 100, 50, 300, 203, 2) }
	for i := range parcels {
		parcels[i] = job.Parcel{ID: text(t, "P"+strconv.Itoa(i)), LengthMM: side(), WidthMM: side(), HeightMM: side()}
		if oneIn(t, 20) {
			parcels[i].LengthMM = 3000
		}
	}
	if len(stops) > 0 {
		// Twice, since a job with no stops in use leaves much untried.
		for range 2 {
			column(t, parcels, func(p *job.Parcel) { p.Stop = pick(t, stops...) })
		}
	}
	for _, fill := range []func(*job.Parcel){
		func(p *job.Parcel) { p.WeightKG = pick(t, 1, 4, 12, 0.2, 60) },
		func(p *job.Parcel) { p.Quantity = pick(t, 2, 1, 4) },
		func(p *job.Parcel) { p.Packaging = pick(t, job.Box, job.Vinyl, job.Styrofoam, job.Pallet, job.Crate) },
		func(p *job.Parcel) { p.Shape = pick(t, job.Cylinder, job.Cuboid) },
		func(p *job.Parcel) { p.Vertical = pick(t, "h", "wh", "l", "lwh") },
		func(p *job.Parcel) { p.MaxLoadKG = new(pick(t, 10, 0, 1.0, 500)) },
		func(p *job.Parcel) { p.ECTKNM = pick(t, 8, 0.5) },
		func(p *job.Parcel) { p.ThicknessMM = pick(t, 7, 0.5) },
		func(p *job.Parcel) { p.Barcode = pick(t, "4006381333931", "012345678905", "own "+p.ID) },
		func(p *job.Parcel) { p.Name = text(t, "goods") },
		func(p *job.Parcel) { p.Fragile = true },
		func(p *job.Parcel) { p.Estimated = true },
		func(p *job.Parcel) { p.FloorOnly = true },
		func(p *job.Parcel) { p.Consignment = pick(t, "A", "B", "C") },
		func(p *job.Parcel) { p.PurchaseOrder = pick(t, "PO1", "PO2") },
	} {
		column(t, parcels, fill)
	}
	return parcels
}

// anyPins puts some of the first pieces where they may or may not be able to stand.
func anyPins(t *rapid.T, pieces []job.Parcel) (pins []job.Placement) {
	for _, p := range pieces[:min(len(pieces), between(t, 1, 3))] {
		turn := pick(t, geom.LWH, geom.LWH, geom.WLH, geom.HWL)
		size := turn.Apply(p.Size())
		pins = append(pins, job.Placement{
			Parcel: p.ID, XMM: pick(t, 0, 300, 100), YMM: pick(t, 0, 200), ZMM: pick(t, 0, 0, 100),
			LengthMM: size.X, WidthMM: size.Y, HeightMM: size.Z, Orientation: turn,
		})
	}
	return pins
}

func anyScan(t *rapid.T, v job.Vehicle) *job.Scan {
	var seen []geom.Box
	for range between(t, 0, 2) {
		seen = append(seen, obstacle(t, v).Box())
	}
	scan := voxel.Draw(v, pick(t, 25, 50), seen)
	scan.CameraMM = maybe(t, &[3]int{v.LengthMM + 500, v.WidthMM / 2, v.HeightMM})
	return scan
}
