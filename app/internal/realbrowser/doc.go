// Package realbrowser drives the web folder in headless Chromium, as a user would.
// It holds only tests and benchmarks, behind the build tag realbrowser.
package realbrowser
