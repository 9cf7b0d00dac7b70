package editing

import (
	"slices"
	"strings"
	"testing"
	"testing/fstest"

	"shoplab/app/internal/grid"
	"shoplab/app/internal/labtest"
	"shoplab/instances"
	"shoplab/instances/formats"
	"shoplab/viz"
)

var look = Look{Size: viz.Size{Width: 300, Height: 200}, View: func() viz.View { return viz.View{Bare: true} }}

func TestADraftIsCheckedAfterEveryEditAndUndo(t *testing.T) {
	b := labtest.NewBench(t, "bakery")
	d := NewDraft(b.Core, b.Instance(), look)
	workshop, _ := instances.Builtin("workshop")
	for _, step := range []struct {
		act  func()
		want string
	}{
		{func() { d.Edit(grid.Of(workshop)) }, "7 jobs on 4 machines"},
		{func() { d.Go(-1) }, "3 jobs on 3 machines"},
		{func() { d.Go(-1) }, "3 jobs on 3 machines"},
	} {
		b.Do(step.act)
		if !strings.HasPrefix(d.Summary(), step.want) || !d.Checked || d.Preview == nil {
			t.Errorf("%q, want %q; checked %v", d.Summary(), step.want, d.Checked)
		}
	}
}

func TestAnImportOpensOnlyALayoutThatFits(t *testing.T) {
	b := labtest.NewBench(t, "bakery")
	files := fstest.MapFS{"shop.txt": {Data: []byte("2 2\n0 3 1 2\n1 4 0 2\n")}}
	var opened []string
	read := func() (*formats.Preview, error) { return formats.PreviewFS(files, "shop.txt", "") }
	i := NewImport(b.Core, look, read, func(layout string) { opened = append(opened, layout) })
	b.Settle()
	fitting := i.Preview().Layout
	b.Do(func() { i.SetLayout("nonsense") })
	i.Open()
	if len(opened) > 0 {
		t.Fatalf("opened by %q", opened)
	}
	b.Do(func() { i.SetLayout(fitting) })
	i.Open()
	if text, _ := i.Verdict(); !slices.Equal(opened, []string{fitting}) || !strings.HasPrefix(text, "2 jobs") {
		t.Errorf("opened by %q: %s", opened, text)
	}
}
