package trip

// Cargo sums up what some visits take of a vehicle.
type Cargo struct {
	// Volume is in mm³.
	Volume, KG    float64
	Pieces, Stops int
}

// Plus joins two cargoes for different stops.
func (a Cargo) Plus(b Cargo) Cargo {
	return Cargo{a.Volume + b.Volume, a.KG + b.KG, a.Pieces + b.Pieces, a.Stops + b.Stops}
}

// Stretch sums up visits that are made one after the other. The zero value is no visit.
type Stretch struct {
	Metres float64
	// First and Last are the places at its ends. Placed is false if none of its stops has one.
	First, Last int32
	// FirstTurn and LastTurn are the turns at its ends. Visited is false if it has no stop.
	FirstTurn, LastTurn        int32
	Placed, Visited, OutOfTurn bool
	// The rest depends on the vehicle, and is known only of a round that [Vehicle.Round] gives.
	// It misses a window, is back after its shift, or goes to a stop without a skill that is needed there.
	Late, Overtime, Unskilled bool
	// cutOff goes to a stop that no road leads to.
	cutOff bool
	// Time is from leaving to being back.
	Time Ticks
}

// Depot is the stretch with which every trip begins and ends.
var Depot = Stretch{Placed: true}

// Join returns the stretch of one and then the other.
func (r *Roads) Join(a, b Stretch) Stretch {
	switch {
	case a.Placed && b.Placed:
		a.Metres, a.Last = a.Metres+r.Metres(a.Last, b.First)+b.Metres, b.Last
	case b.Placed:
		a.Metres, a.First, a.Last, a.Placed = b.Metres, b.First, b.Last, true
	}
	switch {
	case a.Visited && b.Visited:
		a.OutOfTurn, a.LastTurn = a.OutOfTurn || b.OutOfTurn || a.LastTurn > b.FirstTurn, b.LastTurn
	case b.Visited:
		a.OutOfTurn, a.FirstTurn, a.LastTurn, a.Visited = b.OutOfTurn, b.FirstTurn, b.LastTurn, true
	}
	return a
}

// Visit returns the stretch of one stop.
func (n *Network) Visit(stop int32) Stretch {
	s := &n.Stops[stop]
	return Stretch{First: s.Place, Last: s.Place, FirstTurn: s.Turn, LastTurn: s.Turn, Placed: s.Place != 0, Visited: true}
}

// Round returns the stretch from the depot over those stops and back, with no regard to time.
func (n *Network) Round(route ...int32) Stretch {
	round := Depot
	for _, stop := range route {
		round = n.Join(round, n.Visit(stop))
	}
	return n.Join(round, Depot)
}
