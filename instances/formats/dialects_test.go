package formats_test

import (
	"os"
	"slices"
	"strings"
	"testing"

	"shoplab/instances"
	"shoplab/internal/after"
)

const usualShop = "J1: M1 30, M2 20, M3 25; J2: M3 10, M1 40, M2 15"

// spell writes a shop as people see it: "A r1 d9 w2: saw 3|laser 2 (red), drill 1",
// and then each machine's details in braces.
func spell(in *instances.Instance) string {
	var parts []string
	var jobs []after.Job
	for j, job := range in.Jobs {
		jobs = append(jobs, after.Job{Name: in.JobName(j), Steps: len(job.Operations)})
	}
	index := after.NewIndex(jobs)
	for j, job := range in.Jobs {
		var ops []string
		for step, op := range job.Operations {
			var choices []string
			for _, choice := range in.Choices(instances.Op{Job: j, Step: step}) {
				choices = append(choices, in.MachineName(choice.Machine)+" "+in.FormatTime(choice.Duration))
			}
			predecessors := index.Spell(in.After(instances.Op{Job: j, Step: step}))
			ops = append(ops, strings.Join(choices, "|")+when(op.Family != "", " ("+op.Family+")")+when(predecessors != "", " after "+predecessors))
		}
		terms := when(job.Release != 0, " r"+in.FormatTime(job.Release))
		if job.Due != nil {
			terms += " d" + in.FormatTime(*job.Due)
		}
		parts = append(parts, in.JobName(j)+terms+when(in.FormatWeight(j) != "1", " w"+in.FormatWeight(j))+": "+strings.Join(ops, ", "))
	}
	for m, detail := range in.Details {
		text := when(detail.Workcentre != "", " in "+detail.Workcentre) + when(detail.Release != 0, " r"+in.FormatTime(detail.Release)) +
			when(detail.Family != "", " ("+detail.Family+")")
		for _, setup := range detail.Setups {
			text += " " + setup.From + ">" + setup.To + " " + in.FormatTime(setup.Time)
		}
		if text != "" {
			parts = append(parts, "{"+in.MachineName(m)+text+"}")
		}
	}
	return strings.Join(parts, "; ")
}

func when(condition bool, text string) string {
	if condition {
		return text
	}
	return ""
}

type dialect struct{ title, text, shop, refusal, note string }

func dialects(tb testing.TB) (all []dialect) {
	tb.Helper()
	return slices.Concat(dialectsIn(tb, "testdata/dialects.txt"), dialectsIn(tb, "testdata/parts.txt"), dialectsIn(tb, "testdata/numbers.txt"),
		dialectsIn(tb, "testdata/links.txt"))
}

func dialectsIn(tb testing.TB, path string) (all []dialect) {
	tb.Helper()
	data, err := os.ReadFile(path)
	if err != nil {
		tb.Fatal(err)
	}
	for _, source := range strings.Split(strings.ReplaceAll(string(data), "<TAB>", "\t"), "\n-- ")[1:] {
		lines := strings.Split(strings.TrimSpace(source), "\n")
		d := dialect{title: lines[0]}
		for _, line := range lines[1:] {
			switch mark, rest, _ := strings.Cut(line, " "); {
			case line == "=> .":
				d.shop = usualShop
			case mark == "=>":
				d.shop = rest
			case mark == "?>":
				d.refusal = rest
			case mark == "!>":
				d.note = rest
			default:
				d.text += line + "\n"
			}
		}
		all = append(all, d)
	}
	return all
}

func TestDialects(t *testing.T) {
	t.Parallel()
	for _, d := range dialects(t) {
		t.Run(d.title, func(t *testing.T) {
			file, err := d.read()
			if err != nil {
				if d.refusal == "" || !strings.Contains(err.Error(), d.refusal) {
					t.Fatalf("got %q, want %q", err, d.shop+d.refusal)
				}
				return
			}
			if got := spell(file.Instances[0]); got != d.shop || len(file.Instances) != 1 {
				t.Errorf("got %q of %d instances, want %q", got, len(file.Instances), d.shop+d.refusal)
			}
			if !strings.Contains(strings.Join(file.Notes, " "), d.note) {
				t.Errorf("the notes are %q, want %q", file.Notes, d.note)
			}
		})
	}
}
