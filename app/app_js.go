package app

import "shoplab/app/internal/browser"

// Main shows the window on a web page, which has no command line.
func Main() int {
	paceCollector()
	browser.Run(version)
	return 0
}
