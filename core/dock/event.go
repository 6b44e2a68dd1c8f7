package dock

import (
	"github.com/stowline/stowline/core/job"
	"github.com/stowline/stowline/core/voxel"
)

// logVersion is the version of the stored form of events.
const logVersion = 1

// Event is an action as decided, with its outcome. It is the stored form of a run: fields may be added, never changed.
type Event struct {
	Type   Type   `json:"type"`
	Time   int64  `json:"time"`
	Parcel string `json:"parcel,omitempty"`
	Stop   string `json:"stop,omitempty"`
	// Piece is the parcel as it is from now on.
	Piece   *job.Parcel `json:"piece,omitempty"`
	Damaged bool        `json:"damaged,omitempty"`
	Route   []string    `json:"route,omitempty"`
	// Opening is set for Create, and Difference for Rescan and for a Sync with a scan.
	Opening    *Opening    `json:"opening,omitempty"`
	Difference *Difference `json:"difference,omitempty"`
	// Facts is nil in the first release's events, whose types imply them.
	Facts *Facts `json:"facts,omitempty"`
	// Outcome is nil if the plan stays as it was, less the parcels at its head that the event loads.
	Outcome *Outcome `json:"outcome,omitempty"`
}

// Opening is the job of a run, with its scan already turned into obstacles.
type Opening struct {
	Version int `json:"version"`
	// Edition is that of the loaders' defaults when the run was planned.
	Edition    int            `json:"edition,omitempty"`
	Job        job.Job        `json:"job"`
	Live       bool           `json:"live,omitempty"`
	Scanned    []job.Obstacle `json:"scanned,omitempty"`
	ScanReport *voxel.Report  `json:"scan_report,omitempty"`
	// Building is set for the run that builds a unit.
	Building *Building `json:"building,omitempty"`
}

// Held is a parcel that is out of the plan until it is brought back.
type Held struct {
	Parcel string `json:"parcel"`
	// Why is no_room, with a Reason, for one that was at hand and had no spot; handed, with To, for one that another
	// run has; late for one that the belt brought after the finish; overdue for one whose stop went in without it;
	// unread for one that the belt brought with no usable measurement; withdrawn where another tablet's reason is not known.
	Why    string     `json:"why" ts:"'aside' | 'missing' | 'damaged' | 'no_room' | 'left_out' | 'cancelled' | 'handed' | 'late' | 'overdue' | 'unread' | 'withdrawn'"`
	Reason job.Reason `json:"reason,omitempty"`
	To     string     `json:"to,omitempty"`
}

const (
	heldAside     = "aside"
	heldMissing   = "missing"
	heldDamaged   = "damaged"
	heldNoRoom    = "no_room"
	heldLeftOut   = "left_out"
	heldCancelled = "cancelled"
	heldHanded    = "handed"
	heldLate      = "late"
	heldOverdue   = "overdue"
	heldUnread    = "unread"
	heldWithdrawn = "withdrawn"
)
