package formula

import (
	"regexp"
	"slices"
)

// MaxFree is the most free names that a formula may have.
const MaxFree = 6

var freeName = regexp.MustCompile(`^([a-df-z]|[a-z][0-9]|alpha|beta|gamma)$`)

// IsFree reports whether a name is for the user to give a value to.
func IsFree(name string) bool {
	return freeName.MatchString(name) && !slices.Contains([]string{"p", "n", "r", "d", "w", "t", "s"}, name)
}
