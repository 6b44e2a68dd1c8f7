package main

import (
	"cmp"
	"errors"
	"fmt"
	"slices"
	"strings"

	"github.com/spf13/pflag"

	"github.com/stowline/stowline/core/job"
)

// vehicleFlags give what a cargo list cannot say: the vehicle, the rules and the depot.
type vehicleFlags struct {
	vehicle, depot, loader      string
	payloadKG, detour, speedKMH float64
	rules                       []string
	hours                       timeFlags
}

func (f *vehicleFlags) addTo(flags *pflag.FlagSet) {
	flags.StringVar(&f.vehicle, "vehicle", "", "a `preset` with typical sizes ("+presetNames()+"), or LxWxH in mm;\n then any of "+strings.Join(dutyOptionNames, ", ")+" as ,name=value")
	flags.Float64Var(&f.payloadKG, "payload", 0, "the vehicle's payload in `kg`")
	f.addCommonTo(flags)
}

// addCommonTo adds the flags that hold for any number of vehicles.
func (f *vehicleFlags) addCommonTo(flags *pflag.FlagSet) {
	flags.StringVar(&f.loader, "loader", "", "`who` loads, which sets the rules' defaults: person, as in the app, or robot")
	flags.StringArrayVar(&f.rules, "rule", nil, "set a rule as `name=value`, such as rotations=2; may be repeated. The names:"+ruleNames())
	flags.StringVar(&f.depot, "depot", "", "where the round trip starts, as `lat,lng`")
	flags.Float64Var(&f.detour, "detour", 0, "estimate roads as straight lines times this `factor`, such as 1.3")
	flags.Float64Var(&f.speedKMH, "speed", 0, "the mean speed in `km/h`, where there is no table of driving times (default 40)")
	f.hours.addTo(flags)
}

func presetNames() string {
	var names []string
	for _, p := range job.Presets() {
		names = append(names, p.ID)
	}
	return strings.Join(names, ", ")
}

func ruleNames() string {
	const perLine = 5
	var names string
	for line := range slices.Chunk(job.RuleSettings(), perLine) {
		names += "\n"
		for _, s := range line {
			names += " " + s.Name
		}
	}
	return names
}

func (f *vehicleFlags) apply(j *job.Job) error {
	options := strings.Split(f.vehicle, ",")
	err := cmp.Or((&vehicleFlags{vehicle: options[0]}).applyVehicle(j), f.applyRules(j), f.applyDepot(j), f.hours.apply(j))
	for _, option := range options[1:] {
		name, text, _ := strings.Cut(strings.TrimSpace(option), "=")
		if bad := setDutyOption(&j.Duty, name, text); bad != nil {
			return fmt.Errorf("--vehicle %s: %w", f.vehicle, bad)
		}
	}
	if f.payloadKG != 0 {
		j.Vehicle.PayloadKG = &f.payloadKG
	}
	return err
}

func (f *vehicleFlags) applyVehicle(j *job.Job) error {
	if f.vehicle == "" {
		if v := j.Vehicle; v.LengthMM == 0 && v.WidthMM == 0 && v.HeightMM == 0 {
			return errors.New("it names no vehicle; add --vehicle with one of " + presetNames() + ", or LxWxH in mm")
		}
		return nil
	}
	name, presets := strings.ToLower(f.vehicle), job.Presets()
	if at := slices.IndexFunc(presets, func(p job.Preset) bool { return p.ID == name }); at >= 0 {
		presets[at].Apply(j)
		return nil
	}
	var v job.Vehicle
	if _, err := fmt.Sscanf(name+"\n", "%dx%dx%d\n", &v.LengthMM, &v.WidthMM, &v.HeightMM); err != nil {
		return fmt.Errorf("--vehicle cannot be %q; it can be %s, or LxWxH in mm", f.vehicle, presetNames())
	}
	j.Vehicle = v
	return nil
}

func (f *vehicleFlags) applyRules(j *job.Job) error {
	if f.loader != "" {
		if j.Rules.Loader = job.Loader(f.loader); j.Rules.Loader != job.Person && j.Rules.Loader != job.Robot {
			return fmt.Errorf("--loader cannot be %q; it can be person or robot", f.loader)
		}
	}
	for _, rule := range f.rules {
		name, text, found := strings.Cut(rule, "=")
		if !found {
			return fmt.Errorf("--rule %s: write it as name=value", rule)
		}
		if err := j.Rules.Set(name, text); err != nil {
			return fmt.Errorf("--rule %s: %w", rule, err)
		}
	}
	return nil
}

// applyDepot also sets how the roads from it are estimated.
func (f *vehicleFlags) applyDepot(j *job.Job) error {
	j.Detour, j.SpeedKMH = cmp.Or(f.detour, j.Detour), cmp.Or(f.speedKMH, j.SpeedKMH)
	if f.depot == "" {
		return nil
	}
	before := j.Depot
	j.Depot = &job.Location{}
	if _, err := fmt.Sscanf(f.depot+"\n", "%f,%f\n", &j.Depot.Lat, &j.Depot.Lng); err != nil {
		return fmt.Errorf("--depot cannot be %q; write it as 37.4979,127.0276", f.depot)
	}
	if j.RoadSource != "" && before != nil && *before != *j.Depot {
		j.Distances, j.Durations = nil, nil
	}
	return nil
}
