package fleet

import (
	"cmp"
	"maps"
	"slices"

	"github.com/stowline/stowline/core/internal/planning/tight"
	"github.com/stowline/stowline/core/internal/trip"
)

const (
	// aloneShare is the part of the budget in which large stops are tried by themselves, or split.
	aloneShare = 0.3
	// fewPieces is the most that package tight loads better than package pack does.
	fewPieces = 40
	// usualFill is a guess at how full a vehicle gets, for choosing a method.
	usualFill = 0.7
	// airyFill is the fill under which a vehicle that is full by weight or stops is not worth packing while routes still change.
	airyFill = 0.1
	// offerShare bounds, in vehicles' volumes, what is offered to one vehicle that is to be filled.
	offerShare = 1.2
)

// lot is cargo that goes on one trip: a stop's pieces, with those of the stops that share a consignment
// with it; or, of the pieces with no stop, a single one or a consignment.
type lot struct {
	pieces []int32
	// route is its stops in the order in which they are served. Its stretch takes the turn of the first,
	// since a later stop of it may have to wait for those of other lots.
	route []int32
	trip.Stretch
	// loose says that the rest of its stop may go on other trips.
	loose bool
	// singleStop says that it is all of one stop, and nothing else.
	singleStop bool
	demand
	// priority is the highest of its stops', and urgency the volume that leaving it behind counts for beyond its own.
	priority int
	urgency  float64
	// alone is the lot by itself in the roomiest vehicle, if that has been tried.
	alone *truckload
}

// demand is what a lot or a tour takes of a vehicle.
type demand struct {
	trip.Cargo
	// bulk is the volume with the space that it is likely to waste.
	bulk float64
	lots int
	// kinds could take each of its lots.
	kinds kindSet
}

func (a *demand) add(b *demand) {
	a.Cargo, a.bulk, a.lots = a.Plus(b.Cargo), a.bulk+b.bulk, a.lots+b.lots
	for i := range a.kinds {
		a.kinds[i] &= b.kinds[i]
	}
}

// bears reports whether nothing but the route or the packing could keep that demand off the kind.
func (k *kind) bears(z *demand) bool { return z.kinds.has(k) && k.Carries(z.Cargo) }

var anyKind = kindSet{1<<64 - 1, 1<<64 - 1, 1<<64 - 1, 1<<64 - 1}

// makeLots sorts the pieces that can go into lots, each of which some vehicle is known to hold.
func (s *search) makeLots() {
	var going []int32
	for i := range s.pieces {
		if s.pieces[i].barred == "" {
			going = append(going, int32(i))
		}
	}
	groups := s.bundles(going, true)
	// A stop that must be split takes its vehicles at once.
	slices.SortStableFunc(groups, func(a, b []int32) int { return s.priorityOf(b) - s.priorityOf(a) })
	for _, pieces := range groups {
		switch l := s.lotOf(pieces); {
		case s.holdsAlone(&l):
			s.lots = append(s.lots, l)
		case len(groups) == 1 && len(l.route) == 1:
			s.loosen(pieces)
		default:
			s.split(l)
		}
	}
	s.weighPriorities()
}

// bundles groups pieces that share a consignment or, if byStop, a stop.
func (d *instance) bundles(pieces []int32, byStop bool) (groups [][]int32) {
	leaders := make([]int, len(pieces))
	var leaderOf func(n int) int
	leaderOf = func(n int) int {
		if leaders[n] != n {
			leaders[n] = leaderOf(leaders[n])
		}
		return leaders[n]
	}
	first := map[[2]string]int{}
	for n, i := range pieces {
		leaders[n] = n
		bonds := [][2]string{{"", d.pieces[i].Consignment}}
		if byStop {
			bonds = append(bonds, [2]string{d.pieces[i].Stop, ""})
		}
		for _, bond := range bonds {
			if other, seen := first[bond]; seen {
				a, b := leaderOf(n), leaderOf(other)
				leaders[max(a, b)] = min(a, b)
			} else if bond != [2]string{} {
				first[bond] = n
			}
		}
	}
	groups = make([][]int32, len(pieces))
	for n, i := range pieces {
		groups[leaderOf(n)] = append(groups[leaderOf(n)], i)
	}
	return slices.DeleteFunc(groups, func(g []int32) bool { return g == nil })
}

func (d *instance) lotOf(pieces []int32) lot {
	l, stops := lot{pieces: pieces, demand: d.demandOf(pieces), priority: d.priorityOf(pieces)}, map[int32]bool{}
	for _, i := range pieces {
		stops[d.pieces[i].stop] = true
	}
	l.singleStop = len(stops) == 1 && !stops[trip.NoStop]
	delete(stops, trip.NoStop)
	// Several stops are few, so the soonest due and then the nearest will do for their order.
	for left := slices.Sorted(maps.Keys(stops)); len(left) > 0; {
		next := slices.MinFunc(left, func(a, b int32) int {
			p, q := &d.Stops[a], &d.Stops[b]
			return cmp.Or(cmp.Compare(p.Turn, q.Turn), cmp.Compare(p.Span().Latest, q.Span().Latest), cmp.Compare(d.Metres(l.Last, p.Place), d.Metres(l.Last, q.Place)))
		})
		left = slices.DeleteFunc(left, func(s int32) bool { return s == next })
		l.route, l.Stretch = append(l.route, next), d.Join(l.Stretch, d.Visit(next))
	}
	l.Stops, l.loose, l.LastTurn = len(l.route), len(l.route) == 0, l.FirstTurn
	if l.loose {
		l.Stretch = d.Visit(trip.NoStop)
	}
	for i := range d.kinds {
		if k := &d.kinds[i]; k.Refusal(l.Cargo, k.Round(l.route...)) != "" {
			l.kinds.drop(k)
		}
	}
	return l
}

