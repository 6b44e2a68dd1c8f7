package manifest

import (
	"math"
	"slices"
	"strconv"
	"strings"

	"github.com/stowline/stowline/core/job"
	"github.com/stowline/stowline/core/manifest/internal/cell"
	"github.com/stowline/stowline/core/manifest/internal/clock"
	"github.com/stowline/stowline/core/manifest/internal/heading"
	"github.com/stowline/stowline/core/manifest/internal/remark"
)

const (
	// roadDetour is how many times as long as the straight line a road is taken to be: a usual figure for town and country.
	roadDetour = 1.3
	// longServiceS is longer than a trailer takes to unload, and so may be seconds that were read as minutes.
	longServiceS = 3 * clock.Hour
	// mostSkills bounds those of a row, and mostNeeds those of a stop, as a job does.
	mostSkills, mostNeeds = 20, 100
)

// visit is what a row says of the call at its stop.
type visit struct {
	clock.Times
	serviceS               float64
	stated                 priority
	priority               int
	needs, notes           []string
	postal, contact, phone string
}

func (l *line) readVisit() {
	v := &l.visit
	l.readWindows()
	v.serviceS = l.duration(heading.Service, clock.Minute)
	var ok bool
	if v.stated, ok = parsePriority(l.text(l.row, heading.Priority)); !ok {
		l.fault(heading.Priority, notPriority)
	}
	if v.Guesses&clock.Soonest != 0 {
		v.stated = priority{word: urgent}
	}
	v.needs = l.skills(heading.Needs)
	v.contact, v.phone = cutToFit(joined("", l.text(l.row, heading.Contact))), joined("", l.label(l.row, heading.Phone))
	for _, column := range l.columnsOf(heading.Note) {
		v.notes = append(v.notes, cell.OneLine(joined("", l.row.Cell(column))))
	}
}

// skills reads columns of words, and columns of yes and no whose header is the word.
func (l *line) skills(field heading.Field) (skills []string) {
	for _, column := range l.columnsOf(field) {
		text, header, h := l.row.Cell(column), l.header.text(column), l.header.heading(column)
		fault := func(code string) {
			l.faults = append(l.faults, worded(Finding{Code: code, Sheet: l.sheetName, Row: l.row.Number, Column: column + 1, Header: header, Field: string(field), Value: text}))
		}
		yes, isAnswer := cell.ParseYesNo(text)
		if cell.Fold(text) == "x" {
			yes, isAnswer = !l.crossMeansNo(column), true
		}
		switch {
		case cell.IsBlank(text), isAnswer && !yes:
		case len(text) > job.MaxTextBytes, len(header) > job.MaxTextBytes:
			fault(tooLong)
		case isAnswer, h.Vague && heading.SkillIn(text) == "":
			skills = append(skills, heading.SkillIn(header))
		case h.Field == heading.Needs && h.Vague && heading.SkillKey(text) != heading.SkillKey(heading.SkillIn(header)):
			fault(notYesNo)
		default:
			for word := range strings.FieldsFuncSeq(text, func(c rune) bool { return strings.ContainsRune(",;|/+&\n、，", c) }) {
				// "Fragile" asks nothing of the vehicle.
				if word = strings.TrimSpace(word); remark.Parse(word) == (remark.Rules{}) {
					skills = append(skills, cell.OneLine(word))
				}
			}
		}
		if skills = unlike(skills, heading.SkillKey); len(skills) > mostSkills {
			fault(tooLong)
		}
	}
	return skills
}

// unlike returns the texts that are not empty, without those that repeat an earlier one's key.
func unlike(texts []string, key func(string) string) (kept []string) {
	seen := map[string]bool{"": true}
	for _, text := range texts {
		if k := key(text); !seen[k] {
			seen[k], kept = true, append(kept, text)
		}
	}
	return kept
}

