//go:build cgo && !darwin

package desktop

func prepareBundle()                        {}
func forwardDocuments(func(paths []string)) {}
