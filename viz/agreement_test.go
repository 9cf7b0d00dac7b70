package viz

import (
	"strings"
	"testing"

	"shoplab/solver"
)

func TestOnASlideEveryRowOfThePapersEliteHasItsLabels(t *testing.T) {
	settings := quick(solver.SAC)
	settings.Runs, settings.StepLength = 50, 1
	options := ForSlide()
	options.Format = SVG
	var svg strings.Builder
	must(Export(&svg, solved(t, shop(t, "ta01"), settings), View{Chart: Agreement, Chosen: "first:1.1"}, options))
	if got := strings.Count(svg.String(), ">15<"); got < 25+1 {
		t.Errorf("job 15 is named in %d rows, want the elite's 25 and the selected one", got)
	}
}
