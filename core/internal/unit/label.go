package unit

import (
	"strconv"

	"github.com/stowline/stowline/core/job"
)

// Label returns the code for a new unit's label, such as U3-7KQ2MX. What follows the id is a digest of the job's id
// and of the contents, so that U3 of another job has another. It is worked out once, and then kept with the unit.
func Label(outer *job.Job, u *job.Unit) string {
	const (
		// digits has no I, L, O or U, which are misread when a code is typed.
		digits, length = "0123456789ABCDEFGHJKMNPQRSTVWXYZ", 6
		// The digest is FNV-1a.
		basis, prime = 14695981039346656037, 1099511628211
	)
	digest := uint64(basis)
	add := func(texts ...string) {
		for _, text := range texts {
			for _, b := range []byte(text + "\x00") {
				digest = (digest ^ uint64(b)) * prime
			}
		}
	}
	add(outer.ID, u.ID, u.Carrier, strconv.Itoa(len(outer.Stops)))
	for i := range u.Contents {
		p := &u.Contents[i]
		add(p.ID, p.Stop, p.Barcode, p.Name, p.PurchaseOrder, strconv.FormatInt(p.Size().Volume(), 10))
	}
	code := []byte(u.ID + "-")
	for digest ^= digest >> 32; len(code) <= len(u.ID)+length; digest /= uint64(len(digits)) {
		code = append(code, digits[digest%uint64(len(digits))])
	}
	return string(code)
}
