package host

import (
	"errors"
	"fmt"

	"github.com/hack-pad/safejs"
)

// entry is the global under which site/src/wasm/worker.ts finds the module.
const entry = "stowlineCall"

// Serve answers the worker's requests until the worker ends.
//
// A call gives the reply as a Uint8Array, or else {error, fatal}. After a panic it is fatal, and the
// page starts a new worker, since the module's state can no longer be trusted.
func Serve(handle func(request []byte) ([]byte, error)) {
	call, err := safejs.FuncOf(func(_ safejs.Value, args []safejs.Value) (result any) {
		// safejs does not recover a panic in a callback.
		defer func() {
			if cause := recover(); cause != nil {
				result = map[string]any{"error": fmt.Sprint("internal error: ", cause), "fatal": true}
			}
		}()
		reply, err := exchange(args, handle)
		if err != nil {
			return map[string]any{"error": err.Error(), "fatal": false}
		}
		return safejs.Unsafe(reply)
	})
	if err == nil {
		err = safejs.Global().Set(entry, call)
	}
	if err != nil {
		panic(err)
	}
	select {}
}

func exchange(args []safejs.Value, handle func([]byte) ([]byte, error)) (safejs.Value, error) {
	if len(args) != 1 {
		return safejs.Value{}, errors.New("a call takes one Uint8Array")
	}
	request, err := toGo(args[0])
	if err != nil {
		return safejs.Value{}, err
	}
	reply, err := handle(request)
	if err != nil {
		return safejs.Value{}, err
	}
	return toJS(reply)
}

func toGo(array safejs.Value) ([]byte, error) {
	length, err := array.Length()
	if err != nil {
		return nil, err
	}
	data := make([]byte, length)
	_, err = safejs.CopyBytesToGo(data, array)
	return data, err
}

func toJS(data []byte) (safejs.Value, error) {
	class, err := safejs.Global().Get("Uint8Array")
	if err != nil {
		return safejs.Value{}, err
	}
	array, err := class.New(len(data))
	if err != nil {
		return safejs.Value{}, err
	}
	_, err = safejs.CopyBytesToJS(array, data)
	return array, err
}
