package tree

import (
	"cmp"
	"slices"
	"strings"

	"shoplab/instances/formats/internal/draft"
	"shoplab/instances/formats/internal/ledger"
	"shoplab/instances/formats/internal/words"
	"shoplab/internal/decimal"
	"shoplab/internal/sheet"
)

// enter gives each value its identity in the ledger, under the keys above it.
func (r *reader) enter(n *Node, under ledger.Key) {
	if n.aside {
		return
	}
	if n.Key != "" {
		under = r.Ledger.EnterKey(under, n.Key)
	}
	if n.stray {
		r.Ledger.Enter(n.Place(), under, n.Key)
	}
	for _, item := range n.Items {
		r.enter(item, under)
	}
	if n.List {
		return
	}
	n.Cell = r.Ledger.Enter(n.Place(), under, n.Text)
	if n.Key != "" && r.neutralOf(n.Key)(n.Text) {
		r.Use(n.Cell)
	}
}

// use marks all the values in nodes that served without being part of the shop.
func (r *reader) use(nodes ...*Node) {
	for _, n := range nodes {
		r.Use(n.Cell)
		r.use(n.Items...)
	}
}

// leaveOut gives a part a better name than its key, for the shop at hand.
func (r *reader) leaveOut(what string, n *Node) {
	if !r.OnlyClassic() {
		r.use(n)
		r.outside[what] = n.Place()
	}
}

// describe takes what an object says about its shop, besides the data.
func (r *reader) describe(result *draft.Result, about *Node) error {
	if jobs := r.count(about, words.Job); jobs > 0 && jobs != len(result.Jobs) {
		return draft.Faultf(about.Place(), "the header says %d jobs and the file has %d", jobs, len(result.Jobs))
	}
	if r.count(about, words.Machine) == len(result.Machines) {
		result.Use(r.counter(about, words.Machine).Cell)
	}
	name := about.Named("name", "instance", "instance_name")
	result.Name = cmp.Or(result.Name, name.Text)
	if result.Name == "" && (r.of(about.Key) == words.Meaning{} || sheet.HasDigit(about.Key)) {
		result.Name = about.Key
	}
	metadata := about.Named("metadata")
	description := firstGiven(about.Named("description").Cell, metadata.Named("description", "reference").Cell)
	if !draft.IsBlank(description.Text) {
		result.Description = sheet.Brief(description.Text, 500)
	}
	result.Use(name.Cell, description, r.counter(about, words.Job).Cell)
	for _, item := range r.beside(about).Items {
		r.takeRemark(result, item)
	}
	return nil
}

// mostRemembered bounds the lists that Shoplab's own files keep about their sources.
const mostRemembered = 100

// takeRemark uses an entry that stands beside a shop and adds nothing to it.
func (r *reader) takeRemark(result *draft.Result, item *Node) {
	listed := item.Items[:min(len(item.Items), mostRemembered)]
	kind, statesKind := words.KindStated(item.Key, item.Text)
	switch {
	case statesKind && item.Key == "kind":
		result.Claims = append(result.Claims, draft.Claim{Kind: kind, Place: item.Place(), Final: true})
	case statesKind && r.Claim(result, kind, item.Place()):
	case item.Key == "left_out":
		for _, what := range listed {
			result.LeaveOut(sheet.Brief(what.Text, 60), sheet.Place{})
		}
	case item.Key == "ignored":
		for _, name := range listed {
			result.Ignored = append(result.Ignored, sheet.Brief(name.Text, draft.MaxNameLength))
		}
	case strings.EqualFold(item.Key, "objective") && !item.List:
		noteObjective(result, item.Text)
	case r.of(item.Key)[words.Machine] >= words.Possible && isRecords(item):
		for _, machine := range item.Items {
			r.use(machine.Named("id", "machine_id"), machine.Named("name"))
		}
		return
	case r.onlyListsMembers(result, item), words.IsAboutSolving(item.Key), isSlackHorizon(result, item):
	case !item.List && (item.Key == "family" || item.Key == "family_long"): // of benchmarks, at ScheduleOpt
	default:
		return
	}
	r.use(item)
}

// isSlackHorizon recognises a horizon that no schedule exceeds, unless it waits for no reason.
// One of 0 is yet to be worked out.
func isSlackHorizon(result *draft.Result, item *Node) bool {
	if !words.IsHorizon(item.Key) {
		return false
	}
	return item.Text == "0" || decimal.Value(item.Text) >= result.Units(float64(result.Horizon()))
}

func noteObjective(result *draft.Result, objective string) {
	if !draft.IsBlank(objective) && !words.IsMakespan(objective) {
		result.Note("The file's objective is %s; Shoplab aims at the makespan unless you choose another.",
			sheet.Brief(objective, 40))
	}
}

// onlyListsMembers recognises the names or numbers of all the jobs, machines or steps.
func (r *reader) onlyListsMembers(result *draft.Result, list *Node) bool {
	isIndexSet := slices.Contains([]string{"I", "J", "K", "M", "N"}, list.Key)
	is := func(role words.Role) bool { return isIndexSet || r.of(list.Key)[role] >= words.Possible }
	ofJobs := is(words.Job) && len(list.Items) == len(result.Jobs)
	ofMachines := len(list.Items) >= len(result.Machines)
	switch {
	case !list.IsFlat():
		return !list.List && strings.Contains(list.Text, "..") && (is(words.Job) || is(words.Machine) || is(words.Step))
	case sheet.CountsUp(list.cells().Texts()):
		return ofJobs || len(list.Items) == len(result.Machines) && (is(words.Machine) || is(words.Step))
	case is(words.Machine) && !hasNumbers(list):
		// Listed machines may be idle, or stand for several.
		return ofMachines || result.Details != nil
	}
	isJob := map[string]bool{}
	for j := range result.Jobs {
		isJob[sheet.Key(result.JobName(j))] = true
	}
	return ofJobs && every(list.Items, func(item *Node) bool { return isJob[sheet.Key(item.Text)] })
}
