// Package audit checks a finished plan against every rule, and measures it. It checks a fleet's trips too.
//
// It shares no code with the planners' own rules, so a mistake there cannot hide here.
package audit

import (
	"fmt"

	"github.com/stowline/stowline/core/geom"
	"github.com/stowline/stowline/core/job"
)

// Rule names what a fault breaks.
type Rule string

// The rules that every plan obeys.
const (
	Count       Rule = "count"
	Route       Rule = "route"
	Sequence    Rule = "sequence"
	Orientation Rule = "orientation"
	Bounds      Rule = "bounds"
	Overlap     Rule = "overlap"
	Support     Rule = "support"
	Bearing     Rule = "bearing"
	Vinyl       Rule = "vinyl"
	Blocked     Rule = "blocked"
	Path        Rule = "path"
	Reach       Rule = "reach"
	Payload     Rule = "payload"
	Metrics     Rule = "metrics"
	Lifting     Rule = "lifting"
	Tipping     Rule = "tipping"
	Fragile     Rule = "fragile"
	FloorOnly   Rule = "floor_only"
	Door        Rule = "door"
	Axles       Rule = "axles"
	Consignment Rule = "consignment"
	Pin         Rule = "pin"
)

// maxFaults ends the audit of a hopeless plan, such as 20,000 parcels in one spot.
const maxFaults = 1000

// Fault is one broken rule. Parcel is empty if the fault lies with the plan as a whole.
type Fault struct {
	Rule   Rule   `json:"rule" ts:"string"`
	Parcel string `json:"parcel,omitempty"`
	Detail string `json:"detail"`
}

// String gives the fault on one line.
func (f Fault) String() string {
	if f.Parcel == "" {
		return fmt.Sprintf("%s: %s", f.Rule, f.Detail)
	}
	return fmt.Sprintf("%s: parcel %q %s", f.Rule, f.Parcel, f.Detail)
}

// Report is the verdict on a plan, which is valid if it has no faults.
// The figures stay empty if the plan miscounts its parcels, has boxes that make no sense,
// or reaches 1,000 faults.
type Report struct {
	Faults  []Fault     `json:"faults"`
	Metrics job.Metrics `json:"metrics"`
	// Tight are the parcels that lack the room which the tolerance asks for. They do not make a plan invalid.
	Tight []Fault `json:"tight,omitempty"`
	// CarriedKG and StrengthKG give, for each placement, the weight on it and the most it may carry.
	CarriedKG  []float64 `json:"carried_kg"`
	StrengthKG []float64 `json:"strength_kg"`
}

// Check judges a plan. An error means that the job is bad, whatever the plan.
// It takes every parcel as one piece in the vehicle; [CheckWithUnits] also looks into units.
func Check(j *job.Job, p *job.Plan) (Report, error) { return CheckOnward(j, p, 0) }

// CheckOnward judges a plan whose first placements are already loaded. Those are facts: they take
// space and weigh, but they are not judged and stand outside the sequence rule. If they already crush
// a parcel, or overload the vehicle or an axle, that is a fault only if later parcels add to it.
// To learn what one of them risks, judge the plan that ends with it, with those before it loaded.
func CheckOnward(j *job.Job, p *job.Plan, loaded int) (Report, error) {
	return check(j, p, loaded, true)
}

// check leaves the times of a trip's plan, which is not alone, to the audit of its fleet.
func check(j *job.Job, p *job.Plan, loaded int, alone bool) (Report, error) {
	if loaded < 0 || loaded > len(p.Placements) {
		return Report{}, fmt.Errorf("%d parcels are loaded, but the plan has %d placements", loaded, len(p.Placements))
	}
	if err := j.Validate(); err != nil {
		return Report{}, err
	}
	obstacles, err := obstaclesOf(j)
	if err != nil {
		return Report{}, err
	}
	a := auditor{job: j, rules: j.Settings(), plan: p, loaded: loaded, alone: alone, obstacles: obstacles, pieces: j.Pieces()}
	a.report.Faults = []Fault{}
	a.run()
	return a.report, nil
}

// auditor is one audit in progress. Placements go by their index; obstacle k goes by ^k,
// so that it counts as earlier than any placement.
type auditor struct {
	job       *job.Job
	rules     job.Settings
	plan      *job.Plan
	loaded    int
	alone     bool
	obstacles []job.Obstacle
	pieces    []job.Parcel
	// listed is each placement's index in pieces.
	listed []int
	solids tree
	report Report

	found []solid
	cover cover
}

func (a *auditor) run() {
	if !a.checkCount() {
		return
	}
	if a.checkRoute() {
		if a.checkSequence(); a.alone {
			a.checkTimes()
		}
	}
	if !a.checkSense() {
		return
	}
	a.solids = plant(a.obstacles, a.plan.Placements)
	for i := a.loaded; i < len(a.listed); i++ {
		a.checkPlacement(i, a.plan.Placements[i].Box())
		if len(a.report.Faults) == maxFaults {
			return
		}
	}
	a.checkBearing()
	a.checkPayload()
	a.checkAxles()
	a.checkConsignments()
	a.checkPins()
	a.report.Metrics = a.measure()
	a.checkStatedMetrics()
}

func (a *auditor) checkPlacement(i int, b geom.Box) {
	a.checkOrientation(i, b)
	a.checkTipping(i)
	a.checkBounds(i, b)
	a.checkOverlap(i, b)
	under := a.under(i, b)
	a.checkSupport(i, b, under)
	a.checkStackable(i, under)
	a.checkVinyl(i, under)
	a.checkFragile(i, under)
	a.checkBlocked(i, b)
	a.checkPath(i, b)
	a.checkReach(i, b)
	a.checkLifting(i, b)
	a.checkFloorOnly(i, b)
	a.checkDoor(i, b)
	a.checkTolerance(i, b)
}

func (a *auditor) parcel(i int) *job.Parcel { return &a.pieces[a.listed[i]] }

func (a *auditor) fail(rule Rule, parcel, format string, args ...any) {
	if len(a.report.Faults) < maxFaults {
		a.report.Faults = append(a.report.Faults, Fault{rule, parcel, fmt.Sprintf(format, args...)})
	}
}

func (a *auditor) failAt(rule Rule, i int, format string, args ...any) {
	pl := &a.plan.Placements[i]
	a.fail(rule, pl.Parcel, "at (%d, %d, %d) %s", pl.XMM, pl.YMM, pl.ZMM, fmt.Sprintf(format, args...))
}

func (a *auditor) name(s solid) string {
	if s.isObstacle() {
		return fmt.Sprintf("the obstacle at (%d, %d, %d)", s.X0, s.Y0, s.Z0)
	}
	return fmt.Sprintf("%q", a.plan.Placements[s.id].Parcel)
}
