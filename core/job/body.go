package job

import (
	"slices"
	"strings"
	"unicode"
)

// Body is the sort of a vehicle. It decides how the vehicle is drawn and spoken of, and never where a parcel goes.
type Body string

// A container has no cab and no wheels, and a semi-trailer's cab is its tractor's.
const (
	Van       Body = "van"
	Rigid     Body = "rigid"
	Trailer   Body = "trailer"
	Container Body = "container"
)

const (
	// The longest and the widest load space of a panel van, and the longest of a rigid truck on European roads.
	longestVanMM, widestVanMM, longestRigidMM = 5000, 1950, 10000
	// Makers' inside sizes of one ISO container differ by less than this.
	containerSlackMM = 35
)

// bodyWords begin the words of a name that give the sort away. The first that is found decides,
// so a "container trailer" is a trailer, and a "Sprinter box" is no panel van.
var bodyWords = []struct {
	body  Body
	stems string
}{
	{Trailer, "trailer semi artic sattel auflieger naczepa 트레일러"},
	{Rigid, "rigid truck lorry luton lkw camion camión 트럭 탑차"},
	{Container, "container contenedor conteneur kontener 컨테이너 20gp 20dv 20dc 40gp 40dv 40dc 40hc 40hq 45hc 45hq"},
	{Rigid, "box koffer"},
	{Van, "van transit sprinter crafter ducato transporter 밴"},
}

// Body tells the vehicle's sort from its tractor, its name and its sizes, so that a job need not state it.
func (v *Vehicle) Body() Body {
	if v.Tractor != nil {
		return Trailer
	}
	words := strings.FieldsFunc(strings.ToLower(v.Name), func(r rune) bool { return !unicode.IsLetter(r) && !unicode.IsDigit(r) })
	long, vanSized := v.LengthMM > longestRigidMM, v.LengthMM <= longestVanMM && v.WidthMM <= widestVanMM
	for _, known := range bodyWords {
		// "Truck 3" may be a semi-trailer, and a "dry van" is one.
		if known.body == Rigid && long || known.body == Van && v.LengthMM > longestVanMM {
			continue
		}
		for stem := range strings.FieldsSeq(known.stems) {
			if slices.ContainsFunc(words, func(word string) bool { return strings.HasPrefix(word, stem) }) {
				return known.body
			}
		}
	}
	switch {
	case len(v.Axles) == 0 && v.sizedAsContainer():
		return Container
	case long:
		return Trailer
	case vanSized:
		return Van
	}
	return Rigid
}

// sizedAsContainer knows the dry ISO containers of 10, 20, 40 and 45 ft, plain and high cube.
func (v *Vehicle) sizedAsContainer() bool {
	near := func(mm int, sizes ...int) bool {
		return slices.ContainsFunc(sizes, func(size int) bool { return max(mm-size, size-mm) <= containerSlackMM })
	}
	return near(v.LengthMM, 2831, 5896, 12032, 13556) && near(v.WidthMM, 2350) && near(v.HeightMM, 2392, 2697)
}
