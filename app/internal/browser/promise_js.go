package browser

import "syscall/js"

// settled waits for a promise. Within a callback from JavaScript that would never end.
func settled(promise js.Value) (value js.Value, err error) {
	done := make(chan struct{})
	fulfil := js.FuncOf(func(_ js.Value, args []js.Value) any {
		value = args[0]
		close(done)
		return nil
	})
	defer fulfil.Release()
	reject := js.FuncOf(func(_ js.Value, args []js.Value) any {
		err = js.Error{Value: js.Global().Call("Object", args[0])}
		close(done)
		return nil
	})
	defer reject.Release()
	promise.Call("then", fulfil, reject)
	<-done
	return value, err
}

func bytesToJS(data []byte) js.Value {
	array := js.Global().Get("Uint8Array").New(len(data))
	js.CopyBytesToJS(array, data)
	return array
}
