package fleet

import (
	"cmp"
	"slices"

	"github.com/stowline/stowline/core/internal/planning/rule"
	"github.com/stowline/stowline/core/internal/trip"
	"github.com/stowline/stowline/core/job"
)

// instance is a job prepared for sharing out. Searches only read it, so threads can share one.
type instance struct {
	job *job.Job
	// rules are the job's, but for the height limit, which goes with the kind of vehicle.
	rules      job.Settings
	kinds      []kind
	pieces     []piece
	pieceNamed map[string]int32
	*trip.Network
	// shapes are one piece of each set that can swap places in any load.
	shapes []int32
}

// kind is one kind of vehicle.
type kind struct {
	*trip.Vehicle
	index int
	// empty is a job for it with no cargo.
	empty job.Job
	count int
	// surelyTooHeavy is a weight that is over its payload, however it was summed.
	surelyTooHeavy float64
}

// kindSet has a bit for each kind.
type kindSet [4]uint64

func (s *kindSet) has(k *kind) bool { return s[k.index/64]>>(k.index%64)&1 != 0 }
func (s *kindSet) add(k *kind)      { s[k.index/64] |= 1 << (k.index % 64) }
func (s *kindSet) drop(k *kind)     { s[k.index/64] &^= 1 << (k.index % 64) }
func (s kindSet) and(o kindSet) kindSet {
	return kindSet{s[0] & o[0], s[1] & o[1], s[2] & o[2], s[3] & o[3]}
}

type piece struct {
	job.Parcel
	stop, shape int32
	volume      float64
	// kinds could take it by itself. If there are none, barred says why.
	kinds  kindSet
	barred Reason
}

func newInstance(j *job.Job) *instance {
	d := &instance{job: j, rules: j.Settings(), Network: trip.NewNetwork(j), pieceNamed: map[string]int32{}}
	d.Gather()
	d.listPieces()
	d.listKinds()
	d.matchKinds()
	return d
}

func (d *instance) listPieces() {
	type shape struct {
		job.Parcel
		maxLoadKG float64
	}
	shapes, stopNamed := map[shape]int32{}, map[string]int32{}
	for i, s := range d.Stops {
		stopNamed[s.ID] = int32(i)
	}
	for i, p := range d.job.Pieces() {
		s := shape{p, -1}
		if p.MaxLoadKG != nil {
			s.maxLoadKG = *p.MaxLoadKG
		}
		s.ID, s.Name, s.Barcode, s.Stop, s.Consignment, s.PurchaseOrder, s.MaxLoadKG = "", "", "", "", "", "", nil
		if _, known := shapes[s]; !known {
			shapes[s], d.shapes = int32(len(d.shapes)), append(d.shapes, int32(i))
		}
		d.pieceNamed[p.ID] = int32(i)
		d.pieces = append(d.pieces, piece{Parcel: p, stop: stopNamed[p.Stop], shape: shapes[s], volume: float64(p.Size().Volume())})
	}
}

func (d *instance) listKinds() {
	// Each book keeps as much room for tolerance as any load could need: the smaller the pieces, the more stand in a row.
	var smallest []job.Parcel
	if len(d.pieces) > 0 {
		girth := func(p piece) int { return p.LengthMM + p.WidthMM + p.HeightMM }
		smallest = append(smallest, slices.MinFunc(d.pieces, func(a, b piece) int { return girth(a) - girth(b) }).Parcel)
		if slices.ContainsFunc(d.pieces, func(p piece) bool { return p.Estimated && p.Packaging != job.Pallet }) {
			smallest[0].Estimated, smallest[0].Packaging = true, job.Box
		}
	}
	var vehicles []*trip.Vehicle
	d.kinds = make([]kind, len(d.job.Fleet))
	for i := range d.kinds {
		f, k := &d.job.Fleet[i], &d.kinds[i]
		*k = kind{index: i, count: *cmp.Or(f.Count, new(job.MaxParcels))}
		k.empty = job.Job{Version: job.Version, Vehicle: f.Vehicle, Rules: d.job.Rules}
		k.empty.Rules.HeightLimitMM = cmp.Or(d.job.Rules.HeightLimitMM, f.HeightLimitMM)
		k.Vehicle = d.NewVehicle(d.job, f, rule.NewBook(&k.empty, smallest), roomOf(&k.empty))
		k.surelyTooHeavy = k.Book.PayloadKG + 0.01
		vehicles = append(vehicles, k.Vehicle)
	}
	d.BreakTies(vehicles)
}

// matchKinds finds the vehicles that could take each piece, or why there are none.
func (d *instance) matchKinds() {
	roomy := make([]kindSet, len(d.shapes))
	for shape, i := range d.shapes {
		for n := range d.kinds {
			k, p := &d.kinds[n], &d.pieces[i].Parcel
			if len(k.Book.Piece(p).Turns) > 0 || k.Book.PlayMM > 0 && len(rule.NewBook(&k.empty, []job.Parcel{*p}).Piece(p).Turns) > 0 {
				roomy[shape].add(k)
			}
		}
	}
	stuck, anyOnHand := map[string]bool{}, slices.ContainsFunc(d.kinds, func(k kind) bool { return k.count > 0 })
	for i := range d.pieces {
		p := &d.pieces[i]
		cargo := trip.Cargo{KG: p.WeightKG}
		// The reason is that of the vehicle that came nearest: it has room, and then it also carries the weight.
		var overCargo, overRound Reason
		for n := range d.kinds {
			k := &d.kinds[n]
			switch round := k.Round(p.stop); {
			case k.count == 0 || !roomy[p.shape].has(k):
			case !k.Carries(cargo):
				overCargo = Reason(k.Refusal(cargo, trip.Depot))
			case round.Unskilled:
				overRound = cmp.Or(overRound, Skills)
			case !k.Drives(round):
				overRound = Reason(k.Refusal(cargo, round))
			default:
				p.kinds.add(k)
			}
		}
		if !anyOnHand {
			p.barred = NoSpace
		} else if p.kinds == (kindSet{}) {
			p.barred = cmp.Or(overRound, overCargo, TooLarge)
		}
		stuck[p.Consignment] = stuck[p.Consignment] || p.barred != ""
	}
	for i := range d.pieces {
		if p := &d.pieces[i]; p.Consignment != "" && stuck[p.Consignment] {
			p.kinds, p.barred = kindSet{}, cmp.Or(p.barred, Consignment)
		}
	}
}

// jobFor returns the job of loading those pieces for that route.
func (d *instance) jobFor(k *kind, pieces, route []int32) *job.Job {
	j := k.empty
	j.Parcels = make([]job.Parcel, len(pieces))
	for n, i := range slices.Sorted(slices.Values(pieces)) {
		j.Parcels[n] = d.pieces[i].Parcel
	}
	for _, s := range route {
		j.Route = append(j.Route, d.Stops[s].ID)
	}
	return &j
}
