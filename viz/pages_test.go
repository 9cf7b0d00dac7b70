package viz

import (
	"bytes"
	"testing"

	"shoplab/instances"
	"shoplab/solver"
)

func TestAPDFHasASheetForEachPage(t *testing.T) {
	var out bytes.Buffer
	page := Page{Heading: "=(Zoë)\\", Corner: "ID 7", Above: []string{"Above"}, Below: []string{"Below"}}
	_, err := ExportPages(&out, "Three", func(yield func(Page, error) bool) {
		for range 3 {
			if !yield(page, nil) {
				return
			}
		}
	})
	if count := bytes.Count(out.Bytes(), []byte("/Type /Page\n")); err != nil || count != 3 {
		t.Errorf("%d pages, error %v", count, err)
	}
	if _, err := ExportPages(&out, "None", func(func(Page, error) bool) {}); err == nil {
		t.Error("a PDF without pages was written")
	}
}

func TestAQuestionOnAGivenGridIsTheSameWhateverItsAnswer(t *testing.T) {
	in, err := instances.Generate(instances.Recipe{Jobs: 4, Machines: 3, MinDuration: 1, MaxDuration: 9})
	if err != nil {
		t.Fatal(err)
	}
	sheets, makespans := map[string]bool{}, map[int64]bool{}
	for _, method := range []solver.Method{solver.SPT, solver.LPT, solver.MWKR} {
		result, err := solver.Solve(t.Context(), in, solver.Paper.Settings(method), solver.Options{})
		if err != nil {
			t.Fatal(err)
		}
		picture, err := Render(Scene{Instance: in, Result: result}, View{Chart: Worksheet, Horizon: 90}, Size{900, 600, 1})
		if err != nil {
			t.Fatal(err)
		}
		grid := picture.Image.Pix[picture.Image.PixOffset(0, 500):]
		sheets[string(grid)], makespans[result.BestRun().Makespan] = true, true
	}
	if len(sheets) != 1 || len(makespans) == 1 {
		t.Errorf("%d grids for %d makespans", len(sheets), len(makespans))
	}
}
