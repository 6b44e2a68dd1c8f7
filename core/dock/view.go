package dock

import (
	"github.com/stowline/stowline/core/job"
	"github.com/stowline/stowline/core/pack"
)

const (
	statusPlanned  = "planned"
	statusLoading  = "loading"
	statusFinished = "finished"
)

// View is what the screen shows of a run, apart from its long lists.
type View struct {
	Status string `json:"status" ts:"'planned' | 'loading' | 'finished'"`
	// Body is the sort of the vehicle.
	Body job.Body `json:"body"`
	// Live says that the belt, and not the list, says which parcel is next.
	Live bool `json:"live"`
	// Picking is nil where a belt brings the parcels. While it is on, the run is Live, and the worker's scans are its belt.
	Picking *Picking `json:"picking,omitempty"`
	// Instruction is nil before the start, at the end, while Waiting, and while only parcels set aside remain.
	Instruction *Instruction `json:"instruction,omitempty"`
	// Row is the instruction's spot and those of its twins in line with it, which ConfirmRow loads at once, or is empty.
	Row []job.Placement `json:"row"`
	// Remind are parcels set aside whose stop the instruction would close.
	Remind []string `json:"remind"`
	// Choices are the parcels at hand that the loader can pick from, the best first, or empty with no choice.
	Choices []string `json:"choices"`
	// Waiting means for the belt.
	Waiting bool `json:"waiting"`
	// AtHand counts the first planned placements, whose parcels are at the door.
	AtHand int `json:"at_hand"`
	// ToCome counts the pieces that have no spot yet: on a belt, or for a moment in a long load.
	ToCome int `json:"to_come"`
	// Expected is set for a job with no list: the rough count of all its parcels, or 0 if nobody has given one.
	Expected *int `json:"expected,omitempty"`
	// Unkept are the parts of the job that the belt cannot keep to, since parcels go in as they come.
	Unkept []string `json:"unkept,omitempty" ts:"('pins' | 'consignments')[]"`
	// Short counts the pieces that have no room, or are expected to find none.
	Short int      `json:"short"`
	Held  []Held   `json:"held"`
	Route []string `json:"route"`
	// Sizeless came down the belt with no usable measurement, and are on no list. They are no pieces until they are added.
	Sizeless []Held `json:"sizeless"`
	// FixedStops are loaded, in whole or part, and keep their places in the route.
	FixedStops []string `json:"fixed_stops"`
	Cancelled  []string `json:"cancelled"`
	Pins       []string `json:"pins"`
	// Rules are as stated, and Settings as in force.
	Rules    job.Rules    `json:"rules"`
	Settings job.Settings `json:"settings"`
	// Undo is the action that an undo would reverse, and Redo the one that a redo would repeat.
	Undo *LogEntry `json:"undo,omitempty"`
	Redo *LogEntry `json:"redo,omitempty"`
	// Securing is what the load needs before it leaves the depot, in the order of loading. It is empty before the start.
	Securing []SecuringStep `json:"securing"`
	// Seal is the latest on the door, which may be void.
	Seal *Sealing `json:"seal,omitempty"`
	// Risks are those of the latest parcel, if it was put elsewhere.
	Risks []Risk `json:"risks"`
	// Reports are the robot's, of parcels that are not confirmed. Due is a spot that one of them confirms now.
	Reports []Report       `json:"reports"`
	Due     *job.Placement `json:"due,omitempty"`
	// Difference is from the latest rescan, and Scanned is the cargo that scans have shown.
	Difference *Difference    `json:"difference,omitempty"`
	Scanned    []job.Obstacle `json:"scanned"`
	// Units are those that the truck takes. Building is set instead for the run that builds one.
	Units    []UnitState `json:"units,omitempty"`
	Building *Building   `json:"building,omitempty"`
}

