package dock

import (
	"slices"

	"github.com/stowline/stowline/core/audit"
	"github.com/stowline/stowline/core/verdict"
)

// Departure is the step before the door closes, and the proof of loading after it.
type Departure struct {
	// Check is of the truck as it is now.
	Check DepartureCheck `json:"check"`
	// Seals are all that the door has had, in order. Only the last can still stand.
	Seals  []SealRecord `json:"seals"`
	Photos []Photo      `json:"photos"`
	// PhotoRoom is how many more photos can be added now, and PhotoBytes the most that each may have.
	PhotoRoom  int `json:"photo_room"`
	PhotoBytes int `json:"photo_bytes"`
}

// DepartureCheck judges what is confirmed as aboard, whatever else was planned.
type DepartureCheck struct {
	// Clear says that nothing below is wrong.
	Clear    bool    `json:"clear"`
	Parcels  int     `json:"parcels"`
	WeightKG float64 `json:"weight_kg"`
	// Unweighed counts the parcels with no weight, which the axles leave out.
	Unweighed int `json:"unweighed"`
	// Absent should be aboard and are not. Those of a cancelled stop, or that another truck has, are not among them.
	Absent []Absent `json:"absent"`
	// Cancelled are aboard, for stops that are cancelled.
	Cancelled []string `json:"cancelled"`
	// Secured, Unsecured and Skipped count the depot's securing that is confirmed, still open, and skipped.
	Secured   int `json:"secured"`
	Unsecured int `json:"unsecured"`
	Skipped   int `json:"skipped"`
	// Loose counts the parcels that may fall on leaving the depot, unless all of that securing is in.
	Loose    int                `json:"loose"`
	Axles    []verdict.AxlePeak `json:"axles"`
	Warnings []audit.Warning    `json:"warnings"`
}

// Absent is a parcel that is not aboard. Why is as in [Held], or empty if loading ended before its turn.
type Absent struct {
	Parcel string `json:"parcel"`
	Why    string `json:"why,omitempty" ts:"Held['why']"`
	// Unit is the one that it did not go into.
	Unit string `json:"unit,omitempty"`
}

// Departure checks the truck, and gives its seals and photos.
func (r *Run) Departure() (Departure, error) {
	check, err := r.departureCheck()
	return Departure{
		Check: check, Seals: listOf(r.seals), Photos: listOf(r.photos), PhotoRoom: r.photoRoom(), PhotoBytes: mostPhotoBytes,
	}, err
}

func (r *Run) departureCheck() (DepartureCheck, error) {
	j, plan := r.AsLoaded()
	v, err := r.verdictAsDriven(j, *plan, r.cancelledInWay(r.loaded))
	if err != nil {
		return DepartureCheck{}, err
	}
	weights := audit.Balance(j, r.loaded)
	c := DepartureCheck{
		Parcels: len(r.loaded), WeightKG: weights.TotalKG, Absent: r.absent(), Axles: listOf(v.Axles), Warnings: listOf(weights.Warnings),
		Unweighed: weights.Unweighed,
		Cancelled: without(parcelsOf(r.loaded), func(id string) bool { return !r.isCancelled(id) }),
	}
	for _, step := range r.securingSteps(0) {
		switch step.State {
		case stepDone:
			c.Secured++
		case stepSkipped:
			c.Skipped++
		default:
			c.Unsecured++
		}
	}
	if c.Secured == 0 || c.Unsecured+c.Skipped > 0 {
		c.Loose = v.Loose
	}
	badAxle := slices.ContainsFunc(c.Axles, func(a verdict.AxlePeak) bool { return a.Over || a.Light })
	c.Clear = !badAxle && len(c.Absent)+len(c.Cancelled)+c.Unsecured+c.Skipped+c.Loose+len(c.Warnings) == 0
	return c, nil
}

func (r *Run) isCancelled(id string) bool {
	return len(r.cancelled) > 0 && len(notAmong(r.deliveredAt(id), r.cancelled)) == 0
}

func (r *Run) absent() []Absent {
	list, noRoom := []Absent{}, setOf(idsOf(r.unplaced))
	for _, h := range r.sizeless() {
		list = append(list, Absent{Parcel: h.Parcel, Why: h.Why})
	}
	for i := range r.pieces {
		id := r.pieces[i].ID
		why := r.heldAs(id).Why
		if noRoom[id] {
			why = heldNoRoom
		}
		if why == heldHanded || r.isCancelled(id) {
			continue
		}
		if !r.marks[i].loaded {
			list = append(list, Absent{Parcel: id, Why: why})
		}
		list = append(list, r.lacks(id)...)
	}
	return list
}
