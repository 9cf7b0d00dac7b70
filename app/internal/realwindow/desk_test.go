//go:build realwindow

package realwindow

import (
	"bufio"
	"encoding/json"
	"os"
	"os/exec"
	"path/filepath"
	"strconv"
	"strings"
	"syscall"
	"testing"
	"time"

	"shoplab/app/internal/labtest"
	"shoplab/app/internal/watch"
	"shoplab/app/internal/window"
)

// patience only turns a hang into a failure.
const patience = 2 * time.Minute

// program is built from this tree, unless an installed one is to be tried.
var program = os.Getenv("SHOPLAB_PROGRAM")

func TestMain(m *testing.M) {
	if program != "" {
		m.Run()
		return
	}
	dir, err := os.MkdirTemp("", "shoplab")
	if err != nil {
		panic(err)
	}
	defer os.RemoveAll(dir)
	program = filepath.Join(dir, "shoplab")
	if output, err := exec.Command("go", "build", "-o", program, "shoplab").CombinedOutput(); err != nil {
		panic(string(output))
	}
	m.Run()
}

// A desk is a screen with a window manager, and the program on it.
type desk struct {
	watch.Watcher
	dir string
	env []string
	app *exec.Cmd
	id  string // of the program's window
}

func newDesk(tb testing.TB, screen string, env ...string) *desk {
	d := &desk{dir: tb.TempDir()}
	d.Watcher = watch.Watcher{TB: tb, Patience: patience, Screenshot: d.screenshot}
	server := exec.Command("Xvfb", "-displayfd", "1", "-noreset", "-screen", "0", screen+"x24")
	number, _ := d.background(server).ReadString('\n')
	d.env = append(append(os.Environ(), "DISPLAY=:"+strings.TrimSpace(number),
		"LANG=C.UTF-8", "HOME="+d.dir, "NO_AT_BRIDGE=1",
		"GSETTINGS_BACKEND=memory", "GIO_USE_VFS=local",
		"SHOPLAB_EVENTS=1", "SHOPLAB_HOME="+filepath.Join(d.dir, "home"),
		"SHOPLAB_ORLIB_URL="+labtest.Server(tb, "")), env...)
	_, _ = d.background(d.command("openbox", "--startup", "echo ready")).ReadString('\n')
	return d
}

func (d *desk) command(name string, args ...string) *exec.Cmd {
	cmd := exec.Command(name, args...)
	cmd.Env, cmd.Dir = d.env, d.dir
	return cmd
}

func (d *desk) background(cmd *exec.Cmd) *bufio.Reader {
	output, err := cmd.StdoutPipe()
	if err == nil {
		err = cmd.Start()
	}
	if err != nil {
		d.Fatalf("%v; make test installs what is needed", err)
	}
	d.Cleanup(func() {
		_ = cmd.Process.Signal(syscall.SIGTERM)
		hang := time.AfterFunc(patience/4, func() { _ = cmd.Process.Signal(syscall.SIGQUIT) }) // shows where
		_ = cmd.Wait()
		if !hang.Stop() {
			d.Errorf("%s did not end when it was asked to", cmd.Path)
		}
	})
	return bufio.NewReader(output)
}

func (d *desk) run(name string, args ...string) string {
	d.Helper()
	output, err := d.command(name, args...).CombinedOutput()
	if err != nil {
		d.Fatalf("%s %v: %v\n%s", name, args, err, output)
	}
	return strings.TrimSpace(string(output))
}

// start opens the window and waits until it is at rest.
func (d *desk) start(args ...string) {
	d.Helper()
	d.Forget()
	d.app = d.command(program, args...)
	d.app.Stderr = os.Stderr
	lines := json.NewDecoder(d.background(d.app))
	go func() {
		for report := (window.Report{}); lines.Decode(&report) == nil; report = (window.Report{}) {
			d.Add(report)
		}
	}()
	d.id = d.awaitWindow(" Shoplab$")
	d.run("xdotool", "mousemove", "0", "0")
	d.Await("the first picture", func(r window.Report) bool { return r.Painted > 0 })
}

// awaitWindow waits for a window with a matching title to have the keyboard.
func (d *desk) awaitWindow(title string) (id string) {
	d.Helper()
	d.Poll("the window "+title, func() bool {
		found, _ := d.command("xdotool", "search", "--onlyvisible", "--name", title).Output()
		active, _ := d.command("xdotool", "getactivewindow").Output()
		id = strings.TrimSpace(string(active))
		return id != "" && strings.Contains(string(found), id)
	})
	return id
}

func (d *desk) key(keys ...string) { d.run("xdotool", append([]string{"key"}, keys...)...) }
func (d *desk) write(text string)  { d.run("xdotool", "type", "--delay", "25", text) }

// point moves the pointer into a control, by fractions of its width and height.
func (d *desk) point(name string, across, down float64) {
	d.Helper()
	x, y := d.Locate(name, across, down)
	d.run("xdotool", "mousemove", "--window", d.id, strconv.Itoa(x), strconv.Itoa(y), "sleep", "0.1")
}

func (d *desk) clickAt(name string, across float64) {
	d.Helper()
	d.point(name, across, 0.5)
	d.run("xdotool", "click", "1")
}

func (d *desk) click(name string) {
	d.Helper()
	d.clickAt(name, 0.5)
}

// answer types a path into the native file dialog with that title, which on Linux
// is the library's own. GTK drops keys while it is setting itself up, so this tries
// until the dialog has gone.
func (d *desk) answer(title, path string) {
	d.Helper()
	id := d.awaitWindow("^" + title + "$")
	gone := func() bool { return d.command("xdotool", "getwindowname", id).Run() != nil }
	d.Poll("the file dialog to close", func() bool {
		time.Sleep(time.Second)
		d.key("ctrl+l", "ctrl+a")
		d.write(path)
		time.Sleep(time.Second)
		d.key("Return")
		for waited := 0; waited < 100 && !gone(); waited++ {
			time.Sleep(100 * time.Millisecond)
		}
		return gone()
	})
	d.awaitWindow(" Shoplab$")
}

// choose takes an instance from the list that is open.
func (d *desk) choose(name string) {
	d.Helper()
	d.Await("the list of instances", func(r window.Report) bool { return strings.Contains(r.Dialog, "instance") })
	d.write(name)
	d.key("Return")
	d.Await(name, func(r window.Report) bool { return r.Instance == name && strings.HasPrefix(r.Headline, "Makespan") })
}

func (d *desk) screenshot(path string) {
	d.run("import", "-window", "root", "-strip", "-depth", "8", path)
}
