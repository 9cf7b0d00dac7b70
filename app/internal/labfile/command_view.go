package labfile

import (
	"cmp"
	"fmt"
	"regexp"
	"runtime"
	"strconv"
	"strings"

	"shoplab/viz"
)

// A Switch is a yes-or-no option of a view, by its name after --view.
type Switch struct {
	Name string
	On   *bool
}

// Switches lists those of a view, but for Dark, which has a flag of its own.
func Switches(view *viz.View) []Switch {
	return []Switch{
		{"by-job", &view.ByJob}, {"idle", &view.Idle}, {"slack", &view.Slack}, {"swaps", &view.Swaps},
		{"all-critical", &view.AllCritical}, {"commonalities", &view.Commonalities}, {"by-time", &view.ByTime},
		{"large", &view.Large}, {"bare", &view.Bare},
	}
}

func (c *command) view(view viz.View) {
	c.add("--charts", "charts", "--chart", string(cmp.Or(view.Chart, viz.Gantt)))
	var on []string
	for _, option := range Switches(&view) {
		if *option.On {
			on = append(on, option.Name)
		}
	}
	if on != nil {
		c.add("--view", strings.Join(on, ","))
	}
	if view.Dark {
		c.add("--dark")
	}
	if view.Machine > 0 {
		c.add("--machine", strconv.Itoa(view.Machine))
	}
	if view.Chosen.Validate() == nil && c.words[0] == "solve" { // experiments have no elite
		c.add("--commonality", string(view.Chosen))
	}
	if view.Part == viz.OneRun || view.Part == viz.AllRuns {
		c.add("--part", string(view.Part))
	}
	if z := view.Zoom; z != (viz.Zoom{}) {
		c.add("--zoom", fmt.Sprintf("%v,%v,%v,%v", z.Left, z.Top, z.Width, z.Height))
	}
}

var plainWord = regexp.MustCompile(`^[\w+:.,/-][\w+:.,/=-]*$`)

// quote keeps a shell from reading anything into a word.
func quote(word string) string {
	switch {
	case plainWord.MatchString(word):
		return word
	case runtime.GOOS == "windows":
		// No quoting of these suits both cmd and PowerShell; they occur in names only.
		return `"` + strings.NewReplacer(`"`, "'", "%", "_", "$", "_", "`", "'", "\n", " ").Replace(word) + `"`
	}
	return "'" + strings.ReplaceAll(word, "'", `'\''`) + "'"
}
