package formats_test

import (
	"strings"
	"testing"

	"shoplab/instances/formats"
)

func TestWhatMayChangeTheShopIsLeftOutByName(t *testing.T) {
	const (
		atOnce = "use of several machines at once"
		jobs   = `"jobs": [[{"machine": "a", "duration": 3}, {"machine": "b", "duration": 2}]]`
		steps  = "jobs:\n  - operations:\n      - {machine: M2, duration: 2}\n      - "
	)
	for _, c := range []struct{ text, want string }{
		{`{"jobs": [{"operations": [{"resources": ["a", "b"], "duration": 3}]}]}`, atOnce},
		{`{"operations": [{"job": "A", "resources": ["a", "b"], "duration": 3}]}`, atOnce},
		{`{"operations": [{"job": "A", "required_machines": ["a", "b"], "duration": 3}]}`, atOnce},
		{`{"durations": [[3, 2]], "resources": [[[0, 1], [1]]]}`, atOnce},
		{steps + "{resources: [M1, M2], duration: 3}", atOnce},
		{"job,resources,duration\nA,\"saw, drill\",3\nB,saw,2", "need for several machines at once"},
		{"job,resources,duration\nA,saw | drill,3\nB,saw,2", ""},
		{`{"jobs": [{"operations": [{"resources": ["a"], "duration": 3}]}]}`, ""},
		{`{"jobs": [{"operations": [{"machines": ["a", "b"], "duration": 3}]}]}`, ""},
		{`{"jobs": [{"operations": [{"eligible_resources": ["a", "b"], "duration": 3}]}]}`, ""},

		{`{"horizon": 4, ` + jobs + `}`, `entry "horizon"`},
		{`{"time_horizon": "1 day", ` + jobs + `}`, `entry "time_horizon"`},
		{`{"horizon": 0, ` + jobs + `}`, ""},
		{`{"horizon": 5, ` + jobs + `}`, ""},

		{steps + "{machine: M1, duration: 3,5}", `entry "5"`},
		{steps + "{machine: M1, M2, duration: 3}", `entry "M2"`},
		{steps + `{ machine: M1, duration: 3, "urgent" }`, `entry "urgent"`},
		{steps + "{machine: M1, tool: , duration: 3, crew: }", ""},
	} {
		file, err := formats.Read("shop", []byte(c.text), formats.Options{})
		if err != nil {
			t.Errorf("%s: %v", c.text, err)
		} else if got := strings.Join(file.Instances[0].LeftOut, ", "); got != c.want {
			t.Errorf("%s: left out %q, want %q", c.text, got, c.want)
		}
	}
}
