// Package webtests drives the built app in Chromium, against servers that each test starts on loopback.
// Run "make test-web", which builds the app first. The harness is in the harness_*_test.go files.
package webtests
