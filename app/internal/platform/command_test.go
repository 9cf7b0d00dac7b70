package platform

import "testing"

func TestAChosenFileBecomesACommand(t *testing.T) {
	for _, c := range []struct {
		system     System
		file, want string
	}{
		{Linux, "/home/ann/mine.py", "python3 /home/ann/mine.py"},
		{Windows, `C:\My rules\Mine.PY`, `python "C:\My rules\Mine.PY"`},
		{Mac, "/a;b/rule.jar", `java -jar "/a;b/rule.jar"`},
		{Linux, `/Ann's "best"`, `'/Ann'"'"'s "best"'`},
	} {
		if got := c.system.CommandFor(c.file); got != c.want {
			t.Errorf("%s gives %s, want %s", c.file, got, c.want)
		}
	}
}
