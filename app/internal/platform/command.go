package platform

import (
	"path"
	"strings"
)

// CommandFor proposes the command that runs a file of the user's.
func (s System) CommandFor(file string) string {
	word := file
	switch {
	case strings.Contains(file, `"`):
		word = "'" + strings.ReplaceAll(file, "'", `'"'"'`) + "'"
	case strings.ContainsAny(file, " \t';&|<>()`"):
		word = `"` + file + `"`
	}
	switch extension := strings.ToLower(path.Ext(file)); {
	case extension == ".py" && s == Windows:
		return "python " + word
	case extension == ".py":
		return "python3 " + word
	case extension == ".jar":
		return "java -jar " + word
	}
	return word
}
