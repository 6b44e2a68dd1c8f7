package fleet

import (
	"context"
	"slices"
	"time"

	"github.com/stowline/stowline/core/job"
	"github.com/stowline/stowline/core/units"
)

const (
	// palletShare is the part of the budget for pallets and cages. Of what is left, a round gives roundShare to routing and toteShare to totes.
	palletShare, roundShare, toteShare = 0.25, 0.65, 0.25
	// roomGrowth is how much more room is kept after each routing whose totes do not go in.
	roomGrowth = 1.15
	// firstRounds bounds the routings for a first answer, and searchRounds those that have a budget.
	firstRounds, searchRounds = 6, 3
	// showEvery is the share of a round that passes before totes are again formed only to be shown.
	showEvery = 0.3
)

// NoRoom is why a line goes loose on a trip that could not be loaded with its totes.
const NoRoom units.Reason = "no_room"

func hasUnits(j *job.Job) bool { return len(j.Units) > 0 || j.WantsUnits() }

// part returns the options with that share of the budget.
func (o Options) part(share float64) Options {
	effort, limit := int(share*float64(o.Effort)), time.Duration(share*float64(o.Time))
	// Of two limits, one that comes to nothing must not leave the other to run alone.
	if o.Effort > 0 && effort == 0 || o.Time > 0 && limit == 0 {
		effort, limit = 0, 0
	}
	o.Effort, o.Time = effort, limit
	return o
}

// unitPlanner shares out a job with carriers.
type unitPlanner struct {
	*stock
	ctx     context.Context
	options Options
	threads int
	report  func(Progress)
	// spent is the share of the budget that finished steps had.
	spent float64
	shown Progress
}

func planUnits(ctx context.Context, j *job.Job, o Options, threads int, report func(Progress)) (*Result, error) {
	p := &unitPlanner{ctx: ctx, options: o, threads: threads, report: report}
	share := 0.0
	if slices.ContainsFunc(j.Parcels, func(line job.Parcel) bool { c := j.CarrierNamed(line.Carrier); return c != nil && c.Kind != job.Tote }) {
		share = palletShare
	}
	part := o.part(share)
	formed, err := units.Form(ctx, j, units.Options{Seed: o.Seed, Effort: part.Effort, Time: part.Time, Now: o.Now, Report: func(spent float64) { p.show(share*spent, nil) }})
	if err != nil {
		return nil, err
	}
	p.stock, p.spent = newStock(j, &formed.Job, formed.Loose), share
	if !formed.Job.WantsUnits() {
		return p.finally(p.round(0, 1-share, 0))
	}
	return p.finally(p.withTotes())
}

// withTotes routes with ever more room kept, until the totes go in. No room at all sends their parcels loose.
func (p *unitPlanner) withTotes() (*Result, error) {
	var best *Result
	room := p.likelyRoom(p.ctx)
	for n := 1; best == nil || best.withoutTotes() > 0 && n <= firstRounds; n++ {
		if n > firstRounds {
			room = 0
		} else if n > 1 {
			room *= roomGrowth
		}
		r, err := p.round(room, 0, 0)
		if err != nil || r == nil && room == 0 {
			return nil, err
		}
		if r != nil && (r.withoutTotes() == 0 || Better(r, best)) {
			best = r
		}
	}
	p.show(p.spent, best)
	for n := 0; n < searchRounds && p.ctx.Err() == nil && (p.options.Effort > 0 || p.options.Time > 0); n++ {
		left := 1 - p.spent
		r, err := p.round(room, roundShare*left, toteShare*left)
		if err != nil {
			return nil, err
		}
		if r != nil && r.withoutTotes() <= best.withoutTotes() {
			if !Better(best, r) {
				best = r
			}
			break
		}
		room *= roomGrowth
	}
	return best, nil
}

// round routes with that room kept for totes, and then forms them. It returns nil if some trip cannot be loaded.
func (p *unitPlanner) round(room, routing, forming float64) (*Result, error) {
	s := p.standIns(room)
	var waiting *Result
	var due float64
	routed, err := planPieces(p.ctx, s.job, p.options.part(routing), p.threads, func(now Progress) {
		if now.Improved {
			waiting = now.Best
		}
		var whole *Result
		if p.report != nil && routing > 0 && waiting != nil && now.Fraction >= due && now.Fraction < 1 {
			// An error here comes again with the round's own result.
			if whole, _ = s.finish(p.ctx, waiting, Options{Seed: p.options.Seed}, func(float64) {}); whole != nil && whole.withoutTotes() > 0 {
				whole = nil
			}
			waiting, due = nil, now.Fraction+showEvery
		}
		p.show(p.spent+routing*now.Fraction, whole)
	})
	if err != nil {
		return nil, err
	}
	began := p.spent + routing
	p.spent = began + forming
	return s.finish(p.ctx, routed, p.options.part(forming), func(spent float64) { p.show(began+forming*spent, nil) })
}

func (p *unitPlanner) finally(r *Result, err error) (*Result, error) {
	if err == nil {
		p.show(1, r)
	}
	return r, err
}

// show reports progress, with a result if there is one and it is no worse than the last.
func (p *unitPlanner) show(fraction float64, r *Result) {
	if p.report == nil {
		return
	}
	p.shown.Fraction = max(p.shown.Fraction, fraction)
	if p.shown.Improved = r != nil && r != p.shown.Best && !Better(p.shown.Best, r); p.shown.Improved {
		p.shown.Best = r
	}
	p.report(p.shown)
}

// withoutTotes counts the lines that go loose for want of room.
func (r *Result) withoutTotes() (lines int) {
	for _, l := range r.Loose {
		if l.Reason == NoRoom {
			lines++
		}
	}
	return lines
}
