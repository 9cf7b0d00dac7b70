package instances

// recursionShops have one exercise for each recursion of dynamic programming. In each,
// the rule that comes to mind first misses the optimum.
var recursionShops = []teachingShop{
	{
		"atelier", "Four garments, with a fine for each day late: for dynamic programming over subsets",
		[]string{"Tailor"},
		oneStepJobs("Tailor", []string{"Coat", "Suit", "Gown", "Vest"}, 4, 5, 3, 2),
		func(in *Instance) {
			in.setDueDates(4, 7, 8, 11)
			in.setWeights(2, 3, 4, 1)
			in.StatedObjective = WeightedTardiness
		},
	},
	{
		"florist", "Four orders that are paid only if on time: for dynamic programming over time",
		[]string{"Table"},
		oneStepJobs("Table", []string{"Posy", "Wreath", "Arch", "Vase"}, 2, 3, 4, 2),
		func(in *Instance) {
			in.setDueDates(3, 4, 7, 8)
			in.setWeights(3, 7, 6, 2)
			in.StatedObjective = WeightedLateJobs
		},
	},
	{
		"carwash", "Five vehicles for two equal bays: for dynamic programming over time",
		[]string{"Bay"},
		oneStepJobs("Bay", []string{"Van", "Bus", "Taxi", "Mini", "Jeep"}, 5, 7, 3, 3, 4),
		func(in *Instance) { in.addCopies(0, 2) },
	},
}
