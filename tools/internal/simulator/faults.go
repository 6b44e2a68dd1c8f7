package simulator

import (
	"fmt"
	"maps"
	"net/http"
	"slices"
	"strconv"
	"strings"
	"time"
)

// Faults gives, by name, the chance that a request on the link meets each fault.
type Faults map[string]float64

type fault string

const (
	// dropped hangs up, before or after the request took effect.
	dropped fault = "drop"
	slow    fault = "slow"
	// doubled repeats events, old ones too, and delivers a placement twice.
	doubled   fault = "double"
	truncated fault = "truncate"
	failed    fault = "error"
	// gap leaves an event out of one reply.
	gap       fault = "gap"
	restarted fault = "restart"
)

var allFaults = []fault{dropped, slow, doubled, truncated, failed, gap, restarted}

const slowestReply = 1500 * time.Millisecond

// ParseFaults reads a list such as "drop=0.05,restart=0.002".
func ParseFaults(list string) (Faults, error) {
	faults := Faults{}
	for item := range strings.FieldsFuncSeq(list, func(c rune) bool { return c == ',' || c == ' ' }) {
		name, text, _ := strings.Cut(item, "=")
		chance, err := strconv.ParseFloat(text, 64)
		if err != nil {
			return nil, fmt.Errorf("faults: %q is not a name and a chance, such as drop=0.05", item)
		}
		faults[name] = chance
	}
	return faults, faults.validate()
}

func (f Faults) validate() error {
	total := 0.0
	for _, name := range slices.Sorted(maps.Keys(f)) {
		if !slices.Contains(allFaults, fault(name)) {
			return fmt.Errorf("faults: %q is not one of %v", name, allFaults)
		}
		if err := checkChance("faults: "+name, f[name]); err != nil {
			return err
		}
		total += f[name]
	}
	if total > 1+1e-9 {
		return fmt.Errorf("faults: the chances add up to %g, which is more than 1", total)
	}
	return nil
}

func checkChance(name string, chance float64) error {
	if chance >= 0 && chance <= 1 {
		return nil
	}
	return fmt.Errorf("%s: %g is not a chance from 0 to 1", name, chance)
}

// drawFault picks at most one fault for a request, and a number from 0 to 1 for how it strikes.
// A robot that is away or restarting drops everything at once.
func (r *Robot) drawFault() (f fault, severity float64) {
	r.mu.Lock()
	defer r.mu.Unlock()
	if r.away || time.Now().Before(r.downUntil) {
		return dropped, 0
	}
	roll := r.chance.Float64()
	for _, f := range allFaults {
		if roll -= r.faults[string(f)]; roll >= 0 {
			continue
		}
		if f == restarted {
			r.restart()
			return dropped, 0
		}
		r.injected[string(f)]++
		return f, r.chance.Float64()
	}
	return "", 0
}

// serveLink answers a request on the link, through whatever fault it meets.
func (r *Robot) serveLink(w http.ResponseWriter, req *http.Request, handle handler) {
	f, severity := r.drawFault()
	// Half of the drops and errors strike after the work is done: the tablet cannot tell which.
	var answer reply
	if (f != dropped && f != failed) || severity >= 0.5 {
		answer = r.answer(req, handle, f)
	}
	switch f {
	case dropped:
		hangUp()
	case failed:
		answer = r.encode(req, nil, refuse(http.StatusServiceUnavailable, "injected fault"))
	case slow:
		select {
		case <-time.After(time.Duration(severity * float64(slowestReply))):
		case <-req.Context().Done():
		}
	case truncated:
		// The length is true to what is left, so only decoding finds the damage.
		answer.body = answer.body[:int(severity*float64(max(0, len(answer.body)-1)))]
	case doubled:
		if req.Method == http.MethodPut {
			answer = r.answer(req, handle, f)
		}
	case gap, restarted:
	}
	answer.write(w, req)
}

// hangUp closes the connection without a reply.
func hangUp() { panic(http.ErrAbortHandler) }
