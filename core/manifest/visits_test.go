package manifest_test

import (
	"fmt"
	"slices"
	"strings"
	"testing"

	"github.com/xuri/excelize/v2"

	"github.com/stowline/stowline/core/manifest"
)

// calls writes each stop's windows in hours, and its other fields, or else what stands in their way.
func calls(r *manifest.Reading) string {
	if r.Job == nil {
		return brief(r)
	}
	var stops []string
	for _, s := range r.Job.Stops {
		var parts []string
		for _, w := range s.Windows() {
			parts = append(parts, fmt.Sprintf("%g-%g", w[0]/3600, w[1]/3600))
		}
		if s.ServiceS > 0 {
			parts = append(parts, fmt.Sprintf("%gs", s.ServiceS))
		}
		if s.Priority > 0 {
			parts = append(parts, fmt.Sprintf("p%d", s.Priority))
		}
		parts = append(append(parts, s.Needed()...), s.Contact, s.Phone, s.Note)
		stops = append(stops, strings.Join(slices.DeleteFunc(parts, func(part string) bool { return part == "" }), " "))
	}
	return strings.Join(stops, " | ")
}

func wantCalls(t *testing.T, want, list string, codes ...string) {
	t.Helper()
	r := readRows(t, list, manifest.Options{})
	if got := calls(r); got != want {
		t.Errorf("%.200s:\n got %s\nwant %s", list, got, want)
	}
	for _, code := range codes {
		if !slices.ContainsFunc(r.Notes, func(f manifest.Finding) bool { return f.Code == code }) {
			t.Errorf("%.200s: no %s in %s", list, code, messages(r.Notes))
		}
	}
}

func TestWindowsAsPeopleWriteThem(t *testing.T) {
	for want, cells := range map[string]string{
		"8-12":       "8-12|0800-1200|8h-12h|8 to noon|between 8 and 12|von 8 bis 12 Uhr|de 8h à 12h|8시~12시|8시부터 12시까지|8時〜12時|с 8 до 12|08:00:00-12:00:00|after 8 and before 12|12-Aug|08. Dez|8월 12일|de 8 a 12|8am-12pm|2026-03-02T08:00:00+01:00 - 2026-03-02T12:00:00+01:00",
		"8.5-12":     "8:30–12:00|8.30-12.00|8h30-12h|8시 30분~12시|8点半到12点|830-1200",
		"9-13":       "9am-1pm|9 a.m. - 1 p.m.|9-1|9-1pm|오전 9시~오후 1시",
		"14-16":      "2-4pm|2-4|오후 2-4시|下午2点-4点",
		"0-10":       "before 10|by 10am|bis 10 Uhr|avant 10h|10시 이전|10時まで|<10:00|antes de las 10|~10:00",
		"0-10.5":     "by 10:30|no later than 10.30",
		"14-24":      "after 14|from 2pm|ab 14:00|14시 이후|14:00-|not before 14|14-24|14:00-00:00",
		"6-12":       "AM|morning|오전|午前中|vormittags",
		"12-18":      "PM|afternoon|오후|après-midi",
		"8-12 14-17": "8-12, 14-17|8-12 14-17|14-17/8-12|8-12 and 2-5pm",
		"0-12 13-24": "not 12-1|closed 12-13|except 12-1pm|not between 12 and 1|Closed for lunch 12-1|any time except 12-1|sauf 12h-13h|12~13시 제외",
		"9-12 13-17": "9-5 not 12-1|9-5 (closed 12-1)|9-17, 12-13 제외",
		"6-22":       "closed 22-6",
		"12-24":      "not mornings|closed until 12",
		"p2":         "ASAP|a.s.a.p.|as soon as possible|긴급",
		"0-12 p2":    "ASAP, before 12",
		"0-10 14-24": "before 10 or after 14",
		"22-30":      "22-6|22:00-06:00|10pm-6am|22:00-30:00",
		"10.5-10.5":  "10:30|2026-03-02T10:30:00|02.03.2026 10:30|3/2/2026 10:30 AM",
		"":           "any time|all day|무관|-|24h",
	} {
		for text := range strings.SplitSeq(cells, "|") {
			wantCalls(t, want, beside("Stop;Time window", "A;"+text))
		}
	}
}

