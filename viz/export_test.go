package viz

import (
	"bytes"
	"encoding/xml"
	"errors"
	"image"
	"image/draw"
	"image/gif"
	"image/png"
	"io"
	"math"
	"os"
	"os/exec"
	"path/filepath"
	"slices"
	"strings"
	"testing"
	"time"

	"shoplab/internal/shoptest"
	"shoplab/solver"
	"shoplab/viz/internal/kit"
)

func exported(scene Scene, view View, options ExportOptions) *bytes.Buffer {
	var file bytes.Buffer
	must(Export(&file, scene, view, options))
	return &file
}

// svgTexts fails unless the file is well-formed.
func svgTexts(t *testing.T, file io.Reader) (texts []string) {
	t.Helper()
	for decoder := xml.NewDecoder(file); ; {
		token, err := decoder.Token()
		if errors.Is(err, io.EOF) {
			return texts
		} else if err != nil {
			t.Fatal(err)
		}
		if text, ok := token.(xml.CharData); ok {
			texts = append(texts, string(text))
		}
	}
}

func TestEveryChartOfEveryDegenerateShopOnEveryCanvas(t *testing.T) {
	for _, in := range shoptest.Degenerate() {
		t.Run(in.Name, func(t *testing.T) {
			t.Parallel()
			scene := full(t, in)
			var pages []Page
			for _, e := range chartTable() {
				view := everything.of(e.chart)
				if fault := tidy(must(Render(scene, view, Size{500, 320, 1}))); fault != "" {
					t.Errorf("%s: %s", e.chart, fault)
				}
				texts := svgTexts(t, exported(scene, view, ExportOptions{Format: SVG, Width: 500, Height: 320}))
				if !slices.Contains(texts, e.title) {
					t.Errorf("%s as SVG lacks its title", e.chart)
				}
				pages = append(pages, Page{Scene: scene, View: view})
			}
			// One PDF has them all, as embedding the fonts takes longer than drawing.
			var file bytes.Buffer
			must(ExportPages(&file, in.Name, func(yield func(Page, error) bool) {
				for _, page := range pages {
					if !yield(page, nil) {
						return
					}
				}
			}))
			wantWholePDF(t, file.String())
		})
	}
}

func wantWholePDF(t *testing.T, file string) {
	t.Helper()
	if !strings.HasPrefix(file, "%PDF") || !strings.HasSuffix(file, "%%EOF\n") {
		t.Error("the PDF is not whole")
	}
}

func TestOneChartIsAPNGOfItsSizeOrAWholePDF(t *testing.T) {
	scene, options := solved(t, shop(t, "bakery"), quick(solver.SPT)), ExportOptions{Width: 500, Height: 320}
	if config, err := png.DecodeConfig(exported(scene, View{}, options)); err != nil || config.Width != 500 {
		t.Errorf("the PNG has %v, %v", config, err)
	}
	options.Format = PDF
	wantWholePDF(t, exported(scene, View{}, options).String())
}

func TestNamesStayText(t *testing.T) {
	in := shop(t, "bakery")
	in.Name = "Größe (Печь)"
	in.Jobs[0].Name = "<b>&"
	in.Machines[0] = "a\x00b\xff"
	in.Machines[1] = "\U000E1234😀"
	scene := solved(t, in, quick(solver.SPT))
	texts := svgTexts(t, exported(scene, View{}, ExportOptions{Format: SVG}))
	if !slices.Contains(texts, "<b>&") {
		t.Errorf("the SVG has %q", texts)
	}
	if _, err := exec.LookPath("pdftotext"); err != nil {
		t.Skip("reading the PDF back needs pdftotext, from poppler-utils")
	}
	reader := exec.CommandContext(t.Context(), "pdftotext", "-", "-")
	reader.Stdin = exported(scene, View{}, ExportOptions{Format: PDF})
	text := string(must(reader.Output()))
	if !strings.Contains(text, "Gantt chart · Größe (Печь) (3×3)") {
		t.Errorf("the PDF has %q", text)
	}
}

