// Package host joins a Go module to the web worker that runs it: bytes in, bytes out.
package host
