package stack

// The sets of weights, as columns of fitted. docs/fitting.md says where they came from.
const (
	forOpen   = iota // a pallet
	forWalled        // a tote or a cage
)

// fitted has a row for each weight, in their order, and a column for each set. `make fit` rewrites the columns.
var fitted = [features][2]float32{
	wVolume:        {0.49, 1.79},
	wBase:          {1.03, 1.66},
	wBaseBelow:     {0.9, 1.06},
	wHeight:        {1.06, 0.99},
	wHeavy:         {0.28, 0.67},
	wWeak:          {-1.26, -1.88},
	wTipped:        {-0.14, -0.12},
	wSlender:       {-0.27, -0.17},
	wTwins:         {0.57, 0.74},
	wRise:          {0.66, 0.21},
	wLowRoof:       {-1.59, -0.7},
	wHeld:          {-1.52, -0.44},
	wUsed:          {1.52, 0.4},
	wTies:          {0.25, 0.26},
	wContact:       {0.98, 1.2},
	wEdge:          {2.73, 1.21},
	wLevelBeside:   {3.03, 0.64},
	wLevelAnywhere: {-0.18, 0.16},
	wStepped:       {1.32, 0.16},
	wSliver:        {-0.69, -0.19},
	wSnug:          {1.32, 1.1},
	wFromCorner:    {-0.29, -1.12},
}
