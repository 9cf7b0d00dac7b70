package experiment

import "shoplab/solver"

// ActivityRows is the table of the critical path method, in the order of the file.
func ActivityRows(network *solver.Network) Rows {
	rows := Rows{texts(
		"Activity", "Duration", "Earliest start", "Earliest finish", "Latest start", "Latest finish", "Slack", "Critical",
	)}
	time := func(ticks int64) Cell { return Cell{Text: network.Instance.FormatTime(ticks), Number: true} }
	for i, a := range network.Activities {
		critical := ""
		if a.Critical() {
			critical = "yes"
		}
		rows = append(rows, []Cell{
			{Text: network.Name(i)}, time(a.Duration()), time(a.EarliestStart), time(a.EarliestFinish),
			time(a.LatestStart), time(a.LatestFinish), time(a.Slack()), {Text: critical},
		})
	}
	return rows
}
