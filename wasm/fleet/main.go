//go:build js && wasm

// Fleet is the WebAssembly module that shares a job out over several vehicles.
// It is apart from the planner, so that a tablet which only loads trucks never runs it.
package main

import (
	"maps"
	"time"

	"github.com/stowline/stowline/wasm/internal/dispatcher"
	"github.com/stowline/stowline/wasm/internal/protocol"
)

func main() {
	ops := dispatcher.Ops(time.Now)
	maps.Copy(ops, dispatcher.RoadOps())
	maps.Copy(ops, dispatcher.UnitOps(time.Now))
	protocol.Serve(ops)
}
