package tree

import (
	"cmp"
	"slices"
	"strconv"

	"shoplab/instances/formats/internal/draft"
	"shoplab/instances/formats/internal/words"
	"shoplab/internal/decimal"
	"shoplab/internal/sheet"
)

// describeMachines reads Shoplab's own details, a list of machines as objects, or
// an object that says how many there are of each.
func (r *reader) describeMachines(shop *draft.Shop, beside *Node) {
	list := beside.Named("machine_details")
	shop.Listed = list.List && shop.MachineCount > 0
	if !shop.Listed {
		list = r.field(beside, words.Machine, func(item *Node) bool {
			describes := every(item.Items, (*Node).IsObject) || item.IsObject() && every(item.Items, isCount)
			return len(item.Items) > 0 && shop.MachineCount == 0 && describes
		})
	}
	if list == nil {
		return
	}
	called, renamed := map[string]bool{}, map[string]string{}
	shop.EachOp(func(_ int, op *draft.Op) { called[sheet.Key(op.Machine.Text)] = true })
	isCalled := func(name sheet.Cell) bool { return name.Text != "" && called[sheet.Key(name.Text)] }
	shop.Details, shop.Setups = nil, slices.Clip(shop.Setups)
	for i, item := range list.Items {
		machine := r.machine(item)
		name := firstGiven(item.Named("name", "machine").Cell, item.ending("name"))
		id := firstGiven(item.Named("id", "machine_id").Cell, item.ending("id"))
		names := sheet.Cells{sheet.Made(item.Key), name, id}
		machine.Name = firstGiven(names...)
		if at := slices.IndexFunc(names, isCalled); at >= 0 {
			machine.Name = names[at]
		} else if called[strconv.Itoa(i)] && called["0"] {
			machine.Name = sheet.Made(strconv.Itoa(i))
		}
		if !shop.Listed {
			if name.Text != "" {
				r.Use(machine.Name)
				renamed[sheet.Key(machine.Name.Text)], machine.Name = name.Text, name
			}
			for k := range machine.Setups {
				machine.Setups[k].Machine = machine.Name
			}
			shop.Setups, machine.Setups = append(shop.Setups, machine.Setups...), nil
		}
		shop.Details = append(shop.Details, r.members(machine, item)...)
	}
	shop.EachOp(func(_ int, op *draft.Op) {
		op.Machine.Text = cmp.Or(renamed[sheet.Key(op.Machine.Text)], op.Machine.Text)
	})
}

// members returns the machines that a workcentre lists, or else the one that it is.
func (r *reader) members(centre draft.Machine, n *Node) (machines []draft.Machine) {
	list := r.machineList(n)
	if list == nil {
		return []draft.Machine{centre}
	}
	for _, item := range list.Items {
		machine := r.machine(item)
		machine.Name = firstGiven(item.Cell, item.Named("name", "machine", "id").Cell, item.ending("id"))
		machine.Workcentre, machine.Count = centre.Name, sheet.Cell{}
		machine.Family = firstGiven(machine.Family, centre.Family)
		if machine.Release.Text == "" {
			machine.Release = centre.Release
		}
		machines = append(machines, machine)
	}
	return machines
}

func (r *reader) machine(n *Node) draft.Machine {
	machine := draft.Machine{Place: n.Place(), Count: n.Cell}
	for _, field := range n.Items {
		switch meaning := r.of(field.Key); {
		case field.List && words.IsAboutSetups(field.Key):
			machine.Setups = r.changes(field)
		case field.List:
		case words.IsCount(field.Key) && isCount(field) && field.Key != "number":
			machine.Count = field.Cell
		case meaning.Has(words.Release) && isNumber(field):
			machine.Release = field.value()
		case meaning[words.Family] == words.Sure || meaning[words.Family] == words.Hinted:
			machine.Family = field.Cell
		case words.IsSpeed(field.Key):
			machine.Speed = field.Cell
		case words.IsWorkcentre(field.Key):
			machine.Workcentre = field.Cell
		}
	}
	return machine
}

