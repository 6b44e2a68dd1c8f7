package dock

import (
	"github.com/stowline/stowline/core/job"
	"github.com/stowline/stowline/core/verdict"
)

// Type says what happened.
type Type string

// The types of action and event.
const (
	// Create opens every log. It comes from [New], and is no action.
	Create Type = "create"
	Start  Type = "start"
	Finish Type = "finish"
	// Reopen goes on after the finish, with what the belt has brought since.
	Reopen Type = "reopen"
	// Confirm loads the parcel of the instruction, if Placement is still its spot. Repeating it changes nothing.
	Confirm Type = "confirm"
	// ConfirmRow loads Placements, which are the view's Row.
	ConfirmRow Type = "confirm_row"
	// Undo reverses the worker's latest action that has not been undone, and Redo the latest undo.
	Undo Type = "undo"
	Redo Type = "redo"

	SetAside Type = "set_aside"
	Missing  Type = "missing"
	Damaged  Type = "damaged"
	// BringBack returns a held or unplaced parcel: now, or in its stop's turn if that is still to come.
	BringBack Type = "bring_back"
	// NoFit asks for another spot for the parcel of the instruction, if Placement is still its spot.
	NoFit Type = "no_fit"
	// TakeNow makes a parcel the next, out of turn. One that is like the instruction's takes its spot.
	TakeNow Type = "take_now"
	// Correct replaces a parcel that is not loaded by Piece.
	Correct Type = "correct"
	// Add brings in an extra Piece, as BringBack does.
	Add Type = "add"
	// Put says that a parcel, loaded or not, really is at Placement, whatever rule that breaks.
	Put Type = "put"
	// TakeOut unloads a parcel and holds it for Why. Those in its way come out too, unless Alone, and go back in next.
	TakeOut Type = "take_out"
	// CancelStop holds all of a Stop's parcels that are not loaded, until RestoreStop.
	CancelStop  Type = "cancel_stop"
	RestoreStop Type = "restore_stop"
	// Route sets the delivery order; with none, the shortest is taken. Stops with loaded parcels keep their places.
	Route Type = "route"

	// Secure says that the Securing of one of the view's steps is in, and SkipSecuring that the loader goes on without it.
	Secure       Type = "secure"
	SkipSecuring Type = "skip_securing"

	// ScanAndGo lets the worker's scans say which parcel is next, until FollowList or a belt's parcel. No undo takes it back.
	ScanAndGo Type = "scan_and_go"
	// Pick is such a scan. It gives Parcel a spot, and confirms the one scanned before, if Placement is still that one's spot.
	// Repeating it changes nothing.
	Pick Type = "pick"
	// CloseStop holds as missing all that has not been scanned of the open Stop.
	CloseStop Type = "close_stop"

	// Move gives a parcel that is not loaded another Placement, and pins it there.
	Move Type = "move"
	// Pin fixes a parcel, and what it rests on, where it is planned. Unpin frees it, and what rests on it.
	Pin   Type = "pin"
	Unpin Type = "unpin"
	// LeaveOut holds a parcel for the next truck.
	LeaveOut Type = "leave_out"
	// PlanRest plans anew all that is neither loaded nor pinned.
	PlanRest Type = "plan_rest"
	// SetRules replaces the job's rules by Rules.
	SetRules Type = "rules"
	// HandOver gives Parcels to the run named To, which is then sent Receive with the Pieces and their Stops.
	// No undo takes either back: the pieces are handed over again, the other way.
	HandOver Type = "hand_over"
	Receive  Type = "receive"

	// Measured is a Piece from the belt, listed or not. Repeating it changes nothing.
	Measured Type = "measured"
	// Unread is a Parcel from the belt whose measurement cannot be used. Repeating it changes nothing.
	Unread Type = "unread"
	// BeltEnd says that the belt's last parcel has come.
	BeltEnd Type = "belt_end"
	// Expect says that a belt with no list will bring about Count parcels in all; 0 means unknown. No undo takes it back.
	Expect Type = "expect"
	// FollowList stops waiting for the belt, until it measures another parcel.
	FollowList Type = "follow_list"
	// Placed is the robot's word that it has put a parcel in. It stands until the parcel is loaded, or until Dismiss.
	Placed  Type = "placed"
	Dismiss Type = "dismiss"
	// Sync takes up the Records that a robot holds from another tablet, with the Pieces that it has measured,
	// the Parcels among those that it found damaged, and its newest Scan if that changes what is loaded.
	Sync   Type = "sync"
	Rescan Type = "rescan"
	// Adopt offers a Plan, which is taken if it is valid, better, and keeps what has been shown.
	Adopt Type = "adopt"
)

// Action is something that the worker, the robot or the search does. Its type says which fields count.
type Action struct {
	Type Type `json:"type"`
	// Time is in milliseconds since 1970.
	Time       int64           `json:"time"`
	Parcel     string          `json:"parcel,omitempty"`
	Parcels    []string        `json:"parcels,omitempty"`
	Piece      *job.Parcel     `json:"piece,omitempty"`
	Pieces     []job.Parcel    `json:"pieces,omitempty"`
	Placement  *job.Placement  `json:"placement,omitempty"`
	Placements []job.Placement `json:"placements,omitempty"`
	Damaged    bool            `json:"damaged,omitempty"`
	// Why is aside, which is the default, damaged or left_out.
	Why   string     `json:"why,omitempty" ts:"'aside' | 'damaged' | 'left_out'"`
	Count int        `json:"count,omitempty"`
	Alone bool       `json:"alone,omitempty"`
	Stop  string     `json:"stop,omitempty"`
	Stops []job.Stop `json:"stops,omitempty"`
	Route []string   `json:"route,omitempty"`
	Rules *job.Rules `json:"rules,omitempty"`
	To    string     `json:"to,omitempty"`
	Scan  *job.Scan  `json:"scan,omitempty"`
	Plan  *job.Plan  `json:"plan,omitempty"`
	// Units and Carriers say what is inside received Pieces.
	Units    []job.Unit    `json:"units,omitempty"`
	Carriers []job.Carrier `json:"carriers,omitempty"`
	Built    *BuiltUnit    `json:"built,omitempty"`
	// Securing is that of a step.
	Securing *verdict.Securing `json:"securing,omitempty"`

	Loader     string `json:"loader,omitempty"`
	SealNumber string `json:"seal_number,omitempty"`
	Image      []byte `json:"image,omitempty"`
	Photo      string `json:"photo,omitempty"`

	// Anew says that the user asked for the search, so that its plan may replace a repaired one that loads as much.
	Anew bool `json:"anew,omitempty"`
	// Auto lets a robot's report confirm. Moved says that the parcel's present spot had not reached the robot.
	Auto    bool     `json:"auto,omitempty"`
	Moved   bool     `json:"moved,omitempty"`
	Records []Record `json:"records,omitempty"`
	// Afresh says that the truck is empty, whatever the records say.
	Afresh bool `json:"afresh,omitempty"`
}
