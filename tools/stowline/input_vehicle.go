package main

import (
	"cmp"
	"encoding/json"
	"errors"
	"fmt"
	"reflect"
	"slices"
	"strconv"
	"strings"

	"github.com/spf13/pflag"

	"github.com/stowline/stowline/core/job"
)

// vehicleFlags give what a cargo list cannot say: the vehicle, the rules and the depot.
type vehicleFlags struct {
	vehicle, depot string
	payloadKG      float64
	rules          []string
}

func (f *vehicleFlags) addTo(flags *pflag.FlagSet) {
	flags.StringVar(&f.vehicle, "vehicle", "", "a `preset` with typical sizes ("+presetNames()+"), or LxWxH in mm")
	flags.Float64Var(&f.payloadKG, "payload", 0, "the vehicle's payload in `kg`")
	flags.StringArrayVar(&f.rules, "rule", nil, "set a rule as `name=value`, such as rotations=2; may be repeated")
	flags.StringVar(&f.depot, "depot", "", "where the round trip starts, as `lat,lng`")
}

func presetNames() string {
	var names []string
	for _, p := range job.Presets() {
		names = append(names, p.ID)
	}
	return strings.Join(names, ", ")
}

func (f *vehicleFlags) apply(j *job.Job) error {
	err := cmp.Or(f.applyVehicle(j), f.applyRules(j), f.applyDepot(j))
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

// applyRules goes by way of JSON, so that a flag is checked exactly as a job's rule is.
func (f *vehicleFlags) applyRules(j *job.Job) error {
	for _, rule := range f.rules {
		name, text, found := strings.Cut(rule, "=")
		if !found {
			return fmt.Errorf("--rule %s: write it as name=value", rule)
		}
		var value any = text
		if number, err := strconv.ParseFloat(text, 64); err == nil {
			value = number
		}
		stated, err := json.Marshal(map[string]any{"rules": map[string]any{name: value}})
		var parsed *job.Job
		if err == nil {
			parsed, _, err = job.Parse(stated)
		}
		if err != nil {
			return fmt.Errorf("--rule %s: %w", rule, err)
		}
		overlay(&j.Rules, parsed.Rules, name)
	}
	return nil
}

// overlay copies the rule of that JSON name.
func overlay(to *job.Rules, from job.Rules, name string) {
	for field, value := range reflect.ValueOf(from).Fields() {
		if strings.HasPrefix(field.Tag.Get("json"), name+",") {
			reflect.ValueOf(to).Elem().FieldByIndex(field.Index).Set(value)
		}
	}
}

func (f *vehicleFlags) applyDepot(j *job.Job) error {
	if f.depot == "" {
		return nil
	}
	j.Depot = &job.Location{}
	if _, err := fmt.Sscanf(f.depot+"\n", "%f,%f\n", &j.Depot.Lat, &j.Depot.Lng); err != nil {
		return fmt.Errorf("--depot cannot be %q; write it as 37.4979,127.0276", f.depot)
	}
	return nil
}
