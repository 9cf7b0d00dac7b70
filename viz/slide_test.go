package viz

import (
	"encoding/xml"
	"io"
	"math"
	"slices"
	"strings"
	"testing"

	"shoplab/instances"
	"shoplab/solver"
	"shoplab/viz/internal/charttest"
)

// An svgFile has the sizes of a file's texts.
type svgFile struct {
	Width string `xml:"width,attr"`
	Texts []struct {
		Size  float64 `xml:"font-size,attr"`
		Words string  `xml:",chardata"`
	} `xml:"text"`
}

func onASlide(scene Scene, chart Chart) *Picture {
	return must(render(scene, View{Chart: chart}, ForSlide().size(), ForSlide().legible()))
}

func TestNoTypeOnASlideIsSmallerThan14Points(t *testing.T) {
	const slideWidth = 960 // in points: 33.9 cm
	proof := Scene(charttest.Branched(t, shop(t, "bakery")))
	bred := solved(t, shop(t, "workshop"), quick(solver.GA))
	bred.Blocks = must(solver.FindBuildingBlocks(t.Context(), bred.Result))
	worked := solved(t, shop(t, "bakery"), quick(solver.Bottleneck))
	worked.Worked = must(solver.WorkedFrames(t.Context(), worked.Result, 1))[0]
	scenes := []Scene{
		full(t, shop(t, "bakery")), full(t, shop(t, "ta01")), full(t, allParts(t)),
		proof, replayed(t, proof, 0.5), bred, solved(t, shop(t, "project"), quick(solver.CPM)),
		solved(t, shop(t, "clockmaker"), quick(solver.Hu)), worked,
	}
	measured := map[Chart]bool{}
	for _, scene := range scenes {
		for _, chart := range Charts(scene) {
			p := onASlide(scene, chart)
			if slices.ContainsFunc(p.Notes, func(note string) bool { return strings.Contains(note, "worksheet's type") }) {
				continue // it owns up to smaller type
			}
			measured[chart] = true
			if fault := tidy(p); fault != "" || len(p.labels) < 5 {
				t.Errorf("%s of %s, with %d labels: %s", chart, scene.Instance.Name, len(p.labels), fault)
			}
			for _, label := range p.labels {
				points := label.Size * p.scale * slideWidth / float64(p.Image.Rect.Dx())
				if points < 13.99 {
					t.Errorf("%s of %s has %q in %.1f points", chart, scene.Instance.Name, label.Text, points)
				}
			}
		}
	}
	for _, e := range chartTable() {
		if !measured[e.chart] {
			t.Errorf("%s was not measured", e.chart)
		}
	}
}

func TestAGanttChartOnASlideKeepsItsLabels(t *testing.T) {
	scene := solved(t, shop(t, "ta01"), quick(solver.SAC))
	p := onASlide(scene, Gantt)
	if text := words(p); !strings.Contains(text, "\nM14\nM15\n") || !strings.Contains(text, "\nCritical path\nJ1\n") {
		t.Errorf("a machine or the legend is missing from %q", text)
	}
	inBars := 0
	for _, label := range p.labels {
		if p.layout.Area.Holds(label.Box) {
			inBars++
		}
	}
	if inBars < scene.Instance.OperationCount()/2 {
		t.Errorf("only %d bars have a label", inBars)
	}
}

func TestTheTypeSizeIsInPointsOnPaper(t *testing.T) {
	scene := solved(t, shop(t, "bakery"), quick(solver.SPT))
	for _, c := range []struct {
		options ExportOptions
		width   string
		points  float64 // of the ticks
	}{
		{ExportOptions{}, "960pt", 14},
		{ExportOptions{TypeSize: 18}, "960pt", 18},
		{ExportOptions{Width: 2400, Height: 1500, DPI: 300, TypeSize: 10}, "576pt", 10},
		{ExportOptions{Width: 1920, Height: 1080, DPI: 192}, "720pt", 8.625},
		{ExportOptions{DPI: 192}, "720pt", 8.625},
	} {
		c.options.Format = SVG
		var file svgFile
		if err := xml.Unmarshal(exported(scene, View{}, c.options).Bytes(), &file); err != nil {
			t.Fatal(err)
		}
		options, least := c.options.withDefaults(), math.Inf(1)
		for _, text := range file.Texts {
			least = min(least, text.Size*options.size().Scale/options.DPI*72)
		}
		if file.Width != c.width || math.Abs(least-c.points) > 0.01 {
			t.Errorf("%+v is %s wide, with type of %g points", c.options, file.Width, least)
		}
	}
}

func TestTypeThatIsTooLargeForThePaperGetsANote(t *testing.T) {
	scene := solved(t, shop(t, "bakery"), quick(solver.SPT))
	notes := must(Export(io.Discard, scene, View{}, ExportOptions{Format: SVG, TypeSize: 30}))
	if len(notes) != 1 || !strings.Contains(notes[0], "30 points, so its smallest has 18") {
		t.Errorf("notes %q", notes)
	}
}

func TestEveryChartOfAResultNamesItsChangedSettings(t *testing.T) {
	settings := quick(solver.SAC)
	settings.DPC.Penalty = 123
	scene := solved(t, shop(t, "workshop"), settings)
	ofNoResult := []Chart{GraphUndirected, Cooling, Worksheet, WorksheetAnswer}
	for _, chart := range Charts(scene) {
		text := words(onASlide(scene, chart))
		named := strings.Contains(text, "Paper preset with Step length 10, Runs 8, Next to (DPC) penalty 123")
		if named == slices.Contains(ofNoResult, chart) {
			t.Errorf("%s says %q", chart, text)
		}
	}
	scene.Analysis = must(solver.Analyze(scene.Instance, solver.RandomSchedule(scene.Instance, 1)))
	if text := words(onASlide(scene, Gantt)); strings.Contains(text, "preset") {
		t.Errorf("a schedule of no run has settings: %q", text)
	}
}

func TestChartsOfExperimentsNameTheSettingsOfTheirPlans(t *testing.T) {
	scene := full(t, shop(t, "bakery"))
	for chart, want := range map[Chart]string{
		Sweep: "Paper preset with Step length 10, Runs 2", Table2: "SA+C: Paper preset with Step length 10, Runs 2",
		Methods: "sa+c: Paper preset with Step length 10, Runs 2", Compare: "things do: Paper preset with Step length 10",
	} {
		if text := words(onASlide(scene, chart)); !strings.Contains(text, want) {
			t.Errorf("%s lacks %q in %q", chart, want, text)
		}
	}
}

func TestAWorksheetTakesSmallerTypeRatherThanLoseAFigure(t *testing.T) {
	in := must(instances.Generate(instances.Recipe{Jobs: 8, Machines: 8, MinDuration: 10, MaxDuration: 99, Seed: 1}))
	p := onASlide(Scene{Instance: in}, Worksheet)
	if cells := strings.Count(words(p), ":"); cells < 64 || len(p.Notes) != 1 || !strings.Contains(p.Notes[0], "smaller") {
		t.Errorf("%d of 64 cells are written, with the notes %q", cells, p.Notes)
	}
}
