package units

import (
	"cmp"
	"math"
	"slices"

	"github.com/stowline/stowline/core/internal/planning/rule"
	"github.com/stowline/stowline/core/internal/planning/stack"
	"github.com/stowline/stowline/core/job"
)

const (
	// offeredKinds bounds the kinds that one fill chooses among, so that the work grows in step with the list.
	offeredKinds = 48
	// layerCover is the least share of the deck for a layer of one product under others.
	layerCover = 0.8
	// tidyGain is how much fuller a mixed unit must be, to be taken over one of whole layers or of one product.
	tidyGain = 1.04
	// fullest is more of a unit's room than mixed cartons ever fill.
	fullest = 0.97
	// reworked is the most units that are emptied and filled again together.
	reworked = 5
	// evenShare is the part of a heap's budget that is kept for evening out the heights, in so many halvings with so wide a beam.
	evenShare, evenSteps, evenBeam = 0.2, 4, 8
	// The beam widens by one after passesAtWidth passes, up to about widestBeam. The first uprightPasses tip no carton.
	passesAtWidth, widestBeam, uprightPasses = 3, 24, 5
	// A kind that ends up on the last unit gains up to awkwardGain of its worth, and each pass forgets a share of all gains.
	awkwardGain, forgetting = 0.25, 0.08
)

// heap is a lot that goes onto as few units as it can, and then as even ones.
type heap struct {
	*former
	*lot
	limitMM int
	// flat says that its units are to be stacked.
	flat bool
	// upright says that tipping cartons has not saved a pallet.
	upright bool
	piles   [][]stack.Placed
}

func (h *heap) units() (all []built) {
	for _, p := range h.piles {
		all = append(all, built{h.filler, h.ground(p)})
	}
	return all
}

func (h *heap) size() (pieces int) {
	for _, p := range h.piles[max(0, len(h.piles)-2*reworked):] {
		pieces += len(p)
	}
	return pieces
}

func (h *heap) first() {
	slices.SortStableFunc(h.kinds, lowestFirst)
	h.upright = h.carrier.Kind == job.PalletCarrier
	if h.piles = h.stackAll(h.whole(), h.limitMM, 1, math.MaxInt); h.upright && h.mightBeFewer() && h.mayTip() {
		h.upright = false
		if fewer := h.stackAll(h.whole(), h.limitMM, 1, len(h.piles)-1); fewer != nil {
			h.piles = fewer
		} else {
			h.upright = true
		}
	}
}

func (h *heap) mayTip() bool {
	return slices.ContainsFunc(h.kinds, func(k *stack.Kind) bool {
		return slices.ContainsFunc(k.Turns, func(t rule.Turn) bool { return t.Size.Z != k.HeightMM })
	})
}

// lowestFirst offers sturdy and large pieces first, so that the small and the delicate ones end up on top.
func lowestFirst(a, b *stack.Kind) int {
	return cmp.Or(stack.PhaseOf(a)-stack.PhaseOf(b), cmp.Compare(b.Volume, a.Volume))
}

// whole puts all of the lot on offer.
func (h *heap) whole() []*stack.Kind {
	for _, k := range h.kinds {
		k.Left = len(h.pieces[k])
	}
	return slices.Clone(h.kinds)
}

// emptied puts the pieces of some piles on offer.
func (h *heap) emptied(piles [][]stack.Placed) (kinds []*stack.Kind) {
	all := slices.Concat(piles...)
	for _, pl := range all {
		pl.Kind.Left = 0
	}
	for _, pl := range all {
		if pl.Kind.Left++; pl.Kind.Left == 1 {
			kinds = append(kinds, pl.Kind)
		}
	}
	slices.SortStableFunc(kinds, lowestFirst)
	return kinds
}

