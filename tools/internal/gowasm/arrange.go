package gowasm

import (
	"math"
	"slices"
)

// part is one segment, or a loop of parts whose first is the segment at its head.
type part struct {
	head int
	loop []part
}

// segments lists those in p, in order.
func (p part) segments() []int {
	if p.loop == nil {
		return []int{p.head}
	}
	var all []int
	for _, inner := range p.loop {
		all = append(all, inner.segments()...)
	}
	return all
}

// arrange orders the segments that can be reached so that each jump goes forward, or back to the head of
// a loop that holds it. That is Bourdoncle's weak topological order. Segment 0 need not come first.
func arrange(segments []segment) []part {
	a := arranger{segments: segments, number: make([]int, len(segments))}
	var parts []part
	for i, s := range segments {
		if (i == 0 || s.resumable) && a.number[i] == 0 {
			a.visit(i, &parts)
		}
	}
	slices.Reverse(parts)
	return parts
}

type arranger struct {
	segments []segment
	// number is 0 before a segment is visited, its rank while it is on the stack, and settled afterwards.
	number  []int
	visited int
	stack   []int
}

const settled = math.MaxInt

// visit appends, last first, the parts that s completes, and returns the lowest rank on the stack that it reaches.
func (a *arranger) visit(s int, parts *[]part) (lowest int) {
	a.visited++
	a.number[s], lowest = a.visited, settled
	base := len(a.stack)
	a.stack = append(a.stack, s)
	for _, next := range a.segments[s].next {
		reached := a.number[next]
		if reached == 0 {
			reached = a.visit(next, parts)
		}
		lowest = min(lowest, reached)
	}
	if lowest < a.number[s] {
		return lowest
	}
	for _, inner := range a.stack[base:] {
		a.number[inner] = 0
	}
	a.stack, a.number[s] = a.stack[:base], settled
	p := part{head: s}
	if lowest != settled {
		for _, next := range a.segments[s].next {
			if a.number[next] == 0 {
				a.visit(next, &p.loop)
			}
		}
		p.loop = append(p.loop, part{head: s})
		slices.Reverse(p.loop)
	}
	*parts = append(*parts, p)
	return settled
}
