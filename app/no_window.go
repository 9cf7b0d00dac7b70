//go:build !cgo && !js

package app

import "errors"

func openWindow(string) error {
	return errors.New("this Shoplab was built without the window; shoplab --help lists the commands that work")
}
