package geom

// Orientation names the parcel's own side (l, w or h) that lies along x, y and z.
type Orientation string

// The six orientations.
const (
	LWH Orientation = "lwh"
	WLH Orientation = "wlh"
	LHW Orientation = "lhw"
	HLW Orientation = "hlw"
	WHL Orientation = "whl"
	HWL Orientation = "hwl"
)

// Orientations returns all six. The first needs no turn, and the first two no tipping.
func Orientations() [6]Orientation { return [6]Orientation{LWH, WLH, LHW, HLW, WHL, HWL} }

// Apply returns the extents of a parcel whose own length, width and height are own.
// It returns the zero Size if o is none of the six.
func (o Orientation) Apply(own Size) Size {
	l, w, h := own.X, own.Y, own.Z
	switch o {
	case LWH:
		return Size{l, w, h}
	case WLH:
		return Size{w, l, h}
	case LHW:
		return Size{l, h, w}
	case HLW:
		return Size{h, l, w}
	case WHL:
		return Size{w, h, l}
	case HWL:
		return Size{h, w, l}
	}
	return Size{}
}
