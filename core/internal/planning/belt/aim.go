package belt

import (
	"github.com/stowline/stowline/core/internal/planning/problem"
	"github.com/stowline/stowline/core/job"
)

// aim is what a steady load adds to a dense one, from here on.
type aim struct {
	// roomFor, if not nil, is all that is to come, and says that there is room to load it steadily.
	roomFor *demand
	// fallMM3 is the room that a move may give up to stop one parcel from falling.
	fallMM3 int64
	manners manners
}

const (
	// What is to come is loaded steadily while it needs under roomyPercent of the open room, and for room alone from tightPercent.
	// A steady load leaves few level tops, so from roomyPercent on large parcels would stay behind.
	roomyPercent, tightPercent = 54, 72
	// A fall costs so many percent of a typical parcel's volume: in each of those three cases, and with no list.
	roomyFallPercent, middlingFallPercent, tightFallPercent, unlistedFallPercent = 75, 36, 4, 12
)

func modelFor(p *problem.Problem) *model {
	if fromAbove(p) {
		return openModel()
	}
	return denseModel()
}

// aimFor says how much to mind falls and bad habits. d is nil with neither a list nor a count.
func aimFor(f *front, d *demand) aim {
	side := int64(f.typical)
	percent := side * side * side / 100
	open := f.toFill() / openShare * fullShare
	switch {
	case f.problem.Rules.Aim != job.Steady:
		return aim{}
	case d == nil:
		return aim{fallMM3: unlistedFallPercent * percent, manners: fewManners}
	case 100*d.volume < roomyPercent*open:
		return aim{fallMM3: roomyFallPercent * percent, manners: allManners, roomFor: d}
	case 100*d.volume < tightPercent*open:
		return aim{fallMM3: middlingFallPercent * percent, manners: fewManners}
	}
	return aim{fallMM3: tightFallPercent * percent}
}
