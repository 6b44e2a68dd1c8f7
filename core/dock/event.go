package dock

import (
	"github.com/stowline/stowline/core/job"
	"github.com/stowline/stowline/core/voxel"
)

// Type says what happened.
type Type string

// The types of action and event.
const (
	// Create opens every log. It comes from [New], and is no action.
	Create Type = "create"
	Start  Type = "start"
	Finish Type = "finish"
	// Confirm loads the parcel of the instruction. Repeating it changes nothing.
	Confirm Type = "confirm"
	// Undo reverses the worker's latest action that has not been undone.
	Undo Type = "undo"

	SetAside Type = "set_aside"
	Missing  Type = "missing"
	Damaged  Type = "damaged"
	// BringBack returns a held or unplaced parcel: now, or in its stop's turn if that is still to come.
	BringBack Type = "bring_back"
	// NoFit asks for another spot for the parcel of the instruction.
	NoFit Type = "no_fit"
	// TakeNow makes a parcel the next, out of turn.
	TakeNow Type = "take_now"
	// Correct replaces a parcel that is not loaded by Piece.
	Correct Type = "correct"
	// Add brings in an extra Piece, as BringBack does.
	Add Type = "add"

	// Measured is a Piece from the belt, listed or not. Repeating it changes nothing.
	Measured Type = "measured"
	// FollowList stops waiting for the belt, until it measures another parcel.
	FollowList Type = "follow_list"
	Rescan     Type = "rescan"
	// Route sets the delivery order before anything is loaded; with none, the shortest is taken.
	Route Type = "route"
	// Adopt offers a Plan, which is taken if it is valid, better, and keeps what has been shown.
	Adopt Type = "adopt"
)

// Action is something that the worker, the robot or the search does.
type Action struct {
	Type Type `json:"type"`
	// Time is in milliseconds since 1970.
	Time    int64       `json:"time"`
	Parcel  string      `json:"parcel,omitempty"`
	Piece   *job.Parcel `json:"piece,omitempty"`
	Damaged bool        `json:"damaged,omitempty"`
	Route   []string    `json:"route,omitempty"`
	Scan    *job.Scan   `json:"scan,omitempty"`
	Plan    *job.Plan   `json:"plan,omitempty"`
}

// logVersion is the version of the stored form of events.
const logVersion = 1

// Event is an action as decided, with its outcome. It is the stored form of a run: fields may be added, never changed.
type Event struct {
	Type   Type   `json:"type"`
	Time   int64  `json:"time"`
	Parcel string `json:"parcel,omitempty"`
	// Piece is the parcel as it is from now on.
	Piece   *job.Parcel `json:"piece,omitempty"`
	Damaged bool        `json:"damaged,omitempty"`
	Route   []string    `json:"route,omitempty"`
	// Opening is set for Create, and Difference for Rescan.
	Opening    *Opening    `json:"opening,omitempty"`
	Difference *Difference `json:"difference,omitempty"`
	// Outcome is nil if the plan stays as it was.
	Outcome *Outcome `json:"outcome,omitempty"`
}

// Opening is the job of a run, with its scan already turned into obstacles.
type Opening struct {
	Version    int            `json:"version"`
	Job        job.Job        `json:"job"`
	Live       bool           `json:"live,omitempty"`
	Scanned    []job.Obstacle `json:"scanned,omitempty"`
	ScanReport *voxel.Report  `json:"scan_report,omitempty"`
}

// Outcome is the plan for all that is not loaded: Added, and then the last Kept placements of the plan before.
type Outcome struct {
	Added    []job.Placement `json:"added,omitempty"`
	Kept     int             `json:"kept,omitempty"`
	AtHand   int             `json:"at_hand,omitempty"`
	Unplaced []job.Unplaced  `json:"unplaced,omitempty"`
	// NoRoom are parcels that were at hand, and found no spot.
	NoRoom []job.Unplaced `json:"no_room,omitempty"`
}

// Difference is how a rescan differs from what was known.
type Difference struct {
	Added []job.Obstacle `json:"added"`
	// Removed is scanned cargo that is gone.
	Removed []job.Obstacle `json:"removed"`
	// Unseen are confirmed parcels that the scan does not show. They stay confirmed.
	Unseen []string `json:"unseen"`
}

// Held is a parcel that is out of the plan until it is brought back.
type Held struct {
	Parcel string `json:"parcel"`
	// Why is aside, missing, damaged or no_room; the last has a Reason.
	Why    string     `json:"why"`
	Reason job.Reason `json:"reason,omitempty"`
}

const (
	heldAside   = "aside"
	heldMissing = "missing"
	heldDamaged = "damaged"
	heldNoRoom  = "no_room"
)

// LogEntry is one line of the confirmation log.
type LogEntry struct {
	Time   int64  `json:"time"`
	Type   Type   `json:"type"`
	Parcel string `json:"parcel,omitempty"`
	// Placement is set for a confirmation.
	Placement *job.Placement `json:"placement,omitempty"`
}

// Log returns what the worker and the robot have done, in order.
func (r *Run) Log() []LogEntry { return listOf(r.log) }
