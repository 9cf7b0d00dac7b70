package webworker

import (
	"errors"
	"syscall/js"

	"shoplab/internal/workers"
)

// Starter starts workers from the address of worker.js and a promise of their compiled program.
func Starter(script string, program js.Value) workers.Starter {
	return func(hear func([]byte), died func(error)) (link workers.Link) {
		defer func() {
			if refusal := recover(); refusal != nil { // by a browser that has no workers, or forbids them
				link.End = func() {}
				go died(errors.New("it was refused"))
			}
		}()
		worker := js.Global().Get("Worker").New(script)
		worker.Set("onmessage", handler(func(event js.Value) {
			if data := event.Get("data"); data.Type() == js.TypeString {
				died(errors.New(data.String()))
			} else {
				hear(bytesOf(data))
			}
		}))
		failed := handler(func(js.Value) { died(errors.New("it met an error, or ran out of memory")) })
		worker.Set("onerror", failed)
		worker.Set("onmessageerror", failed)
		program.Call("then", worker.Get("postMessage").Call("bind", worker)).Call("catch", failed)
		return workers.Link{Post: poster(worker), End: func() { worker.Call("terminate") }}
	}
}

// Serve makes this program, which runs in a Web Worker, answer the page.
func Serve() {
	hear := workers.Serve(poster(js.Global()))
	js.Global().Set("onmessage", handler(func(event js.Value) { hear(bytesOf(event.Get("data"))) }))
}

func handler(handle func(event js.Value)) js.Func {
	return js.FuncOf(func(_ js.Value, args []js.Value) any {
		handle(args[0])
		return nil
	})
}

var byteArray = js.Global().Get("Uint8Array")

func poster(target js.Value) func([]byte) {
	return func(message []byte) {
		array := byteArray.New(len(message))
		js.CopyBytesToJS(array, message)
		target.Call("postMessage", array, []any{array.Get("buffer")})
	}
}

func bytesOf(array js.Value) []byte {
	message := make([]byte, array.Length())
	js.CopyBytesToGo(message, array)
	return message
}
