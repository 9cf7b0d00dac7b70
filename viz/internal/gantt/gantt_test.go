package gantt

import (
	"testing"

	"shoplab/internal/shoptest"
	"shoplab/solver"
	"shoplab/viz/internal/charttest"
	"shoplab/viz/internal/drawing"
	"shoplab/viz/internal/scene"
)

func TestUtilisationIsBusyTimeOverMakespan(t *testing.T) {
	a := charttest.Must(solver.Analyze(shoptest.Tiny(), solver.Schedule{{2, 8, 10}, {0, 2, 4}, {0, 4}}))
	charttest.WantWords(t, Schedule, scene.Scene{Analysis: a},
		drawing.View{Idle: true}, "\n42 %\n83 %\n50 %\n") // 5, 10 and 6 of 12
}
