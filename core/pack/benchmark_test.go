package pack_test

import (
	"testing"

	"github.com/stowline/stowline/core/job"
	"github.com/stowline/stowline/core/pack"
	"github.com/stowline/stowline/core/sample"
)

// BenchmarkPlan is for profiling. The figures in the docs come from tools/bench.
func BenchmarkPlan(b *testing.B) {
	trailer := &job.Vehicle{LengthMM: 13620, WidthMM: 2460, HeightMM: 2700}
	for _, c := range []struct {
		name    string
		job     sample.Options
		options pack.Options
	}{
		{"paper", sample.Options{Stops: 6, Preload: sample.PreloadScan}, pack.Options{Strategy: pack.Paper}},
		{"first", sample.Options{Stops: 6, Preload: sample.PreloadScan}, pack.Options{}},
		{"door", sample.Options{Stops: 150, RoughMM: 5, EnvelopePercent: 20}, pack.Options{}},
		{"trailer", sample.Options{Parcels: 3000, Stops: 20, Vehicle: trailer}, pack.Options{}},
		{"search", sample.Options{Stops: 6}, pack.Options{Effort: 400}},
	} {
		j := sample.Delivery(c.job)
		b.Run(c.name, func(b *testing.B) {
			b.ReportAllocs()
			for b.Loop() {
				plan, err := pack.Plan(b.Context(), j, c.options, 1, nil)
				if err != nil {
					b.Fatal(err)
				}
				b.ReportMetric(plan.Metrics.Density, "density")
			}
		})
	}
}
