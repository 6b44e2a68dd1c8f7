package trip

import (
	"slices"
	"strings"
)

// skills sends to a stop only a vehicle that has all that it needs.
var skills = rule{
	name: "skills",
	binds: func(v *Vehicle, n *Network) bool {
		return slices.ContainsFunc(n.Stops, func(s Stop) bool { return !v.serves(&s) })
	},
	drives: func(_ *Vehicle, round Stretch) bool { return !round.Unskilled },
}

func (v *Vehicle) serves(s *Stop) bool {
	return !slices.ContainsFunc(s.Needs, func(need string) bool { return !slices.Contains(v.skills, need) })
}

func plainWords(words []string) (plain []string) {
	for _, word := range words {
		plain = append(plain, strings.ToLower(strings.TrimSpace(word)))
	}
	return plain
}
