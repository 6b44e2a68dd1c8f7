// Package policy states the app's content security policy once, for its page and for its server.
package policy

// Page is the part that a meta tag can carry, so it also holds on a static host.
// Connections are left open because the robot's address is chosen on the tablet.
const Page = "default-src 'none'; script-src 'self' 'wasm-unsafe-eval'; worker-src 'self'; style-src 'self'; " +
	"img-src 'self' data: blob:; manifest-src 'self'; connect-src 'self' http: https:; base-uri 'none'; form-action 'none'"

// Header adds what only a response header can say.
const Header = Page + "; frame-ancestors 'none'"
