// Package protocol is the one exchange between the page and a Go module: MessagePack in, MessagePack out.
//
// A request is {version, op, args}, and its reply {result} or {error: {code, message}}.
package protocol

import (
	"errors"
	"fmt"

	"github.com/vmihailenco/msgpack/v5"

	"github.com/stowline/stowline/core/job"
)

// Version must equal protocolVersion in site/src/core/protocol.ts.
const Version = 1

// Handler answers one op.
type Handler func(args []byte) (any, error)

// Ops are a module's handlers by name.
type Ops map[string]Handler

// Op makes a handler of a typed function.
func Op[Args, Result any](answer func(Args) (Result, error)) Handler {
	return func(encoded []byte) (any, error) {
		var args Args
		if len(encoded) > 0 {
			if err := job.UnmarshalMessagePack(encoded, &args); err != nil {
				return nil, err
			}
		}
		return answer(args)
	}
}

// Error is an error with a code for the page to act on. Any other error has the code "invalid".
type Error struct {
	Code    string `json:"code"`
	Message string `json:"message"`
}

func (e *Error) Error() string { return e.Message }

type request struct {
	Version int                `json:"version"`
	Op      string             `json:"op"`
	Args    msgpack.RawMessage `json:"args"`
}

type reply struct {
	Result any    `json:"result"`
	Error  *Error `json:"error,omitempty"`
}

// Handle answers a request. It never panics: a panic becomes the error "crash", on which the page starts a new worker.
func (ops Ops) Handle(encoded []byte) (answer []byte) {
	defer func() {
		if cause := recover(); cause != nil {
			answer = failure(&Error{"crash", fmt.Sprint("panic: ", cause)})
		}
	}()
	result, err := ops.dispatch(encoded)
	if err == nil {
		answer, err = job.MarshalMessagePack(reply{Result: result})
	}
	if err != nil {
		return failure(err)
	}
	return answer
}

func (ops Ops) dispatch(encoded []byte) (any, error) {
	var r request
	if err := job.UnmarshalMessagePack(encoded, &r); err != nil {
		return nil, err
	}
	if r.Version != Version {
		return nil, &Error{"version", fmt.Sprintf("the page speaks version %d and the module version %d: reload the page", r.Version, Version)}
	}
	handler, known := ops[r.Op]
	if !known {
		return nil, fmt.Errorf("the op %q is unknown", r.Op)
	}
	return handler(r.Args)
}

func failure(err error) []byte {
	coded, has := errors.AsType[*Error](err)
	if !has {
		coded = &Error{"invalid", err.Error()}
	}
	answer, _ := job.MarshalMessagePack(reply{Error: coded}) // two strings always encode
	return answer
}
