package search

import (
	"math/rand/v2"
	"slices"
	"testing"

	"github.com/stowline/stowline/core/internal/planning/load"
	"github.com/stowline/stowline/core/internal/planning/problem"
	"github.com/stowline/stowline/core/job"
)

// rateBelt rates a shuffled belt by the parcels that it leaves out, and by how the rest stand.
func rateBelt(t *testing.T, j *job.Job) float64 {
	const perLeftOut, perLost = 0.1, 2
	p, err := problem.New(j)
	if err != nil {
		t.Fatal(j.ID, err)
	}
	placements := ushered(p, p.Rules.Choice, rand.New(rand.NewPCG(1, 1)))
	var loaded, all int64
	for _, pl := range placements {
		loaded += p.Items[pl.Item].Volume
	}
	for i := range p.Items {
		all += p.Items[i].Volume
	}
	return -perLeftOut*float64(len(p.Items)-len(placements)) - perLost*(1-float64(loaded)/float64(all)) -
		load.Stability(p, placements).Risk() - perOnEnd*shareOnEnd(placements)
}

// ushered loads a shuffled belt far faster than package belt: it keeps one front, and takes each best offer as it is.
func ushered(p *problem.Problem, choice int, dice *rand.Rand) (placements []load.Placement) {
	const patience = 4
	all, volume := slices.Concat(p.Groups...), int64(0)
	for _, i := range all {
		volume += p.Items[i].Volume
	}
	u := NewUsher(load.New(p), all, len(all), volume)
	for _, group := range p.Groups {
		coming := slices.DeleteFunc(slices.Clone(group), func(i int) bool { return len(p.Items[i].Turns) == 0 })
		dice.Shuffle(len(coming), func(a, b int) { coming[a], coming[b] = coming[b], coming[a] })
		for waited := 0; len(coming) > 0; {
			hand := coming[:min(choice, len(coming))]
			if waited >= patience*choice {
				hand = hand[:1]
			}
			item := hand[0]
			if offers := u.Offers(hand); len(offers) > 0 {
				item, placements = offers[0].Item, append(placements, offers[0].Placement)
				u.front.copyOf(u.beam.fronts[0])
			}
			if waited++; item == hand[0] {
				waited = 0
			}
			isIt := func(i int) bool { return i == item }
			coming, u.awkward = slices.DeleteFunc(coming, isIt), slices.DeleteFunc(u.awkward, isIt)
			u.volume, u.count = u.volume-p.Items[item].Volume, u.count-1
		}
	}
	return placements
}
