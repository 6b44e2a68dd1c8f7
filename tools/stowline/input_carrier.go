package main

import (
	"cmp"
	"errors"
	"fmt"
	"math"
	"slices"
	"strconv"
	"strings"

	"github.com/spf13/pflag"

	"github.com/stowline/stowline/core/job"
)

const carrierOptionNames = "height, deck, wall, tare_kg, max_kg, max_load_kg, kind, id, name"

// A pallet or a cage with a shorter deck, or less room above it, was meant in centimetres: 250 cm is a high one.
const leastDeckMM, leastLoadMM = 250, 110

// carrierFlags put a whole list on one carrier, and describe any others that its lines name.
type carrierFlags struct{ given []string }

func (f *carrierFlags) addTo(flags *pflag.FlagSet) {
	flags.StringArrayVar(&f.given, "carrier", nil, "put the lines that name none on this, as `KIND[,name=value]`. KIND is LxWxH in mm, "+job.NoCarrier+", or one of\n "+
		carrierNames()+". The names: "+carrierOptionNames+".\n Given again, it describes a carrier that lines name")
}

func carrierNames() string {
	var names []string
	for _, c := range job.CarrierPresets() {
		names = append(names, c.ID)
	}
	return strings.Join(names, ", ")
}

// ids returns the names that the flags make up, by which a list's column may call for a carrier.
func (f *carrierFlags) ids() (ids []string) {
	for _, text := range f.given {
		if c, err := parseCarrier(&job.Job{}, text); err == nil {
			ids = append(ids, c.ID)
		}
	}
	return ids
}

func (f *carrierFlags) apply(j *job.Job) error {
	if len(f.given) == 0 {
		return nil
	}
	// Where no carriers are listed, another name is a haulier's. Beside a list it would be a mistake.
	for i := 0; i < len(j.Parcels) && len(j.Carriers) == 0; i++ {
		if p := &j.Parcels[i]; p.Carrier != job.NoCarrier && j.CarrierNamed(p.Carrier) == nil && !slices.Contains(f.ids(), p.Carrier) {
			p.Carrier = ""
		}
	}
	forAll := job.NoCarrier
	for n, text := range f.given {
		if strings.EqualFold(text, job.NoCarrier) {
			continue
		}
		c, err := parseCarrier(j, text)
		if err != nil {
			return fmt.Errorf("--carrier %s: %w", text, err)
		}
		j.Carriers = append(slices.DeleteFunc(j.Carriers, func(had job.Carrier) bool { return had.ID == c.ID }), c)
		if n == 0 {
			forAll = c.ID
		}
	}
	isUnit := map[string]bool{}
	for i := range j.Units {
		isUnit[j.Units[i].ID] = true
	}
	for i := 0; i < len(j.Parcels) && forAll != job.NoCarrier; i++ {
		if p := &j.Parcels[i]; p.Carrier == "" && !p.Forked() && !isUnit[p.ID] {
			p.Carrier = forAll
		}
	}
	return nil
}

func parseCarrier(j *job.Job, text string) (job.Carrier, error) {
	options := strings.Split(text, ",")
	kind := strings.ToLower(options[0])
	c := job.Carrier{ID: kind}
	if known := cmp.Or(j.CarrierNamed(options[0]), j.CarrierNamed(kind)); known != nil {
		c = *known
	} else if _, err := fmt.Sscanf(kind+"\n", "%dx%dx%d\n", &c.LengthMM, &c.WidthMM, &c.HeightMM); err != nil {
		return c, fmt.Errorf("it can be %s, %s, or LxWxH in mm", carrierNames(), job.NoCarrier)
	}
	for _, option := range options[1:] {
		name, value, _ := strings.Cut(strings.TrimSpace(option), "=")
		if err := setCarrierOption(&c, name, value); err != nil {
			return c, err
		}
	}
	if c.Kind == "" {
		return c, errors.New("say what it is, with kind=pallet, kind=cage or kind=tote")
	}
	return c, checkCarrier(&c)
}

// checkCarrier speaks in the flag's words, where the job's own checks would name fields that nobody typed.
func checkCarrier(c *job.Carrier) error {
	const inMM = "a bare number is in mm, so write centimetres as 180cm"
	switch floor := cmp.Or(c.DeckMM, c.WallMM); {
	case !slices.Contains([]job.CarrierKind{job.PalletCarrier, job.Cage, job.Tote}, c.Kind):
		return fmt.Errorf("kind cannot be %q; it is pallet, cage or tote", c.Kind)
	case min(c.LengthMM, c.WidthMM) < 1 || c.Kind != job.Tote && max(c.LengthMM, c.WidthMM) < leastDeckMM:
		return fmt.Errorf("%d x %d mm is too small for a %s; LxWxH is in mm", c.LengthMM, c.WidthMM, c.Kind)
	case 2*c.WallMM >= min(c.LengthMM, c.WidthMM):
		return fmt.Errorf("walls of %d mm leave no room in %d x %d mm", c.WallMM, c.LengthMM, c.WidthMM)
	case c.HeightMM <= max(floor, c.WallMM) || c.Kind != job.Tote && c.HeightMM < floor+leastLoadMM:
		return fmt.Errorf("a height of %d mm leaves no room for a load, since it includes the %s's own floor of %d mm; %s", c.HeightMM, c.Kind, floor, inMM)
	case c.MaxKG > 0 && c.MaxKG <= c.TareKG:
		return fmt.Errorf("max_kg is the gross weight, so it must be more than the %g kg of the empty %s", c.TareKG, c.Kind)
	}
	return nil
}

func setCarrierOption(c *job.Carrier, name, text string) (err error) {
	if mm := map[string]*int{"height": &c.HeightMM, "deck": &c.DeckMM, "wall": &c.WallMM}[strings.TrimSuffix(name, "_mm")]; mm != nil {
		if *mm, err = parseLengthMM(text); err != nil {
			return fmt.Errorf("%s cannot be %q; write it as 1800, 180cm, 1.8m or 71in", name, text)
		}
		return nil
	}
	if name == "max_load_kg" {
		c.MaxLoadKG = new(float64)
	}
	if kg := map[string]*float64{"tare_kg": &c.TareKG, "max_kg": &c.MaxKG, "max_load_kg": c.MaxLoadKG}[name]; kg != nil {
		if *kg, err = strconv.ParseFloat(text, 64); err != nil || !(*kg >= 0 && *kg <= job.MaxWeightKG) {
			return fmt.Errorf("%s cannot be %q; it is a number from 0 to %.0f", name, text, float64(job.MaxWeightKG))
		}
		return nil
	}
	word := map[string]*string{"id": &c.ID, "name": &c.Name, "kind": (*string)(&c.Kind)}[name]
	if word == nil {
		return fmt.Errorf("%q is not one of %s", name, carrierOptionNames)
	}
	*word = text
	return nil
}

// parseLengthMM takes a bare number as millimetres.
func parseLengthMM(text string) (int, error) {
	number := strings.TrimRight(text, "cfimnt")
	factor := map[string]float64{"": 1, "mm": 1, "cm": 10, "m": 1000, "in": 25.4, "ft": 304.8}[text[len(number):]]
	value, err := strconv.ParseFloat(number, 64)
	if mm := math.Round(value * factor); err == nil && factor > 0 && mm >= 0 && mm <= job.MaxLengthMM {
		return int(mm), nil
	}
	return 0, strconv.ErrSyntax
}
