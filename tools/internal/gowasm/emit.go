package gowasm

import "slices"

// emitter writes parts as nested blocks and loops. The pc is 0 in ordinary running. It is set only on the way
// to a segment that no branch can reach, such as one in the middle of a loop, and tables then lead there.
type emitter struct {
	function
	out []byte
	// labels are the open blocks and loops, outermost first.
	labels []label
	// routed marks the segments that the tables lead to.
	routed []bool
}

// label is where a branch to a block or loop arrives, and the segments that can be reached from there.
type label struct {
	head  int
	holds []int
}

const nowhere = -2

func emit(f function, parts []part) []byte {
	e := emitter{function: f, out: f.prologue, routed: make([]bool, len(f.segments))}
	for i, s := range f.segments {
		e.routed[i] = s.resumable
	}
	e.routeSideEntries(parts)
	if f.unwinds {
		e.open(opBlock, label{head: unwind})
	}
	e.sequence(parts, true)
	e.out = append(e.out, opUnreachable)
	if f.unwinds {
		e.close()
		e.out = appendConst(e.out, 1)
	}
	return append(e.out, opEnd)
}

// routeSideEntries marks the segments that are jumped to from outside a loop of which they are not the head.
func (e *emitter) routeSideEntries(parts []part) {
	for i, p := range parts {
		if p.loop == nil {
			continue
		}
		inside := p.segments()[1:]
		for _, earlier := range parts[:i] {
			for _, from := range earlier.segments() {
				for _, to := range e.segments[from].next {
					e.routed[to] = e.routed[to] || slices.Contains(inside, to)
				}
			}
		}
		e.routeSideEntries(p.loop)
	}
}

// sequence writes parts one after another, each after the end of a block that earlier ones can leave to reach it.
func (e *emitter) sequence(parts []part, outermost bool) {
	for _, p := range slices.Backward(parts) {
		e.open(opBlock, label{p.head, p.segments()})
	}
	e.route(parts)
	if outermost && parts[0].head != 0 {
		e.branch(opBr, 0, 0)
	}
	for i, p := range parts {
		e.close()
		switch {
		case p.loop != nil:
			e.open(opLoop, label{head: p.head})
			e.sequence(p.loop, false)
			e.close()
		case i+1 < len(parts):
			e.segment(p.head, parts[i+1].head)
		default:
			e.segment(p.head, nowhere)
		}
	}
}

// route sends a pc that is set on to the part that holds its segment. Any other pc traps.
func (e *emitter) route(parts []part) {
	const ownBlocks = 2
	labelOf := map[int]int{}
	for i, p := range parts {
		for _, s := range p.segments() {
			if e.routed[s] {
				labelOf[s] = i + ownBlocks
			}
		}
	}
	var table []int
	lowest := 0
	for pc, s := range e.segmentAt {
		if to, led := labelOf[s]; led {
			if table == nil {
				lowest = pc
			}
			table = append(append(table, make([]int, pc-lowest-len(table))...), to)
		}
	}
	if table == nil {
		return
	}
	e.out = append(e.out, opLocalGet, pcLocal, opIf, noResult, opBlock, noResult, opLocalGet, pcLocal)
	e.out = appendNumber(append(appendConst(e.out, lowest), opI32Sub, opBrTable), len(table))
	for _, to := range append(table, 0) {
		e.out = appendNumber(e.out, to)
	}
	e.out = append(e.out, opEnd, opUnreachable, opEnd)
}

func (e *emitter) segment(i, following int) {
	if e.routed[i] {
		e.out = appendSetPC(e.out, 0)
	}
	steps := e.segments[i].steps
	for n, s := range steps {
		e.out = append(e.out, s.code...)
		if fallsThrough := n == len(steps)-1 && s.op == opBr && s.to == following; s.op != 0 && !fallsThrough {
			e.branch(s.op, s.depth, s.to)
		}
	}
}

// branch writes a br or br_if to a segment, from within that many of a segment's own blocks.
func (e *emitter) branch(op byte, depth, to int) {
	for _, l := range slices.Backward(e.labels) {
		switch {
		case l.head == to:
			e.out = appendNumber(append(e.out, op), depth)
			return
		case slices.Contains(l.holds, to):
			pc := slices.Index(e.segmentAt, to)
			if op == opBr {
				e.out = appendNumber(append(appendSetPC(e.out, pc), opBr), depth)
			} else {
				e.out = append(appendNumber(append(appendSetPC(append(e.out, opIf, noResult), pc), opBr), depth+1), opEnd)
			}
			return
		}
		depth++
	}
	panic("gowasm: a jump leads to no open label")
}

func (e *emitter) open(op byte, l label) {
	e.out, e.labels = append(e.out, op, noResult), append(e.labels, l)
}

func (e *emitter) close() {
	e.out, e.labels = append(e.out, opEnd), e.labels[:len(e.labels)-1]
}
