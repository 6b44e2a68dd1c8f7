package pack

import (
	"slices"
	"time"

	"github.com/stowline/stowline/core/internal/budget"
	"github.com/stowline/stowline/core/internal/planning/blocks"
	"github.com/stowline/stowline/core/internal/planning/load"
	"github.com/stowline/stowline/core/internal/planning/paper"
	"github.com/stowline/stowline/core/internal/planning/problem"
	"github.com/stowline/stowline/core/internal/planning/rows"
	"github.com/stowline/stowline/core/internal/planning/search"
	"github.com/stowline/stowline/core/job"
)

// engine is one method of loading, run a slice at a time.
type engine interface {
	// Step is told how much more work it may expect, and reports whether Best changed.
	Step(remaining int64) bool
	Done() bool
	Work() int64
	// Best is a whole load, confirmed parcels first.
	Best() []load.Placement
}

// Planner plans one job a slice at a time. It is not safe for concurrent use.
type Planner struct {
	task *task
	// seen and seenStart are the task as the engines see it.
	seen      *problem.Problem
	seenStart *load.Load
	budget    budget.Budget
	race      race
	belt      *beltRun
	best      *job.Plan
	// yielding has, for each try, the cargo of low priority that made way.
	yielding [][]load.Placement
	work     int64
	done     bool
	// rejected is the latest audit that a load failed. That is a fault of the planner's, but it need
	// not stop the dock while there is another plan.
	rejected error
}

// NewPlanner prepares the job and makes a first plan.
func NewPlanner(j *job.Job, o Options) (*Planner, error) {
	allowed, err := o.start()
	if err != nil {
		return nil, err
	}
	p := &Planner{budget: allowed, done: o.Strategy == Paper || o.Effort == 0 && o.Time == 0}
	if p.task, err = newTask(j, o.Loaded, o.Refused); err != nil {
		return nil, err
	}
	if o.Belt != nil {
		return p, p.startBelt(o)
	}
	p.task.problem.Pin(p.task.start.Holds)
	p.look(problem.Variant{})
	hurried := o.Strategy != Paper && p.begin(o)
	if p.best == nil || !p.done && !hurried {
		p.race.baseline = &runner{engine: paper.New(p.seen, p.seenStart)}
	}
	if p.best == nil {
		p.firstPlan(p.race.baseline)
	}
	if p.best == nil {
		return nil, p.rejected
	}
	return p, nil
}

// look sets the variant of the problem that the engines see.
func (p *Planner) look(v problem.Variant) {
	t := p.task
	if p.seen, p.seenStart = t.problem, t.start; len(t.problem.Pins) > 0 || !v.Plain() {
		p.seen = t.problem.Varied(v)
		p.seenStart = t.start.For(p.seen)
	}
}

// tooShort reports whether one pass over so many pieces might outlast a time limit. It cannot be cut short.
func tooShort(limit time.Duration, pieces int) bool {
	const leastPieces, perPiece = 2000, 600 * time.Microsecond
	return limit > 0 && pieces >= leastPieces && limit < time.Duration(pieces)*perPiece
}

// rushed reports whether even the first pass of a search might outlast the time allowed.
func (p *Planner) rushed(o Options) bool {
	return tooShort(o.Time, len(p.task.problem.Items)-p.task.start.Len())
}

// begin makes a first plan, by repair if there is an earlier one, and starts the searches if there is a budget.
// It reports whether that budget is too short for the whole load, and so for the paper's strategy.
func (p *Planner) begin(o Options) (hurried bool) {
	var mixed *runner
	if len(o.Previous) > 0 {
		p.keep(o.Previous, o.Seed, p.rushed(o))
		if head := p.allButEnding(o.Seed); head != nil {
			p.race.runners = []*runner{{engine: search.New(p.seen, head, o.Seed)}}
			return true
		}
	} else if !p.buildWalls(p.seenStart, o.Seed) {
		if p.rushed(o) {
			p.accept(p.task.decide(rows.Propose(p.seen, p.seenStart)))
		} else {
			mixed = p.quickPlan(o.Seed)
		}
	}
	if p.best == nil && mixed == nil {
		mixed = p.quickPlan(o.Seed)
	}
	p.makeWayForPriority(o.Seed, len(o.Previous) == 0)
	if !p.done {
		p.enter(o.Seed, mixed)
	}
	return p.rushed(o)
}

