//go:build cgo

package desktop

import (
	"fmt"
	"image"
	"io"
	"log"
	"os"
	"runtime"
	"strconv"
	"strings"

	"github.com/go-gl/glfw/v3.3/glfw"

	"shoplab/app/internal/platform"
)

const stillWorks = "The command line needs no screen: " +
	`"shoplab solve ta01 --charts charts" writes the charts to a folder`

// checkScreen tries what Fyne is about to do, because Fyne exits without saying
// what is missing.
func checkScreen() (screen platform.Screen, err error) {
	defer log.SetOutput(log.Writer())
	log.SetOutput(io.Discard) // GLFW logs platform errors instead of returning them

	problem := "the display cannot be opened"
	if display := os.Getenv("DISPLAY"); runtime.GOOS == "linux" && display == "" {
		problem = "there is no display (DISPLAY is not set)"
	} else if runtime.GOOS == "linux" {
		problem = fmt.Sprintf("the display %s cannot be opened", display)
	}
	defer func() {
		if recover() != nil || err != nil {
			err = fmt.Errorf("no window: %s. %s", problem, stillWorks)
		}
	}()
	if err := glfw.Init(); err != nil {
		return screen, err
	}
	glfw.WindowHint(glfw.Visible, glfw.False) // panics if Init failed after all
	defer glfw.DefaultWindowHints()

	problem = "this display has no OpenGL 2.1; " +
		"install a graphics driver, or Mesa (libgl1-mesa-dri on Debian and Ubuntu)"
	glfw.WindowHint(glfw.ContextVersionMajor, 2)
	glfw.WindowHint(glfw.ContextVersionMinor, 1)
	probe, err := glfw.CreateWindow(16, 16, "", nil, nil)
	if err != nil {
		return screen, err
	}
	probe.Destroy()
	return primaryScreen(), nil
}

// setWindowClass gives the window the StartupWMClass of the launcher, by which an X11
// desktop finds its icon. GLFW would take the first title. Fyne leaves these hints alone.
func setWindowClass() {
	glfw.WindowHintString(glfw.X11InstanceName, strings.ToLower(name))
	glfw.WindowHintString(glfw.X11ClassName, name)
}

// primaryScreen returns the zero screen if the system does not tell.
func primaryScreen() platform.Screen {
	monitor := glfw.GetPrimaryMonitor()
	if monitor == nil || monitor.GetVideoMode() == nil {
		return platform.Screen{}
	}
	mode, corner := monitor.GetVideoMode(), image.Pt(monitor.GetPos())
	x, y, width, height := monitor.GetWorkarea()
	scale, _ := monitor.GetContentScale()
	widthMM, _ := monitor.GetPhysicalSize()
	return platform.Screen{
		Whole: image.Rect(0, 0, mode.Width, mode.Height).Add(corner), Work: image.Rect(x, y, x+width, y+height),
		ContentScale: float64(scale), WidthMM: widthMM,
	}
}

// fitWindow returns the window's size, and tells Fyne the zoom that goes with it.
func fitWindow(screen platform.Screen) image.Point {
	const variable = "FYNE_SCALE"
	own, _ := strconv.ParseFloat(os.Getenv(variable), 64)
	size, zoom := platform.Current.Fit(screen, own)
	if zoom != own && zoom < 1 {
		_ = os.Setenv(variable, strconv.FormatFloat(zoom, 'f', 3, 64))
	}
	return size
}
