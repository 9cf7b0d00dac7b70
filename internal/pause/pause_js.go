package pause

import (
	"sync"
	"syscall/js"
	"time"
)

// every is half a frame, and over a hundred times what a pause costs.
const every = 8 * time.Millisecond

// One thread needs no lock.
var (
	resumed time.Time
	waiting []chan struct{}
)

// IfDue lets the event loop turn, unless it did a few milliseconds ago.
func IfDue() {
	if time.Since(resumed) < every {
		return
	}
	turn := make(chan struct{})
	waiting = append(waiting, turn)
	port().Call("postMessage", nil)
	<-turn
	resumed = time.Now()
}

// port resumes one goroutine for each message, so that the stretches of several never add up to
// one stall. A message comes at once, where setTimeout waits 4 ms, or a second in a hidden tab.
var port = sync.OnceValue(func() js.Value {
	channel := js.Global().Get("MessageChannel").New()
	channel.Get("port1").Set("onmessage", js.FuncOf(func(js.Value, []js.Value) any {
		close(waiting[0])
		waiting = waiting[1:]
		return nil
	}))
	return channel.Get("port2")
})
