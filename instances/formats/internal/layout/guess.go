package layout

import (
	"slices"

	"shoplab/internal/decimal"
)

// A column is the values that the jobs have in one extra field.
type column struct {
	field  *field
	values []float64
	// first says that nothing of the job stands before it.
	first bool
	// beforeStar says that the operations come right after it.
	beforeStar bool
}

func (c column) mean() (sum float64) {
	for _, v := range c.values {
		sum += v
	}
	return sum / float64(len(c.values))
}

func (c column) all(holds func(j int, v float64) bool) bool {
	for j, v := range c.values {
		if !holds(j, v) {
			return false
		}
	}
	return true
}

func (c column) countsJobs() bool {
	start := c.values[0]
	countsUp := c.all(func(j int, v float64) bool { return v == start+float64(j) })
	return c.first && len(c.values) > 1 && (start == 0 || start == 1) && countsUp
}

// columns returns the layout's extra fields with their values.
func (l Layout) columns(shop *matchedShop) (all []column) {
	for _, s := range l.sections {
		for i := range s.fields {
			if s.fields[i].role != extra {
				continue
			}
			c := column{field: &s.fields[i], first: i == 0 && len(s.fields) > 1}
			c.beforeStar = i+1 < len(s.fields) && s.fields[i+1].repeat == open
			for _, job := range shop.jobs {
				c.values = append(c.values, decimal.Value(job.extras[len(all)].Text))
			}
			all = append(all, c)
		}
	}
	return all
}

// meanWork returns the mean of the jobs' total times.
func (f *matchedShop) meanWork() (sum float64) {
	for _, job := range f.jobs {
		own := 0.0
		for _, time := range slices.Concat(job.times, job.byMachine) {
			own += decimal.Value(time.Text)
		}
		if job.choices != nil {
			own *= float64(len(job.choices)) / float64(len(job.times))
		}
		sum += own
	}
	return sum / float64(len(f.jobs))
}

const heaviestWeight = 20

// guess gives each extra field the role that its values suggest.
func (fit *Fit) guess(shop *matchedShop) {
	columns, work := fit.columns(shop), shop.meanWork()
	columns = slices.DeleteFunc(columns, func(c column) bool {
		switch {
		case c.countsJobs() && !fit.Has(Job):
			c.field.role = Job
		case c.countsJobs() || c.all(func(_ int, v float64) bool { return v == -1 }):
			c.field.role = Skip
		}
		return c.field.role != extra
	})
	fit.Guessed = len(columns) > 0
	fit.accidental = fit.Has(Machine) && !fit.Has(Count) && slices.ContainsFunc(columns, func(c column) bool {
		return c.beforeStar && c.all(func(j int, v float64) bool { return v == float64(len(shop.jobs[j].machines)) })
	})
	// take gives the role to the column with the highest mean among those that suit.
	take := func(role Role, suits func(column) bool) (best column) {
		for _, c := range columns {
			if c.field.role == extra && suits(c) && (best.field == nil || c.mean() > best.mean()) {
				best = c
			}
		}
		if best.field != nil {
			best.field.role = role
		}
		return best
	}
	due := take(Due, func(c column) bool {
		return 2*c.mean() >= work && slices.Max(c.values) > slices.Min(c.values) || c.mean() >= work
	})
	fit.DueAfterWork = due.field != nil && due.mean() >= work
	light := func(c column) bool { return c.all(func(_ int, v float64) bool { return 0 < v && v <= heaviestWeight }) }
	early := func(c column) bool {
		return c.all(func(j int, v float64) bool {
			return (v == 0 || v >= 1) && (due.field == nil || v <= due.values[j])
		})
	}
	release := take(Release, func(c column) bool { return early(c) && !light(c) })
	take(Weight, light)
	if release.field == nil {
		take(Release, early)
	}
	for _, c := range columns {
		if c.field.role == extra {
			c.field.role, fit.unknown = Skip, fit.unknown+1
		}
	}
	onePerMachine := len(columns) == shop.machineCount && !fit.DueAfterWork
	if fit.unknown > 1 || fit.unknown > 0 && onePerMachine {
		// They are something else altogether, such as a third matrix.
		for _, c := range columns {
			if c.field.role != Due || !fit.DueAfterWork {
				c.field.role = Skip
			}
		}
	}
	if len(columns) == 3 && fit.asSingerAndPinedo(columns, early) {
		fit.Guessed, fit.unknown = false, 0
		fit.Convention = "Singer and Pinedo's: release time, due date, weight and number of operations, then the pairs"
	}
}

// asSingerAndPinedo recognises the rows of their benchmarks of weighted tardiness.
func (fit *Fit) asSingerAndPinedo(columns []column, early func(column) bool) bool {
	fields := fit.sections[len(fit.sections)-1].fields
	if len(fields) != 5 || columns[0].field != &fields[0] || fields[1].role != Due || fields[3].role != Count ||
		spell(fields[4:]) != "(machine time)*" || !early(columns[0]) || slices.Min(columns[2].values) <= 0 {
		return false
	}
	fields[0].role, fields[2].role = Release, Weight
	return true
}
