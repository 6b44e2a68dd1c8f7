package main

import (
	"cmp"
	"fmt"
	"strings"

	"github.com/stowline/stowline/core/pack"
	"github.com/stowline/stowline/core/verdict"
)

// mostAdvice is how many lines of securing the summary prints.
const mostAdvice = 8

const ordinaryDriving = "ordinary driving (about 0.3 g, by a rough model)"

func (s summary) verdict(v verdict.Verdict) {
	s.duty(&v)
	switch v.Standing {
	case verdict.Stands:
		s.line("Stands", "yes in %s, as loaded and after every stop", ordinaryDriving)
		if len(v.Securing) > 0 {
			s.line("", "but not in an emergency stop or a swerve (0.8 g, 0.5 g) unless secured")
		}
	case verdict.SecureEnRoute:
		s.line("Stands", "as loaded; after a stop, up to %d may fall in %s", v.LooseEnRoute, ordinaryDriving)
	case verdict.SecureNow:
		s.line("Stands", "not unless secured: %d may fall in %s", v.Loose, ordinaryDriving)
	}
	for _, a := range v.Axles {
		s.line("Axle", "%s", describeAxle(a))
	}
	for i := range v.Securing[:min(len(v.Securing), mostAdvice)] {
		s.line("Secure", "%s", describeSecuring(&v.Securing[i]))
	}
	if more := len(v.Securing) - mostAdvice; more > 0 {
		s.line("Secure", "and %d more, which the app's driver list shows", more)
	}
}

func describeAxle(a verdict.AxlePeak) string {
	text := fmt.Sprintf("%s %.0f", strings.ReplaceAll(string(a.Name), "_", " "), a.DepotKG)
	if a.MaxKG > 0 {
		text += fmt.Sprintf(" of %.0f", a.MaxKG)
	}
	text += " kg"
	if a.PeakAfter != "" {
		text += fmt.Sprintf(", and %.0f kg after %s", a.PeakKG, a.PeakAfter)
	}
	if a.Over {
		text += ": OVERLOADED"
	}
	if a.LeastAfter != "" {
		text += fmt.Sprintf("; lightest %.0f kg after %s", a.LeastKG, a.LeastAfter)
	}
	if a.Light {
		text += "; TOO LIGHT to grip on leaving " + cmp.Or(a.LightAfter, "the depot")
	}
	return text
}

func describeSecuring(s *verdict.Securing) string {
	when, b := "before leaving", s.Box()
	if s.After != "" {
		when = "after " + s.After
	}
	if s.Until != "" {
		when += ", until " + s.Until
	}
	if s.Follows {
		when += ", drawn up to the load after each stop"
	}
	switch s.Means {
	case verdict.Strap:
		text := fmt.Sprintf("%s: straps over the top, %d at %g daN (friction %g), %s to %s m from the front wall",
			when, s.Straps, s.TensionDaN, s.Friction, metres(b.X0), metres(b.X1))
		if s.StrapsOnMats > 0 {
			text += fmt.Sprintf("; %d on anti-slip mats", s.StrapsOnMats)
		}
		return text
	case verdict.Bar:
		if s.Boards {
			return fmt.Sprintf("%s: boards behind bars, %s m from the front wall, from %s m up to the roof", when, metres(b.X0), metres(b.Z0))
		}
		return fmt.Sprintf("%s: a bar %s m from the front wall, %s m up", when, metres(b.X0), metres((b.Z0+b.Z1)/2))
	case verdict.Net:
		return fmt.Sprintf("%s: a net over the load, %s to %s m from the front wall", when, metres(b.X0), metres(b.X1))
	}
	side := string(s.Toward)
	if s.Toward == verdict.Cab {
		side = "front"
	}
	return fmt.Sprintf("%s: blocking on the %s side of %s, %s to %s m from the front wall", when, side, s.Parcels[0], metres(b.X0), metres(b.X1))
}

func metres(mm int) string { return fmt.Sprintf("%.2f", float64(mm)/1000) }

func (s summary) waiver(w *pack.Waiver) {
	if w == nil {
		return
	}
	var flags, warning string
	for _, name := range w.Drop {
		if name == "within_axles" {
			flags, warning = flags+" --rule within_axles=false", ", but overloads an axle"
		} else {
			flags += " --rule " + name + "=0"
		}
	}
	s.line("Why", "only %s keeps %d out:%s loads them%s", strings.Join(w.Drop, " with "), w.More, flags, warning)
}
