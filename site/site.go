// Package site carries the built tablet app into the stowline command.
package site

import "io/fs"

// app is set only in builds with the tag "app", so that the module compiles without any build output.
var app fs.FS

// App returns the app's files, each gzipped under its own name plus ".gz".
// It reports false if this program was built without them.
func App() (fs.FS, bool) {
	return app, app != nil
}
