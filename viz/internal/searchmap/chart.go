package searchmap

import "shoplab/viz/internal/commonalities"

// Chart is the map.
var Chart = commonalities.Hypotheses
