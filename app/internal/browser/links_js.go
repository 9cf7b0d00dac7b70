package browser

import (
	"syscall/js"

	"fyne.io/fyne/v2"

	"shoplab/app/internal/window"
)

// pageAddress is what the links that are copied here begin with.
func pageAddress() string {
	location := js.Global().Get("location")
	return location.Get("origin").String() + location.Get("pathname").String()
}

// takeLink returns the page's address if it has a fragment, and takes that away, so that
// a reload brings back the work as it is by then.
func takeLink() string {
	location := js.Global().Get("location")
	if location.Get("hash").String() == "" {
		return ""
	}
	link := location.Get("href").String()
	js.Global().Get("history").Call("replaceState", nil, "", pageAddress()+location.Get("search").String())
	return link
}

// followLinks opens those that come while the page is open, which does not load again for them.
func followLinks(w *window.Window) {
	js.Global().Call("addEventListener", "hashchange", js.FuncOf(func(js.Value, []js.Value) any {
		if link := takeLink(); link != "" {
			go fyne.Do(func() { w.FollowLink(link) })
		}
		return nil
	}))
}
