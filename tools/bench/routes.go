package main

import (
	"fmt"
	"math"
	"math/rand/v2"
	"time"

	"github.com/stowline/stowline/core/route"
)

// instance is a routing problem. Its optimum is 0 if that is not known.
type instance struct {
	name      string
	distances [][]float64
	optimum   float64
}

// routes times the round trips natively, and holds them against known optima.
func (b *bench) routes() (*table, error) {
	instances := []instance{b.streetGrid(4, 4), b.streetGrid(10, 20), b.streetGrid(40, 50)}
	if b.tsplibDir != "" {
		published, err := readTSPLIB(b.tsplibDir)
		if err != nil {
			return nil, err
		}
		instances = append(instances, published...)
	}
	t := newTable("Instance", "Points", "Length", "Over the optimum", "ms")
	for _, in := range instances {
		start := time.Now()
		tour := route.Tour(in.distances)
		ms := millisecondsSince(start)
		var length float64
		for i, stop := range tour {
			length += in.distances[stop][tour[(i+1)%len(tour)]]
		}
		excess := "not known"
		if in.optimum > 0 {
			excess = fmt.Sprintf("%.2f%%", 100*(length/in.optimum-1))
		}
		t.row("%s | %d | %.0f | %s | %.0f", in.name, len(tour), length, excess, ms)
	}
	return t, nil
}

// streetGrid has a stop at each crossing, in random order. With an even side, one block a stop is the optimum.
func (b *bench) streetGrid(rows, columns int) instance {
	const blockM = 100
	var points []point
	for _, at := range rand.New(rand.NewPCG(b.seed, 0)).Perm(rows * columns) {
		points = append(points, point{float64(at / columns * blockM), float64(at % columns * blockM)})
	}
	return instance{fmt.Sprintf("street grid %d×%d", rows, columns), distancesOf(points, straightLine), float64(len(points) * blockM)}
}

type point struct{ x, y float64 }

func straightLine(a, b point) float64 { return math.Round(math.Hypot(a.x-b.x, a.y-b.y)) }

func distancesOf(points []point, distance func(a, b point) float64) [][]float64 {
	distances := make([][]float64, len(points))
	for i, from := range points {
		for _, to := range points {
			distances[i] = append(distances[i], distance(from, to))
		}
	}
	return distances
}
