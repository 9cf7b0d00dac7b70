package commonalities

import (
	"fmt"
	"strings"
	"testing"

	"shoplab/app/internal/lab/display"
	"shoplab/app/internal/labfile"
	"shoplab/app/internal/labtest"
	"shoplab/instances"
	"shoplab/viz"
)

func tableOf(b *labtest.Bench, doc *labfile.Lab) (*Table, *display.Display) {
	shown := display.New(b.Core)
	return NewTable(b.Core, shown, func(chart viz.Chart) labfile.Snapshot {
		doc.View = viz.View{Chart: chart, Chosen: shown.Chosen()}
		return doc.Snapshot()
	}), shown
}

func TestTheTableCountsAsTheGanttChartDoes(t *testing.T) {
	b := labtest.NewBench(t, "workshop")
	doc := labfile.Of(b.Solve(labtest.ShortRuns()))
	table, _ := tableOf(b, doc)
	var lengths []int
	for _, doc.Settings.Chain.Penalty = range []float64{0, 1} {
		b.Do(func() { table.Rows() })
		var listed, broken int
		if _, err := fmt.Sscanf(table.Caption(), "%d listed, %d broken", &listed, &broken); err != nil {
			t.Fatal(err)
		}
		scene, _ := doc.Scene(t.Context())
		var svg strings.Builder
		_, err := viz.Export(&svg, scene, viz.View{Commonalities: true}, viz.ExportOptions{Format: viz.SVG})
		if want := fmt.Sprintf("Broken: %d of %d ", broken, listed); err != nil || !strings.Contains(svg.String(), want) {
			t.Errorf("the chart lacks %q: %v", want, err)
		}
		lengths = append(lengths, listed)
	}
	if lengths[0] >= lengths[1] {
		t.Errorf("%v rows without and with a penalty for chains", lengths)
	}
}

func TestARowIsChosenAndWhatIsChosenHasARow(t *testing.T) {
	b := labtest.NewBench(t, "workshop")
	table, shown := tableOf(b, labfile.Of(b.Solve(labtest.ShortRuns())))
	refresh := func() int {
		b.Do(func() { table.Rows() })
		return len(table.Rows()) - 1
	}
	count := refresh()
	reversed := table.listed[0].Commonality
	reversed.Ops = []instances.Op{reversed.Ops[1], reversed.Ops[0]}
	shown.Choose(reversed.Element(), "")
	if refresh() != count+1 || table.Linked() != count || table.listed[count].tally != "0 of 3, too few" {
		t.Fatalf("row %d of %d is marked for what is no commonality", table.Linked(), len(table.listed))
	}
	table.Pick(2)
	if refresh() != count+1 || table.Linked() != 2 || shown.Chosen() != table.listed[2].element {
		t.Errorf("after a click, row %d of %d is marked", table.Linked(), len(table.listed))
	}
	shown.Unchoose()
	if refresh() != count || table.Linked() != -1 {
		t.Errorf("without a choice, row %d of %d is marked", table.Linked(), len(table.listed))
	}
}

func TestTheTableSortsAndCountsWhatIsBroken(t *testing.T) {
	b := labtest.NewBench(t, "workshop")
	doc := labfile.Of(b.Solve(labtest.ShortRuns()))
	table, _ := tableOf(b, doc)
	const share, fate = 3, 5
	table.SortBy(share)
	table.SortBy(share)
	b.Do(func() { table.Rows() })
	rows, broken := table.Rows()[1:], 0
	for _, row := range rows {
		if row[fate].Text == "broken" {
			broken++
		}
	}
	if first, last := rows[0][share].Text, rows[len(rows)-1][share].Text; first != "100" || last != "66.7" {
		t.Errorf("the shares of an elite of three run from %s to %s", first, last)
	}
	if want := fmt.Sprintf("%d listed, %d broken", len(rows), broken); table.Caption() != want {
		t.Errorf("%q, want %q", table.Caption(), want)
	}
}
