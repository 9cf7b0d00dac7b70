package drawing

import (
	"testing"

	"shoplab/instances"
	"shoplab/solver"
	"shoplab/viz/internal/kit"
)

func TestZoomingKeepsThePointAndPanningStopsAtTheEdge(t *testing.T) {
	free := ZoomRange{Least: 0.01, Lag: 1}
	layout := &Layout{Area: kit.Rect(0, 0, 100, 100), Across: free, Down: free}
	zoom := Zoom{}.About(layout, kit.Pt(50, 100), 2)
	if want := (Zoom{Left: 0.25, Top: 0.5, Width: 0.5, Height: 0.5}); zoom != want {
		t.Errorf("zoomed to %v, want %v", zoom, want)
	}
	if got, want := zoom.Pan(layout, 999, 50), (Zoom{Top: 0.25, Width: 0.5, Height: 0.5}); got != want {
		t.Errorf("panned to %v, want %v", got, want)
	}
}

func TestAListScrollsOnScreenAndAFigureShowsAllRows(t *testing.T) {
	area := kit.Rect(0, 0, 100, 100)
	screen := &Drawing{View: View{Bare: true, Scroll: 3}}
	rows := screen.ListRows(area, 20, 20)
	if rows.At(0) != 3 || rows.At(99) != 7 || screen.Layout.MaxScroll != 15 {
		t.Errorf("rows %d to %d show, and it scrolls by %d", rows.At(0), rows.At(99), screen.Layout.MaxScroll)
	}
	figure := &Drawing{View: View{Scroll: 3}}
	rows = figure.ListRows(area, 20, 20)
	if rows.Height != 5 || figure.Layout.MaxScroll != 0 {
		t.Errorf("a figure's rows are %g high, and scroll by %d", rows.Height, figure.Layout.MaxScroll)
	}
}

func TestNumbersAreInTheFilesUnits(t *testing.T) {
	n := Numbers{In: &instances.Instance{Decimals: 1}, Objective: instances.Makespan}
	if got := n.JudgedValue(125, solver.Reference{LowerBound: 125}); got != "Makespan 12.5, optimal" {
		t.Errorf("got %q", got)
	}
	if got := n.ValueUnits(125); got != 12.5 {
		t.Errorf("125 ticks are %g units", got)
	}
}