// demandOf sums up some pieces as one lot, with no stops counted.
func (d *instance) demandOf(pieces []int32) demand {
	z := demand{lots: 1, kinds: anyKind}
	for _, i := range pieces {
		p := &d.pieces[i]
		z.Cargo, z.kinds = z.Plus(trip.Cargo{Volume: p.volume, KG: p.WeightKG, Pieces: 1}), z.kinds.and(p.kinds)
	}
	z.bulk = z.Volume
	return z
}

// holdsAlone tries a lot by itself, in the roomiest vehicles first, and strikes off the kinds that do not hold it.
func (s *search) holdsAlone(l *lot) bool {
	for _, k := range s.byRoom() {
		if !l.kinds.has(k) {
			continue
		}
		// Thousands of single pieces are not worth a plan each.
		if l.Pieces == 1 && !k.suitsTight() {
			return true
		}
		if l.alone, _ = s.fit(k, l.pieces, l.route, attempt{work: s.aloneWork(l.Pieces)}); l.alone != nil {
			return true
		}
		l.kinds.drop(k)
	}
	return false
}

func (d *instance) byRoom() (kinds []*kind) {
	for i := range d.kinds {
		kinds = append(kinds, &d.kinds[i])
	}
	slices.SortStableFunc(kinds, func(a, b *kind) int { return cmp.Compare(b.Volume, a.Volume) })
	return kinds
}

func (s *search) aloneWork(pieces int) int64 {
	return int64(aloneShare * float64(s.toShare()) * float64(pieces) / float64(len(s.pieces)))
}

// loosen lets the pieces of a job's only stop, which no vehicle holds, be shared out freely.
func (s *search) loosen(pieces []int32) {
	for _, bundle := range s.bundles(pieces, false) {
		if l := s.lotOf(bundle); s.holdsAlone(&l) {
			l.loose, l.singleStop, l.Stops = true, false, 0
			l.FirstTurn, l.LastTurn = max(1, l.FirstTurn), max(1, l.LastTurn)
			s.lots = append(s.lots, l)
		} else {
			s.leaveBehind(bundle)
		}
	}
}

// leaveBehind gives up on a piece or a consignment that no vehicle holds.
func (s *search) leaveBehind(pieces []int32) {
	for _, i := range pieces {
		if s.pieces[i].Consignment != "" {
			s.why[i] = Consignment
		}
	}
}

// split sends full vehicles with a lot that no vehicle holds, until what is left of it can go with others.
func (s *search) split(l lot) {
	// A consignment that cannot go even by itself must not make its stop take a vehicle of its own.
	going := slices.DeleteFunc(s.bundles(l.pieces, false), func(bundle []int32) bool {
		alone := s.lotOf(bundle)
		stuck := (len(bundle) > 1 || l.Pieces <= tight.MaxPieces) && (len(bundle) == l.Pieces || !s.holdsAlone(&alone))
		if stuck {
			s.leaveBehind(bundle)
		}
		return stuck
	})
	left := slices.Concat(going...)
	if len(left) == l.Pieces {
		h := s.fullest(going)
		if h == nil {
			return
		}
		s.dedicated, s.onHand[h.kind.index] = append(s.dedicated, h), s.onHand[h.kind.index]-1
		left = notAboard(left, h)
	}
	for _, pieces := range s.bundles(left, true) {
		if rest := s.lotOf(pieces); s.holdsAlone(&rest) {
			s.lots = append(s.lots, rest)
		} else {
			s.split(rest)
		}
	}
}

// fullest loads the vehicle on hand that takes some of the bundles at the least cost for their volume.
func (s *search) fullest(bundles [][]int32) (best *truckload) {
	var bestRate float64
	for _, k := range s.byRoom() {
		var pieces, route []int32
		var volume float64
		for _, bundle := range bundles {
			if s.onHand[k.index] == 0 || volume > offerShare*k.Volume {
				break
			}
			l := s.lotOf(bundle)
			wider := s.InTurn(append(slices.Clone(route), l.route...))
			if l.kinds.has(k) && k.Refusal(trip.Cargo{Stops: len(wider)}, k.Round(wider...)) == "" {
				pieces, route, volume = append(pieces, bundle...), wider, volume+l.Volume
			}
		}
		if min(volume, k.Volume)/k.Cost(k.Round(route...)) <= bestRate {
			continue
		}
		h := s.fill(k, pieces, route, nil, s.aloneWork(len(pieces))/int64(2*len(s.kinds)), untilLoaded)
		if rate := s.volumeOf(h.spots) / k.Cost(k.Round(h.route...)); rate > bestRate {
			best, bestRate = h, rate
		}
	}
	return best
}

// fewToAVehicle reports whether every vehicle will be full with few enough pieces for package tight.
func (s *search) fewToAVehicle() bool {
	var all trip.Cargo
	for i := range s.lots {
		if all = all.Plus(s.lots[i].Cargo); s.lots[i].Pieces > tight.MaxPieces {
			return false
		}
	}
	all.Volume /= usualFill
	return !slices.ContainsFunc(s.kinds, func(k kind) bool {
		return k.count > 0 && (float64(all.Pieces)/max(1, k.Share(all)) > fewPieces || !k.suitsTight())
	}) && slices.ContainsFunc(s.kinds, func(k kind) bool { return all.Volume/k.Volume > airyFill*k.Share(all) })
}
