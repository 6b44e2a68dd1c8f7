package main

import (
	"fmt"
	"slices"
	"strconv"
	"strings"
	"time"

	"github.com/spf13/pflag"

	"github.com/stowline/stowline/core/job"
)

// timeFlags give the hours that a job or a list leaves out.
type timeFlags struct {
	shift, service string
	even           bool
}

func (f *timeFlags) addTo(flags *pflag.FlagSet) {
	flags.StringVar(&f.shift, "shift", "", "the `hours` of each vehicle that has none of its own, such as 08:00-18:00")
	flags.StringVar(&f.service, "service", "", "the `time` at each stop that states none, such as 5m")
}

func (f *timeFlags) apply(j *job.Job) (err error) {
	j.EvenShare = j.EvenShare || f.even
	if f.shift != "" {
		if j.ShiftS, err = parseShift(f.shift); err != nil {
			return fmt.Errorf("--shift %w", err)
		}
	}
	if f.service == "" {
		return nil
	}
	seconds, err := parseSeconds(f.service)
	if err != nil {
		return fmt.Errorf("--service %w", err)
	}
	listNamedStops(j)
	for i := range j.Stops {
		if s := &j.Stops[i]; s.ServiceS == 0 {
			s.ServiceS = seconds
		}
	}
	return nil
}

// listNamedStops lists the stops that only the route or a parcel names, unless a table would lack their rows.
func listNamedStops(j *job.Job) {
	if len(j.Distances)+len(j.Durations) > 0 {
		return
	}
	listed, named := map[string]bool{"": true}, slices.Clone(j.Route)
	for i := range j.Stops {
		listed[j.Stops[i].ID] = true
	}
	for i := range j.Parcels {
		named = append(named, j.Parcels[i].Stop)
	}
	for _, id := range named {
		if !listed[id] {
			listed[id], j.Stops = true, append(j.Stops, job.Stop{ID: id})
		}
	}
}

// dutyOptionNames are what --vehicle may say of a vehicle's work.
var dutyOptionNames = []string{"shift", "max_duration", "break", "cost_per_hour", "speed_kmh", "skills"}

func setDutyOption(d *job.Duty, name, text string) (err error) {
	number := func() (float64, error) {
		n, err := strconv.ParseFloat(text, 64)
		if err != nil {
			return 0, fmt.Errorf("must be a number, not %q", text)
		}
		return n, nil
	}
	switch name {
	case "shift":
		d.ShiftS, err = parseShift(text)
	case "max_duration":
		d.MaxDurationS, err = parseSeconds(text)
	case "break":
		d.Break, err = parseBreak(text)
	case "cost_per_hour":
		d.CostPerHour, err = number()
	case "speed_kmh":
		d.SpeedKMH, err = number()
	case "skills":
		d.Skills = append(d.Skills, strings.Split(text, "+")...)
	default:
		return fmt.Errorf("%q is none of %s", name, strings.Join(dutyOptionNames, ", "))
	}
	if err != nil {
		return fmt.Errorf("%s %w", name, err)
	}
	return nil
}

// parseSeconds wants a unit, since 8 could be hours or minutes.
func parseSeconds(text string) (float64, error) {
	d, err := time.ParseDuration(text)
	if err != nil || d < 0 {
		return 0, fmt.Errorf("cannot be %q; write it as 8h, 4h30m, 5m or 90s", text)
	}
	return d.Seconds(), nil
}

func parseBreak(text string) (*job.Break, error) {
	driving, rest, _ := strings.Cut(text, "/")
	afterS, afterErr := parseSeconds(driving)
	lengthS, lengthErr := parseSeconds(rest)
	if afterErr != nil || lengthErr != nil {
		return nil, fmt.Errorf("cannot be %q; write the driving and then the rest, as 4h30m/45m", text)
	}
	return &job.Break{AfterS: afterS, LengthS: lengthS}, nil
}

// parseShift takes an end before the start to be on the next day.
func parseShift(text string) (*job.Window, error) {
	var shift job.Window
	from, to, _ := strings.Cut(text, "-")
	for i, clock := range []string{from, to} {
		hours, minutes, hasMinutes := strings.Cut(strings.TrimSpace(clock), ":")
		if !hasMinutes {
			minutes = "00"
		}
		h, hoursErr := strconv.ParseUint(hours, 10, 8)
		m, minutesErr := strconv.ParseUint(minutes, 10, 8)
		if hoursErr != nil || minutesErr != nil || len(minutes) != 2 || m > 59 {
			return nil, fmt.Errorf("cannot be %q; write it as 08:00-18:00", text)
		}
		shift[i] = float64(3600*h + 60*m)
	}
	if shift[1] <= shift[0] {
		shift[1] += dayS
	}
	return &shift, nil
}
