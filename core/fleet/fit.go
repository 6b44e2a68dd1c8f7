package fleet

import (
	"cmp"
	"math"
	"math/rand/v2"
	"slices"

	"github.com/stowline/stowline/core/internal/budget"
	"github.com/stowline/stowline/core/internal/planning/load"
	"github.com/stowline/stowline/core/internal/planning/tight"
	"github.com/stowline/stowline/core/job"
	"github.com/stowline/stowline/core/pack"
)

// How long fill goes on.
const (
	untilLoaded = false
	toTheEnd    = true
)

// fill has package pack load what it can of the pieces, starting from earlier spots if there are any.
// The truckload has its trip if all of them are aboard.
func (s *search) fill(k *kind, pieces, route []int32, earlier []spot, work int64, goOn bool) *truckload {
	j := s.jobFor(k, pieces, route)
	options := pack.Options{Seed: s.dice.Uint64() >> 1, Effort: int(max(0, work) / budget.PerEffort)}
	for _, spot := range earlier {
		options.Previous = append(options.Previous, s.placement(spot))
	}
	s.work += auditWork + auditWorkEach*int64(len(pieces))
	planner, err := pack.NewPlanner(j, options)
	if err != nil {
		s.err = cmp.Or(s.err, err)
		return &truckload{kind: k}
	}
	for counted := int64(0); ; planner.Step() {
		s.work, counted = s.work+planner.Work()-counted, planner.Work()
		if s.tick(); planner.Done() || s.left == 0 || !goOn && len(planner.Best().Unplaced) == 0 {
			break
		}
	}
	h := &truckload{kind: k, route: route, spots: s.spotsOf(planner.Best())}
	if len(h.spots) == len(pieces) {
		h.trip = s.tripOf(k, j, planner.Best(), route)
	} else {
		h.route = s.served(route, h.pieces())
	}
	// Where the job gives its own distances, a short cut may be the longer way.
	if !k.Drives(k.Round(h.route...)) {
		return &truckload{kind: k}
	}
	return h
}

// attempt says how hard to try a fit.
type attempt struct {
	// earlier is a layout worth following.
	earlier []spot
	// width asks for package tight alone, with that beam and those dice. With none, work is what package pack may use.
	width int
	dice  *rand.Rand
	work  int64
}

// hopeless is what a fit misses by if no other attempt could do better.
const hopeless = math.MaxFloat32

// fit answers "does this fit?". It loads every piece under the trip's rules and the load's,
// or else returns the share of their volume that it missed.
func (s *search) fit(k *kind, pieces, route []int32, a attempt) (_ *truckload, missed float64) {
	if s.refusal(k, pieces, route) != "" || a.width > 0 && len(pieces) > tight.MaxPieces {
		return nil, hopeless
	}
	widths := []int{a.width}
	if a.width == 0 {
		widths = []int{1, 8, 64}
	}
	for i := 0; i < len(widths) && (a.width > 0 || len(pieces) <= fewPieces && k.suitsTight()); i++ {
		var layout []load.Placement
		packer := s.lineUp(k, pieces, route, a.earlier)
		layout, missed = packer.All(s.offer, widths[i], a.dice)
		s.work, packer.Work = s.work+packer.Work, 0
		if layout != nil {
			return &truckload{kind: k, route: slices.Clone(route), spots: s.spotsIn(layout)}, 0
		}
	}
	if a.width > 0 {
		return nil, missed
	}
	h := s.fill(k, pieces, route, a.earlier, a.work, untilLoaded)
	if h.trip == nil {
		return nil, 1 - s.volumeOf(h.spots)/s.demandOf(pieces).Volume
	}
	return h, 0
}

// refusal returns why no packing could put those pieces on that route, if there is such a reason.
func (d *instance) refusal(k *kind, pieces, route []int32) Reason {
	z := d.demandOf(pieces)
	z.Stops = len(route)
	reason := Reason(k.Refusal(z.Cargo, k.Round(route...)))
	if !z.kinds.has(k) && (reason == "" || reason == NoSpace) {
		return TooLarge
	}
	return reason
}

// audited returns a truckload's trip. Should the audit not pass all of it, the truckload keeps what does pass, which may be nothing.
func (s *search) audited(h *truckload) *Trip {
	// Package tight knows nothing of standing on the road, so its layout is then only the last resort.
	if h.trip == nil && len(h.spots) > 0 && len(h.spots) <= tight.MaxPieces && s.rules.Aim == job.Steady {
		if steady := s.fill(h.kind, h.pieces(), h.route, nil, 0, untilLoaded); steady.trip != nil {
			*h = *steady
		}
	}
	for h.trip == nil && len(h.spots) > 0 {
		*h = *s.fill(h.kind, h.pieces(), h.route, h.spots, 0, untilLoaded)
	}
	return h.trip
}