func TestACellThatCannotBeReadIsABadRow(t *testing.T) {
	for header, cells := range map[string]string{
		"Time window": "soon|8-25|8:70-12|not 12|closed|closed 12-1, 9-5|closed 12-1, open 9-5|9-5 closed for lunch|not 0-24|not urgent|12-13, 15-16 제외|Mon 8-12|8 12|8-12-14|2026-03-28", "Window start": "8-12|early", "Service time": "long|-5|5-10", "Priority": "whenever|1.5", "Tail lift": "maybe",
	} {
		for text := range strings.SplitSeq(cells, "|") {
			r := readRows(t, beside("Stop;"+header, "A;1", "B;"+text), manifest.Options{})
			if r.Job != nil || !strings.HasPrefix(brief(r), fmt.Sprintf("row 3, column B (%s): %q", header, text)) {
				t.Errorf("%s under %s: %s", text, header, calls(r))
			}
		}
	}
}

func TestColumnsOfACall(t *testing.T) {
	for _, header := range []string{
		"Time window start;Time window end", "From;To", "Earliest;Latest", "tw_start;tw_end", "Ready time;Due time", "Open;Close", "Deliver from;Deliver to", "Zeitfenster von;Zeitfenster bis",
		"Heure début;Heure fin", "배송 시작 시간;배송 종료 시간", "最早送达时间;最晚送达时间",
	} {
		wantCalls(t, "8-12 | 0-10 | 14-24", beside("Stop;"+header, "A;08:00;12:00", "B;;10:00", "C;2pm;"))
	}
	wantCalls(t, "8-12 14-17", beside("Stop;Window 1 from;Window 1 to;Window 2 from;Window 2 to", "A;8;12;14;17"))
	wantCalls(t, "8-12", "Stop;Time window;;Size cm;kg / ;From;To;; / A;8;12;60x40x30;8")
	wantCalls(t, "22-26 | 32-36", beside("Stop;Window start;Window end", "A;2026-03-02T22:00;2026-03-03T02:00", "B;2026-03-03 08:00;2026-03-03 12:00"), "later_days")
	wantCalls(t, " | ", beside("Stop;Delivery time", "A;2", "B;3"))
	wantCalls(t, "", beside("Stop;Time", "A;2026-03-01 09:10"))
	wantCalls(t, `row 2, column B (Lat): "north" is not a number`, "Stop;Lat;Lng;Size cm / Depot;north;1; / A;2;1;60x40x30")
	wantCalls(t, "", beside("Time window", "8-12"), "unused_times")
	wantCalls(t, "600s | 5400s | 90s | 900s", beside("Stop;Service time", "A;10", "B;1h30", "C;90 s", "D;0:15"))
	wantCalls(t, "300s", beside("Stop;service_s", "A;300"))
	wantCalls(t, "1800s", beside("Stop;Unloading time (h)", "A;0,5"))
	wantCalls(t, "p3 | p1 | ", beside("Stop;Priority", "A;1", "B;3", "C;"), "lowest_first")
	wantCalls(t, "p90 | p10", beside("Stop;Priority", "A;90", "B;10"), "highest_first")
	wantCalls(t, "p3 | p2 | p1 | ", beside("Stop;Priority", "A;urgent", "B;High", "C;", "D;low"))
	wantCalls(t, "crane tail lift | chilled", beside("Stop;Needs;Tail lift required?;Chilled", "A;crane, fragile;yes;", "B;;no;x"), "skills_needed")
	wantCalls(t, "Mart +44 20 7946 0001 Side door | Deli 007", beside("Customer;Address;Phone;Notes", "Mart;Elm 4;+44 20 7946 0001;Side door", "Deli;Oak 1;007;"))
	if got := calls(readRows(t, beside("Stop;Prio", "A;1", "B;3"), manifest.Options{Priority: "highest"})); got != "p1 | p3" {
		t.Error(got)
	}
}

func TestTheRowsOfAStopAreMerged(t *testing.T) {
	const header = "Stop;Time window;Service time;Phone;Driver note"
	wantCalls(t, "10-12 600s 01 Gate; 02", beside(header, "A;8-12;5;01;Gate", "A;10-14;10;02;gate", "A;;;;"), "visits_merged")
	wantCalls(t, "8-12 | 12-16", beside(header, "A;8-12;;;", "A;12-16;;;", "A;8-12;;;"), "visits_repeated")
}

func TestADepotGivesTheShift(t *testing.T) {
	j := readRows(t, "Stop;Street;Postcode;Lat;Lng;Time window;Size cm;kg / Depot;Dock 1;;53.7;-0.3;7-17;; / Mart;Elm 4;LS1 4AB;53.8;-1.5;;60x40x30;8", manifest.Options{}).Job
	if j.Depot == nil || fmt.Sprint(j.ShiftS) != "&[25200 61200]" || j.Detour != 1.3 || j.Stops[0].Address != "Elm 4, LS1 4AB" {
		t.Errorf("%+v", j)
	}
}

