package instances

var preemptiveShops = []teachingShop{
	{
		"helpdesk", "Five calls for one technician, who may break off for a new one: for SRPT and EDD",
		[]string{"Desk"},
		oneStepJobs("Desk", []string{"Server", "Printer", "Login", "Laptop", "Phone"}, 7, 4, 1, 5, 2),
		func(in *Instance) {
			for j, release := range []int64{0, 2, 4, 8, 13} {
				in.Jobs[j].Release = release
			}
			in.setDueDates(15, 8, 10, 13, 17)
			in.Kind, in.StatedObjective = Preemptive, Completion
		},
	},
	{
		"chargers", "Five vans share three chargers, and may be unplugged: for McNaughton's rule",
		[]string{"Charger"},
		oneStepJobs("Charger", []string{"Milk", "Post", "Bread", "Fish", "Fruit"}, 5, 4, 6, 3, 4),
		func(in *Instance) {
			in.addCopies(0, 3)
			in.Kind, in.Subdivision = Preemptive, 3
			in.eachTime(func(time *int64) { *time *= 3 })
		},
	},
}