// Change is how an event changed the long lists, so that showing a confirmation costs the same in any load.
type Change struct {
	// The loaded placements are the first LoadedKept of those before, then LoadedAdded.
	LoadedKept  int             `json:"loaded_kept"`
	LoadedAdded []job.Placement `json:"loaded_added"`
	// The planned placements are RestAdded, then the last RestKept of those before.
	RestAdded []job.Placement `json:"rest_added"`
	RestKept  int             `json:"rest_kept"`
	// RestSteps, where set, say RestAdded in fewer words.
	RestSteps []Step `json:"rest_steps,omitempty"`
	// Unplaced is nil if it has not changed. It has the pieces to come too, with the reason to_come.
	Unplaced *[]job.Unplaced `json:"unplaced,omitempty"`
	// Pieces are new or changed, and Removed is the id of one that is gone.
	Pieces  []job.Parcel `json:"pieces"`
	Removed string       `json:"removed,omitempty"`
	Records []Record     `json:"records"`
	// Search is nil if any search in the background may go on as it is.
	Search *Search `json:"search,omitempty"`
}

// Whole returns the change from nothing to the run as it is.
func (r *Run) Whole() Change {
	c := Change{
		LoadedAdded: listOf(r.loaded), RestAdded: listOf(r.rest), Unplaced: new(r.withoutSpot()),
		Pieces: listOf(r.pieces), Records: r.inRobotNames(r.allRecords()),
	}
	if r.provisional() {
		c.Search = &Search{When: "idle", TimeMS: searchMS}
	}
	return c
}

// Unchanged returns the change that leaves all as it is.
func (r *Run) Unchanged() Change {
	none := []job.Placement{}
	return Change{LoadedKept: len(r.loaded), LoadedAdded: none, RestAdded: none, RestKept: len(r.rest), Pieces: []job.Parcel{}, Records: []Record{}}
}

// withoutSpot lists the pieces that are unplaced or to come, as a plan does.
func (r *Run) withoutSpot() []job.Unplaced {
	list := listOf(r.unplaced)
	for _, id := range r.toCome() {
		list = append(list, job.Unplaced{Parcel: id, Reason: pack.ToCome})
	}
	return list
}

// View returns the run as the screen shows it.
func (r *Run) View() View {
	v := View{
		Status: r.status(), Live: r.live, AtHand: r.atHand, ToCome: r.toComeCount(), Held: listOf(r.held), Sizeless: r.sizeless(),
		Row: []job.Placement{}, Remind: []string{}, Choices: []string{},
		Route: listOf(r.route), FixedStops: r.fixedStops(), Cancelled: listOf(r.cancelled), Pins: parcelsOf(r.openPins()),
		Rules: r.job.Rules, Settings: r.job.Settings(), Undo: r.last(Undo).entry(), Redo: r.last(Redo).entry(),
		Risks: listOf(r.risks), Reports: r.openReports(), Difference: r.openDifference(), Scanned: listOf(r.scanned),
	}
	v.Short, v.Due = len(r.unplaced)+len(r.heldFor(heldNoRoom))+min(r.short, v.ToCome), r.due(v.Reports)
	v.Picking = r.pickingView()
	v.Seal, v.Body = r.lastSeal(), r.job.Vehicle.Body()
	if v.Units = r.unitStates(); r.building != nil {
		v.Building = new(*r.building)
		v.Building.Contents = nil
	}
	if v.Unkept = r.unkept(v.Short); !r.listed {
		v.Expected = new(r.expected())
	}
	switch {
	case v.Status != statusLoading:
	case r.shownCount() > 0:
		v.Instruction, v.Row, v.Remind, v.Choices = r.instruction(), r.row(), r.reminders(), r.choices()
	default:
		v.Waiting = r.live && !r.beltEnded
	}
	v.Securing = r.securingSteps(len(v.Row))
	return v
}

func (m *memento) entry() *LogEntry {
	if m == nil {
		return nil
	}
	return &LogEntry{Type: m.action, Parcel: m.parcel, Stop: m.stop}
}

func (r *Run) status() string {
	switch {
	case !r.started:
		return statusPlanned
	case r.finished || r.isDone():
		return statusFinished
	}
	return statusLoading
}

// isDone reports whether there is nothing left to load or to wait for.
func (r *Run) isDone() bool {
	if len(r.rest) > 0 || !r.listed && !r.beltEnded || len(r.heldFor(heldAside)) > 0 {
		return false
	}
	// On a belt, a parcel that the plan has no room for is still to come, and may yet find a spot.
	return r.toComeCount() == 0 && (!r.live || len(r.unplaced)+len(r.heldFor(heldOverdue)) == 0)
}