func TestASpreadsheetsTimeCells(t *testing.T) {
	book := excelize.NewFile()
	rows := [][]any{
		{"Stop", "Time window", "Window start", "Window end", "Service time", "Size cm"},
		{"A", nil, 8.5 / 24, 13.0 / 24, 10.0 / 24 / 60, "60x40x30"},
		{"B", 46246, nil, nil, nil, "60x40x30"},
		{"C", nil, 46083.25, 46083.5, nil, "60x40x30"},
	}
	for i, row := range rows {
		if err := book.SetSheetRow("Sheet1", fmt.Sprint("A", i+1), &row); err != nil {
			t.Fatal(err)
		}
	}
	for at, format := range map[string]int{"C2": 20, "D2": 18, "E2": 45, "B3": 14, "C4": 22, "D4": 22} {
		style, _ := book.NewStyle(&excelize.Style{NumFmt: format})
		if err := book.SetCellStyle("Sheet1", at, at, style); err != nil {
			t.Fatal(err)
		}
	}
	_, _ = book.NewSheet("Fleet")
	_ = book.SetSheetRow("Fleet", "A1", &[]any{"Name", "Type", "Shift"})
	_ = book.SetSheetRow("Fleet", "A2", &[]any{"Blue", "Sprinter", "7-17"})
	data, err := book.WriteToBuffer()
	if err != nil {
		t.Fatal(err)
	}
	r := read(t, data.String(), manifest.Options{})
	if got := calls(r); got != "8.5-13 600s | 8-12 | 6-12" || kinds(r) != "1 Blue 4343x1778x2007 1200kg &[25200 61200]" {
		t.Error(got, kinds(r))
	}
	text := func(cells ...string) string {
		return "<table:table-cell><text:p>" + strings.Join(cells, "</text:p></table:table-cell><table:table-cell><text:p>") + "</text:p></table:table-cell>"
	}
	wantCalls(t, "8.5-13", `<?xml version="1.0"?><office:spreadsheet><table:table><table:table-row>`+text("Stop", "Size cm", "From", "Until")+"</table:table-row><table:table-row>"+text("A", "60x40x30")+
		`<table:table-cell office:time-value="PT08H30M00S"/><table:table-cell office:date-value="2026-03-02T13:00:00"><text:p>2 March</text:p></table:table-cell></table:table-row></table:table></office:spreadsheet>`)
}

func TestAWindowThatCannotBeReadMayBecomeANote(t *testing.T) {
	for want, list := range map[string]string{
		"8-12 | Time window: ring first; Gate 2":     beside("Stop;Time window;Driver note", "A;8-12;", "B;ring first;Gate 2"),
		"8-12 | Window start: early; Window end: 11": beside("Stop;Window start;Window end", "A;8;12", "B;early;11"),
	} {
		if r := readRows(t, list, manifest.Options{}); r.Job != nil || r.BadRows[0].Option != "bad_windows" {
			t.Errorf("%s: no offer in %+v", list, r.BadRows)
		}
		r := readRows(t, list, manifest.Options{BadWindows: "note"})
		if calls(r) != want || !slices.ContainsFunc(r.Notes, func(f manifest.Finding) bool { return f.Code == "windows_noted" && f.Serious }) {
			t.Errorf("got %s, want %s and a warning: %s", calls(r), want, messages(r.Notes))
		}
	}
}

func TestOrderNumbersNameParcelsThatNothingElseDoes(t *testing.T) {
	for want, list := range map[string]string{
		"SO7 SO8":     beside("Order;Customer", "SO7;Ash", "SO8;Elm"),
		"70412 70399": beside("Order;Description", "70412;Box", "70399;Box"),
		"Lamp Vase":   beside("Order;Description", "SO7;Lamp", "SO8;Vase"),
		"A B":         beside("Order;ID", "SO7;A", "SO8;B"),
		"P1 P2":       beside("Order;Customer", "2;Ash", "1;Elm"),
	} {
		if r := readRows(t, list, manifest.Options{}); r.Job == nil || r.Job.Parcels[0].ID+" "+r.Job.Parcels[1].ID != want {
			t.Errorf("%s: want %s, got %s", list, want, brief(r))
		}
	}
}
