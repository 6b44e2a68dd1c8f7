package testjobs

import (
	"strconv"

	"pgregory.net/rapid"

	"github.com/stowline/stowline/core/job"
)

// anyCarriers gives the job carriers as small as its parcels, and has some or all of those name one.
func anyCarriers(t *rapid.T, j *job.Job) {
	ids := make([]string, between(t, 1, 3))
	for i := range ids {
		ids[i] = text(t, "K"+strconv.Itoa(i))
		j.Carriers = append(j.Carriers, job.Carrier{
			ID: ids[i], Kind: pick(t, job.PalletCarrier, job.Tote, job.Cage),
			LengthMM: pick(t, 320, 420), WidthMM: pick(t, 220, 310), HeightMM: pick(t, 250, 400),
		})
	}
	for _, fill := range []func(*job.Carrier){
		func(c *job.Carrier) { c.Name = text(t, "carrier") },
		func(c *job.Carrier) { c.DeckMM = 20 },
		func(c *job.Carrier) { c.WallMM = 5 },
		func(c *job.Carrier) { c.TareKG = 1.5 },
		func(c *job.Carrier) { c.MaxKG = pick(t, 20.0, 200) },
		func(c *job.Carrier) { c.MaxLoadKG = new(pick(t, 80.0, 0)) },
	} {
		column(t, j.Carriers, fill)
	}
	for range 2 {
		column(t, j.Parcels, func(p *job.Parcel) { p.Carrier = pick(t, ids...) })
	}
}
