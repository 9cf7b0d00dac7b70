package display

// byTimeFrom is the number of operations from which a column for each step makes a tangle of the graph.
const byTimeFrom = 100

func (d *Display) shopIsLarge() bool { return d.core.Instance().OperationCount() >= byTimeFrom }

// SuitGraphToShop lays the graph of a large shop out by time, and that of a small one by step.
func (d *Display) SuitGraphToShop() { d.options.ByTime = d.shopIsLarge() }

// GraphSuitsShop reports whether the graph is laid out as SuitGraphToShop leaves it.
func (d *Display) GraphSuitsShop() bool { return d.options.ByTime == d.shopIsLarge() }
