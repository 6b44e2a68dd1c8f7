package main

import (
	"errors"
	"fmt"
	"reflect"
	"slices"
	"strconv"
	"strings"

	"github.com/stowline/stowline/core/fleet"
	"github.com/stowline/stowline/core/job"
)

// vehicleOptions returns the fields of a kind that --vehicle can set, by their names in a job.
func vehicleOptions(kind *job.FleetVehicle) (names []string, fields []reflect.Value) {
	for field, value := range reflect.ValueOf(kind).Elem().Fields() {
		if field.Anonymous {
			continue // the duty, which has its own words
		}
		name, _, _ := strings.Cut(field.Tag.Get("json"), ",")
		if name == "vehicle" {
			name, value = "payload_kg", reflect.ValueOf(&kind.Vehicle.PayloadKG).Elem()
		}
		names, fields = append(names, name), append(fields, value)
	}
	return names, fields
}

func vehicleOptionNames() string {
	names, _ := vehicleOptions(new(job.FleetVehicle))
	return strings.Join(append(names, dutyOptionNames...), ", ")
}

// withFleet gives a job the fleet of the flags, else keeps its own, else makes one of its vehicle.
func withFleet(j *job.Job, specs []string) (*job.Job, error) {
	switch {
	case len(specs) > 0:
		j.Fleet = nil
	case len(j.Fleet) == 0 && j.Vehicle.LengthMM+j.Vehicle.WidthMM+j.Vehicle.HeightMM == 0:
		return nil, errors.New("it names no vehicles; add --vehicle with one of " + presetNames() + ", or LxWxH in mm")
	case len(j.Fleet) == 0:
		return fleet.MoreOf(j)
	}
	j.Vehicle = job.Vehicle{}
	for _, spec := range specs {
		kind, err := parseFleetVehicle(spec)
		if err != nil {
			return nil, err
		}
		// Two kinds of the same model, say own and hired ones, need no names.
		for name, n := kind.ID, 2; slices.ContainsFunc(j.Fleet, func(f job.FleetVehicle) bool { return f.ID == kind.ID }); n++ {
			kind.ID = name + "-" + strconv.Itoa(n)
		}
		j.Fleet = append(j.Fleet, kind)
	}
	return j, nil
}

// parseFleetVehicle reads KIND[:COUNT][,name=value]...
func parseFleetVehicle(spec string) (kind job.FleetVehicle, _ error) {
	parts := strings.Split(spec, ",")
	name, count, counted := strings.Cut(strings.TrimSpace(parts[0]), ":")
	var one job.Job
	if err := (&vehicleFlags{vehicle: name}).applyVehicle(&one); err != nil {
		return kind, err
	}
	kind = job.FleetVehicle{ID: strings.ToLower(name), Vehicle: one.Vehicle, HeightLimitMM: one.Rules.HeightLimitMM}
	if counted {
		parts = append(parts, "count="+count)
	}
	for _, part := range parts[1:] {
		name, text, _ := strings.Cut(strings.TrimSpace(part), "=")
		if err := setVehicleOption(&kind, name, text); err != nil {
			return kind, fmt.Errorf("--vehicle %s: %w", spec, err)
		}
	}
	return kind, nil
}

func setVehicleOption(kind *job.FleetVehicle, name, text string) (err error) {
	if slices.Contains(dutyOptionNames, name) {
		return setDutyOption(&kind.Duty, name, text)
	}
	names, fields := vehicleOptions(kind)
	at := slices.Index(names, name)
	if at < 0 {
		return fmt.Errorf("%q is none of %s", name, vehicleOptionNames())
	}
	field := fields[at]
	if field.Kind() == reflect.Pointer {
		field.Set(reflect.New(field.Type().Elem()))
		field = field.Elem()
	}
	switch to := field.Addr().Interface().(type) {
	case *string:
		*to = text
	case *int:
		if *to, err = strconv.Atoi(text); err != nil {
			return fmt.Errorf("%s must be a whole number, not %q", name, text)
		}
	case *float64:
		if *to, err = strconv.ParseFloat(text, 64); err != nil {
			return fmt.Errorf("%s must be a number, not %q", name, text)
		}
	default:
		return fmt.Errorf("%s can only be given in a job file", name)
	}
	return nil
}
