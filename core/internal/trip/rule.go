// Package trip knows whether a trip is allowed and what it costs. Routers only propose; the audit states each rule again.
//
// A trip is known by two summaries that join in constant time, after Vidal et al. (2013): its [Cargo], which is
// the same in any order, and its [Stretch], which is not. Each rule is one file, and judges one of the two.
package trip

// rules are in the order in which a refusal names them.
var rules = []*rule{&noRoad, &skills, &stops, &kilometres, &payload, &order, &windows, &shift, &duration, &room}

// rule is one condition on a trip. It gives either carries or drives.
type rule struct {
	// name is the reason that a result gives.
	name string
	// binds reports whether the rule can matter to a vehicle at all.
	binds   func(*Vehicle, *Network) bool
	carries func(*Vehicle, Cargo) bool
	// drives judges the stretch from the depot back to the depot.
	drives func(*Vehicle, Stretch) bool
}

// Carries reports whether the rules allow the cargo, in whatever order it is delivered.
func (v *Vehicle) Carries(c Cargo) bool {
	for _, r := range v.rules {
		if r.carries != nil && !r.carries(v, c) {
			return false
		}
	}
	return true
}

// Drives reports whether the rules allow a round trip, whatever it carries.
func (v *Vehicle) Drives(round Stretch) bool { return v.Refusal(Cargo{}, round) == "" }

// Refusal names the first rule that a trip breaks, or is empty.
func (v *Vehicle) Refusal(c Cargo, round Stretch) string {
	for _, r := range v.rules {
		if r.carries != nil && !r.carries(v, c) || r.drives != nil && !r.drives(v, round) {
			return r.name
		}
	}
	return ""
}
