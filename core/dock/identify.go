package dock

import "strings"

// Identity says which parcel a code belongs to.
type Identity struct {
	// Match is current (the instruction's), other, loaded or unknown.
	Match  string `json:"match"`
	Parcel string `json:"parcel,omitempty"`
}

// Identify looks up a scanned barcode or a typed id. Where equal pieces share a code,
// it is taken for the one that is due soonest.
func (r *Run) Identify(code string) Identity {
	code = normalCode(code)
	bears := func(id string) bool {
		line, _, _ := strings.Cut(id, "#")
		return code != "" && (code == normalCode(r.piece(id).Barcode) || code == normalCode(id) || code == normalCode(line))
	}
	for i, pl := range r.rest {
		if bears(pl.Parcel) {
			if i == 0 && r.shownCount() > 0 {
				return Identity{"current", pl.Parcel}
			}
			return Identity{"other", pl.Parcel}
		}
	}
	found := Identity{Match: "unknown"}
	for i := range r.pieces {
		if id := r.pieces[i].ID; bears(id) {
			if !r.isLoaded(id) {
				return Identity{"other", id}
			}
			found = Identity{"loaded", id}
		}
	}
	return found
}

// normalCode evens out what scanners differ in: case, a symbology prefix such as ]E0,
// and the zeros that pad a UPC-A or an EAN-13 to a longer GTIN.
func normalCode(code string) string {
	code = strings.ToUpper(strings.TrimSpace(code))
	if len(code) > 3 && code[0] == ']' {
		code = code[3:]
	}
	if n := len(code); n >= 12 && n <= 14 && strings.Trim(code, "0123456789") == "" {
		return strings.Repeat("0", 14-n) + code
	}
	return code
}
