package fleet

import (
	"cmp"
	"context"
	"errors"
	"fmt"
	"slices"

	"github.com/stowline/stowline/core/internal/budget"
	"github.com/stowline/stowline/core/internal/trip"
	"github.com/stowline/stowline/core/internal/unit"
	"github.com/stowline/stowline/core/job"
)

const (
	// moveWork is the work for each layout that a move tries, about a quarter of a second.
	moveWork = 250 * budget.PerEffort
	// moveTries is how many of the shortest routes it tries, besides the two that begin or end with the stop.
	moveTries = 3
)

// Transfer is a dispatcher's move. A parcel takes along all of its stop and its consignment that is on the same trip.
type Transfer struct {
	// Parcel is on a trip or unplaced.
	Parcel string `json:"parcel"`
	// Trip is the id of the job that is to take it. With none, a new Vehicle of the fleet goes.
	Trip    string `json:"trip,omitempty"`
	Vehicle string `json:"vehicle,omitempty"`
}

// RefusalError says why a transfer cannot be made.
type RefusalError struct {
	Reason Reason
	// Times is what the trip would be at best, if time is the reason. It names the stops that would be late.
	Times *job.Times
}

func (e *RefusalError) Error() string { return "the parcels cannot go there: " + string(e.Reason) }

// moving is a result read back, with the lot that is to leave the truckload at from, or the unplaced if that is negative.
type moving struct {
	*search
	truckloads []*truckload
	from       int
	lot        lot
	// stock is set for a job with units.
	stock *stock
}

func newMoving(j *job.Job, r *Result, parcel string) (*moving, error) {
	if err := j.ValidateFleet(); err != nil {
		return nil, err
	}
	ample, _ := budget.New(100*moveWork/budget.PerEffort, 0, nil)
	var d *instance
	var st *stock
	if hasUnits(j) {
		read, emptied, err := stockOf(unit.Untote(j), r)
		if err != nil {
			return nil, err
		}
		d, st, parcel, r = read.instance, read, read.pieceFor(parcel, r), emptied
	} else {
		d = newInstance(j)
	}
	s := newSearch(context.Background(), d, ample, 0, func(*search) {})
	truckloads, err := s.truckloadsOf(r)
	if err != nil {
		return nil, err
	}
	piece, known := s.pieceNamed[parcel]
	if !known {
		return nil, fmt.Errorf("the job has no parcel %q", parcel)
	}
	from := slices.IndexFunc(truckloads, func(h *truckload) bool { return slices.Contains(h.pieces(), piece) })
	return &moving{s, truckloads, from, s.lotOf(s.goingWith(piece, truckloads, from)), st}, nil
}

// Move returns a result of the job with a transfer made, and the two trips planned again.
// The other trips stay as they are, and one that is left empty does not go.
func Move(j *job.Job, r *Result, transfer Transfer) (*Result, error) {
	m, err := newMoving(j, r, transfer.Parcel)
	if err != nil {
		return nil, err
	}
	s, truckloads, from := m.search, m.truckloads, m.from
	to := slices.IndexFunc(r.Trips, func(t Trip) bool { return t.Job.ID == transfer.Trip })
	switch {
	case transfer.Trip == "":
		h, err := s.emptyTruckload(truckloads, transfer.Vehicle)
		if err != nil {
			return nil, err
		}
		to, truckloads = len(truckloads), append(truckloads, h)
	case to < 0:
		return nil, fmt.Errorf("there is no trip %q", transfer.Trip)
	case to == from:
		return r, nil
	}
	move := m.withPieces
	if m.stock != nil {
		move = m.withUnits
	}
	edited, err := move(r, truckloads, to)
	if err != nil {
		return nil, err
	}
	// A move does not answer for what was wrong before it.
	if err := edited.audit(j); err != nil && r.audit(j) == nil {
		return nil, err
	}
	return edited, nil
}

// withPieces makes the move to the truckload at to.
func (m *moving) withPieces(r *Result, truckloads []*truckload, to int) (_ *Result, err error) {
	s, from := m.search, m.from
	if truckloads[to], err = s.withLot(truckloads[to], &m.lot); err != nil {
		return nil, cmp.Or(s.err, err)
	}
	if from >= 0 {
		if truckloads[from], err = s.without(truckloads[from], m.lot.pieces); err != nil {
			return nil, cmp.Or(s.err, err)
		}
	}
	return s.edited(r, truckloads), nil
}

// truckloadsOf reads a result back.
func (s *search) truckloadsOf(r *Result) (truckloads []*truckload, _ error) {
	for i := range r.Trips {
		t := &r.Trips[i]
		k := s.kindNamed(t.Vehicle)
		if k == nil || slices.ContainsFunc(t.Plan.Placements, func(pl job.Placement) bool {
			_, known := s.pieceNamed[pl.Parcel]
			return !known || pl.Orientation.Apply(pl.Box().Size()).X == 0
		}) {
			return nil, errors.New("the trips are not those of this job")
		}
		truckloads = append(truckloads, &truckload{kind: k, spots: s.spotsOf(&t.Plan), route: s.routeNamed(t.Plan.Route), trip: t})
	}
	return truckloads, nil
}

// routeNamed leaves out the stops that the job does not know.
func (d *instance) routeNamed(ids []string) (route []int32) {
	for _, id := range ids {
		if at := slices.IndexFunc(d.Stops, func(s trip.Stop) bool { return s.ID == id }); at > 0 {
			route = append(route, int32(at))
		}
	}
	return route
}

