package rule

import (
	"math"
	"math/bits"
	"slices"

	"github.com/stowline/stowline/core/geom"
	"github.com/stowline/stowline/core/job"
)

// Book is the rules in force for one job, with the measures that they need.
type Book struct {
	Rules   job.Settings
	Vehicle *job.Vehicle
	// Room is what parcels may take: the vehicle under its height limit, less the room kept for tolerance.
	Room geom.Size
	// Roof is the vehicle's height; a parcel on its way in may rise to it.
	Roof int
	// PayloadKG is infinite when the vehicle states none.
	PayloadKG float64
	// PlayMM is the slack that a parcel needs between two things that are already in.
	PlayMM int
	// EstimateMM is how far an estimated parcel may be over its size. It is 0 if no room is kept for that.
	EstimateMM int
	// Pins are the places that the job fixes.
	Pins   []Pin
	Access Access

	// rowRoom is the room for a row of parcels. Room is larger only for a piece that is a row by itself.
	rowRoom      geom.Size
	hindering    []*Rule
	pinnedTipped []string
}

// Piece is one physical parcel, with what the rules make of it.
type Piece struct {
	*job.Parcel
	Volume int64
	// Turns are its allowed orientations that fit the room, one for each distinct shape.
	// A piece with none is too large.
	Turns []Turn
	// Group is its place in the loading sequence; the order inside a group is free.
	Group    int
	Delicacy Delicacy
	// Refused are spots where it, or a parcel no larger, did not fit.
	Refused []geom.Box
	// Pinned says that the job fixes its place.
	Pinned bool

	binding Set
}

// Turn is one way round for a piece.
type Turn struct {
	Orientation geom.Orientation
	Size        geom.Size
	StrengthKG  float64
}

// NewBook returns the rules for a valid job and its pieces.
func NewBook(j *job.Job, pieces []job.Parcel) *Book {
	v := &j.Vehicle
	b := &Book{Rules: j.Settings(), Vehicle: v, Roof: v.HeightMM, PayloadKG: math.Inf(1), Access: Access{unlimitedMM, unlimitedMM}}
	b.Room = geom.Size{X: v.LengthMM, Y: v.WidthMM, Z: b.Rules.HeightLimitMM}
	if v.PayloadKG != nil {
		b.PayloadKG = *v.PayloadKG
	}
	b.pinnedTipped = pinnedTipped(j)
	b.EstimateMM = estimateMM(j, pieces)
	b.keepRoomForTolerance(pieces)
	b.makeRoomForLongPieces(pieces)
	for _, r := range all {
		if r.Hinders != nil && (r.Binds == nil || r.Binds(b, nil)) {
			b.hindering = append(b.hindering, r)
			if r.Narrows != nil {
				r.Narrows(b, &b.Access)
			}
		}
	}
	return b
}

// Piece prepares a parcel.
func (b *Book) Piece(parcel *job.Parcel) Piece {
	p := Piece{Parcel: parcel, Volume: parcel.Size().Volume()}
	b.Bind(&p)
	if p.Turns = b.turns(&p, b.rowRoom, b.PlayMM); len(p.Turns) == 0 && b.PlayMM > 0 {
		p.Turns = b.turns(&p, b.Room, b.Rules.ToleranceMM)
	}
	return p
}

// Bind works out which rules can matter to a piece. It is due again when its refusals or the pins change.
func (b *Book) Bind(p *Piece) {
	p.binding, p.Delicacy = 0, 0
	mark := Delicacy(1)
	for i, r := range all {
		if r.Delicate != nil {
			marked := r.Delicate(p.Parcel)
			if marked {
				p.Delicacy |= mark
			}
			if mark <<= 1; marked {
				continue
			}
		}
		if r.Binds == nil || r.Binds(b, p) {
			p.binding |= 1 << i
		}
	}
}

// turns is the paper's multiplexing of a parcel into 1, 2 or 6 orientations.
func (b *Book) turns(p *Piece, room geom.Size, play int) []Turn {
	turns := make([]Turn, 0, b.Rules.Rotations)
next:
	for _, o := range geom.Orientations() {
		size := o.Apply(p.Size())
		if size.X > room.X || size.Y+play > room.Y || size.Z > room.Z {
			continue
		}
		for s := p.binding & turning; s != 0; s &= s - 1 {
			if !s.first().Turn(b, p, o, size) {
				continue next
			}
		}
		twin := slices.IndexFunc(turns, func(t Turn) bool { return t.Size == size })
		if twin < 0 {
			turns = append(turns, Turn{o, size, p.PlacedStrengthKG(o, &b.Rules)})
		} else if was := turns[twin].Orientation; o == geom.HWL && (was == geom.HLW || was == geom.WHL) {
			turns[twin].Orientation = o // the same shape in one quarter turn, not two
		}
	}
	return turns
}

// Restricted reports whether any rule can bar the piece from a spot for the spot's own sake.
func (p *Piece) Restricted() bool { return p.binding&spotting != 0 }

// Allows reports whether the piece may be at that spot, whatever else is loaded.
func (b *Book) Allows(p *Piece, at geom.Box) bool {
	for s := p.binding & spotting; s != 0; s &= s - 1 {
		if !s.first().Spot(b, p, at) {
			return false
		}
	}
	return true
}

// Hinders returns a rule by which a parcel that is in keeps out a later one, or nil.
func (b *Book) Hinders(earlier, later *geom.Box) *Rule {
	if earlier.Y0 < later.Y1 && later.Y0 < earlier.Y1 {
		for _, r := range b.hindering {
			if r.Hinders(b, earlier, later) {
				return r
			}
		}
	}
	return nil
}

// Like reports whether the two pieces can swap places in any load, the sequence rule aside.
// It compares all but what it knows not to matter, so a new field of a parcel tells them apart.
func (p *Piece) Like(o *Piece) bool {
	if p.Pinned || o.Pinned || p.WeightKG != o.WeightKG || !slices.Equal(p.Turns, o.Turns) || !slices.Equal(p.Refused, o.Refused) {
		return false
	}
	twin := *o.Parcel
	twin.ID, twin.Name, twin.Barcode, twin.Stop, twin.Consignment = p.ID, p.Name, p.Barcode, p.Stop, p.Consignment
	twin.PurchaseOrder = p.PurchaseOrder
	twin.MaxLoadKG, twin.Vertical = p.MaxLoadKG, p.Vertical // the turns stand for these
	return twin == *p.Parcel
}

func (s Set) first() *Rule { return all[bits.TrailingZeros32(uint32(s))] }

// LeastBase returns the smallest area that the piece can stand on, in mm², or 0 if it fits no way round.
func (p *Piece) LeastBase() (least int64) {
	for i, t := range p.Turns {
		if base := int64(t.Size.X) * int64(t.Size.Y); i == 0 || base < least {
			least = base
		}
	}
	return least
}
