package browser

import (
	"syscall/js"

	"shoplab/app/internal/browser/webworker"
	"shoplab/internal/workers"
)

// mostWorkers bounds the memory: each has a heap of its own, which never shrinks.
const mostWorkers = 8

// startWorkers starts one for each core.
func startWorkers() *workers.Pool {
	site, count := js.Global().Get("shoplabSite"), 2
	if cores := js.Global().Get("navigator").Get("hardwareConcurrency"); cores.Truthy() {
		count = min(cores.Int(), mostWorkers)
	}
	return workers.NewPool(count, webworker.Starter(site.Call("address", "worker.js").String(), site.Get("workerModule")))
}
