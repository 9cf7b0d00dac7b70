package viz

import (
	"fmt"
	"image"
	"regexp"
	"slices"
	"strings"
	"testing"

	"shoplab/instances"
	"shoplab/solver"
	"shoplab/solver/experiment"
	"shoplab/viz/internal/kit"
)

func TestLongListsScrollAndKeepTheirType(t *testing.T) {
	in, settings := shop(t, "bakery"), quick(solver.SAC)
	settings.Runs = 2
	scene, result := Scene{Instance: in}, solved(t, in, settings).Result
	const count = 32
	for i := range count {
		scene.Pins = append(scene.Pins, experiment.Pin{Name: fmt.Sprint("Pin ", i), Result: result})
	}
	plan := experiment.PlanTable(slices.Repeat([]*instances.Instance{in}, count), settings)
	scene.Table = must(experiment.RunTable(t.Context(), plan, experiment.Options[experiment.Table]{}))
	methods := slices.Repeat([]solver.Settings{quick(solver.SPT)}, count)
	scene.Methods = must(experiment.CompareMethods(t.Context(),
		in, methods, experiment.Options[experiment.MethodTable]{}))
	for chart, kind := range map[Chart]TargetKind{Compare: OnPin, Table2: OnRow, Methods: OnRow} {
		view, reached := View{Chart: chart, Bare: true}, map[int]bool{}
		last := must(Render(scene, view, windowSize)).MaxScroll()
		for _, view.Scroll = range []int{-1, last / 3, 2 * last / 3, last + 1} {
			p := must(Render(scene, view, windowSize))
			for target := range scan(p, kind, 14) {
				reached[target.Index] = true
			}
			i := slices.IndexFunc(p.labels, func(l kit.Label) bool {
				return min(l.Box.H(), l.Box.W()) < 11 && len(l.Text) > 2
			})
			if i >= 0 || tidy(p) != "" {
				t.Errorf("%s has small type (label %d) or is untidy: %s", chart, i, tidy(p))
			}
		}
		figure := must(Render(scene, View{Chart: chart}, windowSize))
		if last == 0 || len(reached) != count || figure.MaxScroll() != 0 {
			t.Errorf("%s scrolls by %d rows, which shows %d of %d", chart, last, len(reached), count)
		}
	}
}

func TestAllBarsOfAChartAreLabelledInOneWay(t *testing.T) {
	ways := []*regexp.Regexp{
		regexp.MustCompile(`^[JM]\d+$`),
		regexp.MustCompile(`^\d+$`),
		regexp.MustCompile(`^\pL\pL`),
	}
	for _, name := range []string{"ta01", "workshop", "printshop"} {
		scene := solved(t, shop(t, name), quick(solver.SPT))
		for width := 400; width < 1400; width += 170 {
			p := must(Render(scene, View{ByJob: width%20 == 0}, Size{width, 470, 1}))
			found := map[string]bool{}
			for _, box := range p.Boxes {
				var way []string
				for _, label := range p.labels {
					at := label.Box.Centre()
					if image.Pt(int(at.X), int(at.Y)).In(box.Rect) {
						way = append(way, fmt.Sprint(slices.IndexFunc(ways, func(r *regexp.Regexp) bool {
							return r.MatchString(label.Text)
						})))
					}
				}
				found[strings.Join(way, " ")] = true
			}
			delete(found, "")
			if len(found) != 1 {
				t.Errorf("%s at %d is labelled in the ways %v", name, width, found)
			}
		}
	}
}
