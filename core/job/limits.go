package job

// The limits on a job. They lie well above real use, and keep coordinates within 32 bits and the
// sum of all volumes within 64.
const (
	// MaxFileBytes bounds a job, a plan or a cargo list.
	MaxFileBytes = 50 << 20
	// MaxParcels counts pieces, after quantities.
	MaxParcels = 20_000
	// MaxStops counts the stops listed and those that only parcels name.
	MaxStops = 2_000
	// MaxLengthMM bounds every size and coordinate.
	MaxLengthMM = 50_000
	// MaxWeightKG bounds every weight, payload and strength.
	MaxWeightKG = 1_000_000
	// MaxTextBytes bounds ids, names and barcodes.
	MaxTextBytes = 500
	// MaxNoteBytes bounds a note for the driver.
	MaxNoteBytes = 4000
	// MaxScanCells holds a 16 m trailer at 1 cm.
	MaxScanCells = 1 << 27
	// MinCellMM is the edge of a scan's finest cells.
	MinCellMM = 5
	// MaxCellMM is the edge of a scan's coarsest cells.
	MaxCellMM = 50

	maxObstacles = 100_000
	maxFleet     = 200
	maxCost      = 1e12
	maxDetour    = 5
	maxDistance  = 1e15
)

func maxItems(field string) int {
	switch field {
	case "stops", "route":
		return MaxStops
	case "distances", "durations":
		return MaxStops + 1
	case "fleet":
		return maxFleet
	case "obstacles":
		return maxObstacles
	}
	return MaxParcels
}
