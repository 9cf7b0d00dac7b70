//go:build cgo && !linux

package desktop

import "github.com/sqweek/dialog"

func chooseFolder(title, start string) (string, error) {
	return dialog.Directory().Title(title).SetStartDir(start).Browse()
}

func finishDialog() {}
