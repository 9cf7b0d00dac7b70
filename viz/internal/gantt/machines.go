package gantt

import (
	"strings"

	"shoplab/instances"
	"shoplab/viz/internal/hit"
	"shoplab/viz/internal/kit"
	"shoplab/viz/internal/phrase"
)

// A machineOrder gives each machine a row, with those of a workcentre together.
type machineOrder struct {
	machines, rows []int
	// groups holds the first row of each workcentre or lone machine, and then the
	// number of rows. It is nil if no two machines share a workcentre.
	groups []int
}

func newMachineOrder(in *instances.Instance) machineOrder {
	members := map[string][]int{}
	for machine, detail := range in.Details {
		members[detail.Workcentre] = append(members[detail.Workcentre], machine)
	}
	order := machineOrder{rows: make([]int, len(in.Machines))}
	for machine := range in.Machines {
		name := in.Detail(machine).Workcentre
		if name == "" {
			order.groups = append(order.groups, len(order.machines))
			order.machines = append(order.machines, machine)
		} else if members[name][0] == machine {
			order.groups = append(order.groups, len(order.machines))
			order.machines = append(order.machines, members[name]...)
		}
	}
	for row, machine := range order.machines {
		order.rows[machine] = row
	}
	order.groups = append(order.groups, len(in.Machines))
	if len(order.groups) > len(in.Machines) {
		order.groups = nil
	}
	return order
}

func (g *Chart) grouped() bool { return g.order.groups != nil && !g.View.ByJob }

// workcentreName returns nothing for a lone machine, and for a name that the machines' own repeat.
func (g *Chart) workcentreName(group int) string {
	first, end := g.order.groups[group], g.order.groups[group+1]
	name := g.In.Detail(g.order.machines[first]).Workcentre
	if end-first < 2 || strings.HasPrefix(g.In.MachineName(g.order.machines[first]), name) {
		return ""
	}
	return g.Readable(name, "")
}

func (g *Chart) workcentresWidth(limit float64) float64 {
	if !g.grouped() {
		return 0
	}
	return g.NamesWidth(len(g.order.groups)-1, g.workcentreName, limit) + 0.2*g.Em
}

// shadeRows stripes the rows or else the workcentres, and brackets and names those in a column.
func (g *Chart) shadeRows(column kit.Box) {
	if !g.grouped() {
		g.rows.Stripe()
		return
	}
	for group, first := range g.order.groups[:len(g.order.groups)-1] {
		last := g.order.groups[group+1] - 1
		box := kit.Rect(g.rows.Area.Left, g.rows.Box(first).Top,
			g.rows.Area.Right, g.rows.Box(last).Bottom).Within(g.rows.Area)
		if box.H() < 6 {
			continue
		}
		if group%2 == 0 {
			g.Fill(box, g.Panel)
		}
		if group > 0 {
			g.Rule(kit.Pt(column.Right, box.Top), kit.Pt(box.Right, box.Top), g.Grid)
		}
		beside := kit.Rect(column.Left, box.Top, column.Right-0.3*g.Em, box.Bottom).Inset(0, 3)
		if last > first {
			g.Fill(beside.CutRight(2*g.Weight), g.Faint)
			beside.CutRight(0.3 * g.Em)
			g.Write(g.workcentreName(group), beside, g.Small().Aligned(kit.Right))
		}
	}
}

func (g *Chart) closedColour() kit.Colour { return g.Tint(g.Faint, 0.75) }

// opening returns when a row's machine, or job, is released.
func (g *Chart) opening(row int) int64 {
	if g.View.ByJob {
		return g.In.Jobs[row].Release
	}
	return g.In.Detail(g.order.machines[row]).Release
}

// shadeClosed covers each machine's row up to its release.
func (g *Chart) shadeClosed() {
	if !g.parts.MachineReleases || g.View.ByJob {
		return
	}
	for row, machine := range g.order.machines {
		box, release := g.rows.Box(row), g.opening(row)
		box.Right = g.x(release)
		box = box.Within(g.panel.Area)
		if release > 0 && box.W() > 0 && box.H() > 0 {
			g.Fill(box, g.closedColour())
			g.Hits.Box(box, func(kit.Point) hit.Target {
				return hit.Text(phrase.MachineRelease(g.Shop, machine))
			})
		}
	}
}
