package draft

import "strings"

// A bundle links each of its firsts to each of its seconds.
type bundle struct {
	firsts, seconds []named
	link            Link
}

// bundles pairs up what the mentions name, which is in lists.
func (s Shop) bundles(mentions []mention, lists [][]named) []bundle {
	owned := len(mentions) - 2*len(s.Links)
	all := make([]bundle, 0, owned+len(s.Links))
	for i, m := range mentions[:owned] {
		if owner := []named{{end: m.owner}}; m.what == predecessor {
			all = append(all, bundle{lists[i], owner, Link{Place: m.Place}})
		} else {
			all = append(all, bundle{owner, lists[i], Link{Place: m.Place}})
		}
	}
	for i, link := range s.Links {
		all = append(all, bundle{lists[owned+2*i], lists[owned+2*i+1], link})
	}
	return all
}

// countPlain counts the links that are surely kept: those from a finish to a start, with no negative lag.
func countPlain(bundles []bundle) (count int64) {
	isPlain := func(kind, lag string) bool { return isFinishToStart(kind) && !strings.ContainsAny(lag, "-−") }
	plainIn := func(list []named) (count int64) {
		for _, n := range list {
			if isPlain(n.kind, n.lag) {
				count++
			}
		}
		return count
	}
	for _, bundle := range bundles {
		if isPlain(bundle.link.Kind.Text, bundle.link.Lag.Text) {
			count += plainIn(bundle.firsts) * plainIn(bundle.seconds)
		}
	}
	return count
}
