package dock_test

import (
	"maps"
	"slices"

	"github.com/stowline/stowline/core/dock"
	"github.com/stowline/stowline/core/geom"
	"github.com/stowline/stowline/core/job"
)

// world is what the people, the belt and the robot know for themselves. It learns from actions and from
// what the screen showed, and never from the run's own account.
type world struct {
	truck []aboard
	// earlier is the truck before each action that can be undone.
	earlier []moment
	// sizes and torn are the belt's word, where the worker has not overruled it since.
	sizes map[string]geom.Size
	torn  map[string]bool
	// reported are the belt's latest measurements, and seen the steps at which it or another truck last had each parcel.
	reported map[string]dock.Measurement
	seen     map[string]int
	handed   map[string]bool
	// unread are the steps at which the belt brought a parcel that it could not measure.
	unread map[string]int
	// placed are the parcels that the robot must not be asked to place again.
	placed map[string]bool
	step   int
	// gapMM is how far above another a parcel still lies on it.
	gapMM int
}

type aboard struct {
	job.Placement
	// inTurn says that the list asked for it.
	inTurn bool
}

type moment struct {
	truck []aboard
	step  int
}

func newWorld() *world {
	return &world{
		sizes: map[string]geom.Size{}, torn: map[string]bool{}, reported: map[string]dock.Measurement{},
		seen: map[string]int{}, unread: map[string]int{}, handed: map[string]bool{}, placed: map[string]bool{},
	}
}

func (w *world) holds(id string) bool {
	return slices.ContainsFunc(w.truck, func(a aboard) bool { return a.Parcel == id })
}

func (w *world) restsOn(upper, lower job.Placement) bool {
	gap := upper.ZMM - lower.Box().Z1
	return gap >= 0 && gap <= w.gapMM && upper.Box().SharedFootprint(lower.Box()) > 0
}

// relocate follows a loaded parcel that is elsewhere, and what the screen said of those on it.
// Nobody knows an order of loading for that but the run.
func (w *world) relocate(shown dock.Snapped, recorded []job.Placement) {
	w.unload(shown.Unseated...)
	w.load(false, shown.Placement)
	for _, pl := range shown.Settled {
		w.truck[slices.IndexFunc(w.truck, func(a aboard) bool { return a.Parcel == pl.Parcel })].Placement = pl
	}
	slices.SortStableFunc(w.truck, func(a, b aboard) int {
		return slices.Index(recorded, a.Placement) - slices.Index(recorded, b.Placement)
	})
}

func (w *world) unload(ids ...string) {
	w.truck = slices.DeleteFunc(slices.Clone(w.truck), func(a aboard) bool { return slices.Contains(ids, a.Parcel) })
}

func (w *world) load(inTurn bool, spots ...job.Placement) {
	for _, pl := range spots {
		w.unload(pl.Parcel)
		w.truck, w.placed[pl.Parcel] = append(w.truck, aboard{pl, inTurn}), true
		delete(w.torn, pl.Parcel)
	}
}

// did follows an action that the run has taken. The view is from before it, and inWay is what the screen said must come out.
func (w *world) did(a dock.Action, event dock.Type, before dock.View, robot map[string]dock.Record, inWay []string) {
	w.step, w.gapMM = w.step+1, before.Settings.SupportGapMM
	switch event {
	case dock.Seal, dock.AddPhoto, dock.RemovePhoto:
	case dock.Start, dock.Adopt, dock.Rescan, dock.BeltEnd, dock.FollowList, dock.ScanAndGo, dock.Placed, dock.Dismiss,
		dock.Measured, dock.Unread, dock.HandOver, dock.Receive, dock.Sync, dock.Undo:
	default:
		w.earlier = append(w.earlier, moment{w.truck, w.step})
	}
	inTurn := before.AtHand == 0 && !before.Live
	switch a.Type {
	case dock.Confirm:
		w.load(inTurn, *a.Placement)
	case dock.Pick:
		if before.Picking.Confirms {
			w.load(false, *a.Placement)
		}
		w.placed[a.Parcel] = false
	case dock.ConfirmRow:
		w.load(inTurn, a.Placements...)
	case dock.Placed:
		if event == dock.Confirm {
			w.load(inTurn, robot[a.Parcel].Placement)
		}
	case dock.TakeOut:
		w.unload(append(inWay, a.Parcel)...)
	case dock.Undo:
		w.undo()
	case dock.Measured:
		w.measured(*a.Piece, a.Damaged)
	case dock.Unread:
		w.unread[a.Parcel] = w.step
	case dock.Correct:
		delete(w.sizes, a.Piece.ID)
	case dock.BringBack, dock.TakeNow, dock.NoFit, dock.SetAside, dock.Missing, dock.LeaveOut:
		delete(w.torn, a.Parcel)
		w.placed[a.Parcel] = w.placed[a.Parcel] && a.Type != dock.BringBack && a.Type != dock.TakeNow && a.Type != dock.NoFit
	case dock.Move:
		delete(w.torn, a.Placement.Parcel)
	case dock.Redo:
		clear(w.sizes)
		clear(w.torn)
	case dock.HandOver:
		for _, id := range a.Parcels {
			w.handed[id] = true
			delete(w.torn, id)
		}
	case dock.Receive:
		for _, p := range a.Pieces {
			delete(w.handed, p.ID)
		}
	case dock.Sync:
		w.sync(a.Records)
	}
}

func (w *world) undo() {
	last := w.earlier[len(w.earlier)-1]
	var truck []aboard
	var gone []job.Placement
	for _, a := range last.truck {
		stayed := slices.ContainsFunc(w.truck, func(now aboard) bool { return now.Placement == a.Placement })
		bare := slices.ContainsFunc(gone, func(below job.Placement) bool { return w.restsOn(a.Placement, below) })
		if bare && !stayed || !w.holds(a.Parcel) && (w.handed[a.Parcel] || max(w.seen[a.Parcel], w.unread[a.Parcel]) > last.step) {
			gone = append(gone, a.Placement)
		} else {
			truck = append(truck, a)
		}
	}
	for _, a := range w.truck {
		// What the belt said of a parcel that was in the truck counts once it is out.
		if m := w.reported[a.Parcel]; w.seen[a.Parcel] > last.step && !slices.ContainsFunc(truck, func(b aboard) bool { return b.Parcel == a.Parcel }) {
			w.sizes[a.Parcel], w.torn[a.Parcel] = m.Piece.Size(), m.Damaged
		}
	}
	w.truck, w.earlier = truck, w.earlier[:len(w.earlier)-1]
	maps.DeleteFunc(w.sizes, func(id string, _ geom.Size) bool { return w.holds(id) })
}

func (w *world) measured(p job.Parcel, torn bool) {
	w.reported[p.ID], w.seen[p.ID] = dock.Measurement{Piece: p, Damaged: torn}, w.step
	if !w.holds(p.ID) {
		w.sizes[p.ID], w.placed[p.ID] = p.Size(), false
		w.torn[p.ID] = (w.torn[p.ID] || torn) && !w.handed[p.ID]
	}
}

func (w *world) sync(records []dock.Record) {
	w.earlier = nil
	for _, record := range records {
		switch id := record.Parcel; {
		case record.State != "confirmed":
			w.unload(id)
		case !slices.ContainsFunc(w.truck, func(a aboard) bool { return a.Placement == record.Placement }):
			w.load(false, record.Placement)
			delete(w.handed, id)
		}
	}
}
