// Package manifest turns a cargo list, as people save it, into a job.
//
// It reads CSV, TSV, XLSX, XLS, ODS and JSON. It never guesses in silence: what the file leaves open becomes
// a question that an option settles, and whatever it infers or leaves out becomes a note,
// or a warning if it could change the plan.
package manifest

import (
	"slices"

	"github.com/stowline/stowline/core/job"
	"github.com/stowline/stowline/core/manifest/internal/heading"
	"github.com/stowline/stowline/core/manifest/internal/remark"
	"github.com/stowline/stowline/core/manifest/internal/table"
)

const sampleRows = 100

// File is an opened cargo list or job, which can be read again and again with other options.
type File struct {
	// Exactly one of these is set.
	job    *job.Job
	sheets []table.Sheet
	text   []byte

	// ignored names the fields that another program has added to the job.
	ignored []string
	// vehicles is another file that lists them.
	vehicles *File
}

// Reading is what a file says under some options.
type Reading struct {
	// Job is nil while there are questions or bad rows. The job of a list has no vehicle yet.
	Job *job.Job `json:"job,omitempty"`
	// Questions must be answered, each through the option that it names.
	Questions []Finding `json:"questions"`
	// BadRows has a finding for every cell that cannot be read.
	BadRows []Finding `json:"bad_rows"`
	// Notes say what was inferred or left out. The serious ones are warnings.
	Notes []Finding `json:"notes"`
	// Table is nil if the file is a job.
	Table *Table `json:"table,omitempty"`
	// Vehicles is nil unless there is a table of them, which gives the job its fleet.
	Vehicles *Vehicles `json:"vehicles,omitempty"`
}

// Table shows how a list was read. While a question is open, it goes by the likeliest answer.
type Table struct {
	// Layout is the same for lists with the same headers, and so a key under which to remember
	// options. It is "" for a list with no header.
	Layout string `json:"layout"`
	// Used has the values in force, whether they were given, stated in the file or inferred.
	Used    Options  `json:"used"`
	Sheets  []string `json:"sheets"`
	Columns []Column `json:"columns"`
	// Sample has the first parcels, and the fields after it sum up all that could be read.
	Sample   []job.Parcel `json:"sample"`
	Pieces   int          `json:"pieces"`
	WeightKG float64      `json:"weight_kg"`
	VolumeM3 float64      `json:"volume_m3"`
	Summary  Summary      `json:"summary"`
}

// Column is a column of a list.
type Column struct {
	// Number counts from 1.
	Number int    `json:"number"`
	Header string `json:"header"`
	// Values are those of its first rows.
	Values []string `json:"values"`
	// AddsTo names the field that it feeds besides that field's own column, as a second column of needs does.
	AddsTo string `json:"adds_to,omitempty"`
}

// Read reads the file. An error is a *RefusalError.
func (f *File) Read(o Options) (*Reading, error) {
	if err := o.check(); err != nil {
		return nil, err
	}
	r := newReader(&Reading{Questions: []Finding{}, BadRows: []Finding{}, Notes: []Finding{}}, o)
	if f.job != nil {
		if err := r.readFleet(f, nil); err != nil {
			return nil, err
		}
		r.reportJob(f.job, f.ignored)
		return r.Reading, nil
	}
	r.Reading.Table = r.Table
	if err := r.readList(f); err != nil {
		return nil, err
	}
	return r.Reading, nil
}

