package commonalities

import (
	"fmt"
	"testing"

	"shoplab/app/internal/lab/display"
	"shoplab/app/internal/labfile"
	"shoplab/app/internal/labtest"
	"shoplab/viz"
)

func TestTheTableSortsAndCountsWhatIsBroken(t *testing.T) {
	b := labtest.NewBench(t, "workshop")
	doc := labfile.Of(b.Solve(labtest.ShortRuns()))
	table := NewTable(b.Core, display.New(b.Core), func(chart viz.Chart) labfile.Snapshot {
		doc.View.Chart = chart
		return doc.Snapshot()
	})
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
