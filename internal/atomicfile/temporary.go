package atomicfile

import (
	"crypto/rand"
	"regexp"
)

// temporaryNames matches what temporaryName gives, which is the same in every release.
var temporaryNames = regexp.MustCompile(`^\.shoplab-[A-Z2-7]{10}\.tmp$`)

func temporaryName() string { return ".shoplab-" + rand.Text()[:10] + ".tmp" }

// IsTemporary reports whether a name is that of a file which Write is filling, or was when it was killed.
func IsTemporary(name string) bool { return temporaryNames.MatchString(name) }