// stackAll fills one unit after another. It returns nil if that takes more than so many, or a piece is over the limit.
func (h *heap) stackAll(kinds []*stack.Kind, limitMM, width, most int) (piles [][]stack.Placed) {
	takeAgain := func(pile []stack.Placed) {
		for len(pile) > 0 && take(pile) {
			piles = append(piles, pile)
		}
		kinds = slices.DeleteFunc(kinds, func(k *stack.Kind) bool { return k.Left == 0 })
	}
	for _, k := range slices.Clone(kinds) {
		if len(kinds) > 1 {
			takeAgain(h.ofOneProduct(k, limitMM))
		}
	}
	for len(kinds) > 0 {
		pile := h.fullestOf(kinds, limitMM, width)
		if len(pile) == 0 || len(piles) >= most {
			return nil
		}
		takeAgain(pile)
	}
	if len(piles) > most {
		return nil
	}
	return piles
}

// take removes a pile's pieces from the offer, if they are all there.
func take(pile []stack.Placed) bool {
	short := false
	for _, pl := range pile {
		pl.Kind.Left--
		short = short || pl.Kind.Left < 0
	}
	if short {
		giveBack(pile)
	}
	return !short
}

func giveBack(pile []stack.Placed) {
	for _, pl := range pile {
		pl.Kind.Left++
	}
}

// ofOneProduct returns a unit of whole layers of a kind, if there is enough of it for one that is as full as a mixed one would be.
func (h *heap) ofOneProduct(k *stack.Kind, limitMM int) []stack.Placed {
	const mixedFill = 0.8
	room := mixedFill * float64(h.book.Room.X*h.book.Room.Y) * float64(limitMM)
	if float64(k.Left)*float64(k.Volume) < room {
		return nil
	}
	pile := h.Layers(stack.Order{Kinds: []*stack.Kind{k}, LimitMM: limitMM, Upright: h.upright}, layerCover)
	if float64(volumeOf(pile)) < room {
		return nil
	}
	return pile
}

// fullestOf fills one unit on whole layers, and from the deck, and takes the better.
func (h *heap) fullestOf(kinds []*stack.Kind, limitMM, width int) []stack.Placed {
	o, cover := stack.Order{Kinds: kinds[:min(len(kinds), offeredKinds)], LimitMM: limitMM, Flat: h.flat, Upright: h.upright}, layerCover
	if len(kinds) == 1 {
		cover = 0
	}
	var layered []stack.Placed
	if o.Base = h.Layers(o, cover); len(o.Base) > 0 {
		// Like cartons stay in their pattern, and a top that is to be stacked on stays flat.
		if layered = o.Base; len(kinds) > 1 && !h.flat || len(layered) < kinds[0].Left && !h.flat {
			layered = h.fill(o, kinds, width)
		}
		if len(kinds) == 1 && len(layered) == kinds[0].Left {
			return layered
		}
	}
	o.Base = nil
	mixed := h.fill(o, kinds, width)
	var left int
	for _, k := range kinds {
		left += k.Left
	}
	if len(layered) == left || len(mixed) < left && h.worthOf(mixed) < tidyGain*h.worthOf(layered) {
		return layered
	}
	return mixed
}

func (h *heap) worthOf(pile []stack.Placed) (worth float64) {
	for _, pl := range pile {
		worth += pl.Kind.Worth
	}
	if h.flat && len(pile) > 0 && h.bearsKG(pile) == 0 {
		worth /= 2
	}
	return worth
}

// fill tops a base up from the first kinds, and then from the last, which are the smallest, for as long as many of those go in.
func (h *heap) fill(o stack.Order, kinds []*stack.Kind, width int) []stack.Placed {
	for rest := kinds[len(o.Kinds):]; ; {
		take(o.Base)
		pile := h.Fill(o, width, h.more)
		giveBack(o.Base)
		if len(rest) == 0 || len(rest) < len(kinds)-offeredKinds && len(pile)-len(o.Base) < offeredKinds/2 {
			return pile
		}
		// Small pieces are kept for the gaps, so they are not on offer while there is room for larger ones.
		n := min(len(rest), offeredKinds)
		if len(pile)-len(o.Base) >= offeredKinds {
			o.Kinds, rest = rest[:n], rest[n:]
		} else {
			o.Kinds, rest = rest[len(rest)-n:], rest[:len(rest)-n]
		}
		o.Base = pile
	}
}

