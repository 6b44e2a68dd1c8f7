package manifest

import (
	"cmp"
	"fmt"
	"slices"
	"strconv"

	"github.com/stowline/stowline/core/job"
	"github.com/stowline/stowline/core/manifest/internal/heading"
	"github.com/stowline/stowline/core/manifest/internal/table"
)

// Vehicles shows how a table of vehicles was read.
type Vehicles struct {
	// Columns are those of the first such table, and Used has the number of each field's column.
	Columns []Column          `json:"columns"`
	Used    map[string]string `json:"used"`
	// Fleet has the vehicles of all the tables.
	Fleet []job.FleetVehicle `json:"fleet"`
}

// WithVehicles returns the file with the vehicles of another in place of its own.
func (f *File) WithVehicles(vehicles *File) *File {
	both := *f
	both.vehicles = vehicles
	return &both
}

// vehicleTable has a header and the rows under it.
type vehicleTable struct {
	sheet  *table.Sheet
	header header
}

// vehiclesFilling returns the table of a sheet that lists vehicles and no cargo.
func vehiclesFilling(sheet *table.Sheet) (vehicleTable, bool) {
	for i := range min(len(sheet.Rows), headerSearchRows) {
		if hasNumbers(&sheet.Rows[i]) || countFilled(&sheet.Rows[i]) < 2 {
			continue
		}
		if h := headerFrom(sheet, i); h.isOfVehicles(sheet) {
			_, _, hasCargo := cutVehicles(sheet, 0)
			return vehicleTable{sheet, h}, !hasCargo
		} else if h.namesSizes() {
			break
		}
	}
	return vehicleTable{}, false
}

func vehicleSheets(sheets []table.Sheet, except *table.Sheet) (tables []vehicleTable) {
	for i := range sheets {
		if s := &sheets[i]; !s.Hidden && s != except {
			if t, found := vehiclesFilling(s); found {
				tables = append(tables, t)
			}
		}
	}
	return tables
}

// vehicleTables returns those of a file that is given for its vehicles, and so need not say that it lists them.
func (f *File) vehicleTables() ([]vehicleTable, error) {
	sheets := f.sheets
	if f.text != nil {
		r := newReader(&Reading{}, Options{})
		if err := r.chooseSheet(f); err != nil {
			return nil, refuse(Finding{Code: noVehicles})
		}
		sheets = []table.Sheet{*r.sheet}
	}
	tables := vehicleSheets(sheets, nil)
	for i := 0; i < len(sheets) && len(tables) == 0; i++ {
		if tables, _, _ = cutVehicles(&sheets[i], 0); len(tables) == 0 || len(sheets) == 1 && tables[0].header.top == 0 {
			if named := vehicleSheets([]table.Sheet{{Name: "vehicles", Delimiter: sheets[i].Delimiter, Rows: sheets[i].Rows}}, nil); named != nil {
				tables = named
			}
		}
	}
	if len(tables) == 0 {
		return nil, refuse(Finding{Code: noVehicles})
	}
	return tables, nil
}

// readFleet reads the tables, or those of the file of vehicles if there is one.
func (r *reader) readFleet(f *File, tables []vehicleTable) (err error) {
	if r.options.Vehicles == noColumn {
		return nil
	}
	if f.vehicles != nil {
		if tables, err = f.vehicles.vehicleTables(); err != nil {
			return err
		}
	}
	for i, t := range tables {
		v := newReader(r.Reading, Options{})
		v.sheet, v.header, v.sheetName = t.sheet, t.header, t.sheet.Name
		if f.vehicles != nil {
			v.sheetName = cmp.Or(t.sheet.Name, "vehicles")
		}
		if v.describeColumns(); i == 0 {
			v.options.Columns = r.options.VehicleColumns
		}
		if err := v.mapVehicleColumns(); err != nil {
			return err
		}
		if v.showColumns(); i == 0 {
			r.Vehicles = &Vehicles{Columns: v.Table.Columns, Used: v.Table.Used.Columns, Fleet: []job.FleetVehicle{}}
		}
		v.readKinds()
	}
	if r.Vehicles == nil || len(r.Vehicles.Fleet) == 0 {
		return nil
	}
	var names []string
	for _, kind := range r.Vehicles.Fleet {
		if names = append(names, kind.ID); kind.Count != nil {
			names[len(names)-1] = fmt.Sprintf("%d × %s", *kind.Count, kind.ID)
		}
	}
	r.note(Finding{Code: vehiclesRead, Values: names, Count: len(names)})
	return nil
}

