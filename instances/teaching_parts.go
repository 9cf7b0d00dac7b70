package instances

var shopsWithParts = []teachingShop{
	{
		"orders", "Six orders with due dates and weights, on which the objectives disagree",
		[]string{"Saw", "Sander", "Sprayer"},
		[]teachingJob{
			{"Table", []visit{{"Saw", 7}, {"Sander", 6}, {"Sprayer", 5}}},
			{"Stool", []visit{{"Saw", 2}, {"Sander", 3}, {"Sprayer", 2}}},
			{"Door", []visit{{"Sander", 8}, {"Sprayer", 6}, {"Saw", 2}}},
			{"Shelf", []visit{{"Saw", 4}, {"Sprayer", 3}, {"Sander", 2}}},
			{"Frame", []visit{{"Sprayer", 4}, {"Saw", 3}, {"Sander", 4}}},
			{"Bench", []visit{{"Saw", 6}, {"Sander", 4}, {"Sprayer", 7}}},
		},
		func(in *Instance) {
			in.setDueDates(22, 24, 20, 14, 19, 26)
			in.setWeights(4, 1, 2, 1, 1, 3)
			in.Jobs[3].Release, in.Jobs[4].Release = 3, 2
		},
	},
	{
		"tills", "Seven customers at three equal tills: parallel machines",
		[]string{"Till"},
		oneStepJobs("Till", []string{"Ann", "Ben", "Cem", "Dee", "Eli", "Fay", "Gus"}, 3, 5, 4, 3, 5, 3, 4),
		func(in *Instance) { in.addCopies(0, 3) },
	},
	{
		"joinery", "Five pieces, most of whose steps a router can do too: a flexible job shop",
		[]string{"Saw", "Router", "Drill", "Sander"},
		[]teachingJob{
			{"Chair", []visit{{"Saw", 5}, {"or Router", 7}, {"Drill", 4}, {"or Router", 3}, {"Sander", 4}}},
			{"Desk", []visit{{"Saw", 8}, {"or Router", 9}, {"Sander", 5}, {"Drill", 3}}},
			{"Tray", []visit{{"Router", 4}, {"Sander", 3}, {"Drill", 5}, {"or Router", 2}}},
			{"Cot", []visit{{"Drill", 6}, {"or Router", 5}, {"Saw", 6}, {"or Router", 8}, {"Sander", 3}}},
			{"Rack", []visit{{"Saw", 4}, {"Drill", 7}, {"or Router", 4}, {"Sander", 2}, {"or Router", 3}}},
		},
		nil,
	},
	{
		"dyeworks", "Six batches of cloth in three shades: set-ups between them",
		[]string{"Washer", "Vat", "Dryer"},
		[]teachingJob{
			{"Sheets", []visit{{"Washer", 4}, {"Vat", 5}, {"Dryer", 4}}},
			{"Jeans", []visit{{"Washer", 2}, {"Vat", 6}, {"Dryer", 5}}},
			{"Scarves", []visit{{"Vat", 3}, {"Washer", 3}, {"Dryer", 2}}},
			{"Shirts", []visit{{"Washer", 5}, {"Vat", 3}, {"Dryer", 3}}},
			{"Coats", []visit{{"Vat", 4}, {"Washer", 4}, {"Dryer", 6}}},
			{"Flags", []visit{{"Washer", 3}, {"Vat", 4}, {"Dryer", 3}}},
		},
		func(in *Instance) {
			in.setDueDates(16, 22, 14, 38, 36, 30)
			for j, family := range []string{"Cream", "Navy", "Red", "Cream", "Navy", "Red"} {
				for step := range in.Jobs[j].Operations {
					in.Jobs[j].Operations[step].Family = family
				}
			}
			in.Details = []MachineDetail{
				{Family: "Cream", Setups: []Setup{{"Navy", "Cream", 2}, {"Red", "Cream", 2}}},
				{Family: "Cream", Setups: []Setup{
					{"Cream", "Red", 1}, {"Cream", "Navy", 1}, {"Red", "Navy", 2},
					{"Red", "Cream", 4}, {"Navy", "Red", 4}, {"Navy", "Cream", 6},
				}},
				{Release: 8},
			}
		},
	},
}

func oneStepJobs(machine string, names []string, durations ...int64) []teachingJob {
	var jobs []teachingJob
	for j, name := range names {
		jobs = append(jobs, teachingJob{name, []visit{{machine, durations[j]}}})
	}
	return jobs
}

func (in *Instance) setDueDates(dueDates ...int64) {
	for j, due := range dueDates {
		in.Jobs[j].Due = new(due)
	}
}

func (in *Instance) setWeights(weights ...int64) {
	for j, weight := range weights {
		in.Jobs[j].Weight = new(weight)
	}
}
