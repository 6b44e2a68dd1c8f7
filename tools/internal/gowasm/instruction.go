package gowasm

// The opcodes are those of the WebAssembly core specification, section 5.4.
const (
	opUnreachable  = 0x00
	opNop          = 0x01
	opBlock        = 0x02
	opLoop         = 0x03
	opIf           = 0x04
	opElse         = 0x05
	opEnd          = 0x0b
	opBr           = 0x0c
	opBrIf         = 0x0d
	opBrTable      = 0x0e
	opReturn       = 0x0f
	opCall         = 0x10
	opCallIndirect = 0x11
	opDrop         = 0x1a
	opSelect       = 0x1b
	opLocalGet     = 0x20
	opLocalSet     = 0x21
	opLocalTee     = 0x22
	opGlobalSet    = 0x24
	opFirstLoad    = 0x28
	opLastStore    = 0x3e
	opMemorySize   = 0x3f
	opI32Const     = 0x41
	opI64Const     = 0x42
	opF32Const     = 0x43
	opF64Const     = 0x44
	opFirstNumeric = 0x45
	opI32Sub       = 0x6b
	opLastNumeric  = 0xc4
	opExtended     = 0xfc

	lastTruncation = 7
	memoryCopy     = 10
	memoryFill     = 11

	noResult = 0x40
)

// instruction is one instruction with its first operand, and the bytes that it came from.
type instruction struct {
	op      byte
	operand int
	// table holds a br_table's labels, the default last.
	table []int
	raw   []byte
}

func (in instruction) is(op byte, operand int) bool { return in.op == op && in.operand == operand }

func (in instruction) opens() bool { return in.op == opBlock || in.op == opLoop || in.op == opIf }

// instruction fails on any that Go does not emit, since its length is unknown.
func (r *reader) instruction() instruction {
	from := r.rest
	in := instruction{op: r.byte()}
	switch op := in.op; {
	case op == opUnreachable, op == opNop, op == opElse, op == opEnd, op == opReturn, op == opDrop, op == opSelect,
		opFirstNumeric <= op && op <= opLastNumeric:
	case in.opens(), op == opBr, op == opBrIf, op == opCall, opLocalGet <= op && op <= opGlobalSet, opMemorySize <= op && op <= opI64Const:
		in.operand = r.number()
	case op == opCallIndirect, opFirstLoad <= op && op <= opLastStore:
		in.operand, _ = r.number(), r.number()
	case op == opF32Const:
		r.bytes(4)
	case op == opF64Const:
		r.bytes(8)
	case op == opBrTable:
		for n := r.number(); n >= 0 && !r.failed; n-- {
			in.table = append(in.table, r.number())
		}
	case op == opExtended:
		r.extended()
	default:
		r.fail()
	}
	in.raw = from[:len(from)-len(r.rest)]
	return in
}

func (r *reader) extended() {
	switch op := r.number(); {
	case op == memoryCopy:
		r.bytes(2)
	case op == memoryFill:
		r.bytes(1)
	case op > lastTruncation:
		r.fail()
	}
}

// appendConst appends an i32.const that is not negative.
func appendConst(dst []byte, n int) []byte {
	for dst = append(dst, opI32Const); n >= 0x40; n >>= 7 {
		dst = append(dst, byte(n)|0x80)
	}
	return append(dst, byte(n))
}
