package blocks

// What each operation counts for in a budget, in units of about 10 ns.
// A budget counts these and never time, so that all machines make the same load.
const (
	// Making the catalogue.
	workPerStockedItem  = 10
	workPerGrid         = 20
	workPerSortedShape  = 15
	workPerMatch        = 4
	workPerTriedJoin    = 8
	workPerKeptJoin     = 30
	workPerOrderedBlock = 20
	workPerIndexedBlock = 12
	workPerFixedSolid   = 30

	// Choosing and making a move.
	workPerLedgeChoice  = 2
	workPerStockScan    = 5
	workPerPrescore     = 2
	workPerScore        = 2
	workPerContactScore = 3
	workPerSupport      = 2
	workPerHeldGrid     = 2
	workPerLedgeInsert  = 2
	workPerFrontUpdate  = 4
	workPerStockUpdate  = 2
	workPerStateCopy    = 8
	workPerSortedChild  = 12

	// Putting a layout into a loading order.
	workPerSequence        = 100
	workPerSortedCarton    = 12
	workPerSequencedCarton = 100
)

// These say how many of a kind a plain scan passes in one unit.
const (
	barriersPerWork, facesPerWork, updatedFacesPerWork = 2, 2, 2
	hiddenFacesPerWork                                 = 3
	cartonsPerWork, surveyedFacesPerWork               = 4, 4
	copiesPerWork, comparedLedgesPerWork               = 4, 4
	waitsPerWork                                       = 5
	solidsPerWork, cutLedgesPerWork                    = 6, 6
	rankedLedgesPerWork                                = 8
	// A word holds one bit for each of 64 blocks.
	setWordsPerWork, scannedWordsPerWork, maskedWordsPerWork = 4, 8, 16
)
