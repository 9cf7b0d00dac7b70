package timetable

import (
	"errors"
	"slices"
	"strings"

	"shoplab/instances"
	"shoplab/instances/formats/internal/draft"
	"shoplab/instances/formats/internal/tree"
	"shoplab/instances/formats/internal/words"
	"shoplab/internal/decimal"
	"shoplab/internal/sheet"
)

func fromTree(c *draft.Context, in *instances.Instance, text string) (*Timetable, error) {
	root, err := tree.Parse(text, 1)
	if err != nil {
		return nil, err
	}
	if len(root.Items) == 1 && root.Items[0].Key == "" {
		root = root.Items[0]
	}
	if root.IsMatrix() && !root.IsObject() {
		return startsOrOrders(c, in, root.Matrix().Rows, root.Matrix().Rows)
	}
	entries, err := startsIn(c, in, root)
	if err == nil {
		return toTicks(c, in, entries)
	}
	for _, n := range outermostFirst(root) {
		if !errors.Is(err, errNoSchedule) {
			break
		}
		rows := orderRows(n)
		if in.Kind.OneOrder() && isOneOrder(n) {
			rows = []sheet.Row{{Place: n.Place()}}
			for _, job := range n.Items {
				rows[0].Cells = append(rows[0].Cells, job.Cell)
			}
		}
		if rows != nil {
			if t, err := fromOrderRows(c, in, rows); !errors.Is(err, errNoSchedule) {
				return t, err
			}
		}
	}
	return nil, err
}

// isOneOrder recognises a list of jobs that stands alone, or under a key such as "sequence".
func isOneOrder(n *tree.Node) bool {
	return n.IsFlat() && !n.IsObject() && (n.Key == "" || namesOrder(n.Key) || strings.Contains(n.Key, "order"))
}

// orderRows returns lists of jobs that stand under machines, or under a key such as "job_sequences".
func orderRows(n *tree.Node) []sheet.Row {
	key := strings.ToLower(n.Key)
	if !n.IsMatrix() || !n.IsObject() && !strings.Contains(key, "sequence") && !strings.Contains(key, "order") {
		return nil
	}
	m := n.Matrix()
	for i, label := range m.Labels {
		m.Rows[i].Cells = sheet.MadeAll(append([]string{label.Text + ":"}, m.Rows[i].Cells.Texts()...)...)
	}
	return m.Rows
}

func startsIn(c *draft.Context, in *instances.Instance, root *tree.Node) ([][]entry, error) {
	saved := root.Named("instance").Named("fingerprint").Text
	if saved != "" && !isEitherKindOf(in, saved) {
		c.Note("The schedule was saved for an instance with other routes or durations than %s.", in.Name)
	}
	// Beside pieces, the starts are only each job's first.
	pieces := root.Named("pieces")
	if saved != "" {
		nameJobs(in, pieces)
	}
	if entries, err := fromRecords(c, in, pieces); !errors.Is(err, errNoSchedule) {
		return entries, err
	}
	// Starts come before records, which other objects can pass for.
	lists := outermostFirst(root)
	for _, n := range lists {
		if n.IsMatrix() && !n.IsObject() && words.Of(n.Key).Has(words.Start) {
			entries, err := fromMatrix(in, n.Matrix().Rows)
			if machines := root.Named("machines"); err == nil && machines.IsMatrix() {
				return withMachines(in, entries, machines.Matrix().Rows)
			}
			return entries, err
		}
	}
	for _, n := range lists {
		if entries, err := fromRecords(c, in, n); !errors.Is(err, errNoSchedule) {
			return entries, err
		}
	}
	return nil, errNoSchedule
}

// isEitherKindOf reports whether a fingerprint is the shop's, or its own without pre-emption.
func isEitherKindOf(in *instances.Instance, fingerprint string) bool {
	if plain, err := in.As(instances.Plain); err == nil && in.Kind == instances.Preemptive {
		return fingerprint == in.Fingerprint() || fingerprint == plain.Fingerprint()
	}
	return fingerprint == in.Fingerprint()
}

// nameJobs keeps the numbers from 0 that Shoplab writes from being taken for names.
func nameJobs(in *instances.Instance, pieces *tree.Node) {
	for _, piece := range pieces.Items {
		job := piece.Named("job")
		if j, whole := decimal.Whole(job.Text); whole && j >= 0 && j < len(in.Jobs) {
			job.Text = sheet.Clean(in.JobName(j))
		}
	}
}

// outermostFirst lists all brackets, so that a whole result comes before its parts.
func outermostFirst(root *tree.Node) []*tree.Node {
	lists := []*tree.Node{root}
	for i := 0; i < len(lists); i++ {
		for _, item := range lists[i].Items {
			if item.List {
				lists = append(lists, item)
			}
		}
	}
	return lists
}

// fromRecords reads a list of operations, or a list of those for each machine.
func fromRecords(c *draft.Context, in *instances.Instance, n *tree.Node) ([][]entry, error) {
	if slices.ContainsFunc(n.Items, func(item *tree.Node) bool { return !item.List }) {
		return nil, errNoSchedule
	}
	records := &tree.Node{Line: n.Line}
	for _, item := range n.Items {
		if item.IsObject() {
			records.Items = append(records.Items, item)
		} else if len(item.Items) > 0 && item.Items[0].IsObject() {
			records.Items = append(records.Items, item.Items...)
		}
	}
	nested := func(field *tree.Node) bool { return len(field.Items) > 1 }
	if len(records.Items) == 0 || slices.ContainsFunc(records.Items[0].Items, nested) {
		return nil, errNoSchedule
	}
	rows, err := records.Records()
	if err != nil {
		return nil, err
	}
	return headed(c, in, rows)
}
