//go:build realwindow

package realwindow

import (
	"os"
	"strings"
	"testing"
)

func TestTheWindowHasTheClassOfItsLauncher(t *testing.T) {
	launcher, err := os.ReadFile("../../../assets/linux/shoplab.desktop")
	if err != nil {
		t.Fatal(err)
	}
	_, rest, _ := strings.Cut(string(launcher), "\nStartupWMClass=")
	class, _, _ := strings.Cut(rest, "\n")

	d := newDesk(t, "1280x720")
	d.start()
	want := `WM_CLASS(STRING) = "shoplab", "` + class + `"`
	if got := d.run("xprop", "-id", d.id, "WM_CLASS"); got != want {
		t.Errorf("got %s, want %s", got, want)
	}
}
