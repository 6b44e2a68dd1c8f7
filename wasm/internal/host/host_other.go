//go:build !js

package host

import "log"

// Serve exists outside the browser so that a module's handler builds, and is tested, natively.
func Serve(func(request []byte) ([]byte, error)) {
	log.Fatal("this program runs in a web worker; build it with GOOS=js GOARCH=wasm")
}
