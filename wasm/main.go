//go:build js && wasm

// The planner module: the Go core behind the byte protocol.
package main

import (
	"time"

	"github.com/stowline/stowline/wasm/internal/planner"
	"github.com/stowline/stowline/wasm/internal/protocol"
)

func main() { protocol.Serve(planner.Ops(time.Now)) }
