package manifest

import (
	"cmp"
	"slices"

	"github.com/stowline/stowline/core/job"
	"github.com/stowline/stowline/core/manifest/internal/cell"
	"github.com/stowline/stowline/core/manifest/internal/heading"
)

const (
	// A fragile piece is a pane if it is no thicker than paneThickMM, and over paneSideMM both other ways.
	// That takes in a mirror or a glazed door, but not a television in its foam, which is packed to be stacked.
	paneThickMM, paneSideMM = 100, 500
	// rollDiameters is the least length of a roll. A shorter lying cylinder is a reel or a coil, which nobody piles.
	rollDiameters = 3
	// A pile of rolls has up to pileLayers, and is no higher than pileMM, to which two people can lift.
	pileLayers, pileMM = 5, 2000
)

var usualEnvironment = (&job.Job{}).Settings().EnvironmentFactor

// implyHandling states what a row leaves unsaid, where a carton's defaults would be wrong. It follows the shape.
func (l *line) implyHandling() {
	p := &l.parcel
	switch {
	case p.Forked() || p.Packaging == job.Vinyl:
	case p.Shape == job.Cylinder:
		l.pileRoll()
	case p.Fragile:
		l.standPane()
	}
	// Freight that is stackable carries at least its like. If it has no weight, any strength will do for that.
	if isFreight := p.Forked() || max(p.LengthMM, p.WidthMM, p.HeightMM) > handCrateMM && p.ECTKNM == 0 && p.Packaging != job.Vinyl; isFreight && l.stackable {
		l.strengthen(cmp.Or(p.WeightKG, 1))
	}
}

// strengthen has a parcel with no stated strength carry at least that much, and reports whether it would not have.
func (l *line) strengthen(kg float64) bool {
	p := &l.parcel
	if p.MaxLoadKG != nil || p.StrengthKG(p.Size(), usualEnvironment) >= kg {
		return false
	}
	p.MaxLoadKG = new(min(toMilligrams(kg), job.MaxWeightKG))
	return true
}

// pileRoll lets a roll bear its like. McKee's formula is for a hollow carton, and a roll rests on its own goods.
func (l *line) pileRoll() {
	p := &l.parcel
	diameter := max(1, p.HeightMM)
	if p.Fragile || p.ECTKNM > 0 || max(p.LengthMM, p.WidthMM) < rollDiameters*diameter {
		return
	}
	if layers := min(pileLayers, pileMM/diameter); l.strengthen(float64(layers-1) * p.WeightKG) {
		l.implied = rollsPiled
	}
}

// standPane puts glass on its long edge: lying flat it cracks under its own weight, and on its end it topples.
func (l *line) standPane() {
	p := &l.parcel
	own := []int{p.LengthMM, p.WidthMM, p.HeightMM}
	sorted := slices.Sorted(slices.Values(own))
	isTold := p.Vertical != "" || !cell.IsBlank(l.text(l.row, heading.Orientation)) || l.stackable || p.MaxLoadKG != nil && *p.MaxLoadKG > 0
	if isTold || sorted[0] > paneThickMM || sorted[1] <= paneSideMM {
		return
	}
	for i, side := range "lwh" {
		if own[i] == sorted[1] {
			p.Vertical += string(side)
		}
	}
	p.FloorOnly, p.MaxLoadKG, l.implied = true, new(0.0), panesOnEdge
}

func (r *reader) noteImplied(lines []*line) {
	for _, code := range []string{panesOnEdge, rollsPiled} {
		var rows []int
		for _, l := range lines {
			if l.implied == code {
				rows = append(rows, l.row.Number)
			}
		}
		r.noteRows(Finding{Code: code}, rows)
	}
}