func (d *instance) kindNamed(id string) *kind {
	if at := slices.IndexFunc(d.kinds, func(k kind) bool { return k.ID == id }); at >= 0 {
		return &d.kinds[at]
	}
	return nil
}

func (s *search) emptyTruckload(truckloads []*truckload, vehicle string) (*truckload, error) {
	k, used := s.kindNamed(vehicle), 0
	for _, h := range truckloads {
		if h.kind == k {
			used++
		}
	}
	if k == nil || used >= k.count {
		return nil, fmt.Errorf("no vehicle %q is on hand", vehicle)
	}
	return &truckload{kind: k}, nil
}

// goingWith returns the pieces that move with one. From is its trip, or negative if it is unplaced.
func (s *search) goingWith(piece int32, truckloads []*truckload, from int) []int32 {
	var beside []int32
	if from >= 0 {
		beside = truckloads[from].pieces()
	} else {
		aboard := make([]bool, len(s.pieces))
		for _, h := range truckloads {
			for _, spot := range h.spots {
				aboard[spot.piece] = true
			}
		}
		for i := range s.pieces {
			if !aboard[i] && (s.pieces[i].barred == "" || int32(i) == piece) {
				beside = append(beside, int32(i))
			}
		}
	}
	groups := s.bundles(beside, true)
	return groups[slices.IndexFunc(groups, func(group []int32) bool { return slices.Contains(group, piece) })]
}

// withLot loads a truckload again with a lot added, on the shortest route that fits.
func (s *search) withLot(h *truckload, l *lot) (*truckload, error) {
	return s.fitAny(h.kind, append(h.pieces(), l.pieces...), s.routesWith(h, l), attempt{earlier: h.spots, work: moveWork})
}

// routesWith returns the routes worth trying for a truckload with a lot added: the least late first, and then the cheapest.
func (s *search) routesWith(h *truckload, l *lot) [][]int32 {
	k := h.kind
	added := slices.DeleteFunc(slices.Clone(l.route), func(stop int32) bool { return slices.Contains(h.route, stop) })
	var routes [][]int32
	for at := range len(h.route) + 1 {
		routes = append(routes, s.InTurn(slices.Insert(slices.Clone(h.route), at, added...)))
	}
	type rated struct {
		route []int32
		late  trip.Ticks
		cost  float64
	}
	var ranked []rated
	for _, route := range routes {
		late, over := k.Clock.Lateness(route)
		ranked = append(ranked, rated{route, late + over, k.Cost(k.Round(route...))})
	}
	slices.SortStableFunc(ranked, func(a, b rated) int { return cmp.Or(cmp.Compare(a.late, b.late), cmp.Compare(a.cost, b.cost)) })
	var tried [][]int32
	for _, r := range ranked[:min(len(ranked), moveTries)] {
		tried = append(tried, r.route)
	}
	return append(tried, routes[len(routes)-1], routes[0])
}

// fitAny loads the pieces for the first route that fits, or says why the first does not.
func (s *search) fitAny(k *kind, pieces []int32, routes [][]int32, a attempt) (*truckload, error) {
	for n, route := range routes {
		if slices.ContainsFunc(routes[:n], func(tried []int32) bool { return slices.Equal(tried, route) }) {
			continue
		}
		if loaded, _ := s.fit(k, pieces, route, a); loaded != nil {
			return loaded, nil
		}
	}
	return nil, s.refusalOf(k, pieces, routes[0])
}

func (d *instance) refusalOf(k *kind, pieces, route []int32) *RefusalError {
	refusal := &RefusalError{Reason: cmp.Or(d.refusal(k, pieces, route), NoSpace)}
	if slices.Contains([]Reason{Window, Shift, Duration}, refusal.Reason) {
		refusal.Times = new(k.Clock.Timetable(route))
	}
	return refusal
}

// without loads a truckload again less some pieces. The rest may no longer stand, and a short cut may be the longer way.
func (s *search) without(h *truckload, gone []int32) (*truckload, error) {
	rest := &truckload{kind: h.kind, spots: slices.DeleteFunc(slices.Clone(h.spots), func(s spot) bool { return slices.Contains(gone, s.piece) })}
	if len(rest.spots) == 0 {
		return rest, nil
	}
	return s.fitAny(h.kind, rest.pieces(), [][]int32{s.served(h.route, rest.pieces())}, attempt{earlier: rest.spots, work: 8 * moveWork})
}

// edited returns the truckloads as a result in which the trips keep their names, and unplaced pieces their reasons.
func (s *search) edited(r *Result, truckloads []*truckload) *Result {
	var trips []Trip
	for i, h := range truckloads {
		if changed := i >= len(r.Trips) || h.trip != &r.Trips[i]; changed && len(h.spots) > 0 && s.rules.Aim == job.Steady {
			s.steadyOne(h, moveWork)
		}
		if t := s.audited(h); len(h.spots) > 0 {
			if trips = append(trips, *t); i < len(r.Trips) {
				trips[len(trips)-1].Job.ID = r.Trips[i].Job.ID
			}
		}
	}
	for _, u := range r.Unplaced {
		s.why[s.pieceNamed[u.Parcel]] = u.Reason
	}
	return s.resultOf(trips, s.why)
}
