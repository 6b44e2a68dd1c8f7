package trip

import "slices"

// noRoad sends nobody to a stop that the job's table of roads does not reach.
var noRoad = rule{
	name: "no_road",
	binds: func(_ *Vehicle, n *Network) bool {
		return slices.ContainsFunc(n.Stops, func(s Stop) bool { return s.cutOff })
	},
	drives: func(_ *Vehicle, round Stretch) bool { return !round.cutOff },
}
