package picked

import (
	"path"
	"slices"
	"strings"
)

// lekinFiles are the extensions of one shop's files. Opening any reads those after it.
var lekinFiles = []string{".seq", ".job", ".mch"}

func stem(name string) string      { return strings.TrimSuffix(name, path.Ext(name)) }
func extension(name string) string { return strings.ToLower(path.Ext(name)) }
func lekinRank(name string) int    { return slices.Index(lekinFiles, extension(name)) }

func ofOneShop(a, b string) bool {
	return lekinRank(a) >= 0 && lekinRank(b) >= 0 && strings.EqualFold(stem(a), stem(b))
}

// withoutCompanions leaves out the files that another reads: a lesson its instances, or LEKIN's each other.
func withoutCompanions(names []string) []string {
	isLesson := func(name string) bool { return extension(name) == ".md" }
	return slices.DeleteFunc(slices.Clone(names), func(name string) bool {
		return slices.ContainsFunc(names, func(other string) bool {
			return isLesson(other) && !isLesson(name) || ofOneShop(other, name) && lekinRank(other) < lekinRank(name)
		})
	})
}
