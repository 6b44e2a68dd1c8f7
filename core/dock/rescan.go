package dock

import (
	"errors"
	"slices"

	"github.com/stowline/stowline/core/geom"
	"github.com/stowline/stowline/core/job"
	"github.com/stowline/stowline/core/voxel"
)

// decideRescan compares a scan with all that is known to be in the vehicle.
// Confirmed parcels keep their identity and strength, and only what is new becomes an obstacle.
func (r *Run) decideRescan(e *Event, scan *job.Scan) (*Event, error) {
	if scan == nil {
		return nil, errors.New("rescan needs a scan")
	}
	var known []geom.Box
	for _, pl := range r.loaded {
		known = append(known, pl.Box())
	}
	for _, o := range slices.Concat(r.scanned, r.job.Vehicle.Obstacles) {
		known = append(known, o.Box())
	}
	// Parcels whose spots have been given out may be in them already, and only wait to be confirmed.
	for _, pl := range r.rest[:r.shownCount()] {
		known = append(known, pl.Box())
	}
	added, unseen, err := voxel.Compare(r.job.Vehicle, scan, known)
	if err != nil {
		return nil, err
	}
	d := &Difference{Added: listOf(added), Removed: []job.Obstacle{}, Unseen: []string{}}
	for _, i := range unseen {
		if i < len(r.loaded) {
			d.Unseen = append(d.Unseen, r.loaded[i].Parcel)
		} else if i -= len(r.loaded); i < len(r.scanned) {
			d.Removed = append(d.Removed, r.scanned[i])
		}
	}
	if e.Difference = d; len(d.Added)+len(d.Removed) == 0 {
		return e, nil
	}
	return r.planned(e, r.wish().keeping(r, ""))
}

func (r *Run) applyDifference(d *Difference) error {
	if d == nil {
		return errors.New("it has no difference")
	}
	r.difference = &Difference{listOf(d.Added), listOf(d.Removed), listOf(d.Unseen)}
	kept := slices.DeleteFunc(slices.Clone(r.scanned), func(o job.Obstacle) bool {
		return slices.ContainsFunc(d.Removed, func(gone job.Obstacle) bool { return gone.Box() == o.Box() })
	})
	r.scanned = slices.Concat(kept, d.Added)
	return nil
}
