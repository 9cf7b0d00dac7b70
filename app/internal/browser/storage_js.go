package browser

import (
	"errors"
	"sync"
	"syscall/js"

	"fyne.io/fyne/v2"

	"shoplab/app/internal/window"
	"shoplab/internal/storage"
)

// database is the Go side of storage.js. It is a storage.Database and a home.Seat.
type database struct{ script js.Value }

func newDatabase() database { return database{js.Global().Get("shoplabStorage")} }

// home refuses every change if the browser stores nothing.
func (d database) home() storage.Store {
	store, err := storage.In(d)
	if err != nil {
		return &storage.Memory{Refusal: err}
	}
	return store
}

// ask waits for the script's answer, and puts a failure in the user's words.
func (d database) ask(method string, args ...any) (js.Value, error) {
	answer, err := settled(d.script.Call(method, args...))
	failure, failed := errors.AsType[js.Error](err)
	if !failed {
		return answer, nil
	}
	if failure.Get("name").String() == "QuotaExceededError" {
		return answer, &storage.Refusal{
			Cause:  "the browser's storage for this site is full",
			Remedy: "Removing instances from your library makes room",
		}
	}
	return answer, &storage.Refusal{
		Cause:  "the browser does not let this page store anything",
		Remedy: "Its settings for cookies and site data may allow it, after a reload",
	}
}

func (d database) Keys() (keys []string, err error) {
	list, err := d.ask("keys")
	for i := 0; err == nil && i < list.Length(); i++ {
		keys = append(keys, list.Index(i).String())
	}
	return keys, err
}

func (d database) Read(keys ...string) (map[string][]byte, error) {
	list, err := d.ask("read", stringsToJS(keys))
	if err != nil {
		return nil, err
	}
	values := map[string][]byte{}
	for i, key := range keys {
		if value := list.Index(i); value.Truthy() {
			values[key] = make([]byte, value.Length())
			js.CopyBytesToGo(values[key], value)
		}
	}
	return values, nil
}

func (d database) Change(set map[string][]byte, remove ...string) error {
	var pairs []any
	for key, data := range set {
		pairs = append(pairs, []any{key, bytesToJS(data)})
	}
	_, err := d.ask("change", pairs, stringsToJS(remove))
	return err
}

func (d database) TryLock(name string) (unlock func(), got bool, err error) {
	release, err := d.ask("tryLock", name)
	if err != nil || release.IsNull() {
		return nil, false, err
	}
	return sync.OnceFunc(func() { release.Invoke() }), true, nil
}

func (d database) Seat() int           { return d.script.Call("seat").Int() }
func (d database) TakeSeat(number int) { d.script.Call("takeSeat", number) }

func stringsToJS(list []string) (array []any) {
	for _, text := range list {
		array = append(array, text)
	}
	return array
}

// watch tells the window when the page may be about to end, and when another tab has changed its home.
func (d database) watch(w *window.Window) {
	// This cannot wait for the UI thread, which may itself wait for a frame that a hidden page never gets.
	// Nor need it: a page has one thread, and an event comes only while every goroutine is at rest.
	d.script.Set("onLeaving", js.FuncOf(func(js.Value, []js.Value) any { return w.KeepNow() }))
	d.script.Set("onChanged", js.FuncOf(func(js.Value, []js.Value) any {
		fyne.Do(w.HomeChanged)
		return nil
	}))
}
