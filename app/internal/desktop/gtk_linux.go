package desktop

// #cgo pkg-config: gtk+-3.0
// #include <gtk/gtk.h>
// #include <stdlib.h>
//
// // Go cannot call a variadic function.
// static GtkWidget *new_folder_chooser(const char *title) {
// 	return gtk_file_chooser_dialog_new(title, NULL, GTK_FILE_CHOOSER_ACTION_SELECT_FOLDER,
// 		"Cancel", GTK_RESPONSE_CANCEL, "_Choose", GTK_RESPONSE_ACCEPT, NULL);
// }
import "C"

import (
	"errors"
	"time"
	"unsafe"
)

// chooseFolder returns "" for Cancel. The library's own chooser drops the start folder,
// and opens on GTK's list of recent files, where no folder can be chosen or typed.
func chooseFolder(title, start string) (string, error) {
	if C.gdk_display_get_default() == nil {
		return "", errors.New("the system's file dialog does not open, since GTK has no display")
	}
	cTitle, cStart := C.CString(title), C.CString(start)
	defer C.free(unsafe.Pointer(cTitle))
	defer C.free(unsafe.Pointer(cStart))

	window := C.new_folder_chooser(cTitle)
	defer C.gtk_widget_destroy(window)
	chooser := (*C.GtkFileChooser)(unsafe.Pointer(window))
	C.gtk_file_chooser_set_current_folder(chooser, cStart)
	if C.gtk_dialog_run((*C.GtkDialog)(unsafe.Pointer(window))) != C.GTK_RESPONSE_ACCEPT {
		return "", nil
	}
	path := C.gtk_file_chooser_get_filename(chooser)
	defer C.g_free(C.gpointer(path))
	return C.GoString(path), nil
}

// finishDialog sees a closed dialog off the screen. The library stops running GTK
// as soon as no event is due, and what GTK has left to a timer or not yet sent to
// the display would then wait for the next dialog.
func finishDialog() {
	display := C.gdk_display_get_default()
	if display == nil {
		return
	}
	for range 4 {
		C.gdk_display_sync(display)
		for C.gtk_events_pending() != 0 {
			C.gtk_main_iteration()
		}
		time.Sleep(10 * time.Millisecond)
	}
	C.gdk_display_sync(display)
}
