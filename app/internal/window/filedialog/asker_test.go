package filedialog_test

import (
	"path/filepath"
	"testing"

	"shoplab/app/internal/window/uitest"
)

func TestSaveAddsTheExtensionThatIsMissing(t *testing.T) {
	r, dir := uitest.New(t, "bakery"), t.TempDir()
	for answer, want := range map[string]string{"a": "a.png", "a.PNG": "a.PNG", "a.svg": "a.svg", "a.1": "a.1.png"} {
		var saved string
		r.Path = filepath.Join(dir, answer)
		r.Asker.Save("Export", "gantt.png", func(path string) { saved = filepath.Base(path) }, "svg")
		r.Settle()
		if saved != want {
			t.Errorf("%s is saved as %q, want %s", answer, saved, want)
		}
	}
}

func TestAFolderOfChartsIsFilledOnlyAfterAQuestion(t *testing.T) {
	r, filled := uitest.New(t, "bakery"), false
	r.Path = t.TempDir()
	r.Asker.Fill("", func(string) bool { return true }, func(string) { filled = true })
	r.Settle()
	if filled {
		t.Fatal("the charts were replaced unasked")
	}
	r.Press("Replace")
	if !filled {
		t.Error("Replace does nothing")
	}
}

func TestOneDialogIsOpenAtATimeAndCancelIsNoAnswer(t *testing.T) {
	r, answers := uitest.New(t, "bakery"), 0
	count := func(string) { answers++ }
	r.Asker.Open("Open", count)
	r.Settle()
	r.Path = r.WriteFile("shop.txt", "")
	r.Asker.Open("Open", count)
	r.Asker.Open("Open", count)
	r.Settle()
	if answers != 1 {
		t.Errorf("%d answers came", answers)
	}
}
