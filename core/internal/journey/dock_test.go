package journey_test

import (
	"context"
	"errors"
	"strconv"

	"pgregory.net/rapid"

	"github.com/stowline/stowline/core/dock"
	"github.com/stowline/stowline/core/geom"
	"github.com/stowline/stowline/core/internal/testjobs"
	"github.com/stowline/stowline/core/job"
	"github.com/stowline/stowline/core/pack"
	"github.com/stowline/stowline/core/voxel"
)

// deviations are what a day brings besides confirmations.
var deviations = []dock.Type{
	dock.Undo, dock.TakeOut, dock.CancelStop, dock.Put, dock.SetAside, dock.Missing, dock.Damaged, dock.BringBack, dock.NoFit,
	dock.TakeNow, dock.Add, dock.Correct, dock.Measured, dock.Route, dock.RestoreStop, dock.Move, dock.Pin, dock.Unpin, dock.LeaveOut,
	dock.PlanRest, dock.Adopt, dock.SetRules, dock.HandOver, dock.Receive, dock.ConfirmRow, dock.Redo, dock.FollowList, dock.BeltEnd,
	dock.Finish, dock.Reopen, dock.Placed, dock.Rescan,
}

// shift is one run on a tablet, which keeps the events as it would store them.
type shift struct {
	t      *rapid.T
	job    *job.Job
	run    dock.Run
	stored []dock.Event
}

// loadAtDock loads a job, by its plan if it has one, and reads the reports on the way and at the end.
func loadAtDock(t *rapid.T, j *job.Job, plan *job.Plan) {
	if plan == nil {
		j.Rules = dock.AtDock(j.Rules, oneIn(t, 4))
	}
	s := &shift{t: t, job: j}
	e, err := dock.NewWithPlan(j, plan, plan == nil && oneIn(t, 5), 0)
	must(t, err)
	s.store(e)
	if oneIn(t, 4) {
		s.do(s.deviation())
	}
	s.buildSomeUnit()
	s.do(dock.Action{Type: dock.Start})
	for range among(t, 8, 4, 16, 0) {
		if oneIn(t, 3) {
			s.confirm()
		}
		s.do(s.deviation())
		s.buildSomeUnit()
		checkReports(t, j, &s.run)
	}
	if !oneIn(t, 4) {
		s.loadTheRest()
	}
	s.do(dock.Action{Type: dock.Finish})
	checkReports(t, j, &s.run)

	reopened, err := dock.Replay(s.stored)
	must(t, err)
	same(t, "the stored run's log", s.run.Log(), reopened.Log())
	same(t, "the stored run's screen", s.run.View(), reopened.View())
	checkReports(t, j, reopened)
	if next := asFile(t, reopened.Leftover()); len(next.Parcels) > 0 {
		planAlone(t, next)
	}
}

func (s *shift) store(e *dock.Event) {
	packed, err := job.MarshalMessagePack(e)
	must(s.t, err)
	var stored dock.Event
	must(s.t, job.UnmarshalMessagePack(packed, &stored))
	s.stored = append(s.stored, stored)
	_, err = s.run.Apply(e)
	must(s.t, err)
}

// do takes an action, which the run may turn down in one of the two ways that the screen has words for.
func (s *shift) do(a dock.Action) (taken bool) {
	a.Time = int64(len(s.stored))
	e, err := s.run.Decide(a)
	s.t.Logf("%s: taken %t, %v", asJSON(s.t, a), e != nil, err)
	if !errors.Is(err, dock.ErrStale) && !errors.Is(err, dock.ErrRefused) {
		must(s.t, err)
	}
	if e != nil {
		s.store(e)
	}
	return e != nil
}

// confirm follows the instruction, if there is one.
func (s *shift) confirm() bool {
	in := s.run.View().Instruction
	if in != nil && !s.do(dock.Action{Type: dock.Confirm, Parcel: in.Parcel.ID, Placement: &in.Placement}) {
		s.t.Fatalf("the instruction %+v cannot be confirmed", in.Placement)
	}
	return in != nil
}

func (s *shift) loadTheRest() {
	for left := len(s.run.Whole().Pieces); s.confirm(); left-- {
		if left == 0 {
			s.t.Fatal("there are more instructions than pieces")
		}
	}
}

func (s *shift) deviation() dock.Action {
	t, view, whole := s.t, s.run.View(), s.run.Whole()
	extra := job.Parcel{ID: "X" + strconv.Itoa(len(s.stored)), Stop: among(t, append([]string{"", "new"}, view.Route...)...), LengthMM: 120, WidthMM: 100, HeightMM: 80}
	if len(whole.Pieces) == 0 {
		return dock.Action{Type: among(t, dock.Measured, dock.Add), Piece: &extra}
	}
	a := dock.Action{Type: among(t, deviations...)}
	pieces, piece := byID(whole.Pieces), among(t, whole.Pieces...)
	switch {
	case a.Type == dock.TakeOut && len(whole.LoadedAdded) > 0:
		piece = pieces[among(t, whole.LoadedAdded...).Parcel]
	case (a.Type == dock.BringBack || a.Type == dock.RestoreStop || a.Type == dock.Receive) && len(view.Held) > 0:
		piece = pieces[among(t, view.Held...).Parcel]
	case view.Instruction != nil && (a.Type == dock.NoFit || oneIn(t, 3)):
		piece = view.Instruction.Parcel
	}
	a.Parcel, a.Stop = piece.ID, piece.Stop
	switch a.Type {
	case dock.Add:
		a.Piece = &extra
	case dock.Correct, dock.Measured:
		piece.LengthMM, piece.WeightKG = piece.LengthMM+among(t, 0, 4, 90), piece.WeightKG+among(t, 0, 20.0)
		a.Piece, a.Damaged = &piece, a.Type == dock.Measured && oneIn(t, 5)
	case dock.TakeOut:
		a.Why, a.Alone = among(t, "", "damaged", "left_out"), oneIn(t, 4)
	case dock.Put, dock.Move:
		if likely, _ := s.run.LikelySpots(piece.ID); len(likely) > 0 {
			a.Placement = new(among(t, likely...).Placement)
		} else {
			a.Type = dock.SetAside
		}
	case dock.Route:
		a.Route = among(t, rapid.Permutation(view.Route).Draw(t, "route"), nil)
	case dock.ConfirmRow:
		a.Placements = view.Row
	case dock.SetRules:
		a.Rules = &testjobs.DrawWhole(t).Rules
	case dock.HandOver:
		a.Parcels, a.To = []string{piece.ID}, "second"
	case dock.Receive:
		a.Pieces, a.Stops = []job.Parcel{among(t, piece, extra)}, []job.Stop{{ID: "new", Name: "New shop"}}
	case dock.Placed:
		a.Auto = oneIn(t, 2)
	case dock.Rescan:
		seen := []geom.Box{{X0: 200, X1: 300, Y1: 150, Z1: 100}} // on no list
		for _, pl := range whole.LoadedAdded {
			seen = append(seen, pl.Box())
		}
		a.Scan = voxel.Draw(s.job.Vehicle, 25, seen[among(t, 0, 1):])
	case dock.Adopt:
		task, o := s.run.SearchTask()
		o.Effort, a.Anew = 1, oneIn(t, 2)
		var err error
		a.Plan, err = pack.Plan(context.Background(), task, o, 1, nil)
		must(t, err)
	}
	return a
}
