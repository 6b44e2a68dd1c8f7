package trip

// shift has a vehicle back by the end of its shift. That it leaves no earlier than the start is part of its clock.
var shift = rule{
	name:   "shift",
	binds:  func(v *Vehicle, _ *Network) bool { return v.Duty.ShiftS != nil },
	drives: func(_ *Vehicle, round Stretch) bool { return !round.Overtime },
}
