//go:build cgo

// Package desktop puts the window on a real screen. It is the only package that
// needs cgo: for OpenGL and for the native file dialogs.
package desktop

import (
	"fmt"
	"io"
	"os"
	"os/signal"
	"runtime"
	"syscall"
	"time"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/app"

	_ "shoplab/app/internal/desktop/locale" // for its init
	"shoplab/app/internal/platform"
	"shoplab/app/internal/program"
	"shoplab/app/internal/window"
	"shoplab/assets"
	"shoplab/instances/library"
	"shoplab/internal/storage"
)

const (
	name         = "Shoplab"
	spareThreads = 3
)

// Run shows the window until it is closed. path is a file or an instance's name
// to open, or empty.
func Run(path, version string) error {
	prepareBundle()
	screen, err := checkScreen()
	if err != nil {
		return err
	}
	png, err := assets.Files.ReadFile("icon.png")
	if err != nil {
		return err
	}
	releaseConsole()
	claimFileType()
	setWindowClass()
	size := fitWindow(screen)
	// The solver takes every core. With threads to spare, the window and its
	// painters need not wait for Go to interrupt a run.
	runtime.GOMAXPROCS(runtime.NumCPU() + spareThreads)
	app.SetMetadata(fyne.AppMetadata{
		Name: name, Version: version, Icon: fyne.NewStaticResource("icon.png", png),
		Migrations: map[string]bool{"fyneDo": true},
	})
	// With an ID, Fyne would keep a preferences file of its own, and trip over it.
	toolkit := app.NewWithID("")
	w := window.New(toolkit, window.Config{
		Version: version, Home: storage.Home(library.DefaultDir()), Documents: storage.Disk(),
		DownloadAddress: library.DownloadAddress(),
		Files:           newNativeFiles(), Dispatch: fyne.Do, Events: eventLog(),
		RunProgram: program.Run,
		System:     platform.Current, Size: fyne.NewSize(float32(size.X), float32(size.Y)),
		// Fyne's own shutdown now and then deadlocks on its queue, and has nothing to keep.
		Exit: func(err error) {
			if err != nil {
				fmt.Fprintln(os.Stderr, "shoplab:", err)
			}
			os.Exit(0)
		},
	})
	toolkit.Lifecycle().SetOnStarted(takeSignals(w.QuitNow))
	forwardDocuments(w.OpenDropped)
	w.Run(path)
	return nil
}

// takeSignals takes the signals that end a program away from Fyne, which would quit
// before the work is kept, or hang. It returns what to call once Fyne has started.
func takeSignals(quit func()) (started func()) {
	ending, signals := []os.Signal{os.Interrupt, syscall.SIGTERM, syscall.SIGHUP}, make(chan os.Signal, 1)
	signal.Notify(signals, ending...)
	fyneListens := make(chan struct{})
	go func() {
		select {
		case <-signals:
			os.Exit(0) // Fyne may have heard it too, and there is no new work yet
		case <-fyneListens:
		}
		signal.Reset(ending...)
		signal.Notify(signals, ending...)
		<-signals
		signal.Reset(ending...) // a second one ends the program at once
		fyne.Do(quit)
	}()
	// Fyne asks for them on a goroutine that has just begun.
	return func() { time.AfterFunc(200*time.Millisecond, func() { close(fyneListens) }) }
}

// eventLog is where the tests and benchmarks of the real window watch it.
func eventLog() io.Writer {
	if os.Getenv("SHOPLAB_EVENTS") == "" {
		return nil
	}
	return os.Stdout
}
