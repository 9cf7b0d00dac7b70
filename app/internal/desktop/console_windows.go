//go:build cgo

package desktop

import (
	"syscall"
	"unsafe"
)

// releaseConsole closes the console that Windows opens on a double click. The
// program is a console program so that its command line can print.
func releaseConsole() {
	kernel := syscall.NewLazyDLL("kernel32.dll")
	var processes [2]uint32
	processList := kernel.NewProc("GetConsoleProcessList")
	count, _, _ := processList.Call(uintptr(unsafe.Pointer(&processes)), uintptr(len(processes)))
	if count == 1 {
		_, _, _ = kernel.NewProc("FreeConsole").Call()
	}
}