// describeVisit merges what the rows of a stop say, and reports whether they differ on its times or its priority.
func (p *place) describeVisit(stop *job.Stop) (differ bool) {
	var needs, notes, addresses, contacts, phones []string
	for _, l := range p.lines {
		v := &l.visit
		differ = differ || len(v.Windows) > 0 && !slices.Equal(v.Windows, p.windows) ||
			v.serviceS > 0 && stop.ServiceS > 0 && v.serviceS != stop.ServiceS || v.priority > 0 && stop.Priority > 0 && v.priority != stop.Priority
		stop.ServiceS, stop.Priority = max(stop.ServiceS, v.serviceS), max(stop.Priority, v.priority)
		needs, notes = append(needs, v.needs...), append(notes, v.notes...)
		addresses, contacts, phones = append(addresses, v.postal), append(contacts, v.contact), append(phones, v.phone)
	}
	if len(p.windows) > 0 {
		stop.WindowsS = &p.windows
	}
	if needs = unlike(needs, heading.SkillKey); len(needs) > 0 {
		stop.Needs = new(needs[:min(len(needs), mostNeeds)])
	}
	// A zone of many addresses has none of its own.
	if addresses = unlike(addresses, stopKey); len(addresses) == 1 {
		stop.Address = addresses[0]
	} else if len(addresses) == 0 && cell.LooksLikeStreet(p.label) {
		stop.Address = p.label
	}
	stop.Contact = cutToFit(strings.Join(unlike(contacts, stopKey), ", "))
	// One number can be dialled. The others are kept for the driver to read.
	if phones = unlike(phones, cell.Letters); len(phones) > 0 {
		stop.Phone, notes = phones[0], append(notes, phones[1:]...)
	}
	if stop.Note = strings.Join(unlike(notes, stopKey), "; "); len(stop.Note) > job.MaxNoteBytes {
		stop.Note = strings.ToValidUTF8(stop.Note[:job.MaxNoteBytes-len("…")], "") + "…"
	}
	return differ
}

// settleCalls brings the rows' times and priorities to one scale, and returns the rows that are still good.
func (r *reader) settleCalls(lines []*line) []*line {
	lines = r.settleDays(lines)
	r.settlePriorities(lines)
	r.noteGuesses(lines)
	var long, numeric []int
	for _, l := range lines {
		if l.visit.serviceS > longServiceS {
			long = append(long, l.row.Number)
		}
		if phone := l.visit.phone; phone != "" && (strings.Contains(phone, "E+") || !math.IsNaN(l.row.Stored(l.columns[heading.Phone])) && phone[0] >= '1' && phone[0] <= '9') {
			numeric = append(numeric, l.row.Number)
		}
	}
	r.noteRows(Finding{Code: longService, Serious: true}, long)
	r.noteRows(Finding{Code: phonesAsNumbers, Serious: true}, numeric)
	return lines
}

// spellSkillsAlike gives each skill one spelling, since a plan compares them as they are written.
func (r *reader) spellSkillsAlike(j *job.Job) {
	spelt := map[string]string{}
	respell := func(skills []string) {
		for i, skill := range skills {
			if key := heading.SkillKey(skill); spelt[key] == "" {
				spelt[key] = skill
			} else {
				skills[i] = spelt[key]
			}
		}
	}
	var needs []string
	for i := range j.Stops {
		respell(j.Stops[i].Needed())
		needs = append(needs, j.Stops[i].Needed()...)
	}
	for i := range j.Fleet {
		respell(j.Fleet[i].Skills)
		needs = slices.DeleteFunc(needs, func(need string) bool { return slices.Contains(j.Fleet[i].Skills, need) })
	}
	if needs = unlike(needs, heading.SkillKey); len(needs) > 0 {
		r.note(Finding{Code: skillsNeeded, Values: needs, Count: len(needs), Serious: len(j.Fleet) > 0})
	}
}

func (r *reader) stateDetour(j *job.Job) {
	if slices.ContainsFunc(j.Stops, func(stop job.Stop) bool { return stop.Lat != nil }) {
		j.Detour = roadDetour
		r.note(Finding{Code: detourTaken, Value: strconv.FormatFloat(roadDetour, 'f', -1, 64)})
	}
}
