package watch

import (
	"fmt"
	"os"
	"strconv"
	"strings"
	"testing"
	"time"
)

// Usage returns the processor time and the resident memory of a process on Linux.
func Usage(tb testing.TB, pid int) (processor time.Duration, megabytes float64) {
	const tick = 10 * time.Millisecond
	stat, err := os.ReadFile(fmt.Sprintf("/proc/%d/stat", pid))
	if err != nil {
		tb.Fatal(err)
	}
	field := func(n int) int {
		value, _ := strconv.Atoi(strings.Fields(string(stat))[n-1])
		return value
	}
	return time.Duration(field(14)+field(15)) * tick, float64(field(24)*os.Getpagesize()) / 1e6
}