func (r *reader) mapVehicleColumns() error {
	if err := r.mapGiven(heading.VehicleFields()); err != nil {
		return err
	}
	var skills []int
	for _, column := range r.freeColumns() {
		field := heading.OfVehicles(r.header.text(column))
		switch values := r.values(column); {
		case most(values, isSizes):
			field = heading.Size
		case field == heading.Skills && column == 0 && !r.has(heading.Name):
			field = heading.Name // "Equipment", as shipping lines call their containers
		case field == heading.Name && column > 0 && r.has(heading.Name) && most(values, isCount):
			field = heading.Count // "Trucks"
		case field == heading.Name && r.has(heading.Name):
			field = heading.Preset
		case field == heading.Shift && most(values, isDuration) && most(values, isMeasure):
			field = heading.MaxDuration // "Shift: 8"
		}
		if field == heading.Skills {
			skills = append(skills, column)
		} else if field != "" && !r.has(field) && !r.isGiven(field) {
			r.columns[field] = column
		}
	}
	r.addFurther(heading.Skills, skills)
	unused := slices.DeleteFunc(r.freeColumns(), func(column int) bool { return len(r.values(column)) == 0 })
	if len(unused) > 0 {
		r.note(Finding{Code: unusedOfVehicles, Values: r.labels(unused), Count: len(unused)})
	}
	return nil
}

// readKinds adds each good row to the fleet, and lists the bad ones.
func (r *reader) readKinds() {
	taken := map[string][]int{}
	body := r.body()
	for i := range body {
		l := &kindLine{line: line{reader: r, row: &body[i]}}
		_, isPreset := l.preset()
		if !isPreset && (countFilled(l.row) < 2 || hasTotalLabel(l.row)) || slices.Equal(l.row.Cells, r.sheet.Rows[r.header.index].Cells) {
			continue
		}
		kind, hasSize := l.read()
		for base, n := kind.ID, 2; slices.ContainsFunc(r.Vehicles.Fleet, func(f job.FleetVehicle) bool { return f.ID == kind.ID }); n++ {
			kind.ID = base + " (" + strconv.Itoa(n) + ")"
		}
		trial := job.Job{Version: job.Version, Fleet: append(slices.Clip(r.Vehicles.Fleet), kind)}
		if len(l.faults) == 0 && hasSize {
			if err := trial.ValidateFleet(); err != nil {
				l.faults = append(l.faults, worded(Finding{Code: badVehicle, Row: l.row.Number, Value: err.Error(), Sheet: r.sheetName}))
			}
		}
		switch {
		case !hasSize:
			l.guesses = []string{vehiclesUnsized}
		case len(l.faults) > 0:
			r.BadRows, l.guesses = append(r.BadRows, l.faults...), nil
		default:
			r.Vehicles.Fleet = trial.Fleet
		}
		for _, code := range slices.Compact(l.guesses) {
			taken[code] = append(taken[code], l.row.Number)
		}
	}
	for _, code := range []string{vehiclesUnsized, vehicleUnits, oneVehicleEach, breakCompleted} {
		r.noteRows(Finding{Code: code, Sheet: r.sheetName, Serious: code == vehiclesUnsized}, slices.Compact(taken[code]))
	}
}

// giveFleet leaves a job's own fleet alone where no table has any vehicles.
func (r *reader) giveFleet(j *job.Job) {
	if r.Vehicles != nil && len(r.Vehicles.Fleet) > 0 {
		j.Fleet = r.Vehicles.Fleet
	}
}
