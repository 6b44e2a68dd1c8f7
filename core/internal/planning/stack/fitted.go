package stack

// The sets of weights, as columns of fitted. docs/fitting.md says where they came from.
const (
	forOpen   = iota // a pallet
	forWalled        // a tote or a cage
)

// fitted has a row for each weight, in their order, and a column for each set. `make fit` rewrites the columns.
var fitted = [features][2]float32{
	wVolume:        {1, 1},
	wBase:          {2, 2},
	wBaseBelow:     {1, 1},
	wHeight:        {0, 0},
	wHeavy:         {0.2, 0.2},
	wWeak:          {-1.5, -1.5},
	wTipped:        {-0.2, -0.2},
	wSlender:       {-0.2, -0.2},
	wTwins:         {0.1, 0.1},
	wRise:          {-0.2, -0.2},
	wLowRoof:       {-0.7, -0.7},
	wHeld:          {0.5, 0.5},
	wUsed:          {0.7, 0.7},
	wTies:          {0.4, 0.4},
	wContact:       {0.7, 0.7},
	wEdge:          {0.7, 0.7},
	wLevelBeside:   {1.5, 1.5},
	wLevelAnywhere: {0.2, 0.2},
	wStepped:       {-0.1, -0.1},
	wSliver:        {-1.2, -1.2},
	wSnug:          {0.3, 0.3},
	wFromCorner:    {-1, -1},
}