// changes reads records with "from" and "to", triples, or an object of objects.
func (r *reader) changes(n *Node) (setups []draft.Setup) {
	add := func(machine, from, to, time *Node) {
		setups = append(setups, draft.Setup{Machine: machine.Cell, From: from.Cell, To: to.Cell, Time: time.value()})
	}
	all := &Node{}
	for _, item := range n.Items {
		from, to := item.Named("from", "from_family", "previous"), item.Named("to", "to_family", "next")
		time := cmp.Or(r.field(item, words.Setup, isScalar), r.field(item, words.Duration, isScalar))
		switch {
		case from.Key != "" && to.Key != "" && time != nil:
			add(cmp.Or(r.field(item, words.Machine, isScalar), all), from, to, time)
		case item.IsFlat() && len(item.Items) == 3 && !isNumber(item.Items[0]):
			add(all, item.Items[0], item.Items[1], item.Items[2])
		case item.Key != "" && item.IsObject() && every(item.Items, isScalar):
			for _, target := range item.Items {
				add(all, made(item.Key), made(target.Key), target)
			}
		case item.Key != "" && item.List:
			for _, setup := range r.changes(item) {
				setup.Machine = sheet.Made(item.Key)
				setups = append(setups, setup)
			}
		default:
			return nil
		}
	}
	return setups
}

// giveSetups reads the set-ups of the whole shop. Without families, they go from job to job.
func (r *reader) giveSetups(shop *draft.Shop, beside *Node) {
	i := slices.IndexFunc(beside.Items, func(item *Node) bool {
		return item.List && words.IsAboutSetups(item.Key) && !r.of(item.Key).Has(words.Family)
	})
	if i < 0 {
		return
	}
	list := beside.Items[i]
	setups := r.changes(list)
	if setups == nil {
		r.betweenJobs(shop, list)
		return
	}
	shop.Setups = slices.Concat(shop.Setups, setups)
	hasFamily := func(job draft.Job) bool { return len(job.Ops) == 0 || job.Ops[0].Family.Text != "" }
	if !slices.ContainsFunc(shop.Jobs, hasFamily) {
		shop.EachOp(func(j int, op *draft.Op) { op.Family = shop.Jobs[j].Name })
	}
}

// betweenJobs reads a matrix for each machine, from the row's job to the column's.
// Equal machines may share one.
func (r *reader) betweenJobs(shop *draft.Shop, list *Node) {
	jobs, machines := len(shop.Jobs), map[string]bool{}
	shop.EachOp(func(_ int, op *draft.Op) { machines[op.Machine.Text] = true })
	isRow := func(row *Node) bool { return row.IsFlat() && len(row.Items) == jobs }
	isSquare := func(matrix *Node) bool { return len(matrix.Items) == jobs && every(matrix.Items, isRow) }
	// One row more than jobs stands first, and is for the machine's first job.
	body, starts := list, &Node{}
	if shop.NamesNoMachine() && len(list.Items) == jobs+1 && isRow(list.Items[0]) {
		body, starts = listOf(list.Line, list.Items[1:]...), list.Items[0]
	}
	shared := shop.NamesNoMachine() && isSquare(body)
	hasOneEach := len(list.Items) == len(machines) && every(list.Items, isSquare)
	if !shared && (!hasOneEach || shop.MachineNames != nil || !decimal.Is(shop.Jobs[0].Ops[0].Machine.Text)) {
		return
	}
	var values []draft.Value
	for _, time := range body.leaves() {
		values = append(values, time.value())
	}
	shop.SetupsBetweenJobs(values)
	r.assumed = "Assumed: " + sheet.Quote(list.Key)
	if !shared {
		r.assumed += " has a matrix for each machine, from the row's job to the column's."
		return
	}
	r.assumed += " goes from the row's job to the column's."
	for i := range shop.Setups {
		shop.Setups[i].Machine = sheet.Cell{}
	}
	for j, time := range starts.Items {
		shop.Setups = append(shop.Setups, draft.Setup{To: shop.Jobs[j].Ops[0].Family, Time: time.value()})
	}
	if body != list {
		r.assumed += " Its first row is for the job that comes first."
	}
}
