//go:build cgo

package desktop

import (
	"cmp"
	"errors"
	"fmt"
	"os"
	"runtime"

	"github.com/sqweek/dialog"

	"shoplab/app/internal/window/filedialog"
)

// nativeFiles opens the system's file dialogs, all on one thread as GTK wants.
type nativeFiles struct{ requests chan func() }

func newNativeFiles() nativeFiles {
	n := nativeFiles{make(chan func())}
	go func() {
		runtime.LockOSThread()
		prepareDialogThread()
		for request := range n.requests {
			request()
		}
	}()
	return n
}

// Choose blocks until the user has answered.
func (n nativeFiles) Choose(request filedialog.Request) (path string, err error) {
	done := make(chan struct{})
	n.requests <- func() {
		defer close(done)
		path, err = show(request)
		finishDialog()
	}
	<-done
	if errors.Is(err, dialog.ErrCancelled) {
		return "", nil
	}
	return path, err
}

func show(request filedialog.Request) (path string, err error) {
	defer func() {
		if cause := recover(); cause != nil {
			err = fmt.Errorf("the system's file dialog does not open (%v); drop files on the window instead", cause)
		}
	}()
	// On Windows a dialog can change the working directory.
	if dir, err := os.Getwd(); err == nil {
		defer func() { _ = os.Chdir(dir) }()
		request.Folder = cmp.Or(request.Folder, dir)
	}
	// There is no filter, since benchmark files have no extension.
	file := dialog.File().Title(request.Title).SetStartDir(request.Folder)
	switch request.Purpose {
	case filedialog.ToSave:
		return file.SetStartFile(request.Name).Save()
	case filedialog.ToChooseFolder:
		return chooseFolder(request.Title, request.Folder)
	default:
		return file.Load()
	}
}