func (h *heap) improve() {
	until := h.until
	h.until -= int64(evenShare * float64(until-h.work()))
	// Units that are filled to the brim are kept only if that has saved one.
	kept, upright := h.piles, h.upright
	for pass := 0; pass < passesAtWidth*widestBeam && len(h.kinds) > 1 && h.more() && h.mightBeFewer(); pass++ {
		h.upright = upright && pass < uprightPasses
		for end := len(h.piles); end > 1 && h.more(); end -= reworked - 1 {
			h.rework(max(0, end-reworked), end, 2+pass/passesAtWidth)
		}
		if cmp.Or(h.places(h.piles)-h.places(kept), len(h.piles)-len(kept)) < 0 {
			kept, upright = h.piles, h.upright
		}
	}
	h.piles, h.upright = kept, upright
	for _, k := range h.kinds {
		k.Worth = float64(k.Volume)
	}
	h.until = until
	h.evenOut()
}

func (h *heap) mightBeFewer() bool {
	var volume, kg float64
	for _, pl := range slices.Concat(h.piles...) {
		volume, kg = volume+float64(pl.Kind.Volume), kg+pl.Kind.WeightKG
	}
	fewer := float64(len(h.piles) - 1)
	return volume <= fewer*fullest*float64(h.book.Room.X*h.book.Room.Y)*float64(h.limitMM) && kg <= fewer*h.book.PayloadKG
}

// rework fills some units again with a wider beam, together with the last, and keeps them if the last is then emptier, or gone.
func (h *heap) rework(from, end, width int) {
	last := len(h.piles) - 1
	end = min(end, last)
	old := append(slices.Clone(h.piles[from:end]), h.piles[last])
	piles := h.stackAll(h.emptied(old), h.limitMM, width, len(old))
	if piles == nil {
		return
	}
	slices.SortStableFunc(piles, func(a, b []stack.Placed) int { return cmp.Compare(volumeOf(b), volumeOf(a)) })
	for _, k := range h.emptied(old) {
		k.Worth += float64(forgetting * (float64(k.Volume) - k.Worth))
	}
	for _, k := range h.emptied(piles[len(piles)-1:]) {
		k.Worth *= 1 + float64(awkwardGain*h.dice.Float64())
	}
	if cmp.Or(h.places(piles)-h.places(old), len(piles)-len(old), cmp.Compare(volumeOf(piles[len(piles)-1]), volumeOf(old[len(old)-1]))) < 0 {
		h.piles = slices.Concat(h.piles[:from], piles[:len(piles)-1], h.piles[end:last], piles[len(piles)-1:])
	}
}

// evenOut looks for the lowest limit under which the last units stay as few. It mixes no product that has units of its own.
func (h *heap) evenOut() {
	var old, others [][]stack.Placed
	last := h.piles[len(h.piles)-1]
	for _, p := range slices.Backward(h.piles) {
		if len(old) < reworked && (!isOneProduct(p) || isOneProduct(last) && p[0].Kind == last[0].Kind) {
			old = append(old, p)
		} else {
			others = append(others, p)
		}
	}
	slices.Reverse(others)
	all := slices.Concat(old...)
	low, high := int(volumeOf(all)/int64(len(old)*h.book.Room.X*h.book.Room.Y)), peakOf(all)
	for step := 0; step < evenSteps && h.carrier.Kind == job.PalletCarrier && high-low > h.limitMM/20; step++ {
		until, limit := h.until, (low+high)/2
		h.until = h.work() + (until-h.work())/int64(evenSteps-step)
		var piles [][]stack.Placed
		for width := 1; width <= evenBeam && piles == nil && (h.more() || width == 1 && h.left > 0); width *= 2 {
			piles = h.stackAll(h.emptied(old), limit, width, len(old))
		}
		if h.until = until; piles == nil || h.places(piles) > h.places(old) {
			low = limit
		} else {
			old, high, h.piles = piles, peakOf(slices.Concat(piles...)), slices.Concat(others, piles)
		}
	}
}

func isOneProduct(pile []stack.Placed) bool {
	return !slices.ContainsFunc(pile, func(pl stack.Placed) bool { return pl.Kind != pile[0].Kind })
}
