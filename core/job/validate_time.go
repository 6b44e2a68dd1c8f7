package job

import (
	"fmt"
	"strings"
)

const (
	// maxWindows is one an hour for a week, and maxWords bounds a list of skills.
	maxWindows, maxWords = 168, 100
	maxPriority          = 1_000_000
	// leastDrivingS keeps a break from being stated in hours or minutes by mistake.
	leastDrivingS = 600
)

func (v *validator) visit(s *Stop) {
	if len(s.Windows()) > maxWindows {
		v.fail("windows_s", tooMany, "has more than the limit of %d items", maxWindows)
	}
	for i, w := range s.Windows() {
		v.window(fmt.Sprintf("windows_s[%d]", i), w)
	}
	within(v, "service_s", s.ServiceS, 0, MaxTimeS)
	within(v, "priority", s.Priority, 0, maxPriority)
	v.words("needs", s.Needed())
	v.text("address", s.Address)
	v.text("contact", s.Contact)
	v.text("phone", s.Phone)
	if len(s.Note) > MaxNoteBytes {
		v.fail("note", tooMany, "is longer than the limit of %d bytes", MaxNoteBytes)
	}
}

func (v *validator) duty(d *Duty) {
	if d.ShiftS != nil {
		v.window("shift_s", *d.ShiftS)
	}
	within(v, "max_duration_s", d.MaxDurationS, 0, MaxTimeS)
	within(v, "cost_per_hour", d.CostPerHour, 0, maxCost)
	if d.Break != nil {
		within(v, "break.after_s", d.Break.AfterS, leastDrivingS, MaxTimeS)
		within(v, "break.length_s", d.Break.LengthS, 1, MaxTimeS)
	}
	v.words("skills", d.Skills)
	if d.SpeedKMH != 0 {
		within(v, "speed_kmh", d.SpeedKMH, 1, 1000)
	}
}

func (v *validator) window(field string, w Window) {
	within(v, field, w[0], 0, MaxTimeS)
	within(v, field, w[1], 0, MaxTimeS)
	if w[1] < w[0] {
		v.fail(field, invalid, `ends before it begins; a time on the next day is written as "26:00" or 93600`)
	}
}

func (v *validator) words(field string, words []string) {
	if len(words) > maxWords {
		v.fail(field, tooMany, "has more than the limit of %d items", maxWords)
	}
	for _, word := range words {
		if v.text(field, word); strings.TrimSpace(word) == "" {
			v.fail(field, invalid, "has an empty word")
		}
	}
}
