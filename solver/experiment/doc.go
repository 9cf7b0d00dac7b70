// Package experiment asks what a setting or a method does, and says how sure the
// answer is.
//
// [ComparePins] and [ComparePhases] judge results that are at hand. [RunRepeats],
// [RunSweep], [RunTable], [RunLeague] and [CompareMethods] carry out a plan. Each
// reports snapshots that never change afterwards, keeps what is done when its
// context ends, and gives the same values on any number of workers.
//
// [NewLogBook] sets schedules against every objective.
//
// A value is that of the settings' objective, and may be 0 or negative. Outside the
// log book, all values are in the units of the instance's file, not in ticks.
package experiment
