package runs

import (
	"reflect"
	"slices"

	"shoplab/instances"
	"shoplab/solver"
)

// cacheBytes bounds the results that are kept: some fifty of the paper's method on 10×10.
const cacheBytes = 48 << 20

// A cache keeps the complete results of one instance that were used last.
type cache struct {
	entries []cached // the latest last
	bytes   int
}

type cached struct {
	asked  solver.Settings
	result *solver.Result
	bytes  int
}

// get returns nil for settings that it does not have.
func (c *cache) get(asked solver.Settings) *solver.Result {
	at := slices.IndexFunc(c.entries, func(entry cached) bool { return sameExperiment(entry.asked, asked) })
	if at < 0 {
		return nil
	}
	entry := c.entries[at]
	c.entries = append(slices.Delete(c.entries, at, at+1), entry)
	return entry.result
}

// put leaves out a result that would crowd out all others.
func (c *cache) put(asked solver.Settings, result *solver.Result) {
	entry := cached{asked, result, sizeOf(result)}
	if entry.bytes > cacheBytes/4 {
		return
	}
	if c.get(asked) != nil {
		c.remove(len(c.entries) - 1)
	}
	c.entries, c.bytes = append(c.entries, entry), c.bytes+entry.bytes
	for c.bytes > cacheBytes {
		c.remove(0)
	}
}

func (c *cache) remove(at int) {
	c.bytes -= c.entries[at].bytes
	c.entries = slices.Delete(c.entries, at, at+1)
}

// mostReusable returns the result that spares a solve the most phases: one of its own, or the first.
func (c *cache) mostReusable(first *solver.Result, in *instances.Instance, settings solver.Settings) *solver.Result {
	best, most := first, first.ReusablePhases(in, settings, nil)
	for _, entry := range c.entries {
		if phases := entry.result.ReusablePhases(in, settings, nil); phases > most {
			best, most = entry.result, phases
		}
	}
	return best
}

// sizeOf counts runs that results share for each of them, so it errs on the safe side.
func sizeOf(result *solver.Result) (bytes int) {
	const number, list = 8, 24
	schedule := number*result.Instance.OperationCount() + list*len(result.Instance.Jobs)
	point, generation := reflect.TypeFor[solver.TracePoint]().Size(), reflect.TypeFor[solver.Generation]().Size()
	for _, phase := range result.Phases {
		for _, run := range phase.Runs {
			bytes += schedule + cap(run.Trace)*int(point) + cap(run.Generations)*int(generation)
			if run.Machines != nil {
				bytes += schedule
			}
		}
	}
	return bytes
}