// reader reads one table, step by step. A sheet with several has a reader for each, and they add to one reading.
type reader struct {
	*Reading
	// Table is this table's own.
	Table *Table
	// given are the user's options, and options those of them that hold for this table.
	given, options Options
	// previous is the reader of the table above, and part the row of this one's header. The first has neither.
	previous *reader
	part     int

	sheet *table.Sheet
	// sheetName places the findings of a table that is not the cargo's.
	sheetName string
	// encodingDoubt is asked only if the text that is used depends on it.
	encodingDoubt *Finding
	header        header
	// pageBreak has the rows that repeat the header, as true, and the titles over them.
	pageBreak map[*table.Row]bool

	// candidates has the columns that could hold each field, and columns the one that does.
	candidates map[heading.Field][]int
	columns    map[heading.Field]int
	// further has the columns that feed a field besides its own, and crosses those in which an X is a no.
	further map[int]heading.Field
	crosses map[int]bool
	// byVolume says that the list has no sizes, so that its volumes stand in for them.
	byVolume bool
	// inches has the column that adds inches to a side in feet.
	inches map[heading.Field]int

	// rows stand for parcels, and contents has the further rows that list what is in one.
	rows, totals, asides []*table.Row
	contents             map[*table.Row][]*table.Row
	// numbered has how many carton numbers each row gives.
	numbered map[*table.Row]int
	numbers  numbers

	// orderHeads has the first line of the order that a row goes on with.
	orderHeads map[*table.Row]*table.Row
	// stopNames has the column that describes the stops, if one does.
	stopNames []int
	// ordersAreStops is set if the order is read from the stops' own numbers, so that two numbers are two stops.
	ordersAreStops bool
	depot          *job.Location
	shift          *job.Window
	// cancelled counts the rows that were left out for their status.
	cancelled int

	// remarked has the rules that remarks outside the table lay on each row.
	remarked map[*table.Row]remark.Rules
	// wordColumns are searched for rules, and ruleColumns are those of them that had any.
	wordColumns []int
	ruleColumns map[int]bool
	parsed      map[wording]remark.Rules
}

func newReader(reading *Reading, o Options) *reader {
	return &reader{
		Reading: reading, given: o, options: o,
		Table:     &Table{Sheets: []string{}, Sample: []job.Parcel{}, Used: Options{SkipBadRows: o.SkipBadRows, Remarks: o.Remarks}},
		pageBreak: map[*table.Row]bool{}, contents: map[*table.Row][]*table.Row{}, inches: map[heading.Field]int{},
		orderHeads: map[*table.Row]*table.Row{}, further: map[int]heading.Field{}, crosses: map[int]bool{},
		remarked: map[*table.Row]remark.Rules{}, ruleColumns: map[int]bool{}, parsed: map[wording]remark.Rules{},
	}
}

func (r *reader) readList(f *File) error {
	if err := r.chooseSheet(f); err != nil {
		return err
	}
	vehicles, err := r.takeVehicles(f)
	if err == nil {
		err = r.readFleet(f, vehicles)
	}
	if err != nil {
		return err
	}
	if err := r.chooseHeader(); err != nil {
		return err
	}
	parts := r.split()
	r.describeColumns()
	for _, part := range parts {
		if err := part.mapColumns(); err != nil {
			return err
		}
		if part.hasSizes() {
			part.remarked = r.remarked
			part.sortRows()
			part.findOrderHeads()
			part.dropCancelled()
			part.dropPlacesWithoutCargo()
			part.coarsenAddresses()
			part.settleNumbers()
		}
		part.askEncoding()
		part.showColumns()
	}
	if slices.ContainsFunc(parts, func(part *reader) bool { return !part.hasSizes() }) {
		return nil
	}
	applyRemarks(parts)
	return r.buildJob(parts)
}

func (r *reader) reportJob(j *job.Job, ignored []string) {
	own := *j
	own.Parcels = slices.Clone(j.Parcels)
	if r.giveFleet(&own); len(r.BadRows) == 0 || r.options.SkipBadRows {
		r.Job = &own
	}
	if len(ignored) > 0 {
		r.note(Finding{Code: foreignFields, Values: ignored})
	}
	r.warnOfStrays(j)
	var weightless []string
	for _, p := range j.Parcels {
		if p.WeightKG == 0 {
			weightless = append(weightless, p.ID)
		}
	}
	if len(weightless) > 0 {
		r.warn(Finding{Code: parcelsWithoutWeight, Count: len(weightless), Values: weightless})
	}
}
