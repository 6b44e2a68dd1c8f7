package dock

import (
	"errors"
	"fmt"
	"slices"

	"github.com/stowline/stowline/core/job"
)

// decideHandOver gives pieces up. It is stored before the other run takes them, so that none is ever on two trucks.
func (r *Run) decideHandOver(e *Event, a Action) (*Event, error) {
	if a.To == "" {
		return nil, errors.New("hand_over needs the run that takes the parcels")
	}
	for _, id := range a.Parcels {
		switch h := r.heldAs(id); {
		case r.piece(id) == nil:
			return nil, stale(e, id)
		case r.isLoaded(id):
			return nil, fmt.Errorf("parcel %q is already in a truck, so handing it over is %w", id, ErrRefused)
		case h.Why != heldHanded:
			e.Facts.Held = append(e.Facts.Held, Held{Parcel: id, Why: heldHanded, To: a.To})
		case h.To != a.To:
			return nil, fmt.Errorf("parcel %q has gone to another truck, so handing it over is %w", id, ErrRefused)
		}
	}
	if len(e.Facts.Held) == 0 {
		return nil, nil
	}
	return r.planned(e, r.closingUp(a.Parcels))
}

// decideReceive takes new pieces, and takes back those that were handed over. One that the run has already changes nothing.
func (r *Run) decideReceive(e *Event, a Action) (*Event, error) {
	pieces := without((&job.Job{Parcels: a.Pieces}).Pieces(), func(p job.Parcel) bool {
		return r.piece(p.ID) != nil && r.heldAs(p.ID).Why != heldHanded && alike(r.piece(p.ID), &p) &&
			(r.unit(p.ID) == nil || r.piece(p.ID).Barcode == p.Barcode)
	})
	var ids []string
	for _, p := range pieces {
		if ids = append(ids, p.ID); r.piece(p.ID) != nil && r.heldAs(p.ID).Why != heldHanded {
			return nil, fmt.Errorf("the job already has another parcel %q: %w", p.ID, ErrRefused)
		}
	}
	if err := r.admit(e, pieces...); err != nil || len(pieces) == 0 {
		return nil, err
	}
	e.Facts.Stops = without(a.Stops, func(s job.Stop) bool {
		return slices.Contains(r.route, s.ID) || !slices.Contains(e.Route, s.ID) ||
			slices.ContainsFunc(r.job.Stops, func(known job.Stop) bool { return known.ID == s.ID })
	})
	if err := (&job.Job{Version: job.Version, Vehicle: r.job.Vehicle, Stops: e.Facts.Stops}).Validate(); err != nil {
		return nil, err
	}
	if err := r.receiveUnits(e, a, ids); err != nil {
		return nil, err
	}
	return r.takingIn(e, ids)
}
