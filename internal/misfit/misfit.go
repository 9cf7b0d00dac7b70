// Package misfit tells a schedule that was understood, but does not fit its shop, from one that cannot be read.
package misfit

import "errors"

type marked struct{ error }

func (m marked) Unwrap() error { return m.error }

// Mark returns an error with the same words, for which [Is] holds.
func Mark(err error) error { return marked{err} }

// Is reports whether a schedule was refused for a fault such as a wrong machine or a missing operation.
func Is(err error) bool { return errors.As(err, new(marked)) }
