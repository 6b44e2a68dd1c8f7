package fleet

import (
	"cmp"
	"context"
	"math/rand/v2"
	"slices"

	"github.com/stowline/stowline/core/internal/budget"
	"github.com/stowline/stowline/core/job"
)

const (
	// steadyShare is the part of the budget that goes to making the loads stand, where that is the aim.
	steadyShare = 0.25
	// auditWork and auditWorkEach are about what it takes to audit a trip, and each piece on it.
	auditWork, auditWorkEach = 30_000, 2_000
	// auditRest is how many times the work of auditing a result passes before the next is audited.
	auditRest = 20
)

// search is one thread's work on a job.
type search struct {
	*instance
	ctx    context.Context
	budget budget.Budget
	dice   *rand.Rand
	report func(*search)

	work int64
	// spent is the share of the budget that is gone, and left an estimate of the work that remains.
	spent float64
	left  int64
	// sharing is the share of the budget that goes to sharing out the cargo.
	sharing float64

	loader
	lots []lot
	// hasPriorities says that some lots are more urgent than others.
	hasPriorities bool
	// dedicated are the trips that take a part of a stop which no vehicle can hold, and onHand the vehicles left after them.
	dedicated []*truckload
	onHand    []int
	why       map[int32]Reason

	// pending is the best sharing so far, if it is not yet audited, and published the one that is.
	pending, published []*truckload
	nextAudit          int64
	best               *Result
	// err is the first error of package pack. That load counts as one that does not fit.
	err error
}

func newSearch(ctx context.Context, d *instance, b budget.Budget, seed uint64, report func(*search)) *search {
	s := &search{instance: d, ctx: ctx, budget: b, dice: newDice(seed), report: report, sharing: 1, why: map[int32]Reason{}}
	s.loader = newLoader(d)
	if d.rules.Aim == job.Steady {
		s.sharing -= steadyShare
	}
	if d.sizeBreaksTies() {
		s.sharing -= downsizeShare
	}
	for i := range d.kinds {
		s.onHand = append(s.onHand, d.kinds[i].count)
	}
	s.tick()
	return s
}

func newDice(seed uint64) *rand.Rand { return rand.New(rand.NewPCG(seed, 0)) }

func (s *search) run() {
	s.makeLots()
	if s.gathers() {
		s.sharing -= gatherShare
	}
	few := s.fewToAVehicle()
	switch classes := s.classes(); {
	case len(s.lots) == 0:
		s.propose(nil)
	case classes != nil:
		s.fillContainers(classes, few)
	case few:
		s.routeChecked()
	default:
		s.routeInBulk()
	}
	if s.publish(); s.gathers() && s.left > 0 {
		work := int64(gatherShare / (1 - s.sharing) * float64(s.left))
		s.sharing += gatherShare
		s.gather(work)
	}
	if s.sizeBreaksTies() {
		s.downsize()
	}
	if s.rules.Aim == job.Steady {
		s.steady()
	}
	s.report(s)
}

// tick looks at the budget and reports, if that is due. It is work itself, so that a loop which counts no other
// still uses up an effort, and comes to see the clock and a cancellation.
func (s *search) tick() {
	if s.work++; !s.budget.Due(s.work) {
		return
	}
	// What is found last must still be audited.
	reserve := int64(len(s.pending))*auditWork + int64(min(len(s.pending), 1)*len(s.pieces))*auditWorkEach
	if s.spent, s.left = s.budget.Used(s.work), s.budget.Left(s.work); s.left <= reserve || s.ctx.Err() != nil {
		s.spent, s.left = 1, 0
	}
	s.report(s)
}

// stage returns how far the sharing out has come, from 0 to 1.
func (s *search) stage() float64 {
	s.tick()
	return min(1, s.spent/s.sharing)
}

// toShare estimates the work that is left for sharing out.
func (s *search) toShare() int64 {
	if s.stage() == 1 {
		return 0
	}
	return int64(float64(s.left) * (s.sharing - s.spent) / (1 - s.spent))
}

// propose notes the best sharing so far. Auditing it waits while that would take too much of the time.
func (s *search) propose(truckloads []*truckload) {
	s.pending = append(append([]*truckload{}, s.dedicated...), truckloads...)
	s.publishIfDue()
}

func (s *search) publishIfDue() {
	if s.work >= s.nextAudit {
		s.publish()
	}
}

// publish makes a result of the pending truckloads.
func (s *search) publish() {
	if s.pending == nil {
		return
	}
	began, first, truckloads := s.work, s.best == nil, s.pending
	s.pending = nil
	s.adoptIfBetter(truckloads)
	s.work += int64(20 * len(s.pieces))
	s.nextAudit = s.work + auditRest*(s.work-began)
	if first && s.allLoose() {
		s.planInTurn()
	}
	if first && s.gathers() {
		s.gather(0)
	}
}

// adoptIfBetter audits the truckloads, and reports whether they are now the best.
func (s *search) adoptIfBetter(truckloads []*truckload) bool {
	slices.SortStableFunc(truckloads, func(a, b *truckload) int { return cmp.Or(a.kind.index-b.kind.index, len(b.spots)-len(a.spots)) })
	result := s.resultFor(truckloads)
	if !Better(result, s.best) {
		return false
	}
	s.best, s.published = result, truckloads
	return true
}

func (s *search) resultFor(truckloads []*truckload) *Result {
	var trips []Trip
	for _, h := range truckloads {
		if t := s.audited(h); t != nil {
			trips = append(trips, *t)
		}
	}
	return s.resultOf(trips, s.why)
}

// steady spends the rest of the budget on the trips' plans, which so far only had to load everything.
func (s *search) steady() {
	pieces := 0
	for _, h := range s.published {
		pieces += len(h.spots)
	}
	for _, h := range s.published {
		if s.tick(); s.left == 0 || pieces == 0 {
			break
		}
		work := s.left / int64(pieces) * int64(len(h.spots))
		pieces -= len(h.spots)
		s.steadyOne(h, work)
	}
	s.best = s.resultFor(s.published)
}

func (s *search) steadyOne(h *truckload, work int64) {
	if better := s.fill(h.kind, h.pieces(), h.route, h.spots, work, toTheEnd); better.trip != nil {
		*h = *better
	}
}
