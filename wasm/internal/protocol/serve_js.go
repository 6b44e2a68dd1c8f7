package protocol

import "github.com/hack-pad/safejs"

// Serve offers the ops to the worker's script as stowlineCall(bytes), and never returns.
// The call gives undefined if the bytes cannot cross, which the worker takes for a crash.
func Serve(ops Ops) {
	call, err := safejs.FuncOf(func(_ safejs.Value, args []safejs.Value) any {
		answer, err := exchange(ops, args[0])
		if err != nil {
			return safejs.Undefined()
		}
		return answer
	})
	if err == nil {
		err = safejs.Global().Set("stowlineCall", call)
	}
	if err != nil {
		panic(err)
	}
	select {}
}

func exchange(ops Ops, in safejs.Value) (safejs.Value, error) {
	length, err := in.Length()
	if err != nil {
		return safejs.Value{}, err
	}
	encoded := make([]byte, length)
	if _, err := safejs.CopyBytesToGo(encoded, in); err != nil {
		return safejs.Value{}, err
	}
	answer := ops.Handle(encoded)
	bytes, err := safejs.Global().Get("Uint8Array")
	if err != nil {
		return safejs.Value{}, err
	}
	out, err := bytes.New(len(answer))
	if err == nil {
		_, err = safejs.CopyBytesToJS(out, answer)
	}
	return out, err
}
