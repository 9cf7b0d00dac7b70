package draft

import (
	"cmp"
	"errors"
	"regexp"
	"slices"
	"strings"

	"shoplab/instances"
	"shoplab/instances/formats/internal/words"
	"shoplab/internal/sheet"
)

const timeLags = "time lags"

// A mention is a list of jobs or operations in a file, beside its owner.
type mention struct {
	Value
	owner end
	// what is "predecessor" or "successor".
	what string
}

const predecessor, successor = "predecessor", "successor"

// An arc is a link whose ends were found.
type arc struct {
	from, to end
	place    sheet.Place
	lag      string
}

// A named is an entry of a mention, with the kind and lag that "3FS+2" gives it.
type named struct {
	end
	isID      bool
	kind, lag string
}

// mentions lists those of the Relations, and then two for each Link.
func (s Shop) mentions() (all []mention) {
	s.eachRelations(func(owner end, relations *Relations) {
		if relations.After.Text != "" {
			all = append(all, mention{Value{relations.After, relations.Place}, owner, predecessor})
		}
		if relations.Before.Text != "" {
			all = append(all, mention{Value{relations.Before, relations.Place}, owner, successor})
		}
	})
	for _, link := range s.Links {
		all = append(all, mention{Value{link.First, link.Place}, nobody, predecessor},
			mention{Value{link.Second, link.Place}, nobody, successor})
	}
	return all
}

// takeLinks turns the links into arcs between operations. The classic reading
// takes only the order that they give a job's own steps.
func (b *builder) takeLinks(classic bool) error {
	if !b.hasLinks() {
		return nil
	}
	mentions, base, sure := b.mentions(), 1, true
	if b.Shop.Jobs[0].isNameless(0) {
		base, sure = b.numberingOf(mentions)
	}
	d := b.newDirectory(base)
	if d.settle(b.Shop, mentions) == 0 && b.Doubtful {
		return nil
	}
	if err := b.findArcs(d, mentions, classic); err != nil {
		b.arcs = nil
		if classic {
			return nil
		}
		return err
	}
	if err := b.arrange(classic); err != nil {
		return err
	}
	if classic && slices.ContainsFunc(b.arcs, func(a arc) bool { return !a.followsRoute() || a.lag != "" }) {
		b.arcs = nil
		return nil
	}
	if !sure && !d.idsFirst {
		b.Note("Assumed: the links count the jobs from 1.")
	}
	for _, m := range mentions {
		b.Use(m.Cell)
	}
	return nil
}

func (b *builder) findArcs(d *directory, mentions []mention, classic bool) error {
	lists := make([][]named, len(mentions))
	for i, m := range mentions {
		for _, entry := range d.split(m) {
			var n named
			var ok bool
			if n.end, n.isID, ok = d.find(entry, m.owner); !ok {
				var name string
				name, n.kind, n.lag = cutRelation(entry)
				n.end, n.isID, ok = d.find(name, m.owner)
			}
			if !ok {
				return Faultf(m.Place, "the %s %s is not known: %w", m.what, sheet.Quote(entry), d.whyNot(entry))
			}
			lists[i] = append(lists[i], n)
		}
	}
	bundles := b.bundles(mentions, lists)
	if countPlain(bundles) > instances.MaxLinks {
		return errTooManyLinks
	}
	usesIDs := false
	for _, bundle := range bundles {
		for _, first := range bundle.firsts {
			for _, second := range bundle.seconds {
				usesIDs = usesIDs || first.isID || second.isID
				b.addArc(first, second, bundle.link, classic)
			}
			if len(b.arcs) > instances.MaxLinks {
				return errTooManyLinks
			}
		}
	}
	for _, link := range b.Links {
		b.Use(link.Kind, link.Lag)
	}
	if usesIDs {
		b.eachRelations(func(_ end, relations *Relations) { b.Use(relations.ID) })
	}
	return nil
}

func (b *builder) addArc(first, second named, link Link, classic bool) {
	a := arc{first.end, second.end, link.Place, cmp.Or(first.lag, second.lag, link.Lag.Text)}
	if isNoTime(a.lag) {
		a.lag = ""
	}
	number, _ := CutUnit(a.lag)
	lag, isNumber := asFloat(number)
	switch {
	case classic:
	case !isFinishToStart(cmp.Or(first.kind, second.kind, link.Kind.Text)) || lag < 0:
		b.LeaveOut("links other than finish-to-start", link.Place)
		return
	case a.lag != "" && !isNumber:
		b.LeaveOut(timeLags, link.Place)
		a.lag = ""
	}
	// Links that name a job's own steps by id are what orders them.
	isWithinJob := a.from.job == a.to.job && min(a.from.step, a.to.step) != wholeJob
	b.Unordered = b.Unordered || isWithinJob && (first.isID || second.isID)
	b.arcs = append(b.arcs, a)
}

func (a arc) followsRoute() bool { return a.from.job == a.to.job && a.from.step < a.to.step }

var relation = regexp.MustCompile(`^(.+?) ?(FS|SS|FF|SF) ?(?:\+ ?|(-) ?|$)(\d[\d.]* ?[\pL%]*)?$`)

// cutRelation takes apart an entry such as "3FS+2 days", as planning programs write it.
func cutRelation(entry string) (name, kind, lag string) {
	if !strings.ContainsAny(entry, "FS") {
		return entry, "", ""
	}
	match := relation.FindStringSubmatch(entry)
	if match == nil {
		return entry, "", ""
	}
	return match[1], match[2], match[3] + match[4]
}

// NameInLink returns the 3 of "3FS+2", and any other entry as it is.
func NameInLink(entry string) string {
	name, _, _ := cutRelation(entry)
	return name
}

func isFinishToStart(kind string) bool {
	spellings := []string{"fs", "finishtostart", "finishstart", "endtostart", "endbeforestart", "precedence"}
	return IsBlank(kind) || slices.Contains(spellings, strings.Join(words.Split(kind), ""))
}

// placeCycle gives a cycle the place of one of its links.
func (b *builder) placeCycle(err error) error {
	cycle, ok := errors.AsType[*instances.CycleError](err)
	if !ok {
		return err
	}
	next := map[end]end{}
	for i, op := range cycle.Ops {
		following := cycle.Ops[(i+1)%len(cycle.Ops)]
		next[end{op.Job, op.Step}] = end{following.Job, following.Step}
	}
	for _, a := range b.arcs {
		if to, ok := next[a.from]; ok && to == a.to {
			return Faultf(a.place, "%w", err)
		}
	}
	return err
}

// fillLinks leaves out the arcs that a route, or another arc, says already.
func (b *builder) fillLinks(in *instances.Instance) {
	seen := make(map[[2]end]bool, len(b.arcs))
	for _, a := range b.arcs {
		if a.followsRoute() || seen[[2]end{a.from, a.to}] {
			continue
		}
		seen[[2]end{a.from, a.to}] = true
		job := &in.Jobs[a.to.job]
		if job.After == nil {
			job.After = make([][]instances.Op, len(job.Operations))
		}
		job.After[a.to.step] = append(job.After[a.to.step], instances.Op{Job: a.from.job, Step: a.from.step})
	}
}
