package instances

import (
	"slices"
	"strings"
)

type teachingShop struct {
	name, description string
	machines          []string
	jobs              []teachingJob
	// more, unless nil, adds what the classic model lacks.
	more func(*Instance)
}

type teachingJob struct {
	name  string
	route []visit
}

// A visit to "or Oven" is an alternative to the visit before it, and one to "none" is a wait.
type visit struct {
	machine  string
	duration int64
}

var teachingShops = slices.Concat(classicShops, shopsWithParts, exerciseShops, precedenceShops,
	shopsOfAKind, preemptiveShops, recursionShops)

var classicShops = []teachingShop{
	{
		"bakery", "Three bakes share a mixer, a bench and an oven: small enough to solve by hand",
		[]string{"Mixer", "Bench", "Oven"},
		[]teachingJob{
			{"Bread", []visit{{"Mixer", 2}, {"Bench", 3}, {"Oven", 4}}},
			{"Cake", []visit{{"Mixer", 3}, {"Oven", 3}, {"Bench", 2}}},
			{"Tart", []visit{{"Bench", 2}, {"Oven", 2}, {"Mixer", 3}}},
		},
		nil,
	},
	{
		"workshop", "Seven metal parts, each with its own route through four machines",
		[]string{"Lathe", "Mill", "Drill", "Grinder"},
		[]teachingJob{
			{"Axle", []visit{{"Lathe", 8}, {"Mill", 3}, {"Drill", 2}, {"Grinder", 6}}},
			{"Gear", []visit{{"Lathe", 4}, {"Drill", 3}, {"Mill", 9}, {"Grinder", 5}}},
			{"Hub", []visit{{"Drill", 5}, {"Lathe", 7}, {"Grinder", 3}, {"Mill", 4}}},
			{"Cam", []visit{{"Mill", 6}, {"Lathe", 3}, {"Grinder", 8}, {"Drill", 4}}},
			{"Lever", []visit{{"Mill", 5}, {"Drill", 7}, {"Grinder", 2}, {"Lathe", 3}}},
			{"Valve", []visit{{"Lathe", 6}, {"Grinder", 4}, {"Drill", 8}, {"Mill", 2}}},
			{"Plate", []visit{{"Grinder", 5}, {"Mill", 7}, {"Drill", 6}, {"Lathe", 4}}},
		},
		nil,
	},
	{
		"printshop", "Six print orders of uneven length; some come back to the press or the cutter",
		[]string{"Plates", "Press", "Cutter", "Folder", "Binder"},
		[]teachingJob{
			{"Book", []visit{{"Plates", 5}, {"Press", 9}, {"Folder", 6}, {"Binder", 8}, {"Cutter", 3}}},
			{"Poster", []visit{{"Plates", 3}, {"Press", 4}, {"Cutter", 2}}},
			{"Flyer", []visit{{"Cutter", 4}, {"Press", 3}, {"Folder", 7}}},
			{"Menu", []visit{{"Plates", 4}, {"Press", 2}, {"Cutter", 5}, {"Press", 3}, {"Folder", 4}}},
			{"Diary", []visit{{"Cutter", 6}, {"Folder", 5}, {"Binder", 9}, {"Cutter", 4}}},
			{"Atlas", []visit{{"Plates", 8}, {"Press", 6}, {"Folder", 4}, {"Binder", 7}}},
		},
		nil,
	},
	{
		"diner", "Three dishes share a pan and an oven: its whole mixed-integer model fits on a screen",
		[]string{"Pan", "Oven"},
		[]teachingJob{
			{"Steak", []visit{{"Pan", 3}, {"Oven", 4}}},
			{"Pie", []visit{{"Pan", 2}, {"Oven", 5}}},
			{"Fish", []visit{{"Oven", 2}, {"Pan", 4}}},
		},
		nil,
	},
}

func (shop teachingShop) instance() *Instance {
	in := &Instance{Name: shop.name, Description: shop.description, Machines: append([]string{}, shop.machines...)}
	for _, source := range shop.jobs {
		job := Job{Name: source.name}
		for _, v := range source.route {
			name, orElse := strings.CutPrefix(v.machine, "or ")
			machine := slices.Index(shop.machines, name) // NoMachine, if it is not listed
			if orElse {
				job.addChoice(len(job.Operations)-1, Choice{machine, v.duration})
				continue
			}
			job.Operations = append(job.Operations, Operation{Machine: machine, Duration: v.duration})
			job.Alternatives = append(job.Alternatives, nil)
		}
		if len(job.Operations) == len(source.route) {
			job.Alternatives = nil
		}
		in.Jobs = append(in.Jobs, job)
	}
	if shop.more != nil {
		shop.more(in)
	}
	return in
}
