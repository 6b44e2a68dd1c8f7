// Package problem prepares a job for the planners: pieces, turns, obstacles and loading sequence.
package problem

import (
	"slices"

	"github.com/stowline/stowline/core/internal/planning/rule"
	"github.com/stowline/stowline/core/job"
	"github.com/stowline/stowline/core/route"
	"github.com/stowline/stowline/core/voxel"
)

// Item is one physical parcel.
type Item = rule.Piece

// Problem is a job with nothing left to derive. Planners only read it, so threads can share one.
type Problem struct {
	// Job is the job with its route fixed and its scan turned into vehicle obstacles.
	Job *job.Job
	*rule.Book
	// Items are the job's pieces in list order.
	Items []Item
	// Groups are item indexes in loading order. The order inside a group is free,
	// so a fixed order shows as groups of one.
	Groups [][]int
	// Space is the surveyed load space.
	Space *voxel.Space
	// Aft is that of its Variant.
	Aft float64

	// CutOff are the stops that no road leads to. Their items have no turns, so no planner loads them.
	CutOff map[string]bool

	byID map[string]int
}

// New prepares a valid job.
func New(j *job.Job) (*Problem, error) {
	stops, err := route.Order(j)
	if err != nil {
		return nil, err
	}
	space, err := voxel.Survey(j.Vehicle, j.Scan)
	if err != nil {
		return nil, err
	}
	fixed := *j
	fixed.Route, fixed.Scan = stops, nil
	fixed.Vehicle.Obstacles = slices.Concat(j.Vehicle.Obstacles, space.Obstacles)

	pieces := j.Pieces()
	p := &Problem{Job: &fixed, Book: rule.NewBook(&fixed, pieces), Space: space, Items: make([]Item, len(pieces))}
	p.byID, p.CutOff = make(map[string]int, len(pieces)), j.CutOff()
	for i := range pieces {
		p.byID[pieces[i].ID], p.Items[i] = i, p.Piece(&pieces[i])
		if p.CutOff[pieces[i].Stop] {
			p.Items[i].Turns = nil
		}
	}
	p.groupItems()
	return p, nil
}

// Find returns the index of the item with that id.
func (p *Problem) Find(id string) (int, bool) {
	i, ok := p.byID[id]
	return i, ok
}

// Pin fixes the places of the job's pinned parcels that are not yet loaded.
func (p *Problem) Pin(loaded func(item int) bool) {
	for _, pin := range p.Job.LivePins() {
		if item := p.byID[pin.Parcel]; !loaded(item) {
			p.Items[item].Pinned = true
			p.Pins = append(p.Pins, rule.Pin{ID: pin.Parcel, Group: p.Items[item].Group, Box: pin.Box(), Orientation: pin.Orientation})
		}
	}
	if len(p.Pins) > 0 {
		for i := range p.Items {
			p.Bind(&p.Items[i])
		}
	}
}

// Refuse keeps a spot where a parcel did not fit from it, and from all that are no smaller.
func (p *Problem) Refuse(spot job.Placement) {
	for i := range p.Items {
		p.Book.Refuse(&p.Items[i], spot.Parcel, spot.Box())
	}
}

// LyingTurns leaves out the turns that stand an envelope on its edge, if it can lie any other way.
func LyingTurns(it *Item) []rule.Turn {
	// An envelope on its edge is thinner than edgeMM, and edgeRatio times as tall.
	const edgeMM, edgeRatio = 15, 8
	lying := slices.DeleteFunc(slices.Clone(it.Turns), func(t rule.Turn) bool {
		side := min(t.Size.X, t.Size.Y)
		return side < edgeMM && t.Size.Z > edgeRatio*side
	})
	if len(lying) == 0 {
		return it.Turns
	}
	return lying
}
