package words

import (
	"strings"

	"shoplab/instances"
	"shoplab/internal/leftout"
)

// KindRules has the name under which each kind of shop is left out.
var KindRules = map[instances.Kind]string{
	instances.Open: "open-shop rule", instances.Permutation: "permutation rule", instances.NoWait: "time lags",
	instances.Preemptive: leftout.Preemption,
}

var (
	kindWords = map[string]instances.Kind{
		"plain": instances.Plain, "open": instances.Open,
		"permutation": instances.Permutation, "prmu": instances.Permutation, "pfsp": instances.Permutation,
		"nowait": instances.NoWait, "nwt": instances.NoWait, "zerowait": instances.NoWait,
		"preemptive": instances.Preemptive, "preemption": instances.Preemptive, "preempt": instances.Preemptive,
		"pmtn": instances.Preemptive, "prmp": instances.Preemptive,
	}
	isKindOfShop  = set(`kind type variant shoptype shopkind problemtype`)
	isLongestWait = set(`maxwait maxwaiting maximumwait maximumwaiting longestwait maxlag maximumlag`)
	isYes         = set(`true yes 1`)
)

// KindNamed recognises "no_wait" and "Permutation flow shop".
func KindNamed(text string) (kind instances.Kind, ok bool) {
	name := joined(text)
	kind, ok = kindWords[strings.TrimSuffix(strings.TrimSuffix(name, "shop"), "flow")]
	return kind, ok
}

// KindStated recognises a heading with its value, such as "no_wait": true, "type": "open shop"
// and "Max wait": 0.
func KindStated(heading, value string) (kind instances.Kind, ok bool) {
	switch key := joined(heading); {
	case isKindOfShop(key):
		return KindNamed(value)
	case isLongestWait(strings.TrimSuffix(strings.Join(core(heading, isUnit), ""), "time")):
		return instances.NoWait, value == "0" || value == "0.0"
	case key == "open" || key == "plain": // these may be said of anything
		return instances.Plain, false
	default:
		key = strings.TrimPrefix(strings.TrimPrefix(key, "is"), "allow")
		kind, ok = KindNamed(strings.TrimSuffix(key, "allowed"))
		return kind, ok && isYes(strings.ToLower(value))
	}
}
