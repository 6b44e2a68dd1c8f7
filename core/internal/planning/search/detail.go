package search

// detail says how much of the front a pass keeps, and how closely it looks at it.
type detail struct {
	// kinds is the size of a batch, and sketches the number of offers tried for each place in the beam.
	kinds, sketches int
	// tops is the size beyond which a front is trimmed, and drawn together.
	tops int
	// moves is how many of a space's best moves must be found, at most shortlistLength.
	moves int32
	// fitCredit is how much of a good fit a move is credited with before its fit is worked out, up to fullCredit.
	fitCredit int64
	// rescoresNear says that a space is scored again when a parcel goes in beside it.
	rescoresNear bool
	// leansLate says that lean is priced only for the moves that are offered, and does not help to choose them.
	leansLate bool
	// oneStop says that the pass is over one small stop, whose parcels are kept close. With no choice of stops, that stands more of them on end.
	oneStop bool
}

var (
	fine = detail{kinds: 96, sketches: 3, tops: 420, moves: shortlistLength, fitCredit: fullCredit, rescoresNear: true}
	// steadily is for a draft, whose few fronts gain more from trying more moves than from finding the very best.
	steadily = detail{kinds: 96, sketches: 5, tops: 420, moves: shortlistLength, fitCredit: fullCredit / 2, rescoresNear: true}
	// coarse is for the first plan, which someone is waiting for, and coarsest for that of a long load.
	coarse   = detail{kinds: 16, sketches: 3, tops: 160, moves: 2, fitCredit: fullCredit / 2}
	coarsest = detail{kinds: 16, sketches: 2, tops: 100, moves: 2, leansLate: true}
)

const (
	fullCredit = 4
	// longLoad is the number of parcels from which a first plan is made at the coarsest detail.
	longLoad = 1000
)

func detailFor(pass, pieces int) detail {
	switch {
	case pass > 0:
		return fine
	case pieces >= longLoad:
		return coarsest
	}
	return coarse
}