// quickPlan runs one narrow pass, and again in other variants while a rule for the whole load costs parcels.
// It leaves the engines with the variant that did best, and returns that search.
func (p *Planner) quickPlan(seed uint64) (best *runner) {
	var v, bestVariant problem.Variant
	for steers, again := 0, true; again && steers <= mostSteers; steers++ {
		p.look(v)
		mixed := search.New(p.seen, p.seenStart, seed)
		plan, d := p.firstPlan(mixed)
		if best == nil || p.task.better(plan, best.plan) {
			best, bestVariant = &runner{engine: mixed, plan: plan}, v
		}
		v, again = p.task.steer(v, d)
	}
	p.look(bestVariant)
	return best
}

// enter starts the searches that suit the job. The mixed one may have begun already.
func (p *Planner) enter(seed uint64, mixed *runner) {
	p.race.runners = slices.Concat(p.priorityRunners(seed), p.wallsRunner(seed), p.makingWay(seed))
	// Where blocks are unlikely to win, they still get their trial while there is more to load.
	if blocks.Suits(p.seen) || p.lacksRoom() {
		p.race.runners = append(p.race.runners, &runner{engine: blocks.New(p.seen, p.seenStart, seed)})
	}
	if mixed == nil {
		mixed = &runner{engine: search.New(p.seen, p.seenStart, seed)}
	}
	p.race.runners = append(p.race.runners, mixed)
	if e := p.newAllOrNothing(seed); e != nil {
		p.race.runners = append(p.race.runners, &runner{engine: e})
	}
}

// fork returns a planner for another thread: the same task, budget and first plan, but its own searches.
func (p *Planner) fork(seed uint64) *Planner {
	other := &Planner{task: p.task, seen: p.seen, seenStart: p.seenStart, budget: p.budget, best: p.best, yielding: p.yielding}
	other.enter(seed, nil)
	return other
}

func (p *Planner) firstPlan(e engine) (*job.Plan, decision) {
	for found := false; !found; {
		found = e.Step(0)
	}
	p.work += e.Work()
	d := p.task.decide(e.Best())
	plan, _ := p.accept(d)
	return plan, d
}

// accept audits a load, and keeps it if it is the best so far. No gain in volume is worth a pinned parcel.
func (p *Planner) accept(d decision) (plan *job.Plan, improved bool) {
	p.work += d.work
	plan, err := p.task.audited(d)
	if err != nil {
		p.rejected = err
		return nil, false
	}
	if more := p.task.pinsHeld(plan) - p.task.pinsHeld(p.best); more > 0 || more == 0 && p.task.better(plan, p.best) {
		p.best, improved = plan, true
	}
	return plan, improved
}

// Step works for a few milliseconds, and reports whether it found a better plan.
func (p *Planner) Step() (improved bool) {
	if p.done {
		return false
	}
	if p.belt != nil {
		return p.stepBelt()
	}
	runner, allowance := p.race.next(p.task.better, p.budget.Left(p.work), p.budget.TimeUsed() > baselineShare)
	if runner == nil {
		p.done = true
		return false
	}
	before := runner.Work()
	changed := runner.Step(allowance)
	p.work += runner.Work() - before
	if changed {
		runner.plan, improved = p.accept(p.task.decide(runner.Best()))
	}
	return improved
}

// Done reports whether the budget is spent or nothing can improve.
func (p *Planner) Done() bool { return p.done }

// Progress returns the share of the budget that is spent, and 1 once the planner is done.
func (p *Planner) Progress() float64 {
	if p.done {
		return 1
	}
	return p.budget.Used(p.work)
}

// Work returns the work done so far, in units that are the same on every machine.
func (p *Planner) Work() int64 { return p.work }

// Best returns the best plan so far. The caller must not change it.
func (p *Planner) Best() *job.Plan { return p.best }
