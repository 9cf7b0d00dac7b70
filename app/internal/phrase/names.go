package phrase

import "fmt"

// UnusedName returns a name as it is wished for, or else numbered: "SA (2)".
func UnusedName(wish string, taken func(name string) bool) string {
	name := wish
	for number := 2; taken(name); number++ {
		name = fmt.Sprintf("%s (%d)", wish, number)
	}
	return name
}
