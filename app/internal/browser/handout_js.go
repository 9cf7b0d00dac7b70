package browser

import (
	"syscall/js"

	"shoplab/app/internal/handout"
)

// lecturersFiles returns what "make web" was given, which the loader has fetched.
func lecturersFiles() handout.Handout {
	site := js.Global().Get("shoplabSite")
	fetched := site.Get("handout")
	if fetched.IsUndefined() {
		return handout.Handout{}
	}
	data := make([]byte, fetched.Length())
	js.CopyBytesToGo(data, fetched)
	h, err := handout.Decode(data)
	if err != nil {
		site.Call("failDownload", err.Error())
	}
	return h
}
