package desktop

// #cgo LDFLAGS: -framework Foundation -lobjc
// void listenForDocuments(void);
import "C"

import (
	"os"
	"unsafe"

	"fyne.io/fyne/v2"
	"github.com/go-gl/glfw/v3.3/glfw"
)

// documents holds what the Finder asks to have opened. The request that starts the
// program comes before there is a window.
var documents = make(chan []string)

// prepareBundle suits the program to being Shoplab.app. It must come before GLFW starts.
func prepareBundle() {
	C.listenForDocuments()
	// GLFW would move into the bundle, where a relative path means something else.
	glfw.InitHint(glfw.CocoaChdirResources, glfw.False)
	// The Finder starts a program in the root folder, which is no place to save in.
	if dir, _ := os.Getwd(); dir == "/" {
		_ = os.Chdir(os.Getenv("HOME"))
	}
}

// forwardDocuments calls open, on Fyne's thread, for each request of the Finder.
func forwardDocuments(open func(paths []string)) {
	go func() {
		for paths := range documents {
			fyne.Do(func() { open(paths) })
		}
	}()
}

//export documentsOpened
func documentsOpened(cPaths **C.char, count C.int) {
	var paths []string
	for _, path := range unsafe.Slice(cPaths, count) {
		paths = append(paths, C.GoString(path))
	}
	go func() { documents <- paths }() // this is the main thread, which must not wait
}
