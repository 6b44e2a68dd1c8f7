package units

import (
	"slices"

	"github.com/stowline/stowline/core/internal/planning/stack"
	"github.com/stowline/stowline/core/job"
)

// heftyDensity is how many times as dense as a pallet's sturdy cartons a fragile one must be, to be better off on the deck.
const heftyDensity = 2

// ground takes heavy fragile goods, such as wine, from the top of light ones down to the deck, where the rest still fits beside them.
func (h *heap) ground(pile []stack.Placed) []stack.Placed {
	var kg, volume float64
	for _, pl := range pile {
		if !pl.Kind.Fragile {
			kg, volume = kg+pl.Kind.WeightKG, volume+float64(pl.Kind.Volume)
		}
	}
	isHefty := func(k *stack.Kind) bool {
		return k.Fragile && k.Packaging != job.Vinyl && k.WeightKG*volume > heftyDensity*kg*float64(k.Volume)
	}
	if h.carrier.Kind == job.Tote || !slices.ContainsFunc(pile, func(pl stack.Placed) bool { return isHefty(pl.Kind) && pl.Box.Z0 > 0 }) {
		return pile
	}
	o := stack.Order{Kinds: h.emptied([][]stack.Placed{pile}), LimitMM: h.limitMM, Upright: h.upright}
	o.Grounded = slices.DeleteFunc(slices.Clone(o.Kinds), func(k *stack.Kind) bool { return !isHefty(k) })
	if grounded := h.Fill(o, 1, nil); len(grounded) == len(pile) {
		return grounded
	}
	return pile
}
