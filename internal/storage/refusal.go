package storage

import "errors"

// A Refusal is an error of a home that knows what would help.
type Refusal struct{ Cause, Remedy string }

func (r *Refusal) Error() string { return r.Cause }

// Remedy says what the user can do about an error of their home, as a sentence without its full stop.
func Remedy(err error) string {
	if refusal, ok := errors.AsType[*Refusal](err); ok {
		return refusal.Remedy
	}
	return "SHOPLAB_HOME can name another folder"
}
