package verdict

import (
	"math"
	"slices"

	"github.com/stowline/stowline/core/geom"
)

// The figures of EN 12195-1:2010 for the road. docs/formats.md gives the formulas.
const (
	forwardG, otherG           = 0.8, 0.5
	forwardSafety, otherSafety = 1.25, 1.1
	// rowGrip is what each further piece side by side adds against tipping, by rubbing on the next.
	rowGrip = 0.25
	// mostAbreast bounds the pieces that are trusted to add so.
	mostAbreast = 5
	matFriction = 0.6
	daNPerKG    = 0.981
	// oneStrapMM is the longest row that one strap keeps from turning.
	oneStrapMM = 1500
)

func (s Side) force() (g, safety float64) {
	if s == Cab {
		return forwardG, forwardSafety
	}
	return otherG, otherSafety
}

// tipping is the share of its weight with which a piece must be pressed down so as not to tip that way.
// A raised piece is taken to tip about the floor, with its pile.
func tipping(b geom.Box, toward Side) float64 {
	g, _ := toward.force()
	return g*float64(b.Z0+b.Z1)/float64(toward.extent(b)) - 1
}

// straps advises straps over those pieces: one entry for rows that adjoin and come off at the same stop.
// A machine's row has its own, or its many straps would seem to be shared with its neighbours.
func (l *leg) straps(pieces []*bulky) (advice []Securing) {
	lastStop, afterMachine := 0, false
	for _, row := range rowsOf(pieces) {
		box, stop, held := row[0].Box, len(l.Route), make([]shift, len(row))
		for n, p := range row {
			box = around(box, p.Box)
			if at := slices.Index(l.Route, l.parcels[p.placement].Stop); at >= 0 {
				stop = min(stop, at)
			}
			held[n].placement = p.placement
		}
		count, toward := l.strapsOver(row, box, l.rules.Friction)
		onMats, _ := l.strapsOver(row, box, max(matFriction, l.rules.Friction))
		box.Z0, held[0].toward = 0, toward
		s := l.securing(Strap, box, held...)
		s.Straps, s.StrapsOnMats, s.Friction, s.TensionDaN = count, onMats, l.rules.Friction, l.rules.StrapTensionDaN
		joins := !afterMachine && !hasMachine(row)
		afterMachine = hasMachine(row)
		if n := len(advice) - 1; n >= 0 && joins && stop == lastStop && advice[n].Box().SharedX(box) >= -mostPlayMM {
			last := &advice[n]
			last.setBox(around(last.Box(), box))
			last.Straps, last.StrapsOnMats, last.Parcels = last.Straps+count, last.StrapsOnMats+onMats, append(last.Parcels, s.Parcels...)
			continue
		}
		advice, lastStop = append(advice, s), stop
	}
	for n := range advice {
		advice[n].OverFragile = l.fragileUnder(advice[n].Box())
	}
	return advice
}

// fragileUnder reports whether straps from wall to wall over a box may meet a fragile piece: in it, or as high beside it.
func (l *leg) fragileUnder(box geom.Box) bool {
	return slices.ContainsFunc(l.aboard, func(i int) bool {
		b := l.box(i)
		return l.parcels[i].Fragile && b.SharedX(box) > 0 && (b.SharedY(box) > 0 || b.Z1 >= box.Z1)
	})
}

// rowsOf sorts pieces, from the cab on, into rows that a strap across the vehicle can press together.
// One that is much lower than its neighbours would lie slack under their strap, and so begins a row of its own.
func rowsOf(pieces []*bulky) (rows [][]*bulky) {
	slices.SortStableFunc(pieces, func(a, b *bulky) int { return a.X0 - b.X0 })
	for _, p := range pieces {
		at := slices.IndexFunc(rows, func(row []*bulky) bool {
			return p.X0+p.X1 < 2*row[0].X1 && 2*min(p.pileMM, row[0].pileMM) > max(p.pileMM, row[0].pileMM)
		})
		if at < 0 {
			at, rows = len(rows), append(rows, nil)
		}
		rows[at] = append(rows[at], p)
	}
	return rows
}

// strapsOver counts the straps that keep a row from sliding and tipping, and gives the way that needs the most.
func (l *leg) strapsOver(row []*bulky, box geom.Box, friction float64) (count int, worst Side) {
	// Each end is hooked to the floor at the wall.
	sine := func(runMM int) float64 { return float64(box.Z1) / math.Sqrt(float64(box.Z1*box.Z1+runMM*runMM)) }
	sinA := (sine(box.Y0) + sine(l.vehicle.WidthMM-box.Y1)) / 2
	most := -1.0
	for k, toward := range sides {
		g, safety := toward.force()
		var slideKG, tipKG float64
		loose, abreast := 0, 0
		for _, p := range row {
			if !p.held[k] {
				loose++
				slideKG += float64(p.kg*(g-friction)) / friction
				tipKG += float64(p.kg * max(0, tipping(p.Box, toward)))
				if p.Z0 == 0 && toward.sideways() {
					abreast++
				}
			}
		}
		grip := float64(rowGrip * float64(max(0, min(abreast, mostAbreast)-1)))
		need := max(0, slideKG/sinA, tipKG/(sinA+grip)) * daNPerKG * safety / (2 * l.rules.StrapTensionDaN)
		if loose > 0 && need > most {
			most, worst = need, toward
		}
	}
	least := 1
	if box.Size().X > oneStrapMM || hasMachine(row) {
		least = 2
	}
	return max(least, int(math.Ceil(most))), worst
}

func hasMachine(row []*bulky) bool {
	return slices.ContainsFunc(row, func(p *bulky) bool { return p.kg > machineKG })
}