func TestSaveKeepsTheRecipeAndSurvivesFailure(t *testing.T) {
	folder, scene := t.TempDir(), solved(t, shop(t, "bakery"), quick(solver.SPT))
	path := filepath.Join(folder, "chart.PNG")
	options := ExportOptions{Width: 600, Height: 400, DPI: 300, Recipe: []byte("{\"name\": \"車\"}\x00")}
	must(Save(path, scene, View{}, options))
	for _, bad := range []ExportOptions{
		{Width: 5, Height: 500},
		{Width: 1e6, Height: 1e6},
		{DPI: math.NaN()},
		{DPI: -1},
		{TypeSize: 1},
		{TypeSize: math.NaN()},
		{Format: "bmp"},
	} {
		if _, err := Save(path, scene, View{}, bad); err == nil {
			t.Errorf("%+v was taken", bad)
		}
	}
	file := must(os.ReadFile(path))
	recipe := must(Recipe(bytes.NewReader(file)))
	if !bytes.Equal(recipe, options.Recipe) || len(must(os.ReadDir(folder))) != 1 {
		t.Errorf("the recipe is %q, and the folder holds %v", recipe, must(os.ReadDir(folder)))
	}
	_, err := png.Decode(bytes.NewReader(file))
	if err != nil || !bytes.Contains(file, []byte("pHYs\x00\x00\x2e\x23")) {
		t.Errorf("the file is damaged (%v) or does not say 11,811 pixels a metre", err)
	}
	if _, err := Recipe(exported(scene, View{}, ExportOptions{Width: 200, Height: 200})); !errors.Is(err, ErrNoRecipe) {
		t.Errorf("a picture without a recipe gives %v", err)
	}
}

func TestGIFHasAFrameForEachScene(t *testing.T) {
	scene := solved(t, shop(t, "workshop"), quick(solver.SAC))
	size := Size{480, 300, 1}
	failure := errors.New("stopped")
	frames := func(last error) func(func(Scene, error) bool) {
		return func(yield func(Scene, error) bool) {
			_ = yield(replayed(t, scene, 0), nil) && yield(replayed(t, scene, 1),
				nil) && yield(replayed(t, scene, 1), last)
		}
	}
	var file bytes.Buffer
	if err := ExportGIF(&file, frames(nil), View{}, size, 250*time.Millisecond); err != nil {
		t.Fatal(err)
	}
	film := must(gif.DecodeAll(&file))
	if !slices.Equal(film.Delay, []int{25, 25, 25}) || film.LoopCount != 0 || film.Config.Width != size.Width {
		t.Errorf("delays %v, loops %d, width %d", film.Delay, film.LoopCount, film.Config.Width)
	}
	want := must(Render(replayed(t, scene, 1), View{}, size)).Image
	shown, wrong := image.NewRGBA(want.Rect), 0
	for _, frame := range film.Image {
		draw.Draw(shown, frame.Rect, frame, frame.Rect.Min, draw.Src)
	}
	for i, level := range want.Pix {
		if math.Abs(float64(level)-float64(shown.Pix[i])) > 16 {
			wrong++
		}
	}
	if wrong > len(want.Pix)/100 {
		t.Errorf("the last frame is off in %d of %d colour levels", wrong, len(want.Pix))
	}
	if err := ExportGIF(io.Discard, frames(failure), View{}, size, 0); !errors.Is(err, failure) {
		t.Errorf("a failing sequence gives %v", err)
	}
}

func TestSVGTextKeepsItsPlaceInAnyFont(t *testing.T) {
	scene := solved(t, shop(t, "bakery"), quick(solver.SPT))
	type text struct {
		X      float64 `xml:"x,attr"`
		Length float64 `xml:"textLength,attr"`
		Anchor string  `xml:"text-anchor,attr"`
		Words  string  `xml:",chardata"`
	}
	var file struct {
		Texts []text `xml:"text"`
	}
	err := xml.Unmarshal(exported(scene, View{}, ExportOptions{Format: SVG, Width: 960, Height: 470}).Bytes(), &file)
	if err != nil {
		t.Fatal(err)
	}
	labels := must(Render(scene, View{}, windowSize)).labels
	for words, anchor := range map[string]string{"Mixer": "end", "Time": "middle", "Critical path": ""} {
		got := file.Texts[slices.IndexFunc(file.Texts, func(t text) bool { return t.Words == words })]
		box := labels[slices.IndexFunc(labels, func(l kit.Label) bool { return l.Text == words })].Box
		x := map[string]float64{"": box.Left, "middle": box.Centre().X, "end": box.Right}[anchor]
		if got.Anchor != anchor || math.Abs(got.X-x) > 0.01 || math.Abs(got.Length-box.W()) > 0.01 {
			t.Errorf("%+v should fill %v, anchored at %q", got, box, anchor)
		}
	}
}

func TestAPreviewIsLaidOutAsTheFile(t *testing.T) {
	scene := solved(t, shop(t, "workshop"), quick(solver.SPT))
	for _, options := range []ExportOptions{ForSlide(), ForPrint(), {Width: 400, Height: 800}} {
		file := must(render(scene, View{}, options.withDefaults().size(), options.legible()))
		preview := must(RenderPreview(scene, View{}, options, 640, 400))
		size := preview.Image.Rect.Size()
		fills := size.X == 640 && size.Y <= 400
		fills = fills || size.Y == 400 && size.X <= 640
		if words(file) != words(preview) || !fills {
			t.Errorf("%+v has a preview of %v with %q, for %q", options, size, words(preview), words(file))
		}
	}
}
