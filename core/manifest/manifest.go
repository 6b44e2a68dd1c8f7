// Package manifest turns a cargo list, as people save it, into a job.
//
// It reads CSV, TSV, XLSX and JSON. It never guesses in silence: what the file leaves open becomes
// a question that an option settles, and whatever it infers or leaves out becomes a note.
package manifest

import (
	"slices"

	"github.com/stowline/stowline/core/job"
	"github.com/stowline/stowline/core/manifest/internal/heading"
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
}

// Reading is what a file says under some options.
type Reading struct {
	// Job is nil while there are questions or bad rows. The job of a list has no vehicle yet.
	Job *job.Job `json:"job,omitempty"`
	// Questions must be answered, each through the option that it names.
	Questions []Finding `json:"questions"`
	// BadRows has a finding for every cell that cannot be read.
	BadRows []Finding `json:"bad_rows"`
	// Notes say what was inferred or left out.
	Notes []Finding `json:"notes"`
	// Table is nil if the file is a job.
	Table *Table `json:"table,omitempty"`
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
	// Sample has the first parcels, and Pieces and WeightKG sum up all that could be read.
	Sample   []job.Parcel `json:"sample"`
	Pieces   int          `json:"pieces"`
	WeightKG float64      `json:"weight_kg"`
}

// Column is a column of a list.
type Column struct {
	// Number counts from 1.
	Number int    `json:"number"`
	Header string `json:"header"`
	// Values are those of its first rows.
	Values []string `json:"values"`
}

// Read reads the file. An error is a *RefusalError.
func (f *File) Read(o Options) (*Reading, error) {
	if err := o.check(); err != nil {
		return nil, err
	}
	r := &reader{options: o, Reading: Reading{Questions: []Finding{}, BadRows: []Finding{}, Notes: []Finding{}}}
	if f.job != nil {
		r.reportJob(f.job, f.ignored)
		return &r.Reading, nil
	}
	r.Table = &Table{Sheets: []string{}, Sample: []job.Parcel{}, Used: Options{SkipBadRows: o.SkipBadRows}}
	if err := r.readList(f); err != nil {
		return nil, err
	}
	return &r.Reading, nil
}

// reader holds one reading as it grows, step by step.
type reader struct {
	Reading
	options Options

	sheet *table.Sheet
	// encodingDoubt is asked only if the text that is used depends on it.
	encodingDoubt *Finding
	header        header
	// columns has the index of each mapped field.
	columns map[heading.Field]int
	// rows are those that stand for parcels.
	rows    []*table.Row
	numbers numbers
}

func (r *reader) readList(f *File) error {
	if err := r.chooseSheet(f); err != nil {
		return err
	}
	if err := r.chooseHeader(); err != nil {
		return err
	}
	if err := r.mapColumns(); err != nil {
		return err
	}
	if !r.hasSizes() {
		r.askEncoding()
		return nil
	}
	r.sortRows()
	r.askEncoding()
	r.settleNumbers()
	return r.buildJob()
}

func (r *reader) reportJob(j *job.Job, ignored []string) {
	own := *j
	own.Parcels = slices.Clone(j.Parcels)
	r.Job = &own
	if len(ignored) > 0 {
		r.note(Finding{Code: foreignFields, Values: ignored})
	}
	var weightless []string
	for _, p := range j.Parcels {
		if p.WeightKG == 0 {
			weightless = append(weightless, p.ID)
		}
	}
	if len(weightless) > 0 {
		r.note(Finding{Code: parcelsWithoutWeight, Count: len(weightless), Values: weightless})
	}
}
