package dock

import (
	"fmt"
	"slices"

	"github.com/stowline/stowline/core/geom"
	"github.com/stowline/stowline/core/job"
	"github.com/stowline/stowline/core/verdict"
)

// SecuringStep is one thing to put in before leaving the depot, and what has become of it.
type SecuringStep struct {
	Securing verdict.Securing `json:"securing"`
	// State stays open for a step that loading has passed by.
	State string `json:"state" ts:"'open' | 'done' | 'skipped'"`
	// Due says that it is open, that its moment has come, and that it can still be reached.
	Due bool `json:"due,omitempty"`
	// Ahead says that it is due before all the parcels that it holds are in, since they would shut it off.
	Ahead bool `json:"ahead,omitempty"`
}

const (
	stepOpen    = "open"
	stepDone    = "done"
	stepSkipped = "skipped"

	// stepSlackMM is how far a need may shift, as the plan is mended, and still be met by what was put in: a hand's length.
	stepSlackMM = 150
)

// securing is what the loader has said of the steps, and the steps as last worked out.
type securing struct {
	// answered are done or skipped, as they were at the time. The list is replaced, never changed.
	answered []SecuringStep
	needs    needs
}

// securingSteps lists the steps in the order of their moments, with a row of so many parcels on offer.
func (r *Run) securingSteps(row int) []SecuringStep {
	steps, in := []SecuringStep{}, len(r.loaded)
	if !r.started || r.building != nil {
		return steps
	}
	for _, n := range r.needed() {
		step := SecuringStep{Securing: n.Securing, State: r.stateOf(&n.Securing)}
		// A row goes in at one tap, so what any parcel of it would shut off comes before it.
		come := n.from <= in || n.shut && n.until < in+row
		step.Due = step.State == stepOpen && come && in <= n.until
		step.Ahead = step.Due && in < n.ready
		steps = append(steps, step)
	}
	return steps
}

// stateOf is done if anything that was put in meets a need, and else skipped if it was part of something skipped.
func (r *Run) stateOf(need *verdict.Securing) string {
	state := stepOpen
	for i := range r.answered {
		if a := &r.answered[i]; state != stepDone && meets(&a.Securing, need) {
			state = a.State
		}
	}
	return state
}

func meets(have, need *verdict.Securing) bool {
	h, n := have.Box(), need.Box()
	if have.Means != need.Means || have.Straps < need.Straps || max(h.X0-n.X0, h.Y0-n.Y0, h.Z0-n.Z0, n.X1-h.X1, n.Y1-h.Y1, n.Z1-h.Z1) > stepSlackMM {
		return false
	}
	// Two narrow gaps may lie within a hand of each other, and are still two.
	return need.Means != verdict.Blocking || h.Overlaps(n)
}

func (r *Run) decideSecure(e *Event, a Action) (*Event, error) {
	if a.Securing == nil {
		return nil, fmt.Errorf("%s needs the securing that it is about", e.Type)
	}
	state, wanted := stepDone, false
	if e.Type == SkipSecuring {
		state = stepSkipped
	}
	for _, step := range r.securingSteps(0) {
		if !meets(a.Securing, &step.Securing) {
			continue
		}
		if wanted = true; step.State != state && step.State != stepDone {
			e.Facts.Secured = append(e.Facts.Secured, SecuringStep{Securing: step.Securing, State: state})
		}
	}
	if !wanted {
		return nil, fmt.Errorf("%s of that %s %w", e.Type, a.Securing.Means, ErrStale)
	}
	return onlyIf(len(e.Facts.Secured) > 0, e)
}

func isSecuring(action Type) bool { return action == Secure || action == SkipSecuring }

// takeSecuring folds in answers, after opening again whatever had to come off for the parcels that came out.
func (r *Run) takeSecuring(f, back *Facts) {
	if len(back.Pieces) > 0 || f.Rules != nil || f.Route != nil || f.Cancelled != nil {
		r.needs = needs{}
	}
	var changes []SecuringStep
	for _, a := range r.answered {
		if a.State == stepDone && slices.ContainsFunc(back.Loaded, func(pl job.Placement) bool {
			return !r.isLoaded(pl.Parcel) && holdsIn(&a.Securing, pl.Box())
		}) {
			changes = append(changes, SecuringStep{Securing: a.Securing, State: stepOpen})
		}
	}
	for _, change := range append(changes, f.Secured...) {
		was := SecuringStep{Securing: change.Securing, State: stepOpen}
		same := func(a SecuringStep) bool {
			return a.Securing.Means == change.Securing.Means && a.Securing.Box() == change.Securing.Box()
		}
		if at := slices.IndexFunc(r.answered, same); at >= 0 {
			was = r.answered[at]
		}
		back.Secured = slices.Insert(back.Secured, 0, was)
		if r.answered = without(r.answered, same); change.State != stepOpen {
			r.answered = append(r.answered, change)
		}
	}
}

// holdsIn reports whether a parcel is behind a bar, or under a net or a strap. Blocking shuts nothing in.
func holdsIn(s *verdict.Securing, parcel geom.Box) bool {
	if s.Means == verdict.Bar {
		return parcel.X0 < s.XMM
	}
	return s.Means != verdict.Blocking && s.Box().Overlaps(parcel)
}

// mergeSecuring repeats the answers given here, where the merged load still has those steps.
func (m *merger) mergeSecuring() {
	for _, a := range m.mine.answered {
		action := Action{Type: Secure, Securing: &a.Securing}
		if a.State == stepSkipped {
			action.Type = SkipSecuring
		}
		if m.base.stateOf(&a.Securing) != a.State {
			m.took(action)
		}
	}
}
