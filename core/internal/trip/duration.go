package trip

// duration keeps a trip within max_duration_s.
var duration = rule{
	name:   "duration",
	binds:  func(v *Vehicle, _ *Network) bool { return v.Duty.MaxDurationS > 0 },
	drives: func(v *Vehicle, round Stretch) bool { return round.Time <= v.Clock.longest },
}
