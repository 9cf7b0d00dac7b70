// Command worker is the program of a page's Web Workers: the solver, without the window.
// Every visitor downloads it, so mind what it imports.
package main

import (
	"shoplab/app/internal/browser/webworker"
	_ "shoplab/solver" // handles the requests
)

func main() {
	webworker.Serve()
	select {}
}
