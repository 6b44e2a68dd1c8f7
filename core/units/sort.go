package units

import (
	"cmp"
	"slices"
	"strings"

	"github.com/stowline/stowline/core/internal/planning/problem"
	"github.com/stowline/stowline/core/internal/planning/rule"
	"github.com/stowline/stowline/core/internal/planning/stack"
	"github.com/stowline/stowline/core/internal/unit"
	"github.com/stowline/stowline/core/job"
)

// filler fills one kind of carrier.
type filler struct {
	*stack.Stacker
	carrier *job.Carrier
	book    *rule.Book
	// pieces are those of each kind that have no place in a stated unit yet.
	pieces map[*stack.Kind][]job.Parcel
}

// fillerFor returns nil for a name that is no carrier's. A unit is kept so low and so light that some vehicle takes it.
func (f *former) fillerFor(id string) *filler {
	if c, known := f.fillers[id]; known || id == "" {
		return c
	}
	carrier := f.Job.CarrierNamed(id)
	if f.fillers[id] = nil; carrier == nil {
		return nil
	}
	inside, h := unit.Inside(&f.Job, carrier, nil), holdOf(&f.Job, carrier)
	if room := h.unitMM - unit.DeckMM(carrier); carrier.Kind == job.PalletCarrier {
		inside.Rules.HeightLimitMM = max(1, min(inside.Rules.HeightLimitMM, room))
	} else if h.unitMM < carrier.HeightMM {
		inside.Rules.HeightLimitMM = 1
	}
	inside.Vehicle.PayloadKG = new(min(h.payloadKG-carrier.TareKG, *cmp.Or(inside.Vehicle.PayloadKG, &h.payloadKG)))
	book := rule.NewBook(inside, nil)
	c := &filler{stack.New(inside, book, carrier.Kind == job.PalletCarrier), carrier, book, map[*stack.Kind][]job.Parcel{}}
	f.fillers[id], f.inUse = c, append(f.inUse, c)
	return c
}

// sort leaves the loose lines in the job, and puts the others into groups, in the order in which their units are loaded.
func (f *former) sort(lines []job.Parcel) {
	type key struct{ carrier, stop, consignment string }
	type likeness struct {
		job.Parcel
		maxLoadKG float64
	}
	f.taken, f.Job.Parcels = map[string]bool{}, nil
	for _, u := range f.Job.Units {
		f.taken[u.ID] = true
	}
	lots, kinds := map[key]*lot{}, map[likeness]*stack.Kind{}
	var inOrder []*lot
	for _, line := range lines {
		c := f.fillerFor(line.Carrier)
		if f.taken[line.ID] = true; c == nil || c.carrier.Kind == job.Tote && f.Job.ForFleet() {
			f.Job.Parcels = append(f.Job.Parcels, line)
			continue
		}
		piece := c.book.Piece(new(line))
		if piece.Turns = problem.LyingTurns(&piece); f.goesLoose(c, &piece) {
			continue
		}
		// Cargo with no stop may go on several vehicles, so there a consignment has units of its own.
		at := key{line.Carrier, line.Stop, ""}
		if line.Stop == "" {
			at.consignment = line.Consignment
		}
		if lots[at] == nil {
			lots[at] = &lot{filler: c, stop: line.Stop}
			inOrder = append(inOrder, lots[at])
		}
		like := likeness{line, *cmp.Or(line.MaxLoadKG, new(-1.0))}
		like.ID, like.Barcode, like.Quantity, like.MaxLoadKG = "", "", 0, nil
		if line.Quantity > 1 {
			like.ID = line.ID
		}
		if kinds[like] == nil {
			kinds[like] = &stack.Kind{Piece: &piece, Worth: float64(piece.Volume)}
			lots[at].kinds = append(lots[at].kinds, kinds[like])
		}
		k := kinds[like]
		c.pieces[k] = append(c.pieces[k], (&job.Job{Parcels: []job.Parcel{line}}).Pieces()...)
	}
	f.gather(inOrder)
}

// lot is one stop's pieces for one carrier.
type lot struct {
	*filler
	stop  string
	kinds []*stack.Kind
}

func (f *former) goesLoose(c *filler, piece *rule.Piece) bool {
	var reason Reason
	line := *piece.Parcel
	switch {
	case slices.ContainsFunc(f.Job.Pins, func(pin job.Placement) bool {
		return pin.Parcel == line.ID || strings.HasPrefix(pin.Parcel, line.ID+"#")
	}):
		reason = Pinned
	case len(piece.Turns) == 0:
		reason = TooLarge
	case c.book.OverPayload(0, line.WeightKG):
		reason = TooHeavy
	default:
		return false
	}
	f.Loose, line.Carrier = append(f.Loose, Loose{line.ID, line.Carrier, reason}), ""
	f.Job.Parcels = append(f.Job.Parcels, line)
	return true
}

// gather makes groups of the lots, in the order of delivery.
func (f *former) gather(lots []*lot) {
	turn := map[string]int{}
	for i, stop := range f.Job.Route {
		turn[stop] = i - len(f.Job.Route)
	}
	slices.SortStableFunc(lots, func(a, b *lot) int { return turn[a.stop] - turn[b.stop] })
	rounds := map[*filler]*round{}
	for _, l := range lots {
		if l.carrier.Kind != job.Tote || l.stop == "" {
			f.groups = append(f.groups, &heap{former: f, lot: l, limitMM: l.book.Room.Z})
			continue
		}
		if rounds[l.filler] == nil {
			rounds[l.filler] = &round{former: f, filler: l.filler}
			f.groups = append(f.groups, rounds[l.filler])
		}
		rounds[l.filler].stops = append(rounds[l.filler].stops, l)
	}
}

// stated deals the pieces out to a unit's places.
func (c *filler) stated(id string, placed []stack.Placed) job.Unit {
	u := job.Unit{ID: id, Carrier: c.carrier.ID, Plan: job.Plan{Version: job.Version, Route: []string{}, Unplaced: []job.Unplaced{}}}
	for _, pl := range placed {
		p, size := c.pieces[pl.Kind][0], pl.Box.Size()
		c.pieces[pl.Kind], u.Contents = c.pieces[pl.Kind][1:], append(u.Contents, p)
		u.Plan.Placements = append(u.Plan.Placements, job.Placement{
			Parcel: p.ID, XMM: pl.Box.X0, YMM: pl.Box.Y0, ZMM: pl.Box.Z0, LengthMM: size.X, WidthMM: size.Y, HeightMM: size.Z, Orientation: pl.Orientation,
		})
	}
	return u
}

func volumeOf(placed []stack.Placed) (volume int64) {
	for _, pl := range placed {
		volume += pl.Kind.Volume
	}
	return volume
}

func peakOf(placed []stack.Placed) (mm int) {
	for _, pl := range placed {
		mm = max(mm, pl.Box.Z1)
	}
	return mm
}
