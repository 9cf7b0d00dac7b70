package draft

import "shoplab/instances"

// times lists every time of the shop, in the order in which fill takes them.
func (b *builder) times() []timed {
	times := make([]timed, 0, len(b.uses))
	for _, u := range b.uses {
		times = u.appendTimes(times)
	}
	add := func(what string, values ...Value) {
		for _, value := range values {
			if IsBlank(value.Text) {
				value.Text = "0"
			}
			times = append(times, timed{what: what, Value: value})
		}
	}
	add("release time", b.releases...)
	add(dueDate, b.dues...)
	for _, machine := range b.machineList {
		add("machine's release time", machine.Release)
		for _, setup := range machine.Setups {
			add("set-up time", setup.Time)
		}
	}
	return times
}

func (b *builder) fill(in *instances.Instance, ticks []int64) {
	next := func() int64 {
		first := ticks[0]
		ticks = ticks[1:]
		return first
	}
	spelling, withSetups := families{}, b.hasSetups()
	for i, u := range b.uses {
		job := &in.Jobs[u.job]
		if u.further {
			job.Alternatives = padded(job.Alternatives, len(job.Operations))
			others := &job.Alternatives[len(job.Operations)-1]
			*others = append(*others, instances.Choice{Machine: b.machineOf[i], Duration: next()})
		} else {
			job.Operations = append(job.Operations, instances.Operation{Machine: b.machineOf[i], Duration: next()})
			if job.Alternatives != nil {
				job.Alternatives = padded(job.Alternatives, len(job.Operations))
			}
		}
		if op := &job.Operations[len(job.Operations)-1]; withSetups && op.Family == "" {
			op.Family = spelling.spell(u.Family.Text)
		}
	}
	for j := range b.releases {
		in.Jobs[j].Release = next()
	}
	for j, due := range b.dues {
		if ticks := next(); due.Text != "" {
			in.Jobs[j].Due = &ticks
		}
	}
	for _, machine := range b.machineList {
		detail := instances.MachineDetail{
			Workcentre: machine.Workcentre.Text, Release: next(), Family: spelling.spell(machine.Family.Text),
		}
		for _, setup := range machine.Setups {
			if time := next(); time != 0 {
				from, to := spelling.spell(setup.From.Text), spelling.spell(setup.To.Text)
				detail.Setups = append(detail.Setups, instances.Setup{From: from, To: to, Time: time})
			}
		}
		in.Details = append(in.Details, detail)
	}
	dropUnusedDetails(in)
}

func padded(rows [][]instances.Choice, length int) [][]instances.Choice {
	return append(rows, make([][]instances.Choice, length-len(rows))...)
}
