package storage

import (
	"slices"
	"strings"
)

// IsHidden reports whether a name is one that systems and Office give to their own files.
func IsHidden(name string) bool {
	return strings.HasPrefix(name, ".") || strings.HasPrefix(name, "~$") ||
		slices.Contains([]string{"__macosx", "thumbs.db", "desktop.ini"}, strings.ToLower(name))
}
