package notation

import (
	"regexp"
	"strconv"

	"shoplab/instances"
	"shoplab/instances/formats/internal/words"
)

// A variant is a kind of shop, or a constraint that the model lacks.
type variant struct {
	// name is that of a constraint.
	name string
	kind instances.Kind
	// first and second match its keys in those fields. In prose, a phrase counts on any
	// line, and a word only on one that is no row of a table.
	first, second, phrase, word string
	// moot reports whether it changes nothing for a shop.
	moot func(*instances.Instance) bool
}

var variants = []variant{
	{
		kind: instances.Open, first: `f?o`, moot: hasOneStage,
		phrase: `open[ -]?shops?`,
	},
	{
		kind: instances.Permutation, first: `pf`, second: `prmu|perm|permu|permutation`, moot: hasOneStage,
		phrase: `permutations?[ -]?(?:\S+ )?(?:flow[ -]?shops?|fsp)|permutation shop|/p/[cf]_?max`,
		word:   `prmu|pfsp|permutation schedules? only|only permutation schedules?|\(permutation\)`,
	},
	{
		kind: instances.NoWait, second: `nwt|nw|nowait|zerowait`, moot: hasOneStage,
		phrase: `(?:no|zero)[ -]?wait (?:\S+ )?(?:flow|job)[ -]?shops?`, word: `no-?wait|zero-wait|nwt`,
	},
	{
		name: "blocking", second: `block|blocking|blk`, moot: hasOneStage,
		phrase: `blocking (?:\S+ )?(?:flow|job)[ -]?shops?|shops? with blocking`,
	},
	{
		name: "no-idle rule", second: `noidle`, moot: never,
		phrase: `no[ -]?idle (?:\S+ )?(?:flow|job)[ -]?shops?`,
	},
	{
		kind: instances.Preemptive, second: `pmtn|prmp|prmt|preempt(?:ion|ive)?`, moot: never,
		word: `pmtn|prmp|pre-?empti(?:ons?|ve)`,
	},
	{name: "batches", second: `[ps]?batch(?:\(.*\))?`, moot: never},
	{name: "calendars", second: `brkdwn`, moot: never},
}

// machineSettings has the first fields that the model holds. has reports whether a shop
// is of that kind, with the number that follows the letters.
var machineSettings = []struct {
	spellings *regexp.Regexp
	has       func(in *instances.Instance, count int) bool
}{
	{spelt(``), func(in *instances.Instance, count int) bool { return count == 1 && hasMachines(in, 1) }},
	{spelt(`p`), func(in *instances.Instance, m int) bool { return isParallel(in, m) && hasEqualMachines(in) }},
	{spelt(`q|r`), isParallel},
	{spelt(`f|fs`), func(in *instances.Instance, m int) bool { return isFlowShop(in) && hasMachines(in, m) }},
	{spelt(`j|js`), hasMachines},
	{spelt(`ffs?|hfs?|fh`), isFlexibleFlowShop},
	{spelt(`fjs?`), isFlexibleJobShop},
}

// sized parts a first field into its letters and its number, which may be "m" or "c".
var sized = regexp.MustCompile(`^([a-z]*?)(?:(\d{1,6})|[mck])?$`)

func machineTerm(text string) term {
	t := unknown("term", text)
	parts := sized.FindStringSubmatch(key(text))
	if parts == nil || parts[1] == "" && parts[2] != "1" {
		return t
	}
	count, _ := strconv.Atoi(parts[2]) // 0 stands for any
	if parts[1] == "" || parts[1] == "p" {
		t.machines = count
	}
	for _, setting := range machineSettings {
		if setting.spellings.MatchString(parts[1]) {
			t.holds, t.modelled = func(in *instances.Instance) bool { return setting.has(in, count) }, true
			return t
		}
	}
	for _, v := range compiled() {
		if v.first.MatchString(parts[1]) {
			return v.term
		}
	}
	return t
}

// given matches the terms that only announce data. The readers find those, or name what they leave out.
var given = spelt(`[rdwpq][ijk]{0,2}(?:≥0)?|(?:release|due)(?:date|time)?s?|weights?|` +
	`s[ijkfg]{0,3}|stsd|sdst|sds|setups?|setuptimes?|fmls|m[ij]|re?crc|recirc|a|` +
	`non?(?:pmtn|prmp|prec|prmu|preempt(?:ion|ive))|[.∘°∅β]|\\(?:circ|emptyset|beta)`)

var linked = spelt(`prec|chains?|(?:in|out)?(?:tree|forest)s?|sp(?:graph)?`)

// equation matches terms such as p_j=1, d_j=d and n≤2.
var equation = regexp.MustCompile(`^([prdwnm])[ijk]{0,2}([=≤])([\d.]+|[prdw][ij]?)$`)

func jobTerm(text string) term {
	t, spelling := unknown("term", text), key(text)
	if given.MatchString(spelling) {
		t.holds = always
		return t
	}
	if linked.MatchString(spelling) {
		return term{name: words.Precedence, holds: hasPrecedence, modelled: true}
	}
	if parts := equation.FindStringSubmatch(spelling); parts != nil {
		t.modelled = true
		t.holds = func(in *instances.Instance) bool { return satisfies(in, parts[1], parts[2], parts[3]) }
		return t
	}
	for _, v := range compiled() {
		if v.second.MatchString(spelling) {
			return v.term
		}
	}
	if name := words.Outside(text); name != "" {
		return term{name: name, holds: never}
	}
	return t
}

const (
	sum    = `sum(?:of)?(?:[ijk](?:=1\^?n)?)?\(?`
	weight = `w[ijk]?`
	index  = `[ijk]?\)?`
)

// objectives has the third fields. A flow time is a completion time while all jobs are there at 0.
var objectives = []struct {
	spellings *regexp.Regexp
	objective instances.Objective
	holds     func(*instances.Instance) bool
}{
	{spelt(`cmax|max\(?c` + index + `|makespan`), instances.Makespan, always},
	{spelt(`fmax`), instances.Makespan, hasNoReleases},
	{spelt(`lmax|max\(?l` + index + `|max(?:imum)?lateness`), instances.Lateness, always},
	{spelt(sum + `c` + index + `|tct|totalcompletion`), instances.Completion, always},
	{spelt(sum + `f` + index + `|tft|totalflow(?:time)?`), instances.Completion, hasNoReleases},
	{spelt(sum + weight + `c` + index + `|twct?|(?:total)?weightedcompletion`), instances.WeightedCompletion, always},
	{spelt(sum + weight + `f` + index), instances.WeightedCompletion, hasNoReleases},
	{spelt(sum + `t` + index + `|tt|totaltardiness`), instances.Tardiness, always},
	{spelt(sum + weight + `t` + index + `|twt|(?:total)?weightedtardiness`), instances.WeightedTardiness, always},
	{spelt(sum + `u` + index + `|latejobs`), instances.LateJobs, always},
	{spelt(sum + weight + `u` + index + `|weightedlatejobs`), instances.WeightedLateJobs, always},
}

func objectiveTerm(text string) term {
	t := unknown("objective", text)
	for _, row := range objectives {
		if row.spellings.MatchString(key(text)) {
			t.objective, t.holds = &row.objective, row.holds
		}
	}
	return t
}
