package dock

import (
	"slices"

	"github.com/stowline/stowline/core/dock/internal/wording"
	"github.com/stowline/stowline/core/internal/stability"
	"github.com/stowline/stowline/core/job"
)

// heavyKG is the weight from which one person should not lift a parcel alone at this pace.
const heavyKG = 20

// Spot is where a parcel goes, as a person who stands before the load finds it without reading a label.
type Spot = wording.Spot

// Landmark is the nearest thing on one side of a spot.
type Landmark = wording.Landmark

// Instruction tells the worker how to load one parcel.
type Instruction struct {
	Parcel    job.Parcel    `json:"parcel"`
	Placement job.Placement `json:"placement"`
	// Turns are the fewest quarter turns from lwh, each named by the vehicle's axis that it goes round.
	Turns []string `json:"turns" ts:"('x' | 'y' | 'z')[]"`
	// Rests is the face that goes down: largest, middle, smallest, or any for a cube.
	Rests string `json:"rests" ts:"'largest' | 'middle' | 'smallest' | 'any'"`
	// On is what holds it, the largest overlap first.
	On []Landmark `json:"on"`
	// Left and Right are as seen from the door, and Behind is towards the cab.
	Left   Landmark `json:"left"`
	Right  Landmark `json:"right"`
	Behind Landmark `json:"behind"`
	Spot   Spot     `json:"spot"`
	// Heavy asks for a second person. A Forked piece is a pallet, a crate or what nobody can lift, and so is never heavy.
	Heavy      bool `json:"heavy"`
	Forked     bool `json:"forked"`
	ThisSideUp bool `json:"this_side_up"`
	// Twins counts the other planned pieces of its line that would do as well, since no label tells them from it.
	Twins int `json:"twins"`
	// StopNumber is its stop's place in the delivery, from 1, and 0 if it has no stop.
	StopNumber int    `json:"stop_number"`
	StopName   string `json:"stop_name,omitempty"`
	// Unit is set for a parcel that is one.
	Unit *UnitState `json:"unit,omitempty"`
	// Conflict is set if it goes in out of its stop's turn.
	Conflict *Conflict `json:"conflict,omitempty"`
}

func (r *Run) instruction() *Instruction {
	in := r.describe(r.rest[0])
	in.Twins = r.twins(&in.Parcel)
	if u := r.unit(in.Parcel.ID); u != nil {
		in.Unit = new(r.unitState(u))
	}
	if r.atHand > 0 {
		in.Conflict = r.conflict(in.Placement, r.rest[1:])
	}
	return in
}

// describe tells any spot as if it were the next to be filled.
func (r *Run) describe(pl job.Placement) *Instruction {
	piece := r.piece(pl.Parcel)
	forked := piece.Forked() || piece.WeightKG >= stability.FreightKG
	in := &Instruction{
		Parcel: *piece, Placement: pl, Turns: wording.FewestTurns(piece, pl), Rests: wording.FaceDown(pl.Box().Size()),
		Heavy: piece.WeightKG >= heavyKG && !forked, Forked: forked, ThisSideUp: piece.Vertical == "h",
		StopNumber: slices.Index(r.route, piece.Stop) + 1,
	}
	if i := slices.IndexFunc(r.job.Stops, func(s job.Stop) bool { return s.ID == piece.Stop }); i >= 0 {
		in.StopName = r.job.Stops[i].Name
	}
	scene := wording.Scene{Vehicle: &r.job.Vehicle, Loaded: r.loaded, Scanned: r.scanned, SupportGapMM: r.job.Settings().SupportGapMM}
	around := scene.Landmarks(pl.Box())
	in.On, in.Left, in.Right, in.Behind = around.On, around.Left, around.Right, around.Behind
	in.Spot = scene.Spot(pl.Box(), in.On[0].Parcel)
	return in
}
