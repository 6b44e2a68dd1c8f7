package voxel

import (
	"github.com/stowline/stowline/core/geom"
	"github.com/stowline/stowline/core/job"
	"github.com/stowline/stowline/core/voxel/internal/grid"
)

// placingMM is how far from its place a box may stand, and still be the same box.
const placingMM = 20

// Compare holds a new scan against the boxes known to be in the vehicle; the vehicle's own obstacles
// are known anyway. It returns what else the scan shows, which overlaps no known box, and the indexes
// of the known boxes whose place is mostly empty. A box that is hidden, or too thin to tell from
// noise, counts as seen.
func Compare(v job.Vehicle, s *job.Scan, known []geom.Box) (added []job.Obstacle, unseen []int, err error) {
	p, err := newPicture(v, s)
	if err != nil {
		return nil, nil, err
	}
	p.clean()
	explained := grid.New(p.Size)
	for _, o := range v.Obstacles {
		explained.Fill(cellsTouched(o.Box(), p.cellMM), true)
	}
	for _, b := range known {
		explained.Fill(cellsTouched(b, p.cellMM), true)
	}
	news := p.beyond(explained)
	if p.report.Surfaces {
		p.fillUnseen()
		news.fillUnseen()
		news.AndNot(explained)
	}
	for i, b := range known {
		cells := p.Clip(cellsTouched(b, p.cellMM))
		size := cells.Size()
		if min(size.X, size.Y, size.Z) > p.skin()+1 && 3*int64(p.CountIn(cells)) < size.Volume() {
			unseen = append(unseen, i)
		}
	}
	return news.obstacles(), unseen, nil
}

// beyond returns the picture of the things that stand clear of the explained cells, whole.
func (p *picture) beyond(explained *grid.Grid) *picture {
	margin := grid.Cube(p.cells(placingMM))
	news := *p
	news.Grid = p.Clone().AndNot(explained.Clone().Grow(margin))
	news.removeSpecks(news.thinParts(), true)
	news.Grow(margin).And(p.Grid).AndNot(explained)
	return &news
}
