package sample

import (
	"fmt"

	"github.com/stowline/stowline/core/job"
)

// Coordinates are in units of 0.00001 degrees, which is about a metre.
const (
	depotLat = 3749790
	depotLng = 12702760
)

func degrees(units int) float64 { return float64(units) / 1e5 }

// zones are neighbourhoods of southern Seoul, each with its rough offset from the depot.
var zones = []struct {
	name        string
	north, east int
}{
	{"Yeoksam", 250, 1000}, {"Samseong", 1600, 2900}, {"Nonhyeon", 1500, 300}, {"Daechi", 100, 3400},
	{"Banpo", 700, -2400}, {"Dogok", -900, 1900}, {"Cheongdam", 2700, 2100}, {"Seocho", -900, -1300},
	{"Apgujeong", 3200, 300}, {"Yangjae", -2500, 900}, {"Gaepo", -1700, 3500}, {"Bangbae", -1500, -3600},
}

// stops returns whole zones while there are enough of them, and else addresses spread over the zones.
func stops(d dice, count int) []job.Stop {
	all := make([]job.Stop, count)
	for i := range all {
		zone := zones[i%len(zones)]
		id, spread := zone.name, 200
		if count > len(zones) {
			id, spread = fmt.Sprintf("%s %d", zone.name, i/len(zones)+1), 700
		}
		all[i] = job.Stop{
			ID:  id,
			Lat: new(degrees(depotLat + zone.north + d.between(-spread, spread))),
			Lng: new(degrees(depotLng + zone.east + d.between(-spread, spread))),
		}
	}
	return all
}
