package fleet

import (
	"math"
	"slices"
)

// mostInTurn bounds the pieces that are offered in all when leftovers are planned in turn. Each vehicle
// is offered all that is left, so the work grows with the square of their number, and the gain shrinks.
const mostInTurn = 12_000

// allLoose reports whether any piece may go on any trip.
func (s *search) allLoose() bool {
	return len(s.lots) > 0 && len(s.dedicated) == 0 && !slices.ContainsFunc(s.lots, func(l lot) bool { return !l.loose })
}

// loosePieces returns the pieces of all lots.
func (s *search) loosePieces() (pieces []int32) {
	for i := range s.lots {
		pieces = append(pieces, s.lots[i].pieces...)
	}
	return pieces
}

// planInTurn does what a clerk would with no fleet: plan one vehicle, then another for its leftovers, and so on.
// It is a part of the first answer, so it takes none of the search's work or dice.
func (s *search) planInTurn() {
	clerk := *s
	clerk.dice, clerk.report = newDice(0), func(*search) {}
	pieces, route, offers := s.loosePieces(), s.lots[0].route, mostInTurn
	all := s.demandOf(pieces)
	for _, k := range s.byRoom() {
		fewest := math.Ceil(k.Share(all.Cargo) - 1e-9)
		needed := float64(len(pieces)) * (fewest + 1) / 2
		beaten := s.standing().beats(objective{cost: fewest * k.Cost(k.Round(route...)) * (1 + 1e-9)})
		if beaten || needed > float64(offers) || !k.Drives(k.Round(route...)) {
			continue
		}
		offers -= int(needed)
		var truckloads []*truckload
		for left := pieces; len(left) > 0 && len(truckloads) < k.count; {
			h := clerk.fill(k, left, route, nil, 0, untilLoaded)
			if clerk.audited(h) == nil {
				break
			}
			truckloads, left = append(truckloads, h), notAboard(left, h)
		}
		s.adoptIfBetter(truckloads)
	}
}

// notAboard returns those of the pieces that a truckload lacks.
func notAboard(pieces []int32, h *truckload) []int32 {
	aboard := slices.Sorted(slices.Values(h.pieces()))
	return slices.DeleteFunc(slices.Clone(pieces), func(i int32) bool { _, found := slices.BinarySearch(aboard, i); return found })
}

// standing is the objective of the published truckloads.
func (s *search) standing() (o objective) {
	aboard := make([]bool, len(s.pieces))
	for _, h := range s.published {
		for _, spot := range h.spots {
			aboard[spot.piece] = true
		}
		o.cost += h.kind.Cost(h.kind.Round(h.route...))
	}
	for _, i := range s.loosePieces() {
		if !aboard[i] {
			o.missed += s.pieces[i].volume
		}
	}
	return o
}
